"""Chats that shut the bot out, let it back, or change their id."""

from datetime import datetime

from sqlalchemy import Connection, delete, exists, select, update

from bot.store.chats import rows
from bot.store.mosques import keeper
from bot.store.outbox.replanning import AT_ONCE, replan
from bot.store.tables import chats, deliveries, outbox, sightings, subscriptions

# What must stay unique within a chat when two are merged.
_UNIQUE = {subscriptions: ("slot",), deliveries: ("slot", "key"), sightings: ("authority", "year", "month")}


def pause(connection: Connection, chat_id: int, now: datetime) -> None:
    connection.execute(update(chats).where(chats.c.id == chat_id, chats.c.paused_at.is_(None)).values(paused_at=now))
    connection.execute(update(outbox).where(outbox.c.chat_id == chat_id).values(send_at=None, plan_at=None))


def resume(connection: Connection, chat_id: int, now: datetime) -> None:
    """What fell due meanwhile is let go, except one-off reminders, which would otherwise never be seen."""
    refusing = update(chats).where(chats.c.id == chat_id, chats.c.refused_since.is_not(None))
    connection.execute(refusing.values(refused_since=None))
    paused = update(chats).where(chats.c.id == chat_id, chats.c.paused_at.is_not(None))
    if not connection.execute(paused.values(paused_at=None)).rowcount:
        return
    own = select(subscriptions.c.id, *rows.SUBSCRIPTION_COLUMNS).where(subscriptions.c.chat_id == chat_id)
    one_off = [row.id for row in connection.execute(own) if rows.subscription_of(tuple(row[1:])).is_once]
    others = update(outbox).where(outbox.c.chat_id == chat_id, outbox.c.subscription_id.not_in(one_off))
    connection.execute(others.values(due_at=now, key=None, send_at=None, plan_at=AT_ONCE))
    replan(connection, outbox.c.subscription_id.in_(one_off), now)


def migrate(connection: Connection, old_id: int, new_id: int, now: datetime) -> None:
    """Telegram tells of this up to three times, and the supergroup may have been saved already."""
    both = select(chats.c.id).where(chats.c.id.in_((old_id, new_id))).order_by(chats.c.id).with_for_update()
    saved = connection.scalars(both).all()
    if old_id == new_id or old_id not in saved:
        return
    if new_id in saved:
        keeper.absorbed(connection, old_id, new_id, now)
        _absorb(connection, old_id, new_id)
    connection.execute(update(chats).where(chats.c.id == old_id).values(id=new_id))
    resume(connection, new_id, now)
    replan(connection, outbox.c.chat_id == new_id, now)


def _absorb(connection: Connection, kept_id: int, other_id: int) -> None:
    """Give one chat all that the other has and it lacks, and delete the other."""
    for table, names in _UNIQUE.items():
        kept = table.alias()
        clash = exists().where(kept.c.chat_id == kept_id, *(kept.c[name] == table.c[name] for name in names))
        connection.execute(delete(table).where(table.c.chat_id == other_id, clash))
    for table in (*_UNIQUE, outbox):
        connection.execute(update(table).where(table.c.chat_id == other_id).values(chat_id=kept_id))
    other = connection.execute(delete(chats).where(chats.c.id == other_id).returning(chats)).one()
    if other.lat is not None:
        placeless = update(chats).where(chats.c.id == kept_id, chats.c.lat.is_(None))
        connection.execute(placeless.values(other._asdict() | {"id": kept_id}))
