"""What a chat has asked to be told, and each single telling of it."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from functools import cached_property
from hashlib import sha256
from zlib import crc32

from bot.meaning.codec import write_tree
from bot.meaning.days import EVERY_DAY, During
from bot.meaning.moments import Moment
from bot.meaning.schedules import Quiet, Schedule, is_season, unmoved
from bot.meaning.when import Days

MAX_SUBSCRIPTIONS = 100
MAX_REMINDER_CHARS = 500
TOMORROW = "tomorrow"  # the subject of a daily post that is sent the evening before

_EVENT = "@"  # in a subject, before the instant of the one event that it tells of


class Kind(StrEnum):
    DAILY = "daily"
    PRAYER = "prayer"
    SEHRI = "sehri"
    IFTAR = "iftar"
    JAMAAT = "jamaat"
    FRIDAY = "friday"
    OCCASION = "occasion"
    FAST = "fast"
    PERSONAL = "personal"
    HIJRI_MONTH = "hijri_month"
    SOLAR_MONTH = "solar_month"
    MOSQUE = "mosque"  # the `News` in `subject`; kept by the store, and in no list
    DISAGREEMENT = "disagreement"  # with a month that the chat has recorded; kept by the store, and in no list
    OPERATOR = "operator"  # asks an operator for the word of the authority in `subject`


_POSTS = (Kind.DAILY, Kind.FRIDAY, Kind.OCCASION, Kind.FAST)


@dataclass(frozen=True)
class Subscription:
    """One time of day of a reminder, or one series of the bot's own notices, which has neither `days` nor `at`."""

    kind: Kind
    subject: str | None = None
    days: Days = EVERY_DAY
    at: Moment | None = None
    text: str | None = None
    pauses: tuple[Quiet, ...] = ()

    @cached_property
    def slot(self) -> str:
        """A chat holds one subscription in each slot: a new one replaces the old. A post has one for its days."""
        if self.at is None:
            return f"{self.kind}:{self.subject or ''}:0"
        told = write_tree(Schedule(self.days, None if self.kind in _POSTS else self.at)) + (self.text or "")
        return f"{self.kind}:{sha256(told.encode(errors='replace')).hexdigest()[:16]}"

    @property
    def mark(self) -> int:
        """Names it on the button of a notice, which is worded once for all the chats that get it."""
        return crc32(self.slot.encode())

    @property
    def is_once(self) -> bool:
        """Whether it is for one day or one event, and is therefore still owed when a chat lets the bot back."""
        days = unmoved(self.days)[0]
        return (isinstance(days, During) and not is_season(days)) or _EVENT in (self.subject or "")


@dataclass(frozen=True)
class Notice:
    """One thing to be said, once.

    `key` names it within its subscription's slot, whatever the place or method: "2461396" for that day's Maghrib.
    `detail` tells the wording which of the subscription's messages this is, and `claim` what it asserts; a key that
    was already sent is said again only as a correction of an earlier claim. `event_at` is the instant that it tells
    of. A `movable` notice may go out before `due` when the queue is long. None goes out after `expires`.
    """

    key: str
    due: datetime
    day: int
    expires: datetime | None = None
    event_at: datetime | None = None
    detail: str = ""
    claim: str = ""
    movable: bool = False
    repeat_if_unknown: bool = False
