"""Several answers in one reply, and two set against each other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from bot.dialogue.context import Context
from bot.model import Reply, Status


def together(replies: Sequence[Reply], context: Context, *, compared: bool) -> Reply:
    """Each answer's first line comes before any answer's notes. The facts and buttons are the first's."""
    if failed := next((reply for reply in replies if reply.status is not Status.OK), None):
        return failed
    words = context.words
    if all(reply.summary for reply in replies):
        notes = dict.fromkeys(line for reply in replies for line in reply.summary[1:])
        lines = [*dict.fromkeys(reply.summary[0] for reply in replies), *notes]
    else:
        lines = [line for reply in replies for line in (reply.text, "")]
    if compared and len(replies) == 2 and (gap := _difference(replies[0].facts, replies[1].facts, context)):
        lines.insert(2 if replies[0].summary else 0, gap)
    attachment = next((reply.attachment for reply in replies if reply.attachment), None)
    return replace(replies[0], text=words.lines(*lines), attachment=attachment, in_place=False, memory=None)


def _difference(one: Mapping[str, object], other: Mapping[str, object], context: Context) -> str | None:
    words = context.words
    match one, other:
        case {"minutes": int(first)}, {"minutes": int(second)}:
            kind, gap = "longer", words.duration(timedelta(minutes=abs(first - second)))
        case {"at": str(early)}, {"at": str(late)}:
            second, first = (
                _minute_of_day(at, by_instant=one.get("place") != other.get("place")) for at in (early, late)
            )
            kind, gap = "earlier", words.duration(timedelta(minutes=abs(first - second)))
        case {"day": {"jdn": int(second)}}, {"day": {"jdn": int(first)}}:
            kind, gap = "earlier", words.amounts(days=abs(first - second))
        case _:
            return None
    if first == second:
        return words("answer-same")
    return words(f"answer-{'first' if first > second else 'second'}-{kind}", gap=gap)


def _minute_of_day(iso: str, *, by_instant: bool) -> int:
    """Two cities are compared by the instant, and two days in one city by the clock."""
    at = datetime.fromisoformat(iso)
    return int(at.timestamp() // 60) if by_instant else at.hour * 60 + at.minute
