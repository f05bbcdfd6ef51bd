"""From today to a day, or from a day to today."""

from dataclasses import replace

from bot.meaning.days import EVERY_DAY, FASTS
from bot.meaning.leaning import floats, leaning
from bot.meaning.questions import HowMany, Interval, Part
from bot.meaning.when import LAST, TODAY, Anniversary, Dated, Lean, Named, Nth, Unit, When
from bot.reading.asking.counting.slots import is_under_way, looks_back, unit_of
from bot.reading.asking.slots import allow_today, calendar_of, where_of
from bot.reading.clause import Bears, Clause, Reading
from bot.reading.grammar.named import as_occasion, is_first_fast, is_ramadan
from bot.reading.grammar.within import day_in, is_day_of_a_month, is_month, is_span
from bot.reading.words import Tag

FROM_TODAY = (Tag.UNTIL, Tag.LEFT, Tag.SINCE)

_OF_A_DISTANCE = (
    *FROM_TODAY, Tag.SINCE_WITH_TO, Tag.TO, Tag.FROM, Tag.FROM_AFTER, Tag.BEFORE, Tag.AFTER, Tag.TIME,
)  # fmt: skip


def countdown(clause: Clause, when: When, is_asked: bool) -> Reading | None:
    lean = _direction(clause, when)
    is_to_its_end = lean is not Lean.NEAR and is_span(when) and clause.cue(Tag.ENDS)
    is_the_rest = lean is Lean.AHEAD and is_under_way(clause, when)
    if is_the_rest and _is_its_next_start(clause, when):
        when, is_the_rest = day_in(when, 1) or when, False
    unit = unit_of(clause)
    is_implied = (unit or clause.has(Tag.LEFT)) if lean is Lean.AHEAD else (unit and _counts_since(clause))
    if not (is_asked or is_implied) or _asks_otherwise(clause, unit):
        return None
    is_no_distance = lean is Lean.NEAR and not (unit and _is_a_point(clause, when))
    if is_no_distance or _asks_its_date(clause, unit) or _asks_its_length(clause, when):
        return None
    is_birthday = lean is Lean.AHEAD and is_day_of_a_month(when) and clause.cue(Tag.ANNIVERSARY, story=True)
    is_sure = is_day_of_a_month(when) and is_asked and (unit is not None or clause.has(*FROM_TODAY))
    clause.cue(Tag.ASK, Tag.CONVERT)
    clause.allow(Tag.STARTS, Tag.ENDS, Tag.LAPSES, Tag.TIME, Tag.DATE, Tag.BORN, Tag.DIED, Tag.NEXT, Tag.WHICH_EID)
    clause.allow(Tag.STILL, Tag.UNTIL, Tag.FAST, Tag.AFTER, Tag.BEFORE)
    allow_today(clause)
    calendar, where = calendar_of(clause), where_of(clause)
    if is_the_rest and unit in (None, Unit.DAY):
        days = FASTS if is_ramadan(when) else EVERY_DAY
        return Reading(HowMany(days, leaning(when, Lean.AHEAD), Part.LEFT, where=where), Bears.NEIGHBOURS)
    if is_the_rest or is_to_its_end:
        when = day_in(when, LAST) or when
    if is_first_fast(when):
        when = replace(when, day=None)
    when = as_occasion(leaning(Anniversary(when, calendar) if is_birthday else when, lean))
    first, last = (when, TODAY) if lean is Lean.PAST else (TODAY, when)
    bears = Bears.ANYTHING if is_sure else Bears.NEIGHBOURS if isinstance(when, Named | Dated | Nth) else Bears.A_STORY
    edge = -1 if unit or not clause.has(Tag.DATE) else -3
    return Reading(Interval(first, last, unit, calendar, where=where), bears, edge)


def _is_its_next_start(clause: Clause, when: When) -> bool:
    """In December, "months until December" are not what is left of it."""
    is_a_plain_month = is_month(when) and floats(when) and not is_ramadan(when)
    return is_a_plain_month and clause.has(Tag.UNTIL) and not clause.has(Tag.LEFT, Tag.ENDS)


