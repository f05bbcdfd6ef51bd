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
_MANY = (Cue.NOUNS, Cue.MESSAGES, Cue.THEM, Cue.ALL)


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
            case Date(when):
                named = as_occasion(when)
                is_plural = self.cut.is_plural(found)
                self.days.append(
                    NamedDays(named.key)
                    if isinstance(named, Named)
                    else (is_plural and each_time(when)) or During(when)
                )
            case Kind(days):
                self.days.append(days)

    def beside_heads(self, *, may_take_times: bool) -> None:
        """The words that qualify "reminder": before it in English and Urdu, and after it in Arabic and Persian."""
        cut = self.cut
        for head in (index for index in cut.find(*HEADS) if index in self.scope):
            self.used.add(head)
            if cut.sentence.language in ("en", "ur"):
                self._run(head - 1, -1, may_take_times=True)
            is_linked = cut.sentence[head + 1].text in ("for", "about", "of", "at", "called") or may_take_times
            if cut.sentence.language in ("ar", "fa") or (cut.sentence.language == "en" and is_linked):
                self._run(head + 1, 1, may_take_times=may_take_times)

    def _run(self, index: int, step: int, *, may_take_times: bool) -> None:
        cut, sentence = self.cut, self.cut.sentence
        head = index - step
        clause, is_first = cut.message.clause_of[head], True
        while index in self.scope and index not in self.used and cut.message.clause_of[index] == clause:
            word = sentence[index]
            is_rank = word.has(Tag.ORDINAL, Tag.FINAL) and abs(index - head) == 1 and not word.has(Tag.WEEKDAY)
            if not is_rank and (found := next((each for each in cut.pieces if index in each.indices), None)):
                is_name = isinstance(found.piece, About) or (isinstance(found.piece, Time) and not is_clock(found))  # type: ignore[arg-type]
                is_attribute = isinstance(found.piece, Time | Roughly | Date | Kind | Every) and (step < 0 or is_first)
                if isinstance(found.piece, Time) and is_clock(found) and not may_take_times:  # type: ignore[arg-type]
                    is_attribute = False
                if not (is_name or is_attribute):
                    return
                self.take(found)
                index, is_first = found.end if step > 0 else found.start - 1, False
                continue
            if is_rank or (
                word.number
                and (
                    sentence[index - 1].text in _NUMBER
                    or (index == head + 1 and word.digits and index not in cut.inside and may_take_times)
                )
            ):
                self.number = word.number or -1
            elif is_content(word) or (cued(word, Cue.FASTING)):
                self.words.append(index)
                is_first = False
            elif (
                word.text in _OBJECT_MARKS
                or not (is_link(word) or cued(word, Cue.LEADS, *HEADS))
                or (word.has(Tag.TO) and not may_take_times and step > 0)
            ):
                return
            self.used.add(index)
            index += step

    def target(self, story: list[int] | None = None) -> Target:
        cut, sentence = self.cut, self.cut.sentence
        cues = [sentence[index] for index in sentence.find(Tag.REMIND) if index in self.scope]
        words = [sentence[index] for index in sorted(self.words)]
        if words and all(cued(word, Cue.FASTING) for word in words):
            self.topic, words = Topic.FAST, []
        is_daily = any(isinstance(each.piece, Every) and each.start in self.used for each in cut.pieces)
        if is_daily and any(cued(word, Cue.MESSAGE) for word in cues) and not (self.times or words):
            self.topic = Topic.TIMES
        typed = [
            sentence.typed(i, i)
            for i in sorted(self.used)
            if sentence[i].text and not is_empty(sentence[i]) and not sentence[i].has(Tag.REMIND)
        ]
        exact = [moment for moment in self.times if not isinstance(moment, Sometime)]
        target = Target(
            times=tuple(dict.fromkeys(exact or ([] if self.topic else self.times))),
            every=any(cued(word, *_MANY) for word in cues)
            and not any(
                cued(word, Cue.NOUN) and not cued(word, *_MANY)
                for word in cues[1:2]
                if not any(cued(w, Cue.ALL) for w in cues)
            ),
            topic=self.topic,
            words=" ".join(sentence.text[word.start : word.end] for word in words) or None,
            days=either(*self.days) if self.days else None,
            number=self.number,
        )
        if target.times == FIVE_PRAYERS:
            target = replace(target, every=True)
        if target == Target(every=True):
            return target
        told = " ".join(sentence.typed(index, index) for index in story or ()) or None
        is_named = any(cued(word, *NOUNS, Cue.DONT, Cue.MESSAGE) for word in cues)
        return replace(target, name=" ".join(typed) or None, story=told, is_named=is_named)


_NUMBER = ("number", "no", "نمبر", "رقم", "شماره")
_OBJECT_MARKS = ("را", "رو", "ره")
