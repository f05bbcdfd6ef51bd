"""Which days of a kind lie in a span, or are coming: occasions, public holidays, Fridays."""

from itertools import islice

from bot.dialogue.answers.days_off import holiday_lines, holiday_note
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import offers
from bot.dialogue.wording.cautions import hedged
from bot.dialogue.wording.occasions import headline
from bot.dialogue.wording.whens import described, short_day, written_form
from bot.meaning.days import Holidays, NamedDays
from bot.meaning.questions import WhichDays
from bot.meaning.when import Days
from bot.model import Reply
from bot.resolving import days_among
from bot.resolving.named import MOST_SEARCHED_DAYS, as_stretch, holidays
from bot.resolving.standpoint import by_its_date
from bot.resolving.when import hangs_on_moon
from engine.months.named_days import Rank

MOST_LISTED = 62

_YEAR_DAYS = 354
_MONTH_DAYS = 31
_MOST_COMING = _IN_A_ROW = 5
_MOST_OCCASIONS = 30


def answer(question: WhichDays, context: Context) -> Reply:
    span = context.resolve(as_stretch(question.within)) if question.within else None
    days = span.days if span else range(context.today, context.today + _YEAR_DAYS)
    if len(days) > MOST_SEARCHED_DAYS:
        raise RefusalError(context.words("answer-too-far"))
    name = written_form(span, context) if span else None
    if question.days is None:
        return _occasions(days, name, context)
    if isinstance(question.days, Holidays):
        return _holidays(days, name, context)
    words = context.words
    found = list(islice(days_among(question.days, days, context.standpoint), None if span else _MOST_COMING))
    if not found:
        return Reply(words("answer-none-in", span=name or words("answer-coming-year")))
    heading = described(question.within, span, context) if question.within and span else None
    text = words.lines(
        *_rows(question.days, found[:MOST_LISTED], context), _more(len(found) - MOST_LISTED, context), heading
    )
    return Reply(text, facts={"day": day_facts(found[0], context.almanac)})


def _rows(kind: Days, found: list[int], context: Context) -> list[str]:
    words, almanac = context.words, context.almanac
    rows = [found[start : start + _IN_A_ROW] for start in range(0, len(found), _IN_A_ROW)]
    lines = [words.commas(short_day(jdn, context) for jdn in row) for row in rows]
    if isinstance(kind, NamedDays) and (named := almanac.named_days.get(kind.key)) and named.night:
        lines[0] = words("answer-evenings-of", days=lines[0])
    if hangs_on_moon(kind, context.standpoint):
        lines[-1] = hedged(lines[-1], by_its_date(almanac.hijri, found[-1]), context)
    return lines


def _more(count: int, context: Context) -> str | None:
    return context.words("answer-and-more", count=count) if count > 0 else None


def _occasions(days: range, name: str | None, context: Context) -> Reply:
    """In a month or less there is room for the lesser ones too."""
    words = context.words
    ranks = (Rank.MAJOR, Rank.MINOR) if len(days) <= _MONTH_DAYS else (Rank.MAJOR,)
    found = context.almanac.named_days.kept(days, ranks)
    if not found:
        return Reply(words("occasion-none", span=name or words("answer-coming-year")))
    title = words("occasion-within", span=name) if name else words("occasion-coming")
    lines = [headline(each, context) for each in found[:_MOST_OCCASIONS]]
    text = words.lines(title, *lines, _more(len(found) - _MOST_OCCASIONS, context))
    return Reply(text, [[offers.remind_of_day(None, context)]])


def _holidays(days: range, name: str | None, context: Context) -> Reply:
    words, found = context.words, holidays(days, context.almanac)
    if not found:
        return Reply(words("answer-no-holidays", span=name or words("answer-coming-year")))
    lines = holiday_lines(found, context)
    shown = lines[: _MOST_OCCASIONS if name else 3]
    text = words.lines(*shown, _more(len(lines) - len(shown), context) if name else None, holiday_note(context))
    return Reply(text, facts={"day": day_facts(found[0].jdn, context.almanac)})
