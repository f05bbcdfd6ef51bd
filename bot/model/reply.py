"""What the bot says. Nothing here knows of Telegram or the terminal."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from bot.meaning import Request
from bot.model.memory import Memory


class Status(StrEnum):
    OK = "ok"
    AMBIGUOUS = "ambiguous"
    INVALID = "invalid"
    NEEDS_PLACE = "needs_place"
    ERROR = "error"


@dataclass(frozen=True)
class Button:
    label: str
    request: Request


@dataclass(frozen=True)
class Attachment:
    """A file that is drawn only when it is sent. Equal `key`s mean equal bytes; a `.png` is shown as a picture."""

    name: str
    key: str
    render: Callable[[], bytes]


@dataclass(frozen=True)
class Prompt:
    """A keyboard button that shares the user's "location" or one of their "channel"s. Private chats only."""

    share: str
    label: str


@dataclass(frozen=True)
class Reply:
    """`text` is never markup. Its first line is the answer, and is shown in bold when others follow.

    `facts` are the keys of `taqwim ask --json`. `in_place` replaces the message whose button was tapped, and `toast`
    shows the text to the tapper alone. `memory`, when given, is kept in place of the request that was answered.
    `summary` is what to say when it is one of several answers: a line that stands alone, then any cautions.
    """

    text: str
    buttons: Sequence[Sequence[Button]] = ()
    status: Status = Status.OK
    facts: Mapping[str, object] = field(default_factory=dict)
    attachment: Attachment | None = None
    prompt: Prompt | None = None
    in_place: bool = False
    toast: bool = False
    memory: Memory | None = None
    summary: Sequence[str] = ()
