"""Decides a date's calendar and century: by its month's name, then its era mark, then the language."""

from collections.abc import Iterator
from dataclasses import replace

from bot.model import Assumed, When
from bot.reading.dates.marks import AD, BC, HIJRI_YEARS, WESTERN, WESTERN_YEARS, fits, plain
from bot.reading.dates.written import Written
from bot.reading.situation import Situation
from bot.reading.words import Sentence
from engine.calendars import GREGORIAN, GREGORIAN_REFORM_JDN

_LUNAR, _SOLAR = "hijri", "solar_hijri"
_SOLAR_COUNTRIES = ("IR", "AF")
_REFORM = GREGORIAN.from_jdn(GREGORIAN_REFORM_JDN)
_FIRST_HEBREW_YEAR = 4000
_YEARS_AHEAD = 15


def settle(written: Written, marks: list[str], target: str | None, sentence: Sentence, situation: Situation) -> None:
    settled = []
    written.western_year = written.when.year if written.when.year in WESTERN_YEARS and not marks else None
    for when in _fitting(written, marks):
        for placed in _in_calendar(when, marks, written.short_year, target, sentence, situation):
            settled.append(_with_full_year(placed, marks, written.short_year, situation))
    written.readings = list(dict.fromkeys(settled)) if len(settled) > 1 else settled


def _fitting(written: Written, marks: list[str]) -> list[When]:
    """Where calendars share a month's name, the year or a mark tells them apart; else the commoner one is meant."""
    if len(written.readings) == 1:
        return written.readings
    if marks:
        return [when for when in written.readings if fits(marks[0], when.calendar)]
    is_hebrew = (written.when.year or 0) >= _FIRST_HEBREW_YEAR
    hebrew = [when for when in written.readings if when.calendar == "hebrew" and is_hebrew]
    return hebrew or [when for when in written.readings if when.calendar == written.when.calendar]


def _in_calendar(
    when: When, marks: list[str], short_year: bool, target: str | None, sentence: Sentence, situation: Situation
) -> Iterator[When]:
    if marks[:1] == ["gregorian"]:
        yield replace(when, calendar="gregorian", new_style=True)
    elif marks:
        yield when if when.calendar == plain(marks[0]) else replace(when, calendar=plain(marks[0]))
    elif when.calendar:
        yield when
    else:
        calendars = _unmarked_calendars(when, short_year, target, sentence, situation)
        is_obvious = len(calendars) > 1 or calendars == ["gregorian"]
        assumed = when.assumed if is_obvious else when.assumed | {Assumed.CALENDAR}
        yield from (replace(when, calendar=calendar, assumed=assumed) for calendar in calendars)


def _unmarked_calendars(
    when: When, short_year: bool, target: str | None, sentence: Sentence, situation: Situation
) -> list[str]:
    usage = sentence.usage
    if when.year is None or short_year:
        return ["gregorian" if usage.everyday_calendar == target else usage.everyday_calendar]
    if when.year not in HIJRI_YEARS:
        return ["hebrew" if when.year in range(5000, 6000) else "gregorian"]
    if usage.calendar == _SOLAR:
        return [_LUNAR if target == _SOLAR else _SOLAR]
    if usage.calendar:
        return [usage.calendar]
    if target in (_LUNAR, _SOLAR):
        return [_SOLAR if target == _LUNAR else _LUNAR]
    if situation.country:
        return [_SOLAR if situation.country in _SOLAR_COUNTRIES else _LUNAR]
    return [_LUNAR] if when.year > situation.today_in(_SOLAR).year + _YEARS_AHEAD else [_LUNAR, _SOLAR]


def _with_full_year(when: When, marks: list[str], short_year: bool, situation: Situation) -> When:
    year, calendar = when.year, when.calendar
    if year is None or calendar is None:
        return when
    if BC in marks:
        year = 1 - year
    elif short_year and not _is_literal(marks):
        latest = situation.today_in(calendar).year + _YEARS_AHEAD
        return replace(when, year=latest - (latest - year) % 100, assumed=when.assumed | {Assumed.CENTURY})
    elif calendar in (_LUNAR, _SOLAR) and year in WESTERN_YEARS and when.month and not marks:
        # "15 Ramadan 2027" is the one that falls in that Gregorian year, or the first of two.
        new_year = situation.almanac.calendar(calendar).from_jdn(GREGORIAN.to_jdn(year, 1, 1))
        return replace(when, year=new_year.year + ((when.month, when.day or 1) < (new_year.month, new_year.day)))
    is_unmarked = calendar == "gregorian" and all(mark in WESTERN for mark in marks)
    if is_unmarked and (year, when.month or 12, when.day or 31) < _REFORM:
        return replace(when, calendar="julian", year=year, assumed=when.assumed | {Assumed.JULIAN})
    return when if year == when.year else replace(when, year=year)


def _is_literal(marks: list[str]) -> bool:
    """A short year is of the first century in "10 Muharram 61 AH", but of the latest in "14 August 47ء"."""
    return AD in marks or (bool(marks) and marks[0] not in (*WESTERN, _SOLAR))
