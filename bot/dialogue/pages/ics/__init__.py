"""A calendar file of a year's prayer times or occasions."""

import hashlib
from collections.abc import Callable, Iterable
from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.pages.ics.events import Event, occasion_events, prayer_events, source_of
from bot.dialogue.pages.timetable import check_range
from bot.meaning.subjects import CalendarFile, Events
from bot.model import Attachment, Button, Reply
from bot.model.mosque import TimesSource

_YEAR_DAYS = 365


def answer(request: CalendarFile, context: Context) -> Reply:
    words = context.words
    if request.events is None:
        choices = [Button(words(f"ics-{events}-button"), replace(request, events=events)) for events in Events]
        return Reply(words("ics-which"), [choices])
    days = _days_asked(request, context)
    if request.events is Events.PRAYERS:
        return _prayers(days, context)
    events = occasion_events(days, context.almanac.country, context)
    if not events:
        return Reply(words("ics-no-occasions", span=_span(days, context)))
    name = words("ics-occasions", authority=words.authority(context.almanac.authority))
    forecast = words("ics-tentative") if any(event.tentative for event in events) else None
    text = words.lines(
        name, _span(days, context), words("ics-count", count=len(events)), "", forecast, words("ics-how")
    )
    return Reply(text, attachment=_file("occasions", name, lambda: events, events, context))


def _prayers(days: range, context: Context) -> Reply:
    words, almanac = context.words, context.almanac
    where = (almanac.mosque and almanac.mosque.name) or words.city(context.place)
    name, footer = words("ics-prayers", place=where, region=context.place.country or ""), source_of(days[0], context)
    if almanac.times_source(days[0]) is TimesSource.TABLE:
        lacking = next((jdn for jdn in days if almanac.times_source(jdn) is not TimesSource.TABLE), None)
        footer = words.lines(footer, words("mosque-calculated-from", day=words.day(lacking)) if lacking else None)
    inputs = (days, context.profile, almanac.profile, almanac.sightings)
    return Reply(
        words.lines(name, _span(days, context), footer, "", words("ics-how")),
        attachment=_file("prayer-times", name, lambda: prayer_events(days, context), inputs, context),
    )


def _days_asked(request: CalendarFile, context: Context) -> range:
    """The year or month that is named; otherwise a year from today, or from the day that is named."""
    days = context.resolve(request.when).days
    if len(days) == 1:
        days = range(days.start, days.start + _YEAR_DAYS)
    check_range(days, context)
    return days


def _span(days: range, context: Context) -> str:
    words = context.words
    return words("calendar-span", first=words.day(days[0]), last=words.day(days[-1]))


def _file(stem: str, name: str, events: Callable[[], Iterable[Event]], inputs: object, context: Context) -> Attachment:
    """`inputs` are whatever the events depend on."""
    issued = context.now.replace(second=0, microsecond=0)

    def render() -> bytes:
        from bot.dialogue.pages.ics.writing import write_calendar

        return write_calendar(name, events(), issued)

    return Attachment(f"{stem}.ics", hashlib.sha256(repr((name, inputs, issued)).encode()).hexdigest(), render)
