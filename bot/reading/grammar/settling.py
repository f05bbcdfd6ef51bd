"""Decides a written date's calendar and century: by its month's name, then its era mark, then the language."""

from dataclasses import replace

from bot.meaning.when import HIJRI, Assumed, Dated
from bot.reading.chart import Match
from bot.reading.grammar import marks
from bot.reading.grammar.marks import AD, BC, HIJRI_YEARS, WESTERN, WESTERN_YEARS
from bot.reading.grammar.parts import Written
from engine.calendars import GREGORIAN, GREGORIAN_REFORM_JDN

SOLAR = "solar_hijri"

_SOLAR_COUNTRIES = ("IR", "AF")
_REFORM = GREGORIAN.from_jdn(GREGORIAN_REFORM_JDN)
_FIRST_HEBREW_YEAR = 4000
_YEARS_AHEAD = 15


def settled(written: Written, at: Match) -> list[Dated]:
    """Its readings: none if a commoner calendar has the month's name, and several if nothing tells which is meant."""
    origin, target = marks.origin_and_target(at.sentence)
    if origin and not written.marks and (mark := marks.source_mark(origin, written, at.sentence)):
        written = replace(written, marks=(mark,))
    if written.rivals and not written.marks and not _is_commonest(written):
        return []
    if written.marks or written.calendar:
        calendars = [marks.plain(written.marks[0]) if written.marks else str(written.calendar)]
    else:
        calendars = _unmarked_calendars(written, target, at)
        if len(calendars) == 1 and calendars != [GREGORIAN.key] and written.year is not None:
            written = replace(written, assumed=written.assumed | {Assumed.CALENDAR})
    return [_with_full_year(written, calendar, at) for calendar in calendars]


def _is_commonest(written: Written) -> bool:
    """Nisan is April, unless its year is a Hebrew one."""
    if (written.year or 0) >= _FIRST_HEBREW_YEAR and "hebrew" in (written.calendar, *written.rivals):
        return written.calendar == "hebrew"
    return written.rivals[0] == written.calendar


def _unmarked_calendars(written: Written, target: str | None, at: Match) -> list[str]:
    usage, situation = at.sentence.usage, at.situation
    if written.year is None or written.is_short_year:
        return [GREGORIAN.key if usage.everyday_calendar == target else usage.everyday_calendar]
    if written.year not in HIJRI_YEARS:
        return ["hebrew" if written.year in range(5000, 6000) else GREGORIAN.key]
    if usage.calendar == SOLAR:
        return [HIJRI if target == SOLAR else SOLAR]
    if usage.calendar:
        return [usage.calendar]
    if target in (HIJRI, SOLAR):
        return [SOLAR if target == HIJRI else HIJRI]
    if situation.country:
        return [SOLAR if situation.country in _SOLAR_COUNTRIES else HIJRI]
    return [HIJRI] if written.year > situation.today_in(SOLAR).year + _YEARS_AHEAD else [HIJRI, SOLAR]


def _with_full_year(written: Written, calendar: str, at: Match) -> Dated:
    year, eras = written.year, written.marks
    new_style = eras[:1] == (GREGORIAN.key,)
    date = Dated(calendar, year, written.month, written.day, new_style=new_style, assumed=written.assumed)
    if year is None:
        return date
    if BC in eras:
        year = 1 - year
    elif written.is_short_year and not _is_literal(written):
        latest = at.situation.today_in(calendar).year + _YEARS_AHEAD
        return replace(date, year=latest - (latest - year) % 100, assumed=date.assumed | {Assumed.CENTURY})
    elif _is_a_solar_years_ramadan(written, at):
        return replace(date, year=None, within=Dated(SOLAR, year))
    elif calendar in (HIJRI, SOLAR) and year in WESTERN_YEARS and written.month and not eras:
        return replace(date, year=None, within=Dated(GREGORIAN.key, year))  # "15 Ramadan 2027"
    is_unmarked = calendar == GREGORIAN.key and all(era in WESTERN for era in eras)
    if is_unmarked and (year, written.month or 12, written.day or 31) < _REFORM:
        return replace(date, calendar="julian", year=year, assumed=date.assumed | {Assumed.JULIAN})
    return replace(date, year=year)


def _is_a_solar_years_ramadan(written: Written, at: Match) -> bool:
    """In Persian, "Ramadan 1406" is a feast and its year, like "Nowruz 1406"."""
    is_ramadan = (written.calendar, written.month, written.day, written.marks) == (HIJRI, 9, None, ())
    return is_ramadan and at.sentence.usage.calendar == SOLAR and written.year in marks.SOLAR_YEARS


def _is_literal(written: Written) -> bool:
    """A short year is of the first century in "10 Muharram 61 AH", but of the latest in "14 August 47ء".

    Nobody writes a date of the first century in figures alone: "29/2/33 هـ" is 1433.
    """
    eras = written.marks
    return AD in eras or (
        bool(eras) and eras[0] not in (*WESTERN, SOLAR) and not (written.day and not written.calendar)
    )
