"""A parsed message: its phrases and places, which of its words ask and which are story, and what it takes back."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from bot.meaning.questions import Where
from bot.reading.chart import Chart, Item, Part, Phrase, TooComplexError
from bot.reading.corrections import taken_back_at
from bot.reading.grammar import CLOCK, MOMENT, WHEN
from bot.reading.places import PLACE, mentions
from bot.reading.places.coordinates import coordinates
from bot.reading.situation import Situation
from bot.reading.story import clause_numbers, story_of
from bot.reading.words import Sentence, Tag
from bot.reading.words.classes import SOFT
from engine.places import place_at

MOST_CORRECTIONS = 12

_CORRECTED: tuple[Part[Any], ...] = (WHEN, MOMENT, PLACE)
_ABOUT_THE_SKY = (
    Tag.PRAYER, Tag.PRAYERS, Tag.SUN, Tag.QIBLA, Tag.MOON, Tag.PHASE, Tag.TIMETABLE, Tag.HOME, Tag.FAST, Tag.WHAT_TIME,
    Tag.TIME, Tag.CONGREGATION,
)  # fmt: skip


@dataclass
class Message:
    """`implied` are the senses that a slash command stands for. Raises `TooComplexError`."""

    sentence: Sentence
    situation: Situation
    implied: frozenset[Tag] = frozenset()
    has_bad_coordinates: bool = field(default=False, init=False)

    def __post_init__(self) -> None:
        self.chart = Chart(self.sentence, self.situation)
        self._free: dict[tuple[Part[Any], range, frozenset[int]], list[Phrase]] = {}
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
        dated = (item for item in chart.all_of(WHEN, CLOCK) if item.end - item.start > 1)
        is_asked_for = bool(self.implied) or self.is_place_asked_for
        is_follow_up = situation.last_question is not None and len(sentence) <= 5
        is_of_home = not {"moved", "went", "home"}.isdisjoint(sentence.all_of(Tag.SETTING))
        expected = is_asked_for or is_follow_up or is_of_home or sentence.has(*_ABOUT_THE_SKY)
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
        covered: set[int] = set()
        for start, end in sorted(stretches, key=self._weight) if len(stretches) > 1 else stretches:
            if covered.isdisjoint(range(start, end)):
                covered.update(range(start, end))
                kept.append(Phrase(start, end, tuple(stretches[start, end])))
        return sorted(kept, key=lambda phrase: phrase.start)

    def free_phrases(self, part: Part[Any], scope: range, busy: frozenset[int]) -> list[Phrase]:
        """Those within the `scope` that have no `busy` word. Every kind of request asks for much the same."""
        if (key := (part, scope, busy)) not in self._free:
            within = (item for item in self.chart.items(part) if item.start in scope and item.end <= scope.stop)
            self._free[key] = self.phrases(item for item in within if busy.isdisjoint(item.indices))
        return list(self._free[key])

    def _weight(self, stretch: tuple[int, int]) -> tuple[int, int]:
        start, end = stretch
        return -sum(self._word_weights[start:end]), start

    @cached_property
    def _word_weights(self) -> list[int]:
        return [2 if word.has(*SOFT) and word.number is None else 4 - word.doubtful for word in self.sentence]

    @cached_property
    def placed(self) -> frozenset[int]:
        return frozenset(index for item in self.chart.items(PLACE) for index in item.indices)

    @cached_property
    def clause_of(self) -> list[int]:
        """The number of each word's clause."""
        joined = {index for item in self.chart.all_of(WHEN, PLACE, CLOCK) for index in item.indices[1:]}
        return clause_numbers(self.sentence, joined)

    @cached_property
    def story(self) -> frozenset[int]:
        return story_of(self.sentence, self.clause_of, self.placed)

    @cached_property
    def withdrawn(self) -> dict[int, Phrase]:
        """What is taken back, by the position of the word that does so. Raises `TooComplexError`."""
        found: dict[int, Phrase] = {}
        parts = [part for part in _CORRECTED if len(self.chart.by_part.get(part, ())) > 1]
        marks = (*self.sentence.find(Tag.NOT), *self.sentence.find(Tag.SORRY)) if parts else ()
        if len(marks) > MOST_CORRECTIONS:
            raise TooComplexError
        for index in marks:
            for part in parts:
                phrases = self.phrases(item for item in self.chart.all_of(part) if index not in item.indices)
                rivals = [phrase for phrase in phrases if phrase not in found.values()]
                if len(rivals) > 1 and (phrase := taken_back_at(self.sentence, self.clause_of, index, rivals)):
                    found.setdefault(index, phrase)
        return found

    @cached_property
    def taken_back(self) -> frozenset[int]:
        return frozenset(index for word, phrase in self.withdrawn.items() for index in (word, *phrase.indices))
