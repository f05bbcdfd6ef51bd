"""What "it" is: the notice that was replied to, or the later of the last notice and the reminders last spoken of."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from bot.dialogue.context import Context
from bot.meaning.reminders import IT, Order, Show, Target
from bot.model import Memory
from bot.model.reminder import Told

_AT_HAND = timedelta(hours=2)
_SAME_MESSAGE = timedelta(seconds=30)
_NEXT_MESSAGE = timedelta(seconds=2)


def replying(replied_at: datetime | None, context: Context) -> Context:
    """A message's date tells which notice it was. An old one that is no longer on record leaves "it" unknown."""
    if replied_at is None:
        return context
    if told := _sent_at(replied_at, _told(context)):
        return replace(context, memory=Memory(Show(_target(told), int(context.now.timestamp()))))
    is_stale = isinstance(context.memory.request, Show) and context.now - replied_at > _AT_HAND
    return replace(context, memory=Memory(Show(IT, int(context.now.timestamp())))) if is_stale else context


def at_hand(context: Context) -> Target:
    """With no ids if nothing is."""
    last, told = context.memory.request, _told(context)
    since_s = max((context.now - _AT_HAND).timestamp(), last.at_s + 1 if isinstance(last, Show) else 0)
    if told and told[-1].at.timestamp() >= since_s and not context.memory.awaiting:
        return _target(_sent_at(told[-1].at, told))
    return last.target if isinstance(last, Order) and context.memory.awaiting != "which" else IT


def _told(context: Context) -> Sequence[Told]:
    return context.records.reminders.told(context.chat.id) if context.records else ()


def _sent_at(instant: datetime, told: Sequence[Told]) -> list[Told]:
    """Several, if they went out too close together to tell apart."""
    nearest = min((abs(each.at - instant) for each in told), default=_SAME_MESSAGE)
    return (
        [each for each in told if abs(each.at - instant) <= nearest + _NEXT_MESSAGE] if nearest < _SAME_MESSAGE else []
    )


def _target(told: list[Told]) -> Target:
    """What is said of one prayer's alert is said of that prayer alone."""
    is_alert = all(each.part.at and not each.part.text for each in told)
    times = tuple(each.part.at for each in told if each.part.at and is_alert)
    return Target(tuple(dict.fromkeys(each.reminder_id for each in told)), times)
