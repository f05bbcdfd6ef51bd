"""Reading what came back. Only Telegram's own JSON says anything about a chat or a token.

The library goes by the status alone, and would take a relay's 403 page for a user who has blocked the bot.
"""

import json
from collections.abc import Mapping
from datetime import timedelta
from http import HTTPStatus
from typing import Any

from telegram.error import (
    BadRequest,
    ChatMigrated,
    Conflict,
    Forbidden,
    InvalidToken,
    NetworkError,
    RetryAfter,
    TelegramError,
)

_ERRORS: Mapping[int, type[TelegramError]] = {
    HTTPStatus.BAD_REQUEST: BadRequest,
    HTTPStatus.UNAUTHORIZED: InvalidToken,
    HTTPStatus.FORBIDDEN: Forbidden,
    HTTPStatus.NOT_FOUND: InvalidToken,  # a token of the wrong shape
    HTTPStatus.CONFLICT: Conflict,
    HTTPStatus.REQUEST_ENTITY_TOO_LARGE: BadRequest,
}


class NotSent(NetworkError):
    """The request had no effect, so it is safe to repeat. Any other network failure may follow a delivery."""


class NotTelegram(NotSent):
    """Something on the way, such as a relay or a firewall, turned the request away."""

    def __init__(self, status: int) -> None:
        super().__init__(f"turned away by something that is not Telegram (HTTP {status})")
        self.status = status


def result_of(status: int, body: bytes) -> Any:
    """Raises `TelegramError`. No error quotes a page, which may show the address and so the token."""
    try:
        answer = json.loads(body)
    except ValueError:
        answer = None
    match answer:
        case {"ok": True, "result": result} if status == HTTPStatus.OK:
            return result
        case {"ok": False, "error_code": int(code), "description": str(description)} if _is_refusal(code):
            raise _refusal(code, description, answer.get("parameters"))
    if _is_refusal(status):
        raise NotTelegram(status)
    if status >= HTTPStatus.INTERNAL_SERVER_ERROR:
        raise NetworkError(f"the server failed (HTTP {status})")
    raise TelegramError(f"the answer is not Telegram's (HTTP {status})")


def _is_refusal(status: int) -> bool:
    return HTTPStatus.BAD_REQUEST <= status < HTTPStatus.INTERNAL_SERVER_ERROR


def _refusal(code: int, description: str, parameters: object) -> TelegramError:
    match parameters:
        case {"migrate_to_chat_id": int(new_id)}:
            return ChatMigrated(new_id)
        case {"retry_after": int(seconds)}:
            return RetryAfter(timedelta(seconds=seconds))
    return _ERRORS[code](description) if code in _ERRORS else NotSent(f"Telegram answered {code}")
