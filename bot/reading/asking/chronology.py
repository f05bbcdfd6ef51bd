"""Questions about the calendars themselves: leap years, lengths, first weekdays, Easter, cycles."""

from dataclasses import replace

from bot.meaning.leaning import leaning
from bot.meaning.questions import Where
from bot.meaning.subjects import Chronology, Fact
from bot.meaning.when import TODAY, Dated, Lean, Named, Unit, When, Whole
from bot.reading.asking.slots import asks_which, calendar_of, day_of, where_of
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
    sentence = clause.sentence
    found = [
        (index, value) for index in clause.find(Tag.CHRONOLOGY) for value in sentence[index].values(Tag.CHRONOLOGY)
    ]
    facts = {value for _, value in found} - {"orthodox"}
    if not clause.has(Tag.PAGE) and all(sentence[index].doubtful for index, _ in found):
        facts.discard("same_calendar")
    fact = next((fact for fact in (Fact.LEAP, Fact.CYCLES, Fact.SAME_CALENDAR, Fact.ADOPTION) if fact in facts), None)
    if fact is None:
        return None
    clause.cue(Tag.CHRONOLOGY)
    when = day_of(clause)
    is_a_day = isinstance(when, Dated) and when.day is not None
    if fact is Fact.ADOPTION:
        calendar = calendar_of(clause)
        if (
            is_a_day
            or (clause.has(Tag.DATE) and not clause.has(Tag.PAGE))
            or not (calendar in _WESTERN or clause.has(Tag.PAGE) or clause.has(Tag.UNIT, value="day"))
        ):
            return None
        where = _question(clause, fact, None).where
        clause.allow(Tag.STARTS)
        return Reading(
            Chronology(fact, where=Where(country=where.country_code)), Bears.NEIGHBOURS if where else Bears.A_STORY
        )
    if is_a_day and clause.has(Tag.CALENDAR):
        return None
    return Reading(
        _question(clause, fact, when), Bears.NEIGHBOURS if when or clause.has(Tag.ASK, Tag.WHEN) else Bears.NOTHING
    )


@kind(Tag.OCCASION)
def easter(clause: Clause) -> Reading | None:
    """Both churches' dates, and Easter in old documents."""
    when = day_of(clause, lambda when: isinstance(when, Named) and when.key in ("easter", "orthodox_easter"))
    if not isinstance(when, Named) or clause.has(Tag.UNTIL, Tag.LEFT, Tag.SINCE):
        return None
    is_orthodox = (
        when.key == "orthodox_easter" or clause.cue(Tag.CHRONOLOGY, value="orthodox") or calendar_of(clause) == "julian"
    )
    clause.cue(Tag.ASK, Tag.WHEN, Tag.DATE, Tag.UNIT, Tag.CONVERT, Tag.CALENDAR, Tag.HOW_MANY, Tag.WEEKDAY)
    year = when.within or (Whole(Unit.YEAR) if when.lean is Lean.PAST else None)
    return Reading(
        Chronology(Fact.ORTHODOX_EASTER if is_orthodox else Fact.EASTER, year, where=where_of(clause)), Bears.NEIGHBOURS
    )


@kind(Tag.LENGTH, Tag.HOW_MANY, Tag.OR)
def length_of_a_period(clause: Clause) -> Reading | None:
    sentence = clause.sentence
    guesses = [index for index in clause.scope if sentence[index].number in _MONTH_LENGTHS and sentence[index].digits]
    is_guessed = len(guesses) == 2 and clause.has(Tag.OR)
    if is_guessed:
        clause.hold(*guesses)
    when = day_of(clause, _is_period)
    counts_days = clause.cue(Tag.UNIT, value="day")
    if not (is_guessed or clause.cue(Tag.LENGTH) or (counts_days and clause.has(Tag.HOW_MANY))) or clause.has(
        Tag.UNTIL, Tag.SINCE, Tag.LEFT, Tag.TO, Tag.BEFORE, Tag.STARTS
    ):
        return None
    if when is None and not (
        clause.has(Tag.CALENDAR) and (clause.has(Tag.UNIT, value="year") or clause.has(Tag.UNIT, value="month"))
    ):
        return None
    clause.taken.reverse()
    clause.allow(Tag.FAST)
    is_of_month = is_month(when) if when else not clause.has(Tag.UNIT, value="year")
    when = leaning(when, Lean.AHEAD) if when and is_ramadan(when) else when
    return Reading(_question(clause, Fact.MONTH_LENGTH if is_of_month else Fact.YEAR_LENGTH, when), Bears.NEIGHBOURS)


@kind(Tag.WEEKDAY, Tag.STARTS)
def weekdays_of_a_period(clause: Clause) -> Reading | None:
    days = clause.take(DAYS, lambda days: hasattr(days, "weekdays"))
    weekday = min(days.weekdays) if days else None  # type: ignore[attr-defined]
    when = day_of(clause, _is_period)
    starts = clause.cue(Tag.STARTS)
    if weekday is not None and starts and asks_which(clause, "year"):
        return Reading(_question(clause, Fact.YEARS_STARTING, when, weekday), Bears.NEIGHBOURS)
    if when is None or (clause.has(Tag.HOW_MANY) and not clause.has(Tag.DATE)):
        return None
    clause.taken.reverse()
    if (
        weekday is not None
        and not starts
        and not clause.has(Tag.ASK, Tag.DATE, Tag.WHEN, Tag.ALL)
        and not is_month(when)
    ):
        return None
    if weekday is not None and not starts:
        clause.cue(Tag.DATE)
        return Reading(_question(clause, Fact.WEEKDAY_DATES, when, weekday), Bears.A_STORY)
    asks_weekday = (
        weekday is not None or clause.cue(Tag.WEEKDAY_NOUN) or (not is_ramadan(when) and asks_which(clause, "day"))
    )
    return Reading(_question(clause, Fact.FIRST_WEEKDAY, when), Bears.NEIGHBOURS) if starts and asks_weekday else None
