"""Countdowns, and the time between two days."""

from dataclasses import dataclass, replace
from datetime import datetime, time

from bot.dialogue.answers import counted, counts
from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import offers
from bot.dialogue.wording.cautions import hedged, month_in_doubt
from bot.dialogue.wording.civil_day import civil_calendar
from bot.dialogue.wording.whens import described, first_day, from_today, mentioned, reading_notes
from bot.meaning.days import WorkingDays
from bot.meaning.leaning import floats
from bot.meaning.questions import HowMany, Interval, Part
from bot.meaning.when import HIJRI, TODAY, Anniversary, Between, Named, On, Unit, When
from bot.model import Button, Intent, Reply
from bot.resolving import Resolved, ends
from bot.resolving.counting import elapsed
from engine.days import date_of
from engine.prayer import PRAYER_DAYS

_MONTH_DAYS, _YEAR_DAYS = 31, 366
_BY_THE_CLOCK = (Unit.HOUR, Unit.MINUTE)


@dataclass(frozen=True)
class _Stretch:
    """Months and years are those of `calendar`."""

    first: int
    last: int
    calendar: str
    context: Context

    @property
    def days(self) -> int:
        return self.last - self.first

    def said(self, unit: Unit | None) -> tuple[str, str | None]:
        """As it was asked for, and in another way that helps."""
        in_days = self._in(Unit.DAY)
        length = self._in(unit or (Unit.YEAR if self.days > _YEAR_DAYS else Unit.DAY))
        return length, in_days if length != in_days else self._in(Unit.YEAR) if self.days > _MONTH_DAYS else None

    def _in(self, unit: Unit) -> str:
        words, almanac, days = self.context.words, self.context.almanac, self.days
        if unit in _BY_THE_CLOCK:
            return _by_the_clock(unit, 24 * 60 * days, self.context)
        if unit is Unit.WEEK and days >= 7:
            weeks = words("answer-weeks", count=days // 7)
            return words.join([weeks, words.amounts(days=days % 7)]) if days % 7 else weeks
        if unit not in (Unit.MONTH, Unit.YEAR):
            return words.amounts(days=days)
        parts = elapsed(almanac.calendar(self.calendar), self.first, self.last)
        if unit is Unit.MONTH:
            parts["months"] += 12 * parts.pop("years")
        if self.calendar == civil_calendar(almanac, self.last):
            return words.amounts(**parts)
        return words("age-in-calendar", span=words.amounts(**parts), calendar=words.calendar(self.calendar))


def answer(question: Interval, context: Context) -> Reply:
    if question.unit is Unit.WORKING_DAY:
        return counts.answer(_as_count(question), context)
    start, end = ends(question.first, question.last, context.standpoint)
    first, last = sorted((start.jdn, end.jdn))
    own = start.calendar if start.calendar == end.calendar and not isinstance(question.first, On) else None
    stretch = _Stretch(first, last, question.calendar or own or civil_calendar(context.almanac, last), context)
    if question.first == TODAY:
        reply = _countdown(question.last, end, stretch, question.unit, context)
    elif question.last == TODAY:
        reply = _countdown(question.first, start, stretch, question.unit, context)
    else:
        reply = _between(question, start, end, stretch, context)
    buttons = [row for row in ([*next(iter(reply.buttons), ()), *_in_other_calendar(question, stretch)],) if row]
    return replace(reply, buttons=buttons, facts={"count": stretch.days, **reply.facts})


def _as_count(question: Interval) -> HowMany:
    if TODAY not in (question.first, question.last):
        return HowMany(WorkingDays(), Between(question.first, question.last), where=question.where)
    when, part = (question.last, Part.UNTIL) if question.first == TODAY else (question.first, Part.SINCE)
    return HowMany(WorkingDays(), when, part, where=question.where)


def _between(question: Interval, start: Resolved, end: Resolved, stretch: _Stretch, context: Context) -> Reply:
    words, (length, other) = context.words, stretch.said(question.unit)
    sides = sorted([(question.first, start), (question.last, end)], key=lambda side: side[1].jdn)
    before, after = (mentioned(*side, context) for side in sides)
    moving = tuple(set(start.rests_on) ^ set(end.rests_on))
    lead = hedged(length, first_day(sides[1][1]).resting_on(moving), context)
    between = words("age-from-to", first=before, last=after)
    by_first_day = words("age-from-first-day") if max(len(start.days), len(end.days)) > 1 else None
    text = words.lines(lead, other, between, by_first_day, *reading_notes(question.first, context))
    return Reply(text, facts={"day": day_facts(start.jdn, context.almanac)}, summary=[f"{lead} — {between}"])


def _countdown(when: When, there: Resolved, stretch: _Stretch, unit: Unit | None, context: Context) -> Reply:
    words, almanac, is_named = context.words, context.almanac, isinstance(when, Named)
    (length, other), is_ahead = stretch.said(unit), there.jdn > context.today
    if unit in _BY_THE_CLOCK and there.jdn in PRAYER_DAYS:
        midnight = datetime.combine(date_of(there.jdn), time(), almanac.zone)
        length = _by_the_clock(unit, int(abs(midnight.timestamp() - context.now.timestamp())) // 60, context)
        other = words("answer-by-midnight")
    elif is_named:
        other = None
    if not is_named and there.day is None and there.calendar == civil_calendar(almanac, there.jdn):
        there = Resolved.of(almanac.calendar(there.calendar), there.jdn)  # its first day names the month or year
    lead = from_today(length, when, there, context)
    if not stretch.days and unit not in _BY_THE_CLOCK:
        now = words("answer-is-tonight" if there.is_night else "answer-is-today")
        lead = f"{now} — {described(when, first_day(there), context)}"
    notes = [_how_counted(when, there, context), month_in_doubt(first_day(there), context)]
    notes += reading_notes(when, context)
    facts: dict[str, object] = {"day": day_facts(there.jdn + (there.is_night and there.calendar == HIJRI), almanac)}
    return Reply(
        words.lines(lead, other, *notes),
        [[offers.remind_of_day(when.key, context)]] if isinstance(when, Named) and is_ahead else [],
        facts=facts | ({"intent": Intent.OCCASION.value} if is_named else {}),
        summary=[lead, *filter(None, notes)],
    )


def _how_counted(when: When, there: Resolved, context: Context) -> str | None:
    """For a day that follows from another. A birthday with no year is only a date."""
    is_plain = isinstance(when, Anniversary) and floats(when.origin)
    return None if is_plain else counted.how(when, there, context)


def _by_the_clock(unit: Unit | None, minutes: int, context: Context) -> str:
    words = context.words
    return (
        words.amounts(hours=minutes // 60, minutes=minutes % 60)
        if unit is Unit.HOUR
        else words.amounts(minutes=minutes)
    )


def _in_other_calendar(question: Interval, stretch: _Stretch) -> list[Button]:
    """The same stretch in Hijri months, or if it was in those, in civil ones."""
    words, almanac = stretch.context.words, stretch.context.almanac
    key = civil_calendar(almanac, stretch.last) if stretch.calendar == HIJRI else HIJRI
    if stretch.days <= _MONTH_DAYS or not all(map(almanac.calendar(key).covers, (stretch.first, stretch.last))):
        return []
    request = Interval(On(stretch.first), On(stretch.last), Unit.YEAR, key, where=question.where)
    return [Button(words("answer-in-months", calendar=words.calendar(key)), request)]
