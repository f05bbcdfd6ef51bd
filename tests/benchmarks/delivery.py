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
import sys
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
PLANNING_S_A_MILLION, TICK_MS, START_S, SHARE_PERCENT, REPLY_MS, MEMORY_MB = 120, 10, 5, 97, 300, 300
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


class Report:
    def __init__(self):
        self.has_missed = False

    def add(self, name, figure, unit, *, most=None, least=None):
        is_missed = (most is not None and figure > most) or (least is not None and figure < least)
        target = "" if most is least is None else f"target {least if most is None else most:g} {unit}"
        print(f"{name:<52}{figure:>9.2f} {unit:<4}{target}{': MISSED' * is_missed}", flush=True)
        self.has_missed |= is_missed


def planning_s(database, now):
    planning, began = Planning(Queue(database, terminal=False), Outlooks()), time.monotonic()
    while planning.step(now):
        pass
    return time.monotonic() - began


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


async def idle_ticks(database, report):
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
    report.add("idle tick, median", statistics.median(took_ms), "ms", most=TICK_MS)
    report.add("idle tick, mean (every fifth looks an hour ahead)", statistics.mean(took_ms), "ms", most=TICK_MS)


async def fan_out(database, report):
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
    report.add("first notice after its due time", telegram.arrivals[0] - began, "s", most=START_S)
    report.add("share of the limit used in a fan-out", 100 * rate / FREE.per_second, "%", least=SHARE_PERCENT)
    report.add("429s", telegram.floods, "", most=0)
    report.add("reply meanwhile, 95th percentile", statistics.quantiles(reply_ms, n=20)[-1], "ms", most=REPLY_MS)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--chats", type=int, default=100_000)
    parser.add_argument("--url")
    arguments = parser.parse_args()
    # Fewer chats share fewer cities' times, so a small run cannot be held to its part of a million's time.
    report, allowed_s = Report(), PLANNING_S_A_MILLION * max(1, arguments.chats / 1e6)
    collect_less_often()
    with tempfile.TemporaryDirectory() as folder:
        url = arguments.url or f"sqlite:///{folder}/taqwim.db"
        with ProcessPoolExecutor(1) as apart:  # so that its memory is not counted
            apart.submit(populate, url, arguments.chats).result()
        print(f"{arguments.chats:,} chats")
        with open_database(url) as database:
            report.add("planning everything afresh, as after an upgrade", planning_s(database, START), "s")
            send_a_day(database)
            report.add("a day's planning", planning_s(database, TOMORROW), "s", most=allowed_s)
            asyncio.run(idle_ticks(database, report))
            asyncio.run(fan_out(database, report))
            if database.path:
                report.add("database", database.path.stat().st_size / 1e6, "MB")
    report.add("peak memory", resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, "MB", most=MEMORY_MB)
    return int(report.has_missed)


if __name__ == "__main__":
    sys.exit(main())
