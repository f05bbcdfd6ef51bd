"""An update's place in the inbox, from when it is taken until it is answered."""

import asyncio
import logging
from functools import partial

from bot.model import Memory, StorageError
from bot.store.inbox import Inbox
from bot.telegram.api.patience import persist

logger = logging.getLogger(__name__)

FINISH_PATIENCE_S = 10


def _is_outage(error: Exception) -> bool:
    return isinstance(error, StorageError)


class Tickets:
    """Those that this process has in hand."""

    def __init__(self, inbox: Inbox) -> None:
        self.inbox = inbox
        self.in_hand: set[int] = set()
        self.done: set[int] = set()  # but not yet deleted

    async def delete_done(self) -> None:
        """Raises `StorageError`."""
        if done := frozenset(self.done):
            await asyncio.to_thread(self.inbox.finish, done)
            self.done -= done
            self.in_hand -= done


class Ticket:
    """`id` is None for an update that is not stored: an inline query, or any while the database refuses writes."""

    def __init__(self, tickets: Tickets, update_id: int | None) -> None:
        self._tickets, self.id = tickets, update_id
        self.sealed_reply: str | None = None
        self.memory: tuple[int, Memory] | None = None
        if update_id is not None:
            tickets.in_hand.add(update_id)

    async def check(self) -> None:
        """Wait for the database, and learn whether the update has taken effect. Raises `TakenOverError`."""
        if (update_id := self.id) is not None:
            reading = partial(asyncio.to_thread, self._tickets.inbox.sealed_reply, update_id)
            self.sealed_reply = await persist(reading, _is_outage, "read a waiting update")

    async def finish(self) -> None:
        ids = set() if self.id is None else {self.id}
        if not (ids or self.memory):
            return
        try:
            finishing = partial(asyncio.to_thread, self._tickets.inbox.finish, ids, self.memory)
            await persist(finishing, _is_outage, "record an update as answered", FINISH_PATIENCE_S if ids else 0)
        except StorageError as error:
            logger.warning("A follow-up will not be understood: %s", error)
            self._tickets.done |= ids
        else:
            self._tickets.in_hand -= ids

    def skip(self) -> None:
        if self.id is not None:
            self._tickets.done.add(self.id)
