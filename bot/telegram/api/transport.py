"""HTTP for python-telegram-bot, over aiohttp.

The library's own httpx client costs several times the CPU for each request, which is what limits a paid broadcast.
"""

import asyncio
import json
from collections.abc import Mapping
from functools import lru_cache
from http import HTTPStatus
from typing import Any
from urllib.parse import quote_plus

import aiohttp
from telegram.error import NetworkError, TimedOut
from telegram.request import BaseRequest, RequestData

from bot.network import NO_CONNECTION, Route
from bot.telegram.api.answers import NotSent, result_of

CONNECT_TIMEOUT_S = 5.0

_Form = aiohttp.FormData | aiohttp.BytesPayload

# A fan-out sends the same few texts again and again, and quoting one costs as much as the rest of its request.
_quoted = lru_cache(maxsize=1024)(quote_plus)


class Transport(BaseRequest):
    """Errors name only the kind of failure, because aiohttp's own messages hold the URL and so the token."""

    def __init__(self, route: Route, read_timeout_s: float) -> None:
        self._read_timeout_s = read_timeout_s
        self._route = route
        self._session: aiohttp.ClientSession | None = None

    @property
    def read_timeout(self) -> float:
        return self._read_timeout_s

    async def initialize(self) -> None:
        if self._session is None:
            self._session = self._route.session()

    async def shutdown(self) -> None:
        if self._session:
            await self._session.close()
            self._session = None

    async def do_request(
        self,
        url: str,
        method: str,
        request_data: RequestData | None = None,
        read_timeout: Any = None,
        write_timeout: Any = None,
        connect_timeout: Any = None,
        pool_timeout: Any = None,
    ) -> tuple[int, bytes]:
        wait_s = read_timeout if isinstance(read_timeout, int | float) else self._read_timeout_s
        status, body = await self._exchange(method, url, _form(request_data), wait_s)
        result_of(status, body)  # so that the library is left no error to interpret
        return status, body

    async def call(self, url: str, parameters: Mapping[str, object], read_timeout_s: float | None = None) -> Any:
        """Plain JSON values go in and come out. A parameter that is None is left out."""
        fields = (f"{name}={_form_value(value)}" for name, value in parameters.items() if value is not None)
        form = aiohttp.BytesPayload("&".join(fields).encode(), content_type="application/x-www-form-urlencoded")
        return result_of(*await self._exchange("POST", url, form, read_timeout_s or self._read_timeout_s))

    async def download(self, url: str, most_bytes: int) -> bytes:
        """Whatever lies beyond `most_bytes` is not read."""
        status, body = await self._exchange("GET", url, None, self._read_timeout_s, most_bytes)
        if status != HTTPStatus.OK:
            raise NetworkError(f"the file server answered {status}")
        return body

    async def _exchange(
        self, method: str, url: str, form: _Form | None, wait_s: float, most_bytes: int | None = None
    ) -> tuple[int, bytes]:
        if self._session is None:
            raise NotSent("the bot has shut down")
        timeout = aiohttp.ClientTimeout(
            total=CONNECT_TIMEOUT_S + 2 * wait_s, connect=CONNECT_TIMEOUT_S, sock_read=wait_s
        )
        try:
            async with self._session.request(method, url, data=form, timeout=timeout) as response:
                return response.status, await (response.read() if most_bytes is None else _head(response, most_bytes))
        except NO_CONNECTION as error:
            raise NotSent(f"no connection {self._route} ({type(error).__name__})") from None
        except TimeoutError:
            raise TimedOut from None
        except aiohttp.ClientError as error:
            raise NetworkError(f"the connection broke ({type(error).__name__})") from None


async def _head(response: aiohttp.ClientResponse, most_bytes: int) -> bytes:
    try:
        return await response.content.readexactly(most_bytes)
    except asyncio.IncompleteReadError as shorter:
        return shorter.partial


def _form_value(value: object) -> str:
    if isinstance(value, int):
        return str(value).lower()
    return _quoted(value if isinstance(value, str) else json.dumps(value))


def _form(request_data: RequestData | None) -> aiohttp.FormData | None:
    if request_data is None:
        return None
    form = aiohttp.FormData(request_data.json_parameters)
    for name, (filename, content, content_type) in request_data.multipart_data.items():
        form.add_field(name, content, filename=filename, content_type=content_type)
    return form
