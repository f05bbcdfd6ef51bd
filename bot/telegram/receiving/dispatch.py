"""From an update to the work that it calls for, in its chat's lane."""

import asyncio
import logging
from collections.abc import Collection
from functools import partial

from telegram import CallbackQuery, ChatMemberUpdated, InlineQuery, Message, Update
from telegram.error import TelegramError

from bot.model import ChatKind, Incoming
from bot.telegram.api.client import Client, RawUpdate
from bot.telegram.api.failures import describe
from bot.telegram.receiving.addressing import chat_of, incoming_of
from bot.telegram.receiving.lanes import Job, Lanes
from bot.telegram.receiving.membership import Membership
from bot.telegram.receiving.replies import Replies, acknowledge
from bot.telegram.receiving.senders import Senders
from bot.telegram.watching.metrics import Metrics

logger = logging.getLogger(__name__)

Work = asyncio.Task[None] | None

# How many of one user's updates may wait in a chat; more are skipped. A chat is answered about once a second, and a
# group once in three, where everybody shares the wait.
PRIVATE_BACKLOG = 20
GROUP_BACKLOG = 5
# With this many chats waiting, updates are left with Telegram, which keeps them for a day.
MAX_LANES = 300


class Dispatcher:
    def __init__(
        self, client: Client, replies: Replies, membership: Membership, operators: Collection[int], metrics: Metrics
    ) -> None:
        self._client, self._replies, self._membership = client, replies, membership
        self._senders, self._metrics = Senders(client, operators), metrics
        self._loop = asyncio.get_running_loop()
        self._told_to_slow_down: set[tuple[int, int]] = set()
        self._latest_inline: dict[int, str] = {}
        self.lanes = Lanes()

    @property
    def is_full(self) -> bool:
        return len(self.lanes) >= MAX_LANES

    def accept(self, raw: RawUpdate) -> Work:
        """Start on an update without waiting. None when it calls for nothing, or cannot be understood."""
        try:
            update = Update.de_json(raw, self._client)
            if update.message:
                return self._on_message(update.message)
            if update.callback_query:
                return self._on_tap(update.callback_query)
            if update.inline_query:
                return self._on_inline(update.inline_query)
            if change := update.my_chat_member:
                return self._start(change.chat.id, partial(self._follow, change))
        except Exception:
            logger.exception("An update could not be understood")
        return None

    def _on_message(self, message: Message) -> Work:
        chat_id, old_id, new_id = message.chat_id, message.migrate_from_chat_id, message.migrate_to_chat_id
        if old_id or new_id:
            self._membership.hear_of_arrival(new_id or chat_id, is_move=True)
            return self._start(chat_id, partial(self._membership.migrated, old_id or chat_id, new_id or chat_id))
        if any(member.id == self._client.id for member in message.new_chat_members):
            self._membership.hear_of_arrival(chat_id, is_move=False)
        if message.from_user is None:
            return None
        incoming = incoming_of(message, self._senders.of_message(message.from_user, message), self._client.bot)
        if incoming is None:
            return None
        warning = partial(self._replies.ask_to_slow_down, incoming, message.id, None)
        return self._unless_flooding(incoming, partial(self._answer, incoming, message.id), warning)

    def _on_tap(self, query: CallbackQuery) -> Work:
        if query.message is None or query.data is None:
            return self._start(query.from_user.id, partial(acknowledge, query))
        incoming = Incoming(
            chat_of(query.message.chat, query.message),
            self._senders.of_tap(query.from_user, query.message.chat),
            button=query.data,
        )
        warning = partial(self._replies.ask_to_slow_down, incoming, None, query)
        return self._unless_flooding(incoming, partial(self._replies.to_tap, incoming, query), warning)

    def _on_inline(self, query: InlineQuery) -> Work:
        user_id = query.from_user.id
        self._latest_inline[user_id] = query.id

        async def answer_if_latest() -> None:
            # Each keystroke is a query, and only the last is still on the screen.
            if self._latest_inline.get(user_id) == query.id:
                del self._latest_inline[user_id]
                await self._replies.to_inline(self._senders.person(query.from_user), query)

        return self._start(("inline", user_id), answer_if_latest)

    async def _answer(self, incoming: Incoming, message_id: int) -> None:
        if await self._replies.to_message(incoming, message_id):
            await self._membership.reached(incoming.chat.id)

    async def _follow(self, change: ChatMemberUpdated) -> None:
        is_newcomer = await self._membership.is_newcomer(change)
        await self._membership.changed(change)
        if is_newcomer:
            added = Incoming(chat_of(change.chat), self._senders.person(change.from_user), added=True)
            await self._replies.to_message(added, None)

    def _unless_flooding(self, incoming: Incoming, job: Job, warning: Job) -> Work:
        """A user is warned once, ahead of their queue, and not again until it has emptied."""
        chat_id, user_id = who = incoming.chat.id, incoming.person.id
        allowed = PRIVATE_BACKLOG if incoming.chat.kind is ChatKind.PRIVATE else GROUP_BACKLOG
        if self.lanes.backlog(chat_id, user_id) < allowed:
            work = self._start(chat_id, job, user_id)
            work.add_done_callback(lambda _: self._forgive(chat_id, user_id))
            return work
        self._metrics.updates.labels("skipped").inc()
        if who not in self._told_to_slow_down:
            self._told_to_slow_down.add(who)
            self.lanes.add(who, warning)
        return None

    def _forgive(self, chat_id: int, user_id: int) -> None:
        if not self.lanes.backlog(chat_id, user_id):
            self._told_to_slow_down.discard((chat_id, user_id))

    def _start(self, lane: int | tuple[str, int], job: Job, user_id: int | None = None) -> asyncio.Task[None]:
        taken_at = self._loop.time()

        async def measured() -> None:
            try:
                await job()
            except TelegramError as error:
                logger.warning("An answer did not get through: %s", describe(error))
                self._metrics.updates.labels("undelivered").inc()
            else:
                self._metrics.updates.labels("handled").inc()
                self._metrics.reply_seconds.observe(self._loop.time() - taken_at)

        return self.lanes.add(lane, measured, user_id)
