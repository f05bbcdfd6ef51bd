"""From a request to the feature that answers it, with what all features have in common."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from importlib import import_module

from bot.dialogue import unclear
from bot.dialogue.answers import either, several
from bot.dialogue.context import Context, NoPlaceError, RefusalError
from bot.dialogue.facts import shared_facts
from bot.meaning.questions import HERE, Question, Several
from bot.meaning.unclear import NotOurs, Which
from bot.model import Memory, Reply, Request
from bot.resolving import NoSuchDayError, UnknownThereError
from engine.calendars import NoSuchDateError, OutOfRangeError

Feature = Callable[[Request, Context], Reply]

# The requests that a module of `bot.meaning` defines are answered by `answer` in this package of `bot.dialogue`.
_PACKAGES = {
    "chat": "pages.chat",
    "months": "months",
    "mosque": "mosque",
    "questions": "answers",
    "reminders": "reminders",
    "settings": "settings",
    "subjects": "answers",
    "unclear": "unclear",
}


def _feature_for(request: Request) -> Feature:
    """Imported on first use, so that one question does not pay for every feature's libraries."""
    package = _PACKAGES[type(request).__module__.removeprefix("bot.meaning.")]
    feature: Feature = import_module(f"bot.dialogue.{package}").answer
    return feature


def answer(request: Request, context: Context) -> Reply:
    """The reply has its `facts` and its `memory` filled in. Only `StorageError` and bugs escape."""
    if isinstance(request, Several):
        replies = [_answer_one(question, context) for question in request.questions]
        reply = several.together(request, replies, context)
    elif isinstance(request, Which):
        reply = either.answer(request, partial(_answer_one, context=context), context)
    else:
        reply = _answer_one(request, context)
    is_aside = isinstance(request, NotOurs) or reply.toast
    return replace(reply, memory=reply.memory or (context.memory if is_aside else Memory(request)))


def _answer_one(request: Request, context: Context) -> Reply:
    context = context.visiting(request.where if isinstance(request, Question) else HERE)
    reply = _attempt(request, context)
    facts = shared_facts(request, context, with_day="day" not in reply.facts)
    return replace(reply, text=context.words.lines(reply.text), facts={**facts, **reply.facts})


def _attempt(request: Request, context: Context) -> Reply:
    try:
        return _feature_for(request)(request, context)
    except RefusalError as refusal:
        return refusal.reply
    except NoPlaceError:
        return unclear.ask_place(request, context)
    except UnknownThereError:
        return unclear.unknown_there(request, context)
    except NoSuchDayError as error:
        return unclear.no_such_day(error, context)
    except NoSuchDateError as error:
        return unclear.no_such_date(error, context)
    except OutOfRangeError as error:
        return unclear.out_of_range(error, context)
