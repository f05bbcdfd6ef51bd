"""Many subscribers who are all due at one moment."""

from datetime import datetime, time, timedelta

from sqlalchemy import insert, select

from bot.model import Chat, Profile
from bot.store import Store, open_database
from bot.store.tables import chats, outbox, subscriptions
from engine.places import find_cities
from tests.subscriptions import post

DIGEST_DUE = datetime.fromisoformat("2027-01-05T06:00+05:00")


def gather_crowd(database_url, size):
    """Chats 1 to `size`, in Lahore, with a digest at `DIGEST_DUE`. The first subscribes, and the rest are copies."""
    before = DIGEST_DUE - timedelta(hours=1)
    with open_database(database_url) as database:
        store = Store(database)
        store.save(Chat(1), Profile(place=find_cities("Lahore")[0].place), before)
        store.subscribe(Chat(1), [post(time(6))], before)
        if size > 1:
            _copy_first(database, range(2, size + 1))


def _copy_first(database, ids):
    with database.write() as connection:
        chat, subscription, entry = (
            connection.execute(select(t)).one()._asdict() for t in (chats, subscriptions, outbox)
        )
        del subscription["id"]
        connection.execute(insert(chats), [chat | {"id": n} for n in ids])
        adding = insert(subscriptions).returning(subscriptions.c.id.label("subscription_id"), subscriptions.c.chat_id)
        added = connection.execute(adding, [subscription | {"chat_id": n} for n in ids])
        connection.execute(insert(outbox), [entry | row._asdict() for row in added])
