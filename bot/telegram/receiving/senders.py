"""Who sent an update, and what they may do."""

import asyncio
import hmac
from collections.abc import Collection

import telegram
from telegram.constants import ChatType

from bot.model import Person
from bot.telegram.api.client import Client


class Senders:
    def __init__(self, client: Client, operators: Collection[int]) -> None:
        self._client, self._operators = client, operators
        self._loop = asyncio.get_running_loop()

    def of_message(self, user: telegram.User, message: telegram.Message) -> Person:
        """Only the group itself as sender marks an admin: anybody may post as a channel of their own."""
        if message.sender_chat is None:
            return self.person(user)
        is_admin = message.sender_chat.id == message.chat_id
        return Person(
            user.id, administers=lambda chat_id: is_admin and chat_id == message.chat_id, is_anonymous_admin=is_admin
        )

    def of_tap(self, user: telegram.User, chat: telegram.Chat) -> Person:
        """Only a supergroup has anonymous admins. The code is keyed, so that members cannot work out whose it is."""
        if chat.type != ChatType.SUPERGROUP:
            return self.person(user)
        digest = hmac.digest(self._client.token.encode(), f"tap {chat.id} {user.id}".encode(), "sha256")
        return self.person(user, code=100_000 + int.from_bytes(digest) % 900_000)

    def person(self, user: telegram.User, code: int | None = None) -> Person:
        def administers(chat_id: int) -> bool:
            """Called from the conversation's thread."""
            return asyncio.run_coroutine_threadsafe(self._client.is_admin(chat_id, user.id), self._loop).result()

        return Person(user.id, user.language_code, user.id in self._operators, administers, code=code)
