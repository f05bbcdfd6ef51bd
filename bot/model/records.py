"""What the dialogue needs of storage."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Protocol

from bot.model.chat import Chat, Profile
from bot.model.memory import Memory
from bot.model.mosque.records import MosqueRecords
from bot.model.reminder import ReminderRecords
from bot.model.sighting import Sighting
from bot.model.subscription import Subscription


class StorageError(Exception):
    """The database could not be read or written, and nothing changed. The message is one line, fit for a log."""


@dataclass(frozen=True)
class SavedChat:
    chat: Chat
    profile: Profile
    memory: Memory


class Records(Protocol):
    """Each method is one transaction: it has happened when it returns, or raises `StorageError`.

    A change to a profile, a subscription or a sighting makes the affected subscriptions be planned again from `now`.
    """

    @property
    def mosques(self) -> MosqueRecords: ...

    def signed_by(self, admin_id: int) -> "Records":
        """The same records, noting who makes each subscription, so that they can be told if it cannot be delivered."""

    @property
    def reminders(self) -> ReminderRecords: ...

    def load(self, chat_id: int) -> SavedChat | None: ...

    def save(self, chat: Chat, profile: Profile, now: datetime) -> None:
        """Create or update the chat."""

    def meet(self, chat: Chat, profile: Profile, now: datetime) -> None:
        """`save`, for what nobody asked for and does no harm twice: a new chat, its title, the language it uses."""

    def remember(self, chat_id: int, memory: Memory) -> None:
        """For a saved chat."""

    def subscriptions(self, chat_id: int) -> Mapping[int, Subscription]:
        """By id, oldest first. Ids are never reused."""

    def subscribe(self, chat: Chat, subscriptions: Sequence[Subscription], now: datetime) -> None:
        """For a saved chat. Each replaces any other in its slot, and is delivered to the chat's `thread_id`."""

    def unsubscribe(self, chat_id: int, ids: Collection[int]) -> None:
        """Ids that are not this chat's are ignored."""

    def sightings(self, authority: str, chat_id: int | None) -> tuple[Sighting, ...]:
        """The operator's and that chat's own."""

    def record(self, sightings: Sequence[Sighting]) -> None:
        """All or none. Each replaces the word of the same chat, or of the operator, on that authority's month."""

    def export(self, chat_id: int) -> Mapping[str, object]:
        """Every row about the chat, ready for JSON."""

    def forget(self, chat_id: int, now: datetime) -> None:
        """Delete every row about the chat. Those who follow its mosque are told."""
