"""The first release's dates and questions, as trees. A topic that it never wrote raises `ValueError`."""

from dataclasses import replace

from bot.meaning.days import EVERY_DAY, every
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, EndOf, Jamaat, Sign
from bot.meaning.node import Request, require
from bot.meaning.questions import (
    NOTATIONS,
    Age,
    DayTimes,
    Detail,
    HowLong,
    HowMany,
    Interval,
    Part,
    Several,
    View,
    WhatTime,
    Where,
    WhichDay,
    WhichDays,
)
from bot.meaning.released import when as flat
from bot.meaning.released.request import FlatRequest
from bot.meaning.subjects import (
    CalendarFile,
    Chronology,
    Events,
    Explain,
    Fact,
    MonthCalendar,
    Moon,
    Phase,
    Qibla,
    Timetable,
    Worked,
)
from bot.meaning.when import (
    TODAY,
    Dated,
    JulianDay,
    Length,
    Named,
    Night,
    Nth,
    On,
    Shifted,
    Unit,
    Weekday,
    When,
    Whole,
)

_FASTING = ("sehri", "iftar")


def when_of(old: flat.When | None) -> When:
    """None is today."""
    old = old or flat.When()
    anchor, is_shifted = _anchor(old)
    if not is_shifted and (old.years or old.months):
        anchor = Shifted(anchor, Length(0, old.months, old.years, calendar=old.calendar))
    if old.onto is not None and old.days:
        step = 1 if old.days > 0 else -1
        return Weekday(old.onto, step, Shifted(anchor, Length(old.days - step)))
    return Shifted(anchor, Length(old.days)) if old.days else anchor


def _anchor(old: flat.When) -> tuple[When, bool]:
    """And whether it already holds the shift in months and years."""
    calendar = old.calendar or "gregorian"
    if old.julian_day is not None:
        return On(old.julian_day) if isinstance(old.julian_day, int) else JulianDay(old.julian_day), False
    if old.occasion:
        return Named(old.occasion, None if old.year is None else Dated(calendar, old.year)), False
    if (old.year, old.month, old.day, old.span) == (None,) * 4:
        return TODAY if old.weekday is None else Weekday(old.weekday, old.nth or 0), False
    is_month = old.month is None and (old.day is not None or old.span == "month")
    within = None
    if old.year is None and (is_month or old.month is None or old.years):
        within = (
            Whole(Unit.MONTH, old.months + 12 * old.years, calendar)
            if is_month
            else Whole(Unit.YEAR, old.years, calendar)
        )
    weekday = None if old.day is None else old.weekday
    dated = Dated(calendar, old.year, old.month, old.day, weekday, within=within, new_style=old.new_style)
    span = within if within and (old.month, old.day) == (None, None) else dated
    if old.day is None and old.nth and old.weekday is not None:
        return Nth(old.nth, every(old.weekday), span), within is not None
    return span, within is not None


def _where(old: FlatRequest) -> Where:
    return Where(old.place, None if old.place else old.country)


def _given(old: FlatRequest) -> When | None:
    """With its occasion, which stands for its own day."""
    if old.occasion is None or (old.when and old.when.month):
        return when_of(old.when) if old.when else None
    return Named(old.occasion, _year_of(old.when) if old.when else None)


def _year_of(old: flat.When) -> When | None:
    calendar = old.calendar or "gregorian"
    if old.year is not None:
        return Dated(calendar, old.year + old.years)
    return Whole(Unit.YEAR, old.years, calendar) if old.years or old.span == "year" else None


def convert(old: FlatRequest) -> Request:
    targets, when, where = (old.target,) if old.target else (), when_of(old.when), _where(old)
    if old.topic in ("both", "white_days") and old.second:
        return Several(tuple(WhichDay(day, targets, where=where) for day in (when, when_of(old.second))))
    detail = {"all": Detail.ALL_CALENDARS, "evening": Detail.EVENING}.get(old.topic or "", Detail.BRIEF)
    second = when_of(old.second) if old.second else None
    return WhichDay(Night(when) if old.topic == "night" else when, targets, detail, second, where=where)


