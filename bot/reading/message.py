"""A parsed message: its phrases and places, which of its words ask and which are story, and what it takes back."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, groupby
from typing import Any, TypeVar

from bot.meaning.questions import Where
from bot.reading.chart import Chart, Item, Part
from bot.reading.grammar import CLOCK, MOMENT, WHEN
from bot.reading.places import PLACE, mentions
from bot.reading.places.coordinates import coordinates
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag, Word
from engine.places import place_at

T = TypeVar("T")

QUESTION_WORDS = (Tag.WHEN, Tag.ASK, Tag.HOW_MANY, Tag.WHETHER, Tag.CONVERT, Tag.WHY)
# A word with one of these senses can be passed over, whatever else it may mean.
SOFT = (
    Tag.FILLER, Tag.POLITE, Tag.COURTESY, Tag.HONORIFIC, Tag.AND, Tag.OR, Tag.OF, Tag.IN, Tag.TO, Tag.FROM, Tag.IN_AFTER,
    Tag.FROM_AFTER, Tag.AT, Tag.ABOUT, Tag.THIS, Tag.THAT, Tag.NOW, Tag.HERE, Tag.THERE, Tag.HALF_DAY, Tag.PAST,
    Tag.PRESENT, Tag.FUTURE, Tag.ASK, Tag.WHETHER, Tag.SORRY, Tag.OPENS, Tag.ALL, Tag.HOME, Tag.VILLAGE, Tag.NTH,
)  # fmt: skip

_PLAINLY_ASKING = (Tag.WHEN, Tag.WHAT, Tag.HOW_MANY, Tag.CONVERT, Tag.WHY)
_CLAUSE_ENDS = frozenset(",;؛?؟!\n")
_ABOUT_THE_SKY = (
    Tag.PRAYER, Tag.PRAYERS, Tag.SUN, Tag.QIBLA, Tag.MOON, Tag.PHASE, Tag.TIMETABLE, Tag.HOME, Tag.FAST, Tag.WHAT_TIME,
    Tag.TIME, Tag.CONGREGATION,
)  # fmt: skip
_FOREIGN = (Tag.PLAIN, Tag.OFF_TOPIC, Tag.TITLE, Tag.TITLE_AFTER, Tag.NUMERAL, Tag.LEADS_TEXT)


def is_stray(word: Word) -> bool:
    """Unknown, or known to be about something else."""
    return not word.has(*SOFT) and (
        word.unknown or word.has(*_FOREIGN) or (word.doubtful and word.number is None and not word.has(Tag.COMPARE))
    )


@dataclass(frozen=True)
class Phrase:
    """A stretch of words with its rival values."""

    start: int
    end: int
    values: tuple[Any, ...]

    @property
    def indices(self) -> range:
        return range(self.start, self.end)


@dataclass
class Message:
    """`implied` are the senses that a slash command stands for. Raises `TooComplexError`."""

    sentence: Sentence
    situation: Situation
    implied: frozenset[Tag] = frozenset()
    has_bad_coordinates: bool = field(default=False, init=False)

    def __post_init__(self) -> None:
        self.chart = Chart(self.sentence, self.situation)
        self._add_places()

    @property
    def is_place_asked_for(self) -> bool:
        return self.situation.memory.awaiting == "place" and not self.implied

    def _add_places(self) -> None:
        sentence, situation, chart = self.sentence, self.situation, self.chart
        is_bare_qibla = (Tag.QIBLA in self.implied or sentence.has(Tag.QIBLA)) and not sentence.has(Tag.MONTH)
        wants_point = Tag.HOME in self.implied or self.is_place_asked_for or (is_bare_qibla and "," in sentence.text)
        if point := coordinates(sentence, expected=wants_point):
            words, lat, lon = point
            self.has_bad_coordinates = abs(lat) > 90 or abs(lon) > 180
            where = Where(None if self.has_bad_coordinates else place_at(lat, lon))
            chart.add(Item(PLACE, where, words.start, words.stop))
            for part, items in chart.by_part.items():
                items[:] = [item for item in items if part is PLACE or not set(item.indices) & set(words)]
            return
        dated = (item for part in (WHEN, CLOCK) for item in chart.by_part.get(part, ()) if item.end - item.start > 1)
        is_asked_for = bool(self.implied) or self.is_place_asked_for
        is_follow_up = situation.last_question is not None and len(sentence) <= 5
        expected = is_asked_for or is_follow_up or sentence.has(*_ABOUT_THE_SKY)
        taken = {index for item in dated for index in item.indices if not sentence[index].has(Tag.CITY)}
        for item in mentions(sentence, situation.country, taken, expected=expected, is_asked_for=is_asked_for):
            chart.add(item)
        if situation.last_place and not chart.items(PLACE):
            for index in sentence.find(Tag.THERE):
                chart.add(Item(PLACE, situation.last_place, index, index + 1))

    def phrases(self, items: Iterable[Item[Any]]) -> list[Phrase]:
        """The longest that do not overlap, in the order of the text. A sure word outweighs a doubtful one."""
        stretches: dict[tuple[int, int], list[Any]] = {}
        for item in items:
            stretches.setdefault((item.start, item.end), []).append(item.value)
        kept: list[Phrase] = []
        for start, end in sorted(stretches, key=self._weight) if len(stretches) > 1 else stretches:
            if all(end <= other.start or other.end <= start for other in kept):
                kept.append(Phrase(start, end, tuple(stretches[start, end])))
        return sorted(kept, key=lambda phrase: phrase.start)

    def _weight(self, stretch: tuple[int, int]) -> tuple[int, int]:
        words = self.sentence.words[stretch[0] : stretch[1]]
        weight = sum(2 if word.has(*SOFT) and word.number is None else 4 - word.doubtful for word in words)
        return -weight, stretch[0]

    @cached_property
    def placed(self) -> frozenset[int]:
        return frozenset(index for item in self.chart.items(PLACE) for index in item.indices)

    @cached_property
    def clause_of(self) -> list[int]:
        """The number of each word's clause."""
        sentence = self.sentence
        inside = {index for part in (WHEN, PLACE) for item in self.chart.items(part) for index in item.indices[1:]}

        def opens(index: int, word: Word) -> bool:
            is_after_stop = not _CLAUSE_ENDS.isdisjoint(word.gap) or (
                ". " in word.gap and len(sentence[index - 1].text) > 2
            )
            return (
                index > 0
                and index not in inside
                and (
                    is_after_stop
                    or (word.has(Tag.OPENS) and not sentence[index - 1].has(Tag.POLITE))
                    or (word.has(Tag.WHETHER) and sentence[index + 1].text in ("i", "we"))
                )
            )

        return list(accumulate(opens(index, word) for index, word in enumerate(sentence)))

    @cached_property
    def story(self) -> frozenset[int]:
        """The words of the clauses that ask nothing and are about something else, if another clause does ask."""
        sentence, placed = self.sentence, self.placed
        clauses = [list(group) for _, group in groupby(range(len(sentence)), self.clause_of.__getitem__)]
        if len(clauses) < 2:
            return frozenset()

        def asks(clause: Sequence[int]) -> bool:
            following = sentence.text[sentence[clause[-1]].end :].lstrip()[:1]
            if any(sentence[index].has(Tag.CALENDAR) and not sentence[index].doubtful for index in clause):
                return True
            return following in ("?", "؟") or any(sentence[index].has(*_PLAINLY_ASKING) for index in clause)

        def requests(clause: Sequence[int]) -> bool:
            return any(sentence[index].has(Tag.ASK) for index in clause) or sentence[clause[0]].has(Tag.WHETHER)

        def tells(clause: Sequence[int]) -> bool:
            own = [sentence[index] for index in clause if index not in placed]
            return any((is_stray(word) and not word.doubtful) or word.has(Tag.BORN, Tag.DIED) for word in own)

        asking = [clause for clause in clauses if asks(clause)] or [clause for clause in clauses if requests(clause)]
        story = (clause for clause in clauses if asking and clause not in asking and tells(clause))
        return frozenset(index for clause in story for index in clause)

    @cached_property
    def taken_back(self) -> frozenset[int]:
        """The words of X in "not X, Y" and "X, sorry, Y", and the word that takes it back."""
        sentence, struck = self.sentence, set[int]()
        for index in (*sentence.find(Tag.NOT), *sentence.find(Tag.SORRY)):
            part: Part[Any]
            for part in (WHEN, MOMENT, PLACE):
                phrases = self.phrases(item for item in self.chart.items(part) if index not in item.indices)
                phrases = [phrase for phrase in phrases if phrase.start not in struck]
                if len(phrases) > 1 and (phrase := self._taken_back_at(index, phrases)):
                    struck.update((index, *phrase.indices))
        return frozenset(struck)

    def _taken_back_at(self, index: int, phrases: list[Phrase]) -> Phrase | None:
        sentence = self.sentence
        earlier = next((phrase for phrase in reversed(phrases) if phrase.end <= index), None)
        later = next((phrase for phrase in phrases if phrase.start > index), None)

        def is_beside(between: range) -> bool:
            return all(sentence[i].has(*SOFT, Tag.NOT, Tag.PRAYERS) and not sentence[i].has(Tag.ASK) for i in between)

        is_after = earlier is not None and is_beside(range(earlier.end, index))
        is_after &= not sentence[index - 1].has(Tag.POLITE)  # "I want X, not Y"
        is_before = later is not None and is_beside(range(index + 1, later.start))
        is_cut_off = later is not None and self.clause_of[later.start] != self.clause_of[index]
        if not sentence[index].has(Tag.NOT) or (is_cut_off and sentence[index].has(Tag.SORRY)):
            return earlier if later and is_before else None
        if sentence.usage.negates_after and is_after and self.clause_of[index] == self.clause_of[index - 1]:
            return earlier
        return later if is_before and not is_cut_off else None
