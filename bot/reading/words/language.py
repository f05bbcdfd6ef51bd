"""Which language a message is in, by its letters and by the vocabularies that know its words."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import repeat

from bot.reading.words.tags import Tag
from bot.reading.words.tokens import tokenise
from bot.reading.words.vocabulary import ENGLISH, languages, vocabulary

# The other languages borrow English words freely, and English borrows few of theirs.
_ENGLISH_WEIGHT = 0.45
_USUAL_LANGUAGE_LEAD = 0.9
_LEAST_LEAD = 0.3
_ENGLISH_FRAME = 2
_ENOUGH_CHARS = 1000
_GRAMMAR = frozenset({Tag.FILLER, Tag.ASK, Tag.WHEN, Tag.OF, Tag.IN, Tag.TO, Tag.DAYS, Tag.PAST, Tag.NOT})


def detect_language(text: str, so_far: str | None = None) -> str | None:
    """None when the text does not tell: a command, digits, a bare name. Roman Urdu is "ur".

    The language spoken `so_far` stays through English loan words ("iftar time"), and yields to another script.
    """
    text = text[:_ENOUGH_CHARS]
    tokens = [token for token, *_ in tokenise(text)]
    if _is_shared_greeting(tokens):
        return None
    if text.lstrip().startswith("/") or not any(any(_votes(token)) for token in tokens):
        return None
    scores = _scores(text, tokens)
    best, runner_up = sorted(scores, key=scores.__getitem__, reverse=True)[:2]
    if best == ENGLISH and so_far not in (None, ENGLISH):
        return ENGLISH if _grammar_words(ENGLISH, tokens) else None
    if best != ENGLISH and text.isascii():
        english, own = _grammar_words(ENGLISH, tokens), _grammar_words(best, tokens)
        has_own_words = any(_knows(best, token) and not _knows(ENGLISH, token) for token in tokens)
        if own <= english and len(english - own) >= (_ENGLISH_FRAME if has_own_words else 1):  # "when is Shab e Barat"
            return ENGLISH
    is_ruled_out = so_far == ENGLISH and not scores[ENGLISH]
    return best if is_ruled_out or scores[best] - scores[runner_up] >= _LEAST_LEAD else None


def language_of(text: str, tokens: Sequence[str], usual: str) -> str:
    """The language in which to read a message: the chat's usual one, unless the text speaks against it."""
    scores = _scores(text, tokens)
    if max(scores.values()) <= 0 or "".join(tokens).isdecimal():
        return usual if usual in scores else ENGLISH
    unclosed = tokens[:-1] if tokens[-1] == "do" else tokens  # it closes an Urdu order: "reminder laga do"
    if text.isascii() and not _grammar_words(ENGLISH, unclosed):  # "asr nahi maghrib" only borrows its nouns
        framing = (language for language in scores if _grammar_words(language, unclosed))
        return max(framing, key=scores.__getitem__, default=None) or _likeliest(scores, usual)
    return _likeliest(scores, usual)


def _likeliest(scores: dict[str, float], usual: str) -> str:
    if scores.get(usual):
        scores[usual] += _USUAL_LANGUAGE_LEAD
    return max(scores, key=scores.__getitem__)


def _is_shared_greeting(tokens: Sequence[str]) -> bool:
    """السلام علیکم is said in every language."""
    key = "".join(tokens)
    return sum(Tag.COURTESY in vocabulary(language).senses(key) for language in languages()) > 1


def _grammar_words(language: str, tokens: Sequence[str]) -> set[str]:
    return {token for token in tokens if not _GRAMMAR.isdisjoint(vocabulary(language).senses(token))}


def _scores(text: str, tokens: Sequence[str]) -> dict[str, float]:
    votes = list(map(_votes, tokens))
    if not text.isascii():
        votes += map(_letters().__getitem__, _letters().keys() & text)
    return dict(zip(languages(), map(sum, zip(*votes, strict=True)) if votes else repeat(0.0), strict=False))


@cache
def _letters() -> dict[str, tuple[float, ...]]:
    weights = [vocabulary(language).usage.letters for language in languages()]
    return {letter: tuple(other.get(letter, 0) for other in weights) for own in weights for letter in own}


@lru_cache(maxsize=16384)
def _votes(word: str) -> tuple[float, ...]:
    """A word's one vote, shared among the languages that know it."""
    knows = {language: len(word) > 1 and _knows(language, word) for language in languages()}
    share = 1 / max(sum(knows.values()), 1)
    return tuple(known * share * (_ENGLISH_WEIGHT if language == ENGLISH else 1) for language, known in knows.items())


def _knows(language: str, word: str) -> bool:
    known = vocabulary(language)
    if known.senses(word) or (known.opens(word) and not word.isascii()):
        return True
    return any(word.startswith(prefix) and known.senses(word[len(prefix) :]) for prefix in known.usage.prefixes)
