"""Plain questions about a year or a month: its length, its weekdays, its cycles; and the Gregorian reform."""

from dataclasses import replace

from bot.dialogue.answers.chronology import adoption, christian, lengths, weekdays
from bot.dialogue.answers.old_style import as_kept_there
from bot.dialogue.context import Context
from bot.model import FlatRequest, Reply

_TOPICS = {
    "leap": lengths.leap,
    "month_length": lengths.month_length,
    "year_length": lengths.year_length,
    "first_weekday": weekdays.first_weekday,
    "weekday_dates": weekdays.weekday_dates,
    "same_calendar": weekdays.same_calendar,
    "years_starting": weekdays.years_starting,
    "easter": christian.easter_sunday,
    "cycles": christian.year_cycles,
    "adoption": adoption.answer,
}
_IN_BOTH_STYLES = ("easter", "cycles", "adoption")


def answer(request: FlatRequest, context: Context) -> Reply:
    if request.topic not in _TOPICS:
        raise context.stale_button()
    styled, notes = (request, []) if request.topic in _IN_BOTH_STYLES else as_kept_there(request, context.words)
    reply = _TOPICS[request.topic](styled, context)
    return replace(reply, text=context.words.lines(reply.text, "", *notes)) if notes else reply
