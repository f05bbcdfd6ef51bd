"""The reply: its answer first, then the dates, the times and what they rest on."""

from dataclasses import dataclass, field, replace
from datetime import timedelta

from bot.dialogue.answers.prayer_times import further, schools, upcoming
from bot.dialogue.answers.prayer_times.eid import eid_notes, is_surely_eid
from bot.dialogue.answers.prayer_times.notes import (
    estimate_notes,
    footer,
    method_note,
    precaution_note,
    ramadan_isha_note,
)
from bot.dialogue.answers.prayer_times.sheet import FAST, OF_THE_NIGHT, Sheet, covered_day
from bot.dialogue.context import Context
from bot.dialogue.dates import reading_notes, resolve, written_form
from bot.dialogue.facts import day_facts
from bot.dialogue.wording.day_lines import day_lines
from bot.locales import Words
from bot.model import Button, FlatRequest, Intent, Reply, When
from bot.model.almanac import HIJRI, RAMADAN, Almanac
from engine.prayer import PRAYERS

_ONE_TIME = ("ishraq", "dahwa", "zawal", "midnight", "last_third", "sunset")
_SEVERAL_TIMES = ("fasting", "disliked", "day_length")
_TOPICS = (None, "more", "next", "ends", "congregation", *_ONE_TIME, *_SEVERAL_TIMES)
_MINUTE, _JUST_PAST = timedelta(minutes=1), timedelta(hours=1)


@dataclass(frozen=True)
class _Lead:
    """The lines that answer the question, the day and the one time that they are about, and notes on them."""

    sheet: Sheet
    lines: list[str]
    notes: list[str] = field(default_factory=list)
    name: str | None = None


def answer(request: FlatRequest, context: Context) -> Reply:
    if request.topic not in _TOPICS:
        raise context.stale_button()
    context = schools.by_school(request.args, context)
    words, almanac, topic = context.words, context.almanac, request.topic
    resolved = resolve(request.when, context)
    jdn = covered_day(context.today if context.today in resolved.days else resolved.jdn, context)
    name = _time_asked(request)
    lead = _lead(request, name, upcoming.sheet_of(context, jdn), context)
    sheet = lead.sheet
    fasting = topic == "fasting" or name in FAST or almanac.in_ramadan(sheet.jdn)
    text = words.lines(
        *lead.lines,
        "",
        *day_lines(almanac, words, sheet.jdn),
        "",
        *_times(sheet, fasting=fasting),
        "",
        *(_coming(lead, context) if sheet.jdn == context.today else ()),
        "",
        *(further.further_lines(sheet) if topic == "more" else lead.notes),
        words("prayer-congregation") if topic == "congregation" else None,
        words("prayer-one-day-of", span=written_form(resolved, context)) if len(resolved.days) > 1 else None,
        *reading_notes(request.when, resolved, context),
        *_grounds(almanac, sheet, fasting=fasting),
    )
    extras = further.further_names(sheet) if topic == "more" else [name] if name else []
    facts = {"day": day_facts(sheet.jdn, almanac), **sheet.facts(extras)}
    return Reply(text, _buttons(request, sheet.jdn, context), facts=facts, in_place=context.tapped)


def times_lines(almanac: Almanac, words: Words, jdn: int) -> list[str]:
    """A day's times and what they rest on, for a message that has its own heading and dates."""
    sheet, fasting = Sheet(words, jdn, almanac.prayers(jdn)), almanac.in_ramadan(jdn)
    return [*_times(sheet, fasting=fasting), "", *_grounds(almanac, sheet, fasting=fasting)]


def _time_asked(request: FlatRequest) -> str | None:
    if request.topic in _ONE_TIME:
        return request.topic
    if request.topic in _SEVERAL_TIMES:
        return None
    return "sehri_end" if request.prayer == "sehri" else request.prayer


def _times(sheet: Sheet, *, fasting: bool) -> list[str]:
    return [*sheet.timetable(), "", *sheet.rows(FAST)] if fasting else sheet.timetable()


def _grounds(almanac: Almanac, sheet: Sheet, *, fasting: bool) -> list[str]:
    words, day = sheet.words, sheet.day
    notes = (
        *estimate_notes(words, day),
        ramadan_isha_note(almanac, words, sheet.jdn, day),
        precaution_note(words, day) if fasting else None,
        method_note(words, day),
        footer(words, day),
    )
    return [note for note in notes if note]


def _lead(request: FlatRequest, name: str | None, sheet: Sheet, context: Context) -> _Lead:
    words, topic = context.words, request.topic
    if topic == "ends" and name in PRAYERS:
        return _ending(request, name, sheet, context)
    if topic == "next" and sheet.jdn == context.today:
        sheet, name = upcoming.next_prayer(context, sheet)
    elif request.when is None and (name or topic == "fasting"):
        sheet = upcoming.meant_day(context, sheet, name or "sehri_end")
    if name:
        notes = [further.definition(sheet, name)] if name in _ONE_TIME else []
        heading = _heading(sheet, sheet.rows([name])[0], context, at_night=name in OF_THE_NIGHT)
        eid = eid_notes(context, sheet.jdn) if name in FAST else []
        return _Lead(sheet, [heading, *eid, *_countdown(sheet, name, context)], notes, name)
    if topic == "fasting":
        heading = _heading(sheet, " · ".join(sheet.rows(FAST)), context)
        return _Lead(sheet, [heading, *(eid_notes(context, sheet.jdn) or further.fast_length(sheet))])
    if topic == "day_length":
        return _Lead(sheet, [_heading(sheet, further.lengths_line(sheet), context)])
    if topic == "disliked":
        lines = [_heading(sheet, words("prayer-disliked"), context), *further.disliked_lines(sheet)]
        return _Lead(sheet, lines, [further.definition(sheet, "disliked")])
    return _Lead(sheet, [words("prayer-heading", city=words.city(context.place), region=context.place.country or "")])


