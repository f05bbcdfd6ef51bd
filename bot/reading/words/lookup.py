"""Tokens into words: the longest listed phrase wins, with or without attached prefixes and suffixes."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from bot.reading.words.sentence import Word
from bot.reading.words.tags import Senses, Tag
from bot.reading.words.tokens import Token
from bot.reading.words.vocabulary import ENGLISH, Usage, languages, vocabulary

_LONGEST_NUMBER = 12
_SHORTEST_STEM = 3
_FOREIGN = 2
_BORROWED_PHRASES = frozenset({Tag.MONTH, Tag.OCCASION, Tag.PRAYER, Tag.DAYS, Tag.POLITE, Tag.REMIND, Tag.WHEN})


class _Match(NamedTuple):
    """`goes_on` if a longer phrase starts this way."""

    key: str
    senses: Senses
    attached: Tag | None = None
    derived: bool = False
    goes_on: bool = False


def look_up(tokens: Sequence[Token], language: str) -> list[Word]:
    texts, _, ends, gaps = zip(*tokens, ("", 0, 0, " "), strict=True)
    words, last = [], -1
    for first, (text, start, end, gap) in enumerate(tokens):
        if first <= last:
            continue
        if text.isdecimal():
            last = first + 1  # a listed word may start with a digit: 2day
            match = None if gaps[last] else _match((text + texts[last],), language)
            if not (match and match.senses):
                words.append(Word(text, start, end, gap, {}, int(text[:_LONGEST_NUMBER])))
                last = first
                continue
        elif (match := _match((text,), language)).goes_on:
            match, last = _longest_match(texts, first, match, language)
        else:
            last = first
        words.append(Word(match.key, start, ends[last], gap, match.senses, None, match.attached, match.derived))
    return words


def without_prefix(text: str, usage: Usage, shortest: int = _SHORTEST_STEM) -> Iterator[tuple[Tag, str]]:
    """Each way to take a prefix off a word, with what the prefix means."""
    for prefix, tag in usage.prefixes.items():
        if text.startswith(prefix) and len(stem := text[len(prefix) :]) >= shortest:
            yield tag, stem
            if usage.article and not stem.startswith(usage.article):
                yield tag, usage.article + stem


def _longest_match(texts: tuple[str, ...], first: int, match: _Match, language: str) -> tuple[_Match, int]:
    """And its last token. `texts` ends with an empty one."""
    best, last = (match, first), first
    while match.goes_on and texts[last + 1]:
        last += 1
        match = _match(texts[first : last + 1], language)
        if match.senses:
            best = match, last
    return best


@lru_cache(maxsize=8192)
def _match(texts: tuple[str, ...], language: str) -> _Match:
    """The nearest sense of exactly these tokens."""
    options, goes_on = [], False
    for attached, key in ((None, texts[0]), *without_prefix(texts[0], vocabulary(language).usage, shortest=2)):
        breaks = 0
        for text in texts[1:]:
            breaks |= 1 << len(key)
            key += text
        goes_on |= any(vocabulary(other).opens(key) for other in languages())
        senses, distance = _senses(key, breaks, language)
        if breaks and distance == _FOREIGN and all(vocabulary(language).senses(text) for text in texts):
            continue  # Arabic بكرة عيد is "Eid tomorrow", not Urdu's Eid al-Adha
        is_asked_too = attached is Tag.AND and not senses.keys().isdisjoint((Tag.HOW_MANY, Tag.WHETHER))  # وكم
        if senses and (attached is None or len(key) >= _SHORTEST_STEM or is_asked_too):
            options.append((distance + (attached is not None), key, senses, attached))
    if not options:
        return _Match(texts[0], {}, goes_on=goes_on)
    distance, key, senses, attached = min(options, key=lambda option: option[0])
    return _Match(key, senses, attached, distance > 0, goes_on)


def _senses(key: str, breaks: int, language: str) -> tuple[Senses, int]:
    """The senses, and how far afield they were found: 0 as listed, 1 without a suffix, 2 in another language."""
    own = vocabulary(language)
    if senses := own.senses(key, breaks) or vocabulary(ENGLISH).senses(key, breaks):
        return senses, 0
    for suffix in own.usage.suffixes:
        stem = key.removesuffix(suffix)
        if len(stem) >= _SHORTEST_STEM and stem != key and (senses := own.senses(stem, breaks)):
            return senses, 1
    for other in languages():
        senses = vocabulary(other).senses(key, breaks) if len(key) >= _SHORTEST_STEM else {}
        if senses and not (breaks and _BORROWED_PHRASES.isdisjoint(senses)):
            return {**senses, Tag.DOUBTFUL: ()}, _FOREIGN
    return {}, 0
