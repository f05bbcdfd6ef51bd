"""A change at a mosque with many followers: python -m tests.benchmarks.mosque [--followers 10000] [--url URL]

The mosque has a year's timetable. Each follower, in one of four languages, has a reminder before the Isha jamaat and a
daily post, and so also hears when a jamaat moves. While the change is replanned, another chat asks a question every
50 ms. A `--url` must name an empty database.
"""

import argparse
import asyncio
import statistics
import tempfile
import time
from datetime import timedelta

from sqlalchemy import func, select

from bot.cli import collect_less_often
from bot.locales import LANGUAGES
from bot.meaning.moments import Jamaat, Offset
from bot.meaning.reminders import DAILY_TIMES, Remind
from bot.model.mosque import Congregation
from bot.notify import UNLIMITED, Notifier, Pacer
from bot.store import open_database
from bot.store.tables import chats, mosque_chats, outbox, subscriptions
from tests.bot.mosque.keeping import calculated, keeper, link_of, order, say_jamaat, sheet
from tests.chatting import World

FIRST_COPY = 1000


def isha_jamaat(day):
    """The first whole hour after the start."""
    return f"{calculated(day)['isha'].hour + 1}:00"


def copy_followers(database, models, count):
    """The rows of the `models`, who followed in the ordinary way, for many more chats."""
    with database.write() as connection:
        tables = {chats: chats.c.id, **{table: table.c.chat_id for table in (mosque_chats, subscriptions, outbox)}}
        step = connection.scalar(select(func.max(subscriptions.c.id)))
        for table, chat_id in tables.items():
            rows = {model: connection.execute(select(table).where(chat_id == model)).all() for model in models}
            own_id = {subscriptions: "id", outbox: "subscription_id"}.get(table)
            copies = [
                row._asdict()
                | {chat_id.name: FIRST_COPY + n}
                | ({own_id: getattr(row, own_id) + step * (n + 1)} if own_id else {})
                for n in range(count - len(models))
                for row in rows[models[n % len(models)]]
            ]
            connection.execute(table.insert(), copies)


async def replan(world, database, admin, asker):
    notifier, waits = Notifier(database, world, lambda: world.now, Pacer(UNLIMITED)), []
    await notifier.tick()
    began = time.monotonic()
    say_jamaat(admin, "isha", "08:00")
    saved_s, ticking = time.monotonic() - began, asyncio.create_task(notifier.tick())
    while not ticking.done():
        asked = time.monotonic()
        await asyncio.to_thread(asker.say, ("/times", "/today")[len(waits) % 2])
        waits.append(time.monotonic() - asked)
        await asyncio.wait([ticking], timeout=0.05)
    await ticking
    return saved_s, time.monotonic() - began, waits


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--followers", type=int, default=10_000)
    parser.add_argument("--url")
    options = parser.parse_args()
    collect_less_often()
    with (
        tempfile.TemporaryDirectory() as folder,
        open_database(options.url or f"sqlite:///{folder}/bot.db") as database,
    ):
        world = World(database)
        admin = keeper(world, content=sheet(days=365, jamaats={"Isha Jamaat": isha_jamaat}))
        asker, link = keeper(world, world.private(2)), link_of(admin)
        asker.say("/times", "/today")
        models = [world.private(number, language) for number, language in enumerate(LANGUAGES, 10)]
        for follower in models:
            follower.say(link)
            order(follower, Remind((Offset(Jamaat(Congregation.ISHA), -15),)))
            order(follower, DAILY_TIMES)
        copy_followers(database, [follower.chat.id for follower in models], options.followers)
        saved_s, total_s, waits = asyncio.run(replan(world, database, admin, asker))
        due = world.now.replace(hour=19, minute=45, second=0, microsecond=0)
        with database.connect() as connection:
            near = outbox.c.due_at.between(due, due + timedelta(seconds=1))
            moved = connection.scalar(select(func.count()).select_from(outbox).where(near))
    assert moved == options.followers, moved
    print(f"the admin's reply          {saved_s * 1000:8.0f} ms")
    print(f"{moved:,} followers replanned {total_s:8.1f} s    target 10 s")
    median_ms, worst_ms = 1000 * statistics.median(waits), 1000 * max(waits)
    print(f"{len(waits)} replies meanwhile: median {median_ms:.0f} ms, worst {worst_ms:.0f} ms")


if __name__ == "__main__":
    main()
