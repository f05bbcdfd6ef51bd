"""A written date, with whatever it leaves out supplied."""

from collections.abc import Iterator
from contextlib import suppress

from bot.meaning.when import HIJRI, LAST, Dated, Lean
from bot.resolving.standpoint import NoSuchDayError, Resolved, Standpoint, month_starts, whole_month, whole_year
from engine.calendars import Calendar, NoSuchDateError
from engine.days import weekday_of
from engine.months import Basis

# A date without a year is in the present one, unless next year's is this close.
COMING_SOON_DAYS = 120
# A bare "the 3rd" is next month's, unless this month's is no longer ago than this.
_JUST_PAST_DAYS = 10
_MONTHS_TO_ANY_WEEKDAY = 15


def dated(when: Dated, within: Resolved | None, at: Standpoint) -> Resolved:
    calendar = at.almanac.calendar(when.calendar)
    if when.month is None and when.day is None:
        year = calendar.from_jdn(at.today).year if when.year is None else when.year
        return whole_year(calendar, year)
    if when.month is None:
        return _in_month(when, *_likely_month(when, calendar, within, at.today), at)
    if when.year is not None:
        return _in_month(when, when.year, when.month, at)
    year = _year_within(when, calendar, within) if within else _likely_year(when, calendar, at.today)
    return _in_month(when, year, when.month, at)


def _in_month(when: Dated, year: int, month: int, at: Standpoint) -> Resolved:
    calendar = at.almanac.calendar(when.calendar)
    days = calendar.month_days(year, month)
    day = len(days) if when.day == LAST else when.day
    if day is None:
        return whole_month(calendar, year, month)
    rests_on = month_starts(calendar, year, month, step=when.day == LAST)
    if calendar.key == HIJRI and (day, len(days)) == (30, 29) and _may_be_full(year, month, when, at):
        return Resolved(HIJRI, year, month, day, range(days.stop, days.stop + 1), thirtieth=True, rests_on=rests_on)
    jdn = calendar.to_jdn(year, month, day)
    return Resolved(calendar.key, year, month, day, range(jdn, jdn + 1), rests_on=rests_on)


def _roughly(when: Dated, calendar: Calendar, year: int) -> range:
    """Its days in that year, even if the month is too short for it. Empty if the year lacks the month."""
    if when.month is None or when.month not in calendar.months(year):
        return range(0)
    days = calendar.month_days(year, when.month)
    if when.day is None:
        return days
    jdn = days[-1] if when.day == LAST else days.start + when.day - 1
    return range(jdn, jdn + 1)


def _year_within(when: Dated, calendar: Calendar, within: Resolved) -> int:
    first, last = (calendar.from_jdn(jdn).year for jdn in (within.days[0], within.days[-1]))
    if within.calendar == calendar.key:
        return first
    for year in range(first, last + 1):
        if (days := _roughly(when, calendar, year)) and days.start in within.days:
            return year
    raise NoSuchDayError(when, within)


def _likely_year(when: Dated, calendar: Calendar, today: int) -> int:
    year = calendar.from_jdn(today).year
    if not (days := _roughly(when, calendar, year)):
        return year
    if when.lean is Lean.PAST:
        return year - (days.start > today)
    if days[-1] >= today:
        return year
    if when.lean is Lean.AHEAD:
        return year + 1
    if when.weekday is not None and when.day and (following := _roughly(when, calendar, year + 1)):
        fitting = [step for step, its in enumerate((days, following)) if weekday_of(its.start) == when.weekday]
        if fitting:
            return year + fitting[0]
    coming = _roughly(Dated(calendar.key, month=when.month), calendar, year + 1)
    return year + (bool(coming) and coming.start - today <= COMING_SOON_DAYS)


def _likely_month(when: Dated, calendar: Calendar, within: Resolved | None, today: int) -> tuple[int, int]:
    start = calendar.from_jdn(within.jdn if within else today)[:2]
    if within and within.month:
        return start
    earliest = within.jdn if within else today - (_JUST_PAST_DAYS if when.lean is Lean.NEAR else 0)
    for month, jdn in _each_month(when, calendar, start, -1 if when.lean is Lean.PAST and not within else 1):
        is_in_time = jdn <= today if when.lean is Lean.PAST and not within else jdn >= earliest
        if is_in_time and when.weekday in (None, weekday_of(jdn)):
            return month
    return start


def _each_month(
    when: Dated, calendar: Calendar, start: tuple[int, int], step: int
) -> Iterator[tuple[tuple[int, int], int]]:
    """Those that have the day, and its number in each."""
    for count in range(_MONTHS_TO_ANY_WEEKDAY):
        month = calendar.add_months(*start, count * step)
        with suppress(NoSuchDateError):
            yield month, calendar.month_days(*month)[-1] if when.day == LAST else calendar.to_jdn(*month, when.day or 1)


def _may_be_full(year: int, month: int, when: Dated, at: Standpoint) -> bool:
    """Whether the month's end is only reckoned. A weekday beside the date shows that it comes from a document."""
    hijri = at.almanac.hijri
    end = hijri.basis(*hijri.add_months(year, month, 1))
    chose_tabular = hijri.authority.startswith("tabular")
    return end is Basis.PREDICTED or (end is Basis.TABULAR and (not chose_tabular or when.weekday is not None))
