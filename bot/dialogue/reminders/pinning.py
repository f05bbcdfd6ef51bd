"""From days as they were said to days that mean the same tomorrow."""

from dataclasses import replace
from itertools import product

from bot.meaning.days import (
    EVERY_DAY,
    Bounded,
    Common,
    During,
    Either,
    EveryNth,
    Eves,
    Except,
    InCalendar,
    Moved,
    NamedDays,
    NthOfMonth,
    Starts,
    Weekdays,
    Weekend,
)
from bot.meaning.leaning import leaning
from bot.meaning.schedules import Layers, either, layers, moved, unmoved
from bot.meaning.when import HIJRI, LAST, Dated, Days, Lean, Length, Named, On, Shifted, When
from bot.resolving import NoSuchDayError, Resolved, Standpoint, resolve
from bot.resolving.days import extent
from bot.schedule.reminders import days_from
from engine.months.named_days import NAMED_DAYS, weekend

_LEAP_CYCLE_YEARS = 8
_FULL_HIJRI_MONTH = 30


def pinned(days: Days, at: Standpoint, start: int) -> Days:
    """What is counted, such as "for ten days", is counted from `start` unless it says otherwise.

    A Hijri date stays one, and so follows the moon. Raises what the resolver does.
    """
    shape = layers(_pinned(days, at, start))
    core, by = unmoved(shape.core)
    if isinstance(core, EveryNth) and core.start is None:
        counted = Layers(core.days, shape.among, first=shape.first).days
        first = next(days_from(counted, resolve(shape.first, at).jdn if shape.first else start, at), start)
        shape = replace(shape, core=moved(replace(core, start=On(first)), by), first=None)
    if shape.first and resolve(shape.first, at).jdn <= at.today:
        shape = replace(shape, first=None)
    return shape.days


def _pinned(days: Days, at: Standpoint, start: int) -> Days:
    match days:
        case During(span):
            return _span(span, at)
        case Weekend():
            return Weekdays(frozenset(weekend(at.almanac.country)))
        case InCalendar(day=int()):
            _check_exists(days, at)
            return replace(days, or_last=True)
        case NamedDays(str(key)) | Eves(str(key)) if key not in NAMED_DAYS:
            raise NoSuchDayError(Named(key), None)
        case Either(options):
            return either(*(_pinned(option, at, start) for option in options))
        case Common(one, other):
            return Common(_pinned(one, at, start), _pinned(other, at, start))
        case Except(inner, but):
            return Except(_pinned(inner, at, start), _pinned(but, at, start))
        case Moved(inner, by):
            shape = layers(_pinned(inner, at, start))
            return replace(shape, core=moved(shape.core, by)).days
        case Starts(inner) | NthOfMonth(days=inner):
            return replace(days, days=_pinned(inner, at, start))
        case EveryNth(days=inner, start=first):
            return replace(days, days=_pinned(inner, at, start), start=first and On(_ahead(first, at).jdn))
        case Bounded():
            return _bounded(days, at, start)
    return days


def _bounded(days: Bounded, at: Standpoint, start: int) -> Days:
    inner, opening = _pinned(days.days, at, start), _ahead(days.first, at) if days.first else None
    first = _fixed(opening, opening.jdn, at) if opening else None
    if days.last:
        closing = _ahead(days.last, at)
        if opening and closing.days[-1] < opening.jdn:
            closing = _ahead(days.last, replace(at, today=opening.jdn))
        return Bounded(inner, first, _fixed(closing, closing.days[-1], at))
    if not (days.length or days.count):
        return Bounded(inner, first)
    begun = opening.jdn if opening else start
    last = extent(replace(days, days=pinned(inner, at, begun), first=On(begun)), at)[1]
    return Bounded(inner, first, On(last) if last else None)


def _span(span: When, at: Standpoint) -> Days:
    match span:
        case Shifted(Named() as named, by) if by == Length(by.days) and 0 < abs(by.days) < 366:
            days = _span(named, at)
            if isinstance(days, NamedDays) and by.days < 0:
                return moved(Starts(days), by.days)
            if len(_ahead(named, at).days) == 1:
                return moved(days, by.days)
        case Named(key, within) if dating := at.almanac.named_days.get(key) if key in NAMED_DAYS else None:
            if dating.is_set:
                return Common(NamedDays(key), _span(within, at)) if within else NamedDays(key)
            found = _ahead(span, at)
            calendar = at.almanac.named_days.calendar(dating)
            year = calendar.from_jdn(found.jdn + found.is_night).year
            if key != "month_of_ramadan":
                return During(Named(key, Dated(calendar.key, year)))
            return During(Dated(HIJRI, year, found.month))
    found = _ahead(span, at)
    if found.month and found.day is None:
        return During(Dated(found.calendar, found.year, found.month))
    first, last = (_fixed(found, jdn, at) for jdn in (found.jdn, found.days[-1]))
    return During(first) if first == last else Bounded(EVERY_DAY, first, last)


def _ahead(when: When, at: Standpoint) -> Resolved:
    return resolve(leaning(when, Lean.AHEAD), at)


def _fixed(found: Resolved, jdn: int, at: Standpoint) -> When:
    """One of the days that were found."""
    if found.calendar != HIJRI:
        return On(jdn)
    year, month, day = at.almanac.hijri.from_jdn(jdn - found.thirtieth)
    ends_month = found.thirtieth or day == _FULL_HIJRI_MONTH or (found.day is None and jdn == found.days[-1])
    return Dated(HIJRI, year, month, LAST if ends_month else day)


def _check_exists(days: InCalendar, at: Standpoint) -> None:
    """Raises `NoSuchDateError` for a day that no year has, such as 31 Ramadan."""
    calendar, day = at.almanac.calendar(days.calendar), days.day or 0
    year, month, _ = calendar.from_jdn(at.today)
    if calendar.key == HIJRI:
        exists = day <= _FULL_HIJRI_MONTH and (days.month or month) in calendar.months(year)
    else:
        exists = any(
            days.month in (None, each)
            and each in calendar.months(year + ahead)
            and day <= len(calendar.month_days(year + ahead, each))
            for ahead, each in product(range(_LEAP_CYCLE_YEARS), range(1, 14))
        )
    if not exists:
        calendar.to_jdn(year, days.month or month, day)
