"""Ages, countdowns, and the time between two days."""

from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import offers
from bot.dialogue.wording.cautions import month_in_doubt
from bot.dialogue.wording.civil_day import civil_calendar
from bot.dialogue.wording.hijri_notes import basis_label
from bot.dialogue.wording.whens import described, is_guessed, name_of, reading_notes, written_form
from bot.meaning.questions import Age, Interval
from bot.meaning.when import HIJRI, TODAY, Named, On, Unit, When
from bot.model import Button, Intent, Memory, Reply, Status
from bot.resolving import Resolved, ends
from bot.resolving.counting import elapsed

_MONTH_DAYS, _YEAR_DAYS = 31, 366


def interval(question: Interval, context: Context) -> Reply:
    words, almanac = context.words, context.almanac
    start, end = ends(question.first, question.last, context.standpoint)
    sides = sorted([(question.first, start), (question.last, end)], key=lambda side: side[1].jdn)
    first, last = (resolved.jdn for _, resolved in sides)
    key = question.calendar or (start.calendar if start.calendar == end.calendar else civil_calendar(almanac, last))
    in_days = words.amounts(days=last - first)
    in_full = _span(key, first, last, context)
    length = _in_unit(question.unit, key, first, last, context) or (in_full if last - first > _YEAR_DAYS else in_days)
    other = in_days if length != in_days else in_full if last - first > _MONTH_DAYS else None
    facts: dict[str, object] = {"count": last - first}
    if TODAY not in (question.first, question.last):
        before, after = (described(*side, context) for side in sides)
        between = words("age-from-to", first=before, last=after)
        by_first_day = words("age-from-first-day") if max(len(start.days), len(end.days)) > 1 else None
        text = words.lines(length, between, other, by_first_day, *reading_notes(question.first, context))
        return Reply(text, facts=facts | {"day": day_facts(start.jdn, almanac)})
    when, there = (question.last, end) if question.first == TODAY else (question.first, start)
    return _countdown(when, there, length, other, facts, context)


def _countdown(
    when: When, there: Resolved, length: str, other: str | None, facts: dict[str, object], context: Context
) -> Reply:
    words, is_ahead = context.words, there.jdn >= context.today
    if len(there.days) > 1:
        name = name_of(when, there, context) or written_form(there, context)
        there = replace(there, days=there.days[:1], day=1 if there.day is None else there.day, month=there.month or 1)
        whole = f"{name}: {described(On(there.jdn), there, context)}"
    else:
        whole = described(when, there, context)
    lead = f"{words('answer-to-go' if is_ahead else 'answer-ago', length=length)} — {whole}"
    caution = month_in_doubt(there, context) if is_ahead and is_guessed(there, context) else None
    is_named = isinstance(when, Named)
    text = words.lines(lead, None if is_named else other, caution, *reading_notes(when, context))
    facts = facts | {"day": day_facts(there.jdn + (there.is_night and there.calendar == HIJRI), context.almanac)}
    if not isinstance(when, Named):
        return Reply(text, facts=facts)
    buttons = [[offers.remind_of_day(when.key, context)]] if there.jdn > context.today else []
    return Reply(text, buttons, facts=facts | {"intent": Intent.OCCASION.value})


def _in_unit(unit: Unit | None, key: str, first: int, last: int, context: Context) -> str | None:
    words, days = context.words, last - first
    match unit:
        case Unit.DAY:
            return words.amounts(days=days)
        case Unit.HOUR | Unit.MINUTE:
            return words.amounts(hours=24 * days) if unit is Unit.HOUR else words.amounts(minutes=24 * 60 * days)
        case Unit.WEEK if days >= 7:
            weeks = words("answer-weeks", count=days // 7)
            return words.join([weeks, words.amounts(days=days % 7)]) if days % 7 else weeks
        case Unit.MONTH:
            parts = elapsed(context.almanac.calendar(key), first, last)
            return words.amounts(months=12 * parts["years"] + parts["months"], days=parts["days"])
        case Unit.YEAR:
            return _span(key, first, last, context)
    return None


def age(question: Age, context: Context) -> Reply:
    words, almanac = context.words, context.almanac
    if question.born is None:
        return Reply(words("age-ask"), status=Status.AMBIGUOUS, memory=Memory(question, "date"))
    born, day = context.resolve(question.born), context.resolve(question.on).jdn
    if born.jdn > day:
        raise RefusalError(words("age-not-born", date=written_form(born, context)))
    wanted = dict.fromkeys(filter(None, (question.calendar, born.calendar, civil_calendar(almanac, day), HIJRI)))
    keys = [key for key in wanted if key == question.calendar or almanac.calendar(key).covers(born.jdn)][:2]
    if len(born.days) > 1:
        keys = keys[:1] if born.month is None and not question.calendar else keys
        lines = [_rough_age(key, born.days, day, context) for key in keys]
    else:
        lines = [_span(key, born.jdn, day, context) for key in keys]
    since = written_form(born, context)
    if HIJRI in keys and born.calendar != HIJRI and born.day:
        date = almanac.hijri.from_jdn(born.jdn)
        since = f"{since} ({words.date(HIJRI, date)}, {basis_label(almanac, words, date.year, date.month)})"
    until = written_form(context.resolve(question.on), context)
    text = words.lines(*lines, words("age-from-to", first=since, last=until), *reading_notes(question.born, context))
    in_days = Interval(question.born, question.on, Unit.DAY, where=question.where)
    buttons = [[Button(words("answer-in-days"), in_days)]] if born.day else []
    return Reply(text, buttons, facts={"day": day_facts(born.jdn, almanac)})


def _span(key: str, first: int, last: int, context: Context) -> str:
    words = context.words
    length = words.amounts(**elapsed(context.almanac.calendar(key), first, last))
    return words("age-in-calendar", span=length, calendar=words.calendar(key))


def _rough_age(key: str, born: range, today: int, context: Context) -> str:
    """In whole years, for somebody born on an unknown day of a month or year."""
    words, calendar = context.words, context.almanac.calendar(key)
    least, most = (elapsed(calendar, min(jdn, today), today)["years"] for jdn in (born[-1], born[0]))
    years = words.amounts(years=most)
    span = years if least == most else words("age-either", least=least, most=years)
    return words("age-in-calendar", span=span, calendar=words.calendar(key))
