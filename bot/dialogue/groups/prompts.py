"""Questions that the bot has put to a group. Others speak meanwhile, so a reply answers the one that it quotes."""

from dataclasses import replace
from zlib import crc32

from bot.dialogue.context import Context
from bot.model import Memory, Reply, Status
from bot.model.memory import OpenQuestion

_MOST_OPEN = 4


def quoted_question(memory: Memory, quoted: str | None) -> OpenQuestion | None:
    return next((asked for asked in memory.open_questions if quoted and asked.mark == _mark(quoted)), None)


def answerable(reply: Reply, context: Context) -> Reply:
    """In privacy mode only a reply reaches the bot, and a message with buttons cannot also open one."""
    if _asks(reply) and reply.buttons:
        return replace(reply, text=context.words.lines(reply.text, context.words("group-reply-here")))
    return reply


def still_open(memory: Memory, quoted: OpenQuestion | None, reply: Reply) -> tuple[OpenQuestion, ...]:
    """Newest first. A refusal leaves a question open, since it may be for an admin to answer."""
    is_answered = quoted is not None and reply.status is Status.OK
    left = [
        asked for asked in memory.open_questions if not (quoted and is_answered and asked.request == quoted.request)
    ]
    if _asks(reply) and reply.memory and reply.memory.request and reply.memory.awaiting:
        new = OpenQuestion(_mark(reply.text), reply.memory.awaiting, reply.memory.request)
        left = [new, *(asked for asked in left if asked.mark != new.mark)]
    return tuple(left[:_MOST_OPEN])


def _asks(reply: Reply) -> bool:
    return bool(reply.memory and reply.memory.awaiting) and not reply.toast


def _mark(text: str) -> int:
    """Of the first line's letters and digits, since Telegram alters spaces and direction marks."""
    return crc32("".join(filter(str.isalnum, text.partition("\n")[0])).encode())
