"""What spans two messages: a request that waited for a place, "undo", and a channel set up from a private chat."""

from dataclasses import replace

from bot.dialogue import router
from bot.dialogue.context import Context
from bot.dialogue.settings import channel, location
from bot.meaning.chat import ForChannel
from bot.meaning.questions import HERE, Question, Where
from bot.meaning.reminders import Remind, Undo
from bot.meaning.settings import Revert, SetPlace
from bot.meaning.trees import walk
from bot.meaning.unclear import UnknownPlace, Which
from bot.model import ChatKind, Intent, Reply, Request, Status
from engine.places import Place


def take_turn(request: Request, context: Context) -> Reply:
    if isinstance(request, ForChannel):
        return channel.on_behalf(request, context, _in_one_chat)
    reply = _in_one_chat(request, channel.own_context(context))
    if request.intent is Intent.NONE and context.memory.channel_id:
        return replace(reply, memory=context.memory)  # not understood, so the channel's question stays open
    return reply


def _in_one_chat(request: Request, context: Context) -> Reply:
    memory = context.memory
    if request == Undo() and isinstance(memory.request, Revert):
        return router.answer(memory.request, context)
    waiting = memory.request if memory.awaiting == "place" else None
    if isinstance(request, SetPlace) and request.place:
        is_group = context.chat.kind is ChatKind.GROUP
        if is_group and isinstance(waiting, Question) and not context.person.administers(context.chat.id):
            return router.answer(replace(waiting, where=Where(request.place)), context)  # a member saves nothing
        reply = router.answer(request, context)
        if waiting is None or waiting.intent is Intent.LOCATION or reply.status is not Status.OK:
            return reply
        return _after_saving(waiting, context.reloaded())
    # A first place that was asked for, or that a reminder needs, is worth keeping.
    is_wanted = request.intent is Intent.REMIND or (waiting is not None and _is_about_home(waiting))
    is_first = context.profile.place is None and context.chat.kind is not ChatKind.GROUP
    if is_wanted and is_first and (place := _only_place(request)):
        return _after_saving(request, location.save_place(place, context))
    return router.answer(request, context)


def _only_place(request: Request) -> Place | None:
    if isinstance(request, Remind):
        return request.place
    parts = walk(request) if isinstance(request, Question) else ()
    places = {part.place for part in parts if isinstance(part, Where) and part.place}
    return places.pop() if len(places) == 1 else None


def _is_about_home(waiting: Request) -> bool:
    """Not so if it named a country, or a city that was not known."""
    return not any(
        isinstance(part, UnknownPlace | Which) or (isinstance(part, Where) and part) for part in walk(waiting)
    )


def _after_saving(request: Request, context: Context) -> Reply:
    reply = router.answer(_from_home(request), context)
    return replace(reply, text=context.words.lines(reply.text, "", location.saved_line(context)))


def _from_home(request: Request) -> Request:
    match request:
        case UnknownPlace():
            return _from_home(request.request)
        case Remind():
            return replace(request, place=None)
        case Question():
            return replace(request, where=HERE)
    return request
