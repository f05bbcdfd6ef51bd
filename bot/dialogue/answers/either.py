"""A name that several occasions share, such as Eid. Where that is as short as asking which, all are answered."""

from collections.abc import Callable
from dataclasses import replace

from bot.dialogue.context import Context
from bot.meaning.questions import Interval, Question, WhichDay
from bot.meaning.trees import first
from bot.meaning.unclear import Which
from bot.meaning.when import Named
from bot.model import Button, Reply, Request, Status


def answer(request: Which, answer_one: Callable[[Request], Reply], context: Context) -> Reply:
    """Readings that differ in another way are offered as they come."""
    asking, readings = answer_one(request), _nearest_first(request, context)
    if not readings:
        return asking
    if all(isinstance(reading, WhichDay | Interval) for reading in readings.values()):
        replies = list(map(answer_one, readings.values()))
        if all(reply.status is Status.OK and reply.summary for reply in replies):
            text = context.words.lines(*(reply.summary[0] for reply in replies), *replies[0].summary[1:2])
            buttons = [Button(context.words.occasion(key), reading) for key, reading in readings.items()]
            return replace(asking, text=text, buttons=[buttons])
    return replace(answer_one(Which(tuple(readings.values()))), facts=asking.facts)


def _nearest_first(request: Which, context: Context) -> dict[str, Question]:
    """By their occasions. Empty unless each has one of its own."""
    readings: dict[str, Question] = {}
    distances: dict[str, int] = {}
    for reading in request.readings:
        if not isinstance(reading, Question) or (named := first(Named, reading)) is None or named.key in readings:
            return {}
        if (resolved := context.visiting(reading.where).resolve_if_any(named)) is None:
            return {}
        readings[named.key], distances[named.key] = reading, abs(resolved.jdn - context.today)
    return {key: readings[key] for key in sorted(readings, key=distances.__getitem__)}
