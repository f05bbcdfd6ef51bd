"""Telegram's 429s, shared between processes and across a restart."""

from datetime import datetime, timedelta

from sqlalchemy import bindparam, insert, select

from bot.store.database import Database
from bot.store.tables import pauses

_CURRENT = select(pauses).where(pauses.c.ends_at > bindparam("now"))


class Pauses:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._seen: set[int] = set()

    def publish(self, seconds: float, now: datetime) -> None:
        adding = insert(pauses).values(started_at=now, ends_at=now + timedelta(seconds=seconds))
        with self._database.write() as connection:
            self._seen.add(connection.execute(adding.returning(pauses.c.id)).scalar_one())

    def news_s(self, now: datetime) -> float:
        """What remains of pauses that were not known here. A clock that is behind does not lengthen one."""
        with self._database.connect() as connection:
            current = connection.execute(_CURRENT, {"now": now}).all()
        remaining = [row.ends_at - max(now, row.started_at) for row in current if row.id not in self._seen]
        self._seen = {row.id for row in current}
        return max(remaining, default=timedelta(0)).total_seconds()
