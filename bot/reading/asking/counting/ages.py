"""How old somebody is, today or on another day."""

from bot.meaning.leaning import floats, leaning
from bot.meaning.questions import Age, Interval
from bot.meaning.when import TODAY, Anniversary, Between, Dated, Lean, Shifted, Unit, When, Whole
from bot.reading.asking.counting.slots import unit_of
from bot.reading.asking.slots import allow_today, calendar_of, completed, day_of, last_day, where_of
from bot.reading.chart import Phrase
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import WHEN
from bot.reading.grammar.lengths import ONE
from bot.reading.grammar.named import as_occasion
from bot.reading.grammar.within import is_day_of_a_month, is_span
from bot.reading.words import Tag

_OF_A_BABY = (Unit.HOUR, Unit.DAY, Unit.WEEK, Unit.MONTH)


@kind(Tag.AGE, Tag.BORN)
def age(clause: Clause) -> Reading | None:
    dates = clause.phrases(WHEN, lambda when: isinstance(when, Dated))
    is_of_the_moon = not dates and clause.has(Tag.MOON, Tag.PHASE)
    if not _is_asked(clause) or is_of_the_moon or clause.has(Tag.BETWEEN, Tag.COMPARE):
        return None
    born = completed(clause, clause.use(_birth(clause, dates))) if dates else _day_just_given(clause)
    if isinstance(born, Between):
        return None
    on = _day_of_the_age(clause, born) if born else None
    is_asked = clause.cue(Tag.HOW_MANY, Tag.ASK, Tag.CONVERT) | clause.cue(Tag.BORN, story=True)
    unit = unit_of(clause)
    clause.allow(Tag.DATE, Tag.ANNIVERSARY, Tag.SINCE, Tag.TURN, Tag.UNTIL, Tag.PAGE, Tag.DIED)
    allow_today(clause)
    calendar, where = calendar_of(clause, born), where_of(clause)
    if born and unit in _OF_A_BABY and (is_day_of_a_month(born) or not floats(born)):
        return Reading(Interval(leaning(born, Lean.PAST), on or TODAY, unit, calendar, where=where), Bears.ANYTHING)
    if born is None or floats(born):
        return Reading(Age(None, TODAY, calendar, where=where), Bears.NOTHING if born is None else Bears.NEIGHBOURS)
    is_sure = is_asked or (isinstance(born, Dated) and born.day)
    question = Age(born, as_occasion(on or TODAY), calendar, where=where)
    return Reading(question, Bears.ANYTHING if is_sure else Bears.NEIGHBOURS)


def _birth(clause: Clause, dates: list[Phrase]) -> Phrase:
    """Of several dates, one in the clause that says "born"; and of those, the earliest."""
    clause_of = clause.message.clause_of
    births = {clause_of[index] for index in clause.find(Tag.BORN, story=True)}
    with_a_year = [phrase for phrase in dates if phrase.values[0].year]
    if len(with_a_year) < 2:
        return dates[0]

    def rank(phrase: Phrase) -> tuple[bool, int]:
        date = phrase.values[0]
        return clause_of[phrase.start] not in births, date.year - clause.situation.today_in(date.calendar).year

    return min(with_a_year, key=rank)


def _day_of_the_age(clause: Clause, born: When) -> When | None:
    """That for which it is asked. "Next year" is this day of it."""
    if is_day_of_a_month(born) and clause.has(Tag.ANNIVERSARY) and clause.cue(Tag.NEXT):
        clause.cue(Tag.ANNIVERSARY)
        return Anniversary(born)
    other = clause.take(WHEN, lambda when: isinstance(when, Whole) and when.step)
    if isinstance(other, Whole):
        return Shifted(TODAY, ONE[other.unit] * other.step)
    return day_of(clause, lambda when: not is_span(when) or isinstance(when, Dated), Lean.AHEAD)


def _day_just_given(clause: Clause) -> When | None:
    """As in "16 June 1994", and then "how old am I"."""
    day = last_day(clause)
    is_past = is_day_of_a_month(day) and day.year and day.year < clause.situation.today_in(day.calendar).year
    return day if is_past and not clause.message.implied else None


def _is_asked(clause: Clause) -> bool:
    """By a word for it, or by "how many years" beside a birth."""
    counts_years = any(clause.sentence[index + 1].value(Tag.UNIT) == "year" for index in clause.find(Tag.HOW_MANY))
    is_his_age = any(clause.sentence[index - 1].value(Tag.UNIT) == "year" for index in clause.find(Tag.HOW_MANY))
    if is_his_age and not clause.has(Tag.CALENDAR):  # سنه كام is also "which year"
        counts_years = bool(clause.phrases(WHEN, lambda when: is_day_of_a_month(when) and when.year))
    return clause.cue(Tag.AGE, story=True) or (counts_years and clause.has(Tag.BORN, story=True))
