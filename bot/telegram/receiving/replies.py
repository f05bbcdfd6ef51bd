"""Answering a message, a tap or an inline query."""

import asyncio
import contextlib
import logging
from dataclasses import replace
from functools import partial

from telegram import (
    CallbackQuery,
    InlineQuery,
    InlineQueryResultArticle,
    InlineQueryResultsButton,
    InputTextMessageContent,
    Message,
    User,
)
from telegram.constants import CallbackQueryLimit, InlineQueryLimit, MessageLimit
from telegram.error import BadRequest, TelegramError

from bot.model import Chat, ChatKind, Incoming, Person, Reply, Status
from bot.notify import Result
from bot.telegram.api.client import Client
from bot.telegram.api.failures import is_passing, is_surely_unsent, outcome_of
from bot.telegram.api.patience import persist
from bot.telegram.receiving.tickets import Ticket
from bot.telegram.receiving.turns import Turns
from bot.telegram.sending.courier import Courier
from bot.telegram.sending.files import FileFailed
from bot.telegram.sending.layout import Part, cut, heading, lay_out, opens_reply
from bot.telegram.watching.metrics import Metrics

logger = logging.getLogger(__name__)

# A reply outlasts a short outage. After a longer one the asker has moved on, and "now" in it would be wrong.
REPLY_PATIENCE_S = 120
INLINE_CACHE_S = 5
_GLANCE_CHARS = 60


class Replies:
    def __init__(self, turns: Turns, client: Client, courier: Courier, metrics: Metrics) -> None:
        self._turns, self._client, self._courier, self._metrics = turns, client, courier, metrics

    async def to_message(self, incoming: Incoming, ticket: Ticket, message_id: int | None) -> bool:
        """Whether anything was said."""
        if incoming.channel:
            may_post = partial(self._client.may_post, incoming.channel.id)
            incoming = replace(
                incoming, may_post=await persist(may_post, is_passing, "look up a channel", REPLY_PATIENCE_S)
            )
        reply = await self._turns.reply_to(incoming, ticket)
        if reply:
            await self._say(incoming, reply, message_id)
        return reply is not None

    async def to_tap(self, incoming: Incoming, ticket: Ticket, query: CallbackQuery) -> None:
        reply = await self._turns.reply_to(incoming, ticket)
        if reply is None or reply.toast or await self._is_channel_reader(incoming):
            await acknowledge(query, reply.text if reply else None)
            return
        tapped = query.message if reply.in_place and isinstance(query.message, Message) else None
        chat, tapper = incoming.chat, query.from_user
        is_named = opens_reply(reply, chat) and await self._client.is_in_plain_sight(chat.id, tapper.id)
        await asyncio.gather(acknowledge(query), self._say(incoming, reply, None, tapped, tapper if is_named else None))

    async def to_inline(self, person: Person, query: InlineQuery) -> None:
        replies = await self._turns.inline(person, query.query)
        placed = [reply for reply in replies if reply.status is not Status.NEEDS_PLACE]
        answers = [reply for reply in placed if reply.status is Status.OK] or placed
        results = [_article(str(n), reply) for n, reply in enumerate(answers[: InlineQueryLimit.RESULTS])]
        hint = "telegram-open" if len(placed) == len(replies) else "telegram-add-city"
        label = await self._turns.wording(person.id, person, hint)
        button = InlineQueryResultsButton(label, start_parameter="inline")
        # By default Telegram would show one user's answer, with their city, to the next who types the same.
        await query.answer(results, cache_time=INLINE_CACHE_S, is_personal=True, button=button)

    async def ask_to_slow_down(self, incoming: Incoming, message_id: int | None, query: CallbackQuery | None) -> None:
        text = await self._turns.wording(incoming.chat.id, incoming.person, "telegram-slow-down")
        await (acknowledge(query, text) if query else self._say(incoming, Reply(text), message_id))

    async def _is_channel_reader(self, incoming: Incoming) -> bool:
        """A reader's tap must not make the bot post to the whole channel."""
        chat = incoming.chat
        return chat.kind is ChatKind.CHANNEL and not await self._turns.in_thread(incoming.person.administers, chat.id)

    async def _say(
        self,
        incoming: Incoming,
        reply: Reply,
        message_id: int | None = None,
        replacing: Message | None = None,
        asker: User | None = None,
    ) -> None:
        chat = incoming.chat
        quoting = message_id if chat.kind is ChatKind.GROUP else None
        quotes_asker = quoting is not None and not incoming.person.is_anonymous_admin
        parts = partial(lay_out, chat=chat, quotes_asker=quotes_asker, asker=asker)
        try:
            await self._deliver(chat, parts(reply), quoting, replacing)
        except FileFailed:
            logger.exception("A file could not be sent")
            note = await self._turns.wording(chat.id, incoming.person, "telegram-no-file")
            await self._deliver(
                chat, parts(replace(reply, text=f"{reply.text}\n\n{note}", attachment=None)), quoting, None
            )
        except BadRequest as error:
            if outcome_of(error).result is not Result.REFUSED:
                raise
            logger.exception("Telegram refused a reply")
            self._metrics.apologies.inc()
            apology = await self._turns.wording(chat.id, incoming.person, "common-apology")
            await self._deliver(chat, parts(Reply(apology)), None, None)

    async def _deliver(self, chat: Chat, parts: list[Part], quoting: int | None, replacing: Message | None) -> None:
        for part in parts:
            attempt = partial(self._place, chat, part, quoting, replacing if len(parts) == 1 else None)
            await persist(attempt, is_surely_unsent, "send a reply", REPLY_PATIENCE_S)

    async def _place(self, chat: Chat, part: Part, quoting: int | None, replacing: Message | None) -> None:
        if not (replacing and await self._courier.edit(replacing, part)):
            await self._courier.post(chat, part, quoting=quoting)


async def acknowledge(query: CallbackQuery, text: str | None = None) -> None:
    """Stop the button's spinner. A tap that is too old to answer is still acted on."""
    toast = text and cut(text, CallbackQueryLimit.ANSWER_CALLBACK_QUERY_TEXT_LENGTH)[0]
    with contextlib.suppress(TelegramError):
        await query.answer(toast, show_alert=len(toast or "") > _GLANCE_CHARS or None)


def _article(result_id: str, reply: Reply) -> InlineQueryResultArticle:
    text = cut(reply.text, MessageLimit.MAX_TEXT_LENGTH)[0]
    title, *rest = filter(None, text.splitlines())
    content = InputTextMessageContent(text, entities=heading(text) or None)
    return InlineQueryResultArticle(result_id, title, content, description=" · ".join(rest[:3]) or None)
