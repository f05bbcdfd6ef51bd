"""From whatever arrives to the request that it makes."""

from contextlib import suppress
from functools import partial

from bot.dialogue import long_buttons
from bot.dialogue.context import Context
from bot.dialogue.groups import anonymous
from bot.dialogue.settings import channel
from bot.dialogue.settings.location import pin_request
from bot.meaning.chat import ChannelLacksBot, ForwardedPin, LongButton, Start, Wordless
from bot.meaning.codec import decode
from bot.meaning.mosque import ReadSheet
from bot.meaning.unclear import NotOurs
from bot.model import (
    ChatKind,
    Document,
    Incoming,
    Request,
)
from bot.model.chat import Media
from bot.reading import Situation, mosque_commands, read
from bot.reading.foreign import is_foreign


def request_of(incoming: Incoming, context: Context) -> Request | None:
    """None for a button that is none of ours, or has been forgotten."""
    if incoming.button is not None:
        request = decode(incoming.button)
        if isinstance(request, LongButton):
            return long_buttons.lengthened(request, context.memory.long_buttons)
        return request
    if incoming.channel:
        title = incoming.channel.title or str(incoming.channel.id)
        return channel.shared(incoming.channel, context) if incoming.may_post else ChannelLacksBot(title)
    if incoming.added:
        return Start()
    if context.document:
        return channel.read_for_either(lambda _: ReadSheet(), context)
    if incoming.media:
        return Wordless(is_voice=incoming.media is Media.VOICE)
    code = anonymous.read_code(incoming.text, incoming.person)
    return code or channel.read_for_either(partial(_read_message, incoming), context)


def document_of(incoming: Incoming, context: Context) -> Document | None:
    """The timetable that the message brings, as a file or as pasted rows."""
    text, is_private = incoming.text or "", incoming.chat.kind is ChatKind.PRIVATE
    document = incoming.document or mosque_commands.pasted_rows(text)
    caption = text if incoming.document or text.startswith("/") else ""
    is_taken = document and mosque_commands.takes_document(document, caption, context.memory, is_private=is_private)
    return document if is_taken else None


def _read_message(incoming: Incoming, context: Context) -> Request:
    return mosque_commands.as_answer(_read_content(incoming, context), incoming.text or "", context.memory)


def _read_content(incoming: Incoming, context: Context) -> Request:
    if incoming.pin is None:
        return read_text(incoming.text or "", context)
    lat, lon = incoming.pin
    if incoming.is_forwarded and context.memory.awaiting != "place":
        with suppress(ValueError):
            return ForwardedPin(round(lat, 2), round(lon, 2))
    return pin_request(lat, lon)


def read_text(text: str, context: Context) -> Request:
    return read(text, Situation(context.almanac, context.said_at, context.memory))


def is_for_others(incoming: Incoming, request: Request, context: Context, is_answer: bool) -> bool:
    """In a group: chatter, and other bots' commands."""
    if isinstance(request, Wordless):
        return not (is_answer and request.is_voice)
    if isinstance(request, NotOurs):
        return True
    return not incoming.is_addressed and is_foreign(incoming.text or "/", request, partial(read_text, context=context))
