"""How many days of a kind: Fridays until Ramadan, fasts left, working days in a month."""

from dataclasses import replace

from bot.meaning.days import EVERY_DAY, FASTS, Either, Except, Holidays, Starts, Weekdays, Weekend, WorkingDays, every
from bot.meaning.leaning import leaning
from bot.meaning.questions import HowMany, Part
from bot.meaning.when import LAST, TODAY, Between, Dated, Days, Lean, Nth, When
from bot.reading.asking.counting.slots import is_counted, is_under_way, looks_back, present_span
from bot.reading.asking.slots import allow_today, day_of, where_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import DAYS
from bot.reading.grammar.days import DAY_LIST, LEFT_OUT
from bot.reading.grammar.named import RAMADAN, as_occasion, is_ramadan, is_stretch
from bot.reading.grammar.within import is_span
from bot.reading.words import Tag


@kind(DAYS)
def how_many(clause: Clause) -> Reading | None:
    left_out = clause.take(LEFT_OUT)
    days = _counted(clause)
    if left_out:
        days = without(days or _plain_days(clause), left_out)
    if days is None:
        return None
    clause.cue(Tag.HOW_MANY, Tag.ASK)
    clause.allow(Tag.UNIT, value="day")
    span = day_of(clause, lambda when: when != TODAY) or present_span(clause) or (RAMADAN if days == FASTS else None)
    if span is None or (found := _part_of(clause, span)) is None:
        return None
    clause.allow(Tag.BETWEEN, Tag.BOTH_ENDS, Tag.STARTS, Tag.STILL, Tag.NEXT)
    allow_today(clause)
    part, span = found
    span = span if isinstance(span, Between) else leaning(span, Lean.AHEAD)
    if part is Part.UNTIL and days != FASTS:
        span = as_occasion(span)
    elif part is Part.UNTIL and is_ramadan(span):
        part = Part.LEFT
    elif part is Part.SINCE and days == FASTS and is_ramadan(span):
        part = Part.GONE
    bears = Bears.NEIGHBOURS if days == FASTS or not is_stretch(span) else Bears.A_STORY
    return Reading(HowMany(days, span, part, where=where_of(clause)), bears)


def _counted(clause: Clause) -> Days | None:
    """Weekdays that are listed are counted together."""
    lists = clause.phrases(DAY_LIST, lambda listed: len(listed) > 1 and listed == {*_weekdays_among(listed)})
    found = [phrase for phrase in (*lists, *clause.phrases(DAYS)) if is_counted(clause, phrase)]
    if not found:
        return None
    days: Days = _together(clause.use(found[0])) if found[0] in lists else clause.use(found[0])
    return Starts(days) if isinstance(days, Weekend) and not clause.has_unit("day") else days


def _plain_days(clause: Clause) -> Days | None:
    """Persian asks "how many days is it" in one word."""
    is_asked = clause.has(Tag.HOW_MANY) and clause.has_unit("day")
    return EVERY_DAY if is_asked or (not clause.has_unit() and clause.cue(Tag.LENGTH)) else None


def _weekdays_among(listed: frozenset[Days]) -> list[Weekdays]:
    return [days for days in listed if isinstance(days, Weekdays)]


def _together(listed: frozenset[Days]) -> Weekdays:
    return every(*(weekday for days in _weekdays_among(listed) for weekday in days.weekdays))


def without(days: Days | None, left_out: frozenset[Days]) -> Days | None:
    """Whoever names the weekdays that are not worked has said what a working day is."""
    if days not in (EVERY_DAY, WorkingDays()):
        return None
    if _weekdays_among(left_out):
        weekdays = _together(left_out)
        but = Either((weekdays, Holidays())) if Holidays() in left_out else weekdays
        return None if Weekend() in left_out else Except(EVERY_DAY, but)
    if Holidays() in left_out:
        return WorkingDays() if Weekend() in left_out or days == WorkingDays() else None
    return Except(EVERY_DAY, Weekend())


def _part_of(clause: Clause, span: When) -> tuple[Part, When] | None:
    if isinstance(span, Between):
        clause.allow(Tag.UNTIL, Tag.LEFT)
        return (Part.UNTIL, span.last) if span.first == TODAY else (Part.WHOLE, span)
    were_kept = any(word.has(Tag.SINCE) for word in clause.subject)  # كم يوم صمنا
    if (looks_back(clause) and clause.cue(Tag.SINCE)) or were_kept:
        return Part.GONE if is_under_way(clause, span) else Part.SINCE, leaning(span, Lean.PAST)
    if not (clause.cue(Tag.UNTIL, Tag.LEFT, Tag.BEFORE, Tag.STILL) or (not is_span(span) and clause.cue(Tag.TO))):
        return (Part.WHOLE, span) if is_span(span) else None
    if isinstance(span, Nth) and (span.n, span.days) == (LAST, EVERY_DAY) and span.within:
        return Part.LEFT, span.within  # "until the end of the year"
    if isinstance(span, Dated) and span.day == LAST:
        return Part.LEFT, span.within if span.within and not span.month else replace(span, day=None)
    is_left = is_under_way(clause, span) or (clause.cue(Tag.ENDS) and is_span(span))
    return Part.LEFT if is_left else Part.UNTIL, span
