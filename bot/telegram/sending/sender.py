"""Notifications, sent through Telegram."""

import asyncio
import logging
from dataclasses import replace

from telegram.error import TelegramError

from bot.model import Chat, ChatKind, Reply
from bot.notify import Outcome, Result
from bot.telegram.api.failures import outcome_of
from bot.telegram.sending.courier import Courier
from bot.telegram.sending.files import FileFailed
from bot.telegram.sending.layout import Part, lay_out

logger = logging.getLogger(__name__)

REST_WITHIN_S = 15
_LAYOUTS_KEPT = 256


class TelegramSender:
    """The first message carries the answer, so its outcome is the notice's: trying again would repeat it."""

    def __init__(self, courier: Courier) -> None:
        self._courier = courier
        self._layouts: dict[tuple[int, ChatKind], tuple[Reply, list[Part]]] = {}

    async def send(self, chat: Chat, reply: Reply) -> Outcome:
        first, *rest = self._lay_out(reply, chat)
        try:
            await self._courier.post(chat, first, has_turn=True)
        except FileFailed:
            logger.warning("A notification goes without its picture", exc_info=True)
            return await self.send(chat, replace(reply, attachment=None))
        except TelegramError as error:
            outcome = outcome_of(error)
            # Only a group or a channel can be locked for a while.
            is_shut = outcome.result is Result.LOCKED and chat.kind is ChatKind.PRIVATE
            return Outcome(Result.CHAT_GONE) if is_shut else outcome
        if rest:
            await self._send_rest(chat, rest)
        return Outcome(Result.SENT)

    async def _send_rest(self, chat: Chat, parts: list[Part]) -> None:
        try:
            async with asyncio.timeout(REST_WITHIN_S):
                for part in parts:
                    await self._courier.post(chat, part)
        except (TelegramError, TimeoutError) as error:
            logger.warning("The end of a long notification was lost (%s)", type(error).__name__)

    def _lay_out(self, reply: Reply, chat: Chat) -> list[Part]:
        """Chats that get the same notice are handed the same object. Keeping it keeps its id from being reused."""
        if (key := (id(reply), chat.kind)) not in self._layouts:
            if len(self._layouts) >= _LAYOUTS_KEPT:
                self._layouts.clear()
            self._layouts[key] = reply, lay_out(reply, chat)
        return self._layouts[key][1]
