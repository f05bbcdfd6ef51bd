"""The pieces of which a schedule is said, in any order."""

from dataclasses import dataclass
from datetime import time

from bot.meaning.moments import Clock, Moment
from bot.meaning.reminders import BareHour, DayPart, Topic
from bot.meaning.when import (
    Days,
    Length,
    When,
)
from bot.reading.chart import Part
from bot.reading.grammar.parts import Spoken
from bot.reading.reminders.cues import Cue, cued
from bot.reading.words import Tag, Word


class Piece:
    pass


@dataclass(frozen=True)
class Time(Piece):
    """None is a time that no clock shows, and `At()` is every prayer."""

    moment: Moment | None


@dataclass(frozen=True)
class Roughly(Piece):
    part: DayPart


@dataclass(frozen=True)
class Span(Piece):
    """A length, which a word beside it may make a warning, a wait or a duration."""

    length: Length


@dataclass(frozen=True)
class Date(Piece):
    when: When


@dataclass(frozen=True)
class Kind(Piece):
    """Days that come round whether or not "every" is said."""

    days: Days


@dataclass(frozen=True)
class InMonth(Piece):
    """Day `n` of a month, or the `n`th of those `days`."""

    n: int
    days: Days | None = None


@dataclass(frozen=True)
class Every(Piece):
    """With no `period`, the days beside it tell how often. `a_day` is the number of times in "twice a day"."""

    period: Length | None = None
    part: DayPart | None = None
    a_day: int | None = None
    skips: bool = False  # "every other"


@dataclass(frozen=True)
class Limit(Piece):
    first: When | None = None
    last: When | None = None
    length: Length | None = None
    count: int | None = None


@dataclass(frozen=True)
class Eve(Piece):
    """So many days before the day that is named."""

    days: int
    part: DayPart | None = None


@dataclass(frozen=True)
class About(Piece):
    topic: Topic


@dataclass(frozen=True)
class Once(Piece):
    pass


PIECE = Part[Piece]("PIECE")
MONTHLY = Part[Piece]("MONTHLY")  # pieces only where something is said to be monthly

PARTS = {"am": DayPart.MORNING, "noon": DayPart.NOON, "pm": DayPart.EVENING, "night": DayPart.NIGHT}


def part_of(word: Word) -> DayPart | None:
    if cued(word, Cue.AFTERNOON) or "afternoon" in word.text:
        return DayPart.AFTERNOON
    if cued(word, Cue.MORNING):
        return DayPart.MORNING
    return PARTS.get(word.value(Tag.HALF_DAY) or "") or (DayPart.NIGHT if word.has(Tag.NIGHT) else None)


def time_of(spoken: Spoken) -> Time:
    hour = 0 if (spoken.hour, spoken.minute) == (24, 0) else spoken.hour
    if hour > 23 or spoken.minute > 59:
        return Time(None)
    is_exact = spoken.is_exact or not 0 < hour <= 12
    return Time(Clock(time(hour, spoken.minute)) if is_exact else BareHour(time(hour % 12, spoken.minute)))
