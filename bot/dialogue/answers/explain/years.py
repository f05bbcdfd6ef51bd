"""A bare year by Kazem's rules, beside the span of years that it really ran through."""

from bot.dialogue.answers.explain.question import Question
from bot.dialogue.answers.explain.sheet import Sheet, beside
from bot.locales import Words
from engine.calendars import GREGORIAN, JULIAN, SOLAR_HIJRI, TABULAR, Calendar
from engine.workings import work, year_rules


def years_sheet(question: Question) -> Sheet:
    words = question.context.words
    source = question.source if question.source in (TABULAR, SOLAR_HIJRI) else GREGORIAN
    year = question.date.year if question.source in (source, JULIAN) else source.from_jdn(question.jdn).year
    working, days = work(year_rules(source, year)), source.year_days(year)
    rough = words.commas(words.year(calendar.key, found) for calendar, found in working.result.items())
    exact = words.commas(_span(words, calendar, days) for calendar in working.result)
    heading = words("explain-heading", date=words.year(source.key, year), answer=exact)
    return Sheet(heading, working.steps, [*beside(words, rough, exact), words("explain-years-overlap")])


def _span(words: Words, calendar: Calendar, days: range) -> str:
    reach = [jdn for jdn in days if calendar.covers(jdn)] or days
    first, last = calendar.from_jdn(reach[0]).year, calendar.from_jdn(reach[-1]).year
    last_year = words.year(calendar.key, last)
    return last_year if first == last else words("convert-span", first=words.digits(first), last=last_year)
