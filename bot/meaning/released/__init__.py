"""The flat requests of release 1.0, which live on behind the buttons that it sent, and the tree that each means."""

from collections.abc import Callable, Mapping

from bot.meaning.chat import ChannelMenu, Export, Help, Privacy, Start
from bot.meaning.node import Intent, Request
from bot.meaning.released import chat, months
from bot.meaning.released.codec import decode, encode
from bot.meaning.released.request import FlatRequest

__all__ = ["FlatRequest", "decode", "encode", "upgraded"]

_UPGRADES: Mapping[Intent, Callable[[FlatRequest], Request | None]] = {
    Intent.START: lambda _: Start(),
    Intent.HELP: lambda _: Help(),
    Intent.PRIVACY: lambda _: Privacy(),
    Intent.EXPORT: lambda _: Export(),
    Intent.ANNOUNCE: months.announce,
    Intent.SIGHTING: months.sighting,
    Intent.FORGET: chat.forget,
    Intent.CHANNEL: lambda _: ChannelMenu(),
}


def upgraded(request: Request) -> Request | None:
    """None for a topic or an argument that no button of that release carried."""
    if not isinstance(request, FlatRequest) or request.problem or request.readings:
        return request
    return _UPGRADES[request.intent](request) if request.intent in _UPGRADES else request
