"""The last count again, in another unit or of other days."""

from dataclasses import replace

from bot.meaning.days import EVERY_DAY, FASTS, Starts, Weekdays, Weekend
from bot.meaning.questions import Age, HowMany, Interval, Part, Question
from bot.meaning.when import TODAY, Between
from bot.reading.asking.counting.counts import without
from bot.reading.asking.counting.slots import unit_of
from bot.reading.asking.slots import calendar_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import DAYS, WHEN
from bot.reading.grammar.days import LEFT_OUT
from bot.reading.words import Tag


@kind(Tag.UNIT)
def in_another_unit(clause: Clause) -> Reading | None:
    """As in "and in weeks?", after a count or an age."""
    last = clause.last
    if isinstance(last, Age) and last.born:
        last = Interval(last.born, last.on, calendar=last.calendar, where=last.where)
    asks_which = clause.has(Tag.WHAT, Tag.WHEN) and not clause.has(Tag.THAT, Tag.ALSO)  # "in which month?"
    if not isinstance(last, Interval) or clause.phrases(WHEN) or clause.phrases(DAYS) or asks_which:
        return None
    if not clause.cue(Tag.IN, Tag.IN_AFTER, Tag.TO, Tag.HOW_MANY) or (unit := unit_of(clause)) is None:
        return None
    clause.cue(Tag.AND, Tag.THAT, Tag.ALSO, Tag.ASK)
    return Reading(replace(last, unit=unit, calendar=calendar_of(clause) or last.calendar), Bears.NOTHING)


@kind(DAYS)
def of_other_days(clause: Clause) -> Reading | None:
    """As in "and Mondays?", or "without weekends". After a countdown, "and Monday?" is another day to count to."""
    if (last := _as_a_count(clause.last)) is None:
        return None
    if left_out := clause.take(LEFT_OUT):
        days = without(last.days, left_out)
    elif clause.continues or clause.has(Tag.HOW_MANY, Tag.IN):
        days = clause.take(DAYS, lambda days: isinstance(clause.last, HowMany) or not isinstance(days, Weekdays))
    else:
        return None
    if days is None or days == FASTS or clause.phrases(WHEN):
        return None
    clause.cue(Tag.AND, Tag.THAT, Tag.ALSO, Tag.ASK, Tag.HOW_MANY, Tag.IN)
    days = Starts(days) if isinstance(days, Weekend) else days
    return Reading(replace(last, days=days), Bears.NOTHING, edge=1)


def _as_a_count(last: Question | None) -> HowMany | None:
    match last:
        case HowMany():
            return last
        case Interval(first, end) if first == TODAY:
            return HowMany(EVERY_DAY, end, Part.UNTIL, where=last.where)
        case Interval(first, end) if end == TODAY:
            return HowMany(EVERY_DAY, first, Part.SINCE, where=last.where)
        case Interval(first, end):
            return HowMany(EVERY_DAY, Between(first, end), where=last.where)
    return None
