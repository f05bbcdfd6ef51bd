"""How each month feed has fared, for `taqwim status` and the metrics."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import datetime

from sqlalchemy import delete, select

from bot.store.database import Database
from bot.store.tables import feeds


@dataclass(frozen=True)
class FeedState:
    """`fault` is that of the last try. `read_at` is the last time that there was none."""

    name: str
    tried_at: datetime
    read_at: datetime | None = None
    fault: str | None = None


def feed_states(database: Database) -> list[FeedState]:
    with database.connect() as connection:
        return [FeedState(**row) for row in connection.execute(select(feeds).order_by(feeds.c.name)).mappings()]


def save_feed_states(database: Database, states: Sequence[FeedState]) -> None:
    """Feeds that are not among them are forgotten."""
    with database.write() as connection:
        connection.execute(delete(feeds).where(feeds.c.name.not_in([state.name for state in states])))
        for values in map(asdict, states):
            saving = database.insert(feeds).values(values)
            connection.execute(saving.on_conflict_do_update(index_elements=["name"], set_=values))
