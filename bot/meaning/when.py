"""A day, or a span of days, as somebody named it. `bot.resolving` works out which.

A `calendar` is "hijri", for the chat's own Hijri calendar, or a key of `engine.calendars.CALENDARS`.
"""

from dataclasses import dataclass
from enum import IntEnum, StrEnum

from bot.meaning.node import Node, require
from engine.calendars import CALENDARS

HIJRI = "hijri"
LAST = -1


def require_calendar(*keys: str | None) -> None:
    require(all(key in (None, HIJRI) or key in CALENDARS for key in keys))


class Unit(StrEnum):
    MINUTE = "minute"
    HOUR = "hour"
    DAY = "day"
    WORKING_DAY = "working_day"
    WEEK = "week"
    MONTH = "month"
    YEAR = "year"


class Lean(IntEnum):
    """Which one is meant, of something that comes round: the latest, the likeliest, or the next. Today counts."""

    PAST = -1
    NEAR = 0
    AHEAD = 1


class Assumed(StrEnum):
    """What the reader had to supply. The reply says so."""

    CALENDAR = "calendar"  # nothing in the text names the calendar of a numeric date
    CENTURY = "century"  # the year was short
    DAY_FIRST = "day_first"
    MONTH_FIRST = "month_first"
    JULIAN = "julian"  # an unmarked Western date before the Gregorian reform
    SPELLING = "spelling"  # a near spelling was accepted


@dataclass(frozen=True)
class Length(Node, tag="l"):
    """Negative amounts go back. Years and months are those of `calendar`, or else of the date that they start from."""

    days: int = 0
    months: int = 0
    years: int = 0
    minutes: int = 0
    working_days: int = 0
    calendar: str | None = None

    def __post_init__(self) -> None:
        require_calendar(self.calendar)

    @property
    def amounts(self) -> tuple[int, int, int, int, int]:
        return self.days, self.months, self.years, self.minutes, self.working_days

    def __add__(self, other: "Length") -> "Length":
        days, months, years, minutes, working = map(sum, zip(self.amounts, other.amounts, strict=True))
        return Length(days, months, years, minutes, working, self.calendar or other.calendar)

    def __mul__(self, times: int) -> "Length":
        days, months, years, minutes, working = (amount * times for amount in self.amounts)
        return Length(days, months, years, minutes, working, self.calendar)


class When(Node):
    """One day, or a run of them."""


class Days(Node):
    """Days that come round, with no first or last unless they say so. `bot.meaning.days` has the kinds."""


@dataclass(frozen=True)
class Today(When, tag="t"):
    """The day on which the message was written."""


TODAY = Today()


@dataclass(frozen=True)
class That(When, tag="it"):
    """The day of the last answer: a hole, which the reader fills."""


@dataclass(frozen=True)
class On(When, tag="j"):
    """That very day, for a button or a reminder that must mean the same tomorrow."""

    jdn: int


@dataclass(frozen=True)
class JulianDay(When, tag="jd"):
    """As typed, perhaps with a fraction."""

    number: float


@dataclass(frozen=True)
class Dated(When, tag="d"):
    """A written date. Without `day` it is a month, and without `month` too a year. `day` may be `LAST`.

    A missing year, or a missing month before a `day`, is the one `within` a span, or else is chosen by `lean`.
    `weekday` (0 is Monday) is what the writer claims: it is checked, and helps to choose a missing month.
    `new_style` marks a date as Gregorian even where the Julian calendar was still kept.
    """

    calendar: str
    year: int | None = None
    month: int | None = None
    day: int | None = None
    weekday: int | None = None
    lean: Lean = Lean.NEAR
    within: When | None = None
    new_style: bool = False
    assumed: frozenset[Assumed] = frozenset()

    def __post_init__(self) -> None:
        require_calendar(self.calendar)
        require(self.weekday in (None, *range(7)))


@dataclass(frozen=True)
class Named(When, tag="n"):
    """A named day, night or stretch: the one `within` a span, or else as it leans. `skip` counts on from that one."""

    key: str
    within: When | None = None
    lean: Lean = Lean.AHEAD
    skip: int = 0


@dataclass(frozen=True)
class Weekday(When, tag="w"):
    """The first on or after `origin`; or with a `step`, that many after it, or before it if negative."""

    weekday: int
    step: int = 0
    origin: When = TODAY

    def __post_init__(self) -> None:
        require(self.weekday in range(7))


@dataclass(frozen=True)
class Whole(When, tag="p"):
    """The present week, month or year, or the one `step` away. A week begins on the weekday `starts`."""

    unit: Unit
    step: int = 0
    calendar: str = "gregorian"
    starts: int = 0

    def __post_init__(self) -> None:
        require_calendar(self.calendar)
        require(self.unit in (Unit.WEEK, Unit.MONTH, Unit.YEAR) and self.starts in range(7))


@dataclass(frozen=True)
class Shifted(When, tag="+"):
    """Counted from the first day of `origin`."""

    origin: When
    by: Length


@dataclass(frozen=True)
class Nth(When, tag="#"):
    """Of those `days` within a span, or from today on if there is none. A negative `n` counts from the end."""

    n: int
    days: Days
    within: When | None = None

    def __post_init__(self) -> None:
        require(self.n != 0)


@dataclass(frozen=True)
class Between(When, tag="-"):
    """Both ends count. An end without a year is the first such after `first`."""

    first: When
    last: When


@dataclass(frozen=True)
class Night(When, tag="e"):
    """The night that belongs to a day, and so begins on the evening before it. It resolves to that evening."""

    of: When


@dataclass(frozen=True)
class Anniversary(When, tag="a"):
    """The next one, or the one after `years`. Without a `calendar`, that in which `origin` was written."""

    origin: When
    calendar: str | None = None
    years: int | None = None

    def __post_init__(self) -> None:
        require_calendar(self.calendar)


class Term(StrEnum):
    """A customary length. `bot.resolving.terms` says how each is counted."""

    THIRD = "third"
    SEVENTH = "seventh"
    AQIQAH = "aqiqah"
    TENTH = "tenth"
    FORTIETH = "fortieth"
    IDDAH = "iddah"
    HAWL = "hawl"
    KHUMS = "khums"


@dataclass(frozen=True)
class TermEnd(When, tag="c"):
    term: Term
    origin: When


def days_from_today(days: int) -> When:
    return Shifted(TODAY, Length(days)) if days else TODAY
