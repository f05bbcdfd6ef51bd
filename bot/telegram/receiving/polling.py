"""Fetching updates by long polling."""

import asyncio
import contextlib
import logging
import time
from collections.abc import Callable

from telegram.error import Conflict, InvalidToken, TelegramError

from bot.model import StorageError
from bot.telegram.api.client import Client
from bot.telegram.api.failures import CannotRun, is_passing
from bot.telegram.api.patience import persist
from bot.telegram.receiving.dispatch import Dispatcher

logger = logging.getLogger(__name__)

LONG_POLL_S = 25
STANDBY_CHECK_S = 1.0
# Telegram ends the older of two polls, so the bot that was there first hears of the conflict first. It polls again,
# which tells the newcomer, and the newcomer leaves.
NEWCOMER_S = 5.0
CONFLICTS_BORNE_A_MINUTE = 2


class Poller:
    """Of several processes on one database, only the one for which `is_my_turn` holds polls."""

    def __init__(self, client: Client, dispatcher: Dispatcher, is_my_turn: Callable[[], bool]) -> None:
        self._client, self._dispatcher, self._is_my_turn = client, dispatcher, is_my_turn
        self._offset: int | None = None
        self._polling_since: float | None = None
        self._conflicts: list[float] = []

    async def run(self) -> None:
        """Until cancelled, or `CannotRun`."""
        try:
            while True:
                await self._wait_for_turn()
                await self._poll()
        except asyncio.CancelledError:
            await self._acknowledge()
            raise

    async def _wait_for_turn(self) -> None:
        while not await self._has_turn():
            self._polling_since = None
            await asyncio.sleep(STANDBY_CHECK_S)
        if self._polling_since is None:
            with contextlib.suppress(TelegramError):
                await persist(self._client.delete_webhook, is_passing, "remove the webhook", patience_s=2)
            self._polling_since = time.monotonic()
            logger.info("Polling for updates")

    async def _has_turn(self) -> bool:
        try:
            return await asyncio.to_thread(self._is_my_turn)
        except StorageError:
            # Nobody can take the turn while the database is down, so whoever had it goes on answering.
            return self._polling_since is not None

    async def _poll(self) -> None:
        try:
            updates = await persist(
                lambda: self._client.fetch_updates(self._offset, LONG_POLL_S), _may_pass, "fetch updates"
            )
        except InvalidToken:
            raise CannotRun.rejected_token() from None
        except Conflict as conflict:
            await self._bear(conflict)
            return
        for update in updates:
            self._dispatcher.accept(update)
        # With all confirmed the offset is dropped, because ids start again at random after a quiet week.
        self._offset = updates[-1]["update_id"] + 1 if updates else None
        while self._dispatcher.is_full:  # noqa: ASYNC110
            await asyncio.sleep(0.05)
        if not updates:
            await asyncio.sleep(0.05)  # a server or proxy that does not hold the poll must not spin us

    async def _bear(self, conflict: Conflict) -> None:
        now = time.monotonic()
        self._conflicts = [at for at in self._conflicts if now - at < 60] + [now]
        if now - (self._polling_since or now) < NEWCOMER_S or len(self._conflicts) > CONFLICTS_BORNE_A_MINUTE:
            how = "has set a webhook for" if "webhook" in conflict.message else "is already polling with"
            raise CannotRun(f"Another instance {how} this token (Telegram reports a conflict): stop one of them.")
        logger.warning("Another instance is using this token")
        await asyncio.sleep(0.5)

    async def _acknowledge(self) -> None:
        """Without this, the last batch would be handled again after a restart."""
        if self._offset is not None:
            with contextlib.suppress(TelegramError, TimeoutError):
                await asyncio.wait_for(self._client.fetch_updates(self._offset, timeout_s=0), 3)


def _may_pass(error: Exception) -> bool:
    return isinstance(error, TelegramError) and not isinstance(error, InvalidToken | Conflict)
