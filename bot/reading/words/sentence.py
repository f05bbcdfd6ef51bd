"""A message as words with senses."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from bot.reading.words.tags import Senses, Tag
from bot.reading.words.vocabulary import Usage, vocabulary

_STRANGE = {Tag.SETTING, Tag.SPEAKER, Tag.WITHOUT, Tag.DOUBTFUL}
_SEPARATORS = " \t\n,،:;؛-–—"


@dataclass(frozen=True, slots=True)
class Word:
    """A word or set phrase. `start` and `end` are in the text as typed, and `gap` is what stands before it."""

    text: str
    start: int
    end: int
    gap: str
    senses: Senses
    number: int | None = None
    attached: Tag | None = None  # the sense of a prefix written onto it
    derived: bool = False  # found only without an affix, or in another language
    guessed: bool = False  # found only as a near spelling

    def has(self, *tags: Tag) -> bool:
        return not self.senses.keys().isdisjoint(tags)

    def values(self, tag: Tag) -> tuple[str, ...]:
        return self.senses.get(tag, ())

    def value(self, tag: Tag) -> str | None:
        return next(iter(self.values(tag)), None)

    @property
    def digits(self) -> int:
        """How many its number was typed with: none for one in words."""
        return len(self.text) if self.number is not None and self.text.isdecimal() else 0

    @property
    def unknown(self) -> bool:
        return self.number is None and self.senses.keys() <= _STRANGE and bool(self.text)

    @property
    def doubtful(self) -> bool:
        return self.guessed or Tag.DOUBTFUL in self.senses


_BEYOND = Word("", 0, 0, "", {})


@dataclass(frozen=True)
class Sentence:
    text: str
    language: str
    words: tuple[Word, ...]

    def __getitem__(self, index: int) -> Word:
        """Beyond either end is a word that means nothing, so rules need no bounds checks."""
        return self.words[index] if 0 <= index < len(self.words) else _BEYOND

    def __iter__(self) -> Iterator[Word]:
        return iter(self.words)

    def __len__(self) -> int:
        return len(self.words)

    @property
    def usage(self) -> Usage:
        return vocabulary(self.language).usage

    @cached_property
    def positions(self) -> dict[Tag, list[int]]:
        positions: dict[Tag, list[int]] = {}
        for index, word in enumerate(self.words):
            for tag in word.senses:
                positions.setdefault(tag, []).append(index)
        return positions

    @cached_property
    def most_digits(self) -> int:
        """Those of its longest number."""
        return max((word.digits for word in self.words), default=0)

    def find(self, tag: Tag, value: str | None = None) -> list[int]:
        return [index for index in self.positions.get(tag, ()) if value is None or value in self[index].values(tag)]

    def has(self, *tags: Tag) -> bool:
        return not self.positions.keys().isdisjoint(tags)

    def all_of(self, tag: Tag) -> list[str]:
        return [value for index in self.find(tag) for value in self[index].values(tag)]

    def skip(self, index: int, step: int, *tags: Tag) -> int:
        """The first position from `index` on, in that direction, that has none of the senses."""
        while self[index].has(*tags):
            index += step
        return index

    def typed(self, first: int, last: int) -> str:
        return self.text[self[first].start : self[last].end]

    def typed_with_punctuation(self, first: int, last: int) -> str:
        """With the brackets, signs and emoji around the words, less what only sets them off from their neighbours."""
        end = self[last + 1].start if last + 1 < len(self) else len(self.text)
        start = min(self[first - 1].end, self[first].start)
        return self.text[start : max(end, self[last].end)].lstrip(_SEPARATORS + ".!").rstrip(_SEPARATORS)
