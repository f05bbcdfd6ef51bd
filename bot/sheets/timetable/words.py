"""What the words of a sheet mean: its headings, months and weekdays."""

import re
import tomllib
from collections.abc import Collection, Iterable, Mapping
from enum import StrEnum
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from bot.sheets.deadline import check_time
from engine.calendars import GREGORIAN, SOLAR_HIJRI, TABULAR, Calendar
from engine.places import fold
from engine.places.folding import search_key

_TOKEN = re.compile(r"\d+|(?:[^\W\d_]|[\u0980-\u09e5'])+")
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")
_ARTICLE = re.compile(r"^ال(?=..)")
_LEAST_PART = 3
_LONGEST_WORD = 24


class Term(StrEnum):
    """The keys of headings.toml."""

    SEHRI = "sehri"
    FAJR = "fajr"
    SUNRISE = "sunrise"
    ISHRAQ = "ishraq"
    ZAWAL = "zawal"
    DHUHR = "dhuhr"
    ASR = "asr"
    SUNSET = "sunset"
    IFTAR = "iftar"
    MAGHRIB = "maghrib"
    ISHA = "isha"
    JUMUAH = "jumuah"
    TARAWIH = "tarawih"
    OTHER = "other"
    START = "start"
    ADHAN = "adhan"
    JAMAAT = "jamaat"
    END = "end"
    VARIANT = "variant"
    DATE = "date"
    HIJRI = "hijri"
    MINUTES = "minutes"
    BEFORE = "before"
    AFTER = "after"
    DITTO = "ditto"


class Month(NamedTuple):
    """`TABULAR` stands for any Hijri calendar, and its `number` is 0 where the word does not settle it."""

    calendar: Calendar
    number: int


@lru_cache(maxsize=4096)
def tokens(text: str) -> tuple[str, ...]:
    """Numbers, and words in one spelling and without the Arabic article."""
    check_time()
    found = _TOKEN.findall(fold(_CAMEL_HUMP.sub(" ", text)))
    return tuple(word for token in found if (word := _ARTICLE.sub("", search_key(token))[:_LONGEST_WORD]))


@lru_cache(maxsize=1024)
def terms(text: str) -> frozenset[Term]:
    words = tokens(text)
    found: set[Term] = set()
    for word in words:
        found |= _terms_of(word) or _terms_of_joined(word)
    for first, second in pairwise(words):
        if not _terms_of(first) - {Term.VARIANT, Term.HIJRI}:
            found |= _terms_of(first + second)
    return frozenset(found)


@lru_cache(maxsize=4096)
def _terms_of(word: str) -> frozenset[Term]:
    if not _any_term().fullmatch(word):
        return frozenset()
    return frozenset(term for term, pattern in _patterns().items() if pattern.fullmatch(word))


@lru_cache(maxsize=4096)
def _terms_of_joined(word: str) -> frozenset[Term]:
    """As in `fajrjamaat` or `ishatime`."""
    for cut in range(_LEAST_PART, len(word) - _LEAST_PART + 1):
        if (head := _terms_of(word[:cut])) and ((tail := _terms_of(word[cut:])) or word[cut:] == "time"):
            return head | tail
    return frozenset()


@lru_cache(maxsize=4096)
def months_in(text: str, *, short: bool = True) -> tuple[tuple[int, Month], ...]:
    """Each month with the position of its first token. Without `short`, only English names may be cut short."""
    words, names = tokens(text), _month_names(short)
    found = []
    for at, word in enumerate(words):
        if month := names.get("".join(words[at : at + 2])) or names.get(word) or _hijri_month(word):
            found.append((at, month))
    return tuple(found)


def weekdays_of(words: Collection[str]) -> Mapping[str, int]:
    """The weekday of each word, in the language that knows the most of them. Empty if languages disagree."""
    readings = []
    for names in _weekday_names():
        matches = {word: [n for n, name in enumerate(names) if name.startswith(word)] for word in words}
        exact = {word: [names.index(word)] for word in words if word in names}
        readings.append({word: days[0] for word, days in (matches | exact).items() if len(days) == 1})
    best = max(readings, key=len)
    return best if all(reading == best for reading in readings if len(reading) == len(best)) else {}


def _key(name: str) -> str:
    return "".join(tokens(name))


def _pattern(entries: Iterable[str]) -> re.Pattern[str]:
    return re.compile("|".join(entry if entry.isascii() else _key(entry) for entry in entries))


@cache
def _data(name: str) -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name(f"{name}.toml").read_text("utf-8"))


@cache
def _patterns() -> dict[Term, re.Pattern[str]]:
    return {term: _pattern(_data("headings")[term]) for term in Term}


@cache
def _any_term() -> re.Pattern[str]:
    return re.compile("|".join(pattern.pattern for pattern in _patterns().values()))


@cache
def _month_names(short: bool) -> dict[str, Month]:
    data = _data("dates")
    cut = data["short_months"] if short else [[names[0][:3]] for names in data["months"]]
    lists = ((SOLAR_HIJRI, data["solar_months"]), (GREGORIAN, cut), (GREGORIAN, data["months"]))
    return {
        _key(name): Month(calendar, number)
        for calendar, months in lists
        for number, names in enumerate(months, 1)
        for name in names
    }


@cache
def _hijri_patterns() -> dict[int, re.Pattern[str]]:
    return {int(number): _pattern(names) for number, names in _data("dates")["hijri_months"].items()}


def _hijri_month(word: str) -> Month | None:
    return next((Month(TABULAR, n) for n, pattern in _hijri_patterns().items() if pattern.fullmatch(word)), None)


@cache
def _weekday_names() -> list[list[str]]:
    return [[_key(name) for name in names] for names in _data("dates")["weekdays"].values()]
