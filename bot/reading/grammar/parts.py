"""The kinds of phrase that the rules make, and the values of those that are not yet nodes of the tree."""

from dataclasses import dataclass

from bot.meaning.moments import Moment
from bot.meaning.when import Assumed, Days, Length, When
from bot.reading.chart import Part


@dataclass(frozen=True)
class Written:
    """A date as it stands, before its calendar and its century are settled. `marks` are the eras beside it."""

    calendar: str | None = None
    year: int | None = None
    month: int | None = None
    day: int | None = None
    is_short_year: bool = False
    is_year_first: bool = False
    marks: tuple[str, ...] = ()
    assumed: frozenset[Assumed] = frozenset()
    rivals: tuple[str, ...] = ()  # the other calendars that have a month of that name


@dataclass(frozen=True)
class Spoken:
    """A time of day as it was said, not yet checked. It `is_exact` if it leaves no doubt of the half of the day."""

    hour: int
    minute: int = 0
    is_exact: bool = False
    is_marked: bool = True  # by a colon, "at" or "o'clock"; otherwise it is only a number that could be a time


WHEN = Part[When]("WHEN")
DAYS = Part[Days]("DAYS")
LENGTH = Part[Length]("LENGTH")
MOMENT = Part[Moment]("MOMENT")
CLOCK = Part[Spoken]("CLOCK")
BARE_DAY = Part[When]("BARE_DAY")  # a number that is a day of the month only if a day is being asked about

THAT_DAY = Part[bool]("THAT_DAY")  # it points at a day that the message itself names

WRITTEN = Part[Written]("WRITTEN")
MONTH = Part[Written]("MONTH")
YEAR = Part[Written]("YEAR")
DAY = Part[int]("DAY")
RANK = Part[int]("RANK")
STEP = Part[int]("STEP")
HOUR = Part[Spoken]("HOUR")