def age(old: FlatRequest) -> Request:
    first, last, where = when_of(old.when), when_of(old.second), _where(old)
    calendar = None if old.target in NOTATIONS else old.target
    if old.topic == "left":
        return HowMany(EVERY_DAY, first, Part.LEFT, where=where)
    if old.topic == "until" and old.second is None and not (old.when and (old.when.days < 0 or old.when.years < 0)):
        return Interval(TODAY, first, calendar=calendar, where=where)
    if old.topic in ("between", "until"):
        return Interval(first, last, calendar=calendar, where=where)
    has_year = old.when is not None and not (old.when.month and old.when.year is None)
    return Age(first if has_year else None, last, calendar, where=where)


def occasion(old: FlatRequest) -> Request:
    if not (old.occasion or (old.when and old.when.occasion)):
        span = when_of(old.when)
        is_span = isinstance(span, Whole) or (isinstance(span, Dated) and span.day is None)
        return WhichDays(None, span if is_span else None, where=_where(old))
    named = _given(replace(old, when=old.when and replace(old.when, month=None))) or TODAY
    return WhichDay(Night(named) if old.topic == "night" else named, where=_where(old))


def prayer_times(old: FlatRequest) -> Request:
    day, sign = when_of(old.when) if old.when else None, Sign(old.prayer) if old.prayer else None
    question: DayTimes | WhatTime | HowLong
    match old.topic:
        case "more" | "disliked":
            question = DayTimes(day, View.MORE if old.topic == "more" else View.DISLIKED)
        case "fasting":
            question = HowLong(At(Sign.SEHRI, day), At(Sign.IFTAR))
        case "day_length":
            question = HowLong(At(Sign.SUNRISE, day), At(Sign.SUNSET))
        case "ends":
            question = WhatTime(EndOf(Sign(old.prayer or ""), day))
        case "congregation":
            question = WhatTime(Jamaat(next((each for each in Congregation if each == old.prayer), None), day))
        case "next":
            question = WhatTime(At())
        case None:
            question = WhatTime(At(sign, day)) if sign else DayTimes(day)
        case further:
            question = WhatTime(At(Sign(further), day))
    return replace(question, where=_where(old), school=next(iter(old.args), None))


def qibla(old: FlatRequest) -> Request:
    return Qibla(when_of(old.when), where=_where(old))


def moon(old: FlatRequest) -> Request:
    return Moon(_given(old), Phase(old.topic) if old.topic else None, where=_where(old))


def chronology(old: FlatRequest) -> Request:
    fact = Fact.ORTHODOX_EASTER if old.topic == "easter" and "julian" in old.args else Fact(old.topic or "")
    asked = old.when and replace(old.when, weekday=None, nth=None)
    when = None if asked in (None, flat.When()) else when_of(asked)
    if asked and asked.calendar and when == TODAY:  # only a calendar was named
        unit = Unit.MONTH if fact in (Fact.MONTH_LENGTH, Fact.WEEKDAY_DATES) else Unit.YEAR
        when = None if old.topic == "easter" else Whole(unit, calendar=asked.calendar)
    return Chronology(fact, when, old.when.weekday if old.when else None, where=_where(old))


def explain(old: FlatRequest) -> Request:
    sign, method = Sign(old.prayer) if old.prayer else None, next(iter(old.args), None)
    return Explain(Worked(old.topic or "date"), when_of(old.when), old.target, method, sign, where=_where(old))


def _second(old: FlatRequest) -> str | None:
    return None if old.target in NOTATIONS else old.target


def month_calendar(old: FlatRequest) -> Request:
    return MonthCalendar(_given(old), _second(old), where=_where(old))


def timetable(old: FlatRequest) -> Request:
    require(old.topic in (None, "pdf"))
    return Timetable(_given(old), _second(old), old.prayer in _FASTING, old.topic == "pdf", where=_where(old))


def ics(old: FlatRequest) -> Request:
    return CalendarFile(Events(old.topic) if old.topic else None, when_of(old.when), where=_where(old))
