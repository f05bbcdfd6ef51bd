"""Orders about reminders that exist: to list, change, pause, resume or remove them."""

from dataclasses import replace
from functools import cached_property

from bot.meaning import Request
from bot.meaning.days import EVERY_DAY, Bounded, During, Weekend
from bot.meaning.reminders import (
    Change,
    ListReminders,
    Order,
    Pause,
    Remove,
    Resume,
    Snooze,
    Target,
    Topic,
)
from bot.meaning.when import TODAY, Between, Length, Shifted, Weekday, days_from_today
from bot.reading.chart import Item
from bot.reading.grammar.parts import HOUR, Spoken
from bot.reading.reminders.adding import said_in
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import NOUNS, SIDES, Cut, Found
from bot.reading.reminders.naming import HEADS, Naming, is_content
from bot.reading.reminders.own_words import own_text
from bot.reading.reminders.pieces import About, Date, Every, Kind, Limit, Once, Piece, Roughly, Span, Time, time_of
from bot.reading.reminders.recurring import each_time
from bot.reading.reminders.timing import is_clock, timing, wait
from bot.reading.words import Tag

ENDING = (Cue.REMOVE, Cue.HALT, Cue.DONT, Cue.UNWANTED)
PAUSING = (Cue.PAUSE, Cue.SKIP)
CHANGING = (Cue.CHANGE, Cue.MEANT, Cue.NOT_OLD, Cue.OLD_NOT, Cue.LATER, Cue.EARLIER, Cue.SAY, Cue.SAY_AFTER)


