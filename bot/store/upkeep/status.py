"""What a database holds and who is using it, found without creating, migrating or changing it."""

import sqlite3
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import func, select

from bot.model import ChatKind, Word
from bot.store.database import Database
from bot.store.locks import running_workers
from bot.store.opening import known_revision
from bot.store.outbox.queue import served
from bot.store.tables import chats, sightings, subscriptions


@dataclass(frozen=True)
class Census:
    """The terminal's chat is left out. `paused` counts the chats, of any kind, that have shut the bot out."""

    chats: dict[ChatKind, int]
    paused: int
    subscriptions: int
    announced_months: int


def schema_of(database: Database) -> str | None:
    """None where there is no database yet. Raises `StorageError` for one from a newer release."""
    try:
        if database.path:
            database.path.stat()
    except FileNotFoundError:
        return None
    except OSError as error:
        raise database.address.failure(error) from error
    with database.connect() as connection:
        return known_revision(database, connection)


def may_write(database: Database) -> bool:
    """On PostgreSQL: whether this user could create and migrate the tables."""
    query = """
        SELECT current_setting('transaction_read_only') = 'off' AND has_schema_privilege(current_schema(), 'CREATE')
    """
    with database.connect() as connection:
        return bool(connection.exec_driver_sql(query).scalar())


def running_bots(database: Database) -> int:
    if database.path:
        return int(_is_held(Path(f"{database.path}.lock")))
    with database.connect() as connection:
        return len(running_workers(connection))


def take_census(database: Database) -> Census:
    """For a database at this release's schema."""
    by_kind = select(chats.c.kind, func.count(), func.count(chats.c.paused_at)).group_by(chats.c.kind)
    subscribed = select(func.count()).where(served(subscriptions.c.chat_id, terminal=False))
    operators = sightings.c.chat_id.is_(None) & (sightings.c.source == "")
    announced = select(func.count()).where(operators, sightings.c.word != Word.WITHDRAWN)
    with database.connect() as connection:
        kinds = connection.execute(by_kind.where(served(chats.c.id, terminal=False))).all()
        return Census(
            chats=dict.fromkeys(ChatKind, 0) | {ChatKind(kind): count for kind, count, _ in kinds},
            paused=sum(paused for *_, paused in kinds),
            subscriptions=connection.execute(subscribed).scalar_one(),
            announced_months=connection.execute(announced).scalar_one(),
        )


def _is_held(lock_path: Path) -> bool:
    """Whether a process has the lock of `hold_file`."""
    try:
        with closing(sqlite3.connect(f"{lock_path.as_uri()}?mode=ro", uri=True, timeout=0)) as connection:
            connection.execute("SELECT 1 FROM sqlite_master")
    except sqlite3.Error as error:
        return error.sqlite_errorcode == sqlite3.SQLITE_BUSY
    return False
