"""Deleting what has outlived its use."""

from datetime import datetime

from sqlalchemy import ColumnElement, Delete, Table, bindparam, delete, select

from bot.store.database import Database
from bot.store.tables import deliveries, files, mosque_drafts, mosque_removals, mosques, pauses, revisions, seen_updates

_ROWS = 1000


def _oldest(table: Table, end: ColumnElement[datetime], *conditions: ColumnElement[bool]) -> Delete:
    (key,) = table.primary_key
    old = select(key).where(end < bindparam("now"), *conditions).order_by(end).limit(_ROWS)
    return delete(table).where(key.in_(old.correlate(None).with_for_update(skip_locked=True)))


_DELETES = (
    _oldest(deliveries, deliveries.c.keep_until, deliveries.c.worker.is_(None)),
    _oldest(revisions, revisions.c.keep_until),
    _oldest(files, files.c.keep_until),
    _oldest(seen_updates, seen_updates.c.keep_until),
    *(_oldest(table, table.c.keep_until) for table in (mosque_drafts, mosque_removals, mosques)),
    _oldest(pauses, pauses.c.ends_at),
)


def prune(database: Database, now: datetime) -> bool:
    """One short transaction's worth. True if more may remain."""
    with database.write() as connection:
        return max(connection.execute(statement, {"now": now}).rowcount for statement in _DELETES) >= _ROWS
