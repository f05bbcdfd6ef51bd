"""What a chat remembers from one message to the next."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from bot.meaning import Request
from bot.meaning.chat import ForChannel
from bot.meaning.codec import decode, encode


class OpenQuestion(NamedTuple):
    """Something that the bot asked a group for. `mark` identifies the message that asked."""

    mark: int
    awaiting: str
    request: Request


class Pass(NamedTuple):
    """Until that Unix time, taps by the person with this code are an anonymous admin's."""

    code: int
    until_s: int


@dataclass(frozen=True)
class Memory:
    """What a chat last asked, for follow-ups. `awaiting` is what the bot asked for: "place", "time", "date", "text".

    A feature gives those two, and the conversation keeps the rest.
    """

    request: Request | None = None
    awaiting: str | None = None
    channel_id: int | None = None  # the channel that `request` was made for
    long_buttons: tuple[Request, ...] = ()  # behind the last buttons that could not hold their own
    open_questions: tuple[OpenQuestion, ...] = ()
    passes: tuple[Pass, ...] = ()
    language: str | None = None  # last written in, where it is not the language of the chat's notices


def dump_memory(memory: Memory) -> str:
    """A line each: what is awaited, the request, and then the rest, each after a sign of its kind."""
    request, lines = memory.request, []
    if request is not None:
        lines.append(encode(request if memory.channel_id is None else ForChannel(memory.channel_id, request)))
    lines += (f"+{encode(long)}" for long in memory.long_buttons)
    lines += (f"?{asked.mark} {asked.awaiting} {encode(asked.request)}" for asked in memory.open_questions)
    lines += (f"!{held.code} {held.until_s}" for held in memory.passes)
    lines += [f"={memory.language}"] if memory.language else []
    return "\n".join([memory.awaiting or "", *lines]) if lines else ""


def load_memory(text: str) -> Memory:
    awaiting, *lines = text.split("\n")

    def after(sign: str) -> list[str]:
        return [line[1:] for line in lines if line.startswith(sign)]

    questions = (line.split(" ", 2) for line in after("?"))
    memory = Memory(
        long_buttons=tuple(filter(None, map(decode, after("+")))),
        open_questions=tuple(OpenQuestion(int(n), what, r) for n, what, data in questions if (r := decode(data))),
        passes=tuple(Pass(*map(int, line.split())) for line in after("!")),
        language=next(iter(after("=")), None),
    )
    request = decode(lines[0]) if lines else None  # no request starts with one of the signs
    if isinstance(request, ForChannel):
        memory, request = replace(memory, channel_id=request.chat_id), request.request
    return replace(memory, request=request, awaiting=awaiting or None) if request else memory
