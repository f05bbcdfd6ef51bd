"""What a chat remembers from one message to the next."""

from dataclasses import dataclass, replace

from bot.meaning import Request
from bot.meaning.codec import decode, encode
from bot.meaning.released import FlatRequest


@dataclass(frozen=True)
class Memory:
    """What a chat last asked, for follow-ups. `awaiting` is what the bot asked for: "place", "time", "date", "text"."""

    request: Request | None = None
    awaiting: str | None = None

    @property
    def flat(self) -> FlatRequest | None:
        return self.request if isinstance(self.request, FlatRequest) else None


def dump_memory(memory: Memory) -> str:
    if memory.request is None:
        return ""
    readings = memory.request.readings if isinstance(memory.request, FlatRequest) else ()
    return "\n".join([memory.awaiting or "", *map(encode, (memory.request, *readings))])


def load_memory(text: str) -> Memory:
    awaiting, *lines = text.split("\n")
    requests = [request for line in lines if (request := decode(line))]
    if not requests:
        return Memory()
    first, readings = requests[0], tuple(r for r in requests[1:] if isinstance(r, FlatRequest))
    return Memory(replace(first, readings=readings) if isinstance(first, FlatRequest) else first, awaiting or None)
