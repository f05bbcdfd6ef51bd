"""The events of a calendar file. An id names what an event is, never when, so a later file corrects an earlier one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from bot.dialogue.answers import prayer_times
from bot.dialogue.context import Context
from bot.dialogue.kept_days import kept_days
from bot.dialogue.pages.timetable.table import FAST_TIME_OF
from bot.dialogue.wording.day_lines import date_line
from bot.dialogue.wording.hijri_notes import basis_label
from bot.dialogue.wording.mosque import clock_times, jamaat_name, source_line
from bot.locales import Words
from bot.model.mosque import Congregation, Jamaat
from engine.days import date_of
from engine.months import OCCASIONS, Basis
from engine.prayer import PRAYERS

_PRAYER_LENGTH = timedelta(minutes=10)


@dataclass(frozen=True)
class Event:
    id: str
    summary: str
    description: str
    start: date | datetime
    length: timedelta = timedelta(days=1)
    tentative: bool = False


def prayer_events(days: range, context: Context) -> Iterator[Event]:
    """Sehri and iftar ride on Fajr and Maghrib: as events of their own they would outlast a Ramadan that moved."""
    words, almanac, place = context.words, context.almanac, context.place
    where = place.city_id or f"{place.lat:.1f}_{place.lon:.1f}"
    for jdn in days:
        day = almanac.prayers(jdn)
        footer, jamaats = source_of(jdn, context), almanac.jamaats(jdn)
        for name in PRAYERS:
            if name == "sunrise" or (moment := day.times[name]) is None:
                continue
            summary, description = words.prayer(name), footer
            if name in day.estimated:
                summary = words("ics-estimated", prayer=summary)
            if name in FAST_TIME_OF and almanac.in_ramadan(jdn) and (fast := day.times[FAST_TIME_OF[name]]):
                summary += f" · {words.prayer(FAST_TIME_OF[name])} {words.time(fast)}"
                description = words.lines(date_line(almanac, words, "hijri", jdn), footer)
            summary = " · ".join([summary, *_jamaat_parts(name, jamaats, words)])
            yield Event(f"{date_of(jdn)}-{name}-{where}", summary, description, moment, _PRAYER_LENGTH)
        for eid in (jamaat for jamaat in jamaats if jamaat.congregation is Congregation.EID):
            year, month, _ = almanac.hijri.from_jdn(jdn)
            key, forecast = f"eid-{year}-{month}-{eid.number or 1}-{where}", almanac.hijri.is_forecast(year, month)
            description = date_line(almanac, words, "hijri", jdn)
            yield Event(key, jamaat_name(words, eid), description, eid.at, _PRAYER_LENGTH, tentative=forecast)


def source_of(jdn: int, context: Context) -> str:
    """What the day's times rest on."""
    almanac, words = context.almanac, context.words
    day = almanac.prayers(jdn)
    return words.lines(source_line(almanac, words, jdn), None if day.printed else prayer_times.footer(words, day))


def _jamaat_parts(prayer: str, jamaats: Sequence[Jamaat], words: Words) -> Iterator[str]:
    """A jamaat rides on its prayer, so that a later file takes away one that has been dropped."""
    for which in Congregation:
        if which.start == prayer and (times := [jamaat.at for jamaat in jamaats if jamaat.congregation is which]):
            name = words("jamaat-word") if which == prayer else jamaat_name(words, which)
            yield f"{name} {clock_times(words, times)}"


def occasion_events(days: range, country: str | None, context: Context) -> list[Event]:
    words, almanac, events = context.words, context.almanac, []
    for kept in kept_days(days, country, context):
        calendar = OCCASIONS[kept.key].calendar(almanac.hijri)
        year, month, _ = calendar.from_jdn(kept.dated_jdn)
        forecast = calendar is almanac.hijri and almanac.hijri.basis(year, month) is Basis.PREDICTED
        summary = f"{kept.name} – {basis_label(almanac, words, year, month)}" if forecast else kept.name
        description = date_line(almanac, words, calendar.key, kept.dated_jdn)
        events.append(Event(f"{kept.key}-{year}", summary, description, date_of(kept.jdn), tentative=forecast))
    return events
