"""`/export` and `/forget` reach every table. A new table fails here until it is covered, or shown to be impersonal."""

import json
from pathlib import Path

from sqlalchemy import select

from bot.store import Store, open_database
from bot.store.tables import chats, metadata
from tests.bot.cli.database.commands import NOW, fill

# These hold nothing that leads to a chat or a person. A sweep's `last_chat_id` is a bookmark that lasts seconds.
IMPERSONAL = {"feeds", "files", "pauses", "seen_updates", "sweeps", "versions"}
PERSONAL = [table for table in metadata.sorted_tables if table.name not in IMPERSONAL]


def owner(table):
    return table.c.id if table is chats else table.c.chat_id


def rows_by_chat(database):
    with database.connect() as connection:
        return {table.name: set(connection.scalars(select(owner(table)))) - {None} for table in PERSONAL}


def test_no_impersonal_table_names_a_chat_or_a_person():
    columns = {column.name for name in IMPERSONAL for column in metadata.tables[name].columns}
    assert not columns & {"chat_id", "user_id", "admin_id"}


def test_every_table_is_exported_and_forgotten(database_url):
    fill(database_url)  # which fails unless it puts a row into every table
    with open_database(database_url) as database:
        store, held = Store(database), rows_by_chat(database)
        assert all(held.values())
        for chat_id in set().union(*held.values()):
            exported = json.loads(json.dumps(store.export(chat_id)))
            exported["chats"] = exported.pop("chat")
            tables = {name for name, ids in held.items() if chat_id in ids}
            assert tables <= {name for name, rows in exported.items() if rows}
            store.forget(chat_id, NOW)
            assert not [name for name, ids in rows_by_chat(database).items() if chat_id in ids]
            assert not any(store.export(chat_id).values())


def test_the_privacy_page_names_every_table():
    page = (Path(__file__).parents[3] / "docs" / "privacy.md").read_text(encoding="utf-8")
    assert not [table.name for table in PERSONAL if f"`{table.name}`" not in page]
