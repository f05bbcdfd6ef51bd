"""The answer to "Which city?", when it names none that the index has."""

from dataclasses import replace

from bot.meaning import Request
from bot.meaning.questions import Question, Where
from bot.meaning.settings import SetPlace
from bot.meaning.unclear import UnknownPlace
from bot.reading.places import gazetteer
from bot.reading.situation import Situation
from bot.reading.words import Tag, sentence_of
from bot.reading.words.classes import QUESTION_WORDS, SOFT
from engine.places import Place

_MOST_WORDS = 7


def unknown_place(text: str, situation: Situation) -> UnknownPlace | None:
    """For a message that is no request. None unless a place is awaited, and the message could be a name."""
    waiting = situation.memory.request
    if situation.memory.awaiting != "place" or waiting is None:
        return None
    sentence = sentence_of(text, situation.almanac.profile.language)
    if len(sentence) > _MOST_WORDS or sentence.has(*QUESTION_WORDS, Tag.REMIND):
        return None
    if not (sentence.has(Tag.VILLAGE) or any(word.unknown for word in sentence)):
        return None
    own = [index for index, word in enumerate(sentence) if not word.has(*SOFT)]
    name = sentence.typed(own[0], own[-1]) if own else text.strip()
    # A village is often given with its district: "Dhok Saidan, Chakwal".
    parts = dict.fromkeys((name, *(sentence.typed(index, index) for index in own if sentence[index].unknown)))
    near = next(filter(None, map(gazetteer.similar, parts)), ())

    def at(place: Place) -> Request:
        if isinstance(waiting, Question) and (situation.almanac.place or waiting.where.country):
            return replace(waiting, where=Where(place))
        return SetPlace(place)

    return UnknownPlace(text.strip(), waiting, tuple(map(at, near)))
