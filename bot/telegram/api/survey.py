"""Asking Telegram how the bot is set up. Nothing is changed, and a running bot is not disturbed."""

import time
from collections.abc import Mapping
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from typing import Any

import aiohttp
from telegram.error import BadRequest, InvalidToken, TelegramError

from bot.network import Route
from bot.telegram.api.answers import result_of

_TIMEOUT = aiohttp.ClientTimeout(total=15, connect=8)


class UnreachableError(Exception):
    """The message is fit to print."""


class TokenRejectedError(Exception):
    pass


@dataclass(frozen=True)
class Survey:
    """The results of getMe and getWebhookInfo, and by how much this machine's clock is surely ahead of the server's."""

    me: Mapping[str, Any]
    webhook: Mapping[str, Any] | None
    clock_ahead_s: float | None


async def survey(token: str, api_url: str, route: Route) -> Survey:
    async with route.session() as http:
        me, clock_ahead_s = await _ask(http, f"{api_url}/bot{token}/getMe")
        try:
            webhook, _ = await _ask(http, f"{api_url}/bot{token}/getWebhookInfo")
        except (UnreachableError, TokenRejectedError):
            webhook = None
    return Survey(me, webhook, clock_ahead_s)


async def _ask(http: aiohttp.ClientSession, url: str) -> tuple[Mapping[str, Any], float | None]:
    asked_at = time.time()
    try:
        async with http.post(url, timeout=_TIMEOUT) as response:
            result = result_of(response.status, await response.read())
    except (InvalidToken, BadRequest):
        raise TokenRejectedError from None
    except TelegramError as error:
        raise UnreachableError(error.message) from None
    except (aiohttp.ClientError, TimeoutError) as error:
        raise UnreachableError(f"no answer ({type(error).__name__})") from None
    if not isinstance(result, dict):
        raise UnreachableError("the answer is not Telegram's")
    try:
        dated = parsedate_to_datetime(response.headers.get("Date", "")).timestamp()
    except ValueError:
        return result, None
    # The server wrote its date at some time during the request.
    return result, min(max(dated, asked_at), time.time()) - dated
