"""Questions about the calendars themselves: leap years, lengths, first weekdays, Easter, cycles."""

from dataclasses import replace

from bot.meaning.days import Weekdays
from bot.meaning.leaning import leaning
from bot.meaning.questions import Where
from bot.meaning.subjects import Chronology, Fact
from bot.meaning.when import TODAY, Dated, Lean, Named, Unit, When, Whole
from bot.reading.asking.counting.slots import closing_gone, leaves_days_out
from bot.reading.asking.slots import asks_whether, asks_which, calendar_of, day_of, where_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import DAYS
from bot.reading.grammar.named import is_ramadan
from bot.reading.grammar.within import is_month, is_year
from bot.reading.words import Tag

_WESTERN = ("gregorian", "julian")
_MONTH_LENGTHS = range(28, 32)


def _is_period(when: When) -> bool:
    return is_month(when) or is_year(when)


def _question(clause: Clause, fact: Fact, when: When | None, weekday: int | None = None) -> Chronology:
    clause.cue(Tag.ASK, Tag.WHEN, Tag.HOW_MANY, Tag.WHETHER)
    clause.allow(Tag.UNIT, Tag.PAGE, Tag.DATE, Tag.NEXT, Tag.NOT, Tag.CONVERT)
    calendar = calendar_of(clause, when)
    if when is None or when == TODAY:
        everyday = clause.sentence.usage.everyday_calendar if fact is Fact.LEAP else None
        unit = Unit.MONTH if fact is Fact.MONTH_LENGTH else Unit.YEAR
        when = Whole(unit, 0, key) if (key := calendar or everyday) else None
    elif calendar and isinstance(when, Whole):
        when = replace(when, calendar=calendar)
    elif isinstance(when, Dated) and calendar in _WESTERN and when.calendar in _WESTERN:
        when = replace(when, calendar=calendar, assumed=frozenset())
    return Chronology(fact, when, weekday, where=where_of(clause))


@kind(Tag.CHRONOLOGY)
def named_fact(clause: Clause) -> Reading | None:
    facts = {value for word in clause.words(Tag.CHRONOLOGY) for value in word.values(Tag.CHRONOLOGY)}
    if not (clause.has(Tag.PAGE) or clause.has_sure(Tag.CHRONOLOGY)):
        facts.discard(Fact.SAME_CALENDAR)
    fact = next((fact for fact in (Fact.LEAP, Fact.CYCLES, Fact.SAME_CALENDAR, Fact.ADOPTION) if fact in facts), None)
    if fact is None:
        return None
    clause.cue(Tag.CHRONOLOGY)
    when = day_of(clause)
    is_a_day = isinstance(when, Dated) and when.day is not None
    if fact is Fact.ADOPTION:
        return None if is_a_day else _adoption(clause)
    if is_a_day and clause.has(Tag.CALENDAR):
        return None
    is_asked = when or clause.has(Tag.ASK, Tag.WHEN)
    return Reading(_question(clause, fact, when), Bears.NEIGHBOURS if is_asked else Bears.NOTHING)


def _adoption(clause: Clause) -> Reading | None:
    """When a country changed to the Gregorian calendar, or which days it skipped."""
    is_of_the_reform = calendar_of(clause) in _WESTERN or clause.has_unit("day")
    if not (clause.has(Tag.PAGE) or (is_of_the_reform and not clause.has(Tag.DATE))):
        return None
    where = _question(clause, Fact.ADOPTION, None).where
    clause.allow(Tag.STARTS)
    question = Chronology(Fact.ADOPTION, where=Where(country=where.country_code))
    return Reading(question, Bears.NEIGHBOURS if where else Bears.A_STORY)


