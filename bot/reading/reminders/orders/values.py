"""The new times and days that a change gives."""

from dataclasses import replace

from bot.meaning.days import During
from bot.meaning.reminders import Change, Topic
from bot.meaning.when import Days, Length, Shifted, Weekday
from bot.reading.grammar.parts import HOUR
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import SIDES, Found
from bot.reading.reminders.orders.words import OrderWords
from bot.reading.reminders.pieces import About, Date, Limit, Piece, Span, Time, time_of
from bot.reading.reminders.recurring import each_time, is_month, season
from bot.reading.reminders.schedule import Said, said_in
from bot.reading.reminders.timing import is_clock, wait
from bot.reading.words import Tag


def bare_hours(words: OrderWords) -> list[Found[Time]]:
    """Numbers that are in no piece. نه is "no" before it is nine, and "do" is a verb."""
    return [
        Found(time_of(item.value), item.start, item.end)
        for item in words.cut.message.chart.items(HOUR)
        if words.cut.inside.isdisjoint(item.indices)
        and not (words.sentence[item.start].has(Tag.NOT, Tag.REMIND) or words.sentence[item.start].doubtful)
    ]


def new_values(words: OrderWords, scope: set[int], old: list[Found[Piece]]) -> Change:
    """Raises `BadTimeError` or `UnkeptError`."""
    if later := _moved_by(words, scope):
        return Change(later=later)
    said = said_in(words.cut, scope, has_own_words=False, is_new=False)
    days = _days(words, scope, said)
    is_for_tomorrow = any(each.piece.topic is Topic.TOMORROWS_TIMES for each in words.cut.of(About, scope))
    change = Change(
        topic=Topic.TOMORROWS_TIMES if is_for_tomorrow else None,
        days=days,
        without=None if days else said.dating.but,
        adds=bool(words.find(Cue.ALSO)),
    )
    if said.times:
        return replace(change, times=said.times)
    if said.timing.minutes is not None:
        return _with_minutes(change, said, words)
    if _is_at_the_adhan(words, scope):
        return replace(change, minutes=0)
    return _with_number(change, words, scope - said.used, old)


def _moved_by(words: OrderWords, scope: set[int]) -> Length | None:
    """ "Half an hour later", "two days earlier"."""
    cut, moving = words.cut, words.find(Cue.LATER, Cue.EARLIER)
    lengths = [each.piece.length for each in cut.of(Span, scope)]
    lengths += (each.piece.length for each in cut.of(Limit, scope) if each.piece.length)
    lengths += (
        each.piece.when.by
        for each in cut.of(Date, scope)
        if isinstance(each.piece.when, Shifted)
        and any(word.has(Tag.UNIT, Tag.DURATION) for word in cut.words(each)[:-1])
    )
    is_from_prayer = any(not is_clock(each) for each in cut.of(Time, scope)) and cut.find(*SIDES)
    is_measured = any(cut.is_beside(side, each) for side in set(cut.find(*SIDES)) - {*moving} for each in cut.of(Span))
    if not (moving and lengths) or is_from_prayer or is_measured:
        return None
    return lengths[0] * (-1 if cued(words.sentence[moving[0]], Cue.EARLIER) else 1)


def _days(words: OrderWords, scope: set[int], said: Said) -> Days | None:
    days = said.dating.days
    for each in words.cut.of(Limit, scope):
        first = words.sentence[each.start]
        if each.piece.last and first.has(Tag.TO) and not words.find(Cue.EXTEND):  # Arabic's "until" is also "to"
            days = During(each.piece.last)
    if isinstance(days, During) and is_month(days.span):
        return season(days.span)
    is_only_on = isinstance(days, During) and isinstance(days.span, Weekday) and words.find(Cue.ONLY) and not said.times
    return each_time(days.span) if is_only_on and isinstance(days, During) else days


def _with_minutes(change: Change, said: Said, words: OrderWords) -> Change:
    minutes, side = said.timing.minutes or 0, said.timing.side
    if side == 1 and not words.cut.find(Cue.AFTER):
        return replace(change, times=wait(said.timing))
    return replace(change, minutes=minutes * side) if side else replace(change, gap=minutes)


def _is_at_the_adhan(words: OrderWords, scope: set[int]) -> bool:
    is_at = words.find(Cue.WHEN_ITS) or words.sentence.has(Tag.AT, Tag.TIME)
    return bool(is_at) and any(index in scope - words.cut.inside for index in words.sentence.find(Tag.ADHAN))


def _with_number(change: Change, words: OrderWords, free: set[int], old: list[Found[Piece]]) -> Change:
    """ "Make it 20" is an hour or a number of minutes, according to the reminder."""
    found = next((each for each in reversed(bare_hours(words)) if free.issuperset(each.indices)), None)
    if found is None:
        return change
    number = words.sentence[found.start].number if found.end - found.start == 1 else None
    sides = [index for index in words.find(*SIDES) if words.cut.is_beside(index, found)]
    if number and sides:
        return replace(change, minutes=number * (-1 if cued(words.sentence[sides[0]], Cue.BEFORE) else 1))
    is_hour = found.piece.moment and not any(isinstance(each.piece, Span) for each in old)
    return replace(change, times=(found.piece.moment,) if is_hour and found.piece.moment else (), gap=number)
