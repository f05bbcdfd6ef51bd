"""A date where it stands in a sentence."""

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any

from bot.model import When

RAMADAN = When("hijri", month=9)


class Weight(IntEnum):
    """How many stray words a date outweighs, as a sign that the message is a request."""

    NONE = 0
    FAINT = 1
    FAIR = 2
    STRONG = 5
    FULL = 9
    CERTAIN = 100


@dataclass
class Written:
    """`readings` are the dates that words `first` to `last` could mean. A numeric date's have no calendar at first."""

    first: int
    last: int
    readings: list[When]
    weight: Weight = Weight.NONE
    short_year: bool = False
    year_first: bool = False
    is_relative: bool = False
    year_is_said: bool = False  # as "this year" or "next year"
    western_year: int | None = None  # of "Ramadan 2030", whose reading has the Hijri year

    @property
    def when(self) -> When:
        return self.readings[0]

    def amend(self, **changes: Any) -> None:
        self.readings = [replace(when, **changes) for when in self.readings]


def is_month(when: When | None) -> bool:
    if when is None or when.day is not None or when.nth is not None or when.days:
        return False
    return when.month is not None or when.span == "month"


def is_year(when: When | None) -> bool:
    return when is not None and when.month is None and (when.year is not None or when.span == "year")


def is_ramadan(when: When | None) -> bool:
    """The whole month, which is an occasion as well."""
    return when is not None and is_month(when) and (when.calendar, when.month) == (RAMADAN.calendar, RAMADAN.month)
