"""A chat, what it has chosen, and what arrives from it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from bot.model.mosque import Mosque
from engine.places import Place
from engine.prayer import Choices

Clock = Callable[[], datetime]


class ChatKind(StrEnum):
    PRIVATE = "private"
    GROUP = "group"
    CHANNEL = "channel"


@dataclass(frozen=True)
class Chat:
    """Where a message comes from or goes to. `thread_id` is a forum topic."""

    id: int
    kind: ChatKind = ChatKind.PRIVATE
    title: str | None = None
    thread_id: int | None = None


@dataclass(frozen=True)
class Profile:
    """A chat's settings. None leaves one to the chat's country and language."""

    language: str = "en"
    language_chosen: bool = False
    second_language: str | None = None
    place: Place | None = None
    hijri: str | None = None
    prayer: Choices = field(default_factory=Choices)
    calendars: tuple[str, ...] | None = None
    month_names: str | None = None
    digits: str | None = None
    clock_hours: int | None = None
    mosque: Mosque | None = None  # stored apart: saving a profile does not change it


@dataclass(frozen=True)
class Person:
    """Who is speaking. `administers` may ask Telegram, so it is called only when the answer matters.

    A tapper who may be an anonymous admin has a `code` of six digits: see `bot.dialogue.groups.anonymous`.
    """

    id: int
    language_code: str | None = None
    is_operator: bool = False
    administers: Callable[[int], bool] = lambda chat_id: False
    is_anonymous_admin: bool = False
    code: int | None = None


@dataclass(frozen=True)
class Document:
    """A file that was sent. `size` is in bytes, as its sender states it; `fetch` blocks, and may raise `OSError`."""

    size: int
    fetch: Callable[[], bytes]
    is_picture: bool = False
    is_pdf: bool = False


class Media(StrEnum):
    """Of a message that has no text."""

    VOICE = "voice"
    OTHER = "other"


@dataclass(frozen=True)
class Incoming:
    """One of: typed `text`, a `pin`, a `button`'s data, a shared `channel`, `media`, or the bot being `added`."""

    chat: Chat
    person: Person
    text: str | None = None
    pin: tuple[float, float] | None = None
    button: str | None = None
    channel: Chat | None = None
    added: bool = False
    document: Document | None = None  # with its caption as `text`
    sent_at: datetime | None = None  # the message's own date
    replied_at: datetime | None = None  # the date of the bot's message that it answers
    media: Media | None = None
    is_forwarded: bool = False
    is_addressed: bool = True  # false for a command in a group that names no bot
    quoted: str | None = None  # the text of the bot's message that this one replies to
    may_post: bool = True  # whether the bot can post in the shared `channel`
