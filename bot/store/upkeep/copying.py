"""Copying every row from one database to another of the same schema, between SQLite and PostgreSQL."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, Row, Table, delete, func, insert, select, text
from sqlalchemy.exc import DBAPIError

from bot.store.tables import metadata

_ROWS_AT_ONCE = 5000


def copy_rows(source: Connection, target: Connection) -> dict[str, int]:
    """Replace the target's rows, within its transaction, and count them by table. The source must not change."""
    for table in reversed(metadata.sorted_tables):
        target.execute(delete(table))
    return {table.name: _copy_table(source, target, table) for table in metadata.sorted_tables}


def _copy_table(source: Connection, target: Connection, table: Table) -> int:
    count = 0
    rows = source.execute(select(table).execution_options(yield_per=_ROWS_AT_ONCE))
    for batch in rows.partitions():
        _write(target, table, batch)
        count += len(batch)
    if table.autoincrement_column is not None:
        # The last id may be of a deleted row. Were it given out again, an old button would delete a new reminder.
        highest = source.scalar(select(func.max(table.autoincrement_column))) or 0
        if last_id := max(highest, _last_id(source, table)):
            _set_last_id(target, table, last_id)
    return count


def _write(target: Connection, table: Table, rows: Sequence[Row[Any]]) -> None:
    if target.dialect.name == "sqlite":
        target.execute(insert(table), [row._asdict() for row in rows])
        return
    # The bot is down during a move, and COPY takes half the time of INSERT.
    columns = ", ".join(f'"{column.name}"' for column in table.columns)
    statement = f"COPY {table.name} ({columns}) FROM STDIN"
    try:
        with target.connection.cursor().copy(statement) as copy:
            for row in rows:
                copy.write_row(row)
    except target.dialect.loaded_dbapi.Error as error:
        raise DBAPIError(statement, None, error) from None


def _last_id(connection: Connection, table: Table) -> int:
    if connection.dialect.name == "sqlite":
        query = "SELECT seq FROM sqlite_sequence WHERE name = :table"
    else:
        query = "SELECT pg_sequence_last_value(pg_get_serial_sequence(:table, 'id'))"
    return connection.scalar(text(query), {"table": table.name}) or 0


def _set_last_id(connection: Connection, table: Table, last_id: int) -> None:
    values = {"table": table.name, "id": last_id}
    if connection.dialect.name == "postgresql":
        connection.execute(text("SELECT setval(pg_get_serial_sequence(:table, 'id'), :id)"), values)
    elif table.dialect_options["sqlite"]["autoincrement"]:
        connection.execute(text("DELETE FROM sqlite_sequence WHERE name = :table"), values)
        connection.execute(text("INSERT INTO sqlite_sequence (name, seq) VALUES (:table, :id)"), values)
