"""Making a database ready for use: created, private, and at this release's schema."""

import os
import sqlite3
import stat
import time
from pathlib import Path

from sqlalchemy import Connection, inspect, text

import migrations
from bot.model import StorageError
from bot.store.database import LOCK_TIMEOUT_S, Database
from bot.store.locks import Lock, hold_file, lock_transaction
from bot.store.upkeep.backup import keep_before_migration

MIGRATIONS = Path(migrations.__file__).parent


def open_database(url: str, *, exclusive: bool = False) -> Database:
    """`exclusive` is for the bot itself: a second such opening of one SQLite file is refused until the first closes."""
    database = Database(url)
    try:
        _prepare(database, exclusive)
    except BaseException:
        database.close()
        raise
    return database


def revisions() -> list[str]:
    """Oldest first. A migration's file name begins with its revision, so an ordinary start need not import Alembic."""
    return sorted(path.name.partition("_")[0] for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))


def revision_of(connection: Connection) -> str | None:
    """None for an empty database."""
    if not inspect(connection).has_table("alembic_version"):
        return None
    revision: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
    return revision


def known_revision(database: Database, connection: Connection) -> str | None:
    """Raises `StorageError` for a revision that this release does not have."""
    revision = revision_of(connection)
    if revision is not None and revision not in revisions():
        raise StorageError(
            f"the database {database.address} is from a newer release of Taqwim (schema {revision}), "
            "and was left untouched: upgrade Taqwim, or restore a backup"
        )
    return revision


def upgrade(connection: Connection) -> None:
    """Apply the missing migrations, inside the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, "head")


def _prepare(database: Database, exclusive: bool) -> None:
    try:
        if database.path and not database.path.exists():
            database.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            database.path.touch(mode=0o600)
        with database.connect() as connection:
            revision = known_revision(database, connection)
        if database.path:
            _prepare_file(database, database.path, exclusive)
    except OSError as error:
        raise StorageError(f"cannot use the database {database.address}: {error.strerror}") from error
    if revision != revisions()[-1]:
        _migrate(database)


def _prepare_file(database: Database, path: Path, exclusive: bool) -> None:
    if not (os.access(path, os.W_OK) and os.access(path.parent, os.W_OK)):
        raise StorageError(f"cannot use the database {path}: it, or its folder, is not writable")
    if exclusive:
        database.on_close.enter_context(hold_file(path))
    for file in (path, Path(f"{path}-wal"), Path(f"{path}-shm")):
        _make_private(file)
    with database.connect() as connection:
        _use_write_ahead_log(connection)


def _make_private(file: Path) -> None:
    try:
        file.chmod(stat.S_IMODE(file.stat().st_mode) & 0o700)
    except (FileNotFoundError, PermissionError):
        return  # Somebody else's file was shared with this user on purpose.


def _use_write_ahead_log(connection: Connection) -> None:
    # SQLite does not wait for the lock that this change needs, which matters when two processes create the file.
    give_up_at = time.monotonic() + LOCK_TIMEOUT_S
    while time.monotonic() < give_up_at:
        try:
            connection.connection.cursor().execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.Error:
            time.sleep(0.05)
    connection.exec_driver_sql("PRAGMA journal_mode = WAL")


def _migrate(database: Database) -> None:
    """In one transaction, under a lock: of two processes that start together, the second finds nothing to do."""
    with database.write() as connection:
        if not database.path:
            connection.exec_driver_sql("SET LOCAL lock_timeout = 0")
        lock_transaction(connection, Lock.MIGRATION)
        revision = known_revision(database, connection)
        if revision == revisions()[-1]:
            return
        if database.path and revision is not None:
            keep_before_migration(database.path, revision)
        upgrade(connection)
