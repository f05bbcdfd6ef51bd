"""Questions that have a page or a subject of their own: the sky, chronology, workings, pictures and files."""

from dataclasses import dataclass
from enum import StrEnum

from bot.meaning.moments import Sign
from bot.meaning.node import Intent, require
from bot.meaning.questions import NOTATIONS, Question
from bot.meaning.when import TODAY, When, require_calendar


@dataclass(frozen=True)
class Qibla(Question, tag="qb"):
    """`in_full` adds the other ways of stating it. `how_far` asks for the distance."""

    intent = Intent.QIBLA
    day: When = TODAY
    in_full: bool = False
    how_far: bool = False


class Phase(StrEnum):
    CRESCENT = "crescent"
    FULL = "full"
    NEW = "new"


@dataclass(frozen=True)
class Moon(Question, tag="mn"):
    """The Moon on a day, or a phase of it. A named day stands for its month."""

    intent = Intent.MOON
    when: When | None = None
    phase: Phase | None = None
    in_full: bool = False


class Fact(StrEnum):
    LEAP = "leap"
    MONTH_LENGTH = "month_length"
    YEAR_LENGTH = "year_length"
    FIRST_WEEKDAY = "first_weekday"
    WEEKDAY_DATES = "weekday_dates"
    SAME_CALENDAR = "same_calendar"
    YEARS_STARTING = "years_starting"
    EASTER = "easter"
    ORTHODOX_EASTER = "orthodox_easter"
    CYCLES = "cycles"
    ADOPTION = "adoption"


@dataclass(frozen=True)
class Chronology(Question, tag="cy"):
    """A fact about a month or a year; with no `when`, about the present one."""

    intent = Intent.CHRONOLOGY
    fact: Fact
    when: When | None = None
    weekday: int | None = None

    def __post_init__(self) -> None:
        require(self.weekday in (None, *range(7)))


class Worked(StrEnum):
    DATE = "date"
    WEEKDAY = "weekday"
    PRAYER_TIMES = "prayer_times"
    QIBLA = "qibla"
    AUTHORITY = "authority"  # why Hijri dates differ


@dataclass(frozen=True)
class Explain(Question, tag="wk"):
    """How an answer is reached by hand, by the `method` named or else the one that fits best."""

    intent = Intent.EXPLAIN
    subject: Worked = Worked.DATE
    when: When = TODAY
    target: str | None = None
    method: str | None = None
    sign: Sign | None = None

    def __post_init__(self) -> None:
        require_calendar(None if self.target in NOTATIONS else self.target)


@dataclass(frozen=True)
class MonthPage(Question):
    """The month of `when`, beside a `second` calendar."""

    when: When | None = None
    second: str | None = None

    def __post_init__(self) -> None:
        require_calendar(self.second)


@dataclass(frozen=True)
class MonthCalendar(MonthPage, tag="cl"):
    intent = Intent.MONTH_CALENDAR


@dataclass(frozen=True)
class Timetable(MonthPage, tag="tt"):
    """`fasting` adds sehri and iftar to any month."""

    intent = Intent.TIMETABLE
    fasting: bool = False
    pdf: bool = False


class Events(StrEnum):
    PRAYERS = "prayers"
    OCCASIONS = "occasions"


@dataclass(frozen=True)
class CalendarFile(Question, tag="ic"):
    """With no `events`, the reply asks which."""

    intent = Intent.ICS
    events: Events | None = None
    when: When = TODAY
