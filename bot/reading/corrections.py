"""What a message takes back: the X of "not X, Y", and of "X, sorry, Y"."""

from collections.abc import Sequence

from bot.reading.chart import Phrase
from bot.reading.words import Sentence, Tag
from bot.reading.words.classes import SOFT

_NEAR = 3  # words


def taken_back_at(sentence: Sentence, clause_of: Sequence[int], index: int, rivals: Sequence[Phrase]) -> Phrase | None:
    """Which of the `rivals`, phrases of one kind, the "not" or "sorry" at that index withdraws."""
    earlier = next((phrase for phrase in reversed(rivals) if phrase.end <= index), None)
    later = next((phrase for phrase in rivals if phrase.start > index), None)
    word = sentence[index]
    precedes = later is not None and _is_bare(sentence, range(index + 1, later.start))
    is_cut_off = later is not None and clause_of[later.start] != clause_of[index]
    is_an_apology = word.has(Tag.SORRY) and (is_cut_off or sentence[index + 1].has(Tag.SORRY))
    if is_an_apology or not word.has(Tag.NOT):
        is_near = later is not None and later.start - index <= _NEAR and not word.doubtful
        return earlier if precedes or is_near else None
    follows = earlier is not None and (precedes or _is_bare(sentence, range(earlier.end, index)))
    is_wanted = sentence[index - 1].has(Tag.POLITE)  # "I want X, not Y"
    if sentence.usage.is_verb_last and follows and not is_wanted and clause_of[index] == clause_of[index - 1]:
        return earlier
    return later if precedes and not is_cut_off else None


def _is_bare(sentence: Sentence, between: range) -> bool:
    return all(
        sentence[index].has(*SOFT, Tag.NOT, Tag.PRAYERS) and not sentence[index].has(Tag.ASK) for index in between
    )
