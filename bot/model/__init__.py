"""The words that the rest of the bot shares."""

from bot.meaning import Intent, Request
from bot.meaning.released.request import FlatRequest, Problem, Repeat
from bot.meaning.released.when import LAST, Assumed, When
from bot.model.chat import Chat, ChatKind, Clock, Document, Incoming, Person, Profile
from bot.model.memory import Memory
from bot.model.records import Records, SavedChat, StorageError
from bot.model.reply import Attachment, Button, Prompt, Reply, Status
from bot.model.sighting import Sighting, Word
from bot.model.subscription import MAX_REMINDER_CHARS, MAX_SUBSCRIPTIONS, Kind, Notice, Subscription

__all__ = [
    "LAST",
    "MAX_REMINDER_CHARS",
    "MAX_SUBSCRIPTIONS",
    "Assumed",
    "Attachment",
    "Button",
    "Chat",
    "ChatKind",
    "Clock",
    "Document",
    "FlatRequest",
    "Incoming",
    "Intent",
    "Kind",
    "Memory",
    "Notice",
    "Person",
    "Problem",
    "Profile",
    "Prompt",
    "Records",
    "Repeat",
    "Reply",
    "Request",
    "SavedChat",
    "Sighting",
    "Status",
    "StorageError",
    "Subscription",
    "When",
    "Word",
]
