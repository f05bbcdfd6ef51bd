"""Replies to a request that cannot be answered as it stands."""

from collections.abc import Sequence
from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.pages.welcome import greeting
from bot.dialogue.wording.amounts import amount_of
from bot.dialogue.wording.hijri_notes import basis_label
from bot.dialogue.wording.labels import labels
from bot.dialogue.wording.whens import written_form
from bot.meaning import Request
from bot.meaning.days import Weekdays
from bot.meaning.questions import Question
from bot.meaning.unclear import Courtesy, NotOurs, Partly, Problem, UnknownPlace, Unreadable, Which
from bot.meaning.when import HIJRI, Named, Nth
from bot.model import Button, ChatKind, Memory, Prompt, Reply, Status
from bot.resolving import NoSuchDayError, days_among
from engine.calendars import NoSuchDateError, OutOfRangeError

_MAX_ECHO_CHARS = 60


def answer(request: Request, context: Context) -> Reply:
    words = context.words
    match request:
        case Which(readings):
            return _offer(words("common-which"), readings, Status.AMBIGUOUS, context)
        case Partly(understood):
            return _offer(words("answer-partly"), [understood], Status.AMBIGUOUS, context)
        case UnknownPlace(name, waiting, near):
            unknown = words("common-unknown_place", name=words.typed(name[:_MAX_ECHO_CHARS]))
            text = words.lines(unknown, words("common-near-matches") if near else None)
            reply = _offer(text, near, Status.NEEDS_PLACE, context)
            return replace(reply, prompt=location_prompt(context), memory=Memory(waiting, "place"))
        case Unreadable(Problem.TOO_COMPLEX):
            return Reply(words("answer-too-complex"), status=Status.AMBIGUOUS)
        case Unreadable(Problem.NO_START):
            return Reply(words("answer-no-start"), status=Status.AMBIGUOUS)
        case Unreadable(problem):
            return Reply(
                words(f"common-{problem}"), status=Status.ERROR if problem is Problem.TOO_LONG else Status.INVALID
            )
        case NotOurs(Courtesy.GREETING):
            return greeting(context)
        case NotOurs(Courtesy() as courtesy):
            return Reply(words(f"welcome-{courtesy}"))
    return Reply(words("answer-not-ours"))


def _offer(text: str, requests: Sequence[Request], status: Status, context: Context) -> Reply:
    """Each on a line and on a button."""
    named = labels(requests, context) if requests else []
    buttons = [[Button(label, request)] for label, request in zip(named, requests, strict=True)]
    return Reply(context.words.lines(text, *(f"• {label}" for label in named)), buttons, status)


def ask_place(request: Request, context: Context) -> Reply:
    words = context.words
    if isinstance(request, Question) and request.where.country:
        text = words("common-needs-city", country=words.country(request.where.country))
    else:
        text = words("common-needs-place" if context.chat.kind is ChatKind.PRIVATE else "common-needs-group-place")
    return Reply(text, status=Status.NEEDS_PLACE, prompt=location_prompt(context), memory=Memory(request, "place"))


def unknown_there(request: Request, context: Context) -> Reply:
    """For a holiday or a national day."""
    words, country = context.words, context.almanac.country
    if country:
        return Reply(words("answer-unknown-there", country=words.country(country)), status=Status.INVALID)
    return Reply(words("answer-which-country"), status=Status.NEEDS_PLACE, memory=Memory(request, "place"))


def no_such_day(error: NoSuchDayError, context: Context) -> Reply:
    words, wanted = context.words, error.wanted
    span = written_form(error.within, context) if error.within else words("answer-coming-year")
    if isinstance(wanted, Named) and error.within:
        text = words("common-no-such-occasion", occasion=words.occasion(wanted.key), year=span)
        return Reply(text, status=Status.INVALID)
    if isinstance(wanted, Nth) and isinstance(wanted.days, Weekdays) and error.within and error.within.month:
        count = sum(1 for _ in days_among(wanted.days, error.within.days, context.standpoint))
        text = words("common-no-such-weekday", span=span, amount=amount_of(wanted.days, count, words))
        return Reply(text, status=Status.INVALID)
    return Reply(words("answer-no-such-day", span=span), status=Status.INVALID)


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
