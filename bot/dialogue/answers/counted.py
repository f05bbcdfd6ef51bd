"""How a day that follows from another was counted. It gives the arithmetic, and no ruling."""

from bot.dialogue.answers import all_calendars
from bot.dialogue.context import Context
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.whens import name_of, written_form
from bot.locales import Words
from bot.meaning.leaning import leaning
from bot.meaning.trees import first
from bot.meaning.when import (
    HIJRI,
    TODAY,
    Anniversary,
    Dated,
    JulianDay,
    Lean,
    Length,
    Named,
    Shifted,
    TermEnd,
    When,
    days_from_today,
)
from bot.resolving import Resolved
from bot.resolving.counting import TERMS, same_day

_WEEK_DAYS, _JUST_PASSED_DAYS = 7, 30


def how(when: When, resolved: Resolved, context: Context) -> str | None:
    words = context.words
    match when:
        case JulianDay(number):
            return all_calendars.moment_line(words, number)
        case Shifted(origin, by) if _is_near_today(origin) and not (by.working_days or by.calendar == HIJRI):
            is_plain = by.days <= _WEEK_DAYS or by.days % _WEEK_DAYS == 0 or by != Length(by.days) or origin != TODAY
            return None if is_plain else words("answer-from-today", length=words.amounts(days=by.days))
        case Shifted(origin, by):
            key = "answer-before" if sum(by.amounts) < 0 else "answer-after"
            start = context.resolve(origin)
            calendar = by.calendar or start.calendar
            return words(key, length=length_text(by, calendar, words), date=_start(origin, start, calendar, context))
        case Anniversary(origin):
            start = context.resolve(leaning(origin, Lean.PAST))
            years = resolved.year - context.almanac.calendar(resolved.calendar).from_jdn(start.jdn).year
            length = length_text(Length(years=years), resolved.calendar, words)
            return words("answer-after", length=length, date=_start(origin, start, resolved.calendar, context))
        case TermEnd(term, origin) if TERMS[term].recurs:
            return how(Anniversary(origin, TERMS[term].length.calendar), resolved, context)
        case TermEnd(term, origin):
            start, counting = context.resolve(leaning(origin, Lean.PAST)), TERMS[term].length
            date = _start(origin, start, counting.calendar or start.calendar, context)
            if counting.months:
                return words(f"answer-term-{term}", date=date)
            return words("answer-term-days", count=counting.days + 1, date=date)
    return None


def _is_near_today(when: When) -> bool:
    """Today, yesterday or tomorrow."""
    return when in (days_from_today(-1), TODAY, days_from_today(1))


def just_passed(when: When, resolved: Resolved, context: Context) -> str | None:
    """Whoever is told of a due date a year off may have missed the last one by days."""
    if not (isinstance(when, Anniversary) or (isinstance(when, TermEnd) and TERMS[when.term].recurs)):
        return None
    last = same_day(context.almanac.calendar(resolved.calendar), resolved.jdn, years=-1)
    start = context.resolve(leaning(when.origin, Lean.PAST))
    if not max(start.jdn, context.today - _JUST_PASSED_DAYS) < last < context.today:
        return None
    return context.words("answer-just-passed", day=civil_day(context.almanac, context.words, last))


def how_far(jdn: int, context: Context) -> str | None:
    days = jdn - context.day_now
    return context.words("convert-ahead" if days > 0 else "convert-ago", count=abs(days)) if days else None


def length_text(length: Length, calendar: str, words: Words) -> str:
    """Unsigned. Months and years say which calendar's they are."""
    days, months, years, minutes, working = map(abs, length.amounts)
    if working:
        return words("answer-working-days", count=working)
    hours, minutes = divmod(minutes, 60)
    text = words.amounts(years=years, months=months, hours=hours, minutes=minutes, days=days)
    return words("age-in-calendar", span=text, calendar=words.calendar(calendar)) if years or months else text


def _start(origin: When, start: Resolved, calendar: str, context: Context) -> str:
    """With its date in the calendar of the count, if that is another."""
    words, text = context.words, written_form(start, context)
    if start.day and first(Dated, origin) is None and start.calendar != HIJRI:
        text = civil_day(context.almanac, words, start.jdn)
    if isinstance(origin, Named):
        return f"{name_of(origin, start, context)} ({text})"
    if calendar == start.calendar or start.day is None or not context.almanac.calendar(calendar).covers(start.jdn):
        return text
    return f"{text} ({words.date(calendar, context.almanac.calendar(calendar).from_jdn(start.jdn))})"
