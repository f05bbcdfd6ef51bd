"""/health and /metrics, on a port of their own."""

import asyncio
import contextlib
from collections.abc import Callable
from http import HTTPStatus

from aiohttp import web
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from bot.model import StorageError
from bot.store.outbox.statistics import QueueStatistics
from bot.telegram.api.client import Client
from bot.telegram.watching.metrics import Metrics


class Monitor:
    """Each request looks afresh, so the answer is true of a process that is idle or standing by."""

    def __init__(
        self, bot: Client, metrics: Metrics, statistics: Callable[[], QueueStatistics], is_ticking: Callable[[], bool]
    ) -> None:
        self._bot, self._metrics, self._statistics, self._is_ticking = bot, metrics, statistics, is_ticking

    def app(self) -> web.Application:
        app = web.Application()
        app.router.add_get("/health", self._health)
        app.router.add_get("/metrics", self._scrape)
        return app

    async def _health(self, request: web.Request) -> web.Response:
        checks = {"database": self._is_ticking(), "telegram": await self._bot.is_answering()}
        return web.json_response(
            checks, status=HTTPStatus.OK if all(checks.values()) else HTTPStatus.SERVICE_UNAVAILABLE
        )

    async def _scrape(self, request: web.Request) -> web.Response:
        self._metrics.queue = None
        with contextlib.suppress(StorageError):
            self._metrics.queue = await asyncio.to_thread(self._statistics)
        return web.Response(body=generate_latest(self._metrics.registry), headers={"Content-Type": CONTENT_TYPE_LATEST})
