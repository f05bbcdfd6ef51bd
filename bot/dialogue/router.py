"""From a request to the feature that answers it, with what all features have in common."""

from collections.abc import Callable
from dataclasses import replace
from importlib import import_module

from bot.dialogue import unclear
from bot.dialogue.context import Context, NoPlaceError, RefusalError
from bot.dialogue.facts import shared_facts
from bot.meaning.released import upgraded
from bot.model import FlatRequest, Intent, Memory, Reply, Request
from engine.calendars import NoSuchDateError, OutOfRangeError

Feature = Callable[[Request, Context], Reply]

# The requests that a module of `bot.meaning` defines are answered by `answer` in this package of `bot.dialogue`.
_PACKAGES = {
    "chat": "pages.chat",
    "months": "months",
    "mosque": "mosque",
    "reminders": "reminders",
    "settings": "settings",
}

# An intent is answered by `answer` in the module of its name under `answers`, unless it is listed here.
_ELSEWHERE = {
    Intent.NONE: "pages.welcome:hint",
    Intent.LANGUAGE: "settings:language",
    Intent.REMINDERS: "reminders:show_list",
    Intent.STOP: "reminders:stop",
    Intent.REMIND: "reminders:remind",
    Intent.SETTINGS: "settings:answer",
    Intent.LOCATION: "settings.location:answer",
    Intent.MATCH_MOSQUE: "mosque.match_mosque:answer",
    Intent.MONTH_CALENDAR: "pages.month_calendar:answer",
    Intent.TIMETABLE: "pages.timetable:answer",
    Intent.ICS: "pages.ics:answer",
}
# In these a place is what to save, not where to look from.
_AT_HOME = {Intent.LOCATION, Intent.REMIND}


def _feature_for(request: Request) -> Feature:
    """Imported on first use, so that one question does not pay for every feature's libraries."""
    if isinstance(request, FlatRequest):
        module, _, function = _ELSEWHERE.get(request.intent, f"answers.{request.intent}:answer").partition(":")
    else:
        module, function = _PACKAGES[type(request).__module__.removeprefix("bot.meaning.")], "answer"
    feature: Feature = getattr(import_module(f"bot.dialogue.{module}"), function)
    return feature


def answer(asked: Request, context: Context) -> Reply:
    """The reply has its `facts` and its `memory` filled in. Only `StorageError` and bugs escape."""
    if isinstance(asked, FlatRequest) and asked.intent is Intent.CHOOSE:
        try:
            asked = unclear.chosen_reading(asked, context)
        except RefusalError as refusal:
            return replace(refusal.reply, memory=context.memory)
    request = upgraded(asked)
    if request is None:
        return replace(context.stale_button().reply, memory=context.memory)
    if not isinstance(request, FlatRequest):
        reply = _attempt(request, context)
        return replace(
            reply,
            text=context.words.lines(reply.text),
            facts={"intent": request.intent.value, **reply.facts},
            memory=reply.memory or (context.memory if reply.toast else Memory(request)),
        )
    almanac = context.almanac.visiting(request.place, request.country)
    there = context if almanac is context.almanac else replace(context, almanac=almanac)
    reply = _attempt(request, context if request.intent in _AT_HOME else there)
    return replace(
        reply,
        text=context.words.lines(reply.text),
        facts={**shared_facts(request, there, with_day="day" not in reply.facts), **reply.facts},
        memory=reply.memory or (context.memory if request.intent is Intent.NONE or reply.toast else Memory(request)),
    )


def _attempt(request: Request, context: Context) -> Reply:
    if isinstance(request, FlatRequest) and request.problem:
        return unclear.explain_problem(request.problem, request, context)
    if isinstance(request, FlatRequest) and request.readings:
        return unclear.ask_which(request, context)
    try:
        return _feature_for(request)(request, context)
    except RefusalError as refusal:
        return refusal.reply
    except NoPlaceError:
        return unclear.ask_place(request, context)
    except NoSuchDateError as error:
        return unclear.no_such_date(error, context)
    except OutOfRangeError as error:
        return unclear.out_of_range(error, context)
