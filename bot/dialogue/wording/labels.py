"""A request in a few words, for a button that offers it."""

from collections.abc import Iterator, Sequence
from datetime import time

from bot.dialogue.context import Context
from bot.dialogue.wording.cautions import hedged
from bot.dialogue.wording.mosque import jamaat_name
from bot.dialogue.wording.whens import civil_days, written_form
from bot.locales import Words
from bot.meaning import Node, Request
from bot.meaning.days import FASTS, Holidays, NamedDays, Weekdays, Weekend, WorkingDays
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import NOW, At, EndOf, Sign
from bot.meaning.questions import Age, HowLong, HowMany, Interval, WhatTime, Where, WhichDay, WhichDays
from bot.meaning.trees import walk
from bot.meaning.when import Dated, Days, Named, Night, When
from bot.model import Intent
from engine.months.named_days import NAMED_DAYS
from engine.places import Place, region_name

_NEAR_DAYS = {-1: "common-yesterday", 0: "answer-label-today", 1: "common-tomorrow"}
_SUBJECTS = {
    Intent.PRAYER_TIMES: "common-times",
    Intent.QIBLA: "common-qibla",
    Intent.MOON: "common-moon",
    Intent.MONTH_CALENDAR: "common-month",
    Intent.TIMETABLE: "prayer-timetable",
    Intent.ICS: "ics-button",
    Intent.EXPLAIN: "common-working",
    Intent.REMIND: "common-remind-me",
}
_KINDS = {
    Age: "answer-label-age",
    HowLong: "answer-label-how-long",
    HowMany: "answer-label-how-many",
    Interval: "answer-label-how-long",
    WhichDay: "answer-label-date",
    WhichDays: "answer-which-days",
}
_DAYS: dict[Days, str] = {
    FASTS: "answer-label-fasts",
    Holidays(): "answer-label-holidays",
    Weekend(): "answer-label-weekend",
    WorkingDays(): "answer-label-working-days",
}


def place_name(where: Where, context: Context) -> str | None:
    """None for a chat that has no place of its own."""
    if where.country and not where.place:
        return context.words.country(where.country)
    place = where.place or (context.home or context.almanac).place
    return context.words.city(place) if place else None


def sign_name(words: Words, sign: Sign) -> str:
    return words.prayer(sign.key) if words.has(f"name-prayer-{sign.key}") else words(f"prayer-{sign.key}")


def labels(requests: Sequence[Request], context: Context) -> list[str]:
    """Each by what sets it apart from the others; one alone by all that it holds."""
    places = [place for request in requests for place in _places(request)]
    parts = [list(dict.fromkeys(_parts(request, places, context))) for request in requests]
    shared = set(parts[0]).intersection(*parts[1:]) if len(parts) > 1 else set()
    differ = len(set(map(_subject, requests))) > 1

    def label(request: Request, own: list[str]) -> str:
        told = [part for part in own if part not in shared]
        subject = _subject(request) if differ or len(requests) == 1 or not told else None
        return " · ".join([context.words(subject), *told] if subject else told or own) or f"/{request.intent}"

    return list(map(label, requests, parts))


def _subject(request: Request) -> str | None:
    if isinstance(request, WhatTime):
        return "answer-time-now" if request.moment == NOW else "answer-label-time"
    if isinstance(request, HowLong) and _is_a_fast(request):
        return "answer-label-fast-length"
    return _KINDS.get(type(request)) or _SUBJECTS.get(request.intent)


def _is_a_fast(question: HowLong) -> bool:
    return [getattr(end, "sign", None) for end in (question.start, question.end)] == [Sign.SEHRI, Sign.IFTAR]


def _places(request: Request) -> Iterator[Place]:
    return (value for node in walk(request) for value in vars(node).values() if isinstance(value, Place))


def _parts(value: object, places: list[Place], context: Context) -> Iterator[str]:
    words = context.words
    match value:
        case When():
            yield from _day(value, context)
        case Place():
            has_twin = any(other != value and words.place(other) == words.place(value) for other in places)
            region = region_name(value, words.language) if has_twin else None
            yield f"{words.place(value)} ({region})" if region else words.place(value)
        case Where(None, str(country)):
            yield words.country(country)
        case Sign():
            yield sign_name(words, value)
        case Congregation():
            yield jamaat_name(words, value)
        case time():
            yield words.time(value)
        case At(None, None):
            yield words("answer-next-prayer")
        case HowLong(start, end) if _is_a_fast(value):
            yield from _parts((getattr(start, "day", None), getattr(end, "day", None), value.where), places, context)
        case EndOf(sign, day):
            yield words("answer-label-end", prayer=sign_name(words, sign))
            yield from _parts(day, places, context)
        case Weekdays(weekdays):
            yield words.join(map(words.weekday, sorted(weekdays)))
        case NamedDays(key) if key in NAMED_DAYS:
            yield words.occasion(key)
        case Days() if value in _DAYS:
            yield words(_DAYS[value])
        case Node() | tuple():
            for part in value if isinstance(value, tuple) else vars(value).values():
                yield from _parts(part, places, context)
            if isinstance(value, WhichDay):
                yield from (words.calendar(key) for key in value.targets if words.has(f"name-calendar-{key}"))


def _day(when: When, context: Context) -> Iterator[str]:
    words = context.words
    if (resolved := context.resolve_if_any(when)) is None:
        if isinstance(when, Dated):
            numbers = "/".join(str(part) for part in (when.year, when.month, when.day) if part is not None)
            yield f"{words.ltr(numbers)} ({words.calendar(when.calendar)})"
        return
    if isinstance(when, Named) and len(resolved.days) > 1:
        yield words.occasion(when.key)
        return
    if isinstance(when, Dated) or len(resolved.days) > 1:
        yield written_form(resolved, context)
        return
    day = hedged(civil_days(resolved.days, context, is_night=resolved.is_night), resolved, context)
    near = _NEAR_DAYS.get(resolved.jdn - context.today)
    name = next((words.occasion(node.key) for node in walk(when) if isinstance(node, Named)), None)
    name = name if isinstance(when, Named | Night) else None
    yield f"{name} · {day}" if name else f"{words(near)}: {day}" if near else day
