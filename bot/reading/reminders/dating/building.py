"""From the days that were named, their shifts, their period and their limits, to a set of days."""

from dataclasses import replace

from bot.meaning.days import EVERY_DAY, Bounded, During, InCalendar, Starts, WorkingDays
from bot.meaning.schedules import either, moved
from bot.meaning.when import TODAY, Dated, Days, Length, Shifted, When, Whole
from bot.reading.grammar.named import as_occasion, is_stretch
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import SIDES, Found
from bot.reading.reminders.dating.draft import Draft
from bot.reading.reminders.pieces import Date, Eve, Every, Limit, Piece, Time
from bot.reading.reminders.recurring import UnkeptError, each_time, is_month, periodic


def take_shifts(draft: Draft, named: list[Found[Piece]]) -> list[Length]:
    """How far from the `named` days it is to come. With none named, from the last answer's day."""
    cut, shifts = draft.cut, []
    for length, words in draft.day_leads():
        shifts.append(length)
        draft.used |= words
    for eve in draft.take(draft.outside_first(draft.of(Eve), unless=not named)):
        shifts.append(Length(-eve.piece.days))
        draft.parts += [eve.piece.part] if eve.piece.part else []
    free = [index for index in cut.find(*SIDES) if index in draft.scope and index not in draft.used]
    is_postposed = cut.sentence.language == "ur"
    for index in free if not shifts else ():
        if any(cut.touches(each.end, index) if is_postposed else cut.touches(index + 1, each.start) for each in named):
            shifts.append(Length(-1 if cued(cut.sentence[index], Cue.BEFORE) else 1))
            draft.used.add(index)
    return list(dict.fromkeys(shifts))


def core(
    draft: Draft,
    named: list[Found[Piece]],
    shifts: list[Length],
    everys: list[Every],
    start: When | None,
    *,
    recurs: bool,
) -> Days | None:
    """Before any limit or exception. Raises `UnkeptError`."""
    whens = [draft.when(each) for each in named if isinstance(each.piece, Date)]
    if shifts and not named:
        if (last_day := draft.cut.situation.last_day) is None or last_day == TODAY:
            return None
        whens = [last_day]
    is_stretched = any(is_stretch(when) and not isinstance(when, Dated) for when in whens)
    if not (recurs or (shifts and is_stretched)):
        return _once(whens, shifts)
    if any(by != Length(by.days) for by in shifts):
        raise UnkeptError
    days = _recurring(draft, everys, named, whens, start)
    from_start = any(map(is_stretch, whens))
    moves = [moved(Starts(days) if from_start and by.days else days, by.days) for by in shifts if days]
    return either(*moves) if moves else days or EVERY_DAY


def bounded(days: Days | None, limits: list[Limit], *, recurs: bool) -> Days:
    first = next((each.first for each in limits if each.first not in (None, TODAY)), None)
    last = next((each.last for each in limits if each.last), None)
    length = next((each.length for each in limits if each.length), None)
    count = next((each.count for each in limits if each.count), None)
    is_through = any(each.first == TODAY and each.last for each in limits)
    if last and (is_month(last) or isinstance(last, Whole)) and not is_through:
        last = Shifted(last, Length(-1))  # "until March" ends as March begins
    if isinstance(days, During) and not recurs and (length or count or last):
        first, days = days.span, EVERY_DAY
    if not (first or last or length or count):
        return days or EVERY_DAY
    return Bounded(days or EVERY_DAY, first, last, length, count)


def _once(whens: list[When], shifts: list[Length]) -> Days | None:
    origins = [as_occasion(when) if shifts else when for when in whens]
    days = [During(Shifted(when, by) if any(by.amounts) else when) for when in origins for by in shifts or [Length()]]
    return either(*days) if days else None


def _recurring(
    draft: Draft, everys: list[Every], named: list[Found[Piece]], whens: list[When], start: When | None
) -> Days | None:
    """A day that cannot come round, as "tomorrow" cannot, is the first."""
    periods = [each.period for each in everys if each.period and not each.period.minutes]
    period = max(periods, key=lambda each: (each.years, each.months, each.days), default=None)
    calendar = (period.calendar if period else None) or draft.cut.sentence.usage.everyday_calendar
    options = [draft.repeating(each, calendar) for each in named] if named else list(map(each_time, whens))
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
        days = periodic(period, days, opening or start, calendar, draft.cut.situation)
    if opening:
        return Bounded(days or EVERY_DAY, opening)
    has_no_unit = everys and not any(each.period for each in everys) and not (draft.parts or draft.cut.has(Time))
    if days is None and has_no_unit:  # "every blue moon"
        raise UnkeptError
    return days


def _in_calendar(days: Days | None, calendar: str) -> Days | None:
    return replace(days, calendar=calendar) if isinstance(days, InCalendar) and not days.month else days
