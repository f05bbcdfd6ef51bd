"""Days asked for by their kind: the coming occasions, the holidays of a month, the start of fasting."""

from bot.meaning.days import FASTS, Holidays, Weekdays, Weekend
from bot.meaning.questions import WhichDays
from bot.meaning.when import TODAY, Between, Days, Lean, Named, When
from bot.reading.asking.slots import (
    allow_today,
    asks_for_a_date,
    counts_a_unit,
    day_in_targets,
    day_of,
    targets_of,
    where_of,
)
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import DAYS, WHEN
from bot.reading.grammar.named import as_occasion, is_ramadan
from bot.reading.grammar.within import is_month, is_span, is_year
from bot.reading.words import Tag


@kind(Tag.OCCASIONS, DAYS)
def which_days(clause: Clause) -> Reading | None:
    days = None if clause.cue(Tag.OCCASIONS) and not clause.has(Tag.HOLIDAY) else clause.take(DAYS)
    if not (days or clause.has(Tag.OCCASIONS)) or days == FASTS or counts_a_unit(clause):
        return None
    span = day_of(clause, is_span if days else None, Lean.AHEAD)
    if days and span and clause.has(Tag.WHAT) and clause.cue(Tag.UNTIL):
        span = Between(TODAY, as_occasion(span))
    is_asked, is_next = clause.cue(Tag.WHEN, Tag.ASK) | asks_for_a_date(clause), clause.cue(Tag.NEXT)
    if not _is_for_a_list(clause, days, span, is_asked):
        return None
    clause.allow(Tag.CALENDAR, Tag.LEFT, Tag.UNTIL)
    allow_today(clause)
    is_pointed = is_next or clause.has(Tag.WHEN, Tag.DATE)
    return Reading(WhichDays(days, span, where=where_of(clause)), Bears.A_STORY if is_pointed else Bears.NOTHING)


def _is_for_a_list(clause: Clause, days: Days | None, span: When | None, is_asked: bool) -> bool:
    match days:
        case None:  # "events" may as well be those of a diary
            is_vague = clause.find(Tag.OCCASIONS) and not (clause.has_sure(Tag.OCCASIONS) or clause.has(Tag.CALENDAR))
            return not is_vague or len(clause.sentence) <= 2
        case Weekdays():  # those of a month or a year are a question of chronology
            return is_asked and isinstance(span, Between | Named)
        case Weekend():
            return is_asked and clause.has(Tag.WHEN, Tag.DATE)
    return isinstance(days, Holidays) or is_asked or span is not None or clause.has(Tag.NEXT)


@kind(Tag.FAST)
def when_fasting_starts(clause: Clause) -> Reading | None:
    word = clause.word(Tag.FAST)
    if word is None or clause.has(Tag.WHAT_TIME, Tag.TIME, Tag.HOW_MANY):
        return None
    if not (clause.cue(Tag.STARTS) or "ramadan" in word.values(Tag.OCCASION)):
        return None
    if clause.phrases(WHEN, lambda when: is_month(when) and not is_ramadan(when)):
        return None  # the fasts of another month
    year = clause.take(WHEN, is_year)
    clause.allow(Tag.NEXT)
    clause.cue(Tag.WHEN, Tag.ASK)
    asks_for_a_date(clause)
    question = day_in_targets(Named("ramadan", year), targets_of(clause), where_of(clause))
    return Reading(question, Bears.NEIGHBOURS if clause.has(Tag.WHEN, Tag.DATE) else Bears.NOTHING)
