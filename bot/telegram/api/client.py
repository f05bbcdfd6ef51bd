"""The Bot API client."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any
from urllib.parse import quote

from telegram import ChatMember, Update
from telegram.error import BadRequest, Forbidden, TelegramError
from telegram.ext import ExtBot

from bot.network import Route
from bot.telegram.api.answers import NotTelegram
from bot.telegram.api.transport import Transport
from bot.telegram.sending.limiter import RateLimiter

RawUpdate = dict[str, Any]

PROBE_TIMEOUT_S = 3

# Edits are left out: answering one would repeat a command, and a live location is an edit every few seconds.
# So are channel posts: a channel is set up from a private chat.
ALLOWED_UPDATES = (Update.MESSAGE, Update.CALLBACK_QUERY, Update.INLINE_QUERY, Update.MY_CHAT_MEMBER)


class Client(ExtBot[bool]):
    def __init__(self, token: str, api_url: str, route: Route, limiter: RateLimiter, read_timeout_s: float) -> None:
        self._transport, self._limiter = Transport(route, read_timeout_s), limiter
        super().__init__(
            token,
            base_url=lambda token: f"{api_url}/bot{token}",
            base_file_url=lambda token: f"{api_url}/file/bot{token}",
            request=self._transport,
            get_updates_request=self._transport,
            rate_limiter=limiter,
        )

    async def initialize(self) -> None:
        """Until Telegram has answered once, a page that denies the address means a wrong setting, not an outage."""
        try:
            await super().initialize()
        except NotTelegram as error:
            if error.status in (HTTPStatus.NOT_FOUND, HTTPStatus.METHOD_NOT_ALLOWED):
                raise TelegramError(error.message) from None
            raise

    async def call(self, method: str, parameters: Mapping[str, object], read_timeout_s: float | None = None) -> Any:
        """A method's result as plain JSON. The request does not pass the rate limiter."""
        return await self._transport.call(f"{self.base_url}/{method}", parameters, read_timeout_s)

    async def send_text(self, parameters: dict[str, Any], *, has_turn: bool) -> None:
        """`send_message` without the library's objects, which cost more than all the rest of a notice."""
        await self._limiter.pace("sendMessage", parameters, lambda: self.call("sendMessage", parameters), has_turn)

    async def is_answering(self) -> bool:
        try:
            await self.call("getMe", {}, PROBE_TIMEOUT_S)
        except TelegramError:
            return False
        return True

    async def fetch_updates(self, offset: int | None, timeout_s: int) -> list[RawUpdate]:
        """Unparsed: `get_updates` fails a whole batch, again and again, for one update that it cannot parse."""
        parameters = {"offset": offset, "timeout": timeout_s, "allowed_updates": ALLOWED_UPDATES}
        updates: list[RawUpdate] = await self.call("getUpdates", parameters, timeout_s + 10)
        return updates

    async def download(self, file_id: str, most_bytes: int) -> bytes:
        file = await self.call("getFile", {"file_id": file_id})
        return await self._transport.download(f"{self.base_file_url}/{quote(file.get('file_path', ''))}", most_bytes)

    async def is_admin(self, chat_id: int, user_id: int) -> bool:
        """Asked afresh each time. It raises when Telegram cannot be reached, for then nobody knows.

        Only the status is read, since the list of rights differs between versions of the server.
        """
        try:
            member = await self.call("getChatMember", {"chat_id": chat_id, "user_id": user_id})
        except (BadRequest, Forbidden):
            # A bot that is no admin itself is not always told about one member, but may list the admins.
            return user_id in await self._admins(chat_id)
        return member["status"] in (ChatMember.OWNER, ChatMember.ADMINISTRATOR)

    async def may_post(self, channel_id: int) -> bool:
        try:
            member = await self.call("getChatMember", {"chat_id": channel_id, "user_id": self.id})
        except (BadRequest, Forbidden):
            return False
        return member["status"] == ChatMember.ADMINISTRATOR and member.get("can_post_messages") is not False

    async def is_in_plain_sight(self, chat_id: int, user_id: int) -> bool:
        """Whether naming this member is sure to give no anonymous admin away."""
        try:
            member = await self.call("getChatMember", {"chat_id": chat_id, "user_id": user_id})
        except TelegramError:
            return False
        return member["status"] not in (ChatMember.LEFT, ChatMember.BANNED) and not member.get("is_anonymous")

    async def _admins(self, chat_id: int) -> set[int]:
        try:
            return {member["user"]["id"] for member in await self.call("getChatAdministrators", {"chat_id": chat_id})}
        except (BadRequest, Forbidden):
            return set()
