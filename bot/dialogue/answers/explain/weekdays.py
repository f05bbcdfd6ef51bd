"""A weekday by hand, beside the real one."""

from bot.dialogue.answers.explain.question import Question
from bot.dialogue.answers.explain.sheet import Sheet
from engine.calendars import GREGORIAN, TABULAR
from engine.days import weekday_of
from engine.workings import Working, eight_year, remainders, work


def by_remainders(question: Question) -> Sheet:
    return _sheet(work(remainders(question.jdn)), question.start_in(GREGORIAN, question.jdn), question)


def by_eight_years(question: Question) -> Sheet:
    if question.source is TABULAR:
        return _sheet(work(eight_year(question.date)), [], question)
    hijri = question.context.almanac.hijri
    return _sheet(work(eight_year(hijri.from_jdn(question.jdn))), question.start_in(hijri, question.jdn), question)


def _sheet(working: Working[int], preface: list[str], question: Question) -> Sheet:
    """The weekday of a Hijri date is only as sure as the chat's calendar, so it is not called exact."""
    words, weekday = question.context.words, question.context.words.weekday(question.jdn)
    ending = [
        words("explain-by-hand", result=words.weekday(working.result)),
        words("explain-own-calendar" if question.source is TABULAR else "explain-exact", result=weekday),
        words("explain-agree" if working.result == weekday_of(question.jdn) else "explain-eight-year-off"),
    ]
    return Sheet(question.heading(weekday), working.steps, ending, preface)
