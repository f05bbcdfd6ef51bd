"""Reminders in words: a new one, or an order about one that exists."""

from bot.meaning import Request
from bot.meaning.reminders import Order, Remind
from bot.reading.message import Message
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.overlay import with_cues
from bot.reading.reminders.warrant import is_warranted
from bot.reading.situation import Situation
from bot.reading.words import Tag, sentence_of

# Without one of these, or a reminder at hand, a message is not read for an order.
_SIGNS = (
    Cue.REMIND, Cue.WAKE, Cue.TELL, Cue.NOUN, Cue.NOUNS, Cue.MESSAGE, Cue.MESSAGES, Cue.REMOVE, Cue.HALT, Cue.DONT,
    Cue.UNWANTED, Cue.PAUSE, Cue.SKIP, Cue.RESUME, Cue.CHANGE, Cue.SET_UP, Cue.SNOOZE, Cue.UNDO, Cue.EVERY, Cue.ONE,
    Cue.FORGOT,
)  # fmt: skip


def read_reminder(text: str, situation: Situation, *, is_command: bool = False) -> Request | None:
    """None if it is about something else. Raises `TooComplexError`."""
    language = situation.almanac.profile.language
    sentence = with_cues(sentence_of(text, language), language)
    is_at_hand = isinstance(situation.memory.request, Order | Remind)
    if not (is_command or is_at_hand or sentence.has(Tag.REPEAT) or any(cued(word, *_SIGNS) for word in sentence)):
        return None
    from bot.reading.reminders.deciding import decide  # Its rules would slow the first answer to any question.

    message = Message(sentence, situation, frozenset({Tag.REMIND} if is_command else ()))
    request = decide(message)
    return request if request and is_warranted(request, message) else None
