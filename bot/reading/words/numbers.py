"""Numbers in words, in whichever order a language says their parts."""

from dataclasses import dataclass
from functools import lru_cache

from bot.reading.words.sentence import Word
from bot.reading.words.tags import Senses, Tag
from bot.reading.words.vocabulary import vocabulary

_CENTURIES = range(11, 21)
_LONGEST_COMPOUND = 24


@dataclass(frozen=True)
class _Sum:
    total: int
    latest: int
    is_ordinal: bool

    def joined(self, word: Word, *, after_and: bool) -> "_Sum | None":
        """The sum with one more word, if that can continue it."""
        value = _value(word.senses)
        if not value:
            return None
        is_ordinal = self.is_ordinal or Tag.ORDINAL in word.senses
        if value in (100, 1000) and self.latest < min(value, 21) and not (after_and or self.is_ordinal):
            return _Sum(self.total + self.latest * (value - 1), self.latest * value, is_ordinal)
        descends = value < _lowest_place(self.latest) and not self.is_ordinal
        ascends = value > self.latest and ((after_and and value != 10) or Tag.TEEN in word.senses)
        if (descends or ascends) and _fits(self.total, value):
            return _Sum(self.total + value, value, is_ordinal)
        if self.total in _CENTURIES and 10 <= value < 100 and not (after_and or is_ordinal):
            return _Sum(self.total * 100 + value, value, is_ordinal)  # nineteen forty-seven
        return None


def join_numbers(words: list[Word], language: str) -> list[Word]:
    """Makes each run of number words one word with a `number`. Digits take their ordinal ending."""
    parts: list[Word] = []
    for word in words:
        if word.unknown and len(word.text) <= _LONGEST_COMPOUND and (pieces := _compound(word.text, language)):
            parts += (Word(word.text, word.start, word.end, word.gap, senses) for senses in pieces)
        elif word.has(Tag.NTH) and parts and parts[-1].digits:
            parts[-1] = _spanning(parts[-1], word, {Tag.ORDINAL: ()}, parts[-1].number)
        elif parts and 0 < parts[-1].digits < 4 and word.value(Tag.NUMBER) == "1000":
            parts[-1] = _spanning(parts[-1], word, {Tag.OFF_TOPIC: ()}, None)  # "15 thousand" is a sum of money
        else:
            parts.append(word)
    joined, index = [], 0
    while index < len(parts):
        word, index = parts[index], index + 1
        if word.number is None and word.has(Tag.NUMBER, Tag.ORDINAL):
            word, index = _spoken_number(parts, index - 1)
        joined.append(word)
    return joined


def _spoken_number(words: list[Word], index: int) -> tuple[Word, int]:
    first, after = words[index], index + 1
    value = _value(first.senses) or 0
    number = _Sum(value, value, not first.has(Tag.NUMBER))
    while after < len(words):
        following = after + (words[after].has(Tag.AND) and after + 1 < len(words))
        word = words[following]
        longer = number.joined(word, after_and=following > after or word.attached is Tag.AND)
        if longer is None:
            break
        number, after = longer, following + 1
    senses = first.senses if after == index + 1 else {Tag.ORDINAL if number.is_ordinal else Tag.NUMBER: ()}
    return _spanning(first, words[after - 1], senses, number.total), after


def _spanning(first: Word, last: Word, senses: Senses, amount: int | None) -> Word:
    return Word(first.text, first.start, last.end, first.gap, senses, amount, first.attached)


@lru_cache(maxsize=4096)
def _compound(text: str, language: str) -> tuple[Senses, ...]:
    """The parts of a number that is written as one word: بیست‌وششم, twentyfirst; or with its unit: دوهفته."""
    known = vocabulary(language)
    for cut in range(len(text) - 2, 1, -1):
        head = known.senses(text[:cut])
        if Tag.NUMBER in head and Tag.UNIT in (unit := known.senses(text[cut:])):
            return head, unit
        if (_value(head) or 0) >= 20:
            rest = text[cut + (Tag.AND in known.senses(text[cut])) :]
            tail = (known.senses(rest),) if _value(known.senses(rest)) else _compound(rest, language)
            if tail:
                return head, *tail
    return ()


def _value(senses: Senses) -> int | None:
    values = senses.get(Tag.NUMBER) or senses.get(Tag.ORDINAL)
    return int(values[0]) if values else None


def _lowest_place(number: int) -> int:
    return next((place for place in (1000, 100, 10) if number % place == 0 and number != 10), 1)


def _fits(total: int, value: int) -> bool:
    """Whether the two have no decimal place in common."""
    return not any(total // place % 10 and value // place % 10 for place in (1, 10, 100, 1000))
