"""What a chat has asked to be told, and each single telling of it."""

from dataclasses import dataclass
from datetime import datetime, time
from enum import StrEnum
from hashlib import sha256

from bot.meaning.released.request import Repeat

MAX_SUBSCRIPTIONS = 100
MAX_REMINDER_CHARS = 500


class Kind(StrEnum):
    DAILY = "daily"
    PRAYER = "prayer"
    SEHRI = "sehri"
    IFTAR = "iftar"
    FRIDAY = "friday"
    OCCASION = "occasion"
    FAST = "fast"
    PERSONAL = "personal"
    HIJRI_MONTH = "hijri_month"
    SOLAR_MONTH = "solar_month"
    MOSQUE = "mosque"  # the `News` in `subject`; kept by the store, and in no list
    OPERATOR = "operator"  # asks an operator for the word of the authority in `subject`


@dataclass(frozen=True)
class Subscription:
    """`subject` is the prayer, occasion, fast or authority, by kind. `at` is a local time of day."""

    kind: Kind
    subject: str | None = None
    at: time | None = None
    minutes_before: int = 0
    repeat: Repeat | None = None
    calendar: str | None = None
    year: int | None = None
    month: int | None = None
    day: int | None = None
    weekday: int | None = None
    text: str | None = None

    @property
    def slot(self) -> str:
        """A chat holds one subscription in each slot: a new one replaces the old."""
        slot = f"{self.kind}:{self.subject or ''}:{self.minutes_before}"
        if self.repeat is None and self.text is None:
            return slot
        parts = (self.at, self.repeat, self.calendar, self.year, self.month, self.day, self.weekday, self.text)
        return f"{slot}:{sha256('|'.join(map(str, parts)).encode(errors='replace')).hexdigest()[:16]}"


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
