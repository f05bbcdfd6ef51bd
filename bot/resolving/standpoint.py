"""What the resolver is given, and what it gives back."""

from dataclasses import dataclass, replace
from datetime import datetime

from bot.meaning.when import When
from bot.model.almanac import Almanac
from engine.calendars import JULIAN, Calendar, OutOfRangeError
from engine.months import HijriCalendar
from engine.months.named_days import HijriMonth

Months = tuple[HijriMonth, ...]


@dataclass(frozen=True)
class Standpoint:
    """`today` is the day on which the words were written; `now` may be later."""

    almanac: Almanac
    today: int
    now: datetime


@dataclass(frozen=True)
class Resolved:
    """The date is that of the first of `days`, in `calendar`. `day` is None for a whole month, and `month` for a year.

    With `is_night`, `days` are the evenings. `thirtieth` marks day 30 of a Hijri month that is only reckoned to have
    29: `days` then holds the day after the 29th.

    The first day moves with the start of the Hijri months `rests_on`, and the last of several with `end_rests_on`.
    """

    calendar: str
    year: int
    month: int | None
    day: int | None
    days: range
    thirtieth: bool = False
    is_night: bool = False
    rests_on: Months = ()
    end_rests_on: Months = ()

    @property
    def jdn(self) -> int:
        """The day, or the first of the span."""
        return self.days[0]

    @property
    def months(self) -> Months:
        """All that it rests on."""
        return tuple(dict.fromkeys((*self.rests_on, *self.end_rests_on)))

    @property
    def last_rests_on(self) -> Months:
        return self.end_rests_on if len(self.days) > 1 else self.rests_on

    def resting_on(self, first: Months, last: Months | None = None) -> "Resolved":
        """With no `last`, the last day moves with the first."""
        return replace(self, rests_on=first, end_rests_on=(first if last is None else last) * (len(self.days) > 1))

    @classmethod
    def of(cls, calendar: Calendar, first: int, last: int | None = None, *, is_night: bool = False) -> "Resolved":
        if not JULIAN.covers(first):
            raise OutOfRangeError(JULIAN)
        days = range(first, (first if last is None else last) + 1)
        return cls(calendar.key, *calendar.from_jdn(first), days, is_night=is_night)


def month_starts(calendar: Calendar, year: int, month: int, step: int = 0) -> Months:
    """That month, or the one `step` on, if the calendar hangs on the Moon."""
    if not isinstance(calendar, HijriCalendar) or (step and (year, month) == (calendar.last_year, 12)):
        return ()
    return (HijriMonth(calendar, *calendar.add_months(year, month, step)),)


def whole_month(calendar: Calendar, year: int, month: int) -> Resolved:
    found = Resolved(calendar.key, year, month, None, calendar.month_days(year, month))
    return found.resting_on(month_starts(calendar, year, month), month_starts(calendar, year, month, 1))


def whole_year(calendar: Calendar, year: int) -> Resolved:
    found = Resolved(calendar.key, year, None, None, calendar.year_days(year))
    return found.resting_on(month_starts(calendar, year, 1), month_starts(calendar, year, 12, 1))


def by_its_date(calendar: Calendar, jdn: int) -> Resolved:
    """A day that was found by its date in that calendar."""
    return Resolved.of(calendar, jdn).resting_on(month_starts(calendar, *calendar.from_jdn(jdn)[:2]))


class NoSuchDayError(ValueError):
    """The span `within` has no such day: a fifth Friday, or a named day that skips a year."""

    def __init__(self, wanted: When, within: Resolved | None) -> None:
        super().__init__("no such day")
        self.wanted, self.within = wanted, within
