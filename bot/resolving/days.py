"""Which days are among a set of `Days`."""

from collections.abc import Callable, Iterator

from bot.meaning.days import Common, During, EveryDay, Holidays, InCalendar, NamedDays, Weekdays, Weekend, WorkingDays
from bot.meaning.when import LAST, Days
from bot.resolving import named, when
from bot.resolving.standpoint import Standpoint
from engine.calendars import Calendar
from engine.days import weekday_of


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
    raise TypeError(days)


def _has_date(jdn: int, wanted: InCalendar, calendar: Calendar) -> bool:
    year, month, day = calendar.from_jdn(jdn)
    if wanted.month not in (None, month):
        return False
    return jdn == calendar.month_days(year, month)[-1] if wanted.day == LAST else wanted.day in (None, day)
