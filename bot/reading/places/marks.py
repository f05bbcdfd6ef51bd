"""The words beside a name that say it is a place."""

from bot.reading.words import Sentence, Tag
from bot.reading.words.lookup import without_prefix

_LONG_STEM = 6


def is_marked(sentence: Sentence, first: int, last: int) -> bool:
    """By "in" or "from", or by somebody's being there."""
    before = first - 1 - (sentence[first - 1].has(Tag.FILLER) and not sentence[first].text.isascii())  # در شهر یزد
    is_led = sentence[before].has(Tag.IN, Tag.FROM, Tag.HOME, Tag.CLOCK_OF, Tag.VILLAGE) and bool(sentence[before].text)
    is_followed = sentence[last + 1].has(Tag.IN_AFTER, Tag.FROM_AFTER)
    return is_led or is_followed or is_stayed_at(sentence, first, last) or _has_in_attached(sentence, first)


def is_stayed_at(sentence: Sentence, first: int, last: int) -> bool:
    """As in "I'm in Leeds", "staying at Hay", or مری آئے ہوئے ہیں."""
    before = first - 1 if sentence[first - 1].has(Tag.HOME) else sentence.skip(first - 1, -1, Tag.IN, Tag.TO)
    after = sentence.skip(last + 1, 1, Tag.IN_AFTER)
    return sentence[before].has(Tag.HOME, Tag.STAYING) or sentence[after].has(Tag.STAYING_AFTER)


def _has_in_attached(sentence: Sentence, index: int) -> bool:
    """A lone letter may be part of the name, but hardly before the article or a long name: بالدمام, بطرابزون."""
    text, usage = sentence[index].text, sentence.usage
    stems = (stem for tag, stem in without_prefix(text, usage) if tag is Tag.IN and text.endswith(stem))
    return any(stem.startswith(usage.article) or len(stem) > _LONG_STEM for stem in stems)
