"""How a notice leaves the bot, and what can become of it."""

import logging
from dataclasses import dataclass
from enum import StrEnum
from typing import Protocol

from bot.model import Chat, Reply

log = logging.getLogger(__name__)


class Result(StrEnum):
    SENT = "sent"
    FAILED = "failed"  # surely not delivered, and worth another try: a refused connection, a relay's 4xx
    UNKNOWN = "unknown"  # may have been delivered: a read timeout, a 5xx
    REFUSED = "refused"  # this message will never be accepted, though the chat is sound
    FLOODED = "flooded"  # a 429
    UNPAID = "unpaid"  # not delivered, because the paid rate was asked for and refused
    LOCKED = "locked"  # the bot may not write in this group or channel just now
    CHAT_GONE = "chat_gone"  # blocked, kicked or deleted
    MIGRATED = "migrated"  # the group has become a supergroup
    TOPIC_CLOSED = "topic_closed"  # or deleted


@dataclass(frozen=True)
class Outcome:
    """`retry_after_s` comes with `FLOODED`, and `new_chat_id` with `MIGRATED`."""

    result: Result
    retry_after_s: float = 0
    new_chat_id: int | None = None


class Sender(Protocol):
    async def send(self, chat: Chat, reply: Reply) -> Outcome:
        """Make one attempt, at once: the caller holds the pacer's turn for the first request, and does the retrying.

        It must end in bounded time. An exception counts as `UNKNOWN`.
        """


async def attempt(sender: Sender, chat: Chat, reply: Reply) -> Outcome:
    try:
        return await sender.send(chat, reply)
    except Exception as error:
        log.error("Sending a notice raised %s. Whether it arrived is unknown", type(error).__name__)
        return Outcome(Result.UNKNOWN)
