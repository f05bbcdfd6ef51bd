"""Plain questions about a year or a month: its length, its weekdays, its cycles; and the Gregorian reform."""

from dataclasses import replace

from bot.dialogue.answers.chronology import adoption, christian, lengths, weekdays
from bot.dialogue.answers.old_style import as_kept_there
from bot.dialogue.context import Context
from bot.meaning.subjects import Chronology, Fact
from bot.model import Reply

_ANSWERS = {
    Fact.LEAP: lengths.leap,
    Fact.MONTH_LENGTH: lengths.month_length,
    Fact.YEAR_LENGTH: lengths.year_length,
    Fact.FIRST_WEEKDAY: weekdays.first_weekday,
    Fact.WEEKDAY_DATES: weekdays.weekday_dates,
    Fact.SAME_CALENDAR: weekdays.same_calendar,
    Fact.YEARS_STARTING: weekdays.years_starting,
    Fact.EASTER: christian.easter_sunday,
    Fact.ORTHODOX_EASTER: christian.easter_sunday,
    Fact.CYCLES: christian.year_cycles,
    Fact.ADOPTION: adoption.answer,
}
_IN_BOTH_STYLES = (Fact.EASTER, Fact.ORTHODOX_EASTER, Fact.CYCLES, Fact.ADOPTION)


def answer(request: Chronology, context: Context) -> Reply:
    if request.when is None or request.fact in _IN_BOTH_STYLES:
        return _ANSWERS[request.fact](request, context)
    when, notes = as_kept_there(request.when, request.where, context.words)
    reply = _ANSWERS[request.fact](replace(request, when=when), context)
    return replace(reply, text=context.words.lines(reply.text, "", *notes))
