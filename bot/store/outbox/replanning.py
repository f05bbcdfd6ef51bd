"""Marking subscriptions to be planned again after a change."""

from datetime import UTC, datetime, timedelta

from sqlalchemy import ColumnElement, Connection, case, delete, insert, literal, select, text, update

from bot.store.database import Database
from bot.store.tables import IS_OPERATORS, Instant, chats, outbox, subscriptions, sweeps, versions

# The smallest step between two stored instants.
INSTANT = timedelta(microseconds=1)
# As a `plan_at`, this goes ahead of any backlog.
AT_ONCE = datetime(1970, 1, 1, tzinfo=UTC)

_SWEEP_CHATS = 500


def owed_from(instant: datetime) -> ColumnElement[datetime]:
    """For `due_at`: back to `instant`, unless something was owed before that."""
    return case((outbox.c.due_at < instant, outbox.c.due_at), else_=literal(instant, Instant))


def replan(connection: Connection, rows: ColumnElement[bool], changed_at: datetime, when: datetime = AT_ONCE) -> None:
    connection.execute(update(outbox).where(rows).values(due_at=owed_from(changed_at), send_at=None, plan_at=when))


def begin_sweep(connection: Connection, authority: str | None, changed_at: datetime) -> None:
    """Have every chat of an authority replanned, or with None every chat, by `continue_sweep`."""
    connection.execute(insert(sweeps).values(authority=authority, changed_at=changed_at))
    # An operator is asked about an authority whether or not their own chat follows it.
    asking = select(subscriptions.c.id).where(text(IS_OPERATORS), subscriptions.c.subject == authority)
    replan(connection, outbox.c.subscription_id.in_(asking), changed_at)


def continue_sweep(database: Database, now: datetime) -> bool:
    """Mark the next few chats of the newest sweep. False when there is none to work on."""
    with database.write() as connection:
        newest = select(sweeps).order_by(sweeps.c.id.desc()).limit(1).with_for_update(skip_locked=True)
        if (sweep := connection.execute(newest).first()) is None:
            return False
        remaining = select(chats.c.id).order_by(chats.c.id).limit(_SWEEP_CHATS)
        if sweep.authority is not None:
            remaining = remaining.where(chats.c.authority == sweep.authority)
        if sweep.last_chat_id is not None:
            remaining = remaining.where(chats.c.id > sweep.last_chat_id)
        chat_ids = connection.scalars(remaining).all()
        replan(connection, outbox.c.chat_id.in_(chat_ids), sweep.changed_at, when=now)
        if len(chat_ids) < _SWEEP_CHATS:
            connection.execute(delete(sweeps).where(sweeps.c.id == sweep.id))
        else:
            connection.execute(update(sweeps).where(sweeps.c.id == sweep.id).values(last_chat_id=chat_ids[-1]))
    return True


def set_version(database: Database, connection: Connection, name: str, version: str) -> None:
    new = database.insert(versions).values(name=name, version=version)
    connection.execute(new.on_conflict_do_update(index_elements=["name"], set_={"version": version}))


def note_version(database: Database, name: str, version: str, now: datetime) -> None:
    """Replan everything if the plans were made with another version of `name`."""
    with database.write() as connection:
        known = connection.scalar(select(versions.c.version).where(versions.c.name == name))
        if known == version:
            return
        set_version(database, connection, name, version)
        if known is not None:
            begin_sweep(connection, None, now)
