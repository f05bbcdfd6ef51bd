"""The notifier on a large database: python -m tests.benchmarks.delivery [--chats 1000000] [--url URL]

Each chat has one daily subscription and a fifth also have month announcements. Four in five live in one of the 2,000
largest cities, in proportion to population, and the rest at a pin of their own. The sender stands in for Telegram: it
takes 50 to 80 ms and answers 429 to a 31st message in any second. A `--url` must name an empty database.
"""

import argparse
import asyncio
import random
import resource
import statistics
import tempfile
import time
from collections import deque
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from datetime import time as time_of_day
from itertools import accumulate, count

from sqlalchemy import func, literal, select, update

from bot.cli import collect_less_often
from bot.conversation import Conversation
from bot.model import Chat, ChatKind, Incoming, Kind, Person, Profile, Subscription
from bot.notify import FREE, Notifier, Outcome, Pacer, Result
from bot.notify.outlooks import Outlooks
from bot.notify.planning import Planning
from bot.store import Store, open_database
from bot.store.chats import rows
from bot.store.outbox.queue import Priority, Queue, waiting
from bot.store.outbox.replanning import AT_ONCE, INSTANT
from bot.store.tables import chats, deliveries, outbox, subscriptions
from engine.places import Place
from engine.places.index import PLACE_COLUMNS, query
from tests.subscriptions import alert, post

START = datetime(2027, 1, 20, tzinfo=UTC)
TOMORROW = START + timedelta(days=1)
DAILY = [
    *[post(time_of_day(hour)) for hour in (5, 6, 6, 7, 8)],
    *[alert("maghrib")] * 3,
    alert("fajr", 15),
    alert("isha"),
]
LANGUAGES = {"PK": "ur", "IN": "ur", "IR": "fa", "AF": "fa", "SA": "ar", "EG": "ar", "IQ": "ar", "MA": "ar"}
FAN_OUT_S = 30
CHUNK = 10_000


def largest_cities():
    found = query(f"SELECT population, {PLACE_COLUMNS} FROM cities ORDER BY population DESC LIMIT 2000")
    return [Place(*row[1:]) for row in found], list(accumulate(row[0] for row in found))


def populate(url, size):
    chance, ids, (places, weights) = random.Random(1), count(1), largest_cities()
    wanted = {each: rows.subscription_row(each) for each in (*DAILY, Subscription(Kind.HIJRI_MONTH))}
    with open_database(url) as database:
        for first in range(1, size + 1, CHUNK):
            new = {chats: [], subscriptions: [], outbox: []}
            for number in range(first, min(first + CHUNK, size + 1)):
                (place,) = chance.choices(places, cum_weights=weights)
                if chance.random() < 0.2:
                    place = replace(place, lat=place.lat + chance.gauss(0, 0.1), lon=place.lon + chance.gauss(0, 0.1))
                chat_id, kind = (-number, ChatKind.GROUP) if number % 50 == 0 else (number, ChatKind.PRIVATE)
                profile = Profile(
                    language=LANGUAGES.get(place.country, "en") if chance.random() < 0.8 else "en", place=place
                )
                new[chats].append(rows.profile_row(profile) | {"id": chat_id, "kind": kind})
                for each in [chance.choice(DAILY), *[Subscription(Kind.HIJRI_MONTH)] * (number % 5 == 0)]:
                    own = {"chat_id": chat_id}
                    new[subscriptions].append(wanted[each] | own | {"id": (id_ := next(ids))})
                    new[outbox].append(own | {"subscription_id": id_, "due_at": START + INSTANT, "plan_at": AT_ONCE})
            with database.write() as connection:
                for table, values in new.items():
                    connection.execute(table.insert(), values)


class Telegram:
    def __init__(self):
        self.arrivals, self.recent, self.floods, self.chance = [], deque(maxlen=FREE.per_second), 0, random.Random(1)

    async def send(self, chat, reply):
        await asyncio.sleep(self.chance.uniform(0.025, 0.04))
        now = time.monotonic()
        if len(self.recent) == self.recent.maxlen and now - self.recent[0] < 1:
            self.floods += 1
            return Outcome(Result.FLOODED, retry_after_s=1)
        self.recent.append(now)
        self.arrivals.append(now)
        await asyncio.sleep(self.chance.uniform(0.025, 0.04))
        return Outcome(Result.SENT)


def report(name, figure, target):
    print(f"{name:<52}{figure:>20}   target {target}", flush=True)


def plan_everything(database, now, name, target):
    planning, began, cpu = Planning(Queue(database, terminal=False), Outlooks()), time.monotonic(), time.process_time()
    while planning.step(now):
        pass
    report(name, f"{time.monotonic() - began:.0f} s, CPU {time.process_time() - cpu:.0f} s", target)


