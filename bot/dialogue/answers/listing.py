"""Which days of a kind lie in a span, or are coming: occasions, public holidays, Fridays."""

from itertools import groupby, islice

from bot.dialogue.answers.days_off import holiday_lines, holiday_note
from bot.dialogue.answers.named import headline
from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import offers
from bot.dialogue.wording.whens import described, short_day, written_form
from bot.meaning.days import Holidays
from bot.meaning.questions import WhichDays
from bot.model import Reply
from bot.resolving import days_among
from bot.resolving.named import holidays
from engine.months.named_days import Rank

_YEAR_DAYS = 354
_MONTH_DAYS = 31
_MOST_COMING, _MOST_LISTED = 5, 62


def answer(question: WhichDays, context: Context) -> Reply:
    span = context.resolve(question.within) if question.within else None
    days = span.days if span else range(context.today, context.today + _YEAR_DAYS)
    name = written_form(span, context) if span else None
    if question.days is None:
        return _occasions(days, name, context)
    if isinstance(question.days, Holidays):
        return _holidays(days, name, context)
    words = context.words
    found = list(islice(days_among(question.days, days, context.standpoint), _MOST_LISTED if span else _MOST_COMING))
    if not found:
        return Reply(words("answer-none-in", span=name or words("answer-coming-year")))
    lines = (words.commas(short_day(jdn, context) for _, jdn in row) for _, row in groupby(enumerate(found), _row))
    heading = described(question.within, span, context) if question.within and span else None
    return Reply(words.lines(*lines, heading), facts={"day": day_facts(found[0], context.almanac)})


def _row(numbered: tuple[int, int]) -> int:
    return numbered[0] // _MOST_COMING


def _occasions(days: range, name: str | None, context: Context) -> Reply:
    """In a month or less there is room for the lesser ones too."""
    words = context.words
    ranks = (Rank.MAJOR, Rank.MINOR) if len(days) <= _MONTH_DAYS else (Rank.MAJOR,)
    found = context.almanac.named_days.kept(days, ranks)[:_MOST_LISTED]
    if not found:
        return Reply(words("occasion-none", span=name or words("answer-coming-year")))
    title = words("occasion-within", span=name) if name else words("occasion-coming")
    text = words.lines(title, *(headline(each, context) for each in found))
    return Reply(text, [[offers.remind_of_day(None, context)]])


def _holidays(days: range, name: str | None, context: Context) -> Reply:
    words = context.words
    found = holidays(days, context.almanac)[: _MOST_LISTED if name else _MOST_COMING]
    if not found:
        return Reply(words("answer-no-holidays", span=name or words("answer-coming-year")))
    text = words.lines(*holiday_lines(found, context), holiday_note(context))
    return Reply(text, facts={"day": day_facts(found[0].jdn, context.almanac)})
