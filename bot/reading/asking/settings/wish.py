"""The signs that a clause tells the bot how things are to be, and does not ask about one day."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from bot.meaning import Request
from bot.reading.clause import Bears, Clause, Reading
from bot.reading.grammar.parts import WHEN
from bot.reading.words import Tag
from bot.reading.words.classes import SOFT, is_stray

_ASKING = (Tag.WHEN, Tag.HOW_MANY, Tag.WHAT, Tag.WHAT_TIME, Tag.EXPLAIN)
# An order that leaves out one of these has not understood the message. Any other word may be passed over.
_WEIGHTY = (
    Tag.PRAYER, Tag.SUN, Tag.SCHOOL, Tag.CALENDAR, Tag.MONTH, Tag.WEEKDAY, Tag.OCCASION, Tag.QIBLA, Tag.MOON, Tag.DATE,
    Tag.TIMETABLE, Tag.AGE, Tag.HOLIDAY,
)  # fmt: skip
_OF_OTHER_ORDERS = (Tag.REMIND, Tag.WAKE, Tag.CONGREGATION, Tag.EVERY)
_OF_TIMES = (Tag.PRAYER, Tag.PRAYERS, Tag.TIME, Tag.TIMETABLE)
_DENIABLE = (Tag.SCHOOL, Tag.CALENDAR, Tag.LANGUAGE)
_MOST_STRAYS = 5
_MOST_STRAYS_IN_AN_ORDER = 2
_NEGATION_REACH = 3
_RUN_ON = 4  # words, within which only punctuation parts clauses


@dataclass
class Wish:
    """`was_asked` says that the bot has just asked about the chat, so that a bare name is an answer."""

    clause: Clause
    was_asked: bool = False

    def find(self, *senses: str) -> list[int]:
        """Where those values of `Tag.SETTING` are."""
        found = (self.clause.sentence.find(Tag.SETTING, sense) for sense in senses)
        return sorted({index for indices in found for index in indices if index in self.clause.scope})

    def tagged(self, *tags: Tag) -> list[int]:
        return [index for index in self.clause.scope if self.clause.sentence[index].has(*tags)]

    def has(self, *senses: str) -> bool:
        return bool(self.find(*senses))

    def cite(self, *tags: Tag) -> None:
        self.clause.cite(*self.tagged(*tags))

    @property
    def is_possible(self) -> bool:
        """It asks nothing, and is about no reminder, jamaat or other person."""
        words = (self.clause.sentence[index] for index in self.tagged(*_ASKING, *_OF_OTHER_ORDERS))
        asks_why = self.tagged(Tag.WHY) and not self.tagged(Tag.STOP)
        return not (asks_why or self.has("other")) and all(word.doubtful or word.has(Tag.SETTING) for word in words)

    @cached_property
    def is_lasting(self) -> bool:
        """As with "always", or "from now on"."""
        sentence = self.clause.sentence
        from_now = [
            index - 1 if sentence[index - 1].has(Tag.FROM) else index
            for index in self.tagged(Tag.NOW)
            if sentence[index - 1].has(Tag.FROM) or sentence[index + 1].has(Tag.FROM_AFTER)
        ]
        return any(
            not sentence[index - 1].has(Tag.UNIT) or self.has("format") for index in (*self.find("always"), *from_now)
        )

    @cached_property
    def names_a_day(self) -> bool:
        """Then it is about that day's answer. "Now" is no day."""
        sentence = self.clause.sentence
        items = self.clause.message.chart.items(WHEN)
        days = (item for item in items if not (self.has("format") and sentence[item.start].number in (12, 24)))
        words = (sentence[index] for item in days for index in item.indices)
        return any(not word.has(Tag.NOW, Tag.SETTING) and (word.has(Tag.DAYS) or not word.has(*SOFT)) for word in words)

    @property
    def is_order(self) -> bool:
        return self.is_lasting or self.has("use", "follow")

    @property
    def is_of_times(self) -> bool:
        return bool(self.tagged(*_OF_TIMES))

    @cached_property
    def strays(self) -> list[int]:
        """The words about something else."""
        message = self.clause.message
        words = ((index, message.sentence[index]) for index in self.clause.scope if index not in message.placed)
        return [
            index
            for index, word in words
            if is_stray(word) and (word.unknown or not word.doubtful) and not word.has(Tag.SETTING)
        ]

    def strays_beside(self, index: int) -> list[int]:
        """Those in that word's clause."""
        clause_of = self.clause.message.clause_of
        return [stray for stray in self.strays if clause_of[stray] == clause_of[index]]

    def is_joined(self, one: int, other: int) -> bool:
        """Whether they stand in one clause, with no word about something else between them."""
        clause_of, between = self.clause.message.clause_of, range(min(one, other) + 1, max(one, other) + 1)
        is_run_on = len(between) <= _RUN_ON and not any(self.clause.sentence[index].gap.strip() for index in between)
        return (clause_of[one] == clause_of[other] or is_run_on) and set(between[:-1]).isdisjoint(self.strays)

    def is_of_self(self, index: int) -> bool:
        """Whether the writer says it of themselves: "we are Hanafi", "my madhab is Hanafi"."""
        owned = [own for own in self.find("own") if {own, own + 1} & set(self.find("school", "home"))]
        return self.was_asked or any(self.is_joined(index, own) for own in (*self.find("self"), *owned))

    def is_denied(self, words: range) -> bool:
        """By a "not" close by, on the side that the language puts it, with nothing else to deny in between."""
        sentence, message = self.clause.sentence, self.clause.message
        if words.stop in self.find("is_not") or words.start - 1 in self.find("rather_than"):
            return True
        start, step = (words[-1], 1) if sentence.usage.is_verb_last else (words.start, -1)
        for index in range(start + step, start + step * (_NEGATION_REACH + 1), step):
            word = sentence[index]
            if index not in self.clause.scope or message.clause_of[index] != message.clause_of[start]:
                return False
            if word.has(Tag.NOT, Tag.STOP) or "not" in word.values(Tag.SETTING):
                self.clause.cite(index)
                return True
            if word.has(*_DENIABLE) or index in message.placed:
                return False
        return False

    def reading(self, request: Request, *, is_plain: bool = False, spared: Iterable[int] = ()) -> Reading | None:
        """Every word then counts for it but the weighty ones that it did not use, and the `spared`.

        A lasting order, or one that `is_plain` from its own words, can stand a little story. Another can stand a word
        or two in its own clause, and a statement none.
        """
        clause, sentence, strays = self.clause, self.clause.sentence, set(self.strays).difference(spared)
        own = {clause.message.clause_of[index] for index in clause.cited}
        close = [index for index in strays if clause.message.clause_of[index] in own]
        most_close = _MOST_STRAYS if is_plain or self.is_lasting else _MOST_STRAYS_IN_AN_ORDER if self.is_order else 0
        if clause.has(Tag.OFF_TOPIC) and strays:  # نمبر is also a telephone's
            return None
        if len(strays) > _MOST_STRAYS or len(close) > most_close or any(sentence[i].has(Tag.OFF_TOPIC) for i in close):
            return None
        weighty = (
            i for i in clause.scope if sentence[i].digits or (sentence[i].has(*_WEIGHTY) and not sentence[i].doubtful)
        )
        clause.cite(*set(clause.scope).difference(weighty, clause.message.placed, spared))
        return Reading(request, Bears.ANYTHING, edge=2)
