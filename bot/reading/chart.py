"""The parser: rules that each read as a pattern and a constructor, run over the words until no more apply.

A pattern is a row of elements. `WHEN` is a part that other rules make, `after` a word with that sense, `unit=day` one
with that value, and `#` a number. `a|b` is either, `?` makes an element optional, and `*` allows up to three. Whatever
follows `>` must be there, but is no part of the match. The constructor is given each part by its name in lower case,
and any element under a `name:` that stands before it. It returns a value, a list of rival values, or None.

Nothing is used up, and no rule depends on being tried before another: a chart holds every reading of every stretch.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag, Word

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., object])

MOST_ITEMS = 400
MOST_DEPTH = 14

_MOST_REPEATS = 3
_NUMBER = "#"
_SENTENCE_ENDS = frozenset("?؟!\n")


class TooComplexError(Exception):
    """The message has more readings, or nests deeper, than the parser follows."""


class Part(Generic[T]):
    """A kind of phrase, whose value is a `T`."""

    BY_NAME: ClassVar[dict[str, "Part[Any]"]] = {}

    def __init__(self, name: str) -> None:
        self.name = name
        Part.BY_NAME[name] = self

    def __repr__(self) -> str:
        return self.name


class Item(NamedTuple, Generic[T]):
    """The words from `start` up to `end` can mean `value`."""

    part: Part[T]
    value: T
    start: int
    end: int
    depth: int = 0

    @property
    def indices(self) -> range:
        return range(self.start, self.end)


@dataclass(frozen=True)
class Phrase:
    """A stretch of words with its rival values."""

    start: int
    end: int
    values: tuple[Any, ...]

    @property
    def indices(self) -> range:
        return range(self.start, self.end)


class Match(NamedTuple):
    """Where a pattern matched, for a constructor that needs the neighbours or the date."""

    sentence: Sentence
    situation: Situation
    start: int
    end: int

    @property
    def before(self) -> Word:
        return self.sentence[self.start - 1]

    @property
    def after(self) -> Word:
        return self.sentence[self.end]

    @property
    def words(self) -> tuple[Word, ...]:
        return self.sentence.words[self.start : self.end]


_Key = Part[Any] | Tag | str


@dataclass(frozen=True)
class _Element:
    """It is one `part`, or else a word with any of the `senses`, each with the value that it must have."""

    name: str | None
    part: Part[Any] | None
    senses: Mapping[Tag | str, frozenset[str] | None]
    is_optional: bool
    is_lookahead: bool

    @property
    def keys(self) -> Iterable[_Key]:
        return (self.part,) if self.part else self.senses

    def fits(self, word: Word) -> bool:
        for sense, values in self.senses.items():
            if isinstance(sense, Tag) and sense in word.senses:
                if values is None or not values.isdisjoint(word.senses[sense]):
                    return True
            elif sense == _NUMBER and word.number is not None:
                return True
        return False


@dataclass(frozen=True)
class _Rule:
    makes: Part[Any]
    elements: tuple[_Element, ...]
    build: Callable[..., object]
    needs: tuple[frozenset[Tag | str], ...]  # of each, the sentence must have one
    followers: frozenset[_Key] | None  # one of these comes after its first element, if anything must


_RULES: dict[_Key, list[_Rule]] = {}  # by what each may start with


@lru_cache(maxsize=8192)
def _rules_before(key: _Key, ahead: frozenset[_Key], only: frozenset[Part[Any]] | None) -> tuple[_Rule, ...]:
    """Those that start with the `key` and can go on with something that is `ahead`."""
    rules = (each for each in _RULES.get(key, ()) if only is None or each.makes in only)
    return tuple(each for each in rules if each.followers is None or not each.followers.isdisjoint(ahead))


def rule(makes: Part[Any], *patterns: str) -> Callable[[F], F]:
    def register(build: F) -> F:
        for pattern in patterns:
            elements = tuple(_elements(pattern))
            needs = tuple(frozenset(each.senses) for each in elements if each.senses and not each.is_optional)
            # Each optional element at the head starts a rule of its own, so that every rule starts with what it needs.
            for skipped, head in enumerate(elements):
                required = _Element(head.name, head.part, head.senses, False, False)
                if skipped == 0 or elements[skipped - 1] != head:
                    rest = elements[skipped + 1 :]
                    own = _Rule(makes, (required, *rest), build, needs, _openers(rest))
                    for key in head.keys:
                        _RULES.setdefault(key, []).append(own)
                if not head.is_optional:
                    break
        _rules_before.cache_clear()
        return build

    return register


def _openers(elements: Iterable[_Element]) -> frozenset[_Key] | None:
    """What they may start with. None if they may all be left out."""
    keys: set[_Key] = set()
    for element in elements:
        keys.update(element.keys)
        if not element.is_optional:
            return frozenset(keys)
    return None


def _elements(pattern: str) -> Iterator[_Element]:
    is_lookahead = False
    for text in pattern.split():
        if text == ">":
            is_lookahead = True
            continue
        name, _, atoms = text.rstrip("?*").rpartition(":")
        part = Part.BY_NAME[atoms] if atoms.isupper() else None
        senses: dict[Tag | str, frozenset[str] | None] = {}
        for sense, _, value in () if part else (atom.partition("=") for atom in atoms.split("|")):
            key = sense if sense == _NUMBER else Tag(sense)
            senses[key] = (senses.get(key) or frozenset()) | {value} if value else None
        element = _Element(name or (atoms.lower() if part else None), part, senses, text[-1] in "?*", is_lookahead)
        yield from [element] * (_MOST_REPEATS if text[-1] == "*" else 1)


def _keys_of(word: Word) -> tuple[Tag | str, ...]:
    return (*word.senses, _NUMBER) if word.number is not None else tuple(word.senses)


@dataclass
class Chart:
    """Every phrase that the rules find in a sentence, or `only` those parts. Raises `TooComplexError`."""

    sentence: Sentence
    situation: Situation
    only: frozenset[Part[Any]] | None = None
    by_part: dict[Part[Any], list[Item[Any]]] = field(default_factory=dict)
    _starting: dict[tuple[int, Part[Any]], list[Item[Any]]] = field(default_factory=dict)
    _seen: set[Hashable] = field(default_factory=set)

    def __post_init__(self) -> None:
        """From right to left, so that all that can follow a phrase is known when it is found."""
        words = [(word, _keys_of(word)) for word in self.sentence]
        self._keys_at: list[frozenset[_Key]] = [*(frozenset(keys) for _, keys in words), frozenset()]
        self._senses = frozenset().union(*self._keys_at)
        for start, (word, keys) in reversed(list(enumerate(words))):
            agenda = [item for key in keys for item in self._starting_with(key, word, start, start + 1, 0)]
            while agenda:
                item = agenda.pop()
                if self.add(item):
                    agenda += self._starting_with(item.part, item.value, start, item.end, item.depth)

    def items(self, part: Part[T]) -> list[Item[T]]:
        return self.by_part.get(part, [])

    def all_of(self, *parts: Part[Any]) -> Iterator[Item[Any]]:
        return (item for part in parts for item in self.items(part))

    def add(self, item: Item[Any]) -> bool:
        """Whether it is new."""
        known = len(self._seen)
        self._seen.add(item[:4])
        if len(self._seen) == known:
            return False
        if known >= MOST_ITEMS or item.depth > MOST_DEPTH:
            raise TooComplexError
        self.by_part.setdefault(item.part, []).append(item)
        self._starting.setdefault((item.start, item.part), []).append(item)
        self._keys_at[item.start] |= {item.part}
        return True

    def _starting_with(self, key: _Key, head: Any, start: int, end: int, depth: int) -> Iterator[Item[Any]]:
        for each in _rules_before(key, self._keys_at[end], self.only):
            first = each.elements[0]
            if any(map(self._senses.isdisjoint, each.needs)) or not (first.part or first.fits(head)):
                continue
            for given, last, deepest in self._rest(each.elements, 1, end, end):
                arguments = {first.name: head, **given} if first.name else given
                built = each.build(Match(self.sentence, self.situation, start, last), **arguments)
                for value in built if isinstance(built, list) else () if built is None else (built,):
                    yield Item(each.makes, value, start, last, max(depth, deepest) + 1)

    def _rest(
        self, elements: tuple[_Element, ...], number: int, at: int, end: int
    ) -> Iterator[tuple[dict[str, Any], int, int]]:
        """Each way to match the elements from that `number` on: what it names, where it ends, and its depth."""
        if number == len(elements):
            yield {}, end, 0
            return
        element, word = elements[number], self.sentence[at]
        options: list[tuple[Any, int, int]] = []
        if _SENTENCE_ENDS.isdisjoint(word.gap):
            if element.part:
                options = [(item.value, item.end, item.depth) for item in self._starting.get((at, element.part), ())]
            elif element.fits(word):
                options = [(word, at + 1, 0)]
        for value, reached, depth in options:
            for given, last, deepest in self._rest(
                elements, number + 1, reached, end if element.is_lookahead else reached
            ):
                yield {element.name: value, **given} if element.name else given, last, max(depth, deepest)
        if element.is_optional:
            following = number + 1
            while following < len(elements) and elements[following] == element:
                following += 1
            yield from self._rest(elements, following, at, end)
