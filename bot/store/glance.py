"""Reading the operator's sightings through the bare drivers: importing SQLAlchemy takes longer than `taqwim ask`."""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from bot.model import Sighting, Word
from bot.store.address import CONNECT_TIMEOUT_S, Address

# Every column, since a database that this release has not yet opened has no `source`.
_QUERY = "SELECT * FROM sightings WHERE chat_id IS NULL ORDER BY authority, year, month"


def read_sightings(url: str) -> tuple[Sighting, ...]:
    """Creates and changes nothing. Empty where there is no database yet; `StorageError` if one cannot be read."""
    address = Address.of(url)
    try:
        rows = _from_sqlite(address.path) if address.path else _from_postgresql(address)
    except (sqlite3.Error, OSError) as error:
        raise address.failure(error) from error
    return tuple(map(_sighting, rows))


def _sighting(row: dict[str, Any]) -> Sighting:
    at = row["recorded_at"]
    at = datetime.fromisoformat(at).replace(tzinfo=UTC) if isinstance(at, str) else at.astimezone(UTC)
    start = row["year"], row["month"], row["first_day"]
    return Sighting(row["authority"], *start, Word(row["word"]), at, source=row.get("source", ""))


def _from_sqlite(path: Path) -> list[dict[str, Any]]:
    if not path.exists():
        return []
    # With no log beside it the file is whole and nobody has it open, and a read-only connection would leave a log.
    mode = "mode=ro" if Path(f"{path}-wal").exists() else "immutable=1"
    with closing(sqlite3.connect(f"{path.as_uri()}?{mode}", uri=True)) as connection:
        if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'sightings'").fetchone():
            return []
        connection.row_factory = sqlite3.Row
        return list(map(dict, connection.execute(_QUERY)))


def _from_postgresql(address: Address) -> list[dict[str, Any]]:
    import psycopg
    from psycopg.rows import dict_row

    try:
        with psycopg.connect(address.url, connect_timeout=CONNECT_TIMEOUT_S, row_factory=dict_row) as connection:
            return connection.execute(_QUERY).fetchall()
    except psycopg.errors.UndefinedTable:
        return []
    except psycopg.Error as error:
        raise address.failure(error) from error