def _ending(request: FlatRequest, prayer: str, sheet: Sheet, context: Context) -> _Lead:
    """Until when a prayer may be offered. In the small hours, a night's prayer is that of the night in progress."""
    words = context.words
    end = schools.end_of(prayer, sheet.day)
    if end is None:
        raise context.stale_button()
    at_night = end in ("fajr", "midnight")
    if request.when is None and at_night:
        sheet = upcoming.meant_day(context, sheet, "midnight")
    ending = upcoming.sheet_of(context, sheet.jdn + 1) if end == "fajr" else sheet
    what = words("prayer-lasts-until", prayer=sheet.label(prayer), end=ending.label(end), time=ending.clock(end))
    notes = [words("prayer-isha-by-midnight", time=sheet.clock("midnight"))] if end == "fajr" else []
    return _Lead(sheet, [_heading(sheet, what, context, at_night=at_night), *notes], [words("prayer-about-ends")])


def _heading(sheet: Sheet, what: str, context: Context, *, at_night: bool = False) -> str:
    """Names the day too, so that the first line can stand alone."""
    words = context.words
    near = {0: "prayer-tonight"} if at_night else {0: "prayer-today", 1: "prayer-tomorrow"}
    if key := near.get(sheet.jdn - context.today):
        day = words(key)
    else:
        date = day_lines(context.almanac, words, sheet.jdn)[0]
        day = words("prayer-night-after", date=date) if at_night else date
    return words("prayer-answer", what=what, city=words.city(context.place), day=day)


def _countdown(sheet: Sheet, name: str, context: Context) -> list[str]:
    """The time left or, once today's has passed, tomorrow's time."""
    if abs(sheet.jdn - context.today) > 1 or sheet.instant(name) is None:
        return []
    if name in FAST and is_surely_eid(context.almanac, sheet.jdn):
        return []
    if (left_s := upcoming.seconds_left(context, sheet, name)) > 0:
        return [upcoming.time_left(context, sheet, name)]
    if sheet.jdn != context.today:
        return []
    eid = eid_notes(context, sheet.jdn + 1) if name in FAST else []
    if eid and is_surely_eid(context.almanac, sheet.jdn + 1):
        return eid
    words, tomorrow = context.words, upcoming.sheet_of(context, sheet.jdn + 1).clock(name)
    since = timedelta(seconds=-left_s)
    if since < _JUST_PAST:
        return [words("prayer-just-past", duration=words.duration(max(since, _MINUTE)), time=tomorrow), *eid]
    return [words("prayer-again-tomorrow", time=tomorrow), *eid]


def _coming(lead: _Lead, context: Context) -> list[str]:
    """The next prayer, unless the reply has led with it, and on an evening of Ramadan the sehri that is ahead.

    A reply counts down to one time only.
    """
    words, today, told = context.words, lead.sheet, lead.name
    sheet, name = upcoming.next_prayer(context, today)
    key = "prayer-next-tomorrow" if sheet.jdn > today.jdn else "prayer-next"
    lines = [words(key, name=sheet.label(name), time=sheet.clock(name))]
    if told is None or upcoming.seconds_left(context, today, told) <= 0:
        lines.append(upcoming.time_left(context, sheet, name))
    if (sheet.jdn, name) == (today.jdn, told):
        lines.clear()
    if upcoming.is_evening(context, today) and context.almanac.in_ramadan(today.jdn + 1):
        tomorrow = upcoming.sheet_of(context, today.jdn + 1)
        lines.append(words("prayer-sehri-tomorrow", time=tomorrow.clock("sehri_end")))
        lines += [note for note in eid_notes(context, tomorrow.jdn) if note not in lead.lines]
    return lines


def _buttons(request: FlatRequest, jdn: int, context: Context) -> list[list[Button]]:
    words, almanac = context.words, context.almanac
    topic = None if request.topic == "next" else request.topic
    here = FlatRequest(
        Intent.PRAYER_TIMES, When.on(jdn), place=request.place, prayer=request.prayer, topic=topic, args=request.args
    )
    plain = replace(here, prayer=None, topic=None)
    more = Button(words("prayer-more"), replace(plain, topic="more"))
    month = When(HIJRI, almanac.hijri.from_jdn(jdn).year, RAMADAN) if almanac.in_ramadan(jdn) else When.on(jdn)
    onward = [Button(words("prayer-timetable"), replace(plain, intent=Intent.TIMETABLE, when=month, args=()))]
    if context.place == context.profile.place:  # reminders follow the saved place
        onward.append(Button(words("common-remind-me"), FlatRequest(Intent.REMIND, prayer=request.prayer)))
    return [
        [
            Button(words("common-previous-day"), replace(here, when=When.on(jdn - 1))),
            Button(words("prayer-less"), plain) if topic == "more" else more,
            Button(words("common-next-day"), replace(here, when=When.on(jdn + 1))),
        ],
        onward,
        [Button(words("common-working"), replace(plain, intent=Intent.EXPLAIN, topic="prayer_times"))],
    ]
