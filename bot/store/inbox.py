"""Updates that Telegram has handed over and that are not yet answered. Each belongs to one running process."""

import secrets
import time
from collections.abc import Collection, Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import delete, insert, select, update

from bot.model import Chat, Memory, Profile, StorageError
from bot.store.chats.store import Store
from bot.store.database import Database
from bot.store.locks import SessionLock, running_receivers
from bot.store.tables import inbox
from bot.store.together import Together

_WAITING_KEPT = timedelta(days=1)  # as long as Telegram would have kept it
# After a restart of PostgreSQL, living processes need this long to take their locks again.
_GRACE_S = 4.0
_MOST_HANDOVERS = 10  # beyond this, the update itself may be what kills each process


class Arrival(NamedTuple):
    key: str
    chat_id: int
    content: str


class TakenOverError(Exception):
    """Another process has the update, or has dealt with it."""


class Turn(Store):
    """`Records` for one message: all that it changes is committed at once, by `Inbox.seal`.

    What the chat is to remember is held back. If nothing else changes, it is stored only after the reply has gone,
    so that after a crash the message is read exactly as before, and answered as of then.
    """

    def __init__(self, database: Database) -> None:
        self.together = Together(database)
        self.memory: tuple[int, Memory] | None = None
        super().__init__(self.together)

    def meet(self, chat: Chat, profile: Profile, now: datetime) -> None:
        self.save(chat, profile, now)
        self.together.commit()

    def remember(self, chat_id: int, memory: Memory) -> None:
        self.memory = chat_id, memory

    def close(self) -> None:
        self.together.close()


class Inbox:
    """Every method blocks, and may raise `StorageError`."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._me = -1 - secrets.randbelow(2**31)
        self._alive = SessionLock(database, self._me)
        self._missing_since: dict[int, float] = {}

    @property
    def is_waiting(self) -> bool:
        """Whether the last `adopt` left the updates of a process that may yet come back."""
        return bool(self._missing_since)

    def close(self) -> None:
        self._alive.release()

    def put(self, arrivals: Sequence[Arrival], now: datetime) -> list[int | None]:
        """Each one's id, or None if some process has had it before."""
        if not self._database.path:
            with suppress(StorageError):  # a broken connection may have committed, which only asking again can tell
                return self._put(arrivals, now)
        return self._put(arrivals, now)

    def adopt(self, in_hand: Collection[int], now: datetime) -> list[tuple[int, str]]:
        """Take what dead processes left, and what is this one's and not `in_hand`. Oldest first, with the content."""
        missing_since, self._missing_since = self._missing_since, {}  # an outage starts every wait again
        self._alive.hold()
        with self._database.connect() as connection:
            owners = {row.id: row.worker for row in connection.execute(select(inbox.c.id, inbox.c.worker))}
            others = set(owners.values()) - {self._me}
            alive = others & set(running_receivers(connection)) if others and not self._database.path else set()
        now_s, grace_s = time.monotonic(), 0 if self._database.path else _GRACE_S
        missing = {worker: missing_since.get(worker, now_s) for worker in others - alive}
        dead = {worker for worker, since_s in missing.items() if now_s - since_s >= grace_s}
        self._missing_since = {worker: missing[worker] for worker in missing.keys() - dead}
        if not dead and all(owner != self._me or id_ in in_hand for id_, owner in owners.items()):
            return []
        mine = inbox.c.worker == self._me
        is_spent = inbox.c.content.is_(None) | (inbox.c.keep_until < now) | (inbox.c.handovers > _MOST_HANDOVERS)
        with self._database.write() as connection:
            taking = update(inbox).where(inbox.c.worker.in_(dead))
            connection.execute(taking.values(worker=self._me, handovers=inbox.c.handovers + 1))
            connection.execute(delete(inbox).where(mine, is_spent, inbox.c.id.not_in(in_hand)))
            found = connection.execute(select(inbox.c.id, inbox.c.content).where(mine).order_by(inbox.c.id))
            return [(row.id, row.content) for row in found if row.id not in in_hand]

    def sealed_reply(self, update_id: int) -> str | None:
        """None unless the update has taken effect. Raises `TakenOverError`."""
        query = select(inbox.c.reply).where(inbox.c.id == update_id, inbox.c.worker == self._me)
        with self._database.connect() as connection:
            row = connection.execute(query).first()
        if row is None:
            raise TakenOverError
        reply: str | None = row.reply
        return reply

    def begin_turn(self) -> Turn:
        return Turn(self._database)

    def seal(self, turn: Turn, update_id: int | None, reply: str) -> None:
        """Commit the turn's changes, if any, with the reply that tells of them. Raises `TakenOverError`."""
        if turn.together.has_written and not turn.together.failure:
            if update_id is not None:
                unsealed = update(inbox).where(inbox.c.id == update_id, inbox.c.worker == self._me)
                with turn.together.write() as connection:
                    if not connection.execute(unsealed.where(inbox.c.reply.is_(None)).values(reply=reply)).rowcount:
                        raise TakenOverError
            if turn.memory:
                Store.remember(turn, *turn.memory)
            turn.memory = None
        turn.together.commit()

    def finish(self, ids: Collection[int], memory: tuple[int, Memory] | None = None) -> None:
        with Together(self._database) as together:
            if memory:
                Store(together).remember(*memory)
            with together.write() as connection:
                connection.execute(delete(inbox).where(inbox.c.id.in_(ids), inbox.c.worker == self._me))
            together.commit()

    def _put(self, arrivals: Sequence[Arrival], now: datetime) -> list[int | None]:
        ids: list[int | None] = []
        with Together(self._database) as together:
            store, adding = Store(together), insert(inbox).returning(inbox.c.id)
            for key, chat_id, content in arrivals:
                row = {"chat_id": chat_id, "content": content, "worker": self._me, "keep_until": now + _WAITING_KEPT}
                is_new = store.first_sight(key, now)
                with together.connect() as connection:
                    ids.append(connection.scalar(adding, row) if is_new else None)
            together.commit()
        return ids
