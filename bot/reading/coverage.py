"""How well one reading covers a message: the words that it leaves out, and the stray words that it must bear."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from bot.reading.clause import Bears, Clause
from bot.reading.grammar import MOMENT, THAT_DAY, WHEN
from bot.reading.grammar.within import is_day_of_a_month
from bot.reading.places import PLACE, Unfound, unfound, unfound_stay
from bot.reading.words import Tag, Word
from bot.reading.words.classes import SOFT, is_stray

_SURE_GUESS_LETTERS = 6
_OFF_TOPIC_REACH = 2  # words
# These change a question wherever they stand. Any other known word changes only one whose own signs are weak.
_BEARING = (
    Tag.DAYS, Tag.WEEKDAY, Tag.MONTH, Tag.YEARS, Tag.OCCASION, Tag.TERM, Tag.HOLIDAY, Tag.WEEKEND, Tag.UNIT,
    Tag.DURATION, Tag.PRAYER, Tag.PRAYERS, Tag.SUN, Tag.FAST, Tag.EAT, Tag.QIBLA, Tag.MOON, Tag.PHASE, Tag.EQUINOX,
    Tag.SCHOOL, Tag.CALENDAR, Tag.AGE, Tag.CHRONOLOGY, Tag.EXPLAIN, Tag.METHOD, Tag.TIMETABLE, Tag.ICS, Tag.DATE,
    Tag.WHEN, Tag.HOW_MANY, Tag.WHY, Tag.LENGTH, Tag.UNTIL, Tag.LEFT, Tag.SINCE, Tag.BETWEEN, Tag.COMPARE,
    Tag.BEFORE, Tag.AFTER, Tag.NEXT, Tag.PREVIOUS, Tag.FINAL, Tag.ENDS, Tag.LAPSES,
    Tag.REMIND, Tag.STOP, Tag.EVERY, Tag.EXCEPT,
)  # fmt: skip
# And these even one that is gathered from a story.
_ALWAYS_BEARING = (
    Tag.DAYS, Tag.MONTH, Tag.OCCASION, Tag.DURATION, Tag.PRAYER, Tag.SUN, Tag.QIBLA, Tag.PHASE, Tag.AGE,
    Tag.HOW_MANY, Tag.LENGTH, Tag.BETWEEN, Tag.BEFORE, Tag.AFTER, Tag.EXPLAIN, Tag.REMIND, Tag.EXCEPT,
)  # fmt: skip
_OF_AN_ALMANAC = (
    Tag.DATE, Tag.CALENDAR, Tag.CONVERT, Tag.UNIT, Tag.WHEN, Tag.AGE, Tag.QIBLA, Tag.HOW_MANY, Tag.WEEKDAY_NOUN,
)  # fmt: skip


def _is_personal(word: Word) -> bool:
    return word.has(Tag.PERSONAL) and not word.has(Tag.ALL)


@dataclass(frozen=True)
class Coverage:
    clause: Clause
    bears: Bears

    @cached_property
    def _rest(self) -> list[int]:
        """The words that are not in the tree, and do not merely say again something that is."""
        clause, chart = self.clause, self.clause.message.chart
        rest = set(clause.scope) - clause.cited - clause.allowed - clause.message.taken_back
        if rest and (said := {value for phrase in clause.taken for value in phrase.values}):
            again = [item for item in chart.all_of(WHEN, MOMENT, PLACE) if item.value in said]
            if clause.scope.start or any(item.part is WHEN for item in again):
                again += chart.items(THAT_DAY)
            rest.difference_update(index for item in again for index in item.indices)
        return sorted(rest)

    @cached_property
    def _strays(self) -> set[int]:
        message = self.clause.message
        sentence, is_weak = message.sentence, self.bears is Bears.NOTHING and not message.taken_back
        rest = (index for index in self._rest if index not in message.placed)
        return {index for index in rest if is_stray(sentence[index]) or (is_weak and _is_personal(sentence[index]))}

    @cached_property
    def missing_place(self) -> Unfound | None:
        """The name of a place that the answer depends on, and that the index lacks."""
        clause, message = self.clause, self.clause.message
        if not (clause.needs_place and self._strays):
            return None
        is_asked_for = bool(message.implied) or message.is_place_asked_for
        found = unfound(message.sentence, self._strays - message.story, is_asked_for=is_asked_for)
        found = found or unfound_stay(message.sentence, self._strays)
        if found is None or is_asked_for or found.is_marked or (found.near and self.bears > Bears.A_STORY):
            return found
        stands_as_a_place = found.words.start in self._core or found.words.stop == clause.scope.stop
        return found if stands_as_a_place and self.bears >= Bears.A_WORD else None

    @cached_property
    def strays(self) -> set[int]:
        return self._strays.difference(self.missing_place.words if self.missing_place else ())

    @property
    def is_ours(self) -> bool:
        """Whether the reading's own signs are sure enough for the stray words around them."""
        clause, strays = self.clause, self.strays
        sentence, story = clause.sentence, clause.message.story
        if clause.message.implied:
            return True
        if self.bears is Bears.NOTHING:
            return not (strays or self._rests_on_a_guess() or self._is_a_remark())
        if self.bears is Bears.A_STORY:
            return strays <= story
        off_topic = [index for index in strays - story if sentence[index].has(Tag.OFF_TOPIC)]
        if self.bears is Bears.ANYTHING:
            return not (off_topic and clause.has(Tag.WHAT, Tag.WHETHER, Tag.FUTURE) and not clause.has(*_OF_AN_ALMANAC))
        if any(abs(index - own) <= _OFF_TOPIC_REACH for index in off_topic for own in self._core - strays):
            return False
        addresses = {index for index in strays if index == 0 and sentence[index].has(Tag.TITLE)}  # حاجی، افطار کیه
        close = (strays - addresses) & self._core if strays else strays
        return not close or (self.bears is Bears.A_WORD and len(close) == 1 and sentence[min(close)].unknown)

    def _is_a_remark(self) -> bool:
        """An everyday word for a day or a time, with a verb of its own and no question: وہ کل آئے گا."""
        clause = self.clause
        is_everyday = all(word.doubtful or word.has(Tag.WEEKDAY, Tag.DAYS) for word in clause.subject)
        is_unasked = not clause.cues and not clause.continues
        return bool(clause.subject) and is_everyday and is_unasked and clause.has(Tag.FUTURE, Tag.PAST)

    def _rests_on_a_guess(self) -> bool:
        """With no question beside it, a short word that is only near a listed one is more likely some other word."""
        guesses = (word for word in map(self.clause.sentence.__getitem__, self.clause.cited) if word.guessed)
        return any(len(word.text) < _SURE_GUESS_LETTERS and not word.has(Tag.PRAYER, Tag.MONTH) for word in guesses)

    @cached_property
    def _core(self) -> set[int]:
        """From the subject to its nearest question word, and the words that touch the subject within its clause.

        Where the question only points back at a subject in the story, the rest of that story is no part of it.
        """
        clause = self.clause
        sentence, clause_of = clause.sentence, clause.message.clause_of
        subject = clause.taken[0].indices if clause.taken else sorted(clause.cited) or [clause.scope.start]
        start, end = subject[0], subject[-1]
        cues = clause.cues - clause.message.story - set(subject)
        cue = min(cues, key=lambda index: min(abs(index - start), abs(index - end)), default=start)
        touching = {sentence.skip(start - 1, -1, Tag.OF), sentence.skip(end + 1, 1, Tag.OF)}
        between = set(range(min(cue, start), max(cue, end) + 1))
        if start in clause.message.story and clause_of[cue] != clause_of[start]:
            between = {index for index in clause.scope if clause_of[index] == clause_of[cue]}
        words = (between | touching).intersection(clause.scope)
        return {index for index in words if clause_of[index] in (clause_of[cue], clause_of[start])}

    @cached_property
    def left_out(self) -> list[int]:
        """The words that bear meaning, and can be reached from the reading's own without passing through the story."""
        clause, message = self.clause, self.clause.message
        cities = {item.start for item in message.chart.items(PLACE) if item.value.place}
        place_matters = clause.needs_place or clause.has(Tag.QIBLA) or len(cities) > 1
        placed = message.placed if self.bears < Bears.ANYTHING or place_matters else ()
        bearing = {index for index in self._rest if index in placed or self._bears_meaning(index)}
        if not bearing:
            return []
        dates = (item for item in message.chart.items(WHEN) if is_day_of_a_month(item.value))
        walls = self.strays.difference(bearing, *(date.indices for date in dates)) | message.story
        runs = (list(run) for is_wall, run in groupby(clause.scope, walls.__contains__) if not is_wall)
        reached = {index for run in runs if message.implied or not clause.cited.isdisjoint(run) for index in run}
        if self.bears is Bears.ANYTHING:
            reached = {index for index in reached if not self._is_of_the_story(index)}
        if not clause.cues:  # it has no question of its own, so any that is asked is another
            reached.update(index for index in clause.find(Tag.LENGTH, Tag.AGE) if not clause.sentence[index].derived)
        return sorted((bearing & reached).difference(self.missing_place.words if self.missing_place else ()))

    def _is_of_the_story(self, index: int) -> bool:
        """As in "after the siege"."""
        word = self.clause.sentence[index]
        is_vague = word.has(Tag.HOW_MANY, Tag.BEFORE, Tag.AFTER) or word.value(Tag.NUMBER) == "1"
        return is_vague and not self.strays.isdisjoint((index - 1, index + 1))

    def _bears_meaning(self, index: int) -> bool:
        clause = self.clause
        word = clause.sentence[index]
        if word.has(Tag.NOT):
            opens = index == clause.scope.start and word.has(Tag.SORRY)
            return not opens and any(index in (phrase.start - 1, phrase.end) for phrase in clause.taken)
        if word.has(Tag.DAYS):
            return not word.has(Tag.NOW) and not (word.has(Tag.HALF_DAY) and word.values(Tag.DAYS) == ("0",))
        if word.has(Tag.PRAYER) and clause.sentence[index - 1].has(Tag.PRAYERS):  # صلاة الظهر is no time of day
            return True
        if word.doubtful:
            return word.has(Tag.OCCASION, Tag.PRAYER) and not word.has(*SOFT, Tag.PLAIN)
        if word.has(*SOFT) or is_stray(word):
            return word.has(Tag.COMPARE) and word.has(Tag.OR) and not clause.forks  # "than", with nothing to compare
        bearing = _ALWAYS_BEARING if self.bears is Bears.ANYTHING else _BEARING
        return word.number is not None or word.has(*bearing) or self.bears <= Bears.A_STORY
