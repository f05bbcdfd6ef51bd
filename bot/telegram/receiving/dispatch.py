"""From an update to the work that it calls for, in its chat's lane."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Collection
from dataclasses import dataclass
from functools import partial

from telegram import CallbackQuery, ChatMemberUpdated, InlineQuery, Message, Update
from telegram.error import TelegramError

from bot.model import ChatKind, Incoming
from bot.store.inbox import TakenOverError
from bot.telegram.api.client import Client, RawUpdate
from bot.telegram.api.failures import describe
from bot.telegram.receiving.addressing import chat_of, incoming_of
from bot.telegram.receiving.lanes import Job, Lanes
from bot.telegram.receiving.membership import Membership
from bot.telegram.receiving.replies import Replies, acknowledge
from bot.telegram.receiving.senders import Senders
from bot.telegram.receiving.tickets import Ticket
from bot.telegram.watching.metrics import Metrics

logger = logging.getLogger(__name__)

Work = asyncio.Task[None] | None
Ticketed = Callable[[Ticket], Awaitable[None]]

# How many of one user's updates may wait in a chat; more are skipped. A chat is answered about once a second, and a
# group once in three, where everybody shares the wait.
PRIVATE_BACKLOG = 20
GROUP_BACKLOG = 5
# With this many chats waiting, updates are left with Telegram, which keeps them for a day.
MAX_LANES = 300


@dataclass(frozen=True)
class Plan:
    """`start` does not wait. `chat_id` is None for what is not worth storing."""

    chat_id: int | None
    start: Callable[[Ticket], Work]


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

    def plan(self, raw: RawUpdate) -> Plan | None:
        """None when an update calls for nothing, or cannot be understood."""
        try:
            update = Update.de_json(raw, self._client)
            if update.message:
                return self._on_message(update.message)
            if update.callback_query:
                return self._on_tap(update.callback_query)
            if update.inline_query:
                return Plan(None, partial(self._on_inline, update.inline_query))
            if change := update.my_chat_member:
                return Plan(change.chat.id, partial(self._start, change.chat.id, partial(self._follow, change)))
        except Exception:
            logger.exception("An update could not be understood")
        return None

    def _on_message(self, message: Message) -> Plan | None:
        chat_id, old_id, new_id = message.chat_id, message.migrate_from_chat_id, message.migrate_to_chat_id
        if old_id or new_id:
            old, new = old_id or chat_id, new_id or chat_id
            self._membership.hear_of_arrival(new, is_move=True)
            return Plan(chat_id, partial(self._start, chat_id, lambda _: self._membership.migrated(old, new)))
        if any(member.id == self._client.id for member in message.new_chat_members):
            self._membership.hear_of_arrival(chat_id, is_move=False)
        if message.from_user is None:
            return None
        incoming = incoming_of(message, self._senders.of_message(message.from_user, message), self._client.bot)
        if incoming is None:
            return None
        job = partial(self._answer, incoming, message.id)
        warning = partial(self._replies.ask_to_slow_down, incoming, message.id, None)
        return Plan(chat_id, partial(self._unless_flooding, incoming, job, warning))

    def _on_tap(self, query: CallbackQuery) -> Plan:
        if query.message is None or query.data is None:
            return Plan(None, partial(self._start, query.from_user.id, lambda _: acknowledge(query)))
        chat = query.message.chat
        incoming = Incoming(
            chat_of(chat, query.message), self._senders.of_tap(query.from_user, chat), button=query.data
        )
        job = partial(self._replies.to_tap, incoming, query=query)
        warning = partial(self._replies.ask_to_slow_down, incoming, None, query)
        return Plan(chat.id, partial(self._unless_flooding, incoming, job, warning))

    def _on_inline(self, query: InlineQuery, ticket: Ticket) -> Work:
        user_id = query.from_user.id
        self._latest_inline[user_id] = query.id

        async def answer_if_latest(_: Ticket) -> None:
            # Each keystroke is a query, and only the last is still on the screen.
            if self._latest_inline.get(user_id) == query.id:
                del self._latest_inline[user_id]
                await self._replies.to_inline(self._senders.person(query.from_user), query)

        return self._start(("inline", user_id), answer_if_latest, ticket)

    async def _answer(self, incoming: Incoming, message_id: int, ticket: Ticket) -> None:
        if await self._replies.to_message(incoming, ticket, message_id):
            await self._membership.reached(incoming.chat.id)

    async def _follow(self, change: ChatMemberUpdated, ticket: Ticket) -> None:
        is_newcomer = await self._membership.is_newcomer(change)
        await self._membership.changed(change)
        if is_newcomer:
            added = Incoming(chat_of(change.chat), self._senders.person(change.from_user), added=True)
            await self._replies.to_message(added, ticket, None)

    def _unless_flooding(self, incoming: Incoming, job: Ticketed, warning: Job, ticket: Ticket) -> Work:
        """A user is warned once, ahead of their queue, and not again until it has emptied."""
        chat_id, user_id = who = incoming.chat.id, incoming.person.id
        allowed = PRIVATE_BACKLOG if incoming.chat.kind is ChatKind.PRIVATE else GROUP_BACKLOG
        if self.lanes.backlog(chat_id, user_id) < allowed:
            work = self._start(chat_id, job, ticket, user_id)
            work.add_done_callback(lambda _: self._forgive(chat_id, user_id))
            return work
        ticket.skip()
        self._metrics.updates.labels("skipped").inc()
        if who not in self._told_to_slow_down:
            self._told_to_slow_down.add(who)
            self.lanes.add(who, warning)
        return None

    def _forgive(self, chat_id: int, user_id: int) -> None:
        if not self.lanes.backlog(chat_id, user_id):
            self._told_to_slow_down.discard((chat_id, user_id))

    def _start(
        self, lane: int | tuple[str, int], job: Ticketed, ticket: Ticket, user_id: int | None = None
    ) -> asyncio.Task[None]:
        taken_at = self._loop.time()

        async def see_through() -> None:
            """Only if it is cancelled does the update stay in the inbox."""
            try:
                await ticket.check()
                await job(ticket)
            except TakenOverError:
                logger.info("An update has passed to another process")
            except TelegramError as error:
                logger.warning("An answer did not get through: %s", describe(error))
                self._metrics.updates.labels("undelivered").inc()
            except Exception:
                logger.exception("An update could not be handled")
            else:
                self._metrics.updates.labels("handled").inc()
                self._metrics.reply_seconds.observe(self._loop.time() - taken_at)
            await ticket.finish()

        return self.lanes.add(lane, see_through, user_id)
