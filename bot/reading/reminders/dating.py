"""The days of a schedule, put together from its pieces."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from bot.meaning.days import (
    EVERY_DAY,
    Bounded,
    Common,
    During,
    Except,
    InCalendar,
    NthOfMonth,
    Starts,
    Weekdays,
    WorkingDays,
)
from bot.meaning.reminders import DayPart
from bot.meaning.schedules import either, moved
from bot.meaning.when import (
    TODAY,
    Between,
    Dated,
    Days,
    Length,
    Named,
    Night,
    Shifted,
    Weekday,
    When,
    Whole,
)
from bot.reading.grammar.named import as_occasion, is_stretch
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import SIDES, Cut, Found
from bot.reading.reminders.pieces import (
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
    part_of,
)
from bot.reading.reminders.recurring import UnkeptError, each_time, is_month, is_weekly_range, periodic, season
from bot.reading.words import Tag

P = TypeVar("P", bound=Piece)


@dataclass
class Dating:
    """`but` are days that were left out of nothing in particular. `hourly` is a period within the day."""

    cut: Cut
    scope: set[int]
    has_time: bool = False
    is_habit: bool = False
    rival: int = 0
    days: Days | None = None
    but: Days | None = None
    parts: list[DayPart] = field(default_factory=list)
    used: set[int] = field(default_factory=set)
    rivals: int = 1
    recurs: bool = False
    once: bool = False
    is_eve: bool = False
    hourly: int | None = None
    a_day: int | None = None

    def read(self) -> "Dating":
        """Raises `UnkeptError`."""
        cut = self.cut
        free: list[Found[Piece]] = [*cut.of(Date, self.scope), *cut.of(Kind, self.scope)]
        excepted = self._take(self._excepted(free))
        free = sorted((each for each in free if each not in excepted), key=lambda each: each.start)
        dated = [each for each in free if not self._is_own(each)]
        everys = self._take(self._outside_first(cut.of(Every, self.scope), unless=any(map(self._is_single, dated))))
        self.once = bool(self._take([each for each in cut.of(Once, self.scope) if not self._is_own(each)]))
        self._periods([each.piece for each in everys])
        ranges = self._take([each for each in free if self._is_a_range(each, free, [e.piece for e in everys])])
        free = [each for each in free if each not in ranges]
        seasons = [each for each in free if self._is_season(each, free, bool(everys))]
        named = self._take(self._named([each for each in free if each not in seasons], bool(everys)))
        self.recurs = self._recurs(everys, named)
        limits = self._take([each for each in cut.of(Limit, self.scope) if self._applies(each, bool(named))])
        spans = ((each, self._when(each)) for each in ranges)
        limits += (Found(Limit(it.first, it.last), at.start, at.end) for at, it in spans if isinstance(it, Between))
        self._take_parts([*named, *limits])
        days = self._core([each.piece for each in everys], named, [each.piece for each in limits])
        for each in self._take([each for each in seasons if self.recurs or self.has_time or not days]):
            among = season(self._when(each))
            days, self.recurs = (Common(days, among) if days and days != EVERY_DAY else among), True
        if excepted:
            self.but = either(*(self._repeating(each) or During(self._when(each)) for each in excepted))
            days = Except(days, self.but) if days else None
        self.days = self._bounded(days, [each.piece for each in limits])
        return self

    def _take(self, found: Sequence[Found[P]]) -> list[Found[P]]:
        self.used.update(index for each in found for index in each.indices)
        return list(found)

    def _is_own(self, found: Found[Piece]) -> bool:
        return found.start >= self.cut.own_words

    def _outside_first(self, found: list[Found[P]], *, unless: bool = False) -> list[Found[P]]:
        """Among the reminder's own words a piece counts only if there is none like it outside them."""
        return [each for each in found if not self._is_own(each)] or ([] if unless else found)

    def _when(self, found: Found[Piece]) -> When:
        options = [each.when for each in (found.piece, *found.rivals) if isinstance(each, Date)]
        self.rivals = max(self.rivals, len(options))
        return options[min(self.rival, len(options) - 1)]

    def _is_single(self, found: Found[Piece]) -> bool:
        return isinstance(found.piece, Date) and each_time(found.piece.when) is None

    def _excepted(self, free: list[Found[Piece]]) -> list[Found[Piece]]:
        cut, excepted = self.cut, []
        for index in cut.find(Cue.EXCEPT, Cue.EXCEPT_AFTER):
            follows = cued(cut.sentence[index], Cue.EXCEPT_AFTER)
            for each in free:
                if index in self.scope and (
                    cut.touches(each.end, index) if follows else cut.touches(index + 1, each.start)
                ):
                    excepted += self._listed_with(each, free)
                    self.used.add(index)
                    break
        return list(dict.fromkeys(excepted))

    def _listed_with(self, one: Found[Piece], found: Sequence[Found[Piece]]) -> list[Found[Piece]]:
        ordered, cut = sorted(found, key=lambda each: each.start), self.cut

        def are_listed(first: Found[Piece], second: Found[Piece]) -> bool:
            is_weekdays = all(isinstance(_when_of(each), Weekday) for each in (first, second))
            is_run_on = is_weekdays or all(cut.sentence[each.start].digits for each in (first, second))
            return cut.are_joined(first, second) or (is_run_on and cut.touches(first.end, second.start))

        low = high = ordered.index(one)
        while low > 0 and are_listed(ordered[low - 1], ordered[low]):
            low -= 1
        while high + 1 < len(ordered) and are_listed(ordered[high], ordered[high + 1]):
            high += 1
        return ordered[low : high + 1]

    def _periods(self, everys: list[Every]) -> None:
        for each in everys:
            self.parts += [each.part] if each.part else []
            self.a_day = self.a_day or each.a_day
            if each.period and each.period.minutes:
                self.hourly = each.period.minutes

    def _is_a_range(self, found: Found[Piece], free: list[Found[Piece]], everys: list[Every]) -> bool:
        """ "From 5 to 20 January" gives a first and a last day to whatever else repeats. "13 to 15" may be monthly."""
        when = _when_of(found)
        if when is None or not _is_dates(when):
            return False
        is_longer = any(each.period and (each.period.months or each.period.years) for each in everys)
        has_other_days = any(each is not found and self._repeating(each) for each in free) or self.cut.has(InMonth)
        return has_other_days or (bool(everys) and not (is_longer and each_time(when)))

    def _is_season(self, found: Found[Piece], free: list[Found[Piece]], has_every: bool) -> bool:
        """A month or a stretch that limits the other days, as in "only in Ramadan"."""
        when, cut = _when_of(found), self.cut
        if when is None or not (is_month(when) or is_stretch(when) or isinstance(when, Whole)):
            return False
        if any(cut.is_beside(index, found) for index in cut.find(*SIDES)) and not self.has_time:
            return False
        if any(eve.piece.days for eve in cut.of(Eve, self.scope)) or self._day_leads():
            return False
        periods = [each.piece.period for each in cut.of(Every, self.scope) if each.piece.period]
        is_its_own_period = any(period.years or (period.months and not is_month(when)) for period in periods)
        is_marked = any(cut.is_beside(index, found) for index in cut.find(Cue.DURING, Cue.ONLY))
        is_marked |= cut.sentence[found.end].has(Tag.IN_AFTER) or cut.sentence[found.start - 1].has(Tag.IN, Tag.OF)
        if cut.is_story(found) and not is_marked and not is_month(when):
            return False
        others = [each for each in free if each is not found and self._repeating(each)]
        if others:
            return is_marked
        is_prayer = self.has_time and not any(self._is_single(each) for each in free if each is not found)
        return (is_marked or not self._is_own(found)) and (
            (has_every and not is_its_own_period) or (is_prayer and is_month(when))
        )

    def _named(self, free: list[Found[Piece]], has_every: bool) -> list[Found[Piece]]:
        """The likeliest of the days that were named, with those listed beside it."""
        cut = self.cut
        others = [each for each in cut.pieces if isinstance(each.piece, Time | Every | Roughly | Eve)]

        is_daily = any(each.piece.period == Length(1) for each in cut.of(Every, self.scope))

        def rank(found: Found[Piece]) -> tuple[bool, bool, bool]:
            when = _when_of(found)
            is_beside = any(cut.touches(found.end, o.start) or cut.touches(o.end, found.start) for o in others)
            return self._is_own(found), isinstance(when, Named) or (when is not None and is_month(when)), not is_beside

        def is_meant(found: Found[Piece]) -> bool:
            is_own, is_name, _ = rank(found)
            if isinstance(_when_of(found), Named) and is_daily and not (cut.of(Eve) or self._day_leads()):
                return False  # it is no occasion that comes every day
            is_possessed = is_name and cut.sentence[found.end].has(Tag.OF) and cut.sentence[found.end + 1].unknown
            if any(cut.touches(each.end, found.start) and not each.piece.period for each in cut.of(Every)):
                return True
            if is_own:
                is_dated = isinstance(_when_of(found), Dated) and self.has_time and not has_every
                is_marked = cut.sentence[found.start - 1].text in ("on", "for") or not is_name
                return (
                    not (is_name and (self.has_time or has_every))
                    and (is_marked or not self.has_time)
                    and (not is_dated or not any(each.start < cut.own_words for each in cut.of(Time)))
                )
            return not (is_possessed and (self.has_time or has_every) and not cut.of(Eve) and not self._day_leads())

        monthly = [each for each in cut.of(InMonth, self.scope) if self._is_by_a_period(each)]
        if monthly:
            return list(
                dict.fromkeys(
                    other for each in monthly for other in self._listed_with(each, cut.of(InMonth, self.scope))
                )
            )
        meant = list(filter(is_meant, free))
        return self._listed_with(min(meant, key=rank), meant) if meant else []

    def _is_by_a_period(self, found: Found[Piece]) -> bool:
        cut = self.cut
        is_sure = found.end - found.start > 1 or any(word.has(Tag.ORDINAL) for word in cut.words(found))
        return (is_sure and not self._is_own(found)) or any(
            cut.touches(found.end, each.start) or cut.touches(each.end, found.start) for each in cut.of(Every)
        )

    def _recurs(self, everys: list[Found[Every]], named: list[Found[Piece]]) -> bool:
        whens = [each.piece.when for each in named if isinstance(each.piece, Date)]
        weekdays = [when for when in whens if isinstance(each_time(when), Weekdays)]
        is_range = any(map(is_weekly_range, whens))
        is_weekly = len(weekdays) > 1 or is_range or any(map(self.cut.is_plural, named))
        is_kind = any(isinstance(each.piece, Kind) for each in named)
        is_habit = self.is_habit and all(map(each_time, whens))
        return not self.once and (bool(everys) or is_weekly or is_kind or is_habit)

    def _repeating(self, found: Found[Piece], calendar: str = "gregorian") -> Days | None:
        match found.piece:
            case Kind(days):
                return days
            case InMonth(n, days):
                return NthOfMonth(n, days, calendar) if days else InCalendar(calendar, n)
        return each_time(self._when(found))

    def _applies(self, found: Found[Limit], has_days: bool) -> bool:
        """Not the three days of "book a room for three days"."""
        return (
            self.recurs
            or (not self._is_own(found) and (not has_days or found.piece.length is not None) and self.has_time)
            or (not self._is_own(found) and not has_days)
        )

    def _take_parts(self, dated: Sequence[Found[Piece]]) -> None:
        cut = self.cut
        others = [each for each in cut.pieces if not isinstance(each.piece, Roughly) and each.start in self.used]
        others += [each for each in cut.of(Time, self.scope) if not self._is_own(each)]
        for each in cut.of(Roughly, self.scope):
            is_possessor = cut.sentence.language in ("ar", "fa") and cut.sentence[each.start - 1].unknown
            if is_possessor and not any(time.start == each.end for time in cut.of(Time)):
                continue  # أذكار الصباح
            is_beside = any(cut.touches(each.end, o.start) or cut.touches(o.end, each.start) for o in others)
            if (
                is_beside
                or not (self._is_own(each) or self.has_time or self.parts)
                or (self._is_own(each) and not others and self._is_marked(each))
            ):
                self.parts.append(self._take([each])[0].piece.part)
                others.append(each)
        for found in dated:
            said = [part for word in cut.words(found) if (part := part_of(word)) and len(word.text) > 2]
            is_night = isinstance(_when_of(found), Night)
            self.parts += [DayPart.NIGHT] if is_night else said[:1]

    def _is_marked(self, found: Found[Piece]) -> bool:
        return self.cut.words(found)[0].text.startswith(("inthe", "at"))

    def _day_leads(self) -> list[tuple[Length, set[int]]]:
        """ "Two days before", with its words."""
        cut = self.cut
        return [
            (span.piece.length * (-1 if cued(cut.sentence[side], Cue.BEFORE) else 1), {side, *span.indices})
            for span in cut.of(Span, self.scope)
            for side in cut.find(*SIDES)
            if not span.piece.length.minutes and cut.is_beside(side, span) and not self._is_own(span)
        ]

    def _shifts(self, named: list[Found[Piece]]) -> list[Length]:
        cut, shifts = self.cut, []
        for length, words in self._day_leads():
            shifts.append(length)
            self.used |= words
        for eve in self._take(self._outside_first(cut.of(Eve, self.scope), unless=not named)):
            shifts.append(Length(-eve.piece.days))
            self.parts += [eve.piece.part] if eve.piece.part else []
        free = [index for index in cut.find(*SIDES) if index in self.scope and index not in self.used]
        is_postposed = cut.sentence.language == "ur"
        for index in free if not shifts else ():
            if any(
                cut.touches(each.end, index) if is_postposed else cut.touches(index + 1, each.start) for each in named
            ):
                shifts.append(Length(-1 if cued(cut.sentence[index], Cue.BEFORE) else 1))
                self.used.add(index)
        self.is_eve = any(sum(each.amounts) < 0 for each in shifts)
        return list(dict.fromkeys(shifts))

    def _core(self, everys: list[Every], named: list[Found[Piece]], limits: list[Limit]) -> Days | None:
        shifts = self._shifts(named)
        whens = [self._when(each) for each in named if isinstance(each.piece, Date)]
        if shifts and not named:  # "two days before", said of the last answer's day
            if (last_day := self.cut.situation.last_day) is None or last_day == TODAY:
                self.is_eve = False
                return None
            whens = [last_day]
        is_stretched = any(is_stretch(when) and not isinstance(when, Dated) for when in whens)
        if not (self.recurs or (shifts and is_stretched)):
            return _once(whens, shifts)
        if any(by != Length(by.days) for by in shifts):
            raise UnkeptError
        days = self._recurring(everys, named, whens, next((each.first for each in limits if each.first), None))
        from_start = any(map(is_stretch, whens))
        moves = [moved(Starts(days) if from_start and by.days else days, by.days) for by in shifts if days]
        return either(*moves) if moves else days or EVERY_DAY

    def _recurring(
        self, everys: list[Every], named: list[Found[Piece]], whens: list[When], start: When | None
    ) -> Days | None:
        """A day that cannot come round, as "tomorrow" cannot, is the first."""
        periods = [each.period for each in everys if each.period and not each.period.minutes]
        period = max(periods, key=lambda each: (each.years, each.months, each.days), default=None)
        calendar = (period.calendar if period else None) or self.cut.sentence.usage.everyday_calendar
        options = [self._repeating(each, calendar) for each in named] if named else list(map(each_time, whens))
        if period and period.months and period.calendar:
            options = [_in_calendar(each, calendar) for each in options]
        if period and period.years:
            options = [each_time(as_occasion(when)) for when in whens] or options
        days = either(*filter(None, options)) if any(options) else None
        if period == Length(1) and isinstance(days, InCalendar) and days.day and days.month:
            days = None  # "every night, the first on 8 February"
        opening = whens[0] if whens and days is None else None
        if any(each.skips for each in everys):
            period = Length(14) if days else Length(2)
        if period:
            days = WorkingDays() if period.working_days else days
            days = periodic(period, days, opening or start, calendar, self.cut.situation)
        if opening:
            return Bounded(days or EVERY_DAY, opening)
        has_no_unit = everys and not any(each.period for each in everys) and not (self.parts or self.cut.has(Time))
        if days is None and has_no_unit:  # "every blue moon"
            raise UnkeptError
        return days

    def _bounded(self, days: Days | None, limits: list[Limit]) -> Days | None:
        if not limits:
            return days
        first = next((each.first for each in limits if each.first not in (None, TODAY)), None)
        last = next((each.last for each in limits if each.last), None)
        length = next((each.length for each in limits if each.length), None)
        count = next((each.count for each in limits if each.count), None)
        is_through = any(each.first == TODAY and each.last for each in limits)
        if last and (is_month(last) or isinstance(last, Whole)) and not is_through:
            last = Shifted(last, Length(-1))  # "until March" ends as March begins
        if isinstance(days, During) and not self.recurs and (length or count or last):
            first, days = days.span, EVERY_DAY
        self.recurs = True
        if not (first or last or length or count):
            return days or EVERY_DAY
        return Bounded(days or EVERY_DAY, first, last, length, count)


def _once(whens: list[When], shifts: list[Length]) -> Days | None:
    origins = [as_occasion(when) if shifts else when for when in whens]
    days = [During(Shifted(when, by) if any(by.amounts) else when) for when in origins for by in shifts or [Length()]]
    return either(*days) if days else None


def _in_calendar(days: Days | None, calendar: str) -> Days | None:
    return replace(days, calendar=calendar) if isinstance(days, InCalendar) and not days.month else days


def _when_of(found: Found[Piece]) -> When | None:
    return found.piece.when if isinstance(found.piece, Date) else None


def _is_dates(when: When) -> bool:
    return isinstance(when, Between) and not is_weekly_range(when)
