"""Backing up, restoring, and moving to PostgreSQL. A backup of either kind of database is a SQLite file."""

import tempfile
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import quote

from sqlalchemy import Connection, select

from bot.model import StorageError
from bot.store.database import Database
from bot.store.locks import Lock, hold_file, lock_transaction
from bot.store.opening import known_revision, open_database, revisions, upgrade
from bot.store.tables import chats, metadata, sightings
from bot.store.upkeep.backup import copy_file, written_whole
from bot.store.upkeep.copying import copy_rows
from bot.store.upkeep.status import running_bots, schema_of


def back_up(database: Database, target: Path, *, replace: bool = False) -> None:
    """Write the database as it is at one instant. It may be in use, and is not changed."""
    revision = _required_schema(database)
    if not database.path and revision != revisions()[-1]:
        raise StorageError(
            f"the database {database.address} is from an older release of Taqwim: back it up with that, or pg_dump"
        )
    with written_whole(target := target.resolve()) as draft:
        _check_backup_target(database, target, replace)
        if database.path:
            copy_file(database.path, draft)
            return
        with database.connect() as source, Database(sqlite_url(draft)) as copy, copy.write() as written:
            source.execution_options(isolation_level="REPEATABLE READ")
            upgrade(written)
            copy_rows(source, written)


def restore_backup(file: Path, database: Database) -> Path | None:
    """PostgreSQL must be empty. A SQLite database, however damaged, is set aside, in the folder that is returned."""
    with Database(sqlite_url(file)) as backup:
        if not database.path:
            move_to_postgresql(backup, database)
            return None
        _required_schema(backup)
    if database.path.is_dir():
        raise StorageError(f"cannot use the database {database.address}: it is a folder")
    _refuse_if_running(database)
    try:
        database.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with hold_file(database.path), written_whole(database.path) as draft:
            copy_file(file.resolve(), draft)
            return _set_aside(database.path)
    except OSError as error:
        raise database.address.failure(error) from error


def move_to_postgresql(source: Database, target: Database) -> dict[str, int]:
    """Copy a SQLite database, which is not changed, to PostgreSQL in one transaction. Counts the rows by table."""
    if not source.path or target.path:
        raise StorageError(
            "the source must be a SQLite file, and the target postgresql://...: "
            "name the target, or set TAQWIM_DATABASE_URL to it"
        )
    _required_schema(source)
    _refuse_if_running(source)
    with ExitStack() as stack:
        written = stack.enter_context(target.write())
        _claim_move_target(target, written)
        # It is a copy that is read, and migrated if it is old.
        draft = Path(stack.enter_context(tempfile.TemporaryDirectory()), source.path.name)
        copy_file(source.path, draft)
        copy = stack.enter_context(open_database(sqlite_url(draft)))
        counts = copy_rows(stack.enter_context(copy.connect()), written)
        written.exec_driver_sql(f"ANALYZE {', '.join(metadata.tables)}")
    return counts


def sqlite_url(path: Path) -> str:
    return f"sqlite:///{quote(str(path))}"


def _required_schema(database: Database) -> str:
    if (revision := schema_of(database)) is None:
        raise StorageError(f"there is no Taqwim database at {database.address}")
    return revision


def _refuse_if_running(database: Database) -> None:
    if running_bots(database):
        raise StorageError(f"a bot is running on {database.address}: stop it first")


def _files_of(path: Path) -> list[Path]:
    return [Path(f"{path}{end}") for end in ("", "-wal", "-shm", "-journal")]


def _set_aside(path: Path) -> Path | None:
    """The logs go too, or SQLite would replay them into the next file of this name."""
    if not (files := [file for file in _files_of(path) if file.exists()]):
        return None
    folder = Path(tempfile.mkdtemp(prefix="replaced-", dir=path.parent))
    for file in files:
        file.rename(folder / file.name)
    return folder


def _check_backup_target(database: Database, target: Path, replace: bool) -> None:
    if database.path and target in (*_files_of(database.path), Path(f"{database.path}.lock")):
        raise StorageError(f"{target} is part of the database itself: choose another name")
    if Path(f"{target}-wal").exists():
        # SQLite would replay that log into the backup.
        raise StorageError(f"{target} is a database that is open, or was not closed: choose another name")
    if target.exists() and not target.is_file():
        raise StorageError(f"{target} is not a file: give the name of the file to write")
    if target.exists() and target.stat().st_size and not replace:
        raise StorageError(f"{target} exists: choose another name, or replace it with --force")


def _claim_move_target(target: Database, connection: Connection) -> None:
    """Give the target this release's schema, and keep everybody else out until the transaction ends."""
    connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout = 0")
    lock_transaction(connection, Lock.MIGRATION)
    _refuse_if_running(target)
    if known_revision(target, connection) != revisions()[-1]:
        upgrade(connection)
    connection.exec_driver_sql(f"LOCK TABLE {', '.join(metadata.tables)} IN ACCESS EXCLUSIVE MODE")
    # The other tables hang on these, or hold only the notes of a bot that was started and never spoken to.
    if any(connection.execute(select(table).limit(1)).first() for table in (chats, sightings)):
        raise StorageError(f"the database {target.address} is not empty, and was left untouched: use a new one")
