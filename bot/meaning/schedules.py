"""A reminder's schedule as it is stored, and the layers in which its days are built up."""

from dataclasses import dataclass, replace
from datetime import datetime
from functools import reduce

from bot.meaning.days import EVERY_DAY, Bounded, Common, During, Either, Except, InCalendar, Moved, Weekdays
from bot.meaning.moments import Moment, Offset
from bot.meaning.node import Node
from bot.meaning.when import Dated, Days, On, When

_WEEK = frozenset(range(7))


@dataclass(frozen=True)
class Quiet(Node, tag="rq"):
    """Nothing is said from `start` until `end`, or with no `end` until it is lifted."""

    start: datetime
    end: datetime | None = None

    def covers(self, instant: datetime) -> bool:
        return self.start <= instant and (self.end is None or instant < self.end)


@dataclass(frozen=True)
class Schedule(Node, tag="r"):
    days: Days = EVERY_DAY
    at: Moment | None = None
    pauses: tuple[Quiet, ...] = ()


@dataclass(frozen=True)
class Layers:
    """The days of `core` that are in all of `among` and none of `but`, from `first` through `last`."""

    core: Days = EVERY_DAY
    among: tuple[Days, ...] = ()
    but: tuple[Days, ...] = ()
    first: When | None = None
    last: When | None = None

    @property
    def days(self) -> Days:
        """Equal layers give equal trees."""
        kept = [days for days in (self.core, *self.among) if days != EVERY_DAY] or [EVERY_DAY]
        days = reduce(Except, self.but, reduce(Common, kept))
        return Bounded(days, self.first, self.last) if self.first or self.last else days

    def within(self, days: Days) -> "Layers":
        if days == EVERY_DAY or days in (self.core, *self.among):
            return self
        if self.core == EVERY_DAY and not is_season(days):
            return replace(self, core=days)
        return replace(self, among=(*self.among, days))

    def without(self, days: Days) -> "Layers":
        if isinstance(days, Weekdays) and (self.core == EVERY_DAY or isinstance(self.core, Weekdays)):
            left = (self.core.weekdays if isinstance(self.core, Weekdays) else _WEEK) - days.weekdays
            if left:
                return replace(self, core=Weekdays(left))
        return self if days in self.but else replace(self, but=(*self.but, days))


def layers(days: Days) -> Layers:
    """A `Bounded` by a length or a count must have been given its last day."""
    match days:
        case Bounded(inner, first, last):
            found = layers(inner)
            return replace(found, first=first or found.first, last=last or found.last)
        case Except(inner, but):
            return layers(inner).without(but)
        case Common(one, other):
            found, more = layers(one), layers(other)
            found = reduce(Layers.without, more.but, reduce(Layers.within, (more.core, *more.among), found))
            return replace(found, first=found.first or more.first, last=found.last or more.last)
    return Layers().within(EVERY_DAY if days == Weekdays(_WEEK) else days)


def is_season(days: Days) -> bool:
    """Whether they are the days of a month, which limit a schedule rather than make one."""
    match days:
        case InCalendar(day=None) | During(Dated(day=None)):
            return True
    return False


def on_day(jdn: int) -> Days:
    return During(On(jdn))


def either(*options: Days) -> Days:
    """With all weekdays gathered into one option."""
    flat = [each for days in options for each in (days.options if isinstance(days, Either) else (days,))]
    weekdays = frozenset(day for days in flat if isinstance(days, Weekdays) for day in days.weekdays)
    kept = [*([Weekdays(weekdays)] if weekdays else ()), *(days for days in flat if not isinstance(days, Weekdays))]
    distinct = tuple(dict.fromkeys(kept))
    return EVERY_DAY if EVERY_DAY in distinct else Either(distinct) if distinct[1:] else distinct[0]


def moved(days: Days, by: int) -> Days:
    inner, earlier = unmoved(days)
    return Moved(inner, earlier + by) if earlier + by and inner != EVERY_DAY else inner


def unmoved(days: Days) -> tuple[Days, int]:
    return (days.days, days.by) if isinstance(days, Moved) else (days, 0)


def anchored(moment: Moment) -> tuple[Moment, int]:
    """What it is counted from, and by how many minutes."""
    if not isinstance(moment, Offset):
        return moment, 0
    anchor, minutes = anchored(moment.moment)
    return anchor, minutes + moment.minutes


def offset(moment: Moment, minutes: int) -> Moment:
    anchor, earlier = anchored(moment)
    return Offset(anchor, earlier + minutes) if earlier + minutes else anchor
