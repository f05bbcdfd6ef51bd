"""Leap years, and the lengths of months and years."""

from bot.dialogue.answers.chronology.subject import Subject, subject_of, year_of
from bot.dialogue.context import Context
from bot.dialogue.wording.civil_day import civil_day
from bot.meaning.subjects import Chronology
from bot.model import Reply
from engine.calendars import GREGORIAN, TABULAR_RULES
from engine.calendars.chronology import leap_years


def leap(request: Chronology, context: Context) -> Reply:
    words, subject = context.words, year_of(request, context)
    rule, year = subject.rule, subject.year
    name = f"{subject.name} ({words.authority(rule.key)})" if rule in TABULAR_RULES else subject.name
    verdict = "chronology-leap" if rule.is_leap(year) else "chronology-common"
    others = [words.year(rule.key, other) for other in leap_years(rule, year, 1) if other != year]
    return subject.reply(
        words(verdict, year=name, days=len(rule.year_days(year))),
        words("chronology-leap-years", years=words.join(others)) if others else words("chronology-never-leap"),
        "",
        *_leap_reasons(subject),
    )


def _leap_reasons(subject: Subject) -> list[str]:
    words, rule, year = subject.context.words, subject.rule, subject.year
    if rule is GREGORIAN and year % 100 == 0:
        return [words("chronology-century")]
    if rule not in TABULAR_RULES:
        return []
    by_table = words("chronology-hijri-leap", place=(year - 1) % 30 + 1)
    if len(subject.days) == len(rule.year_days(year)):
        return [by_table]
    name, cautions = subject.grounded(with_end=True)
    return [by_table, words("chronology-observed-length", name=name, days=len(subject.days)), *cautions]


def month_length(request: Chronology, context: Context) -> Reply:
    """Of a year, it lists every month."""
    subject = subject_of(request, context, usually="month")
    words, calendar, year = context.words, subject.calendar, subject.year
    months = [
        f"{words.month(calendar.key, month, year)}: {words.digits(len(calendar.month_days(year, month)))}"
        for month in (() if subject.month else calendar.months(year))
    ]
    return _length(subject, months)


def year_length(request: Chronology, context: Context) -> Reply:
    return _length(year_of(request, context), [])


def _length(subject: Subject, details: list[str]) -> Reply:
    words, days = subject.context.words, subject.days
    name, cautions = subject.grounded(with_end=True)
    first, last = (civil_day(subject.context.almanac, words, jdn) for jdn in (days[0], days[-1]))
    return subject.reply(
        words("chronology-length", name=name, count=len(days)),
        words("convert-span", first=first, last=last),
        *details,
        "",
        *cautions,
    )
