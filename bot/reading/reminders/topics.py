"""With no words of its own, a reminder is one of those that the bot writes."""

from dataclasses import replace

from bot.meaning.days import EVERY_DAY, During, Either, Eves, InCalendar, NamedDays, Starts, Weekdays, every
from bot.meaning.moments import At, EndOf, Jamaat
from bot.meaning.reminders import Remind, Topic
from bot.meaning.schedules import anchored, layers, unmoved
from bot.meaning.when import Days, Named, Weekday, days_from_today
from bot.reading.grammar.named import as_occasion
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import SIDES, Cut
from bot.reading.reminders.own_words import is_empty
from bot.reading.reminders.pieces import Span
from bot.reading.reminders.schedule import Said
from bot.reading.words import Tag
from engine.days import FRIDAY, MONDAY, THURSDAY

_VOLUNTARY = frozenset({MONDAY, THURSDAY})


def with_topic(wish: Remind, topic: Topic | None, cut: Cut, used: set[int], said: Said) -> Remind:
    sentence, days = cut.sentence, wish.days
    is_at_clock = all(not isinstance(anchored(moment)[0], At | Jamaat | EndOf) for moment in wish.times)
    if topic in (Topic.TIMES, Topic.TOMORROWS_TIMES) and days == During(days_from_today(1)) and not wish.times:
        return replace(wish, topic=Topic.TOMORROWS_TIMES, days=None, text=None)
    if topic:
        return replace(wish, topic=topic, text=None, days=None if topic is Topic.OCCASION else days)
    rest = [sentence[index] for index in range(len(sentence)) if index not in used and not is_empty(sentence[index])]
    fasts = _fasts(
        _weekly(days) if cut.message.implied and not said.dating.once else days,
        says_fast=any(cued(word, Cue.FASTING) for word in rest),
    )
    is_only_the_fast = all(cued(word, Cue.FASTING) for word in rest) and (said.dating.is_eve or not said.timing.times)
    if is_at_clock and fasts and is_only_the_fast:
        return replace(wish, topic=Topic.FAST, text=None, days=fasts if days else None)
    if wish.text or wish.wakes or not is_at_clock:
        return wish
    if days == EVERY_DAY and len(wish.times) < 2:
        return replace(wish, topic=Topic.TIMES)
    if days == every(FRIDAY) or (days == During(Weekday(FRIDAY)) and Tag.REMIND in cut.message.implied):
        return replace(wish, topic=Topic.FRIDAY, days=None) if len(wish.times) < 2 else wish
    if isinstance(days, During) and not wish.times and not said.dating.once:
        named = as_occasion(days.span)
        if isinstance(named, Named) and named.within is None and not cut.of(Span) and not cut.find(*SIDES):
            return replace(wish, days=Eves(named.key))
    return wish


def _weekly(days: Days | None) -> Days | None:
    """In `/remind monday fast`, a bare weekday is every such day."""
    match days:
        case During(Weekday(weekday) as day) if day == Weekday(weekday):
            return every(weekday)
    return days


def _fasts(days: Days | None, *, says_fast: bool) -> Days | None:
    """Its days as those of voluntary fasts, if they are."""
    if days is None:
        return EVERY_DAY if says_fast else None
    if isinstance(days, During) and isinstance(days.span, Named) and days.span.key == "white_days":
        return NamedDays("white_days")
    core = unmoved(layers(days).core)[0]
    core = core.days if isinstance(core, Starts) else core
    if says_fast and isinstance(core, Either) and _are_white(core):
        return NamedDays("white_days")
    is_voluntary = core == NamedDays("white_days") or (
        says_fast and isinstance(core, Weekdays) and core.weekdays <= _VOLUNTARY
    )
    return days if is_voluntary else None


def _are_white(days: Either) -> bool:
    """The 13th, 14th and 15th, which said of a fast are those of the moon."""
    return {each.day for each in days.options if isinstance(each, InCalendar) and not each.month} == {13, 14, 15}
