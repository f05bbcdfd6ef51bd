"""Whether Telegram can be trusted with a message just now.

Failures come in bursts, and a message whose outcome is unknown is not sent again. So the first one stops the sending.
"""

import asyncio
import logging
from collections.abc import Awaitable, Callable

log = logging.getLogger(__name__)

# Makes a request that changes nothing, and says in bounded time whether Telegram answered it. It does not raise.
Probe = Callable[[], Awaitable[bool]]

_MOST_DOUBLINGS = 2


class Line:
    """It is in doubt from an unknown outcome until a probe succeeds, and then on trial until a message is answered.

    A probe may pass while messages still fail. Each such relapse waits longer for its probe, to put fewer at risk.
    """

    def __init__(self, probe: Probe | None, relapse_pause_s: float, now: Callable[[], float]) -> None:
        self._probe, self._relapse_pause_s, self._now = probe, relapse_pause_s, now
        self.in_doubt = self.on_trial = False
        self._relapses = 0
        self._cleared_at = self._probe_at = 0.0
        self._probe_failed = False
        self._probing: asyncio.Task[None] | None = None

    @property
    def is_down(self) -> bool:
        """Asking again at once would be of no use."""
        return self.in_doubt and (self._probe_failed or self._now() < self._probe_at)

    def unanswered(self, began_at: float) -> None:
        if self.in_doubt or began_at < self._cleared_at:
            return
        if self.on_trial:
            self._probe_at = self._now() + self._relapse_pause_s * 2 ** min(self._relapses, _MOST_DOUBLINGS)
            self._relapses += 1
        else:
            log.warning("A message may or may not have arrived. No more are sent until Telegram answers")
        self.in_doubt = self.on_trial = True

    def answered(self, began_at: float) -> None:
        if self.on_trial and not self.in_doubt and began_at >= self._cleared_at:
            log.info("Telegram is answering again")
            self.on_trial, self._relapses = False, 0

    async def is_clear(self) -> bool:
        """When in doubt this probes, once for all who ask together."""
        if self.in_doubt and self._now() >= self._probe_at:
            self._probing = self._probing or asyncio.create_task(self._try())
            await asyncio.shield(self._probing)
        return not self.in_doubt

    async def _try(self) -> None:
        try:
            self.in_doubt = self._probe_failed = self._probe is not None and not await self._probe()
            self._cleared_at = self._now()
        finally:
            self._probing = None
