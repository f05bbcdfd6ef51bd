"""What the dialogue needs of storage for mosques."""

from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Protocol

from bot.model.chat import Chat, Profile
from bot.model.mosque.mosque import Mosque

DRAFT_KEPT = timedelta(days=2)
UNDO_KEPT = timedelta(days=7)

Edit = Callable[[Mosque], Mosque]


class MosqueRecords(Protocol):
    """A chat has one mosque, which it keeps or follows, and which `Records.load` gives with its profile.

    Each method is one transaction, for a saved chat. A change has the reminders of all who follow planned again.
    A removal returns a number for `undo`.
    """

    def change(self, chat: Chat, blank: Mosque, edit: Edit, now: datetime) -> None:
        """Edit the chat's own mosque as it now stands, or `blank` if it has none. `edit` sees the next edition."""

    def take_out(self, chat: Chat, edit: Edit, now: datetime) -> int | None:
        """Like `change`, for an edit of jamaat times or one that empties the table. None if it changed nothing."""

    def remove(self, chat_id: int, now: datetime) -> int | None:
        """Remove the chat's own mosque, whose followers are told, or leave the one that it follows."""

    def undo(self, chat: Chat, number: int, now: datetime) -> bool:
        """False if it is another chat's, is too old, was undone already, or would displace a mosque taken since."""

    def shared(self, token: str) -> Mosque | None:
        """As a follower would see it."""

    def follow(self, chat: Chat, profile: Profile, token: str, now: datetime) -> bool:
        """Save the profile and follow, for a chat that keeps no mosque. False if the link no longer works."""

    def followers(self, chat_id: int) -> int:
        """How many other chats follow the chat's own mosque."""

    def keep_draft(self, chat_id: int, content: bytes, now: datetime) -> int:
        """Hold a file until it is accepted. The oldest give way when a chat has many."""

    def draft(self, chat_id: int, number: int, now: datetime) -> bytes | None: ...

    def drop_draft(self, chat_id: int, number: int) -> None: ...
