"""The words of an order: its deed, what it spares, and what is only the story around it."""

from dataclasses import replace
from functools import cached_property
from itertools import accumulate, product

from bot.meaning.reminders import Order, Target
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import NOUNS, Cut, Found
from bot.reading.reminders.orders.naming import HEADS, Naming, is_content
from bot.reading.reminders.pieces import About, Date, Piece, Roughly, Span, Time
from bot.reading.reminders.timing import is_clock
from bot.reading.words import Tag, Word

ENDING = (Cue.REMOVE, Cue.HALT, Cue.DONT, Cue.UNWANTED)
PAUSING = (Cue.PAUSE, Cue.SKIP)
SILENCING = (*ENDING, *PAUSING)
CHANGING = (Cue.CHANGE, Cue.MEANT, Cue.NOT_OLD, Cue.OLD_NOT, Cue.LATER, Cue.EARLIER, Cue.SAY, Cue.SAY_AFTER)
LEAVING_BE = (Cue.LEAVE_BE, Cue.LEAVE_BE_AFTER)
KEEPING = (Cue.KEEP, Cue.KEEP_AFTER, *LEAVING_BE)

_OBJECT_REACH = 7  # words


class OrderWords:
    """`scope` leaves out what the message says is to stay as it is."""

    def __init__(self, cut: Cut) -> None:
        self.cut, self.sentence, self.clause_of = cut, cut.sentence, cut.message.clause_of
        self.kept = self._kept()
        self.scope = set(range(len(cut.sentence))) - self.kept

    def find(self, *cues: Cue) -> list[int]:
        return [index for index in self.cut.find(*cues) if index in self.scope]

    def outside(self, *cues: Cue) -> list[int]:
        """Not among a new reminder's own words."""
        return [index for index in self.find(*cues) if index < self.cut.own_words]

    def deeds(self, *cues: Cue) -> list[int]:
        """Not the task in "a reminder to cancel the trial", in "one for bin day", or in "ten minutes is enough"."""
        cut = self.cut
        has_task = any(index < cut.own_words for index in cut.find(*NOUNS)) and cut.own_words < len(self.sentence)

        def is_task(index: int) -> bool:
            is_own = has_task and index >= cut.own_words and self.clause_of[index] == self.clause_of[cut.own_words]
            is_purpose = self.sentence[index - 1].text == "for" and cued(self.sentence[index - 2], *NOUNS)
            is_enough = cued(self.sentence[index], Cue.MEANT) and cued(self.sentence[index], Cue.HALT) and cut.has(Span)
            return is_own or is_purpose or is_enough

        return [index for index in self.find(*cues) if not is_task(index)]

    def content(self, indices: set[int]) -> list[int]:
        """The words among them that are about something other than a schedule or an order."""
        return [index for index in sorted(indices - self.cut.inside) if is_content(self.sentence[index])]

    def clauses(self, *cues: Cue) -> set[int]:
        """The words of the clauses that have one of the cues."""
        numbers = {self.clause_of[index] for index in self.find(*cues)}
        return {index for index in self.scope if self.clause_of[index] in numbers}

    def are_together(self, one: int, other: int) -> bool:
        """In one clause, with no "and" or "then" between them."""
        between = self.sentence.words[min(one, other) + 1 : max(one, other) + 1]
        is_parted = any(word.has(Tag.AND) or cued(word, Cue.THEN) for word in between)
        return self.clause_of[one] == self.clause_of[other] and not is_parted

    @property
    def is_bare(self) -> bool:
        return not self.content(self.scope)

    @cached_property
    def is_at_hand(self) -> bool:
        """Whether the last thing spoken of was a reminder."""
        last = self.cut.situation.memory.request
        return isinstance(last, Order) and bool(last.target.ids)

    @cached_property
    def is_named(self) -> bool:
        """By a word that can only be a reminder, or by a prayer with "one" or "message"."""
        is_of_ours = any(isinstance(each.piece, Time | About | Roughly) for each in self.cut.pieces)
        is_of_ours &= bool(self.is_at_hand or self.find(Cue.MESSAGE, *SILENCING, Cue.CHANGE, Cue.DO, Cue.RESUME))
        is_plain = self.find(Cue.MESSAGES) and not self.content(self.clauses(Cue.MESSAGES))
        side = -1 if self.sentence.language in ("en", "ur") else 1
        is_called = self.is_at_hand and any(is_content(self.sentence[index + side]) for index in self.find(Cue.ONE))
        return bool(
            self.find(*NOUNS) or self.is_declined or is_plain or is_called or (self.find(*HEADS) and is_of_ours)
        )

    @cached_property
    def is_declined(self) -> bool:
        """ "Don't remind me", or the same in two parts: "no need, for Fajr, to remind me"."""
        declining = (Cue.UNWANTED,) if self.is_verb_last else (Cue.UNWANTED, Cue.PAUSE, Cue.HALT)
        pairs = product(self.find(*declining), self.find(Cue.REMIND, Cue.WAKE))
        return bool(self.outside(Cue.DONT)) or any(self._declines(unwanted, verb) for unwanted, verb in pairs)

    def _declines(self, unwanted: int, verb: int) -> bool:
        is_parted = self._run_of[unwanted] != self._run_of[verb]
        return not is_parted and (unwanted < verb or self.sentence.language == "ur")

    @cached_property
    def _run_of(self) -> list[int]:
        """Each word's number among the runs that content and punctuation part."""
        content = set(self.content(set(range(len(self.sentence)))))
        return list(accumulate(int(i in content or bool(word.gap.strip())) for i, word in enumerate(self.sentence)))

    @property
    def is_only_the_order(self) -> bool:
        """ "Cancel it" is asked about. "Stop" beside a day or a time is more likely something else."""
        names_prayer = any(not is_clock(each) for each in self.cut.of(Time))
        is_unwanted = self.find(Cue.UNWANTED) and not (self.find(Cue.SET) or self.cut.has(Date))
        is_of_prayer = names_prayer and (self.find(Cue.REMOVE, *PAUSING) or is_unwanted)
        return self.is_bare and bool(self.find(Cue.IT, Cue.THEM, Cue.ALL) or is_of_prayer)

    def may_act(self, naming: Naming, *cues: Cue) -> bool:
        """Words end or change reminders only when they name them, or when one is at hand and they name nothing else."""
        own = self.clauses(*cues)
        is_another = any(cued(self.sentence[index], Cue.LIST, Cue.MY) for index in own - self.cut.inside)
        return self.is_named or (not (naming.words or is_another) and (self.is_at_hand or self.is_only_the_order))

    def naming(self, *cues: Cue) -> Naming:
        """For an order that gives no new value, so that every time in its clause names a reminder."""
        is_for_all = any(index in self.clauses(*cues) for index in self.find(Cue.ALL))
        own = self.clauses(*cues) if is_for_all else self.clauses(*cues, *HEADS)
        naming = Naming(self.cut, own if is_for_all else self.scope)
        naming.beside_heads(may_take_times=True)
        for found in self.cut.pieces:
            is_free = found.start in self.scope - naming.used and not self.is_until(found)
            is_unnamed = not (naming.times or naming.words or self.find(Cue.ALL))
            if is_free and isinstance(found.piece, Time | About) and (found.start in own or is_unnamed):
                naming.take(found)
        if not any(index in own for index in self.find(*HEADS)):
            naming.words += self.objects(*cues)
        return naming

    def objects(self, *cues: Cue) -> list[int]:
        """What the deed is done to. If that is "it" or "them", the other words of its clause are story."""
        own, sentence = self.clauses(*cues), self.sentence
        deeds = [index for index in self.find(*cues) if not cued(sentence[index], Cue.IT, Cue.THEM)]
        governed = [index for deed in deeds for index in self._next_to(deed) if index in own]
        has_pronoun = any(cued(sentence[index], Cue.IT, Cue.THEM, Cue.ALL) for index in own)
        return governed if governed or has_pronoun else self.content(own)

    def _next_to(self, verb: int) -> list[int]:
        """The first run of content on the side where the language puts an object."""
        step, found = -1 if self.is_verb_last else 1, list[int]()
        for index in range(verb + step, verb + step * _OBJECT_REACH, step):
            word = self.sentence[index]
            if index not in self.cut.inside and is_content(word):
                found.append(index)
            elif found or index in self.cut.inside or cued(word, Cue.THEM, Cue.ALL, Cue.FOR_GOOD) or _is_it(word):
                break
        return sorted(found)

    @property
    def is_verb_last(self) -> bool:
        return self.sentence.usage.is_verb_last

    def target(self, naming: Naming) -> Target:
        target = naming.target(self.content(self.scope - naming.used - set(naming.words)))
        is_an_exception = self.find(Cue.REST) or self.cut.find(Cue.EXCEPT, Cue.EXCEPT_AFTER)
        if is_an_exception and self.spared and not (target.times or target.words or target.topic):
            target = Target(every=True)
        return replace(target, spared=self.spared) if target.every else target

    @cached_property
    def spared(self) -> Target | None:
        naming = Naming(self.cut, self.kept)
        for found in self.cut.pieces:
            if found.start in self.kept and isinstance(found.piece, Time | About):
                naming.take(found)
        naming.words += self.content(self.kept)
        spared = replace(naming.target(), every=False)
        return spared if spared.times or spared.topic or spared.words else None

    def is_until(self, found: Found[Piece]) -> bool:
        return cued(self.sentence[found.start - 1], Cue.UNTIL) or cued(self.sentence[found.end], Cue.UNTIL_AFTER)

    def _kept(self) -> set[int]:
        """ "Leave the rest", "Maghrib can stay", "except Fajr", "don't delete Isha"."""
        cut = self.cut
        deeds = cut.find(*SILENCING, *CHANGING, Cue.RESUME, Cue.DO)
        keeping = cut.find(*KEEPING, Cue.FINE) if deeds else cut.find(*LEAVING_BE)
        return {at for index in keeping for at in self._governed_by(index, deeds)}

    def _governed_by(self, index: int, deeds: list[int]) -> range:
        sentence = self.sentence
        step = 1 if cued(sentence[index], Cue.KEEP, Cue.LEAVE_BE) else -1
        is_fine = cued(sentence[index], Cue.FINE)

        def is_reached(at: int) -> bool:
            if not 0 <= at < len(sentence) or self.clause_of[at] != self.clause_of[index] or at in deeds:
                return False
            word = sentence[at]
            if (is_fine and word.has(Tag.AND)) or (
                cued(sentence[index], Cue.EXCEPT) and cued(word, Cue.REMIND, Cue.WAKE)
            ):
                return False
            if is_fine and sentence.language == "ar":
                return cued(word, Cue.REST, Cue.KEEP) or word.has(Tag.TIME, Tag.UNIT, Tag.FILLER)
            if step > 0:
                return at == index + 1 or not cued(word, Cue.REST, Cue.ALL)
            return not cued(word, Cue.ALL, Cue.NOUNS)

        end = index + step
        while is_reached(end):
            end += step
        return range(index, end, step)


def _is_it(word: Word) -> bool:
    """Not "that", which may go on: "cancel that order"."""
    return cued(word, Cue.IT) and word.text not in ("this", "that")
