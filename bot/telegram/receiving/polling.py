"""Fetching updates by long polling."""

import asyncio
import contextlib
import logging
import time
from collections.abc import Callable
from functools import partial

from telegram.error import Conflict, InvalidToken, TelegramError

from bot.model import StorageError
from bot.telegram.api.client import Client, RawUpdate
from bot.telegram.api.failures import CannotRun, is_passing
from bot.telegram.api.patience import persist
from bot.telegram.receiving.intake import Intake

logger = logging.getLogger(__name__)

LONG_POLL_S = 25
TURN_CHECK_S = 1.0
# Shorter than PostgreSQL takes to give up on a silent process, and free its lock.
TURN_CHECK_TIMEOUT_S = 10.0
# Telegram ends the older of two polls, so the bot that was there first hears of the conflict first. It polls again,
# which tells the newcomer, and the newcomer leaves.
NEWCOMER_S = 5.0
CONFLICTS_BORNE_A_MINUTE = 2


class _TurnLost(Exception):
    pass


class Poller:
    """Of several processes on one database, only the one for which `is_my_turn` holds polls."""

    def __init__(self, client: Client, intake: Intake, is_my_turn: Callable[[], bool]) -> None:
        self._client, self._intake, self._is_my_turn = client, intake, is_my_turn
        self._offset: int | None = None
        self._newcomer_since: float | None = None
        self._conflicts: list[float] = []

    async def run(self) -> None:
        """Until cancelled, or `CannotRun`."""
        try:
            # One that has had to wait for its turn shares a database with the last poller, whose last request may
            # still be on its way. It is no newcomer.
            is_newcomer = await self._has_turn()
            while True:
                await self._begin_turn(is_newcomer)
                with contextlib.suppress(_TurnLost):
                    while True:
                        await self._poll()
                logger.warning("No longer polling: this process has lost its lock in the database")
                self._offset, is_newcomer = None, False
        except asyncio.CancelledError:
            await self._acknowledge()
            raise

    async def _begin_turn(self, is_newcomer: bool) -> None:
        while not await self._has_turn():  # noqa: ASYNC110
            await asyncio.sleep(TURN_CHECK_S)
        await self._intake.catch_up()
        with contextlib.suppress(TelegramError):
            await persist(self._client.delete_webhook, is_passing, "remove the webhook", patience_s=2)
        self._newcomer_since = time.monotonic() if is_newcomer else None
        logger.info("Polling for updates")

    async def _has_turn(self) -> bool:
        try:
            async with asyncio.timeout(TURN_CHECK_TIMEOUT_S):  # `wait_for` can swallow a cancellation
                return await asyncio.to_thread(self._is_my_turn)
        except (StorageError, TimeoutError):
            return False

    async def _check_turn(self) -> None:
        if not await self._has_turn():
            raise _TurnLost

    async def _poll(self) -> None:
        await self._check_turn()
        try:
            updates = await self._fetch()
        except InvalidToken:
            raise CannotRun.rejected_token() from None
        except Conflict as conflict:
            await self._check_turn()
            await self._bear(conflict)
            return
        # With all confirmed the offset is dropped, because ids start again at random after a quiet week.
        offset = updates[-1]["update_id"] + 1 if updates else None
        try:
            await self._intake.take(updates)
            self._offset = offset
        except StorageError as error:
            await self._check_turn()
            logger.warning("Answering updates that could not be stored: %s", error)
            self._offset = offset
            await self._intake.take_unstored(updates)
        while self._intake.is_full:  # noqa: ASYNC110
            await asyncio.sleep(0.05)
        if not updates:
            await asyncio.sleep(0.05)  # a server or proxy that does not hold the poll must not spin us

    async def _fetch(self) -> list[RawUpdate]:
        attempt = partial(self._client.fetch_updates, self._offset, LONG_POLL_S)
        fetching = asyncio.create_task(persist(attempt, _may_pass, "fetch updates"))
        try:
            while not (await asyncio.wait([fetching], timeout=TURN_CHECK_S))[0]:
                await self._check_turn()
            return fetching.result()
        finally:
            fetching.cancel()
            await asyncio.gather(fetching, return_exceptions=True)

    async def _bear(self, conflict: Conflict) -> None:
        now = time.monotonic()
        self._conflicts = [at for at in self._conflicts if now - at < 60] + [now]
        is_newcomer = self._newcomer_since is not None and now - self._newcomer_since < NEWCOMER_S
        if is_newcomer or len(self._conflicts) > CONFLICTS_BORNE_A_MINUTE:
            how = "has set a webhook for" if "webhook" in conflict.message else "is already polling with"
            raise CannotRun(f"Another instance {how} this token (Telegram reports a conflict): stop one of them.")
        logger.warning("Another instance is using this token")
        await asyncio.sleep(0.5)

    async def _acknowledge(self) -> None:
        """Without this, Telegram would keep the last batch, and hand it over again."""
        if self._offset is not None:
            with contextlib.suppress(TelegramError, TimeoutError):
                await asyncio.wait_for(self._client.fetch_updates(self._offset, timeout_s=0), 3)


def _may_pass(error: Exception) -> bool:
    return isinstance(error, TelegramError) and not isinstance(error, InvalidToken | Conflict)
