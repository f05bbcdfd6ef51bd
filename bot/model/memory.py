"""What a chat remembers from one message to the next."""

from dataclasses import dataclass, replace

from bot.meaning import Request
from bot.meaning.chat import ForChannel
from bot.meaning.codec import decode, encode
from bot.meaning.released import FlatRequest

_LONG_BUTTON = "+"


@dataclass(frozen=True)
class Memory:
    """What a chat last asked, for follow-ups. `awaiting` is what the bot asked for: "place", "time", "date", "text".

    The conversation fills in the rest: the channel that `request` was made for, and the requests behind the last
    buttons that could not hold their own.
    """

    request: Request | None = None
    awaiting: str | None = None
    channel_id: int | None = None
    long_buttons: tuple[Request, ...] = ()

    @property
    def flat(self) -> FlatRequest | None:
        return self.request if isinstance(self.request, FlatRequest) else None


def dump_memory(memory: Memory) -> str:
    request, lines = memory.request, []
    if request is not None:
        lines.append(encode(request if memory.channel_id is None else ForChannel(memory.channel_id, request)))
        lines += map(encode, memory.flat.readings if memory.flat else ())
    lines += (_LONG_BUTTON + encode(long) for long in memory.long_buttons)
    return "\n".join([memory.awaiting or "", *lines]) if lines else ""


def load_memory(text: str) -> Memory:
    awaiting, *lines = text.split("\n")
    long = tuple(request for line in lines if line.startswith(_LONG_BUTTON) and (request := decode(line[1:])))
    requests = [request for line in lines if not line.startswith(_LONG_BUTTON) and (request := decode(line))]
    if not requests:
        return Memory(long_buttons=long)
    channel_id = requests[0].chat_id if isinstance(requests[0], ForChannel) else None
    first, *readings = (request.request if isinstance(request, ForChannel) else request for request in requests)
    if isinstance(first, FlatRequest):
        first = replace(first, readings=tuple(reading for reading in readings if isinstance(reading, FlatRequest)))
    return Memory(first, awaiting or None, channel_id, long)
