"""Every request passes the one pacer.

The library's AIORateLimiter has no priorities and no limit for private chats, and its pause after a 429 leaks.
"""

from collections.abc import Callable, Coroutine
from typing import Any

from telegram.error import RetryAfter
from telegram.ext import BaseRateLimiter

from bot.notify import Pacer
from bot.telegram.api.failures import retry_after_s

FLOODS_BORNE = 5


class RateLimiter(BaseRateLimiter[bool]):
    """`rate_limit_args=True` says that the caller holds the pacer's turn, and deals with a 429 itself."""

    def __init__(self, pacer: Pacer) -> None:
        self._pacer = pacer

    async def initialize(self) -> None:
        """The pacer needs no setting up."""

    async def shutdown(self) -> None:
        """Nor any closing."""

    async def process_request(
        self,
        callback: Callable[..., Coroutine[Any, Any, Any]],
        args: Any,
        kwargs: dict[str, Any],
        endpoint: str,
        data: dict[str, Any],
        rate_limit_args: bool | None,
    ) -> Any:
        # Set-up calls have limits of their own: a 429 on the menu can last hours, and must not hold up messages.
        if rate_limit_args or not endpoint.startswith(("send", "edit", "answer")):
            return await callback(*args, **kwargs)
        floods = 0
        while True:
            try:
                async with self._pacer.turn(data.get("chat_id")):
                    return await callback(*args, **kwargs)
            except RetryAfter as error:
                self._pacer.flooded(retry_after_s(error))
                if (floods := floods + 1) == FLOODS_BORNE:
                    raise
