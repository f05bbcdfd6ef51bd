"""A message that is only a part: it fills a hole in the last question, or answers what the bot asked."""

from dataclasses import replace

from bot.meaning.leaning import floats
from bot.meaning.moments import At, EndOf, Jamaat, Moment
from bot.meaning.questions import Age, DayTimes, HowLong, Interval, Question, TimesQuestion, WhatTime, WhichDay
from bot.meaning.trees import first, rewritten
from bot.meaning.when import TODAY, Dated, Lean, Named, Nth, When, Whole
from bot.reading.asking.slots import day_of, last_day, targets_of, where_of
from bot.reading.asking.times.slots import school_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import BARE_DAY, MOMENT, WHEN
from bot.reading.grammar.marks import TARGETS_ONLY
from bot.reading.grammar.named import as_occasion
from bot.reading.grammar.within import in_span, is_span, is_year
from bot.reading.places import PLACE
from bot.reading.words import Tag


@kind(WHEN, PLACE, Tag.CALENDAR, Tag.SCHOOL, BARE_DAY, MOMENT, Tag.LAPSES)
def follow_up(clause: Clause) -> Reading | None:
    """As in "and tomorrow?", "no, Jeddah", or "in Hijri"."""
    last = clause.last
    if last is None or clause.message.implied or _gives_the_chats_place(clause, last):
        return None
    is_of_times = isinstance(last, TimesQuestion)
    moment = clause.take(MOMENT) if isinstance(last, WhatTime | HowLong) else None
    is_said = clause.continues or clause.cue(Tag.CHRONOLOGY, value="same_calendar") or _asks_how_much(clause, last)
    is_one_word = moment is not None and len(clause.sentence) == 1 and "?" in clause.sentence.text  # "Iftar?"
    is_said = is_said or is_one_word
    when = day_of(clause, lean=Lean.AHEAD if is_of_times else Lean.NEAR) or (clause.take(BARE_DAY) if is_said else None)
    is_a_whole_question = moment or (isinstance(when, Dated | Named | Nth) and not _waits_for_a_date(last))
    if is_a_whole_question and not is_said:
        return None
    question = _with_day(last, _changed(clause, when), last_day(clause)) if when else last
    if question := question and (_with_moment(question, moment) if moment else _at_its_end(clause, question)):
        question = _with_the_rest(clause, question, is_said)
    if question is None or question == last:
        return None
    clause.cue(Tag.AND, Tag.SORRY, Tag.NOT, Tag.ASK, Tag.THAT, Tag.ALSO)
    if is_of_times and (is_said or when is None):
        clause.cue(Tag.WHEN, Tag.HOW_MANY, Tag.TIME, Tag.WHAT_TIME)
    elif isinstance(last, WhichDay) and last.when != TODAY and is_year(when):  # "when was it last year"
        clause.cue(Tag.WHEN, Tag.DATE)
    return Reading(question, Bears.A_STORY if is_said else Bears.NOTHING, edge=5 * is_one_word)


def _gives_the_chats_place(clause: Clause, last: Question) -> bool:
    return clause.message.is_place_asked_for and not last.where.country and clause.situation.almanac.place is None


def _asks_how_much(clause: Clause, last: Question) -> bool:
    """After a time, "how much is it at the end of the month" asks for that time again."""
    is_of_a_date = clause.has(Tag.DATE, Tag.CALENDAR, Tag.CONVERT, Tag.LEFT, Tag.UNTIL)
    return isinstance(last, WhatTime) and clause.has(Tag.HOW_MANY, Tag.WHAT_TIME) and not is_of_a_date


def _waits_for_a_date(last: Question) -> bool:
    return isinstance(last, Age) and last.born is None


def _with_day(last: Question, when: When, old: When | None) -> Question | None:
    match last:
        case Age():
            is_a_birth = last.born is None or (isinstance(when, Dated) and when.year)
            return replace(last, born=when) if is_a_birth else replace(last, on=when)
        case WhichDay():
            return replace(last, when=as_occasion(when))
        case DayTimes():
            return replace(last, day=when)
        case TimesQuestion():
            if (moment := _timed(last)) is None:
                return None
            moved = replace(moment, day=when)
            return rewritten(last, lambda node: moved if node is moment else None)
        case Interval() if old == TODAY:
            return None
        case Interval():
            when = as_occasion(when)
    if "when" in vars(last):
        return replace(last, when=when)  # type: ignore[call-arg]
    return rewritten(last, lambda node: when if node == old else None)


def _changed(clause: Clause, new: When) -> When:
    """A bare day or a year changes only that part of the old date."""
    old = last_day(clause)
    if isinstance(old, Named) and floats(old) and isinstance(new, Whole) and is_year(new) and new.step == 1:
        return replace(old, skip=old.skip + 1)  # the one just given may itself be next year's
    if isinstance(old, Dated) and old.month and isinstance(new, Dated) and new.month is None and new.day:
        return replace(old, day=new.day, weekday=None)
    if isinstance(old, Named) and is_span(new):
        return in_span(Named(old.key), new) or as_occasion(new)
    if isinstance(old, Dated) and is_span(new):
        return in_span(replace(old, year=None, within=None, weekday=None), new) or new
    return new


def _timed(question: Question) -> At | EndOf | Jamaat | None:
    return first(At, question) or first(EndOf, question) or first(Jamaat, question)


def _with_moment(last: Question, moment: Moment) -> Question | None:
    old = _timed(last)
    if old is None or not isinstance(moment, At | Jamaat):
        return None
    new: Moment = replace(moment, day=old.day)
    if isinstance(old, EndOf) and isinstance(moment, At) and moment.sign:
        new = EndOf(moment.sign, old.day)
    return rewritten(last, lambda node: new if node is old else None)


def _at_its_end(clause: Clause, question: Question) -> Question:
    """As in "and when does it end"."""
    match question:
        case WhatTime(At(sign, day)) if sign and clause.cue(Tag.LAPSES):
            clause.allow(Tag.UNTIL, Tag.ENDS)
            return replace(question, moment=EndOf(sign, day))
    return question


def _with_the_rest(clause: Clause, question: Question, is_said: bool) -> Question:
    """Another place, school or calendar."""
    if where := where_of(clause, is_needed=is_said and isinstance(question, TimesQuestion)):
        question = replace(question, where=where)
    if isinstance(question, TimesQuestion):
        return replace(question, school=school_of(clause) or question.school)
    if isinstance(question, WhichDay | Age | Interval) and (targets := targets_of(clause)):
        clause.allow(Tag.PAGE, Tag.UNIT, Tag.DATE)
        if isinstance(question, WhichDay):
            return question if {"all", "unconvertible"} & set(targets) else replace(question, targets=targets)
        return question if targets[0] in TARGETS_ONLY else replace(question, calendar=targets[0])
    return question
