"""How processes keep out of each other's way. Every lock here dies with the process that holds it."""

import secrets
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from enum import IntEnum
from pathlib import Path

from sqlalchemy import Connection, text
from sqlalchemy.exc import SQLAlchemyError

from bot.model import StorageError
from bot.store.database import Database


class Lock(IntEnum):
    """Numbers of PostgreSQL advisory locks. Those from `_FIRST_WORKER` up are the ids of running workers.

    Negative ones are the ids under which processes hold updates.
    """

    MIGRATION = 1
    OVERFLOW = 2
    POLLING = 3


_FIRST_WORKER = 1000
# Advisory locks span a whole database, in which two bots may each have a schema.
_OURS = "hashtext('taqwim ' || current_schema()) & 2147483647"
_TRY = text(f"SELECT pg_try_advisory_lock({_OURS}, CAST(:number AS integer))")
_WAIT = text(f"SELECT pg_advisory_xact_lock({_OURS}, CAST(:number AS integer))")
_HELD = text(f"""
    SELECT objid::integer FROM pg_locks
    WHERE locktype = 'advisory' AND granted AND objsubid = 2 AND classid = ({_OURS})::oid
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
    ORDER BY objid
""")


@contextmanager
def hold_file(path: Path) -> Iterator[None]:
    """Be the only bot on a SQLite file. The lock is on an empty database beside it, so other commands still work."""
    lock_path = Path(f"{path}.lock")
    if not lock_path.exists():
        lock_path.touch(mode=0o600)
    with ExitStack() as stack:
        try:
            connection = stack.enter_context(closing(sqlite3.connect(lock_path, timeout=1, check_same_thread=False)))
            connection.execute("PRAGMA journal_mode = OFF")
            connection.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise StorageError(f"cannot use {lock_path}: {error}") from error
            raise StorageError(
                f"another Taqwim bot is already running on {path}: stop it, or use PostgreSQL for several processes"
            ) from error
        yield


def lock_transaction(connection: Connection, lock: Lock) -> None:
    """Wait for the lock, and hold it until the transaction ends. On SQLite a writer is alone already."""
    if connection.dialect.name == "postgresql":
        connection.execute(_WAIT, {"number": int(lock)})


def new_worker_id() -> int:
    return _FIRST_WORKER + secrets.randbelow(2**31 - _FIRST_WORKER)


def running_workers(connection: Connection) -> list[int]:
    """On PostgreSQL, the workers that hold the `SessionLock` of their id."""
    return [number for number in connection.scalars(_HELD) if number >= _FIRST_WORKER]


def running_receivers(connection: Connection) -> list[int]:
    return [number for number in connection.scalars(_HELD) if number < 0]


class SessionLock:
    """An advisory lock, held on a connection of its own. On SQLite, where there is one bot, it is always held."""

    def __init__(self, database: Database, number: int) -> None:
        self._database, self._number = database, int(number)
        self._connection: Connection | None = None
        self._one_thread = threading.RLock()

    def hold(self) -> bool:
        """Take the lock if it is free, or check that it is still held. After a `StorageError` it is not held."""
        if self._database.path:
            return True
        with self._one_thread, self._database.errors_worded():
            held = False
            try:
                if self._connection is not None:
                    held = bool(self._connection.exec_driver_sql("SELECT true").scalar())
                else:
                    self._connection = self._database.engine.connect()
                    self._connection.execution_options(isolation_level="AUTOCOMMIT").detach()
                    held = bool(self._connection.scalar(_TRY, {"number": self._number}))
            finally:
                if not held:
                    self.release()
            return held

    def release(self) -> None:
        with self._one_thread, suppress(SQLAlchemyError):  # a broken connection has let go already
            connection, self._connection = self._connection, None
            if connection is not None:
                with connection:
                    connection.exec_driver_sql("SELECT pg_advisory_unlock_all()")  # closing takes a moment
