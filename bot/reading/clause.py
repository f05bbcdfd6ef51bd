"""One attempt to read a message as one kind of request, with a record of the words that the attempt accounts for."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, IntEnum, auto
from typing import Any, TypeVar

from bot.meaning import Request
from bot.meaning.moments import At
from bot.meaning.questions import Question
from bot.meaning.when import Named
from bot.reading.chart import Part, Phrase
from bot.reading.grammar import THAT_DAY
from bot.reading.message import Message
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag, Word

T = TypeVar("T")

_LIST_LINKS = (Tag.AND, Tag.OR, Tag.FILLER, Tag.IN, Tag.OF, Tag.IN_AFTER, Tag.TIME)
_IMPLIED = Word("", 0, 0, "", {})


class Bears(IntEnum):
    """How many words about other things a reading can stand. The surer its own signs, the more."""

    NOTHING = auto()  # a subject with no question: "5 March", "maghrib"
    A_STORY = auto()  # an everyday question, whose own clause must be clean: "what day is tomorrow"
    NEIGHBOURS = auto()  # none between its question word and its subject, or touching the subject: "when is Eid"
    A_WORD = auto()  # one unknown word there too: "what time is Maghrib"
    ANYTHING = auto()  # its parts may be scattered through a story: "born ... how old"


class Fork(Enum):
    RIVALS = auto()  # one of them is meant
    EACH = auto()  # all of them are asked


@dataclass(frozen=True)
class Reading:
    """Between readings that account for as many words, the one with the greater `edge` is the more particular."""

    request: Request
    bears: Bears
    edge: int = 0


@dataclass
class Clause:
    """A kind of request looks at the words in `scope` through one of these, which changes nothing but itself.

    Where the text has several values for one part, the attempt is made again for each: `choices` says which this time.
    """

    message: Message
    scope: range
    last: Question | None = None  # the question that this one may lean on
    choices: tuple[int, ...] = ()
    forks: list[tuple[Fork, int]] = field(default_factory=list)
    cited: set[int] = field(default_factory=set)  # these words count for the reading
    allowed: set[int] = field(default_factory=set)  # these are accounted for, and no more
    cues: set[int] = field(default_factory=set)
    taken: list[Phrase] = field(default_factory=list)
    needs_place: bool = False

    @property
    def sentence(self) -> Sentence:
        return self.message.sentence

    @property
    def situation(self) -> Situation:
        return self.message.situation

    @property
    def continues(self) -> bool:
        """Whether it goes on from the last question: "and in Jeddah?", "no, the 27th"."""
        first = self.sentence.skip(self.scope.start, 1, Tag.POLITE, Tag.SORRY, Tag.OPENS)
        opening = self.sentence.words[self.scope.start : first + 1]
        is_joined = any(word.has(Tag.AND, Tag.SORRY, Tag.NOT, Tag.OPENS) for word in opening)
        closing = self.sentence[self.sentence.skip(self.scope.stop - 1, -1, Tag.POLITE)]
        return self.last is not None and (is_joined or closing.has(Tag.ALSO) or any(w.has(Tag.ALSO) for w in opening))

    def find(self, *tags: Tag, value: str | None = None, story: bool = False) -> list[int]:
        """Where those senses are, outside the phrases that have been taken. With `story`, in the story too."""
        message = self.message
        if not message.sentence.has(*tags):
            return []
        found = [index for tag in tags for index in message.sentence.find(tag, value) if index in self.scope]
        if not found:
            return found
        inner = {index for phrase in self.taken if phrase.end - phrase.start > 1 for index in phrase.indices}
        hidden = inner | message.taken_back | (set() if story else message.story)
        return sorted(set(found) - hidden)

    def has(self, *tags: Tag, value: str | None = None, story: bool = False) -> bool:
        return not self.message.implied.isdisjoint(tags) or bool(self.find(*tags, value=value, story=story))

    def words(self, *tags: Tag, value: str | None = None) -> list[Word]:
        return [self.sentence[index] for index in self.find(*tags, value=value)]

    def has_sure(self, *tags: Tag) -> bool:
        """In a word that is no everyday one as well."""
        return any(not word.doubtful for word in self.words(*tags))

    def has_unit(self, *units: str) -> bool:
        """One of those, or else any. اليوم is "today", and no unit."""
        words = (word for word in self.words(Tag.UNIT) if not word.has(Tag.DAYS))
        return any(not units or word.value(Tag.UNIT) in units for word in words)

    @property
    def subject(self) -> tuple[Word, ...]:
        """The words that were taken first."""
        return self.words_of(self.taken[0]) if self.taken else ()

    def words_of(self, phrase: Phrase) -> tuple[Word, ...]:
        return self.sentence.words[phrase.start : phrase.end]

    def cue(self, *tags: Tag, value: str | None = None, story: bool = False) -> bool:
        """Whether it has one of the senses. Those words then count for the reading."""
        found = self.find(*tags, value=value, story=story)
        self.cue_words(*found)
        return bool(found) or (value is None and not self.message.implied.isdisjoint(tags))

    def cue_words(self, *indices: int) -> None:
        """They are signs of the question, as against its parts."""
        self.cite(*indices)
        self.cues.update(indices)

    def word(self, tag: Tag, *, story: bool = False) -> Word | None:
        """The first with that sense that nothing has cited yet."""
        index = next((index for index in self.find(tag, story=story) if index not in self.cited), None)
        if index is None:
            return _IMPLIED if tag in self.message.implied else None
        self.hold(index)
        return self.sentence[index]

    def hold(self, *indices: int) -> None:
        """Takes those words as they are, so that no phrase can."""
        self.taken += (Phrase(index, index + 1, ()) for index in indices)
        self.cite(*indices)

    def closes(self, index: int) -> bool:
        """Whether nothing but a courtesy follows that word in its clause."""
        following, clause_of = self.sentence.skip(index + 1, 1, Tag.POLITE), self.message.clause_of
        return following not in self.scope or clause_of[following] != clause_of[index]

    def is_taken(self, index: int) -> bool:
        return any(phrase.start <= index < phrase.end for phrase in self.taken)

    def cite(self, *indices: int) -> None:
        self.cited.update(indices)

    def allow(self, *tags: Tag, value: str | None = None) -> None:
        self.allowed.update(self.find(*tags, value=value))

    def allow_words(self, fits: Callable[[Word], object]) -> None:
        self.allowed.update(index for index in self.scope if fits(self.sentence[index]))

    def allow_phrases(self, part: Part[T], fits: Callable[[T], object] | None = None) -> None:
        self.allowed.update(self.covered(part, fits))

    def covered(self, part: Part[T], fits: Callable[[T], object] | None = None) -> set[int]:
        """The words of those `phrases`."""
        return {index for phrase in self.phrases(part, fits) for index in phrase.indices}

    def phrases(self, part: Part[T], fits: Callable[[T], object] | None = None) -> list[Phrase]:
        """The longest ones that are still free, in the order of the text, with their values that fit."""
        message = self.message
        if not message.chart.items(part):
            return []
        busy = message.taken_back.union(*(phrase.indices for phrase in self.taken))
        found = message.free_phrases(part, self.scope, busy)
        if fits is None:
            return found
        return [Phrase(each.start, each.end, kept) for each in found if (kept := tuple(filter(fits, each.values)))]

    def take(
        self, part: Part[T], fits: Callable[[T], object] | None = None, *, prefer: Callable[[T], int] = lambda _: 0
    ) -> T | None:
        """The one that is asked about: in the asking clause, the most preferred, nearest to the question word.

        If it is in a list, such as "today and tomorrow", each of the list is asked about in turn.
        """
        if not (found := self.phrases(part, fits)):
            return None
        anchor = next(iter(self.find(Tag.WHEN, Tag.HOW_MANY, Tag.WHAT)), self.scope.start) if len(found) > 1 else 0

        def rank(phrase: Phrase) -> tuple[bool, int, int]:
            distance = min(abs(phrase.start - anchor), abs(phrase.end - 1 - anchor))
            is_aside = phrase.start in self.message.story and not self.message.chart.items(THAT_DAY)
            return is_aside, -prefer(phrase.values[0]), distance

        listed = list(self._list_around(found, found.index(min(found, key=rank))))
        for phrase in listed:
            self.taken.append(phrase)
            self.cite(*phrase.indices)
        phrase = self.choose(Fork.EACH, listed)
        is_all = any(word.has(Tag.ALL) for word in self.words_of(phrase))  # "both Eids"
        value: T = self.choose(Fork.EACH if is_all else Fork.RIVALS, phrase.values)
        return value

    def use(self, phrase: Phrase) -> Any:
        """That very phrase."""
        self.taken.append(phrase)
        self.cite(*phrase.indices)
        return self.choose(Fork.RIVALS, phrase.values)

    def choose(self, fork: Fork, options: Sequence[T]) -> T:
        if len(options) == 1:
            return options[0]
        self.forks.append((fork, len(options)))
        return options[self.choices[len(self.forks) - 1] if len(self.forks) <= len(self.choices) else 0]

    def _list_around(self, phrases: list[Phrase], at: int) -> Iterator[Phrase]:
        first = last = at
        while first > 0 and self._are_listed(phrases[first - 1], phrases[first]):
            first -= 1
        while last + 1 < len(phrases) and self._are_listed(phrases[last], phrases[last + 1]):
            last += 1
        yield from phrases[first : last + 1]

    def _are_listed(self, one: Phrase, other: Phrase) -> bool:
        between, opener = self.sentence.words[one.end : other.start], self.sentence[other.start]
        has_own_and = opener.unknown and self.sentence.usage.prefixes.get(opener.text[0]) is Tag.AND
        has_a_link = any(word.has(Tag.AND, Tag.OR) for word in (*between, opener))
        is_linked = has_own_and or has_a_link or opener.gap.strip() in ("&", "+", "/")
        is_a_time_of_day = opener.has(Tag.HALF_DAY) or self.sentence[one.start].has(Tag.HALF_DAY)
        is_alike = type(one.values[0]) is type(other.values[0]) and isinstance(one.values[0], At | Named)
        is_run_on = not between and is_alike and not is_a_time_of_day  # "Fajr Zuhr Asr"
        return (is_linked or is_run_on) and len(between) <= 3 and all(word.has(*_LIST_LINKS) for word in between)


Kind = Callable[[Clause], Reading | None]

KINDS: list[tuple[frozenset[Tag | Part[Any]], Kind]] = []


def kind(*triggers: Tag | Part[Any]) -> Callable[[Kind], Kind]:
    """Registers a kind of request. It is tried on every message that has one of those senses or parts."""

    def register(read: Kind) -> Kind:
        KINDS.append((frozenset(triggers), read))
        return read

    return register
