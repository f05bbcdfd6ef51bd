"""The times and the days that some words of a message give."""

from dataclasses import dataclass
from datetime import time

from bot.meaning.moments import Clock, Moment
from bot.meaning.reminders import BareHour
from bot.meaning.when import Dated, Weekday, When
from bot.reading.reminders.cues import Cue
from bot.reading.reminders.cutting import VERBS, Cut
from bot.reading.reminders.dating import Dating, read_days
from bot.reading.reminders.own_words import is_empty
from bot.reading.reminders.pieces import Date, Eve, InMonth, Time
from bot.reading.reminders.recurring import UnkeptError
from bot.reading.reminders.timing import Timing, in_part, is_clock, roughly, timing

_DAY_MIN = 24 * 60


@dataclass(frozen=True)
class Said:
    """A schedule, and the words that said it."""

    times: tuple[Moment, ...]
    timing: Timing
    dating: Dating
    used: set[int]


def said_in(cut: Cut, scope: set[int], *, has_own_words: bool, rival: int = 0, is_new: bool = True) -> Said:
    """Raises `BadTimeError` or `UnkeptError`."""
    superseded = _superseded(cut, scope) if is_new else set()
    scope = scope - superseded
    found = timing(cut, scope, has_own_words=has_own_words)
    has_time, is_habit = bool(found.times or found.minutes), is_new and bool(cut.find(Cue.HABIT))
    dating = read_days(cut, scope - found.used, has_time=has_time, is_habit=is_habit, rival=rival)
    used, times = dating.used | found.used | superseded, found.times
    if not has_time and (hour := _bare_hour(cut, scope - used, used)) is not None:
        times, used = (BareHour(time((cut.sentence[hour].number or 0) % 12)),), used | {hour}
    parts = list(dict.fromkeys(dating.parts))
    if _is_the_events_own_time(cut):
        times, has_time = (), False
    if len(parts) > 1 and len(times) in (1, len(parts)):
        times = tuple(in_part(times[number % len(times)], part) for number, part in enumerate(parts))
    times = tuple(in_part(moment, next(iter(parts), None)) for moment in times)
    if dating.hourly:
        times = _hourly(dating.hourly, times, cut)
    if dating.a_day and len(times or parts) not in (0, dating.a_day):
        raise UnkeptError
    return Said(times or (() if has_time else roughly(parts)), found, dating, used)


def _superseded(cut: Cut, scope: set[int]) -> set[int]:
    """The event's own time or day, where the request gives another: "the interview is at 10, remind me at 8"."""
    clause_of = cut.message.clause_of
    telling = {clause_of[i] for i in range(cut.own_words) if i not in cut.inside and cut.sentence[i].unknown}
    clocks = [each for each in cut.of(Time, scope) if is_clock(each)]
    days = [*cut.of(InMonth, scope), *(each for each in cut.of(Date, scope) if _is_one_day(each.piece.when))]
    superseded = set[int]()
    for alike in (clocks, days):
        if any(not cut.is_story(each) and each.start < cut.own_words for each in alike):
            story = (each for each in alike if cut.is_story(each) and clause_of[each.start] in telling)
            superseded.update(index for each in story for index in each.indices)
    return superseded


def _is_one_day(when: When) -> bool:
    return isinstance(when, Weekday) or (isinstance(when, Dated) and when.day is not None)


def _is_the_events_own_time(cut: Cut) -> bool:
    """In "my flight is on Friday at 6, remind me the evening before", six is not when to remind."""
    clause_of = cut.message.clause_of
    eves = {clause_of[each.start] for each in cut.of(Eve) if each.piece.part}
    asking = {clause_of[index] for index in cut.find(*VERBS)}
    times = {clause_of[each.start] for each in cut.of(Time)}
    return bool(eves & asking and times) and max(times) < min(eves)


def _bare_hour(cut: Cut, free: set[int], used: set[int]) -> int | None:
    """The 9 of "tomorrow 9"."""
    sentence = cut.sentence
    for index in sorted(free - cut.inside):
        word, after = sentence[index], sentence[index + 1]
        is_alone = is_empty(after) or index + 1 in used
        if word.digits and 0 < (word.number or 0) <= 12 and index - 1 in used and is_alone and index < cut.own_words:
            return index
    return None


def _hourly(step_min: int, times: tuple[Moment, ...], cut: Cut) -> tuple[Moment, ...]:
    """From the first time to the last, or round the clock from the first, or from now."""
    clocks = [moment for each in cut.of(Time) if isinstance(moment := each.piece.moment, Clock | BareHour)]
    now = cut.situation.now.astimezone(cut.situation.almanac.zone)
    marks = [each.at.hour * 60 + each.at.minute for each in clocks] or [now.hour * 60 + now.minute]
    if len(marks) > 2 or (len(marks) == 1 and _DAY_MIN % step_min) or len(clocks) < len(times):
        raise UnkeptError
    if marks[1:] and isinstance(clocks[1], BareHour) and marks[1] <= marks[0]:
        marks[1] += _DAY_MIN // 2
    length = (marks[1] - marks[0]) % _DAY_MIN if marks[1:] else _DAY_MIN - 1
    if length // step_min >= 24:
        raise UnkeptError
    minutes = sorted(minute % _DAY_MIN for minute in range(marks[0], marks[0] + length + 1, step_min))
    return tuple(Clock(time(*divmod(minute, 60))) for minute in minutes)
