"""Which days are among a set of `Days`."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from itertools import islice

from bot.meaning.days import (
    Bounded,
    Common,
    During,
    Either,
    EveryDay,
    EveryNth,
    Eves,
    Except,
    Holidays,
    InCalendar,
    Moved,
    NamedDays,
    NthOfMonth,
    Starts,
    Weekdays,
    Weekend,
    WorkingDays,
)
from bot.meaning.leaning import floats, leaning
from bot.meaning.when import LAST, Days, Lean, On, Shifted, Unit
from bot.model.almanac import Almanac
from bot.resolving import named, when
from bot.resolving.standpoint import Standpoint
from engine.calendars import Calendar
from engine.days import weekday_of
from engine.months.named_days import Occurrence, Rank

_BATCH_DAYS = 64
_COUNTED_DAYS = 10 * 366


def days_among(days: Days, searched: range, at: Standpoint) -> Iterator[int]:
    """Lazily, in the order of `searched`, which may run backwards."""
    return filter(_test(days, at), searched)


def _test(days: Days, at: Standpoint) -> Callable[[int], bool]:
    almanac = at.almanac
    match days:
        case EveryDay():
            return lambda jdn: True
        case Weekdays(weekdays):
            return lambda jdn: weekday_of(jdn) in weekdays
        case Weekend():
            return _test(Weekdays(named.weekend(almanac)), at)
        case Holidays():
            return named.holiday_test(almanac)
        case WorkingDays():
            is_weekend, is_holiday = _test(Weekend(), at), named.holiday_test(almanac, if_known=True)
            return lambda jdn: not (is_weekend(jdn) or is_holiday(jdn))
        case NamedDays(key):
            return named.named_test(key, almanac)
        case InCalendar(key):
            calendar = almanac.calendar(key)
            return lambda jdn: calendar.covers(jdn) and _has_date(jdn, days, calendar)
        case Common(one, other):
            is_one, is_other = _test(one, at), _test(other, at)
            return lambda jdn: is_one(jdn) and is_other(jdn)
        case During(span):
            return when.resolve(span, at).days.__contains__
    return _derived_test(days, at)


def _derived_test(days: Days, at: Standpoint) -> Callable[[int], bool]:
    match days:
        case Either(options):
            tests = [_test(option, at) for option in options]
            return lambda jdn: any(test(jdn) for test in tests)
        case Except(inner, but):
            is_inner, is_excepted = _test(inner, at), _test(but, at)
            return lambda jdn: is_inner(jdn) and not is_excepted(jdn)
        case Moved(inner, by):
            is_inner = _test(inner, at)
            return lambda jdn: is_inner(jdn - by)
        case Starts(inner):
            is_inner = _test(inner, at)
            return lambda jdn: is_inner(jdn) and not is_inner(jdn - 1)
        case Eves(key):
            return _eve_test(key, at.almanac)
        case NthOfMonth():
            return _nth_test(days, at)
        case EveryNth():
            return _step_test(days, at)
        case Bounded(inner):
            is_inner, (first, last) = _test(inner, at), _bounds(days, at)
            return lambda jdn: (first or jdn) <= jdn <= (last or jdn) and is_inner(jdn)
    raise TypeError(days)


def extent(days: Days, at: Standpoint) -> tuple[int | None, int | None]:
    """None of them is before the first or after the last. None where they have no such limit."""
    match days:
        case During(span):
            found = when.resolve(span, at).days
            return found[0], found[-1]
        case Bounded(inner):
            return _overlap(extent(inner, at), _bounds(days, at))
        case Common(one, other):
            return _overlap(extent(one, at), extent(other, at))
        case EveryNth(days=inner, start=start) if start:
            return _overlap(extent(inner, at), (when.resolve(start, at).jdn, None))
        case Except(inner) | Starts(inner):
            return extent(inner, at)
        case Moved(inner, by):
            first, last = extent(inner, at)
            return first and first + by, last and last + by
        case Either(options):
            firsts, lasts = zip(*(extent(option, at) for option in options), strict=True)
            return min(firsts) if all(firsts) else None, max(lasts) if all(lasts) else None
    return None, None


def following_eve(key: str | None, jdn: int, almanac: Almanac) -> Occurrence | None:
    """The occasion whose eve that day is."""
    return next((each for each in _occasions(key, range(jdn, jdn + 2), almanac) if _eve(each) == jdn), None)


def _overlap(*extents: tuple[int | None, int | None]) -> tuple[int | None, int | None]:
    firsts, lasts = zip(*extents, strict=True)
    return max(filter(None, firsts), default=None), min(filter(None, lasts), default=None)


def _bounds(days: Bounded, at: Standpoint) -> tuple[int | None, int | None]:
    first = when.resolve(leaning(days.first, Lean.AHEAD), at).jdn if days.first else None
    start = first or at.today
    if days.last:
        since = replace(at, today=start) if floats(days.last) else at
        return first, when.resolve(leaning(days.last, Lean.AHEAD), since).days[-1]
    if days.length:
        return start, when.resolve(Shifted(On(start), days.length), at).jdn - 1
    if days.count:
        counted = islice(days_among(days.days, range(start, start + _COUNTED_DAYS), at), days.count)
        return start, max(counted, default=start)
    return first, None


def _occasions(key: str | None, searched: range, almanac: Almanac) -> list[Occurrence]:
    if key is None:
        return almanac.named_days.kept(searched, ranks=(Rank.MAJOR,))
    named.named_test(key, almanac)  # which refuses one that is not known there
    return almanac.named_days.within(key, searched)


def _eve(occurrence: Occurrence) -> int:
    return occurrence.dated_days.start - 1


def _eve_test(key: str | None, almanac: Almanac) -> Callable[[int], bool]:
    @cache
    def batch(number: int) -> frozenset[int]:
        searched = range(number * _BATCH_DAYS, (number + 1) * _BATCH_DAYS + 1)
        return frozenset(map(_eve, _occasions(key, searched, almanac)))

    return lambda jdn: jdn in batch(jdn // _BATCH_DAYS)


def _nth_test(days: NthOfMonth, at: Standpoint) -> Callable[[int], bool]:
    calendar, is_inner = at.almanac.calendar(days.calendar), _test(days.days, at)

    @cache
    def nth(year: int, month: int) -> int | None:
        found = list(filter(is_inner, calendar.month_days(year, month)))
        return found[days.n - (days.n > 0)] if abs(days.n) <= len(found) else None

    return lambda jdn: is_inner(jdn) and calendar.covers(jdn) and nth(*calendar.from_jdn(jdn)[:2]) == jdn


def _step_test(days: EveryNth, at: Standpoint) -> Callable[[int], bool]:
    start = when.resolve(days.start, at).jdn if days.start else at.today
    calendar, is_inner = at.almanac.calendar(days.calendar), _test(days.days, at)

    def steps_to(jdn: int) -> int:
        if days.unit is not Unit.MONTH:
            return (jdn - start) // (7 if days.unit is Unit.WEEK else 1)
        (first_year, first_month, _), (year, month, _) = calendar.from_jdn(start), calendar.from_jdn(jdn)
        return sum(len(calendar.months(each)) for each in range(first_year, year)) + month - first_month

    return lambda jdn: jdn >= start and is_inner(jdn) and steps_to(jdn) % days.n == 0


def _has_date(jdn: int, wanted: InCalendar, calendar: Calendar) -> bool:
    year, month, day = calendar.from_jdn(jdn)
    stands_in = wanted.or_last and month == max(calendar.months(year)) < (wanted.month or 0)
    if wanted.month not in (None, month) and not stands_in:
        return False
    if wanted.day == LAST or (wanted.or_last and (wanted.day or 0) > day):
        return jdn == calendar.month_days(year, month)[-1]
    return wanted.day in (None, day)
