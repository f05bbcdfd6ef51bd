"""How many Fridays, working days or fasts there are in a span, or until a day."""

from dataclasses import replace

from bot.dialogue.answers.days_off import holiday_note, working_days_note
from bot.dialogue.answers.listing import MOST_LISTED
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.wording.amounts import amount_of
from bot.dialogue.wording.cautions import hedged, month_in_doubt
from bot.dialogue.wording.whens import civil_days, first_day, from_today, name_of, reading_notes
from bot.meaning.days import EVERY_DAY, FASTS, EveryDay, Except, Holidays, Weekdays, Weekend, WorkingDays
from bot.meaning.leaning import leaning
from bot.meaning.moments import At, Sign
from bot.meaning.questions import HowMany, Part, WhichDays
from bot.meaning.trees import first
from bot.meaning.when import Between, Days, Lean, On, When
from bot.model import Button, Reply
from bot.resolving import Resolved, days_among, instant_on
from bot.resolving.named import as_stretch, weekend
from bot.resolving.standpoint import by_its_date
from bot.resolving.when import hangs_on_moon

_MOST_DAYS, _MOST_DATED_DAYS = 40_000, 3_700
_LEANS = {Part.UNTIL: Lean.AHEAD, Part.LEFT: Lean.AHEAD, Part.SINCE: Lean.PAST, Part.GONE: Lean.PAST}
_FROM_A_DAY = (Part.UNTIL, Part.SINCE)


def answer(question: HowMany, context: Context) -> Reply:
    words, at = context.words, context.standpoint
    when = question.span if question.part in _FROM_A_DAY else as_stretch(question.span)
    when = leaning(when, _LEANS.get(question.part, Lean.NEAR))
    span = context.resolve(when)
    if question.part in _FROM_A_DAY:  # nobody wants to hear that there are 0 Fridays until last week
        question = replace(question, part=Part.UNTIL if span.jdn > context.today else Part.SINCE)
    days = _counted_in(question, span, context)
    if len(days) > (_MOST_DAYS if isinstance(question.days, EveryDay | Weekdays | Weekend) else _MOST_DATED_DAYS):
        raise RefusalError(words("answer-too-far"))
    count = sum(1 for _ in days_among(question.days, days, at))
    if question.part in _FROM_A_DAY:
        lead, span = from_today(amount_of(question.days, count, words), when, span, context), first_day(span)
    else:
        lead = _in_a_span(question, count, when, span, days, context)
    notes = [
        _ends_note(question, days, context),
        _days_off_note(question, days, context),
        month_in_doubt(span, context),
    ]
    lines = [line for line in (lead, *notes, *reading_notes(when, context)) if line]
    return Reply(words.lines(*lines), _buttons(question, days, count, context), facts={"count": count}, summary=lines)


def _in_a_span(question: HowMany, count: int, when: When, span: Resolved, days: range, context: Context) -> str:
    """It is a forecast if the ends that were counted to are, or the days themselves."""
    words, calendar = context.words, context.almanac.calendar(span.calendar)
    is_month = span.month and span.days == calendar.month_days(span.year, span.month)
    name = words.month_year(span.calendar, span.year, span.month or 1) if is_month else name_of(when, span, context)
    key = "run" if name is None and question.part is Part.WHOLE else question.part.name.lower()
    amount = amount_of(question.days, count, words)
    lead = words(f"answer-count-{key}", amount=amount, span=name or civil_days(span.days, context))
    if context.today in span.days and question.part is not Part.WHOLE:
        span = span.resting_on(span.rests_on if question.part is Part.GONE else span.last_rests_on)
        span = first_day(span) if question.part is Part.GONE else span
    if not span.months and days and hangs_on_moon(question.days, context.standpoint):
        span = span.resting_on(by_its_date(context.almanac.hijri, days[-1]).rests_on)
    return hedged(lead, span, context)


def _counted_in(question: HowMany, span: Resolved, context: Context) -> range:
    """Today is behind us, unless it is a fast that has not yet been broken."""
    cut = context.today + 1 - (question.days == FASTS and _is_before_iftar(context))
    match question.part:
        case Part.LEFT:
            return range(max(cut, span.days.start), span.days.stop)
        case Part.GONE:
            return range(span.days.start, min(cut, span.days.stop))
        case Part.UNTIL:
            return range(context.today if question.days == EVERY_DAY else cut, span.jdn)
        case Part.SINCE:
            return range(span.jdn + (len(span.days) == 1 or question.days == EVERY_DAY), cut)
    return span.days


def _is_before_iftar(context: Context) -> bool:
    iftar = instant_on(At(Sign.IFTAR), context.today, context.almanac.sited())
    return iftar is None or context.now < iftar


def _ends_note(question: HowMany, days: range, context: Context) -> str | None:
    """Only where a day at either end could have been counted the other way."""

    def counts(jdn: int) -> bool:
        return any(days_among(question.days, range(jdn, jdn + 1), context.standpoint))

    words, today = context.words, context.today
    if question.part is Part.WHOLE:
        return (
            words("answer-both-ends")
            if isinstance(question.span, Between) and (counts(days[0]) or counts(days[-1]))
            else None
        )
    if question.days == EVERY_DAY and question.part in _FROM_A_DAY:
        return None
    has_today = days.start - 1 <= today <= days.stop and counts(today)
    if has_today and today in days:
        return words("answer-with-today")
    if question.part is Part.UNTIL and counts(days.stop):
        return words("answer-without-either" if has_today else "answer-without-that-day")
    return words("answer-without-today") if has_today else None


def _days_off_note(question: HowMany, days: range, context: Context) -> str | None:
    if isinstance(question.days, WorkingDays):
        return working_days_note(days, context)
    if isinstance(question.days, Except):
        return _left_out_note(question.days.but, days, context)
    return holiday_note(context) if isinstance(question.days, Holidays) else None


def _left_out_note(but: Days, days: range, context: Context) -> str | None:
    words, almanac = context.words, context.almanac
    named = first(Weekdays, but)
    weekdays = named.weekdays if named else weekend(almanac) if first(Weekend, but) else None
    if weekdays is None:
        return None
    if first(Holidays, but):
        return working_days_note(days, context, weekdays)
    return words("answer-without-days", days=words.join(map(words.weekday, sorted(weekdays))))


def _buttons(question: HowMany, days: range, count: int, context: Context) -> list[list[Button]]:
    if question.days == EVERY_DAY or not 0 < count <= MOST_LISTED or len(days) > 2 * 366:
        return []
    span: When = Between(On(days[0]), On(days[-1]))
    return [[Button(context.words("answer-which-days"), WhichDays(question.days, span, where=question.where))]]
