"""What can be asked about days and times. A question holds only what was said; the chat's profile supplies the rest."""

from dataclasses import dataclass, field
from enum import StrEnum

from bot.meaning.moments import NOW, Equinox, Moment
from bot.meaning.node import Intent, Node, Request, require
from bot.meaning.when import TODAY, Days, Named, Night, Unit, When, require_calendar
from engine.places import Place

# Ways of naming a day that have no year, month and day of their own.
NOTATIONS = ("julian_day", "roman")


@dataclass(frozen=True)
class Where(Node, tag="@"):
    """A city, or a country named without one. With neither, the chat's own place."""

    place: Place | None = None
    country: str | None = None

    def __post_init__(self) -> None:
        require(self.country is None or (len(self.country) == 2 and self.country.isupper()))

    def __bool__(self) -> bool:
        return bool(self.place or self.country)

    @property
    def country_code(self) -> str | None:
        return self.place.country if self.place else self.country


HERE = Where()


@dataclass(frozen=True)
class Question(Request):
    """Changes nothing, so anyone in a group may ask it. It is answered as seen from `where`."""

    where: Where = field(default=HERE, kw_only=True)


class Detail(StrEnum):
    BRIEF = "b"
    EVENING = "e"  # and the Hijri date that begins at its sunset
    WEEKDAY = "w"  # only the day of the week was asked
    FULL = "f"  # with all that the answer rests on
    ALL_CALENDARS = "a"


@dataclass(frozen=True)
class WhichDay(Question, tag="?d"):
    """Which day or days `when` is, in the `targets`. `second` is the other date of a dateline, to check it against."""

    intent = Intent.CONVERT
    when: When = TODAY
    targets: tuple[str, ...] = ()
    detail: Detail = Detail.BRIEF
    second: When | None = None

    def __post_init__(self) -> None:
        require_calendar(*(target for target in self.targets if target not in NOTATIONS))
        if isinstance(self.when.of if isinstance(self.when, Night) else self.when, Named):
            object.__setattr__(self, "intent", Intent.OCCASION)


@dataclass(frozen=True)
class WhichDays(Question, tag="?l"):
    """Those `days` in a span, or the coming ones. With no `days`, the occasions."""

    intent = Intent.OCCASION
    days: Days | None = None
    within: When | None = None


class Part(StrEnum):
    WHOLE = "w"
    LEFT = "l"  # from now to the span's end
    GONE = "g"  # from its start to now
    UNTIL = "u"  # from now to its start
    SINCE = "s"


@dataclass(frozen=True)
class HowMany(Question, tag="?n"):
    intent = Intent.AGE
    days: Days
    span: When
    part: Part = Part.WHOLE


@dataclass(frozen=True)
class Interval(Question, tag="?i"):
    """From the first day of `first` to the first day of `last`, in a `unit` if one was asked for."""

    intent = Intent.AGE
    first: When
    last: When
    unit: Unit | None = None
    calendar: str | None = None

    def __post_init__(self) -> None:
        require_calendar(self.calendar)
        if self.first == TODAY and isinstance(self.last, Named):
            object.__setattr__(self, "intent", Intent.OCCASION)


@dataclass(frozen=True)
class Age(Question, tag="?a"):
    """With no `born`, the reply asks for it."""

    intent = Intent.AGE
    born: When | None = None
    on: When = TODAY
    calendar: str | None = None

    def __post_init__(self) -> None:
        require_calendar(self.calendar)


class Relation(StrEnum):
    WITHIN = "in"
    BEFORE = "<"
    AFTER = ">"


@dataclass(frozen=True)
class IsDay(Question, tag="?y"):
    """Yes or no: whether a day is one of the `other` days, or lies wholly before or after them."""

    intent = Intent.CONVERT
    day: When
    other: When | Days
    relation: Relation = Relation.WITHIN


@dataclass(frozen=True)
class TimesQuestion(Question):
    """A `school` of law, a method or an angle that is named holds for this answer alone."""

    intent = Intent.PRAYER_TIMES
    school: str | None = field(default=None, kw_only=True)


class View(StrEnum):
    TABLE = "t"
    MORE = "m"  # with the further times, and what all of them rest on
    DISLIKED = "d"


@dataclass(frozen=True)
class DayTimes(TimesQuestion, tag="?p"):
    day: When | None = None
    view: View = View.TABLE


@dataclass(frozen=True)
class WhatTime(TimesQuestion, tag="?t"):
    """By the place's own clock, or by that of another: `HERE` is then the chat's."""

    moment: Moment = NOW
    clock: Where | None = None

    def __post_init__(self) -> None:
        if isinstance(self.moment, Equinox):
            object.__setattr__(self, "intent", Intent.OCCASION)


@dataclass(frozen=True)
class HowLong(TimesQuestion, tag="?h"):
    """`end` is the first such after `start`, unless it has a day of its own."""

    start: Moment
    end: Moment


@dataclass(frozen=True)
class HasCome(TimesQuestion, tag="?c"):
    """Yes or no: whether it is `moment` yet, or with `at`, whether it will be by then."""

    moment: Moment
    at: Moment = NOW


@dataclass(frozen=True)
class InTime(TimesQuestion, tag="?s"):
    """Yes or no: whether there is still time before a deadline, such as the end of sehri or of a prayer."""

    deadline: Moment
    at: Moment = NOW


@dataclass(frozen=True)
class WhichPrayer(TimesQuestion, tag="?w"):
    """Whose time it is now."""


@dataclass(frozen=True)
class Several(Request, tag="&&"):
    """All are answered, in order. With `compared`, two times, lengths or days are also set against each other."""

    intent = Intent.CONVERT
    questions: tuple[Question, ...]
    compared: bool = False

    def __post_init__(self) -> None:
        require(len(self.questions) > 1)