class Orders:
    """`scope` leaves out what the message says is to stay as it is."""

    def __init__(self, cut: Cut) -> None:
        self.cut, self.sentence, self.clause_of = cut, cut.sentence, cut.message.clause_of
        self.everything = set(range(len(cut.sentence)))
        self.kept = self._kept()
        self.scope = self.everything - self.kept

    def find(self, *cues: Cue) -> list[int]:
        return [index for index in self.cut.find(*cues) if index in self.scope]

    @cached_property
    def is_at_hand(self) -> bool:
        """Whether the last thing spoken of was a reminder."""
        last = self.cut.situation.memory.request
        return isinstance(last, Order) and bool(last.target.ids)

    @cached_property
    def is_named(self) -> bool:
        """By a word that can only be a reminder, or by a prayer with "one" or "message"."""
        is_of_ours = any(isinstance(each.piece, Time | About | Roughly) for each in self.cut.pieces)
        is_plain = self.find(Cue.MESSAGES) and not self.content(self.scope)
        is_called = any(is_content(self.sentence[index - 1]) for index in self.find(Cue.ONE)) and self.is_at_hand
        return bool(self.find(*NOUNS, Cue.DONT) or is_plain or is_called or (self.find(*HEADS) and is_of_ours))

    def content(self, indices: set[int]) -> list[int]:
        return [index for index in sorted(indices - self.cut.inside) if is_content(self.sentence[index])]

    def clauses(self, *cues: Cue) -> set[int]:
        """The words of the clauses that have one of the cues."""
        numbers = {self.clause_of[index] for index in self.find(*cues)}
        return {index for index in self.scope if self.clause_of[index] in numbers}

    def _kept(self) -> set[int]:
        """ "Leave the rest", "Maghrib can stay", "except Fajr"."""
        cut, kept = self.cut, set[int]()
        deeds = cut.find(*ENDING, *PAUSING, *CHANGING, Cue.RESUME, Cue.DO)
        for index in cut.find(Cue.KEEP, Cue.KEEP_AFTER, Cue.FINE):
            word = self.sentence[index]
            step = 1 if cued(word, Cue.KEEP) else -1
            at = index
            while at == index or (
                at in self.everything and self.clause_of[at] == self.clause_of[index] and at not in deeds
            ):
                if at != index and cued(self.sentence[at], Cue.ALL, Cue.NOUNS) and step < 0:
                    break
                kept.add(at)
                at += step
                if (
                    cued(word, Cue.FINE)
                    and self.sentence.language in ("en", "ar")
                    and not cued(self.sentence[at], Cue.REST, Cue.KEEP)
                    and not self.sentence[at].has(Tag.TIME, Tag.UNIT, Tag.FILLER)
                ):
                    break
        return kept if deeds else set()

    def _spared(self) -> Target | None:
        naming = Naming(self.cut, self.kept)
        for found in self.cut.pieces:
            if found.start in self.kept and isinstance(found.piece, Time | About):
                naming.take(found)
        naming.words += self.content(self.kept)
        spared = replace(naming.target(), every=False)
        return spared if spared.times or spared.topic or spared.words else None

    def _naming(self, cues: tuple[Cue, ...], *, takes_all: bool) -> Naming:
        """With `takes_all`, there is no new value, so every time in the message names a reminder."""
        cut, naming = self.cut, Naming(self.cut, self.scope)
        naming.beside_heads(may_take_times=takes_all)
        for found in cut.pieces:
            is_free = found.start in self.scope and found.start not in naming.used
            if takes_all and is_free and isinstance(found.piece, Time | About) and not self._is_until(found):
                if found.start in self.clauses(*cues, *HEADS) or not (
                    naming.times or naming.words or self.find(Cue.ALL)
                ):
                    naming.take(found)
        if not self.find(*HEADS) and takes_all:
            naming.words += self.content(self.clauses(*cues))
        return naming

    def _target(self, naming: Naming) -> Target:
        target = naming.target(self.content(self.scope - naming.used - set(naming.words)))
        return replace(target, spared=self._spared()) if target.every else target

    def _is_until(self, found: Found[Piece]) -> bool:
        return cued(self.sentence[found.start - 1], Cue.UNTIL) or cued(self.sentence[found.end], Cue.UNTIL_AFTER)

    def may_act(self, naming: Naming) -> bool:
        """Words end or change reminders only when they name them, or when one is at hand and they name nothing else."""
        is_another = bool(self.find(Cue.LIST)) or any(self.sentence[i].text in ("my", "our") for i in self.scope)
        return self.is_named or (not naming.words and not is_another and (self.is_at_hand or self._is_only_the_order()))

    def _is_only_the_order(self) -> bool:
        """ "Cancel it" is asked about. "Stop" beside a day or a time is more likely something else."""
        is_pronoun = bool(self.find(Cue.IT, Cue.THEM, Cue.ALL))
        names_prayer = any(not is_clock(each) for each in self.cut.of(Time)) and bool(
            self.find(Cue.REMOVE, *PAUSING, Cue.UNWANTED)
        )
        return not self.content(self.scope) and (is_pronoun or names_prayer)

    def ending(self) -> Request | None:
        """To remove it, or to keep it quiet for a while or on some days."""
        cut, cues = self.cut, (*ENDING, *PAUSING)
        naming = self._naming(cues, takes_all=True)
        if not self.may_act(naming):
            return self._ending_by_its_words(naming)
        free = [each for each in cut.pieces if each.start in self.scope - naming.used]
        is_pause = bool(self.find(*PAUSING, Cue.AWHILE) or self.find(Cue.RESUME, Cue.AGAIN))
        in_order = self.clauses(*cues, *HEADS, Cue.RESUME, Cue.AGAIN, Cue.ONLY)
        timed = [each for each in free if each.start in in_order] or (free if is_pause else self._limits_alone(free))
        if is_pause and naming.days and not timed and isinstance(naming.days[0], During):
            day, naming.days = naming.days[0].span, []
            return Pause(self._wide(naming), first=day, last=day)
        if (without := self._recurring(timed)) is not None:
            return Change(self._target(naming), without=without.without, days=without.days)
        lasts = [
            each for each in cut.of(Date) if each in timed and any(cut.is_beside(i, each) for i in self.find(Cue.AFTER))
        ]
        if lasts and not is_pause:
            return Change(self._target(naming), days=Bounded(EVERY_DAY, last=lasts[0].piece.when))
        period = self._period(timed)
        if period != Pause() or (is_pause and not self.find(Cue.REMOVE)):
            is_one_day = period.first is not None and period.first == period.last
            if is_one_day and self.find(Cue.REMOVE) and period.first:
                return Remove(replace(self._target(naming), days=During(period.first)))
            skips = period == Pause() and bool(self.find(Cue.SKIP) or cut.has(Once))
            return replace(period, target=self._wide(naming), next_only=skips)
        target = self._target(naming)
        is_for_all = target == Target(is_named=True) and bool(self.find(Cue.DONT)) and not self.is_at_hand
        if target.every and not self.is_named and not (self.is_at_hand and self.find(Cue.THEM, Cue.ALL)):
            target = replace(target, every=False)
        return Remove(replace(target, is_named=False) if is_for_all and self.content(self.scope) else target)

    def _ending_by_its_words(self, naming: Naming) -> Request | None:
        """ "Cancel the gym" just after reminders were spoken of."""
        is_removal = bool(self.find(Cue.REMOVE, Cue.HALT)) and self.is_at_hand and 0 < len(naming.words) <= 3
        return Remove(self._target(naming)) if is_removal and not self.sentence.has(Tag.COMMAND) else None

    def _limits_alone(self, free: list[Found[Piece]]) -> list[Found[Piece]]:
        """In another clause, a day is only part of the story."""
        return [each for each in free if isinstance(each.piece, Limit) and not each.piece.first]

    def _wide(self, naming: Naming) -> Target:
        """A pause that names nothing is for everything, unless it says "it"."""
        target = self._target(naming)
        is_unnamed = not (target.times or target.topic or target.words or target.days or target.number)
        is_one = bool(self.find(Cue.IT, Cue.NOUN, Cue.MESSAGE, Cue.ONE, Cue.SKIP)) and not self.find(Cue.ALL)
        return Target(every=True, spared=self._spared()) if is_unnamed and not is_one else target

    def _recurring(self, timed: list[Found[Piece]]) -> Change | None:
        """ "Not on Sundays", and perhaps "only on weekdays" after it."""
        cut, refusing = self.cut, self.clauses(*ENDING, *PAUSING)
        dated = {index for each in timed if isinstance(each.piece, Date | Kind | Every) for index in each.indices}
        if not dated or any(isinstance(each.piece, Limit) or _is_span(each) for each in timed):
            return None
        refused = said_in(cut, dated & refusing, has_own_words=False).dating
        is_weekday = any(isinstance(getattr(each.piece, "when", None), Weekday) for each in timed)
        if refused.days is None or not (refused.recurs or (is_weekday and cut.find(Cue.REST))):
            return None
        without = (each_time(refused.days.span) if isinstance(refused.days, During) else refused.days) or refused.days
        return Change(without=without, days=said_in(cut, dated - refusing, has_own_words=False).dating.days)

    def _period(self, timed: list[Found[Piece]]) -> Pause:
        """From when to when. A day beside "resume" is when it ends."""
        period, resumes = Pause(), self.find(Cue.RESUME, Cue.AGAIN)
        stop = min(self.find(*ENDING, *PAUSING))
        for each in timed:
            is_return = any(self._are_together(index, each.start) for index in resumes) and not self._are_together(
                stop, each.start
            )
            match each.piece:
                case Limit(first, None, None) | Date(first) if is_return and first:
                    period = replace(period, until=first)
                case Limit(first, last) if first == TODAY and last:
                    period = replace(period, last=last)
                case Limit(first, last, length):
                    period = replace(
                        period, first=first or period.first, until=last or period.until, length=length or period.length
                    )
                case Date(Between(first, last)):
                    period = replace(period, first=first, last=last)
                case Date(Shifted(origin, by)) if origin == TODAY and len(self.cut.words(each)) > 1 and by != Length(1):
                    period = replace(period, length=by)
                case Date(when):
                    period = replace(period, first=period.first or when, last=when)
                case Span(length):
                    period = replace(period, length=length)
                case Kind(days) if days == Weekend():
                    period = replace(period, first=Weekday(5), last=Weekday(6))
                case Time(moment) if moment and self._is_until(each):
                    period = replace(period, until=moment)
        if period.length and period.last:
            period = replace(period, last=None)
        return replace(period, first=None) if period.first == TODAY and not period.last else period

    def _are_together(self, one: int, other: int) -> bool:
        between = self.sentence.words[min(one, other) + 1 : max(one, other) + 1]
        return self.clause_of[one] == self.clause_of[other] and not any(
            word.has(Tag.AND) or word.text == "then" for word in between
        )

    def resuming(self) -> Request | None:
        naming = self._naming((Cue.RESUME,), takes_all=True)
        if not (self.may_act(naming) or not self.content(self.clauses(Cue.RESUME))):
            return None
        days = (each.piece for each in self.cut.pieces if each.start in self.clauses(Cue.RESUME) - naming.used)
        on = next(
            (when for each in days if (when := getattr(each, "first", None) or getattr(each, "when", None))), None
        )
        return Resume(self._target(naming), on)

    def changing(self, *, is_asked_for: bool = False) -> Request | None:
        """Raises `BadTimeError` or `UnkeptError`."""
        _cut, naming = self.cut, Naming(self.cut, self.scope)
        text, text_words = self._new_text()
        naming.scope = scope = self.scope - text_words
        old = self._old(scope)
        for each in old:
            if isinstance(each.piece, Time | Roughly):
                naming.take(each)
        naming.beside_heads(may_take_times=False)
        scope = scope - naming.used - {index for each in old for index in each.indices}
        if not naming.times and not self.find(Cue.MEANT, Cue.ALSO):
            self._take_prayer_as_name(naming, scope)
        scope -= naming.used
        is_sure = bool(self.find(*CHANGING)) or is_asked_for
        strays = self.content(scope & (self.clauses(*CHANGING, Cue.DO, Cue.ONLY) or scope))
        if not (
            self.is_named
            or (self.is_at_hand and len(strays) <= (is_sure and bool(self.find(Cue.IT, Cue.NOT_OLD, Cue.OLD_NOT))))
            or (is_sure and self._is_only_the_order())
        ):
            return None
        change = replace(self._values(scope, old), text=text)
        if change == Change() and not (self.is_named and self.find(Cue.CHANGE)):
            return None
        target = self._target(naming)
        return replace(
            change, target=replace(target, story=None) if self.is_at_hand and not self.find(Cue.IT) else target
        )

    def _new_text(self) -> tuple[str | None, set[int]]:
        if (
            says := self.find(Cue.SAY)
            if self.find(Cue.CHANGE, Cue.MEANT) or any(len(self.sentence[i].text) > 3 for i in self.find(Cue.SAY))
            else []
        ):
            words = {index for index in self.scope if index > says[0]}
        elif says := self.find(Cue.SAY_AFTER):
            start = max((index for index in self.find(Cue.OLD_NOT, *HEADS, Cue.IT) if index < says[0]), default=-1)
            words = {index for index in self.clauses(Cue.SAY_AFTER) if start < index < says[0]}
        else:
            return None, set()
        end = min((index for index in self.find(Cue.NOT_OLD) if index in words), default=len(self.sentence))
        return own_text(self.cut, {index for index in words if index < end}), words

    def _bare_hours(self) -> list[Item[Spoken]]:
        """Numbers that are in no piece. نه is "no" before it is nine, and "do" is a verb."""
        items = (item for item in self.cut.message.chart.items(HOUR) if self.cut.inside.isdisjoint(item.indices))
        return [
            item
            for item in items
            if not (self.sentence[item.start].has(Tag.NOT, Tag.REMIND) or self.sentence[item.start].doubtful)
        ]

    def _old(self, scope: set[int]) -> list[Found[Piece]]:
        """What the message says that it was: "instead of 6", "not Asr", "from 6 to 7"."""
        cut, sentence, old = self.cut, self.sentence, []
        hours = [Found(time_of(i.value), i.start, i.end) for i in self._bare_hours()]
        values = sorted((each for each in (*cut.pieces, *hours) if each.start in scope), key=lambda each: each.start)
        for each in values:
            before, after = (
                sentence[sentence.skip(each.start - 1, -1, Tag.OF, Tag.FILLER)],
                sentence[sentence.skip(each.end, 1, Tag.OF)],
            )
            is_from = (cued(before, Cue.FROM) and sentence[each.end].has(Tag.TO)) or (
                sentence[each.end].has(Tag.TO) and sentence[each.end].text == "to" and each is not values[-1]
            )
            is_denied = after.has(Tag.NOT) and sentence.language in ("ur", "fa") and "," not in after.gap
            is_not = (cued(before, Cue.NOT_OLD) or before.text == "not") and "," not in sentence[each.start].gap
            is_story = (
                self.clause_of[each.start] < self.clause_of[values[-1].start]
                and type(each.piece)
                in {type(o.piece) for o in values if self.clause_of[o.start] > self.clause_of[each.start]}
                and each.start not in self.clauses(*CHANGING, Cue.DO)
            )
            if len(values) > 1 and (
                is_from
                or is_denied
                or is_not
                or cued(after, Cue.OLD_NOT)
                or cued(sentence[each.end], Cue.OLD_NOT)
                or is_story
            ):
                old.append(each)
        has_new_span = any(isinstance(each.piece, Span) for each in values if each not in old)
        return [Found(Span(Length()), each.start, each.end) if has_new_span and each in hours else each for each in old]

    def _take_prayer_as_name(self, naming: Naming, scope: set[int]) -> None:
        """In "make Fajr 20 minutes before", Fajr is the reminder."""
        cut = self.cut
        prayers = [each for each in cut.of(Time, scope) if not is_clock(each)]
        sides = cut.find(*SIDES, Cue.WHEN_ITS)
        if len(prayers) == 1 and cut.of(Span, scope) and not naming.words:
            is_new = any(cut.touches(side + 1, prayers[0].start) for side in sides) or (
                self.sentence.language == "ur" and self.sentence[prayers[0].end].has(Tag.FROM_AFTER, Tag.OF) and sides
            )
            if not is_new:
                naming.take(prayers[0])

    def _values(self, scope: set[int], old: list[Found[Piece]]) -> Change:
        cut, sentence = self.cut, self.sentence
        spans = cut.of(Span, scope)
        moving = self.find(Cue.LATER, Cue.EARLIER)
        shifted = [
            each.piece.when.by
            for each in cut.of(Date, scope)
            if isinstance(each.piece.when, Shifted) and len(cut.words(each)) > 1
        ]
        if (
            moving
            and (spans or shifted)
            and not [each for each in cut.of(Time, scope) if not is_clock(each) and cut.find(*SIDES)]
        ):
            length = spans[0].piece.length if spans else shifted[0]
            return Change(later=length * (-1 if cued(sentence[moving[0]], Cue.EARLIER) else 1))
        said = said_in(cut, scope, has_own_words=False, is_new=False)
        times, days, found = said.times, said.dating.days, said.timing
        limit = next(
            (each for each in cut.of(Limit, scope) if sentence[each.start].has(Tag.TO) and each.piece.last), None
        )
        if limit and limit.piece.last and not sentence[limit.start].has(Tag.UNTIL):
            days = During(limit.piece.last)
        if isinstance(days, During) and self.find(Cue.ONLY) and isinstance(days.span, Weekday) and not times:
            days = each_time(days.span)
        if not times and found.minutes is None:
            hours = [each for each in self._bare_hours() if set(each.indices) <= scope - said.used]
            times = tuple(moment for item in hours[-1:] if (moment := time_of(item.value).moment))
            if hours and (hours[-1].value.hour > 24 or any(isinstance(each.piece, Span) for each in old)):
                return Change(gap=hours[-1].value.hour, days=days)
        topic = next(
            (each.piece.topic for each in cut.of(About, scope) if each.piece.topic is Topic.TOMORROWS_TIMES), None
        )
        change = Change(times=times, topic=topic, days=days, adds=bool(self.find(Cue.ALSO)))
        denied = [each for each in old if isinstance(each.piece, Date | Kind)]
        if days is None and (said.dating.but or (denied and not times)):
            change = replace(change, without=said.dating.but)
        if times or found.minutes is None:
            return change
        is_wait = found.side == 1 and not cut.find(Cue.AFTER)
        if is_wait:
            return replace(change, times=wait(found))
        return replace(change, minutes=found.minutes * found.side) if found.side else replace(change, gap=found.minutes)

    def named_alone(self) -> Target | None:
        """The answer to "Which reminder?"."""
        naming = self._naming((), takes_all=True)
        numbers = [word.number or -1 for word in self.sentence if word.number or word.has(Tag.FINAL)]
        if len(numbers) == 1 and not (naming.times or self.content(self.scope)):
            return Target(number=numbers[0])
        naming.words = self.content(self.scope)
        target = naming.target()
        return (
            target if (target.every or target.times or target.topic or target.words) and len(naming.words) < 4 else None
        )

    def listing(self) -> Request | None:
        is_bare = not self.content(self.scope)
        if self.find(*NOUNS) and (
            self.find(Cue.LIST, Cue.COMPLAINT, Cue.SET_UP)
            or (is_bare and self.find(Cue.NOUNS) and not self.cut.pieces and not self.find(Cue.SET))
        ):
            return ListReminders()
        is_asked = self.find(Cue.LIST) and self.find(Cue.SET_UP) and is_bare and not self.cut.pieces
        return ListReminders() if is_asked else None

    def snoozing(self) -> Request | None:
        found = timing(self.cut, self.scope, has_own_words=False)
        is_tomorrow = any(each.piece.when == days_from_today(1) for each in self.cut.of(Date))
        if self.content(self.scope) or found.times or (self.cut.has(Date) and not is_tomorrow) or self.cut.has(Every):
            return None
        return Snooze(found.minutes or (24 * 60 if is_tomorrow else Snooze().minutes))


def _is_span(found: Found[Piece]) -> bool:
    return isinstance(found.piece, Span) or (
        isinstance(found.piece, Date)
        and isinstance(found.piece.when, Between)
        and not isinstance(found.piece.when.first, Weekday)
    )
