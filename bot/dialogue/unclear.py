"""Replies to a request that cannot be answered as it stands."""

from contextlib import suppress
from dataclasses import replace
from zlib import crc32

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.dates import resolve, written_form
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.hijri_notes import basis_label
from bot.meaning.codec import encode, fits_button
from bot.model import (
    Button,
    ChatKind,
    FlatRequest,
    Intent,
    Memory,
    Problem,
    Prompt,
    Repeat,
    Reply,
    Request,
    Status,
    When,
)
from bot.model.almanac import HIJRI
from engine.calendars import NoSuchDateError, OutOfRangeError
from engine.places import Place, region_name

_MAX_ECHO_CHARS = 60
_NEAR_DAYS = {-1: "common-yesterday", 0: "common-today", 1: "common-tomorrow"}


def ask_which(request: FlatRequest, context: Context) -> Reply:
    """Each reading on a line and on a button."""
    buttons = _reading_buttons(request, context)
    text = context.words.lines(context.words("common-which"), *(f"• {button.label}" for [button] in buttons))
    return Reply(text, buttons, Status.AMBIGUOUS)


def chosen_reading(request: FlatRequest, context: Context) -> FlatRequest:
    """The remembered reading that a `CHOOSE` button stands for."""
    asked = context.memory.flat
    for reading in asked.readings if asked else ():
        if request.args == (_mark(reading),):
            return reading
    raise context.stale_button()


def ask_place(request: Request, context: Context) -> Reply:
    words = context.words
    if isinstance(request, FlatRequest) and request.country:
        text = words("common-needs-city", country=words.country(request.country))
    else:
        text = words("common-needs-place" if context.chat.kind is ChatKind.PRIVATE else "common-needs-group-place")
    return Reply(text, status=Status.NEEDS_PLACE, prompt=location_prompt(context), memory=Memory(request, "place"))


def explain_problem(problem: Problem, request: FlatRequest, context: Context) -> Reply:
    words = context.words
    if problem is not Problem.UNKNOWN_PLACE:
        return Reply(words(f"common-{problem}"), status=Status.ERROR if problem is Problem.TOO_LONG else Status.INVALID)
    buttons = _reading_buttons(request, context)
    text = words.lines(
        words("common-unknown_place", name=words.typed((request.text or "")[:_MAX_ECHO_CHARS])),
        words("common-near-matches") if buttons else None,
        *(f"• {button.label}" for [button] in buttons),
    )
    memory = Memory(replace(request, text=None, problem=None), "place")
    return Reply(text, buttons, Status.NEEDS_PLACE, prompt=location_prompt(context), memory=memory)


def no_such_date(error: NoSuchDateError, context: Context) -> Reply:
    words, calendar, (year, month, day) = context.words, error.calendar, error.date
    if error.month_length is None:
        text = words("common-no-such-month", year=words.year(calendar.key, year), count=len(calendar.months(year)))
    elif calendar.key == HIJRI:
        basis = basis_label(context.almanac, words, year, month)
        name = words.month_year(HIJRI, year, month)
        text = words.lines(
            words("common-no-such-hijri-day", month=name, length=error.month_length, basis=basis),
            words("common-thirtieth-elsewhere") if day == 30 else None,
        )
    else:
        text = words("common-no-such-day", month=words.month_year(calendar.key, year, month), length=error.month_length)
    return Reply(text, status=Status.INVALID)


def out_of_range(error: OutOfRangeError, context: Context) -> Reply:
    words, calendar = context.words, error.calendar
    first, last = (words.year(calendar.key, year) for year in (calendar.first_year, calendar.last_year))
    text = words("common-out-of-range", calendar=words.calendar(calendar.key), first=first, last=last)
    return Reply(text, status=Status.INVALID)


def location_prompt(context: Context) -> Prompt | None:
    return Prompt("location", context.words("common-share-location")) if context.chat.kind is ChatKind.PRIVATE else None


def _mark(reading: FlatRequest) -> str:
    return f"{crc32(encode(reading).encode(errors='replace')):x}"


def _reading_buttons(request: FlatRequest, context: Context) -> list[list[Button]]:
    def tap(reading: FlatRequest) -> FlatRequest:
        return reading if fits_button(reading) else FlatRequest(Intent.CHOOSE, args=(_mark(reading),))

    return [[Button(_label(reading, request.readings, context), tap(reading))] for reading in request.readings]


def _label(reading: FlatRequest, readings: tuple[FlatRequest, ...], context: Context) -> str:
    """What sets this reading apart from the others."""
    words = context.words

    def differs(field: str) -> bool:
        return len(readings) == 1 or len({getattr(other, field) for other in readings}) > 1

    parts = []
    if reading.occasion and differs("occasion"):
        parts.append(words.occasion(reading.occasion))
    if reading.prayer and differs("prayer"):
        parts.append(words.prayer(reading.prayer))
    parts += [
        _date_label(when, context) for name in ("when", "second") if (when := getattr(reading, name)) and differs(name)
    ]
    if reading.at is not None and differs("at"):
        parts.append(words.time(reading.at))
    if reading.repeat and differs("repeat"):
        parts.append(words("remind-next-time" if reading.repeat is Repeat.ONCE else "remind-every-time"))
    if reading.target and differs("target"):
        parts.append(words.calendar(reading.target))
    if reading.place and differs("place"):
        parts.append(_place_label(reading.place, readings, context))
    return " · ".join(parts) or f"/{reading.intent}"


def _place_label(place: Place, readings: tuple[FlatRequest, ...], context: Context) -> str:
    words = context.words
    label = words.place(place)
    has_twin = sum(words.place(other.place) == label for other in readings if other.place) > 1
    region = region_name(place, words.language) if has_twin else None
    return f"{label} ({region})" if region else label


def _date_label(when: When, context: Context) -> str:
    words = context.words
    with suppress(NoSuchDateError, OutOfRangeError, RefusalError):
        resolved = resolve(when, context)
        if when.occasion:
            return f"{words.occasion(when.occasion)} · {civil_day(context.almanac, words, resolved.jdn)}"
        if when.calendar and not when.days:
            return written_form(resolved, context)
        day = civil_day(context.almanac, words, resolved.jdn)
        near = _NEAR_DAYS.get(resolved.jdn - context.today)
        return f"{words(near)}: {day}" if near else day
    numbers = "/".join(str(part) for part in (when.year, when.month, when.day) if part is not None)
    return f"{words.ltr(numbers)} ({words.calendar(when.calendar or 'gregorian')})"
