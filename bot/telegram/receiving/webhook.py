"""Receiving updates as Telegram posts them."""

import asyncio
import hmac
import json
import logging
from http import HTTPStatus

from aiohttp import web

from bot.model import StorageError
from bot.telegram.receiving.intake import Intake

logger = logging.getLogger(__name__)

SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"
MAX_BODY_BYTES = 1_000_000
# Telegram holds a chat's next update until this one is answered. Waiting for the work keeps a chat's updates in order
# across processes, and not waiting longer lets a flood reach the dispatcher, which knows what to do with it.
ANSWER_WITHIN_S = 0.5


class Webhook:
    """An update is acknowledged once it is stored. Until then Telegram keeps it, and posts it again."""

    def __init__(self, intake: Intake, secret: str) -> None:
        self._intake, self._secret = intake, secret.encode()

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
        if self._intake.is_full:
            return web.Response(status=HTTPStatus.SERVICE_UNAVAILABLE)
        try:
            started = await self._intake.take([update])
        except StorageError as error:
            logger.warning("An update is left with Telegram: %s", error)
            return web.Response(status=HTTPStatus.SERVICE_UNAVAILABLE)
        if started:
            await asyncio.wait(started, timeout=ANSWER_WITHIN_S)
        return web.Response()
