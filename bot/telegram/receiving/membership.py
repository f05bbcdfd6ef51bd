"""Keeping a chat's subscriptions in step with the bot's standing in it."""

import asyncio
import contextlib
from collections.abc import Callable

from telegram import ChatMember, ChatMemberAdministrator, ChatMemberRestricted, ChatMemberUpdated
from telegram.constants import ChatType

from bot.model import Clock, StorageError
from bot.store import Store
from bot.telegram.api.patience import persist

# Telegram tells of each change once, so it is worth waiting for the database.
STORAGE_PATIENCE_S = 600
SERVICE_MESSAGE_WAIT_S = 2.0
_ARRIVAL_KEPT_S = 600


def _is_in(member: ChatMember) -> bool:
    if isinstance(member, ChatMemberRestricted):
        return member.is_member
    return member.status not in (ChatMember.LEFT, ChatMember.BANNED)


def _may_post(member: ChatMember) -> bool:
    if isinstance(member, ChatMemberRestricted):
        return member.is_member and member.can_send_messages
    if isinstance(member, ChatMemberAdministrator):
        return member.can_post_messages is not False  # only channels have this right to withhold
    return _is_in(member)


def _is_muted_for_a_while(member: ChatMember) -> bool:
    """No update may come when the time is up, so such a chat is treated like a locked one."""
    return isinstance(member, ChatMemberRestricted) and member.is_member and member.until_date.timestamp() > 0


class Membership:
    def __init__(self, store: Store, clock: Clock) -> None:
        self._store, self._clock = store, clock
        self._arrivals: dict[int, asyncio.Future[bool]] = {}

    def hear_of_arrival(self, chat_id: int, *, is_move: bool) -> None:
        """From a service message: the bot was added to this chat, or its group has become this chat."""
        if not (arrival := self._arrival(chat_id)).done():
            arrival.set_result(is_move)

    async def is_newcomer(self, change: ChatMemberUpdated) -> bool:
        """Whether a group has added the bot. Becoming a supergroup looks the same, until a service message tells."""
        if _is_in(change.old_chat_member) or not _may_post(change.new_chat_member):
            return False
        if change.chat.type != ChatType.SUPERGROUP:
            return change.chat.type == ChatType.GROUP
        arrival = self._arrival(change.chat.id)
        await asyncio.wait([arrival], timeout=SERVICE_MESSAGE_WAIT_S)
        self._arrivals.pop(change.chat.id, None)
        if arrival.done():
            return not arrival.result()
        # Another process may have had the message, and moved the group here.
        with contextlib.suppress(StorageError):
            return not await asyncio.to_thread(self._store.is_active, change.chat.id)
        return True

    def _arrival(self, chat_id: int) -> asyncio.Future[bool]:
        if chat_id not in self._arrivals:
            loop = asyncio.get_running_loop()
            self._arrivals[chat_id] = loop.create_future()
            loop.call_later(_ARRIVAL_KEPT_S, self._arrivals.pop, chat_id, None)
        return self._arrivals[chat_id]

    async def changed(self, change: ChatMemberUpdated) -> None:
        if _may_post(change.new_chat_member):
            await self._record(lambda: self._store.resume(change.chat.id, self._clock()))
        elif not _is_muted_for_a_while(change.new_chat_member):
            await self._record(lambda: self._store.pause(change.chat.id, self._clock()))

    async def migrated(self, old_id: int, new_id: int) -> None:
        await self._record(lambda: self._store.migrate(old_id, new_id, self._clock()))

    async def reached(self, chat_id: int) -> None:
        """A reply got through. No update tells the bot when a whole group is unmuted, so this is how it learns."""
        with contextlib.suppress(StorageError):
            await asyncio.to_thread(self._store.resume, chat_id, self._clock())

    async def _record(self, write: Callable[[], object]) -> None:
        await persist(
            lambda: asyncio.to_thread(write),
            lambda error: isinstance(error, StorageError),
            "record a change of membership",
            STORAGE_PATIENCE_S,
        )
