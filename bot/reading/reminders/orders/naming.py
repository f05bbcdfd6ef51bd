"""Which reminder an order names."""

from dataclasses import dataclass, field, replace

from bot.meaning.days import During, NamedDays
from bot.meaning.moments import At, Moment
from bot.meaning.reminders import FIVE_PRAYERS, Sometime, Target, Topic
from bot.meaning.schedules import either
from bot.meaning.when import Days, Named
from bot.reading.grammar.named import as_occasion
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import NOUNS, Cut, Found, is_link
from bot.reading.reminders.own_words import is_empty
from bot.reading.reminders.pieces import About, Date, Every, Kind, Piece, Roughly, Time
from bot.reading.reminders.recurring import each_time
from bot.reading.reminders.timing import is_clock
from bot.reading.words import Tag, Word

HEADS = (*NOUNS, Cue.MESSAGE, Cue.MESSAGES, Cue.ONE)
MOST_WORDS_IN_A_NAME = 3

_MANY = (Cue.NOUNS, Cue.MESSAGES, Cue.THEM, Cue.ALL)
_QUALIFIED_BEFORE = ("en", "ur")  # "the Fajr reminder", where Arabic and Persian say "reminder of Fajr"


def is_content(word: Word) -> bool:
    """Whether it could be a word of a reminder's text."""
    return not (is_empty(word) or word.has(Tag.REMIND, Tag.NOT, Tag.ASK) or word.number is not None)


@dataclass
class Naming:
    """Gathers what a reminder was called, from the words in `scope`."""

    cut: Cut
    scope: set[int]
    used: set[int] = field(default_factory=set)
    times: list[Moment] = field(default_factory=list)
    days: list[Days] = field(default_factory=list)
    words: list[int] = field(default_factory=list)
    topic: Topic | None = None
    number: int | None = None

    def take(self, found: Found[Piece]) -> None:
        self.used.update(found.indices)
        match found.piece:
            case Time(moment) if moment:
                self.times += FIVE_PRAYERS if moment == At() else [moment]
            case Roughly(part):
                self.times.append(Sometime(part))
            case About(topic):
                self.topic = Topic.TIMES if topic is Topic.TOMORROWS_TIMES else topic
            case Date(when) if isinstance(named := as_occasion(when), Named):
                self.days.append(NamedDays(named.key))
            case Date(when):
                self.days.append((each_time(when) if self.cut.is_plural(found) else None) or During(when))
            case Kind(days):
                self.days.append(days)

    def beside_heads(self, *, may_take_times: bool) -> None:
        """The words that qualify "reminder". Without `may_take_times`, a clock time after it is a new value."""
        sentence = self.cut.sentence
        for head in (index for index in self.cut.find(*HEADS) if index in self.scope):
            self.used.add(head)
            if sentence.language in _QUALIFIED_BEFORE:
                self._run(head, -1, may_take_times=True)
            is_linked = may_take_times or sentence[head + 1].text in ("for", "about", "of", "at", "called")
            if sentence.language not in _QUALIFIED_BEFORE or (sentence.language == "en" and is_linked):
                self._run(head, 1, may_take_times=may_take_times)

    def _run(self, head: int, step: int, *, may_take_times: bool) -> None:
        """From the head outwards, for as long as the words can be part of its name."""
        cut, index, is_first = self.cut, head + step, True
        while index in self.scope - self.used and cut.message.clause_of[index] == cut.message.clause_of[head]:
            word = cut.sentence[index]
            found = next((each for each in cut.pieces if index in each.indices), None)
            if self._is_its_number(index, head, may_take_times=may_take_times):
                self.number = word.number or -1
            elif found:
                if isinstance(found.piece, Date) and cut.is_governed(found, Cue.BEFORE):
                    return  # "no messages before Thursday"
                if not _qualifies(found, is_next_to_it=step < 0 or is_first, may_take_times=may_take_times):
                    return
                self.take(found)
                index, is_first = (found.end if step > 0 else found.start - 1), False
                continue
            elif is_content(word) or cued(word, Cue.FASTING, Cue.TASK):
                self.words.append(index)
                is_first = False
            elif _ends_a_name(word, has_begun=not is_first) or (word.has(Tag.TO) and step > 0 and not may_take_times):
                return
            self.used.add(index)
            index += step

    def _is_its_number(self, index: int, head: int, *, may_take_times: bool) -> bool:
        """Its place in the list: "the first reminder", "reminder 2", "number 2"."""
        sentence = self.cut.sentence
        word = sentence[index]
        is_rank = word.has(Tag.ORDINAL, Tag.FINAL) and abs(index - head) == 1 and not word.has(Tag.WEEKDAY)
        is_rank &= not cued(word, Cue.BEFORE, Cue.AGAIN)
        is_counted = word.number and index not in self.cut.inside
        follows_head = may_take_times and index == head + 1 and word.digits
        return bool(is_rank or (is_counted and (follows_head or cued(sentence[index - 1], Cue.NUMBER))))

    def target(self, story: list[int] | None = None) -> Target:
        sentence = self.cut.sentence
        words, topic = [sentence[index] for index in sorted(self.words)], self.topic
        if words and all(cued(word, Cue.FASTING) for word in words):
            words, topic = [], Topic.FAST
        is_daily = any(each.start in self.used for each in self.cut.of(Every))
        if is_daily and self._has(Cue.MESSAGE) and not (self.times or words):
            topic = Topic.TIMES
        exact = [moment for moment in self.times if not isinstance(moment, Sometime)]
        times = tuple(dict.fromkeys(exact or ([] if topic else self.times)))
        target = Target(
            times=times,
            every=times == FIVE_PRAYERS or self._is_many(),
            topic=topic,
            words=" ".join(sentence.text[word.start : word.end] for word in words) or None,
            days=either(*self.days) if self.days else None,
            number=self.number,
        )
        if target == Target(every=True):
            return target
        name = (i for i in sorted(self.used) if not (is_empty(sentence[i]) or sentence[i].has(Tag.REMIND)))
        return replace(
            target,
            name=" ".join(sentence.typed(index, index) for index in name) or None,
            story=" ".join(sentence.typed(index, index) for index in story or ()) or None,
            is_named=self._has(*NOUNS, Cue.DONT, Cue.MESSAGE),
        )

    def _has(self, *cues: Cue) -> bool:
        return any(cued(self.cut.sentence[index], *cues) for index in self.scope)

    def _is_many(self) -> bool:
        """Not in "I have too many reminders, delete the Fajr one"."""
        is_one = self._has(Cue.NOUN, Cue.ONE) and bool(self.times or self.words or self.number)
        nouns = self.cut.find(Cue.NOUN)
        is_each = any(each.piece == Every() and each.end in nouns for each in self.cut.of(Every))  # "every reminder"
        return is_each or self._has(Cue.ALL) or (self._has(*_MANY) and not is_one)


def _qualifies(found: Found[Piece], *, is_next_to_it: bool, may_take_times: bool) -> bool:
    match found.piece:
        case About():
            return True
        case Time():
            return not is_clock(found) or (is_next_to_it and may_take_times)
    return is_next_to_it and isinstance(found.piece, Roughly | Date | Kind | Every)


def _ends_a_name(word: Word, *, has_begun: bool) -> bool:
    is_aside = has_begun and cued(word, Cue.GLUE) and not word.has(Tag.OF, Tag.IN, Tag.ABOUT)
    return cued(word, Cue.OBJECT) or is_aside or not (is_link(word) or cued(word, Cue.LEADS, Cue.NUMBER, *HEADS))
