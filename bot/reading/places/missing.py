"""Names of places that the index lacks. The chat's own place must never be answered for in their stead."""

from collections.abc import Collection
from dataclasses import dataclass

from bot.reading.places import gazetteer
from bot.reading.places.marks import is_marked, is_stayed_at
from bot.reading.words import Sentence, Tag
from engine.places import Place

_LONGEST_NAME = 4  # words
_SHORTEST_NAME, _SHORTEST_SLIP = 4, 5  # letters


@dataclass(frozen=True)
class Unfound:
    """A name that the index lacks, the words that it takes up, and the places that it is near."""

    name: str
    words: range
    near: tuple[Place, ...]
    is_marked: bool  # by "in" or "village"


def unfound(sentence: Sentence, strays: Collection[int], *, is_asked_for: bool) -> Unfound | None:
    """Unknown words after "in" or beside "village"; or the only unknown ones, unless they look like a verb."""
    runs = _runs(sorted(index for index in strays if _may_be_a_name(sentence, index)))
    for run in runs[:3]:
        first, last, name = run[0], run[-1], sentence.typed(run[0], run[-1])
        is_village = sentence[first - 1].has(Tag.VILLAGE) or sentence[last + 1].has(Tag.VILLAGE)
        is_led = is_marked(sentence, first, last) and len(run) < _LONGEST_NAME and len(strays) <= len(run) + 1
        is_only = len(strays) == len(run) < _LONGEST_NAME and len(name) >= _SHORTEST_NAME
        is_noun = is_only and not _names_a_prayer(sentence, last) and _is_nounlike(sentence, run)
        if is_village or is_asked_for or is_noun or (is_led and sentence[last].unknown):
            return Unfound(name, run, gazetteer.similar(name), is_village or is_led)
    return None


def unfound_stay(sentence: Sentence, strays: Collection[int]) -> Unfound | None:
    """Where a story says that its teller is: "I'm in Llanfairfechan, when is iftar"."""
    for run in _runs(sorted(index for index in strays if sentence[index].unknown))[:3]:
        name = sentence.typed(run[0], run[-1])
        before, after = sentence[run.start - 1], sentence[run.stop]
        is_there = is_stayed_at(sentence, run[0], run[-1]) or _says_we_are_in(sentence, run)
        is_village = before.has(Tag.VILLAGE) or after.has(Tag.VILLAGE)
        if len(run) < _LONGEST_NAME and (is_village or (is_there and _is_proper(sentence, run))):
            return Unfound(name, run, gazetteer.similar(name), is_marked=True)
    return None


def _says_we_are_in(sentence: Sentence, run: range) -> bool:
    """Where the verb comes last: ہم ڈھوکری میں ہیں."""
    is_ours = any(sentence[run.start - back].has(Tag.SPEAKER) for back in (1, 2, 3))
    return is_ours and sentence[run.stop].has(Tag.IN_AFTER) and sentence[run.stop + 1].has(Tag.PRESENT)


def _is_proper(sentence: Sentence, run: range) -> bool:
    """With the article it is likelier an everyday noun: في المستشفى."""
    article, text = sentence.usage.article, sentence[run.start].text
    has_article = bool(article) and article in text[: len(article) + 1]
    return not has_article and _is_nounlike(sentence, run)


def _names_a_prayer(sentence: Sentence, index: int) -> bool:
    """It does in "the X prayer", but not in "X prayer times"."""
    after, beyond = sentence[index + 1], sentence[index + 2]
    return after.has(Tag.PRAYERS) and not (after.has(Tag.TIME) or beyond.has(Tag.TIME))


def _may_be_a_name(sentence: Sentence, index: int) -> bool:
    is_of_village = any(sentence[index - back].has(Tag.VILLAGE) for back in (-1, 1, 2, 3))
    return sentence[index].unknown or is_of_village


def _is_nounlike(sentence: Sentence, run: range) -> bool:
    typed = sentence.typed(run[0], run[-1])
    if len(typed) >= _SHORTEST_SLIP and gazetteer.is_slip(typed, sentence.language):
        return True
    return not any(sentence.usage.verbs.search(sentence[index].text) for index in run)


def _runs(indices: list[int]) -> list[range]:
    runs: list[range] = []
    for index in indices:
        runs.append(range(runs.pop().start if runs and runs[-1].stop == index else index, index + 1))
    return runs
