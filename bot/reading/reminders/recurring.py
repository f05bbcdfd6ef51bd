"""From days that were named, and how often, to the days of a schedule."""

from bot.meaning.days import (
    EVERY_DAY,
    Bounded,
    Common,
    During,
    EveryNth,
    InCalendar,
    NamedDays,
    NthOfMonth,
    Starts,
    every,
)
from bot.meaning.leaning import leaning
from bot.meaning.schedules import either, moved
from bot.meaning.when import (
    TODAY,
    Between,
    Dated,
    Days,
    Lean,
    Length,
    Named,
    Night,
    Nth,
    Shifted,
    Unit,
    Weekday,
    When,
    Whole,
)
from bot.reading.grammar.named import as_occasion, is_stretch
from bot.reading.situation import Situation
from bot.resolving import resolve
from engine.days import weekday_of


class UnkeptError(Exception):
    """No schedule says exactly that."""


def is_month(when: When) -> bool:
    return isinstance(when, Dated) and when.day is None and when.month is not None


def is_weekly_range(when: When) -> bool:
    """As "Sunday to Thursday" is."""
    return isinstance(when, Between) and all(
        isinstance(end, Weekday) and not end.step for end in (when.first, when.last)
    )


def season(when: When) -> Days:
    """A month is every year's, unless its year is given."""
    if isinstance(when, Dated) and is_month(when) and when.year is None and when.within is None:
        return InCalendar(when.calendar, month=when.month)
    if isinstance(when, Whole):
        return Bounded(EVERY_DAY, when, when)
    return NamedDays(when.key) if isinstance(when, Named) and when.within is None else During(when)


def each_time(when: When) -> Days | None:
    """All the days that go by that name. None for one such as "tomorrow"."""
    match when:
        case Weekday(weekday, 0, origin) if origin == TODAY:
            return every(weekday)
        case Between(Weekday(first, 0), Weekday(last, 0)):
            return every(*((first + step) % 7 for step in range((last - first) % 7 + 1)))
        case Between(Dated(calendar, None, month, int(first)), Dated(_, None, last_month, int(last))):
            is_one_month = month in (None, last_month) and 0 < first < last <= 31
            return (
                either(*(InCalendar(calendar, day, last_month) for day in range(first, last + 1)))
                if is_one_month
                else None
            )
        case Dated(calendar, _, month, day) if (month or day) and day != 0 and (day or 0) <= 31:
            return InCalendar(calendar, day, month)
        case Named(key):
            return NamedDays(key)
        case Night(Named(key)):
            return moved(NamedDays(key), -1)
        case Night(of) if days := each_time(of):
            return moved(days, -1)
        case Shifted(origin, by) if (
            by == Length(by.days) and abs(by.days) < 366 and (days := each_time(as_occasion(origin)))
        ):
            return moved(Starts(days) if is_stretch(origin) else days, by.days)
        case Nth(n, days, Dated(calendar, _, int(month), None)):
            return Common(NthOfMonth(n, days, calendar), InCalendar(calendar, month=month))
        case Nth(n, days, Whole(Unit.MONTH, _, calendar)):
            return NthOfMonth(n, days, calendar)
    return None


def periodic(period: Length, days: Days | None, start: When | None, calendar: str, situation: Situation) -> Days:
    """`days` are those that were named beside the period. With none, they are like the first."""
    if sum(map(bool, period.amounts)) != 1 or period.years > 1 or max(period.amounts) > 366 or min(period.amounts) < 0:
        raise UnkeptError
    first = resolve(leaning(start, Lean.AHEAD), situation.standpoint).jdn if start else situation.today
    _, month, day = situation.almanac.calendar(calendar).from_jdn(first)
    counted_from = None if days or start else TODAY
    if period.years:
        return days or InCalendar(calendar, day, month)
    if period.months:
        days = days or InCalendar(calendar, day)
        return days if period.months == 1 else EveryNth(period.months, Unit.MONTH, days, counted_from, calendar)
    if period.days and period.days % 7 == 0:
        if isinstance(days, InCalendar):
            raise UnkeptError
        days = days or every(weekday_of(first))
        return days if period.days == 7 else EveryNth(period.days // 7, Unit.WEEK, days, counted_from)
    if period.days > 1 and days:
        raise UnkeptError
    count = period.days or period.working_days
    return days or EVERY_DAY if count == 1 else EveryNth(count, Unit.DAY, days or EVERY_DAY)
