"""Orders about reminders. A reminder is days, times of day, and what to say."""

from dataclasses import dataclass
from datetime import time
from enum import StrEnum

from bot.meaning.moments import At, Moment, Sign
from bot.meaning.node import Intent, Node, Request, require
from bot.meaning.when import Days, Length, When
from engine.places import Place


class Topic(StrEnum):
    """What the bot writes itself. With none, a reminder says its text, or tells of the prayer that it hangs on."""

    TIMES = "t"  # the day's date and prayer times
    TOMORROWS_TIMES = "e"
    FRIDAY = "f"
    OCCASION = "o"
    FAST = "s"
    MONTHS = "m"  # the announcements, which are set elsewhere, but paused and removed here


@dataclass(frozen=True)
class BareHour(Moment, tag="rh"):
    """A clock time that may be in either half of the day. `at` is in the first."""

    at: time


class DayPart(StrEnum):
    MORNING = "am"
    NOON = "noon"
    AFTERNOON = "afternoon"
    EVENING = "pm"
    NIGHT = "night"


@dataclass(frozen=True)
class Sometime(Moment, tag="rp"):
    part: DayPart


FIVE_PRAYERS = tuple(At(sign) for sign in (Sign.FAJR, Sign.DHUHR, Sign.ASR, Sign.MAGHRIB, Sign.ISHA))


@dataclass(frozen=True)
class Remind(Request, tag="r+"):
    """Only what was said: the dialogue supplies the usual days and time, or asks.

    `wakes` says that it is to wake somebody, which settles a bare hour. `once` limits it to its next time.
    `but` are the prayers that were expressly left out of "every prayer".
    """

    intent = Intent.REMIND
    times: tuple[Moment, ...] = ()
    days: Days | None = None
    topic: Topic | None = None
    text: str | None = None
    place: Place | None = None
    wakes: bool = False
    once: bool = False
    but: tuple[Moment, ...] = ()

    def __post_init__(self) -> None:
        require(self.topic is not Topic.MONTHS)


ALL_PRAYERS = Remind(FIVE_PRAYERS)
SEHRI_AND_IFTAR = Remind((At(Sign.SEHRI), At(Sign.IFTAR)))
DAILY_TIMES = Remind(topic=Topic.TIMES)


class Page(StrEnum):
    FIRST = "1"
    PRAYERS = "p"
    MORE = "m"
    OWN = "o"


@dataclass(frozen=True)
class RemindMenu(Request, tag="rm"):
    intent = Intent.REMIND
    page: Page = Page.FIRST


@dataclass(frozen=True)
class Target(Node, tag="rt"):
    """Which reminders an order is for: those that fit all that is given. With nothing, the one last spoken of.

    `words` are looked for in a reminder's text, and `number` is a place in the list. With `every`, all that fit are
    meant, but for the `spared`; otherwise one is, and the bot asks if several fit.

    `name` is all that it was called, as typed, since "the Fajr reminder" may be one whose text speaks of Fajr. `story`
    is the rest of the message, which may say what "it" is. `is_named` says that it was at least called a reminder.
    """

    ids: tuple[int, ...] = ()
    times: tuple[Moment, ...] = ()
    every: bool = False
    topic: Topic | None = None
    words: str | None = None
    days: Days | None = None
    number: int | None = None
    spared: "Target | None" = None
    name: str | None = None
    story: str | None = None
    is_named: bool = False


IT = Target()
EVERYTHING = Target(every=True)


@dataclass(frozen=True)
class ListReminders(Request, tag="rl"):
    intent = Intent.REMINDERS
    page: int = 0


@dataclass(frozen=True)
class Order(Request):
    """About reminders that exist."""

    intent = Intent.REMINDERS
    target: Target = IT


@dataclass(frozen=True)
class Show(Order, tag="ro"):
    """With what can be done to it. A chat remembers this of the reminders last spoken of, with the Unix time."""

    at_s: int = 0


@dataclass(frozen=True)
class Remove(Order, tag="r-"):
    """`from_list` says that the list is to be shown again."""

    from_list: bool = False

    def __post_init__(self) -> None:
        if self.target == EVERYTHING:
            object.__setattr__(self, "intent", Intent.STOP)


STOP = Remove(EVERYTHING)


@dataclass(frozen=True)
class Pause(Order, tag="rz"):
    """From `first`, or from now: through `last`, up to the day or moment `until`, for a `length`, or until resumed."""

    length: Length | None = None
    first: When | None = None
    last: When | None = None
    until: When | Moment | None = None
    next_only: bool = False


@dataclass(frozen=True)
class Resume(Order, tag="rr"):
    """Now, or on the day `on`."""

    on: When | None = None


@dataclass(frozen=True)
class Change(Order, tag="rc"):
    """What is not given stays. With nothing given, the bot asks.

    `minutes` is the new distance from the prayer or time, negative before it; `gap` is such a distance, on whichever
    side the reminder now is. A bare number is given as both a time and a `gap`, and the reminder tells which it is.
    `later` moves it. With `adds`, the `times` and `days` join those that it has.
    """

    times: tuple[Moment, ...] = ()
    minutes: int | None = None
    topic: Topic | None = None
    gap: int | None = None
    later: Length | None = None
    days: Days | None = None
    without: Days | None = None
    text: str | None = None
    adds: bool = False


@dataclass(frozen=True)
class Snooze(Request, tag="rs"):
    """Say a notice again after `minutes`: the one of the reminder with that `mark`, or the one at hand."""

    intent = Intent.REMIND
    minutes: int = 10
    mark: int | None = None


@dataclass(frozen=True)
class Undo(Request, tag="ru"):
    """That revision of the chat's reminders, or the latest."""

    intent = Intent.REMINDERS
    revision: int | None = None
