"""Loads the vocabularies: a TOML file for each language, and another in the folder of each subject.

`docs/reading.md` describes their format.
A message needs only the spellings that start as its words do, so each initial's are worked out when first wanted.
"""

import re
import tomllib
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from bot.reading.words.tags import Senses, Tag
from bot.reading.words.tokens import bare
from engine.places import fold

ENGLISH = "en"

_FOLDER = Path(__file__).parent.parent / "vocabulary"
_POSSIBLE_INITIAL = re.compile(r"[(|)] ?(\w)")


class Entry(NamedTuple):
    """`breaks` has a bit set for each offset at which the spelling has a space, which a writer may leave out."""

    tag: Tag
    value: str
    breaks: int
    doubtful: bool


class Shelf(NamedTuple):
    """The spellings with one initial, keyed by their folded form without spaces. `openings` are their leading words."""

    entries: dict[str, list[Entry]]
    openings: set[str]


class Usage(NamedTuple):
    """A language's habits.

    `letters` weighs the letters that give it away. `prefixes` are written attached to the next word, and `suffixes`
    are dropped; those that are `possessives` make a calendar the one that is asked for. `calendar` is that of a bare
    14xx year, and `everyday_calendar` that of "next month". It is written in `countries`, and its
    `everyday_words` are also towns' names. An unknown word that matches `verbs` is not taken for a village. One that
    `is_verb_last` also says "X not, Y".
    """

    letters: Mapping[str, float]
    prefixes: Mapping[str, Tag]
    suffixes: tuple[str, ...]
    possessives: tuple[str, ...]
    countries: frozenset[str]
    everyday_words: frozenset[str]
    verbs: re.Pattern[str]
    is_verb_last: bool = False
    article: str = ""
    calendar: str | None = None
    everyday_calendar: str = "gregorian"
    day_first: bool = False
    week_starts: str = "monday"


class Vocabulary:
    def __init__(self, common: dict[str, Any], *subjects: dict[str, Any]) -> None:
        self.usage = _usage(common.pop("usage"))
        self._shelves: dict[str, Shelf] = {}
        self._listed: dict[str, list[tuple[Tag, str, str]]] = defaultdict(list)
        for tag, value, line in chain.from_iterable(map(_lines, (common, *subjects))):
            for spelling in line.split(", "):
                for initial in set(_POSSIBLE_INITIAL.findall(spelling)) if spelling[0] == "(" else spelling[0]:
                    self._listed[_folded(initial)].append((tag, value, spelling))

    @property
    def initials(self) -> Collection[str]:
        return self._listed.keys()

    def shelf(self, key: str) -> Shelf:
        """The one on which that key would be."""
        initial = key[:1] if key[:1] in self._listed else ""
        if initial not in self._shelves:
            self._shelves[initial] = _shelve(initial, self._listed.get(initial, []))
        return self._shelves[initial]

    def senses(self, key: str, breaks: int = 0) -> Senses:
        senses: dict[Tag, tuple[str, ...]] = {}
        for entry in self.shelf(key).entries.get(key, ()):
            if not breaks & ~entry.breaks:
                values = senses.get(entry.tag, ())
                senses[entry.tag] = values if entry.value in values else (*values, entry.value)
                if entry.doubtful:
                    senses[Tag.DOUBTFUL] = ()
        return senses

    def opens(self, key: str) -> bool:
        """Whether a listed phrase starts with these words."""
        return key in self.shelf(key).openings


@cache
def languages() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in _FOLDER.glob("*.toml")))


@cache
def vocabulary(language: str) -> Vocabulary:
    files = (_FOLDER / f"{language}.toml", *sorted(_FOLDER.glob(f"*/{language}.toml")))
    return Vocabulary(*(tomllib.loads(file.read_text("utf-8")) for file in files))


_folded = cache(fold)


def _usage(table: dict[str, Any]) -> Usage:
    prefixes = table.pop("prefixes", {}).items()
    return Usage(
        {letter: weight for listed, weight in table.pop("letters", {}).items() for letter in listed},
        {fold(prefix): Tag(tag) for tag, listed in prefixes for prefix in listed.split()},
        tuple(fold(table.pop("suffixes", "")).split()),
        tuple(fold(table.pop("possessives", "")).split()),
        frozenset(table.pop("countries", "").split()),
        frozenset(bare(fold(table.pop("everyday_words", ""))).split()),
        re.compile(table.pop("verbs")),
        **table,
    )


def _lines(tables: dict[str, dict[str, str | list[str]]]) -> Iterator[tuple[Tag, str, str]]:
    for name, table in tables.items():
        for key, lines in table.items():
            tag, value = (Tag(key), "") if name == "word" else (Tag(name), key)
            for line in [lines] if isinstance(lines, str) else lines:
                yield tag, value, line


def _shelve(initial: str, listed: list[tuple[Tag, str, str]]) -> Shelf:
    shelf = Shelf({}, set())
    for tag, value, spelling in listed:
        for variant in _variants(bare(fold(spelling.rstrip("?")))):
            key, *rest = variant.split()
            if key[0] != initial:
                continue
            breaks = 0
            for word in rest:
                shelf.openings.add(key)
                breaks |= 1 << len(key)
                key += word
            shelf.entries.setdefault(key, []).append(Entry(tag, value, breaks, spelling[-1] == "?"))
    return shelf


def _variants(spelling: str) -> list[str]:
    """Expands brackets, the innermost first: "dhu(l|) hijja(h|)" is four spellings."""
    inside, bracket, tail = spelling.partition(")")
    if not bracket:
        return [spelling]
    head, _, choices = inside.rpartition("(")
    if "(" in head:
        return list(dict.fromkeys(v for choice in choices.split("|") for v in _variants(head + choice + tail)))
    endings = _variants(tail)
    return [head + choice + ending for choice in choices.split("|") for ending in endings]
