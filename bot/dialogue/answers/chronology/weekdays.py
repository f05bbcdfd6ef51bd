"""On which weekday a month or year starts, and the questions that turn that round."""

from dataclasses import replace

from bot.dialogue.answers.chronology.subject import Subject, subject_of, year_of
from bot.dialogue.context import Context
from bot.meaning.subjects import Chronology, Explain, Worked
from bot.meaning.when import Dated
from bot.model import Button, Reply
from bot.model.almanac import HIJRI
from engine.calendars import GREGORIAN
from engine.calendars.chronology import days_on, years_like, years_starting_on
from engine.days import FRIDAY

_YEARS_EACH_SIDE = 5


def first_weekday(request: Chronology, context: Context) -> Reply:
    words, subject = context.words, subject_of(request, context, usually="year")
    key, first = subject.calendar.key, subject.days[0]
    name, cautions = subject.grounded()
    reply = subject.reply(
        words("chronology-starts", name=name, weekday=words.weekday(first)),
        words.day(first) if subject.calendar is not GREGORIAN else None,
        "",
        *cautions,
    )
    working = Explain(Worked.WEEKDAY, Dated(key, *subject.calendar.from_jdn(first)), where=request.where)
    return replace(reply, buttons=[*reply.buttons, [Button(words("common-working"), working)]])


def weekday_dates(request: Chronology, context: Context) -> Reply:
    words, subject = context.words, subject_of(request, context, usually="month")
    calendar, year, weekday = subject.calendar, subject.year, _weekday(request)

    def numbers(month: int) -> str:
        days = calendar.month_days(year, month)
        return words.commas(words.digits(jdn - days.start + 1) for jdn in days_on(weekday, days))

    found = days_on(weekday, subject.days)
    name, cautions = subject.grounded()
    names = {"weekday": words.weekday(weekday), "name": name}
    if not found:
        return subject.reply(words("chronology-no-dates", **names))
    if subject.month is None:
        months = [
            f"{words.month(calendar.key, month, year)}: {numbers(month) or '–'}" for month in calendar.months(year)
        ]
        return subject.reply(words("chronology-weekday-count", count=len(found), **names), *months, "", *cautions)
    civil = [
        f"{words.day_month(calendar.key, subject.month, jdn - subject.days.start + 1, year)}: "
        + words.date(GREGORIAN.key, GREGORIAN.from_jdn(jdn))
        for jdn in (found if calendar is not GREGORIAN else ())
    ]
    return subject.reply(words("chronology-dates", dates=numbers(subject.month), **names), *civil, "", *cautions)


def same_calendar(request: Chronology, context: Context) -> Reply:
    words, subject = context.words, year_of(request, context)
    years = years_like(subject.rule, subject.year, _YEARS_EACH_SIDE)
    days = subject.rule.year_days(subject.year)
    return subject.reply(
        words("chronology-same", year=subject.name, years=_listed(subject, years)),
        words("chronology-same-why", weekday=words.weekday(days[0]), days=len(days)),
        _by_table(subject),
    )


def years_starting(request: Chronology, context: Context) -> Reply:
    words, subject, weekday = context.words, year_of(request, context), _weekday(request)
    years = years_starting_on(subject.rule, weekday, subject.year, _YEARS_EACH_SIDE)
    names = {"weekday": words.weekday(weekday), "calendar": words.calendar(subject.calendar.key)}
    if not years:
        return Reply(words("chronology-never-starts", **names))
    heading = words("chronology-starting", year=subject.name, years=_listed(subject, years), **names)
    return Reply(words.lines(heading, _by_table(subject), *subject.notes))


def _weekday(request: Chronology) -> int:
    return FRIDAY if request.weekday is None else request.weekday


def _listed(subject: Subject, years: list[int]) -> str:
    words = subject.context.words
    return words.commas(words.digits(year) if year > 0 else words("name-bc", year=1 - year) for year in years)


def _by_table(subject: Subject) -> str | None:
    words = subject.context.words
    return (
        words("chronology-by-table", rule=words.authority(subject.rule.key)) if subject.calendar.key == HIJRI else None
    )
