"""Which day or days a `When` is."""

import math
from dataclasses import replace
from itertools import islice

from bot.meaning.days import InCalendar, NamedDays, WorkingDays
from bot.meaning.leaning import floats, leaning
from bot.meaning.trees import walk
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
from bot.resolving.standpoint import NoSuchDayError, Resolved, Standpoint, by_its_date, whole_month, whole_year
from engine.calendars import GREGORIAN, OutOfRangeError
from engine.months.named_days import NAMED_DAYS, NamedDay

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
            start = resolve(origin, at)
            found = Resolved.of(GREGORIAN, _weekday(weekday, step, start.days))
            return found.resting_on(start.last_rests_on if step > 0 else start.rests_on)
        case Whole():
            return _whole(when, at)
        case Shifted(origin, by):
            return _shifted(resolve(origin, at), by, at)
        case Nth():
            return _coming_nth(when, at)
        case Between(first, last):
            start, end = sorted(ends(first, last, at), key=lambda side: side.jdn)
            found = Resolved.of(at.almanac.calendar(start.calendar), start.jdn, end.days[-1])
            return found.resting_on(start.rests_on, end.last_rests_on)
        case Night(of):
            return _night(resolve(of, at), at)
        case Anniversary(origin, key, years):
            start = resolve(leaning(origin, Lean.PAST), at)
            calendar = at.almanac.calendar(key or start.calendar)
            years = years_to_next(calendar, start.jdn, at.today) if years is None else years
            return by_its_date(calendar, same_day(calendar, start.jdn, years=years))
        case TermEnd(term, origin):
            counting = TERMS[term]
            if counting.recurs:
                return resolve(Anniversary(origin, counting.length.calendar), at)
            return _shifted(resolve(leaning(origin, Lean.PAST), at), counting.length, at)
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
        within = resolve(named.as_stretch(one.within), at) if one.within else None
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


def _night(day: Resolved, at: Standpoint) -> Resolved:
    if day.is_night:
        return day
    evenings = Resolved.of(at.almanac.calendar(day.calendar), day.jdn - 1, day.days[-1] - 1, is_night=True)
    return evenings.resting_on(day.rests_on, day.end_rests_on)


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
        return whole_year(calendar, year + when.step)
    return whole_month(calendar, *shift_months(calendar, year, month, months=when.step))


def _shifted(origin: Resolved, by: Length, at: Standpoint) -> Resolved:
    """Forward from a span's last day, and back from its first."""
    calendar = at.almanac.calendar(by.calendar or origin.calendar)
    is_from_last = sum(by.amounts) > 0 and origin.month
    jdn, rests_on = (origin.days[-1], origin.last_rests_on) if is_from_last else (origin.jdn, origin.rests_on)
    if by.years or by.months:
        jdn = same_day(calendar, jdn, years=by.years, months=by.months)
        rests_on = by_its_date(calendar, jdn).rests_on or rests_on
    if by.working_days:
        jdn = _nth_from(jdn + (1 if by.working_days > 0 else -1), by.working_days, WorkingDays(), at)
    if by.minutes:
        local = at.now.astimezone(at.almanac.zone)
        jdn += (local.hour * 60 + local.minute + by.minutes) // (24 * 60)
    if not GREGORIAN.covers(jdn + by.days):
        raise OutOfRangeError(GREGORIAN)
    return Resolved.of(calendar if calendar.covers(jdn + by.days) else GREGORIAN, jdn + by.days).resting_on(rests_on)


def _coming_nth(when: Nth, at: Standpoint) -> Resolved:
    """Late in Ramadan, "when will its second Friday be" is about the next one."""
    found = _nth(when, at)
    if found.jdn >= at.today or not (
        isinstance(when.within, Dated) and floats(when) and when.within.lean is Lean.AHEAD
    ):
        return found
    return _nth(when, replace(at, today=resolve(when.within, at).days.stop))


def _nth(when: Nth, at: Standpoint) -> Resolved:
    if when.within is None:
        jdn = _nth_from(at.today - (when.n < 0), when.n, when.days, at)
        return by_its_date(at.almanac.hijri if hangs_on_moon(when.days, at) else GREGORIAN, jdn)
    span = resolve(named.as_stretch(when.within), at)
    searched = (span.days if when.n > 0 else span.days[::-1])[:_SEARCHED_DAYS]
    for jdn in islice(sets.days_among(when.days, searched, at), min(abs(when.n) - 1, _SEARCHED_DAYS), None):
        if hangs_on_moon(when.days, at):
            return replace(by_its_date(at.almanac.hijri, jdn), is_night=span.is_night)
        found = Resolved.of(at.almanac.calendar(span.calendar), jdn, is_night=span.is_night)
        return found.resting_on(span.rests_on if when.n > 0 else span.last_rests_on)
    raise NoSuchDayError(when, span)


def hangs_on_moon(days: Days, at: Standpoint) -> bool:
    """Whether they are chosen by their Hijri dates."""
    for node in walk(days):
        dating = at.almanac.named_days.get(node.key) if isinstance(node, NamedDays) and node.key in NAMED_DAYS else node
        if isinstance(dating, InCalendar | NamedDay) and dating.calendar == HIJRI:
            return True
    return False


def _nth_from(jdn: int, n: int, days: Days, at: Standpoint) -> int:
    """That day itself counts. A negative `n` looks back."""
    searched = range(jdn, jdn + _SEARCHED_DAYS) if n > 0 else range(jdn, jdn - _SEARCHED_DAYS, -1)
    for found in islice(sets.days_among(days, searched, at), min(abs(n) - 1, _SEARCHED_DAYS), None):
        return found
    raise NoSuchDayError(Nth(n, days), None)
