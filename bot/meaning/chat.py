"""Requests about the chat itself: the welcome, what is stored, and a channel set up from a private chat."""

from dataclasses import dataclass

from bot.meaning.node import Intent, Request, require


@dataclass(frozen=True)
class Start(Request, tag="start"):
    intent = Intent.START


@dataclass(frozen=True)
class Help(Request, tag="help"):
    intent = Intent.HELP


@dataclass(frozen=True)
class Privacy(Request, tag="privacy"):
    intent = Intent.PRIVACY


@dataclass(frozen=True)
class Export(Request, tag="export"):
    intent = Intent.EXPORT


@dataclass(frozen=True)
class Forget(Request, tag="forget"):
    """The confirming button carries the Unix time at which it was offered, so that an old one deletes nothing."""

    intent = Intent.FORGET
    offered_at_s: int | None = None


@dataclass(frozen=True)
class KeepData(Request, tag="forget-"):
    intent = Intent.FORGET


@dataclass(frozen=True)
class ChannelMenu(Request, tag="channel"):
    intent = Intent.CHANNEL


@dataclass(frozen=True)
class ChannelLacksBot(Request, tag="channel-"):
    intent = Intent.CHANNEL
    title: str


@dataclass(frozen=True)
class Vouch(Request, tag="vouch"):
    """An anonymous admin's word that the tapper who was shown this code is an admin."""

    intent = Intent.SETTINGS
    code: int


@dataclass(frozen=True)
class ForwardedPin(Request, tag="pin?"):
    intent = Intent.LOCATION
    lat: float
    lon: float

    def __post_init__(self) -> None:
        require(abs(self.lat) <= 90 and abs(self.lon) <= 180)


@dataclass(frozen=True)
class KeepPlace(Request, tag="pin-"):
    intent = Intent.LOCATION


@dataclass(frozen=True)
class Wordless(Request, tag="media"):
    intent = Intent.NONE
    is_voice: bool = False


@dataclass(frozen=True)
class LongButton(Request, tag="long"):
    """Stands on a button for a request that is too long for one, and is kept in the chat's memory."""

    intent = Intent.CHOOSE
    mark: int


@dataclass(frozen=True)
class ForChannel(Request):
    """A request that an admin makes in private, for a channel. It has no tag, so it is only ever a tree's root."""

    chat_id: int
    request: Request

    @property
    def intent(self) -> Intent:  # type: ignore[override]
        return self.request.intent
