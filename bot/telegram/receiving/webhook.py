"""Receiving updates as Telegram posts them."""

import asyncio
import hmac
import json
import logging
from collections import deque
from collections.abc import Callable
from http import HTTPStatus

from aiohttp import web

from bot.model import StorageError
from bot.telegram.receiving.dispatch import Dispatcher

logger = logging.getLogger(__name__)

SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"
MAX_BODY_BYTES = 1_000_000
# Telegram holds a chat's next update until this one is answered. Waiting for the work keeps a chat's updates in order
# across processes, and not waiting longer lets a flood reach the dispatcher, which knows what to do with it.
ANSWER_WITHIN_S = 0.5


class Webhook:
    """`is_new` claims an update's id in the database, so that only one process handles a redelivered update."""

    def __init__(self, dispatcher: Dispatcher, secret: str, is_new: Callable[[int], bool]) -> None:
        self._dispatcher, self._secret, self._is_new = dispatcher, secret.encode(), is_new
        self._recent: deque[int] = deque(maxlen=1000)

    def app(self) -> web.Application:
        """Any path is served, since a proxy in front may have rewritten it. The secret is what admits a request."""
        app = web.Application(client_max_size=MAX_BODY_BYTES)
        app.router.add_post("/{path:.*}", self._receive)
        return app

    async def _receive(self, request: web.Request) -> web.Response:
        if not hmac.compare_digest(request.headers.get(SECRET_HEADER, "").encode(errors="replace"), self._secret):
            return web.Response(status=HTTPStatus.FORBIDDEN)
        if (request.content_length or 0) > MAX_BODY_BYTES:
            return web.Response(status=HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
        try:
            update = json.loads(await request.read())
        except (ValueError, RecursionError):
            return web.Response(status=HTTPStatus.BAD_REQUEST)
        update_id = update.get("update_id") if isinstance(update, dict) else None
        if not isinstance(update_id, int) or not 0 <= update_id < 2**63:
            return web.Response(status=HTTPStatus.BAD_REQUEST)
        if self._dispatcher.is_full:
            return web.Response(status=HTTPStatus.SERVICE_UNAVAILABLE)
        if await self._claim(update_id) and (work := self._dispatcher.accept(update)):
            await asyncio.wait([work], timeout=ANSWER_WITHIN_S)
        return web.Response()

    async def _claim(self, update_id: int) -> bool:
        if update_id in self._recent:
            return False
        self._recent.append(update_id)
        try:
            return await asyncio.to_thread(self._is_new, update_id)
        except StorageError as error:
            # Answering twice is better than not at all, and with the database down nothing can be saved twice.
            logger.warning("An update could not be recorded as seen: %s", error)
            return True
