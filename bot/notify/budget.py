"""One rate budget for all the processes on a database."""

import asyncio
import time

from bot.model import Clock, StorageError
from bot.notify.pacing import Pacer
from bot.notify.threads import Threads
from bot.store import Database
from bot.store.locks import SessionLock, new_worker_id, running_workers
from bot.store.outbox.pauses import Pauses

# The others see a newcomer within a tick, and what they sent at the old rate counts for a second more.
_JOINING_S = 2.2
# A restart of the server takes every worker's lock, and they do not all get it back in the same tick.
_RETURNING_S = 5.0


class Budget:
    """Each running worker takes an equal part of the limits, and a 429 that pauses any of them pauses them all.

    A part needs no round trip to spend and no clock in common, and a dead worker's returns with its advisory lock.
    """

    def __init__(self, database: Database, pacer: Pacer, clock: Clock, threads: Threads, *, terminal: bool) -> None:
        self.worker = new_worker_id()
        self.workers = [self.worker]
        self._database, self._pacer, self._clock, self._threads = database, pacer, clock, threads
        self._terminal = terminal
        self._seat = SessionLock(database, self.worker)
        self._pauses = Pauses(database)
        self._joined = False
        self._pauses_published = 0
        self._publishing = asyncio.Lock()
        self._lost_seat = False
        self._waiting_for_peers_until = 0.0

    async def count_workers(self) -> None:
        if self._terminal or self._database.path:
            return
        self.workers = await self._threads.run(self._running_workers)
        self._pacer.share(self.workers.index(self.worker), len(self.workers))
        if not self._joined and len(self.workers) > 1:
            self._pacer.pause(_JOINING_S)
        self._joined = True

    async def publish_pause(self) -> None:
        """Once for all the requests that were refused together."""
        async with self._publishing:
            if not self._terminal and (pauses := self._pacer.pauses) != self._pauses_published:
                await self._threads.run(self._pauses.publish, self._pacer.paused_for_s, self._clock())
                self._pauses_published = pauses

    async def share_pauses(self) -> None:
        if self._terminal:
            return
        await self.publish_pause()
        if news_s := await self._threads.run(self._pauses.news_s, self._clock()):
            self._pacer.pause(news_s)

    async def leave(self) -> None:
        await self._threads.run(self._seat.release)

    def _running_workers(self) -> list[int]:
        """A worker that has lost its own lock goes on counting the others for a while, as they may have lost theirs."""
        try:
            self._seat.hold()
        except StorageError:
            self._lost_seat = True
            self._seat.hold()  # on a new connection, since the server may be back already
        if self._lost_seat:
            self._lost_seat, self._waiting_for_peers_until = False, time.monotonic() + _RETURNING_S
        expected = self.workers if time.monotonic() < self._waiting_for_peers_until else [self.worker]
        with self._database.connect() as connection:
            return sorted({*expected, *running_workers(connection)})
