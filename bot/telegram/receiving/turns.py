"""Putting an update to the conversation, so that it takes effect once however often it is begun."""

import asyncio
import json
import logging
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import astuple
from typing import TypeVar

from bot.conversation import Conversation
from bot.meaning.codec import decode, encode
from bot.model import Button, Incoming, Memory, Person, Prompt, Records, Reply, Status, StorageError
from bot.store.inbox import Inbox, TakenOverError
from bot.telegram.receiving.tickets import Ticket
from bot.telegram.sending.layout import lay_out
from bot.telegram.watching.metrics import Metrics

logger = logging.getLogger(__name__)

T = TypeVar("T")

_ATTEMPTS = 3
_BETWEEN_ATTEMPTS_S = 0.2


class Turns:
    """The conversation blocks, so it runs in threads. A fault in it is logged, undone, and becomes an apology."""

    def __init__(
        self, conversation_on: Callable[[Records], Conversation], records: Records, inbox: Inbox, metrics: Metrics
    ) -> None:
        self._conversation_on, self._inbox, self._metrics = conversation_on, inbox, metrics
        self._reading_only = conversation_on(records)
        # Not the loop's own pool: an admin check blocks its thread on a request, which needs that pool for DNS.
        self._threads = ThreadPoolExecutor(max_workers=8, thread_name_prefix="conversation")

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)

    def in_thread(self, work: Callable[..., T], *args: object) -> Awaitable[T]:
        return asyncio.get_running_loop().run_in_executor(self._threads, work, *args)

    async def reply_to(self, incoming: Incoming, ticket: Ticket) -> Reply | None:
        """A stored update outlasts an outage of the database. Raises `TakenOverError`."""
        attempts = 1 if ticket.id is None else _ATTEMPTS
        while ticket.sealed_reply is None:
            if not attempts:
                return await self._apology(incoming, "common-storage-down")
            attempts -= 1
            try:
                return await self.in_thread(self._take_turn, incoming, ticket)
            except StorageError:
                await asyncio.sleep(_BETWEEN_ATTEMPTS_S)
                await ticket.check()  # a commit whose answer was lost may have gone through
            except TakenOverError:
                raise
            except Exception:
                logger.exception("A message could not be answered")
                self._metrics.apologies.inc()
                return await self._apology(incoming, "common-apology")
        return _load(ticket.sealed_reply)

    async def inline(self, person: Person, query: str) -> list[Reply]:
        return await self.in_thread(self._reading_only.inline, person, query)

    async def wording(self, chat_id: int, person: Person, key: str) -> str:
        words = await self.in_thread(self._reading_only.words_for, chat_id, person.language_code)
        return words.lines(words(key))

    async def _apology(self, incoming: Incoming, key: str) -> Reply:
        text = await self.wording(incoming.chat.id, incoming.person, key)
        return Reply(text, status=Status.ERROR, toast=incoming.button is not None)

    def _take_turn(self, incoming: Incoming, ticket: Ticket) -> Reply | None:
        with closing(self._inbox.begin_turn()) as turn:
            reply = self._conversation_on(turn).respond(incoming)
            if reply:
                lay_out(reply, incoming.chat)  # a reply that cannot be laid out is a fault like any other
            self._inbox.seal(turn, ticket.id, _dump(reply) if turn.together.has_written else "")
            ticket.memory = turn.memory
            return reply


def _dump(reply: Reply | None) -> str:
    """All that is needed to send it, but for a file."""
    if reply is None:
        return "null"
    rows = [[(button.label, encode(button.request)) for button in row] for row in reply.buttons]
    awaiting = reply.memory and reply.memory.awaiting
    prompt = reply.prompt and astuple(reply.prompt)
    return json.dumps([reply.text, rows, prompt, reply.in_place, reply.toast, awaiting])


def _load(stored: str) -> Reply | None:
    if (parts := json.loads(stored)) is None:
        return None
    text, rows, prompt, in_place, toast, awaiting = parts
    buttons = [[Button(label, request) for label, data in row if (request := decode(data))] for row in rows]
    asking = Prompt(*prompt) if prompt else None
    return Reply(text, buttons, prompt=asking, in_place=in_place, toast=toast, memory=Memory(awaiting=awaiting))
