"""The outbox as a queue. Every query here reads an index from one end, so none costs more for having more chats."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence, Set
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import IntEnum
from functools import cached_property
from typing import Any

from sqlalchemy import ColumnElement, Connection, Select, bindparam, exists, func, select, update

from bot.store.database import Database, keep_to_indexes
from bot.store.locks import running_workers
from bot.store.outbox import ledger
from bot.store.outbox.batch import Batch
from bot.store.outbox.ledger import Fate
from bot.store.outbox.replanning import AT_ONCE
from bot.store.tables import Instant, deliveries, outbox, sweeps

TERMINAL_CHAT_ID = 0
LONGEST_RETRY = timedelta(seconds=30)

_NOW = bindparam("now", type_=Instant)
_IN_FLIGHT = deliveries.c.worker.is_not(None)


class Priority(IntEnum):
    """Lower goes first. The numbers are stored."""

    GROUP_MOMENT = 0  # a prayer, sehri or iftar, in a group or channel
    SEHRI = 1
    GROUP = 2
    TIMELY = 3  # a prayer, iftar or personal reminder
    ROUTINE = 4


@dataclass(frozen=True)
class Survey:
    """What there is to do. `in_flight` maps deliveries to their workers."""

    to_plan: bool
    to_send: bool
    in_flight: Mapping[int, int]


def served(chat_id: ColumnElement[int], *, terminal: bool) -> ColumnElement[bool]:
    """The terminal serves its own chat, and the bot every other."""
    return chat_id == TERMINAL_CHAT_ID if terminal else chat_id != TERMINAL_CHAT_ID


def waiting(now: object, until: object, last: Priority = Priority.ROUTINE) -> ColumnElement[bool]:
    """Rows to be sent by `until` that have not expired. Naming each priority lets the index skip between them."""
    unexpired = outbox.c.plan_at.is_(None) | (outbox.c.plan_at > now)
    return outbox.c.priority.in_(range(last + 1)) & (outbox.c.send_at <= until) & unexpired


class Queue:
    """Every method blocks, and may raise `StorageError`."""

    def __init__(self, database: Database, *, terminal: bool) -> None:
        self._database = database
        self._terminal = terminal
        self._rows = select(outbox.c.subscription_id).where(served(outbox.c.chat_id, terminal=terminal))
        to_plan = self._rows.where(outbox.c.plan_at <= _NOW).order_by(outbox.c.plan_at)
        to_send = self._rows.where(waiting(_NOW, _NOW)).order_by(outbox.c.priority, outbox.c.send_at)
        chat_is_free = outbox.c.chat_id.not_in(select(deliveries.c.chat_id).where(_IN_FLIGHT))
        chat_is_rested = outbox.c.chat_id.not_in(bindparam("passed_over", expanding=True))
        self._to_plan = to_plan.limit(bindparam("rows")).with_for_update(skip_locked=True)
        self._to_send = (
            to_send.add_columns(outbox.c.chat_id)
            .where(chat_is_free, chat_is_rested)
            .limit(bindparam("rows"))
            .with_for_update(skip_locked=True)
        )
        # An ordered first row holds the planner to the index, where EXISTS invites it to try its luck with a scan.
        self._heads = select(
            to_plan.limit(1).scalar_subquery(), to_send.limit(1).scalar_subquery(), exists(sweeps.select())
        )
        self._in_flight = select(deliveries.c.id, deliveries.c.worker).where(
            _IN_FLIGHT, served(deliveries.c.chat_id, terminal=terminal)
        )

    def survey(self, now: datetime) -> Survey:
        with self._database.connect() as connection:
            keep_to_indexes(connection)
            to_plan, to_send, to_sweep = connection.execute(self._heads, {"now": now}).one()
            return Survey(to_plan is not None or to_sweep, to_send is not None, self._flights(connection))

    @contextmanager
    def to_plan(self, now: datetime, rows: int) -> Iterator[Batch]:
        """The rows that have waited longest to be planned, and that no other process holds."""
        with self._locked(lambda c: c.scalars(self._to_plan, {"now": now, "rows": rows}).all()) as batch:
            yield batch

    @contextmanager
    def to_send(self, now: datetime, rows: int, resting: Set[int]) -> Iterator[Batch]:
        """The first rows, one a chat, whose chats are not `resting` and have no notice in flight from any process."""
        with self._locked(lambda connection: self._first_due(connection, now, rows, resting)) as batch:
            yield batch

    def due(self, now: datetime, most: int) -> int:
        """How many notices are waiting to be sent, counting no further than `most`."""
        some = self._rows.where(waiting(now, now)).limit(most)
        with self._database.connect() as connection:
            keep_to_indexes(connection)
            return connection.execute(select(func.count()).select_from(some.subquery())).scalar_one()

    def owed(self, chat_ids: Collection[int], now: datetime) -> set[int]:
        """Those of the chats that are waiting for a notice, even one that has been put off."""
        is_owed = outbox.c.send_at.is_not(None) & ((outbox.c.due_at <= now) | (outbox.c.send_at <= now))
        with self._database.connect() as connection:
            return set(connection.scalars(select(outbox.c.chat_id).where(outbox.c.chat_id.in_(chat_ids), is_owed)))

    def put_off(self, until: Mapping[int, datetime], now: datetime) -> None:
        """Take what is due in these chats out of the way of the rest, in every process and across a restart."""
        due = select(*outbox.c["subscription_id", "chat_id"]).where(
            outbox.c.chat_id.in_(until), outbox.c.send_at <= now
        )
        with self._database.connect() as connection:
            if not connection.execute(due).first():
                return
        with self._database.write() as connection:
            for id_, chat_id in connection.execute(due.with_for_update(skip_locked=True)).all():
                connection.execute(update(outbox).where(outbox.c.subscription_id == id_).values(send_at=until[chat_id]))

    def recover(
        self, worker: int, peers: Collection[int], own_flights: Set[int], abandoned: Set[int], now: datetime
    ) -> int:
        """Settle the deliveries that nobody will. Returns how many are unknown: a dead worker's, and the `abandoned`.

        `peers` count as running, with or without their locks. Any other delivery of the caller's own that is not in
        flight was claimed by a commit whose answer was lost.
        """
        with self._database.write() as connection:
            flights = self._flights(connection)
            alone = self._terminal or self._database.path
            running = {worker} if alone else {worker, *peers, *running_workers(connection)}
            stranded = [id_ for id_, holder in flights.items() if holder not in running or id_ in abandoned]
            still = select(deliveries.c.id).where(deliveries.c.id.in_(stranded), _IN_FLIGHT)
            unknown = connection.scalars(still.with_for_update(skip_locked=True)).all()
            ledger.close(connection, dict.fromkeys(unknown, Fate.UNKNOWN), now)
            for delivery_id, holder in flights.items():
                if holder == worker and delivery_id not in own_flights and delivery_id not in abandoned:
                    ledger.retract(connection, delivery_id)
        return len(unknown)

    def next_due(self) -> datetime | None:
        """The earliest instant, perhaps long past, at which there is something to plan or send."""
        with self._database.connect() as connection:
            sweeping, *instants = connection.execute(self._earliest).one()
        return AT_ONCE if sweeping else min(filter(None, instants), default=None)

    @cached_property
    def _earliest(self) -> Select[*tuple[Any, ...]]:
        earliest = [self._rows.with_only_columns(func.min(outbox.c.plan_at)).where(outbox.c.plan_at.is_not(None))]
        for priority in Priority:
            queued = self._rows.where(outbox.c.priority == int(priority), outbox.c.send_at.is_not(None))
            earliest.append(queued.with_only_columns(func.min(outbox.c.send_at)))
        return select(exists(sweeps.select()), *(each.scalar_subquery() for each in earliest))

    def _flights(self, connection: Connection) -> dict[int, int]:
        return {row.id: row.worker for row in connection.execute(self._in_flight)}

    def _first_due(self, connection: Connection, now: datetime, rows: int, resting: Set[int]) -> list[int]:
        """A thousand chats may be resting, so they are named to the database only once one of them is in the way."""
        chosen: dict[int, int] = {}
        passed_over: list[int] = []
        while True:
            wanted = rows - len(chosen)
            found = connection.execute(self._to_send, {"now": now, "rows": wanted, "passed_over": passed_over}).all()
            for id_, chat_id in found:
                if chat_id not in resting:
                    chosen.setdefault(chat_id, id_)
            if len(chosen) == rows or len(found) < wanted:
                return list(chosen.values())
            passed_over = [*resting, *chosen]

    @contextmanager
    def _locked(self, lock: Callable[[Connection], Sequence[int]]) -> Iterator[Batch]:
        with self._database.write() as connection:
            keep_to_indexes(connection)
            batch = Batch(connection, lock(connection))
            yield batch
            batch.flush()
