"""Nothing is saved on a guess: an order that has no word for a reminder must have no likelier meaning."""

from bot.meaning import Request
from bot.meaning.questions import HasCome, InTime, IsDay, Question, Several
from bot.meaning.reminders import Order, Remind
from bot.reading.deciding import read_words
from bot.reading.message import Message
from bot.reading.reminders.cues import Cue, cued
from bot.reading.words import Sentence, Tag

_NAMING = (Cue.REMIND, Cue.WAKE, Cue.NOUN, Cue.NOUNS, Cue.MESSAGE, Cue.MESSAGES)
_ASKING = (Tag.WHEN, Tag.WHAT, Tag.WHAT_TIME, Tag.HOW_MANY)


def is_warranted(request: Request, message: Message) -> bool:
    sentence = message.sentence
    if message.implied or not isinstance(request, Order | Remind) or any(cued(word, *_NAMING) for word in sentence):
        return True
    if message.situation.memory.awaiting == "text":  # whatever is said is the text that was asked for
        return True
    if _is_a_question(message):
        return False
    is_an_answer = message.situation.memory.awaiting is not None
    return is_an_answer or not isinstance(request, Remind) or _is_for_later(request, sentence)


def _is_a_question(message: Message) -> bool:
    """A bare day or prayer is none: just after a reminder, "Thursday" changes it."""
    sentence = message.sentence
    question = read_words(sentence.text, message.situation)
    if isinstance(question, IsDay | HasCome | InTime):
        return not sentence.has(Tag.NOT, Tag.SORRY) or sentence.text.rstrip().endswith(("?", "؟"))
    asks = any(word.has(*_ASKING) and not cued(word, Cue.WHEN_ITS, Cue.LEADS) for word in sentence)
    return isinstance(question, Question | Several) and (asks or _names_a_time(sentence))


def _names_a_time(sentence: Sentence) -> bool:
    """As in وقت افطار را بگویید, where the time is what is to be told, and not when."""
    return sentence.has(Tag.TIME) and any(cued(word, Cue.OBJECT) for word in sentence)


def _is_for_later(request: Remind, sentence: Sentence) -> bool:
    """ "Tell me" is as often about the weather, the mail, or what has happened."""
    asks_what = any(sentence[index + 1].has(Tag.PAST) for index in sentence.find(Tag.WHAT))
    return bool(request.times or request.days) and not (asks_what or sentence.has(Tag.OFF_TOPIC))
