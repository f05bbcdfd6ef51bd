"""Riding out an outage."""

import asyncio
import logging
import math
import time
from collections.abc import Awaitable, Callable
from typing import TypeVar

from telegram.error import RetryAfter

from bot.telegram.api.failures import describe, retry_after_s

logger = logging.getLogger(__name__)

T = TypeVar("T")

FIRST_PAUSE_S = 0.2
LONGEST_PAUSE_S = 4.0


async def persist(
    attempt: Callable[[], Awaitable[T]],
    is_passing: Callable[[Exception], bool],
    doing: str,
    patience_s: float = math.inf,
) -> T:
    """Try again, ever more slowly, while the failure is a passing one. The log gets one line however long it lasts."""
    give_up_at = time.monotonic() + patience_s
    pause_s = FIRST_PAUSE_S
    while True:
        try:
            return await attempt()
        except Exception as error:
            if not is_passing(error) or time.monotonic() >= give_up_at:
                raise
            if pause_s == FIRST_PAUSE_S:
                logger.warning("Could not %s, and will try again: %s", doing, describe(error))
            asked_s = retry_after_s(error) if isinstance(error, RetryAfter) else 0
        await asyncio.sleep(max(pause_s, asked_s))
        pause_s = min(2 * pause_s, LONGEST_PAUSE_S)
