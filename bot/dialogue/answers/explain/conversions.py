"""A conversion by each hand method, beside the exact one."""

from collections.abc import Sequence

from bot.dialogue.answers.explain.question import Question
from bot.dialogue.answers.explain.sheet import Sheet, beside
from bot.dialogue.answers.explain.years import years_sheet
from bot.dialogue.wording.day_lines import date_line
from bot.model.almanac import HIJRI
from engine import workings
from engine.calendars import GREGORIAN, GREGORIAN_REFORM_JDN, JULIAN, SOLAR_HIJRI, TABULAR, Calendar, OutOfRangeError
from engine.workings import Step, Working, work

_Route = tuple[Calendar, Calendar]


def by_counting(question: Question) -> Sheet:
    route = question.source, question.target
    return _found_day(work(workings.counting(*route, question.table_jdn)), route, question)


def by_difference(question: Question) -> Sheet:
    route = _to_or_from(TABULAR, question)
    return _found_day(work(workings.difference(route[0], question.table_jdn)), route, question)


def by_estimate(question: Question) -> Sheet:
    words, route = question.context.words, _to_or_from(TABULAR, question)
    working = work(workings.estimate(route[0], question.table_jdn))
    year, month, day = working.result
    rough = words("explain-part-of-month", third=(day - 1) // 10, month=words.month_year(route[1].key, year, month))
    return _sheet(working.steps, rough, None, route, question)


def by_julian_day(question: Question) -> Sheet:
    if TABULAR.covers(question.jdn) and not question.wants_julian_day:
        route = _to_or_from(TABULAR, question)
        return _found_day(work(workings.through_julian_day(route[0], question.table_jdn)), route, question)
    words, source = question.context.words, TABULAR if question.source is TABULAR else GREGORIAN
    working = work(workings.to_julian_day(source, question.table_jdn))
    numbers = working.result, question.table_jdn, question.jdn
    by_hand, exact, own = (words("explain-julian-day", number=number) for number in numbers)
    ending = beside(words, by_hand, exact) if own == exact else _beside_table(question, by_hand, exact, None, own)
    return Sheet(question.heading(own), working.steps, ending, question.start_in(source, question.table_jdn))


def by_year_rules(question: Question) -> Sheet:
    route = _to_or_from(SOLAR_HIJRI, question)
    if question.is_year or question.source is TABULAR:
        return years_sheet(question)
    return _found_day(work(workings.solar_date(route[0], question.jdn)), route, question)


def _to_or_from(calendar: Calendar, question: Question) -> _Route:
    """For a method that knows only this calendar and the Gregorian."""
    if not calendar.covers(question.table_jdn):
        raise OutOfRangeError(calendar)
    return (calendar, GREGORIAN) if question.source is calendar else (GREGORIAN, calendar)


def _found_day(working: Working[int], route: _Route, question: Question) -> Sheet:
    words, error = question.context.words, abs(working.result - question.table_jdn)
    verdict = words("explain-off", gap=words.amounts(days=error)) if error else words("explain-agree")
    return _sheet(working.steps, question.dated(route[1], working.result), verdict, route, question)


def _sheet(steps: Sequence[Step], by_hand: str, verdict: str | None, route: _Route, question: Question) -> Sheet:
    """The heading is the chat's own answer, which the table may miss by a day or two."""
    words, almanac, jdn, (source, target) = question.context.words, question.context.almanac, question.jdn, route
    key = HIJRI if target is TABULAR else target.key
    own, exact = date_line(almanac, words, key, jdn), question.dated(target, question.table_jdn)
    if almanac.calendar(key).from_jdn(jdn) == target.from_jdn(question.table_jdn):
        ending = [*beside(words, by_hand, exact), verdict]
    else:
        ending = _beside_table(question, by_hand, exact, verdict, own)
    if target is GREGORIAN and source is not JULIAN and jdn < GREGORIAN_REFORM_JDN:
        ending.append(words("explain-in-julian", date=question.dated(JULIAN, jdn)))
    return Sheet(question.heading(own), steps, ending, question.start_in(source, question.table_jdn))


def _beside_table(question: Question, by_hand: str, exact: str, verdict: str | None, own: str) -> list[str | None]:
    words = question.context.words
    return [
        words("explain-by-hand", result=by_hand),
        words("explain-exact-by-table", result=exact),
        verdict,
        "",
        words("explain-table-only"),
        words("explain-own-calendar", result=own),
    ]
