"""A message that is only a part: it fills a hole in the last question, or answers what the bot asked."""

from dataclasses import replace

from bot.meaning import Node
from bot.meaning.moments import At, EndOf, Jamaat, Moment
from bot.meaning.questions import Age, DayTimes, HowLong, Interval, Question, TimesQuestion, WhatTime, WhichDay
from bot.meaning.trees import first, rewritten
from bot.meaning.when import TODAY, Dated, Lean, Named, When
from bot.reading.asking.slots import day_of, last_day, targets_of, where_of
from bot.reading.asking.times.slots import school_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import BARE_DAY, MOMENT, WHEN
from bot.reading.grammar.marks import TARGETS_ONLY
from bot.reading.grammar.named import as_occasion
from bot.reading.grammar.within import in_span, is_span
from bot.reading.places import PLACE
from bot.reading.words import Tag


@kind(WHEN, PLACE, Tag.CALENDAR, Tag.SCHOOL, BARE_DAY, MOMENT, Tag.LAPSES)
def follow_up(clause: Clause) -> Reading | None:
    """As in "and tomorrow?", "no, Jeddah", or "in Hijri"."""
    last = clause.last
    if (
        last is None
        or clause.message.implied
        or (clause.message.is_place_asked_for and not last.where.country and clause.situation.almanac.place is None)
    ):
        return None
    question = last
    moment = clause.take(MOMENT) if isinstance(last, WhatTime | HowLong) else None
    is_said = clause.continues or clause.cue(Tag.CHRONOLOGY, value="same_calendar")
    when = day_of(clause, lean=Lean.AHEAD if isinstance(last, TimesQuestion) else Lean.NEAR) or (
        clause.take(BARE_DAY) if is_said else None
    )
    if when is not None:
        is_fresh = isinstance(when, Dated | Named) and not is_said and not _waits_for_a_date(clause, last)
        if is_fresh or (dated := _with_day(last, when, last_day(clause))) is None:
            return None
        question = dated
    if moment is not None:
        if not is_said:
            return None
        question = _with_moment(question, moment)
    elif (
        isinstance(question, WhatTime)
        and isinstance(question.moment, At)
        and question.moment.sign
        and clause.cue(Tag.LAPSES)
    ):
        question = replace(question, moment=EndOf(question.moment.sign, question.moment.day))
        clause.allow(Tag.UNTIL, Tag.ENDS)
    if where := where_of(clause, is_needed=isinstance(last, TimesQuestion) and is_said):
        question = replace(question, where=where)
    if isinstance(question, TimesQuestion) and (school := school_of(clause)):
        question = replace(question, school=school)
    if isinstance(question, WhichDay | Age | Interval) and (targets := targets_of(clause)):
        if isinstance(question, WhichDay) and not set(targets) & {"all", "unconvertible"}:
            question = replace(question, targets=targets)
        elif isinstance(question, Age | Interval) and targets[0] not in TARGETS_ONLY:
            question = replace(question, calendar=targets[0])
        clause.allow(Tag.PAGE, Tag.UNIT, Tag.DATE)
    if question == last:
        return None
    clause.cue(Tag.AND, Tag.SORRY, Tag.NOT, Tag.ASK, Tag.THAT)
    clause.cue(Tag.WHEN, Tag.HOW_MANY, Tag.TIME, Tag.WHAT_TIME) if isinstance(last, TimesQuestion) and (
        is_said or when is None
    ) else None
    return Reading(question, Bears.NOTHING if not is_said else Bears.A_STORY)


def _waits_for_a_date(clause: Clause, last: Question) -> bool:
    return isinstance(last, Age) and last.born is None


def _with_day(last: Question, when: When, old: When | None) -> Question | None:
    """A bare day or a year changes only that part of the old date."""
    if isinstance(old, Dated) and old.month and isinstance(when, Dated) and when.month is None and when.day:
        when = replace(old, day=when.day, weekday=None)
    elif isinstance(old, Named) and is_span(when):
        when = in_span(Named(old.key), when) or as_occasion(when)
    elif isinstance(old, Dated) and is_span(when):
        when = in_span(replace(old, year=None, within=None, weekday=None), when) or when
    if isinstance(last, Age):
        return (
            replace(last, born=when)
            if last.born is None or (isinstance(when, Dated) and when.year)
            else replace(last, on=when)
        )
    if isinstance(last, WhichDay | Interval):
        when = as_occasion(when)
    if isinstance(last, DayTimes):
        return replace(last, day=when)
    if isinstance(last, TimesQuestion):
        moment = first(At, last) or first(EndOf, last) or first(Jamaat, last)
        return (
            rewritten(last, lambda node: replace(node, day=when) if node is moment and moment else None)
            if moment
            else None
        )

    def swapped(node: Node) -> Node | None:
        return when if isinstance(node, When) and node == old else None

    return (
        replace(last, when=when)
        if hasattr(last, "when")
        else rewritten(last, swapped)
        if old != TODAY or not isinstance(last, Interval)
        else None
    )  # type: ignore[call-arg]


def _with_moment(last: Question, moment: Moment) -> Question:
    old = first(At, last) or first(EndOf, last) or first(Jamaat, last)
    if old is None or not isinstance(moment, At | Jamaat):
        return last
    new = (
        EndOf(moment.sign, old.day)
        if isinstance(old, EndOf) and isinstance(moment, At) and moment.sign
        else replace(moment, day=old.day)
    )
    return rewritten(last, lambda node: new if node is old else None)