@kind(Tag.OCCASION)
def easter(clause: Clause) -> Reading | None:
    """Both churches' dates, and Easter in old documents."""
    when = day_of(clause, lambda when: isinstance(when, Named) and when.key in ("easter", "orthodox_easter"))
    if not isinstance(when, Named) or clause.has(Tag.UNTIL, Tag.LEFT, Tag.SINCE):
        return None
    is_eastern = when.key == "orthodox_easter" or clause.cue(Tag.CHRONOLOGY, value="orthodox")
    fact = Fact.ORTHODOX_EASTER if is_eastern or calendar_of(clause) == "julian" else Fact.EASTER
    clause.cue(Tag.ASK, Tag.WHEN, Tag.DATE, Tag.UNIT, Tag.CONVERT, Tag.CALENDAR, Tag.HOW_MANY, Tag.WEEKDAY)
    year = when.within or (Whole(Unit.YEAR) if when.lean is Lean.PAST else None)
    return Reading(Chronology(fact, year, where=where_of(clause)), Bears.NEIGHBOURS)


@kind(Tag.LENGTH, Tag.HOW_MANY, Tag.OR, Tag.MONTH)
def length_of_a_period(clause: Clause) -> Reading | None:
    guesses = _guessed_lengths(clause)
    if not (guesses or clause.has(Tag.LENGTH, Tag.HOW_MANY)) or leaves_days_out(clause) or closing_gone(clause):
        return None
    clause.hold(*guesses)
    when = day_of(clause, _is_period)
    days = [index for index in clause.find(Tag.UNIT, value="day") if not clause.sentence[index].has(Tag.DAYS)]
    clause.cue_words(*days)
    is_asked = clause.cue(Tag.LENGTH) or guesses or (days and clause.has(Tag.HOW_MANY))
    if not is_asked or clause.has(Tag.UNTIL, Tag.SINCE, Tag.LEFT, Tag.TO, Tag.BEFORE, Tag.STARTS):
        return None
    if when is None and not (clause.has(Tag.CALENDAR) and clause.has_unit("year", "month")):
        return None
    clause.taken.reverse()  # the period is the subject
    clause.allow(Tag.FAST)
    is_of_month = is_month(when) if when else not clause.has_unit("year")
    when = leaning(when, Lean.AHEAD) if is_ramadan(when) else when
    question = _question(clause, Fact.MONTH_LENGTH if is_of_month else Fact.YEAR_LENGTH, when)
    return Reading(question, Bears.NEIGHBOURS, edge=len(guesses))


def _guessed_lengths(clause: Clause) -> list[int]:
    """As in "29 or 30", or "does it have 30 days"."""
    sentence = clause.sentence
    found = [index for index in clause.scope if sentence[index].number in _MONTH_LENGTHS]
    found = [index for index in found if sentence[index].digits or not sentence[index].has(Tag.ORDINAL)]
    if len(found) == 2 and clause.has(Tag.OR):
        return found
    is_counted = len(found) == 1 and (unit := sentence[found[0] + 1]).has(Tag.UNIT, Tag.FAST) and not unit.has(Tag.DAYS)
    return (
        found if is_counted and not clause.has(Tag.AFTER, Tag.WHEN, Tag.DATE, Tag.FROM) and asks_whether(clause) else []
    )


@kind(Tag.WEEKDAY, Tag.STARTS)
def weekdays_of_a_period(clause: Clause) -> Reading | None:
    days = clause.take(DAYS, lambda days: isinstance(days, Weekdays))
    weekday = min(days.weekdays) if isinstance(days, Weekdays) else None
    when, starts = day_of(clause, _is_period), clause.cue(Tag.STARTS)
    if weekday is not None and starts and asks_which(clause, "year"):
        return Reading(_question(clause, Fact.YEARS_STARTING, when, weekday), Bears.NEIGHBOURS)
    if when is None or (clause.has(Tag.HOW_MANY) and not clause.has(Tag.DATE)):
        return None
    clause.taken.reverse()  # the period is the subject
    if starts:
        is_asked = (
            weekday is not None or clause.cue(Tag.WEEKDAY_NOUN) or (not is_ramadan(when) and asks_which(clause, "day"))
        )
        return Reading(_question(clause, Fact.FIRST_WEEKDAY, when), Bears.NEIGHBOURS) if is_asked else None
    if weekday is None or not (is_month(when) or clause.has(Tag.ASK, Tag.DATE, Tag.WHEN, Tag.ALL)):
        return None
    clause.cue(Tag.DATE)
    return Reading(_question(clause, Fact.WEEKDAY_DATES, when, weekday), Bears.A_STORY)
