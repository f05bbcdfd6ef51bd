"""What spans two messages: a question that waited for a place, and a channel set up from a private chat."""

from dataclasses import replace

from bot.dialogue import router
from bot.dialogue.context import Context
from bot.dialogue.settings import channel, location
from bot.meaning.chat import ForChannel
from bot.model import ChatKind, FlatRequest, Intent, Reply, Request, Status


def take_turn(request: Request, context: Context) -> Reply:
    if isinstance(request, ForChannel):
        return channel.on_behalf(request, context, _in_one_chat)
    reply = _in_one_chat(request, channel.own_context(context))
    if request.intent is Intent.NONE and context.memory.channel_id:
        return replace(reply, memory=context.memory)  # not understood, so the channel's question stays open
    return reply


def _in_one_chat(request: Request, context: Context) -> Reply:
    return _with_place(request, context) if isinstance(request, FlatRequest) else router.answer(request, context)


def _with_place(request: FlatRequest, context: Context) -> Reply:
    waiting = context.memory.flat if context.memory.awaiting == "place" else None
    if request.place is None or request.readings or request.problem:
        return router.answer(request, context)
    if request.intent is Intent.LOCATION:
        reply = router.answer(request, context)
        if waiting is None or waiting.intent is Intent.LOCATION or reply.status is not Status.OK:
            return reply
        return _after_saving(replace(waiting, country=None, readings=()), context.reloaded())
    # A first place that was asked for, or that a reminder needs, is worth keeping.
    is_wanted = request.intent is Intent.REMIND or (waiting and not waiting.country and not waiting.readings)
    if is_wanted and context.profile.place is None and context.chat.kind is not ChatKind.GROUP:
        return _after_saving(request, location.save_place(request.place, context))
    return router.answer(request, context)


def _after_saving(request: FlatRequest, context: Context) -> Reply:
    reply = router.answer(replace(request, place=None), context)
    return replace(reply, text=context.words.lines(reply.text, "", location.saved_line(context)))
