"""How many days of a kind: Fridays until Ramadan, fasts left, working days in a month."""

from bot.meaning.days import EVERY_DAY, FASTS, Starts, Weekend
from bot.meaning.leaning import leaning
from bot.meaning.questions import HowMany, Part
from bot.meaning.when import LAST, TODAY, Between, Lean, Nth, When
from bot.reading.asking.counting.slots import is_counted, is_under_way, looks_back, present_span
from bot.reading.asking.slots import allow_today, day_of, where_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import DAYS
from bot.reading.grammar.named import RAMADAN, as_occasion, is_ramadan, is_stretch
from bot.reading.grammar.within import is_span
from bot.reading.words import Tag


@kind(DAYS)
def how_many(clause: Clause) -> Reading | None:
    counted = next((phrase for phrase in clause.phrases(DAYS) if is_counted(clause, phrase)), None)
    if counted is None:
        return None
    days = clause.use(counted)
    if isinstance(days, Weekend) and not clause.has_unit("day"):
        days = Starts(days)
    clause.cue(Tag.HOW_MANY, Tag.ASK)
    clause.allow(Tag.UNIT, value="day")
    span = day_of(clause, lambda when: when != TODAY) or present_span(clause) or (RAMADAN if days == FASTS else None)
    if span is None or (found := _part_of(clause, span)) is None:
        return None
    clause.allow(Tag.BETWEEN, Tag.STARTS, Tag.STILL, Tag.NEXT)
    allow_today(clause)
    part, span = found[0], leaning(found[1], Lean.AHEAD)
    if part is Part.UNTIL and days != FASTS:
        span = as_occasion(span)
    elif part is Part.UNTIL and is_ramadan(span):
        part = Part.LEFT
    bears = Bears.NEIGHBOURS if days == FASTS or not is_stretch(span) else Bears.A_STORY
    return Reading(HowMany(days, span, part, where=where_of(clause)), bears)


def _part_of(clause: Clause, span: When) -> tuple[Part, When] | None:
    if isinstance(span, Between):
        clause.allow(Tag.UNTIL, Tag.LEFT)
        return (Part.UNTIL, span.last) if span.first == TODAY else (Part.WHOLE, span)
    if looks_back(clause) and clause.cue(Tag.SINCE):
        return Part.GONE if is_under_way(clause, span) else Part.SINCE, leaning(span, Lean.PAST)
    if not (clause.cue(Tag.UNTIL, Tag.LEFT, Tag.BEFORE, Tag.STILL) or (not is_span(span) and clause.cue(Tag.TO))):
        return (Part.WHOLE, span) if is_span(span) else None
    if isinstance(span, Nth) and (span.n, span.days) == (LAST, EVERY_DAY) and span.within:
        return Part.LEFT, span.within  # "until the end of the year"
    is_left = is_under_way(clause, span) or (clause.cue(Tag.ENDS) and is_span(span))
    return Part.LEFT if is_left else Part.UNTIL, span
