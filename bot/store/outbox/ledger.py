"""The record of deliveries. A row is committed before its request starts, and settled when the request ends."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from enum import StrEnum
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, bindparam, delete, insert, select, update

from bot.model import Kind, Notice
from bot.store.among import among
from bot.store.database import keep_to_indexes
from bot.store.outbox.replanning import owed_from, replan
from bot.store.tables import deliveries, outbox, subscriptions

_EVERY_DAY = {Kind.DAILY, Kind.PRAYER, Kind.SEHRI, Kind.IFTAR, Kind.JAMAAT}

_THE_DELIVERY = deliveries.c.id == bindparam("delivery")
_WHOSE = deliveries.c["chat_id", "slot", "due_at"]
_THE_DELIVERIES = among(deliveries.c.id)
_CLOSE = update(deliveries).where(_THE_DELIVERIES).values(worker=None)
_ERASE = delete(deliveries).where(_THE_DELIVERY).returning(*_WHOSE)


class Fate(StrEnum):
    SENDING = "sending"
    SENT = "sent"
    UNKNOWN = "unknown"
    REFUSED = "refused"
    EXPIRED = "expired"


class Delivery(NamedTuple):
    key: str
    number: int
    claim: str
    fate: Fate


class Attempt(NamedTuple):
    """Columns of `deliveries`. A crowd shares them, and so is recorded by one statement."""

    key: str
    number: int
    claim: str
    due_at: datetime
    tried_at: datetime
    lateness_s: float
    keep_until: datetime


def kept_for(kind: Kind) -> timedelta:
    """Longer than any change can move a notice of that kind, or a correction refer to it."""
    return timedelta(days=3 if kind in _EVERY_DAY else 70)


def _in_slot(chat_id: object, slot: object) -> ColumnElement[bool]:
    # By slot and not by id, since the subscription may have been replaced while the request was in flight.
    holder = select(subscriptions.c.id).where(subscriptions.c.chat_id == chat_id, subscriptions.c.slot == slot)
    return outbox.c.subscription_id == holder.scalar_subquery()


_SAME_SLOT = (subscriptions.c.chat_id == deliveries.c.chat_id) & (subscriptions.c.slot == deliveries.c.slot)
_WAKE = update(outbox).where(
    outbox.c.subscription_id.in_(select(subscriptions.c.id).join(deliveries, _SAME_SLOT).where(_THE_DELIVERIES))
)
_GIVEN = {name: bindparam(name, type_=deliveries.c[name].type) for name in (*Attempt._fields, "fate", "worker")}
_ADDED = select(*subscriptions.c["chat_id", "slot"], *_GIVEN.values()).where(among(subscriptions.c.id))
_ADD = insert(deliveries).from_select(["chat_id", "slot", *_GIVEN], _ADDED).returning(*deliveries.c["chat_id", "id"])


def add(
    connection: Connection, subscription_ids: Sequence[int], attempt: Attempt, fate: Fate, worker: int | None = None
) -> dict[int, int]:
    """A delivery for each subscription. Returns their ids by chat."""
    values = {"ids": subscription_ids, **attempt._asdict(), "fate": fate, "worker": worker}
    return {row.chat_id: row.id for row in connection.execute(_ADD, values).all()}


def close(connection: Connection, fates: Mapping[int, Fate], plan_at: datetime) -> None:
    """Have each subscription planned again: for an unknown fate at once, since the notice may be one to repeat.

    A delivery whose chat has been forgotten is passed over. Like every writer, this locks the outbox first.
    """
    keep_to_indexes(connection)
    for fate in set(fates.values()):
        ids = [id_ for id_, its_fate in fates.items() if its_fate is fate]
        if fate is Fate.UNKNOWN:
            for row in connection.execute(select(*_WHOSE).where(_THE_DELIVERIES), {"ids": ids}).all():
                replan(connection, _in_slot(row.chat_id, row.slot), row.due_at)
        else:
            connection.execute(_WAKE, {"ids": ids, "plan_at": plan_at})
        connection.execute(_CLOSE, {"ids": ids, "fate": fate})


def retry(connection: Connection, delivery_id: int, notice: Notice, send_at: datetime) -> None:
    """The notice surely did not arrive: forget the attempt, and queue it again."""
    if row := connection.execute(_ERASE, {"delivery": delivery_id}).first():
        again = {"due_at": owed_from(notice.due), "key": notice.key, "send_at": send_at, "plan_at": notice.expires}
        connection.execute(update(outbox).where(_in_slot(row.chat_id, row.slot)).values(again))


def retract(connection: Connection, delivery_id: int) -> None:
    """The request never started."""
    if row := connection.execute(_ERASE, {"delivery": delivery_id}).first():
        replan(connection, _in_slot(row.chat_id, row.slot), row.due_at)


def mark_topic(connection: Connection, chat_id: int, thread_id: int | None, *, closed: bool) -> bool:
    """Whether that is news."""
    in_topic = update(subscriptions).where(
        subscriptions.c.chat_id == chat_id,
        subscriptions.c.thread_id.is_not_distinct_from(thread_id),
        subscriptions.c.topic_closed != closed,
    )
    return bool(connection.execute(in_topic.values(topic_closed=closed)).rowcount)
