"""A reminder as its owner thinks of it: one request, kept as a subscription for each time of day."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Protocol

from bot.meaning.moments import At, Clock, Jamaat, Moment, Sign
from bot.meaning.reminders import Topic
from bot.meaning.schedules import Quiet, anchored
from bot.meaning.when import Days
from bot.model.chat import Chat
from bot.model.subscription import TOMORROW, Kind, Subscription

_KINDS = {
    Topic.TIMES: Kind.DAILY,
    Topic.TOMORROWS_TIMES: Kind.DAILY,
    Topic.FRIDAY: Kind.FRIDAY,
    Topic.OCCASION: Kind.OCCASION,
    Topic.FAST: Kind.FAST,
}
_TOPICS = {
    Kind.DAILY: Topic.TIMES,
    Kind.FRIDAY: Topic.FRIDAY,
    Kind.OCCASION: Topic.OCCASION,
    Kind.FAST: Topic.FAST,
    Kind.HIJRI_MONTH: Topic.MONTHS,
    Kind.SOLAR_MONTH: Topic.MONTHS,
}
# The kinds that a chat asked for, and so can see and remove.
ASKED_FOR = frozenset({*_TOPICS, Kind.PRAYER, Kind.SEHRI, Kind.IFTAR, Kind.JAMAAT, Kind.PERSONAL})


@dataclass(frozen=True)
class Reminder:
    """The `parts` differ only in their time of day, and in their pauses."""

    parts: tuple[Subscription, ...]

    @classmethod
    def of(
        cls,
        days: Days,
        times: Iterable[Moment],
        topic: Topic | None = None,
        text: str | None = None,
        pauses: tuple[Quiet, ...] = (),
    ) -> "Reminder":
        subject = TOMORROW if topic is Topic.TOMORROWS_TIMES else None
        return cls(
            tuple(Subscription(_kind(at, topic, text), subject, days, at, text, pauses) for at in dict.fromkeys(times))
        )

    @property
    def days(self) -> Days:
        return self.parts[0].days

    @property
    def times(self) -> tuple[Moment, ...]:
        return tuple(part.at for part in self.parts if part.at)

    @property
    def text(self) -> str | None:
        return self.parts[0].text

    @property
    def topic(self) -> Topic | None:
        return Topic.TOMORROWS_TIMES if self.parts[0].subject == TOMORROW else _TOPICS.get(self.parts[0].kind)


@dataclass(frozen=True)
class Revision:
    """A change to a chat's reminders that can be undone. `before` has each that it touched; None for a new one."""

    id: int
    before: Mapping[int, Reminder | None]

    @property
    def added(self) -> tuple[int, ...]:
        return tuple(key for key, reminder in self.before.items() if reminder is None)


@dataclass(frozen=True)
class Told:
    """A notice that went out, of a reminder that the chat still has."""

    at: datetime
    reminder_id: int
    part: Subscription
    key: str


class ReminderRecords(Protocol):
    """A reminder keeps its id through changes, removal and Undo, and no other is ever given that id."""

    def held(self, chat_id: int) -> Mapping[int, Reminder]:
        """By id, oldest first, with month announcements among them."""

    def revise(
        self, chat: Chat, revised: Mapping[int, Reminder | None], added: Sequence[Reminder], now: datetime
    ) -> Revision:
        """None removes one; ids that are not the chat's are ignored. New ones go to the chat's `thread_id`."""

    def revision(self, chat_id: int, revision_id: int | None, now: datetime) -> Revision | None:
        """That one, or the latest, if it can still be undone."""

    def undo(self, chat_id: int, revision_id: int, now: datetime) -> bool:
        """False if it is too old, or has been undone already."""

    def told(self, chat_id: int) -> Sequence[Told]:
        """The recent ones, oldest first."""


def _kind(at: Moment, topic: Topic | None, text: str | None) -> Kind:
    if topic:
        return _KINDS[topic]
    match anchored(at):
        case Jamaat(), _:
            return Kind.JAMAAT
        case At(Sign.SEHRI), minutes if minutes < 0:
            return Kind.SEHRI
        case anchor, _ if text or isinstance(anchor, Clock):
            return Kind.PERSONAL
        case At(Sign.IFTAR), _:
            return Kind.IFTAR
    return Kind.PRAYER
