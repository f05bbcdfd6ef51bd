"""Days that come round: what can be counted in a span, and what a reminder can fall on."""

from dataclasses import dataclass

from bot.meaning.node import require
from bot.meaning.when import LAST, Days, Length, Unit, When, require_calendar

_YEAR_DAYS = 366


@dataclass(frozen=True)
class EveryDay(Days, tag="*"):
    pass


EVERY_DAY = EveryDay()


@dataclass(frozen=True)
class Weekdays(Days, tag="W"):
    """0 is Monday."""

    weekdays: frozenset[int]

    def __post_init__(self) -> None:
        require(bool(self.weekdays) and self.weekdays <= set(range(7)))


def every(*weekdays: int) -> Weekdays:
    return Weekdays(frozenset(weekdays))


@dataclass(frozen=True)
class WorkingDays(Days, tag="K"):
    """Neither the country's weekend nor one of its public holidays."""


@dataclass(frozen=True)
class Weekend(Days, tag="E"):
    """The country's."""


@dataclass(frozen=True)
class Holidays(Days, tag="H"):
    """The country's public holidays."""


@dataclass(frozen=True)
class NamedDays(Days, tag="N"):
    """Every day of every occurrence. A night counts as the day on whose evening it begins."""

    key: str


@dataclass(frozen=True)
class InCalendar(Days, tag="D"):
    """That day of every month; with a `month`, of every year; and with only a `month`, all its days.

    With `or_last`, a month that lacks the day has its last one instead, and so has a year that lacks the month.
    """

    calendar: str
    day: int | None = None
    month: int | None = None
    or_last: bool = False

    def __post_init__(self) -> None:
        require_calendar(self.calendar)
        require(self.day in (None, LAST, *range(1, 32)) and self.month in (None, *range(1, 14)))


FASTS = InCalendar("hijri", month=9)


@dataclass(frozen=True)
class Common(Days, tag="&"):
    """Those of `days` that are also `among` the others."""

    days: Days
    among: Days


@dataclass(frozen=True)
class During(Days, tag="I"):
    """The days of one span."""

    span: When


@dataclass(frozen=True)
class Either(Days, tag="U"):
    """The days of any of them."""

    options: tuple[Days, ...]

    def __post_init__(self) -> None:
        require(len(self.options) > 1)


@dataclass(frozen=True)
class Except(Days, tag="X"):
    days: Days
    but: Days


@dataclass(frozen=True)
class Moved(Days, tag="M"):
    """Each of the `days`, `by` so many days later. The eve is -1."""

    days: Days
    by: int

    def __post_init__(self) -> None:
        require(0 < abs(self.by) <= _YEAR_DAYS)


@dataclass(frozen=True)
class Starts(Days, tag="S"):
    """The first of each unbroken run of the `days`."""

    days: Days


@dataclass(frozen=True)
class Eves(Days, tag="V"):
    """The last day before a named day begins, which for a night is that of its evening. No `key`: each major one."""

    key: str | None = None


@dataclass(frozen=True)
class NthOfMonth(Days, tag="O"):
    """The `n`th of the `days` in each month that has one. A negative `n` counts from the end."""

    n: int
    days: Days
    calendar: str = "gregorian"

    def __post_init__(self) -> None:
        require_calendar(self.calendar)
        require(0 < abs(self.n) <= 31)


@dataclass(frozen=True)
class EveryNth(Days, tag="Y"):
    """Those of the `days` that fall in every `n`th day, week or month, counted from `start` or else from today."""

    n: int
    unit: Unit = Unit.DAY
    days: Days = EVERY_DAY
    start: When | None = None
    calendar: str = "gregorian"

    def __post_init__(self) -> None:
        require_calendar(self.calendar)
        require(1 < self.n <= _YEAR_DAYS and self.unit in (Unit.DAY, Unit.WEEK, Unit.MONTH))


@dataclass(frozen=True)
class Bounded(Days, tag="B"):
    """Those of the `days` from `first` on, and through `last`, for a `length`, or until `count` of them have come."""

    days: Days
    first: When | None = None
    last: When | None = None
    length: Length | None = None
    count: int | None = None

    def __post_init__(self) -> None:
        require(self.count is None or 0 < self.count <= _YEAR_DAYS)
