"""A request that is too long for its button is kept in the chat's memory, and the button carries a mark of it."""

from collections.abc import Sequence
from dataclasses import replace
from zlib import crc32

from bot.meaning.chat import LongButton
from bot.meaning.codec import encode, fits_button
from bot.model import Button, Reply, Request


def shortened(reply: Reply) -> tuple[Reply, tuple[Request, ...]]:
    """The reply with buttons that fit, and the requests to keep for them."""
    long = tuple(button.request for row in reply.buttons for button in row if not fits_button(button.request))
    if not long:
        return reply, ()
    rows = [[Button(b.label, _short(b.request)) if b.request in long else b for b in row] for row in reply.buttons]
    return replace(reply, buttons=rows), long


def lengthened(button: LongButton, kept: Sequence[Request]) -> Request | None:
    return next((request for request in kept if _short(request) == button), None)


def _short(request: Request) -> LongButton:
    return LongButton(crc32(encode(request).encode(errors="replace")))
