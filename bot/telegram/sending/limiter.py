"""Every request passes the one pacer.

The library's AIORateLimiter has no priorities and no limit for private chats, and its pause after a 429 leaks.
"""

from collections.abc import Awaitable, Callable, Coroutine
from datetime import timedelta
from functools import partial
from typing import Any, TypeVar

from telegram.error import RetryAfter, TelegramError
from telegram.ext import BaseRateLimiter

from bot.notify import Outcome, Pacer, Result
from bot.telegram.api.answers import NotSent
from bot.telegram.api.failures import outcome_of

T = TypeVar("T")

FLOODS_BORNE = 5
# A reply that a group's slow mode would hold for longer is dropped, so that the commands behind it take effect.
LONGEST_REST_S = 120
_PAID = "allow_paid_broadcast"


class RateLimiter(BaseRateLimiter[bool]):
    """`rate_limit_args=True` says that the caller holds the pacer's turn, and deals with the outcome itself."""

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
        return await self.pace(endpoint, data, partial(callback, *args, **kwargs), has_turn=bool(rate_limit_args))

    async def pace(self, method: str, data: dict[str, Any], request: Callable[[], Awaitable[T]], has_turn: bool) -> T:
        """Make the request, which must send `data` as it is by then."""
        # Set-up calls have limits of their own: a 429 on the menu can last hours, and must not hold up messages.
        if not method.startswith(("send", "edit", "answer")):
            return await request()
        if has_turn:
            self._set_fare(method, data)
            return await request()
        for _ in range(FLOODS_BORNE - 1):
            try:
                return await self._reply(method, data, request)
            except TelegramError as error:
                if outcome_of(error).result not in (Result.FLOODED, Result.UNPAID):
                    raise
        return await self._reply(method, data, request)

    async def _reply(self, method: str, data: dict[str, Any], request: Callable[[], Awaitable[T]]) -> T:
        pacer, chat_id = self._pacer, data.get("chat_id")
        if chat_id is not None and (rest_s := pacer.rest_s(chat_id)) > LONGEST_REST_S:
            raise RetryAfter(timedelta(seconds=rest_s))
        if chat_id is not None and not await pacer.line.is_clear():
            raise NotSent("Telegram is not answering")
        async with pacer.turn(chat_id) as began_at:
            if chat_id is not None and pacer.line.in_doubt:
                raise NotSent("Telegram stopped answering")
            self._set_fare(method, data)
            try:
                result = await request()
            except TelegramError as error:
                pacer.learn(chat_id, began_at, outcome_of(error))
                raise
            pacer.learn(chat_id, began_at, Outcome(Result.SENT))
            return result

    def _set_fare(self, method: str, data: dict[str, Any]) -> None:
        """On replies too: during a paid fan-out the free allowance is already spent."""
        data.pop(_PAID, None)
        if self._pacer.fare.is_paid and method.startswith("send"):
            data[_PAID] = True
