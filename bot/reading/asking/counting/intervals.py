"""From one day to another. If one of them is today, it is left to `countdowns`."""

from dataclasses import replace

from bot.meaning.days import EVERY_DAY, Holidays, Weekdays, Weekend
from bot.meaning.questions import HowMany, Interval, Question
from bot.meaning.when import TODAY, Between, Days, Named, Nth, Unit, When
from bot.reading.asking.counting.countdowns import FROM_TODAY, countdown
from bot.reading.asking.counting.slots import (
    closing_gone,
    counts_down,
    is_counted,
    is_under_way,
    leaves_days_out,
    present_span,
    unit_of,
)
from bot.reading.asking.slots import allow_today, calendar_of, day_of, last_day, where_of
from bot.reading.chart import Phrase
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import BARE_DAY, DAYS, WHEN
from bot.reading.grammar.named import RAMADAN, as_occasion
from bot.reading.grammar.within import in_span, is_day_of_a_month, is_span
from bot.reading.words import Tag
from engine.months.named_days import NAMED_DAYS

_LINKS = (Tag.BETWEEN, Tag.FROM, Tag.FROM_AFTER, Tag.UNTIL, Tag.TO, Tag.AFTER, Tag.BEFORE, Tag.COMPARE)


@kind(Tag.TO)
def days_to(clause: Clause) -> Reading | None:
    """As in "days to Eid", with no other word that asks."""
    sentence, start = clause.sentence, clause.scope.start
    is_bare = not clause.has(Tag.HOW_MANY, Tag.BETWEEN, *FROM_TODAY)
    return interval(clause) if is_bare and sentence[start].has(Tag.UNIT) and sentence[start + 1].has(Tag.TO) else None


@kind(Tag.HOW_MANY, Tag.UNTIL, Tag.LEFT, Tag.SINCE, Tag.BETWEEN)
def interval(clause: Clause) -> Reading | None:
    weekdays = clause.phrases(DAYS, lambda days: isinstance(days, Weekdays))
    if any(is_counted(clause, phrase) for phrase in weekdays) or leaves_days_out(clause):
        return None
    clause.hold(*closing_gone(clause))
    sides = _sides(clause)
    is_asked = clause.cue(Tag.HOW_MANY, Tag.LENGTH)
    if len(sides) == 2 and not _is_one_day(sides[0].values[0], sides[1].values[0]):
        first, last = map(clause.use, sides)
        return _between(clause, first, last, is_asked) if _are_ends(clause, first, last) else None
    if len(sides) == 1 and _names_both(clause, sides[0]) and clause.cue(Tag.BETWEEN):
        clause.hold(*sides[0].indices)
        first, last = sorted(sides[0].values, key=lambda eid: NAMED_DAYS[eid.key][0].months)
        return _between(clause, first, last, is_asked)
    when = day_of(clause, lambda when: when != TODAY) or _unnamed_end(clause)
    if isinstance(when, Between):
        clause.cue(Tag.BETWEEN)
        return _between(clause, when.first, when.last, is_asked or _is_to_be_worked_out(clause))
    return None if when is None or when == TODAY else countdown(clause, when, is_asked)


def _sides(clause: Clause) -> list[Phrase]:
    """The days that may be its ends, or the span that holds both."""
    sides = clause.phrases(WHEN, lambda when: when != TODAY)
    if spans := [side for side in sides if isinstance(side.values[0], Between)]:
        in_all = (index - 1 for index in clause.find(Tag.HOW_MANY) if clause.sentence[index - 1].has(Tag.DAYS))
        clause.hold(*in_all)  # Urdu کل is that too
        return spans
    told = [side for side in sides if side.start not in clause.message.story]
    return told if len(sides) > 2 and told else sides


def _are_ends(clause: Clause, first: When, last: When) -> bool:
    """With no link, two spans are not: "how many days of Ramadan fall in February"."""
    is_measured = clause.has(Tag.UNIT) or _has_lasted(clause, first, last)
    return clause.cue(*_LINKS) or (is_measured and not (is_span(first) and is_span(last)))


def _has_lasted(clause: Clause, first: When, last: When) -> bool:
    """As in "I joined on 3 March and left on 5 August, how long did I work there", or of the span between them."""
    is_of_both = clause.has(Tag.PAST) or any(word.has(Tag.FROM) for word in clause.subject)
    return clause.has(Tag.LENGTH) and is_of_both and is_day_of_a_month(first) and is_day_of_a_month(last)


def _names_both(clause: Clause, phrase: Phrase) -> bool:
    """As in "the two Eids"."""
    return len(phrase.values) == 2 and all(isinstance(when, Named) for when in phrase.values) and clause.has(Tag.ALL)