def _counts_since(clause: Clause) -> bool:
    """As in "days since Eid"."""
    return any(clause.sentence[index - 1].has(Tag.UNIT) for index in clause.find(Tag.SINCE))


def _direction(clause: Clause, when: When) -> Lean:
    own = clause.taken[-1] if clause.taken else None
    marks = (clause.sentence[own.start - 1], clause.sentence[own.end]) if own else ()
    is_a_start = any(word.has(Tag.SINCE, Tag.FROM, Tag.FROM_AFTER) and not word.has(Tag.OF) for word in marks)
    is_a_life = clause.has(Tag.BORN, Tag.DIED, story=True) and not clause.has(Tag.ANNIVERSARY, story=True)
    is_told = (
        is_a_start
        or (is_a_life and is_day_of_a_month(when))
        or (_is_past(clause, when) and clause.has(Tag.PAST, story=True))
    )
    if looks_back(clause) or (is_told and not clause.has(Tag.LEFT, Tag.UNTIL, Tag.FUTURE)):
        clause.cue(Tag.SINCE, Tag.SINCE_WITH_TO, Tag.PAST, Tag.BEFORE)
        return Lean.PAST
    is_ahead = clause.cue(Tag.UNTIL, Tag.LEFT) or clause.cue(Tag.TO, Tag.BEFORE, Tag.FUTURE, Tag.AFTER, Tag.STARTS)
    return Lean.AHEAD if is_ahead else Lean.NEAR


def _is_past(clause: Clause, when: When) -> bool:
    if not is_day_of_a_month(when) or when.year is None:
        return False
    return (when.year, when.month, when.day) < tuple(clause.situation.today_in(when.calendar))


def _asks_otherwise(clause: Clause, unit: Unit | None) -> bool:
    """For an age, a count of working days or of other things, hours, or the moon."""
    is_in_hours = unit is Unit.HOUR and not clause.has(*FROM_TODAY)
    counted = (clause.sentence[index + 1] for index in clause.find(Tag.HOW_MANY))
    is_of_something_else = not unit and (clause.has(Tag.MOON) or any(word.unknown for word in counted))
    return is_in_hours or is_of_something_else or clause.has(Tag.AGE) or unit is Unit.WORKING_DAY


def _asks_its_date(clause: Clause, unit: Unit | None) -> bool:
    """Arabic does so with "how many" too: اول امبارح كان كام."""
    is_a_conversion = clause.has(Tag.CALENDAR, Tag.CONVERT, Tag.DATE) and not clause.has(Tag.LEFT, Tag.SINCE)
    asks_when = clause.has(Tag.WHEN) and not clause.has(Tag.HOW_MANY, Tag.UNTIL, Tag.SINCE)
    return asks_when or (not unit and (is_a_conversion or not clause.has(*_OF_A_DISTANCE, Tag.LENGTH)))


def _asks_its_length(clause: Clause, when: When) -> bool:
    """As in "how long is Eid", or "how many days was last year"."""
    is_a_length = clause.has(Tag.LENGTH) and not clause.has(*FROM_TODAY, Tag.TO, Tag.BEFORE)
    if is_a_length and not _is_past(clause, when):
        return True
    is_unasked = not clause.has(Tag.HOW_MANY, Tag.LEFT, Tag.UNTIL, Tag.TO)
    return is_span(when) and (is_unasked or (clause.has(Tag.PAST) and not clause.has(*_OF_A_DISTANCE, Tag.STARTS)))


def _is_a_point(clause: Clause, when: When) -> bool:
    """With no "until", the days "of" a month or a feast are its length. Urdu counts the days that are "in" the wait."""
    is_waited_for = any(word.has(Tag.IN) for word in clause.words(Tag.OF))  # "how many days for Ashura"
    if not is_span(when) and (is_waited_for or not isinstance(when, Named)):
        return True
    is_awaited = clause.cue(Tag.IN_AFTER) and clause.has(Tag.PRESENT) and not is_under_way(clause, when)
    return is_awaited and isinstance(when, Named)
