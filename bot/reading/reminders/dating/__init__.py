"""The days of a schedule, put together from its pieces."""

from dataclasses import dataclass

from bot.meaning.days import EVERY_DAY, Common, During, Except, Weekdays
from bot.meaning.reminders import DayPart
from bot.meaning.schedules import either
from bot.meaning.when import Between, Days
from bot.reading.reminders.cutting import SIDES, Cut, Found
from bot.reading.reminders.dating.building import bounded, core, take_shifts
from bot.reading.reminders.dating.day_parts import take_parts
from bot.reading.reminders.dating.draft import Draft, is_single
from bot.reading.reminders.dating.roles import is_a_range, is_a_season, left_out, likeliest
from bot.reading.reminders.pieces import Date, Every, Kind, Limit, Once, Piece, Span
from bot.reading.reminders.recurring import UnkeptError, each_time, is_weekly_range, season


@dataclass(frozen=True)
class Dating:
    """`but` are days that were left out, perhaps of nothing in particular. `hourly` is a period within the day."""

    days: Days | None
    but: Days | None
    parts: list[DayPart]
    used: set[int]
    rivals: int
    recurs: bool
    once: bool
    is_eve: bool
    hourly: int | None
    a_day: int | None


def read_days(cut: Cut, scope: set[int], *, has_time: bool, is_habit: bool, rival: int) -> Dating:
    """Raises `UnkeptError`."""
    draft = Draft(cut, scope, has_time, rival)
    free: list[Found[Piece]] = [*draft.of(Date), *draft.of(Kind)]
    excepted = draft.take(left_out(draft, free))
    free = sorted((each for each in free if each not in excepted), key=lambda each: each.start)
    has_one_day = any(is_single(each) and not draft.is_own(each) for each in free)
    everys = [each.piece for each in draft.take(draft.outside_first(draft.of(Every), unless=has_one_day))]
    once = bool(draft.take([each for each in draft.of(Once) if not draft.is_own(each)]))
    draft.parts += [each.part for each in everys if each.part]
    ranges = draft.take([each for each in free if is_a_range(draft, each, free, everys)])
    free = [each for each in free if each not in ranges]
    seasons = [each for each in free if is_a_season(draft, each, free, has_every=bool(everys))]
    if any(
        0 <= each.start - other.end <= 1 and not cut.sentence[other.end].gap.strip()
        for each in seasons
        for other in excepted
    ):
        raise UnkeptError  # "except on Fridays in Ramadan"
    named = draft.take(likeliest(draft, [each for each in free if each not in seasons], has_every=bool(everys)))
    recurs = not once and (bool(everys) or _come_round(named, cut, is_habit=is_habit))
    limits = draft.take([each for each in draft.of(Limit) if recurs or _applies(draft, each, has_days=bool(named))])
    limits += _lengths_from(draft, limits)
    spans = ((each, draft.when(each)) for each in ranges)
    limits += (Found(Limit(it.first, it.last), at.start, at.end) for at, it in spans if isinstance(it, Between))
    take_parts(draft, [*named, *limits])

    shifts = take_shifts(draft, named)
    start = next((each.piece.first for each in limits if each.piece.first), None)
    days = core(draft, named, shifts, everys, start, recurs=recurs)
    is_eve = days is not None and any(sum(each.amounts) < 0 for each in shifts)
    for each in draft.take(seasons if recurs or has_time or not days else []):
        among = season(draft.when(each))
        days, recurs = (Common(days, among) if days and days != EVERY_DAY else among), True
    but = either(*(draft.repeating(each) or During(draft.when(each)) for each in excepted)) if excepted else None
    if days and but:
        days = Except(days, but)
    if limits:
        days, recurs = bounded(days, [each.piece for each in limits], recurs=recurs), True
    hourly = next((each.period.minutes for each in reversed(everys) if each.period and each.period.minutes), None)
    a_day = next((each.a_day for each in everys if each.a_day), None)
    return Dating(days, but, draft.parts, draft.used, draft.rivals, recurs, once, is_eve, hourly, a_day)


def _come_round(named: list[Found[Piece]], cut: Cut, *, is_habit: bool) -> bool:
    """Without an "every": "Mondays", "Monday and Thursday", "on weekdays"."""
    whens = [each.piece.when for each in named if isinstance(each.piece, Date)]
    weekdays = [when for when in whens if isinstance(each_time(when), Weekdays)]
    is_weekly = len(weekdays) > 1 or any(map(is_weekly_range, whens)) or any(map(cut.is_plural, named))
    is_kind = any(isinstance(each.piece, Kind) for each in named)
    return is_weekly or is_kind or (is_habit and all(map(each_time, whens)))


def _lengths_from(draft: Draft, limits: list[Found[Limit]]) -> list[Found[Limit]]:
    """The three days of "from tomorrow, three days"."""
    cut, starts = draft.cut, [each for each in limits if each.piece.first and not each.piece.last]
    spans = [
        span
        for span in draft.of(Span)
        if any(cut.are_beside(span, start) for start in starts)
        and not (span.piece.length.minutes or any(cut.is_beside(side, span) for side in cut.find(*SIDES)))
    ]
    return [Found(Limit(length=span.piece.length), span.start, span.end) for span in draft.take(spans)]


def _applies(draft: Draft, found: Found[Limit], *, has_days: bool) -> bool:
    """To what does not recur. Not the three days of "book a room for three days"."""
    return not draft.is_own(found) and (not has_days or (found.piece.length is not None and draft.has_time))