def _is_to_be_worked_out(clause: Clause) -> bool:
    """As in فاصله ۱ مهر تا ۱ دی رو حساب کن, where the word for a gap opens the span."""
    is_a_gap = any(word.has(Tag.BETWEEN) for word in clause.subject)
    return is_a_gap and clause.has(Tag.CONVERT) and not clause.has(Tag.CALENDAR, Tag.DATE)


def _is_one_day(one: When, other: When) -> bool:
    return one == other or any(is_span(span) and in_span(day, span) for day, span in ((one, other), (other, one)))


def _unnamed_end(clause: Clause) -> When | None:
    """As in "days until fasting", "days left in the year", or "and how long is left"."""
    if clause.has(Tag.UNIT, Tag.STARTS) and clause.has(Tag.LEFT, Tag.UNTIL) and clause.word(Tag.FAST):
        return RAMADAN
    if clause.has(Tag.UNIT) and counts_down(clause) and (day := clause.take(BARE_DAY)):
        return day
    if counts_down(clause) and (days := clause.take(DAYS, lambda days: _is_waited_for(clause, days))):
        return Nth(1, days)
    span = present_span(clause) if clause.has(Tag.LEFT) else None
    return span or _last_day_meant(clause)


def _is_waited_for(clause: Clause, days: Days) -> bool:
    """As in "until the weekend", or "until the next holiday". "The holidays" may be anyone's."""
    return isinstance(days, Weekend) or (isinstance(days, Holidays) and clause.cue(Tag.NEXT))


def _last_day_meant(clause: Clause) -> When | None:
    """After a date, "how many days is that" is the way to it. After a feast, it may as well be its length."""
    day = last_day(clause)
    is_pointed_at = clause.has(Tag.THAT) and clause.has_unit() and is_day_of_a_month(day)
    return day if is_pointed_at or clause.has(*FROM_TODAY) else None


def _between(clause: Clause, first: When, last: When, is_asked: bool) -> Reading | None:
    unit, is_a_gap = unit_of(clause), clause.has(Tag.BETWEEN)
    is_sure = is_asked and (unit or is_a_gap or _has_lasted(clause, first, last))
    is_an_age = clause.has(Tag.AGE) and not clause.has(Tag.BETWEEN, Tag.COMPARE)
    if not (is_asked or unit or is_a_gap) or unit is Unit.WORKING_DAY or is_an_age:
        return None
    clause.cue(Tag.ASK, Tag.AGE, Tag.CONVERT)
    clause.allow(*FROM_TODAY, Tag.BORN, Tag.DATE, Tag.TIME, Tag.DIED)
    allow_today(clause)
    first, last, where = as_occasion(first), as_occasion(last), where_of(clause)
    question: Question = Interval(first, last, unit, calendar_of(clause), where=where)
    if unit in (None, Unit.DAY) and clause.cue(Tag.BOTH_ENDS):
        question = HowMany(EVERY_DAY, Between(first, last), where=where)
    return Reading(question, Bears.ANYTHING if is_sure else Bears.NEIGHBOURS, edge=-1)


@kind(Tag.SINCE)
def gone_of_the_present(clause: Clause) -> Reading | None:
    """As in "days gone in the year"."""
    clause.hold(*closing_gone(clause))
    is_named = clause.phrases(WHEN, lambda when: when != TODAY)
    if is_named or clause.has(Tag.LEFT) or not clause.cue(Tag.HOW_MANY) or (span := present_span(clause)) is None:
        return None
    is_of_it = clause.cue(Tag.FROM, Tag.OF, Tag.IN, Tag.IN_AFTER, Tag.TO)
    if (unit := unit_of(clause)) is None or not (is_of_it and clause.cue(Tag.SINCE)):
        return None
    allow_today(clause)
    span = replace(span, calendar=calendar_of(clause) or span.calendar)
    return Reading(Interval(span, TODAY, unit, where=where_of(clause)), Bears.NEIGHBOURS)


@kind(Tag.FAST)
def until_the_fasts(clause: Clause) -> Reading | None:
    """Outside Ramadan, the time that is left "until the fasts" is the wait for that month, and not for a meal."""
    fasts = [index for index in clause.find(Tag.FAST) if "ramadan" in clause.sentence[index].values(Tag.OCCASION)]
    is_of_a_meal = clause.has(Tag.UNIT, Tag.ENDS, Tag.LAPSES, Tag.DAYS, Tag.PRAYER)
    if not (fasts and counts_down(clause) and clause.cue(Tag.TIME)) or is_of_a_meal or is_under_way(clause, RAMADAN):
        return None
    clause.hold(*fasts)
    clause.cue(Tag.HOW_MANY, Tag.LEFT, Tag.UNTIL, Tag.STARTS, Tag.IN_AFTER, Tag.TO, Tag.ASK)
    return Reading(Interval(TODAY, as_occasion(RAMADAN), where=where_of(clause)), Bears.NEIGHBOURS, edge=1)
