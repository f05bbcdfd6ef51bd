"""Runs the date rules in order, the surest first, and puts their findings together."""

from typing import NamedTuple

from bot.model import When
from bot.reading.clock import Clock, Clocks, take_clocks
from bot.reading.dates import counting, marks, named, nights, numeric, relative, roman, shifts, within
from bot.reading.dates.settle import settle
from bot.reading.dates.shifts import Shift
from bot.reading.dates.written import Weight, Written, is_month, is_ramadan
from bot.reading.dates.years import take_years
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag

_MOST_DATES = 4
_NOT_ABOUT_TODAY = (
    Tag.UNTIL, Tag.STARTS, Tag.ENDS, Tag.LENGTH, Tag.BETWEEN, Tag.TO, Tag.FROM_AFTER, Tag.BEFORE, Tag.WHEN,
    Tag.TIME, Tag.PAGE, Tag.MOON, Tag.PHASE, Tag.PRAYER, Tag.PRAYERS, Tag.REMIND,
)  # fmt: skip
_SHIFTING = (Tag.ORDINAL, Tag.OCCASION, Tag.WEEKDAY, Tag.WHEN)
_RELATIVE = (Tag.UNIT, Tag.YEARS, Tag.DAYS, Tag.WEEKDAY, Tag.NEXT, Tag.PREVIOUS)


class Dates(NamedTuple):
    """`found` is in the order of the text. `weekday` is one that belongs to no single day: "Fridays in Ramadan"."""

    found: list[Written]
    target: str | None
    clocks: list[Clock]
    weekday: int | None


def take_dates(
    sentence: Sentence, situation: Situation, manner: Clocks, *, looks_ahead: bool, expects_year: bool
) -> Dates:
    """`looks_ahead` settles a کل that has no verb. Raises `NoSuchDateError` for a Roman day that does not exist."""
    tags = sentence.tags
    found = numeric.take_julian_day(sentence) if Tag.CALENDAR in tags else []
    found += numeric.take_numeric_dates(sentence, situation)
    clocks = take_clocks(sentence, manner)
    roman_day = roman.take_roman_day(sentence) if Tag.ROMAN in tags else None
    shift = shifts.take_shift(sentence) if Tag.UNIT in tags or Tag.DURATION in tags else None
    found = _with_named_dates(sentence, situation, found)
    found += take_years(sentence, found, expected=expects_year)
    target = _settle_calendars(sentence, situation, found)
    if roman_day and found and found[0].when.calendar in ("gregorian", "julian"):
        found[0].readings = [roman.on_roman_day(found[0].when, roman_day, situation.today_in("gregorian").year)]
        found[0].weight = Weight.FULL
    if found and Tag.DAYS in tags and _asks_day_of_month(sentence, found[0].when):
        target = found.pop(0).when.calendar
    if Tag.FINAL in tags or Tag.ORDINAL in tags:
        within.take_day_of_year(sentence, situation, found, target)
    shift, year = shift or _take_other_shift(sentence, found, target), None
    if shift and shift.years and not (shift.days or shift.months) and _is_about_an_occasion(sentence, found):
        shift, year = None, shift  # "Eid 2 years ago" is that year's Eid
    weekday = None
    if year or not found or not tags.isdisjoint(_RELATIVE):
        weekday = counting.add_relative_dates(sentence, situation, found, year, looks_ahead)
    if shift:
        counting.count_from(sentence, situation, found, shift)
    elif found:
        nights.in_lunar_month(sentence, situation, found[0])
        if looks_ahead:
            nights.settle_night(sentence, situation, found[0], clocks)
        if len(found) == 1 and found[0].when.year is None:
            _year_by_tense(sentence, situation, found[0], looks_ahead)
    for written in found:
        if written.is_relative:
            counting.give_calendar(written, target, sentence)
    return Dates(found, target, clocks, weekday)


def _with_named_dates(sentence: Sentence, situation: Situation, found: list[Written]) -> list[Written]:
    """In the order of the text. The less certain kinds count only where there is no other."""
    if Tag.MONTH in sentence.tags or Tag.UNIT in sentence.tags:
        found += named.take_named_dates(sentence)
    if len(found) > 1:
        return sorted(found, key=lambda written: written.first)[:_MOST_DATES]
    return (
        found
        or numeric.take_two_part_date(sentence, situation)
        or named.take_relative_month(sentence)
        or relative.take_named_day(sentence)
    )


def _take_other_shift(sentence: Sentence, found: list[Written], target: str | None) -> Shift | None:
    """One that is no plain length of time, and needs the dates to have been found."""
    if sentence.tags.isdisjoint(_SHIFTING):
        return None
    shift = within.take_day_of_feast(sentence) or shifts.take_weekday_shift(sentence, found)
    if shift or not found:
        return shift
    return shifts.take_later_day(sentence, found[0], target) or within.take_count_from_end(sentence, found[0])


def _year_by_tense(sentence: Sentence, situation: Situation, written: Written, looks_ahead: bool) -> None:
    is_past = sentence.has(Tag.PAST, Tag.SINCE) and not sentence.has(Tag.BORN, Tag.AGE, Tag.REMIND, Tag.UNTIL)
    is_awaited = sentence.has(Tag.FUTURE) or (sentence.has(Tag.WHEN) and not looks_ahead)
    if is_past or is_awaited or Tag.NAMED_DAY in sentence[written.first].listed:
        written.readings = [within.in_nearest_year(when, situation, is_past=is_past) for when in written.readings]


def _is_about_an_occasion(sentence: Sentence, found: list[Written]) -> bool:
    return is_ramadan(found[0].when) and found[0].when.year is None if found else sentence.has(Tag.OCCASION)


def _asks_day_of_month(sentence: Sentence, when: When) -> bool:
    """As in "what day of Ramadan is it today", which asks for today in that month's calendar."""
    is_bare_month = when.month is not None and when.year is None and is_month(when)
    return is_bare_month and sentence.has(Tag.DATE, Tag.HOW_MANY, Tag.ASK) and not sentence.has(*_NOT_ABOUT_TODAY)


def _settle_calendars(sentence: Sentence, situation: Situation, found: list[Written]) -> str | None:
    """Gives each written date its calendar, and returns the target."""
    written_out = [written for written in found if not written.is_relative and written.when.julian_day is None]
    is_marked = sentence.has(Tag.CALENDAR, Tag.ERA)
    sources = [marks.take_source(sentence, written) if is_marked else [] for written in written_out]
    source = marks.plain(sources[0][0]) if sources and sources[0] else found[0].when.calendar if found else None
    target = marks.take_target(sentence, source) if is_marked else None
    for written, its_marks in zip(written_out, sources, strict=True):
        settle(written, its_marks, target, sentence, situation)
    return target
