"""Carrying a change in a mosque to the chats that have it, a few hundred in each transaction."""

import secrets
from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import ColumnElement, Connection, func, literal, select, update

from bot.model.almanac import authority_of
from bot.store.chats import rows
from bot.store.database import Database
from bot.store.mosques.loading import mosques_of, with_mosque
from bot.store.outbox.replanning import AT_ONCE, replan
from bot.store.tables import Instant, chats, mosque_chats, mosques, outbox

CHATS_AT_ONCE = 500

_DONE = {"changed_at": None, "last_chat_id": None}


def new_version() -> str:
    return secrets.token_hex(8)


def changed(connection: Connection, which: ColumnElement[bool], now: datetime, **values: object) -> None:
    """Write `values` to a mosque. Its keeper and first chats are replanned here, the rest by `continue_spread`."""
    begun = {"version": new_version(), "changed_at": func.coalesce(mosques.c.changed_at, literal(now, Instant))}
    writing = update(mosques).where(which).values(**values, **begun, last_chat_id=None)
    for mosque in connection.execute(writing.returning(*mosques.c["id", "chat_id", "changed_at"])).all():
        _spread(connection, mosque.id, None, mosque.changed_at, now)
        replan(connection, outbox.c.chat_id == mosque.chat_id, now)


def continue_spread(database: Database, now: datetime) -> bool:
    """False when no change is waiting."""
    waiting = select(*mosques.c["id", "last_chat_id", "changed_at"]).where(mosques.c.changed_at.is_not(None)).limit(1)
    with database.connect() as connection:
        if connection.execute(waiting).first() is None:
            return False
    with database.write() as connection:
        if mosque := connection.execute(waiting.with_for_update(skip_locked=True, key_share=True)).first():
            _spread(connection, mosque.id, mosque.last_chat_id, mosque.changed_at, now)
        return mosque is not None


def wake(connection: Connection, chat_ids: Sequence[int], changed_at: datetime, when: datetime = AT_ONCE) -> None:
    """For chats whose mosque has changed, come or gone, and their Hijri authority perhaps with it."""
    theirs, moved = mosques_of(connection, chat_ids), defaultdict(list)
    query = select(chats.c.id, chats.c.authority, *rows.PROFILE_COLUMNS).where(chats.c.id.in_(chat_ids))
    for chat_id, stored, *profile in connection.execute(query).all():
        authority = authority_of(with_mosque(rows.profile_of(tuple(profile)), theirs.get(chat_id)))
        if authority != stored:
            moved[authority].append(chat_id)
    for authority, ids in moved.items():
        connection.execute(update(chats).where(chats.c.id.in_(ids)).values(authority=authority))
    replan(connection, outbox.c.chat_id.in_(chat_ids), changed_at, when)


def _spread(connection: Connection, mosque_id: int, after: int | None, changed_at: datetime, now: datetime) -> None:
    remaining = select(mosque_chats.c.chat_id).where(mosque_chats.c.mosque_id == mosque_id)
    if after is not None:
        remaining = remaining.where(mosque_chats.c.chat_id > after)
    chat_ids = connection.scalars(remaining.order_by(mosque_chats.c.chat_id).limit(CHATS_AT_ONCE)).all()
    wake(connection, chat_ids, changed_at, now)
    progress = {"last_chat_id": chat_ids[-1]} if len(chat_ids) == CHATS_AT_ONCE else _DONE
    connection.execute(update(mosques).where(mosques.c.id == mosque_id).values(progress))
