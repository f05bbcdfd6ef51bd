"""Which day or days a `When` is."""

import math
from dataclasses import replace
from itertools import islice

from bot.meaning.days import WorkingDays
from bot.meaning.leaning import floats, leaning
from bot.meaning.when import (
    HIJRI,
    Anniversary,
    Between,
    Dated,
    Days,
    JulianDay,
    Lean,
    Length,
    Named,
    Night,
    Nth,
    On,
    Shifted,
    TermEnd,
    Today,
    Unit,
    Weekday,
    When,
    Whole,
)
from bot.resolving import days as sets
from bot.resolving import named
from bot.resolving.counting import TERMS, same_day, shift_months, years_to_next
from bot.resolving.dated import COMING_SOON_DAYS, dated
from bot.resolving.standpoint import NoSuchDayError, Resolved, Standpoint
from engine.calendars import GREGORIAN, OutOfRangeError

_SEARCHED_DAYS = 3 * 366


def resolve(when: When, at: Standpoint) -> Resolved:
    match when:
        case Today():
            return Resolved.of(GREGORIAN, at.today)
        case On(jdn):
            return Resolved.of(GREGORIAN, jdn)
        case JulianDay(number):
            return Resolved.of(GREGORIAN, math.floor(number + 0.5))
        case Dated() | Named():
            return _recurring(when, at)
        case Weekday(weekday, step, origin):
            return Resolved.of(GREGORIAN, _weekday(weekday, step, resolve(origin, at).days))
        case Whole():
            return _whole(when, at)
        case Shifted(origin, by):
            return _shifted(resolve(origin, at), by, at)
        case Nth():
            return _nth(when, at)
        case Between(first, last):
            start, end = sorted(ends(first, last, at), key=lambda side: side.jdn)
            return Resolved.of(at.almanac.calendar(start.calendar), start.jdn, end.days[-1])
        case Night(of):
            day = resolve(of, at)
            calendar = at.almanac.calendar(day.calendar)
            return day if day.is_night else Resolved.of(calendar, day.jdn - 1, day.days[-1] - 1, is_night=True)
        case Anniversary(origin, key, years):
            start = resolve(leaning(origin, Lean.PAST), at)
            calendar = at.almanac.calendar(key or start.calendar)
            years = years_to_next(calendar, start.jdn, at.today) if years is None else years
            return Resolved.of(calendar, same_day(calendar, start.jdn, years=years))
        case TermEnd(term, origin):
            counting = TERMS[term]
            if counting.recurs:
                return resolve(Anniversary(origin, counting.length.calendar), at)
            return _shifted(resolve(origin, at), counting.length, at)
    raise NoSuchDayError(when, None)


def ends(first: When, last: When, at: Standpoint) -> tuple[Resolved, Resolved]:
    """An end that floats is found from the other, so that the first comes before the last."""
    if floats(first) and not floats(last):
        end = resolve(last, at)
        return resolve(leaning(first, Lean.PAST), replace(at, today=end.jdn)), end
    start = resolve(first, at)
    if floats(last):
        return start, resolve(leaning(last, Lean.AHEAD), replace(at, today=start.jdn))
    return start, resolve(last, at)


def _recurring(when: Dated | Named, at: Standpoint) -> Resolved:
    """Late in the year, "this year's Ramadan" is the coming one, unless the message is about the past."""

    def find(one: Dated | Named) -> Resolved:
        within = resolve(one.within, at) if one.within else None
        return dated(one, within, at) if isinstance(one, Dated) else named.occurrence(one, within, at)

    found = find(when)
    is_this_year = isinstance(when.within, Whole) and (when.within.unit, when.within.step) == (Unit.YEAR, 0)
    if not is_this_year or when.lean is Lean.PAST or found.days[-1] >= at.today:
        return found
    coming = find(replace(when, within=None, lean=Lean.AHEAD))
    if coming.calendar == HIJRI and coming.year == at.almanac.hijri.from_jdn(at.today).year:
        return coming
    is_soon = coming.jdn - at.today <= min(COMING_SOON_DAYS, at.today - found.jdn)
    return coming if is_soon and (isinstance(when, Named) or when.calendar == HIJRI) else found


def _weekday(weekday: int, step: int, origin: range) -> int:
    if step < 0:
        return origin.start - 1 - (origin.start - 1 - weekday) % 7 + 7 * (step + 1)
    start = origin.stop if step else origin.start
    return start + (weekday - start) % 7 + 7 * max(step - 1, 0)


def _whole(when: Whole, at: Standpoint) -> Resolved:
    calendar = at.almanac.calendar(when.calendar)
    if when.unit is Unit.WEEK:
        first = at.today - (at.today - when.starts) % 7 + 7 * when.step
        return Resolved.of(calendar, first, first + 6)
    year, month, _ = calendar.from_jdn(at.today)
    if when.unit is Unit.YEAR:
        return Resolved(calendar.key, year + when.step, None, None, calendar.year_days(year + when.step))
    year, month = shift_months(calendar, year, month, months=when.step)
    return Resolved(calendar.key, year, month, None, calendar.month_days(year, month))


def _shifted(origin: Resolved, by: Length, at: Standpoint) -> Resolved:
    """Forward from a span's last day, and back from its first."""
    calendar = at.almanac.calendar(by.calendar or origin.calendar)
    jdn = origin.days[-1] if sum(by.amounts) > 0 and origin.month else origin.jdn
    if by.years or by.months:
        jdn = same_day(calendar, jdn, years=by.years, months=by.months)
    if by.working_days:
        jdn = _nth_from(jdn + (1 if by.working_days > 0 else -1), by.working_days, WorkingDays(), at)
    if by.minutes:
        local = at.now.astimezone(at.almanac.zone)
        jdn += (local.hour * 60 + local.minute + by.minutes) // (24 * 60)
    if not GREGORIAN.covers(jdn + by.days):
        raise OutOfRangeError(GREGORIAN)
    return Resolved.of(calendar if calendar.covers(jdn + by.days) else GREGORIAN, jdn + by.days)


def _nth(when: Nth, at: Standpoint) -> Resolved:
    if when.within is None:
        return Resolved.of(GREGORIAN, _nth_from(at.today - (when.n < 0), when.n, when.days, at))
    span = resolve(when.within, at)
    found = list(sets.days_among(when.days, span.days, at))
    if abs(when.n) > len(found):
        raise NoSuchDayError(when, span)
    return Resolved.of(at.almanac.calendar(span.calendar), found[when.n - (when.n > 0)], is_night=span.is_night)


def _nth_from(jdn: int, n: int, days: Days, at: Standpoint) -> int:
    """That day itself counts. A negative `n` looks back."""
    searched = range(jdn, jdn + _SEARCHED_DAYS) if n > 0 else range(jdn, jdn - _SEARCHED_DAYS, -1)
    for found in islice(sets.days_among(days, searched, at), min(abs(n) - 1, _SEARCHED_DAYS), None):
        return found
    raise NoSuchDayError(Nth(n, days), None)
