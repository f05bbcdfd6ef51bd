"""Days that come round: what can be counted in a span, and what a reminder can fall on."""

from dataclasses import dataclass

from bot.meaning.node import require
from bot.meaning.when import LAST, Days, When, require_calendar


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
    """That day of every month; with a `month`, of every year; and with only a `month`, all its days."""

    calendar: str
    day: int | None = None
    month: int | None = None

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
