"""A message cut into the pieces of a schedule, the cues between them, and other words."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

from bot.meaning.moments import At, Sign
from bot.meaning.when import Dated, Named, Weekday
from bot.reading.chart import Item
from bot.reading.message import Message
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.pieces import (
    MONTHLY,
    PIECE,
    About,
    Date,
    Eve,
    Every,
    InMonth,
    Kind,
    Limit,
    Once,
    Piece,
    Roughly,
    Span,
    Time,
)
from bot.reading.words import Sentence, Tag, Word
from bot.reading.words.classes import SOFT, is_stray

P = TypeVar("P", bound=Piece, covariant=True)

VERBS = (Cue.REMIND, Cue.WAKE, Cue.TELL, Cue.SET)
NOUNS = (Cue.NOUN, Cue.NOUNS)
ASKING = (Cue.REMIND, Cue.WAKE, Cue.TELL, *NOUNS)
SIDES = (Cue.BEFORE, Cue.AFTER)
# Of pieces with the same words, the first of these kinds is taken.
_PREFERRED = (About, Eve, Every, Once, InMonth, Kind, Limit, Time, Date, Roughly, Span)
_PLURAL_ENDINGS = ("days", "ها", "های", "هاو")
_LINKS = (Cue.GLUE, Cue.ONLY, Cue.DURING, Cue.WHEN_ITS, Cue.ON_TIME, Cue.PLURAL, Cue.FROM_AFTER, Cue.ALSO, *SIDES)


@dataclass(frozen=True)
class Found(Generic[P]):
    """`rivals` are the other days that the same words may mean."""

    piece: P
    start: int
    end: int
    rivals: tuple[Piece, ...] = ()

    @property
    def indices(self) -> range:
        return range(self.start, self.end)


def is_link(word: Word) -> bool:
    """Whether it can stand between two pieces without parting them."""
    is_soft = word.has(*SOFT, Tag.TIME, Tag.PRAYERS, Tag.STARTS) and word.number is None
    return not word.text or is_soft or cued(word, *_LINKS)


class Cut:
    def __init__(self, message: Message) -> None:
        self.message, self.sentence, self.situation = message, message.sentence, message.situation
        self.pieces = self._chosen()
        self.inside = {index for found in self.pieces for index in found.indices}

    def of(self, kind: type[P], within: Iterable[int] | None = None) -> list[Found[P]]:
        allowed = None if within is None else set(within)
        return [
            found  # type: ignore[misc]
            for found in self.pieces
            if isinstance(found.piece, kind) and (allowed is None or found.start in allowed)
        ]

    def is_story(self, found: Found[Piece]) -> bool:
        """Whether it stands outside the clauses that ask for the reminder."""
        clause_of = self.message.clause_of
        asking = {clause_of[index] for index in self.find(*ASKING)}
        return bool(asking) and clause_of[found.start] not in asking

    def has(self, *kinds: type[Piece]) -> bool:
        return any(isinstance(found.piece, kinds) for found in self.pieces)

    def find(self, *cues: Cue) -> list[int]:
        """Outside the pieces."""
        return sorted({index for cue in cues for index in self._cues.get(cue, ())})

    @cached_property
    def _cues(self) -> dict[str, list[int]]:
        positions: dict[str, list[int]] = {}
        for index in set(self.sentence.find(Tag.REMIND)) - self.inside:
            for cue in self.sentence[index].values(Tag.REMIND):
                positions.setdefault(cue, []).append(index)
        return positions

    def words(self, found: Found[Piece]) -> tuple[Word, ...]:
        return self.sentence.words[found.start : found.end]

    def touches(self, end: int, start: int) -> bool:
        """Whether only links stand from the end of one thing to the start of the next."""
        between = range(end, start)
        return end <= start and len(between) <= 4 and all(is_link(self.sentence[i]) for i in between)

    def is_beside(self, index: int, found: Found[Piece]) -> bool:
        return self.touches(index + 1, found.start) or self.touches(found.end, index)

    def is_governed(self, found: Found[Piece], cue: Cue) -> bool:
        """Whether a word such as "before" governs it. In Urdu that word comes second."""
        if self.sentence.language == "ur":
            return any(self.touches(found.end, index) for index in self.find(cue))
        return any(self.touches(index + 1, found.start) for index in self.find(cue))

    def are_beside(self, one: Found[Piece], other: Found[Piece]) -> bool:
        return self.touches(one.end, other.start) or self.touches(other.end, one.start)

    def are_joined(self, one: Found[Piece], other: Found[Piece]) -> bool:
        """As the items of a list are."""
        between = self.sentence.words[one.end : other.start + 1]
        is_listed = any(word.has(Tag.AND) or word.gap.strip() in (",", "&", "+", "/") for word in between)
        return is_listed and self.touches(one.end, other.start)

    def is_plural(self, found: Found[Piece]) -> bool:
        """As in "Mondays", أيام الجمعة or جمعه‌ها."""
        words, before = self.words(found), self.sentence[found.start - 1]
        is_plural = any(word.has(Tag.WEEKDAY) and word.text.endswith(_PLURAL_ENDINGS) for word in words)
        is_plural |= self.sentence[found.end].text in _PLURAL_ENDINGS[1:]
        is_plural |= any(cued(word, Cue.PLURAL, Cue.NIGHTLY) or word.has(Tag.EVERY) for word in (before, *words))
        return is_plural and any(word.has(Tag.WEEKDAY) for word in words)

    @cached_property
    def own_words(self) -> int:
        """Where a word such as "to" or a colon says that the reminder's own words begin; else the sentence's end."""
        sentence = self.sentence
        asking = next(iter(self.find(*ASKING)), -1 if Tag.REMIND in self.message.implied else len(sentence))
        for index in range(asking + 1, len(sentence)):
            word, is_free = sentence[index], index not in self.inside
            if is_free and cued(word, Cue.LEADS) and index + 1 not in self.inside and sentence[index + 1].text:
                return index + 1
            if is_free and not set(word.gap).isdisjoint(':"“«') and not word.digits:
                return index
        return len(sentence)

    def _chosen(self) -> list[Found[Piece]]:
        """Those that cover the most words, in the fewest pieces."""
        chart, sentence = self.message.chart, self.sentence
        items = list(chart.items(PIECE))
        periods = [
            item for item in items if isinstance(every := item.value, Every) and every.period and every.period.months
        ]
        if periods:
            items += chart.items(MONTHLY)
        stretches: dict[tuple[int, int], list[Piece]] = {}
        for item in items:
            if _is_solid(item, sentence):
                stretches.setdefault((item.start, item.end), []).append(item.value)
        ends: dict[int, list[int]] = {}
        for start, end in sorted(stretches):
            ends.setdefault(start, []).append(end)
        best: list[tuple[int, tuple[Found[Piece], ...]]] = [(0, ())] * (len(sentence) + 1)
        for start in reversed(range(len(sentence))):
            best[start] = best[start + 1]
            for end in ends.get(start, ()):
                first, *others = self._ranked(stretches[start, end], start, end)
                rivals = tuple(each for each in others if isinstance(each, Date) and isinstance(first, Date))
                score = best[end][0] + _worth(first, sentence.words[start:end])
                if score >= best[start][0]:
                    best[start] = score, (Found(first, start, end, rivals), *best[end][1])
        return list(best[0][1])

    def _ranked(self, pieces: list[Piece], start: int, end: int) -> list[Piece]:
        is_part = any(isinstance(piece, Roughly) for piece in pieces) and self._is_part_of_day(start)
        is_in = self.sentence[start].has(Tag.IN) and not cued(self.sentence[start], Cue.FOR)

        def rank(piece: Piece) -> tuple[bool, int, bool]:
            is_out = (isinstance(piece, Time) and is_part) or (isinstance(piece, Limit) and is_in)
            is_prayer = isinstance(piece, Time) and isinstance(piece.moment, At)
            return is_out, _PREFERRED.index(type(piece)), is_prayer and cued(self.sentence[start], Cue.MIDNIGHT)

        return sorted(dict.fromkeys(pieces), key=rank)

    def _is_part_of_day(self, index: int) -> bool:
        """صبح and عصر are prayers too."""
        sentence = self.sentence
        before = sentence[sentence.skip(index - 1, -1, Tag.FROM, Tag.TO, Tag.FILLER)]
        if cued(before, *SIDES) or cued(sentence[index - 1], *SIDES):
            return False
        has_clock = any(
            isinstance(item.value, Time) and not isinstance(item.value.moment, At)
            for item in self.message.chart.items(PIECE)
        )
        names_prayers = any(
            word.has(Tag.PRAYERS, Tag.PRAYER) and not (word.has(Tag.HALF_DAY) or cued(word, Cue.DIGEST))
            for word in sentence
        )
        is_everyday = sentence.language == "fa" or cued(sentence[index], Cue.MORNING)
        is_named = (
            any(cued(word, *NOUNS) for word in sentence.words[max(index - 1, 0) : index]) and sentence.language == "ar"
        )
        return has_clock or (is_everyday and not names_prayers and not is_named)


def _worth(piece: Piece, words: tuple[Word, ...]) -> int:
    """In tenths of a word. Each piece costs a little, so that one long piece beats two short ones."""
    worth = 10 * sum(bool(word.text) for word in words) - 1
    if isinstance(piece, About):
        return worth + 5
    return worth - 3 if isinstance(piece, InMonth | Span) and len(words) == 1 else worth


def _is_solid(item: Item[Piece], sentence: Sentence) -> bool:
    """Not a bare year, "now", or a prayer that is only a near spelling of somebody's own word."""
    words = sentence.words[item.start : item.end]
    describes_a_thing = len(words) == 1 and is_stray(sentence[item.end])
    match item.value:
        case Date(Dated(month=None, day=None)):
            return False
        case Date(Weekday()) if describes_a_thing and sentence.typed(item.start, item.start).endswith(("'s", "’s")):
            return False  # Friday's meeting
        case Every() if describes_a_thing and sentence[item.start - 1].text in ("the", "my", "our"):
            return False  # the weekly report
        case Date(Weekday()) if len(words) == 1 and words[0].doubtful and sentence.language == "ar":
            # حد is also "somebody", and أربع "four".
            before, after = sentence[item.start - 1], sentence[item.end]
            is_listed = after.has(Tag.AND) and sentence[item.end + 1].has(Tag.WEEKDAY)
            return is_listed or (
                before.has(Tag.EVERY, Tag.AND, Tag.UNIT) and (after.has(Tag.AT) or not after.has(Tag.UNIT))
            )
        case Date(Named()) if len(words) == 1 and words[0].doubtful and sentence[item.start - 1].has(Tag.TERM):
            return False  # زكاة الفطر
        case Date() if len(words) == 1:
            return not (words[0].has(Tag.NOW) or cued(words[0], Cue.GLUE, Cue.AWHILE, Cue.FASTING) or words[0].guessed)
        case Time(At(Sign.SEHRI | Sign.IFTAR)):
            return not any(word.has(Tag.EAT) for word in words)
    return True


def runs(indices: Iterable[int], sentence: Sentence) -> Iterator[range]:
    """The unbroken stretches among them."""
    chosen = set(indices)
    for start in sorted(chosen):
        if start - 1 not in chosen:
            yield range(start, next(end for end in range(start, len(sentence) + 1) if end not in chosen))
