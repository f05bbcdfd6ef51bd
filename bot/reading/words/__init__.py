"""From text to a sentence of words with senses. What is particular to a language is in its vocabulary."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from bot.reading.words.language import detect_language, language_of
from bot.reading.words.lookup import look_up
from bot.reading.words.near import mend
from bot.reading.words.numbers import join_numbers
from bot.reading.words.sentence import Sentence, Word
from bot.reading.words.tags import Tag
from bot.reading.words.tokens import tokenise

__all__ = ["Sentence", "Tag", "Word", "detect_language", "sentence_of"]

_NAME_LIKE = (Tag.MONTH, Tag.PRAYER, Tag.OCCASION, Tag.QIBLA, Tag.MOON)


@lru_cache(maxsize=1)  # A message is read for a reminder, and then for a question.
def sentence_of(text: str, usual_language: str) -> Sentence:
    tokens = tokenise(text)
    language = language_of(text, [token[0] for token in tokens], usual_language)
    words = mend(join_numbers(look_up(tokens, language), language), language)
    return Sentence(text, language, tuple(_with_prefixes_apart(list(_without_people(_with_villages(words))))))


def _with_villages(words: Sequence[Word]) -> list[Word]:
    """After "in village", a number is a name: Chak 42, Nawan Pind."""
    named = list(words)
    for index, (before, noun, word) in enumerate(zip(words, words[1:], words[2:], strict=False), start=2):
        if before.has(Tag.IN) and noun.has(Tag.VILLAGE) and word.number is not None:
            named[index] = replace(word, senses={}, number=None)
    return named


def _without_people(words: Sequence[Word]) -> Iterator[Word]:
    """Beside a title, a month or a prayer is a person: رمضان بھائی, Miss Isha."""
    for index, word in enumerate(words):
        if word.doubtful and word.has(*_NAME_LIKE):
            before, after = words[max(index - 1, 0) : index], words[index + 1 : index + 2]
            is_dated = any(other.number is not None for other in before)
            if any(other.has(Tag.TITLE) for other in before) or (
                not is_dated and any(other.has(Tag.TITLE_AFTER) for other in after)
            ):
                word = replace(word, senses={Tag.OFF_TOPIC: ()})
        yield word


def _with_prefixes_apart(words: Sequence[Word]) -> Iterator[Word]:
    """An attached "and", "in" or "to" becomes a word of no width, so that one rule serves every language."""
    for word in words:
        if word.attached and word.attached is not Tag.FILLER:
            yield Word("", word.start, word.start, word.gap, {word.attached: ()})
            word = replace(word, gap="")
        yield word
