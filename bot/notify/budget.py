"""One rate budget for all the processes on a database."""

from bot.model import Clock
from bot.notify.pacing import Pacer
from bot.notify.threads import Threads
from bot.store import Database
from bot.store.locks import SessionLock, new_worker_id, running_workers
from bot.store.outbox.pauses import Pauses

# The others see a newcomer within a tick, and what they sent at the old rate counts for a second more.
_JOINING_S = 2.2


class Budget:
    """Each running worker takes an equal part of the limits, and a 429 that any of them gets pauses them all.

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
        self._floods_published = 0

    async def count_workers(self) -> None:
        if self._terminal or self._database.path:
            return
        self.workers = await self._threads.run(self._running_workers)
        self._pacer.share(self.workers.index(self.worker), len(self.workers))
        if not self._joined and len(self.workers) > 1:
            self._pacer.pause(_JOINING_S)
        self._joined = True

    async def share_pauses(self) -> None:
        if self._terminal:
            return
        if (floods := self._pacer.floods) != self._floods_published:
            await self._threads.run(self._pauses.publish, self._pacer.paused_for_s, self._clock())
            self._floods_published = floods
        if news_s := await self._threads.run(self._pauses.news_s, self._clock()):
            self._pacer.pause(news_s)

    async def leave(self) -> None:
        await self._threads.run(self._seat.release)

    def _running_workers(self) -> list[int]:
        self._seat.hold()
        with self._database.connect() as connection:
            return sorted({self.worker, *running_workers(connection)})
