"""A name that several occasions share, such as Eid. All are answered, since that is as short as asking which."""

from collections.abc import Callable
from dataclasses import replace

from bot.dialogue.context import Context
from bot.meaning.questions import Interval, WhichDay
from bot.meaning.trees import first
from bot.meaning.unclear import Which
from bot.meaning.when import Named
from bot.model import Button, Reply, Request, Status


def all_answered(request: Which, asking: Reply, answer: Callable[[Request], Reply], context: Context) -> Reply:
    """The nearest first. `asking` is the reply that asks which, and stands if the readings differ in another way."""
    by_key: dict[str, tuple[int, Request]] = {}
    for reading in request.readings:
        if not isinstance(reading, WhichDay | Interval) or (named := first(Named, reading)) is None:
            return asking
        if named.key in by_key or (resolved := context.visiting(reading.where).resolve_if_any(named)) is None:
            return asking
        by_key[named.key] = (abs(resolved.jdn - context.today), reading)
    readings = {key: by_key[key][1] for key in sorted(by_key, key=lambda key: by_key[key][0])}
    replies = list(map(answer, readings.values()))
    if not all(reply.status is Status.OK and reply.summary for reply in replies):
        return asking
    text = context.words.lines(*(reply.summary[0] for reply in replies), *replies[0].summary[1:2])
    buttons = [Button(context.words.occasion(key), reading) for key, reading in readings.items()]
    return replace(asking, text=text, buttons=[buttons])
