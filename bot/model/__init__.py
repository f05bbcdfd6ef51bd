"""The words that the rest of the bot shares."""

from bot.meaning import Intent, Request
from bot.model.chat import Chat, ChatKind, Clock, Document, Incoming, Person, Profile
from bot.model.memory import Memory
from bot.model.records import Records, SavedChat, StorageError
from bot.model.reply import Attachment, Button, Prompt, Reply, Status
from bot.model.sighting import Sighting, Word
from bot.model.subscription import MAX_REMINDER_CHARS, MAX_SUBSCRIPTIONS, Kind, Notice, Subscription

__all__ = [
    "MAX_REMINDER_CHARS",
    "MAX_SUBSCRIPTIONS",
    "Attachment",
    "Button",
    "Chat",
    "ChatKind",
    "Clock",
    "Document",
    "Incoming",
    "Intent",
    "Kind",
    "Memory",
    "Notice",
    "Person",
    "Profile",
    "Prompt",
    "Records",
    "Reply",
    "Request",
    "SavedChat",
    "Sighting",
    "Status",
    "StorageError",
    "Subscription",
    "Word",
]
