"""Reading one feed. Whatever is wrong with it becomes a `FeedError`, and nothing here stores anything."""

import asyncio
import json
import re
from datetime import date
from http import HTTPStatus

import aiohttp

from bot.network import NO_CONNECTION, Route
from bot.starts.address import Feed
from bot.starts.cells import TableError
from bot.starts.checking import check_rows
from bot.starts.table import Row, read_table
from engine.days import jdn_of
from engine.months import MonthStart

MAX_BYTES = 2**20
TIMEOUT_S = 20.0

_MOST_REDIRECTS = 4
_FIRST_OF_MONTH = re.compile(r"(\d{4})-(\d\d)-01", re.ASCII)
_SHOWN_CHARS = 250


class FeedError(Exception):
    """One line for the operator, without the feed's address."""


async def fetch(feed: Feed, route: Route, today: int, timeout_s: float = TIMEOUT_S) -> list[Row]:
    """Its starts, checked as an import's are."""
    try:
        async with asyncio.timeout(timeout_s):
            content = await _download(feed.url, route)
    except TimeoutError:
        raise FeedError(f"it took longer than {timeout_s:g} s") from None
    except NO_CONNECTION:
        raise FeedError("it could not be reached") from None
    except (aiohttp.ClientError, OSError, ValueError) as error:
        raise FeedError(f"its answer could not be read ({type(error).__name__})") from None
    return await asyncio.to_thread(_read, feed, content, today)


async def _download(url: str, route: Route) -> bytes:
    async with route.session() as http, http.get(url, max_redirects=_MOST_REDIRECTS) as response:
        if response.status != HTTPStatus.OK:
            raise FeedError(f"it answered {response.status}")
        content = bytearray()
        async for chunk in response.content.iter_any():
            content += chunk
            if len(content) > MAX_BYTES:
                raise FeedError(f"it is larger than {MAX_BYTES >> 20} MB")
        return bytes(content)


def _read(feed: Feed, content: bytes, today: int) -> list[Row]:
    try:
        rows = _json_rows(feed.authority, content) if feed.authority else read_table(content, today)
        check_rows(rows)
    except TableError as error:
        raise FeedError(str(error)[:_SHOWN_CHARS]) from None
    return rows


def _json_rows(authority: str, content: bytes) -> list[Row]:
    try:
        months = json.loads(content)["months"].items()
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        raise TableError('it is not JSON with "months"') from None
    return [Row(repr(key), authority, _json_start(key, entry)) for key, entry in months]


def _json_start(key: str, entry: object) -> MonthStart:
    month, day = _FIRST_OF_MONTH.fullmatch(key), entry.get("date") if isinstance(entry, dict) else None
    try:
        if month and isinstance(day, str):
            return MonthStart(int(month[1]), int(month[2]), jdn_of(date.fromisoformat(day)))
    except ValueError:
        pass
    raise TableError('expected an entry like "1448-01-01": {"date": "2026-06-17"}', repr(key[:20]))
