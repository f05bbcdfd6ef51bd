"""The disk that a chat takes, and how long a backup and a move take. Set TAQWIM_TEST_POSTGRES to include PostgreSQL."""

import os
import tempfile
import time
from datetime import UTC, datetime
from datetime import time as time_of_day
from pathlib import Path

from sqlalchemy import insert, text

from bot.model import Kind, Profile
from bot.store import Database, open_database
from bot.store.chats import rows
from bot.store.outbox.ledger import kept_for
from bot.store.tables import chats, deliveries, metadata, outbox, subscriptions
from bot.store.upkeep.transfer import back_up, move_to_postgresql, sqlite_url
from engine.places import find_cities
from tests.databases import postgres_schema
from tests.subscriptions import alert, post

CHATS = 10_000
WISHES = (post(time_of_day(6)), alert("sehri", 30), alert("iftar"))
NOW = datetime(2027, 2, 20, tzinfo=UTC)


def fill(database):
    """Every chat has three daily notices, and the record of as many days as are kept."""
    ids = range(5_000_000_000, 5_000_000_000 + CHATS)
    profile = rows.profile_row(Profile("ur", place=find_cities("Lahore")[0].place))
    wishes = [rows.subscription_row(each) for each in WISHES]
    subscribed = [wish | {"chat_id": chat_id} for chat_id in ids for wish in wishes]
    planned = {"key": "2461457", "due_at": NOW, "send_at": NOW, "plan_at": NOW}
    sent = {"number": 1, "claim": "", "fate": "sent", "lateness_s": 0.5}
    sent |= dict.fromkeys(("due_at", "tried_at", "keep_until"), NOW)
    with database.write() as connection:
        connection.execute(insert(chats), [profile | {"id": chat_id, "kind": "private"} for chat_id in ids])
        connection.execute(insert(subscriptions), subscribed)
        connection.execute(
            insert(outbox),
            [planned | {"subscription_id": n, "chat_id": row["chat_id"]} for n, row in enumerate(subscribed, 1)],
        )
        for day in range(kept_for(Kind.DAILY).days):
            keyed = sent | {"key": str(2461454 + day)}
            connection.execute(insert(deliveries), [keyed | {n: r[n] for n in ("chat_id", "slot")} for r in subscribed])


def timed(label, work, *arguments):
    start = time.perf_counter()
    work(*arguments)
    print(f"{label}: {time.perf_counter() - start:.1f} s")


def measure_postgresql(sqlite, server, folder):
    with postgres_schema(server) as url, Database(url) as postgresql:
        timed("move to PostgreSQL", move_to_postgresql, sqlite, postgresql)
        timed("backup of PostgreSQL", back_up, postgresql, folder / "postgresql.db")
        with postgresql.connect() as connection:
            size = text("SELECT pg_total_relation_size(CAST(:name AS regclass))")
            total = sum(connection.scalar(size, {"name": name}) for name in metadata.tables)
        print(f"PostgreSQL: {total / CHATS:,.0f} bytes a chat")


def main():
    print(f"{CHATS:,} chats with {len(WISHES)} daily notices each")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with open_database(sqlite_url(folder / "taqwim.db")) as sqlite:
            fill(sqlite)
            timed("backup of SQLite", back_up, sqlite, folder / "sqlite.db")
            if server := os.environ.get("TAQWIM_TEST_POSTGRES"):
                measure_postgresql(sqlite, server, folder)
        print(f"SQLite: {(folder / 'taqwim.db').stat().st_size / CHATS:,.0f} bytes a chat")


if __name__ == "__main__":
    main()
