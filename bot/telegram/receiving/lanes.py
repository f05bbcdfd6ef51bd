"""Work that runs concurrently across chats and in order within each."""

import asyncio
import logging
from collections import Counter
from collections.abc import Awaitable, Callable, Hashable

logger = logging.getLogger(__name__)

Job = Callable[[], Awaitable[None]]


class Lanes:
    """A job waits only for those before it in its own lane, so a slow or flooding chat holds up no other."""

    def __init__(self) -> None:
        self._last: dict[Hashable, asyncio.Task[None]] = {}
        self._tasks: set[asyncio.Task[None]] = set()
        self._backlog: Counter[tuple[Hashable, int | None]] = Counter()

    def __len__(self) -> int:
        """Lanes with work in them."""
        return len(self._last)

    def backlog(self, lane: Hashable, user_id: int) -> int:
        """That user's jobs in the lane, running or waiting."""
        return self._backlog[lane, user_id]

    def add(self, lane: Hashable, job: Job, user_id: int | None = None) -> asyncio.Task[None]:
        task = asyncio.create_task(self._run(lane, job, user_id, after=self._last.get(lane)))
        self._last[lane] = task
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        self._backlog[lane, user_id] += 1
        return task

    async def drain(self, timeout_s: float) -> int:
        """Wait for every job, then cancel and count those that are still not done."""
        if not self._tasks:
            return 0
        _, unfinished = await asyncio.wait(self._tasks, timeout=timeout_s)
        for task in unfinished:
            task.cancel()
        await asyncio.gather(*unfinished, return_exceptions=True)
        return len(unfinished)

    async def _run(self, lane: Hashable, job: Job, user_id: int | None, after: asyncio.Task[None] | None) -> None:
        try:
            if after:
                await asyncio.wait([after])
            await job()
        except Exception:
            logger.exception("An update could not be handled")
        finally:
            self._backlog[lane, user_id] -= 1
            if not self._backlog[lane, user_id]:
                del self._backlog[lane, user_id]
            if self._last.get(lane) is asyncio.current_task():
                del self._last[lane]
