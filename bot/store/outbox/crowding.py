"""How many notices share each coming moment, and moving some of them forward."""

from collections.abc import Callable
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import Connection, Integer, bindparam, cast, func, select, update

from bot.store.database import Database
from bot.store.locks import Lock, lock_transaction
from bot.store.outbox.queue import Priority, served, waiting
from bot.store.tables import outbox

_FOR_TELEGRAM = served(outbox.c.chat_id, terminal=False)
_MOMENT = outbox.c["priority", "send_at"]
_CROWDS = (
    select(*_MOMENT, func.count(), func.sum(cast(outbox.c.movable, Integer)), func.min(outbox.c.plan_at))
    .where(waiting(bindparam("now"), bindparam("until"), last=Priority.TIMELY), _FOR_TELEGRAM)
    .group_by(*_MOMENT)
)


class Crowd(NamedTuple):
    """`movable` counts those that may go early, and `expires` is the earliest among them all."""

    priority: int
    send_at: datetime
    size: int
    movable: int
    expires: datetime | None


class Move(NamedTuple):
    """Of `size` notices from a minute, with priorities up to `last`."""

    minute: datetime
    size: int
    last: Priority


def bring_forward(
    database: Database, now: datetime, until: datetime, choose: Callable[[list[Crowd]], list[Move]]
) -> bool:
    """Make the chosen moves, and say whether anything moved.

    `choose` is shown all that is waiting or coming, except the routine notices, which give way to the rest.
    """
    with database.connect() as connection:
        if not choose(_crowds(connection, now, until)):
            return False
    with database.write() as connection:
        lock_transaction(connection, Lock.OVERFLOW)
        moves = choose(_crowds(connection, now, until))  # again, since another process may have just made them
        return sum(_move(connection, *move, now) for move in moves) > 0


def _crowds(connection: Connection, now: datetime, until: datetime) -> list[Crowd]:
    return [Crowd._make(row) for row in connection.execute(_CROWDS, {"now": now, "until": until})]


def _move(connection: Connection, minute: datetime, count: int, last: Priority, now: datetime) -> int:
    """Make up to `count` of a minute's movable notices due now, the lowest priority first. Returns how many."""
    in_minute = (outbox.c.send_at >= minute) & (outbox.c.send_at < minute + timedelta(minutes=1))
    movable = select(outbox.c.subscription_id).where(in_minute, outbox.c.send_at > now, outbox.c.movable, _FOR_TELEGRAM)
    moved = 0
    for priority in range(last, -1, -1):
        some = movable.where(outbox.c.priority == priority).limit(count - moved).with_for_update(skip_locked=True)
        ids = connection.scalars(some).all()
        connection.execute(update(outbox).where(outbox.c.subscription_id.in_(ids)).values(send_at=now))
        moved += len(ids)
    return moved
