"""Dates in figures alone, Julian days, and Roman day names."""

from contextlib import suppress
from dataclasses import replace

from bot.meaning.when import Assumed, Dated, JulianDay, When
from bot.reading.chart import Match, rule
from bot.reading.grammar.marks import HIJRI_YEARS, WESTERN_YEARS
from bot.reading.grammar.parts import WHEN, WRITTEN, Written
from bot.reading.words import Tag, Word
from engine.calendars import CALENDARS, NoSuchDateError, OutOfRangeError
from engine.calendars.roman import RomanDay, RomanMarker, from_roman

_SEPARATORS = frozenset({"/", "-", ".", "_", ",", ""})
_MONTH_FIRST_COUNTRIES = frozenset({"US", "PH", "PR", "GU", "VI", "AS", "MP", "FM", "MH", "PW"})
_JULIAN_DAY_DIGITS = 5


@rule(WRITTEN, "left:# middle:#|numeral right:#")
def three_parts(at: Match, left: Word, middle: Word, right: Word) -> list[Written] | None:
    month = middle.number if 0 < middle.digits <= 2 else _numeral(middle) if right.digits == 4 else None  # 28.xi.2022
    separator = middle.gap.strip()
    shorter, longer = sorted((left.digits, right.digits))
    if month is None or separator not in _SEPARATORS or right.gap.strip() != separator or _runs_on(at, separator):
        return None
    if not (0 < shorter <= 2 <= longer <= 5) or (separator in ("", ",") and longer != 4):
        return None
    first, last = left.number or 0, right.number or 0
    if (not separator and at.sentence.has(Tag.MONTH)) or (longer != 4 and (month > 31 or min(first, last) > 31)):
        return None
    if left.digits > 2 or (first > 31 and longer == 2):
        is_negative = at.start == 0 and left.gap.endswith("-") and left.digits == 4 and left.text.startswith("0")
        return [Written(None, -first if is_negative else first, month, last, longer == 2, left.digits > 2)]
    return _in_either_order(at, Written(None, last, month, first, longer == 2))


@rule(WRITTEN, "one:# other:#")
def two_parts(at: Match, one: Word, other: Word) -> list[Written] | None:
    """25/12 or 12/2026."""
    if not (one.digits and other.digits and other.gap in ("/", "-")) or _runs_on(at, other.gap):
        return None
    first, second = one.number or 0, other.number or 0
    if one.digits <= 2 and other.digits <= 2:
        return None if at.after.has(Tag.MONTH, Tag.UNIT) else _in_either_order(at, Written(month=second, day=first))
    is_month = sorted((one.digits, other.digits)) in ([1, 4], [2, 4]) and min(first, second) <= 12
    return [Written(year=max(first, second), month=min(first, second))] if is_month else None


@rule(WRITTEN, "number:#")
def run_together(at: Match, number: Word) -> Written | None:
    """YYYYMMDD, as in official records."""
    if number.digits != 8:
        return None
    year, month, day = int(number.text[:4]), int(number.text[4:6]), int(number.text[6:])
    is_date = (year in HIJRI_YEARS or year in WESTERN_YEARS) and 1 <= month <= 12 and 1 <= day <= 31
    return Written(None, year, month, day, is_year_first=True) if is_date else None


def _runs_on(at: Match, separator: str) -> bool:
    """Whether the numbers are part of a longer run, as in an address or a telephone number."""
    gaps = [gap for word, gap in ((at.before, at.words[0].gap), (at.after, at.after.gap)) if word.digits]
    return (separator or " ") in gaps


def _in_either_order(at: Match, day_first: Written) -> list[Written]:
    day, month, year = day_first.day or 0, day_first.month or 0, day_first.year
    if day == month or day > 12 or not (year is None or year < 100 or HIJRI_YEARS.stop <= year):
        return [day_first]
    swapped = replace(day_first, month=day, day=month)
    as_written = replace(day_first, assumed=frozenset({Assumed.DAY_FIRST}))
    month_first = replace(swapped, assumed=frozenset({Assumed.MONTH_FIRST}))
    if month > 12:
        return [month_first if month <= 31 else day_first]
    if at.sentence.usage.day_first:
        return [as_written]
    if at.situation.country is None:
        return [day_first, swapped]
    return [month_first if at.situation.country in _MONTH_FIRST_COUNTRIES else as_written]


@rule(WHEN, "calendar=julian_day filler|of|present* whole:# fraction:#?", "whole:# fraction:#? calendar=julian_day")
def julian_day(at: Match, whole: Word, fraction: Word | None = None) -> When | None:
    if not whole.digits or (fraction and not (fraction.gap == "." and fraction.digits)):
        return None
    is_in_a_date = at.after.digits or at.sentence.has(Tag.MONTH) or at.before.has(Tag.TO) or at.words[0] is whole
    if whole.digits < _JULIAN_DAY_DIGITS and is_in_a_date:
        return None
    value = float(f"{whole.number}.{fraction.text[:12] if fraction else 0}")
    return JulianDay(-value if whole.gap.endswith(" -") else value)


@rule(
    WHEN,
    "era=ad? bis:bis? unit=day? count:#|numeral? unit=day? eve:before? filler|of|from? marker:roman of|from? WHEN",
)
def roman_day(
    at: Match, marker: Word, when: When, count: Word | None = None, eve: Word | None = None, bis: Word | None = None
) -> When | None:
    """The Ides of March; a.d. XII Kal. Ian. The count takes in both ends."""
    following = at.sentence[at.sentence.words.index(marker) + 1]
    lacks_full_stop = marker.doubtful and not following.gap.startswith(".")  # Kal., Non., Id.
    is_month = isinstance(when, Dated) and when.calendar in ("gregorian", "julian") and when.month and not when.day
    if lacks_full_stop or not is_month or not isinstance(when, Dated):
        return None
    calendar, number = CALENDARS[when.calendar], (count.number or _numeral(count) or 1) if count else 1 + bool(eve)
    year = at.situation.today_in("gregorian").year if when.year is None else when.year
    day = RomanDay(year, when.month or 1, RomanMarker[marker.values(Tag.ROMAN)[0].upper()], number, bis is not None)
    with suppress(NoSuchDateError, OutOfRangeError):
        date = calendar.from_jdn(from_roman(calendar, day))
        return replace(when, year=date.year, month=date.month, day=date.day)
    return None


def _numeral(word: Word) -> int | None:
    return int(value) if (value := word.value(Tag.NUMERAL)) else None