def send_a_day(database):
    """Leave the database as sending would have, minute by minute, but with nothing yet planned again."""
    sent = {"number": 1, "claim": "", "fate": "sent", "lateness_s": 0.0, "keep_until": TOMORROW + timedelta(days=3)}
    record = {name: literal(value, deliveries.c[name].type) for name, value in sent.items()}
    record |= {"chat_id": outbox.c.chat_id, "slot": subscriptions.c.slot, "key": outbox.c.key}
    record |= {"due_at": outbox.c.due_at, "tried_at": outbox.c.due_at}
    for minute in range(1, 24 * 60 + 1):
        now = START + timedelta(minutes=minute)
        due = waiting(START, now)
        with database.write() as connection:
            records = select(*record.values()).select_from(outbox.join(subscriptions)).where(due)
            connection.execute(deliveries.insert().from_select(record, records))
            connection.execute(
                update(outbox).where(due).values(due_at=now + INSTANT, key=None, send_at=None, plan_at=now)
            )


async def idle_ticks(database):
    now = TOMORROW
    notifier = Notifier(database, Telegram(), lambda: now, Pacer())
    await notifier.tick()
    took_ms = []
    for _ in range(50):
        now += timedelta(seconds=1)
        began = time.perf_counter()
        await notifier._beat()
        if tasks := notifier._tasks():
            await asyncio.wait(tasks)
        took_ms.append((time.perf_counter() - began) * 1000)
    await notifier.stop()
    report("idle tick, median", f"{statistics.median(took_ms):.1f} ms", "10 ms")
    report("idle tick, mean (every fifth looks an hour ahead)", f"{statistics.mean(took_ms):.1f} ms", "10 ms")


async def fan_out(database):
    """At the most crowded digest, while two people a second ask for their prayer times."""
    with database.connect() as connection:
        routine = select(outbox.c.send_at).where(outbox.c.priority == Priority.ROUTINE).group_by(outbox.c.send_at)
        due = connection.scalar(routine.order_by(func.count().desc()).limit(1))
    with database.write() as connection:  # as if all that came before had been sent
        connection.execute(update(outbox).where(outbox.c.send_at < due).values(send_at=None, plan_at=None))
    telegram, pacer, began = Telegram(), Pacer(), time.monotonic()

    def clock():
        return due + timedelta(seconds=time.monotonic() - began)

    conversation, notifier = Conversation(Store(database), clock), Notifier(database, telegram, clock, pacer)

    async def ask(chat_id):
        asked = time.monotonic()
        reply = await asyncio.to_thread(conversation.respond, Incoming(Chat(chat_id), Person(chat_id), "/times"))
        async with pacer.turn(chat_id):
            await telegram.send(Chat(chat_id), reply)
        return (time.monotonic() - asked) * 1000

    await ask(1)
    telegram.arrivals.clear()
    began = time.monotonic()
    notifier.start()
    asking = []
    while not telegram.arrivals:  # noqa: ASYNC110
        await asyncio.sleep(0.01)
    for number in range(FAN_OUT_S * 2):
        await asyncio.sleep(0.5)
        asking.append(asyncio.create_task(ask(number * 2 + 3)))
    reply_ms = await asyncio.gather(*asking)
    await notifier.stop()
    rate = (len(telegram.arrivals) - 1) / (telegram.arrivals[-1] - telegram.arrivals[0])
    report("first notice after its due time", f"{telegram.arrivals[0] - began:.2f} s", "5 s")
    report("share of the limit used in a fan-out", f"{rate / FREE.per_second:.1%}", "95%")
    report("429s", str(telegram.floods), "0")
    report("reply during the fan-out, 95th percentile", f"{statistics.quantiles(reply_ms, n=20)[-1]:.0f} ms", "300 ms")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--chats", type=int, default=100_000)
    parser.add_argument("--url")
    arguments = parser.parse_args()
    collect_less_often()
    with tempfile.TemporaryDirectory() as folder:
        url = arguments.url or f"sqlite:///{folder}/taqwim.db"
        with ProcessPoolExecutor(1) as apart:  # so that its memory is not counted
            apart.submit(populate, url, arguments.chats).result()
        print(f"{arguments.chats:,} chats")
        with open_database(url) as database:
            plan_everything(database, START, "planning everything afresh, as after an upgrade", "none")
            send_a_day(database)
            plan_everything(database, TOMORROW, "a day's planning", "120 s a million")
            asyncio.run(idle_ticks(database))
            asyncio.run(fan_out(database))
            if database.path:
                report("database", f"{database.path.stat().st_size / 1e6:.0f} MB", "none")
    report("peak memory", f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB", "300 MB")


if __name__ == "__main__":
    main()
