"""What the resolver is given, and what it gives back."""

from dataclasses import dataclass
from datetime import datetime

from bot.meaning.when import When
from bot.model.almanac import Almanac
from engine.calendars import JULIAN, Calendar, OutOfRangeError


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
    """

    calendar: str
    year: int
    month: int | None
    day: int | None
    days: range
    thirtieth: bool = False
    is_night: bool = False

    @property
    def jdn(self) -> int:
        """The day, or the first of the span."""
        return self.days[0]

    @classmethod
    def of(cls, calendar: Calendar, first: int, last: int | None = None, *, is_night: bool = False) -> "Resolved":
        if not JULIAN.covers(first):
            raise OutOfRangeError(JULIAN)
        days = range(first, (first if last is None else last) + 1)
        return cls(calendar.key, *calendar.from_jdn(first), days, is_night=is_night)


class NoSuchDayError(ValueError):
    """The span `within` has no such day: a fifth Friday, or a named day that skips a year."""

    def __init__(self, wanted: When, within: Resolved | None) -> None:
        super().__init__("no such day")
        self.wanted, self.within = wanted, within
