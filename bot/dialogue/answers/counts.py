"""How many Fridays, working days or fasts there are in a span, or until a day."""

from bot.dialogue.answers.days_off import holiday_note
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.wording.cautions import month_in_doubt
from bot.dialogue.wording.whens import described, is_guessed, name_of, reading_notes
from bot.meaning.days import FASTS, Holidays, Weekdays, WorkingDays
from bot.meaning.moments import At, Sign
from bot.meaning.questions import HowMany, Part, WhichDays
from bot.meaning.when import Between, Days, On
from bot.model import Button, Reply
from bot.resolving import Resolved, days_among, instant_on

_MOST_DAYS = 40_000
_MOST_SHOWN = 62


def answer(question: HowMany, context: Context) -> Reply:
    words, span = context.words, context.resolve(question.span)
    days = _counted_in(question, span, context)
    if len(days) > _MOST_DAYS:
        raise RefusalError(words("answer-too-far"))
    count = sum(1 for _ in days_among(question.days, days, context.standpoint))
    amount, name = amount_of(question.days, count, context), name_of(question.span, span, context)
    whole = described(question.span, span, context)
    counts_today = any(days_among(question.days, range(context.today, context.today + 1), context.standpoint))
    today = None
    if question.part is not Part.WHOLE and counts_today and context.today in range(days.start - 1, days.stop + 1):
        today = words("answer-with-today" if context.today in days else "answer-without-today")
    lead = words(f"answer-count-{question.part.name.lower()}", amount=amount, span=name or whole)
    ends_unsure = is_guessed(Resolved.of(context.almanac.calendar(span.calendar), span.days.stop), context)
    text = words.lines(
        words("answer-forecast-day", day=lead) if ends_unsure and question.part in (Part.WHOLE, Part.LEFT) else lead,
        whole if name and (span.day or ends_unsure) else None,
        today or (words("answer-both-ends") if isinstance(question.span, Between) else None),
        holiday_note(context)
        if isinstance(question.days, WorkingDays | Holidays) and context.almanac.country
        else None,
        month_in_doubt(span, context) if span.jdn > context.today else None,
        *reading_notes(question.span, context),
    )
    listed = WhichDays(question.days, Between(On(days[0]), On(days[-1])), where=question.where) if days else None
    buttons = [[Button(words("answer-which-days"), listed)]] if listed and 0 < count <= _MOST_SHOWN else []
    return Reply(text, buttons, facts={"count": count})


def _counted_in(question: HowMany, span: Resolved, context: Context) -> range:
    """Today is behind us, unless it is a fast that has not yet been broken."""
    cut = context.today + 1 - (question.days == FASTS and _is_before_iftar(context))
    match question.part:
        case Part.LEFT:
            return range(max(cut, span.days.start), span.days.stop)
        case Part.GONE:
            return range(span.days.start, min(cut, span.days.stop))
        case Part.UNTIL:
            return range(cut, span.days.start)
        case Part.SINCE:
            return range(span.days.stop if len(span.days) == 1 else span.days.start, cut)
    return span.days


def _is_before_iftar(context: Context) -> bool:
    iftar = instant_on(At(Sign.IFTAR), context.today, context.almanac.sited())
    return iftar is None or context.now < iftar


def amount_of(days: Days, count: int, context: Context) -> str:
    words = context.words
    match days:
        case Weekdays(weekdays) if len(weekdays) == 1:
            return words("answer-weekdays", count=count, weekday=words.weekday(min(weekdays)))
        case WorkingDays():
            return words("answer-working-days", count=count)
        case Holidays():
            return words("answer-holidays", count=count)
    return words("answer-fasts", count=count) if days == FASTS else words.amounts(days=count)
