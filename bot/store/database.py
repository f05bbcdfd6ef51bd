"""Connections and transactions, alike on SQLite and PostgreSQL."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, Self

from sqlalchemy import Connection, Engine, Table, create_engine
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import DBAPIError, SQLAlchemyError

from bot.model import StorageError
from bot.store.address import CONNECT_TIMEOUT_S, Address

LOCK_TIMEOUT_S = 5

_SCRUB_TIMEOUT_MS = 100
_POOL: dict[str, Any] = {"pool_size": 5, "max_overflow": 10, "pool_timeout": LOCK_TIMEOUT_S, "hide_parameters": True}

# Either end notices within half a minute that the other's machine has vanished, which frees its locks.
_KEEPALIVES = {"keepalives_idle": 10, "keepalives_interval": 5, "keepalives_count": 3}
_SESSION = {
    "timezone": "'UTC'",
    "lock_timeout": f"'{LOCK_TIMEOUT_S}s'",
    "idle_in_transaction_session_timeout": "'5min'",
    **{f"tcp_{name}": value for name, value in _KEEPALIVES.items()},
}
_OTHER_PLANS = ("enable_seqscan", "enable_bitmapscan", "enable_sort", "enable_hashjoin", "enable_mergejoin", "jit")
_ONLY_INDEXES = "SELECT " + ", ".join(f"set_config('{name}', 'off', true)" for name in _OTHER_PLANS)


class Database:
    """Making one creates and changes nothing: see `open_database`. Safe to share between threads."""

    def __init__(self, url: str) -> None:
        self.address = Address.of(url)
        self.path = self.address.path
        self.engine = _sqlite_engine(self.path) if self.path else _postgresql_engine(self.address.url)
        self.on_close = ExitStack()
        # SQLite's own waiting is by polling, in which a busy writer starves the rest.
        self._one_writer = threading.Lock()

    @contextmanager
    def connect(self) -> Iterator[Connection]:
        """For reading: what is not committed is rolled back."""
        with self.errors_worded(), self.engine.connect() as connection:
            yield connection

    @contextmanager
    def errors_worded(self) -> Iterator[None]:
        """Whatever the driver raises inside becomes a `StorageError`."""
        try:
            yield
        except SQLAlchemyError as error:
            cause = error.orig if isinstance(error, DBAPIError) else None
            raise self.address.failure(cause or error) from None

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """One transaction, committed on leaving."""
        with self._turn_to_write(), self.connect() as connection:
            if self.path:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            connection.commit()

    def scrub(self) -> None:
        """Empty SQLite's log, which still holds what was deleted. While a backup reads it, that is left for later."""
        if not self.path:
            return
        with suppress(StorageError), self._turn_to_write(), self.connect() as connection:
            connection.exec_driver_sql(f"PRAGMA busy_timeout = {_SCRUB_TIMEOUT_MS}")
            try:
                connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
            finally:
                connection.exec_driver_sql(f"PRAGMA busy_timeout = {LOCK_TIMEOUT_S * 1000}")

    def insert(self, table: Table) -> sqlite.Insert | postgresql.Insert:
        """An insert that takes an ON CONFLICT clause."""
        return sqlite.insert(table) if self.path else postgresql.insert(table)

    def close(self) -> None:
        self.engine.dispose()
        self.on_close.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @contextmanager
    def _turn_to_write(self) -> Iterator[None]:
        if not self.path:
            yield
            return
        if not self._one_writer.acquire(timeout=LOCK_TIMEOUT_S):
            raise StorageError(f"cannot use the database {self.address}: database is locked")
        try:
            yield
        finally:
            self._one_writer.release()


def keep_to_indexes(connection: Connection) -> None:
    """For a transaction whose every query has an index that gives its rows in order.

    The queue changes faster than PostgreSQL's statistics. Expecting few rows, it would sort a city for each lot.
    """
    if connection.dialect.name == "postgresql":
        connection.exec_driver_sql(_ONLY_INDEXES)


def _sqlite_engine(path: Path) -> Engine:
    def connect() -> sqlite3.Connection:
        connection = sqlite3.connect(
            f"{path.as_uri()}?mode=rw", uri=True, timeout=LOCK_TIMEOUT_S, isolation_level=None, check_same_thread=False
        )
        for pragma in (
            "foreign_keys = ON",
            "synchronous = FULL",
            "secure_delete = ON",
            "journal_size_limit = 67108864",
            # Planning rewrites the same pages batch after batch: keep them, and copy them out of the log less often.
            "cache_size = -16384",
            "wal_autocheckpoint = 10000",
        ):
            connection.execute(f"PRAGMA {pragma}")
        return connection

    # A write empties the cache of every other connection, so the one last used is the one to use again.
    return create_engine(f"sqlite:///{path.name}", creator=connect, pool_use_lifo=True, **_POOL)


def _postgresql_engine(url: str) -> Engine:
    import psycopg

    def connect() -> psycopg.Connection[Any]:
        options: dict[str, Any] = {"connect_timeout": CONNECT_TIMEOUT_S, "tcp_user_timeout": 25_000, **_KEEPALIVES}
        connection = psycopg.connect(url, application_name="taqwim", **options)
        connection.execute("; ".join(f"SET {name} = {value}" for name, value in _SESSION.items()))
        connection.commit()
        return connection

    return create_engine("postgresql+psycopg://", creator=connect, pool_pre_ping=True, **_POOL)
