"""Taking updates from Telegram so that none is lost: each is stored before Telegram is told that it arrived."""

import asyncio
import contextlib
import hashlib
import json
import logging
from collections.abc import Sequence
from typing import Any

from bot.model import Clock, StorageError
from bot.store.inbox import Arrival, Inbox
from bot.telegram.api.client import RawUpdate
from bot.telegram.receiving.dispatch import Dispatcher
from bot.telegram.receiving.tickets import Ticket, Tickets

logger = logging.getLogger(__name__)

ADOPT_EVERY_S = 1.0
UNSTORED_PATIENCE_S = 30

_PERSONAL = {
    "first_name",
    "last_name",
    "username",
    "phone_number",
    "vcard",
    "sender_user_name",
    "author_signature",
    "address",
}


class Intake:
    def __init__(self, dispatcher: Dispatcher, inbox: Inbox, bot_id: int, clock: Clock) -> None:
        self._dispatcher, self._inbox, self._bot_id, self._clock = dispatcher, inbox, bot_id, clock
        self._tickets = Tickets(inbox)
        self._one_adoption = asyncio.Lock()

    @property
    def is_full(self) -> bool:
        return self._dispatcher.is_full

    async def take(self, updates: Sequence[RawUpdate]) -> list[asyncio.Task[None]]:
        """Store those that call for work, and start on them. After a `StorageError` none has been started."""
        planned = [(raw, plan) for raw in updates if (plan := self._dispatcher.plan(raw))]
        arrivals = [self._arrival(raw, plan.chat_id) for raw, plan in planned if plan.chat_id is not None]
        ids = iter(await asyncio.to_thread(self._inbox.put, arrivals, self._clock()) if arrivals else ())
        started = []
        for _, plan in planned:
            update_id = None if plan.chat_id is None else next(ids)
            is_new = plan.chat_id is None or not (update_id is None or update_id in self._tickets.in_hand)
            if is_new and (work := plan.start(Ticket(self._tickets, update_id))):
                started.append(work)
        return started

    async def take_unstored(self, updates: Sequence[RawUpdate]) -> None:
        """Return when they are answered, so that until then Telegram keeps them."""
        plans = filter(None, map(self._dispatcher.plan, updates))
        if started := [work for plan in plans if (work := plan.start(Ticket(self._tickets, None)))]:
            await asyncio.wait(started, timeout=UNSTORED_PATIENCE_S)

    async def adopt(self) -> None:
        """Start on what a process that died had taken, be it this bot's last run. An outage leaves it for later."""
        async with self._one_adoption:
            with contextlib.suppress(StorageError):
                await self._tickets.delete_done()
                left = await asyncio.to_thread(self._inbox.adopt, frozenset(self._tickets.in_hand), self._clock())
                for update_id, content in left:
                    if update_id not in self._tickets.in_hand:
                        self._resume(Ticket(self._tickets, update_id), content)

    async def catch_up(self) -> None:
        """What the last poller left comes before anything new."""
        await self.adopt()
        while self._inbox.is_waiting:
            await asyncio.sleep(ADOPT_EVERY_S / 2)
            await self.adopt()

    async def keep_adopting(self) -> None:
        while True:
            await asyncio.sleep(ADOPT_EVERY_S)
            await self.adopt()

    async def close(self) -> None:
        with contextlib.suppress(StorageError):
            await self._tickets.delete_done()
        await asyncio.to_thread(self._inbox.close)

    def _resume(self, ticket: Ticket, content: str) -> None:
        if plan := self._dispatcher.plan(json.loads(content)):
            plan.start(ticket)
        else:
            ticket.skip()

    def _arrival(self, raw: RawUpdate, chat_id: int) -> Arrival:
        """Ids start again at random after a quiet week or a change of server, so the key covers the content too."""
        content = json.dumps(self._impersonal(raw), sort_keys=True)
        digest = hashlib.blake2b(content.encode(), digest_size=4).hexdigest()
        return Arrival(f"{self._bot_id}:{raw.get('update_id')}:{digest}", chat_id, content)

    def _impersonal(self, value: Any, name: str = "") -> Any:
        """Without names, phone numbers, exact coordinates, or the words of another member who is quoted."""
        if isinstance(value, list):
            return [self._impersonal(item) for item in value]
        if not isinstance(value, dict):
            return "" if name in _PERSONAL else round(value, 2) if isinstance(value, float) else value
        is_others = name == "reply_to_message" and value.get("from", {}).get("id") != self._bot_id
        left_out = {"quote", "text", "caption"} if is_others else {"quote"}
        return {key: self._impersonal(part, key) for key, part in value.items() if key not in left_out}
