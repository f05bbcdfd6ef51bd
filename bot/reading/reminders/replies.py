"""Replies to what the bot asked about a reminder: when, what to say, what to change, or which one."""

from dataclasses import replace

from bot.meaning import Request
from bot.meaning.reminders import EVERYTHING, Change, Order, Remind
from bot.meaning.unclear import Which
from bot.reading.reminders.adding import new_reminder
from bot.reading.reminders.cues import Cue
from bot.reading.reminders.cutting import NOUNS
from bot.reading.reminders.orders.changing import changing
from bot.reading.reminders.orders.others import named_alone
from bot.reading.reminders.orders.values import bare_hours
from bot.reading.reminders.orders.words import ENDING, SILENCING, OrderWords
from bot.reading.reminders.pieces import Every, Time
from bot.reading.reminders.questions import is_a_question
from bot.reading.reminders.timing import is_clock


def reply_to_question(words: OrderWords) -> Request | None:
    """None if nothing was asked, or the message is about something else."""
    memory = words.cut.situation.memory
    match memory.request, memory.awaiting:
        case Remind(), "text":
            return _text(words)
        case _ if is_a_question(words.cut):
            return None
        case Remind() as asked, "date" | "time" if words.is_bare and not words.find(*ENDING, Cue.UNDO):
            return _completed(asked, words)
        case Change() as asked, "change" if not words.find(Cue.REMIND, *SILENCING):
            return _changed(asked, words)
        case Order() as asked, "which" if not words.find(Cue.REMIND, *SILENCING, Cue.CHANGE):
            if target := named_alone(words):
                return replace(asked, target=asked.target if target == EVERYTHING else target)
    return None


def _text(words: OrderWords) -> Request:
    cut = words.cut
    has_schedule = cut.find(Cue.REMIND) or cut.has(Every) or any(map(is_clock, cut.of(Time)))
    return new_reminder(cut) if has_schedule else Remind(text=cut.sentence.text.strip())


def _changed(asked: Change, words: OrderWords) -> Request | None:
    """What is no schedule is its new text."""
    change = changing(words, is_asked_for=True)
    if change is None and not (words.find(*NOUNS) or words.is_bare):
        change = Change(text=words.sentence.text.strip())
    return replace(change, target=asked.target) if isinstance(change, Change) else change


def _completed(asked: Remind, words: OrderWords) -> Request | None:
    def merged(more: Request) -> Request:
        if isinstance(more, Which):
            return Which(tuple(map(merged, more.readings)))
        if not isinstance(more, Remind):
            return more
        topic = None if asked.text else asked.topic or more.topic
        times, days = more.times or asked.times, more.days or asked.days
        return replace(asked, times=times, days=days, topic=topic, once=more.once)

    if words.cut.pieces:
        return merged(new_reminder(words.cut, is_partial=True))
    hours = tuple(each.piece.moment for each in bare_hours(words)[-1:] if each.piece.moment)
    return merged(Remind(hours)) if hours else None
