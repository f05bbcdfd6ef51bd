"""Which hand methods fit a date, a year or a weekday, and which of them comes first."""

from dataclasses import replace

from bot.dialogue.answers.explain import conversions, weekdays
from bot.dialogue.answers.explain.question import Question, question_of
from bot.dialogue.answers.explain.sheet import sheet_reply
from bot.dialogue.context import Context
from bot.dialogue.wording.whens import reading_notes
from bot.meaning.subjects import Explain, Worked
from bot.meaning.when import Dated
from bot.model import Reply
from engine.calendars import GREGORIAN, SOLAR_HIJRI, TABULAR

METHODS = {
    "counting": conversions.by_counting,
    "difference": conversions.by_difference,
    "estimate": conversions.by_estimate,
    "julian_day": conversions.by_julian_day,
    "year_rules": conversions.by_year_rules,
    "remainders": weekdays.by_remainders,
    "eight_year": weekdays.by_eight_years,
}
_EIGHT_YEAR_DAYS = range(TABULAR.to_jdn(1330, 1, 1), TABULAR.to_jdn(1570, 1, 1))  # in which it drifts at most a day


def answer(request: Explain, context: Context) -> Reply:
    question = question_of(request, context)
    fitting = _fitting(question)
    method = request.method or next(each for each in _preferred(question, request) if each in fitting)
    sheet = METHODS[method](question)
    sheet = replace(sheet, preface=[*reading_notes(request.when, context, with_year=True), *sheet.preface])
    written = question.written
    when = Dated(written.calendar, written.year) if question.is_year else Dated(written.calendar, *question.date)
    return sheet_reply(sheet, method, fitting, replace(request, when=when), context)


def _fitting(question: Question) -> list[str]:
    jdn = question.jdn
    fits = {
        "difference": TABULAR.covers(jdn),
        "estimate": TABULAR.covers(jdn),
        "year_rules": TABULAR.covers(jdn) and SOLAR_HIJRI.covers(jdn),
        "eight_year": jdn in _EIGHT_YEAR_DAYS,
    }
    return [method for method in METHODS if fits.get(method, True)]


def _preferred(question: Question, request: Explain) -> tuple[str, ...]:
    if request.subject is Worked.WEEKDAY:
        is_hijri_first = question.source is TABULAR and question.date.day == 1
        return ("eight_year", "remainders") if is_hijri_first else ("remainders",)
    if question.wants_julian_day:
        return ("julian_day",)
    if question.is_year or {question.source, question.target} == {SOLAR_HIJRI, GREGORIAN}:
        return ("year_rules", "counting")
    return ("counting",)
