"""One city's Maghrib at the paid rate: python -m tests.benchmarks.broadcast [--only sqlite] [--seconds 10]

`taqwim run` sends over HTTP to the fake Bot API, with its limits on and a round trip of 50 ms, while five people a
second ask questions, until it is killed. The chats use four languages, one in fifty is a group, and a fifth have a pin
of their own. The first release then does the same, if its commit is in this clone. PostgreSQL is used if
TAQWIM_TEST_POSTGRES is set.
"""

import argparse
import asyncio
import gc
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import AsyncExitStack, contextmanager, nullcontext
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import MetaData

from bot.notify import PAID_BROADCAST
from bot.store import Database, open_database
from bot.store.opening import MIGRATIONS
from bot.store.outbox.replanning import AT_ONCE
from tests.benchmarks.telegram import QUESTIONS, REPLY_MS, ROUND_TRIP_S, in_doubt, reply_ms
from tests.databases import postgres_schema
from tests.e2e.process import ROOT, BotProcess, ShiftedClock
from tests.fake_telegram import TOKEN, FakeTelegram, User

FIRST_RELEASE = "8505166"
MAGHRIB = datetime.fromisoformat("2027-01-05T17:14+05:00")  # in Lahore; a few of the pins are a minute ahead
TIMES_THE_FIRST, AIM_PER_S, MEMORY_MB = 5, 950, 300
WARM_UP_S = 2

# The most that HTTP allows on this machine, with nothing to look up, word or record.
BARE_LOOP = """
import asyncio, itertools, sys, aiohttp

async def main(url, chat_ids=itertools.count(1)):
    async def send(http):
        while True:
            async with http.post(url, data={"chat_id": next(chat_ids), "text": "It is time for Maghrib"}) as answer:
                await answer.read()

    async with aiohttp.ClientSession(connector=aiohttp.TCPConnector(limit=0)) as http:
        await asyncio.gather(*(send(http) for _ in range(256)))

asyncio.run(main(sys.argv[1]))
"""


@dataclass(frozen=True)
class Run:
    per_s: float
    cpu_ms: float
    reply_ms: float
    memory_mb: float
    floods: int
    doubled: int
    in_doubt: int

    def __str__(self):
        return (
            f"{self.per_s:5.0f} a second, {self.cpu_ms:.2f} ms of CPU each; replies {self.reply_ms:.0f} ms; "
            f"{self.memory_mb:.0f} MB; {self.floods} 429s, {self.doubled} doubled, {self.in_doubt} in doubt"
        )


def gather_city(url, size):
    """In the first schema, which every release opens."""
    chance, chats, subscriptions, outbox = random.Random(1), [], [], []
    for number in range(1, size + 1):
        is_group, spread = number % 50 == 0, 0.1 * (chance.random() < 0.2)
        lat, lon = (round(middle + chance.uniform(-spread, spread), 2) for middle in (31.55, 74.34))
        chat = {"id": -number if is_group else number, "kind": "group" if is_group else "private", "memory": ""}
        chat |= {"language": chance.choice(["ur", "ur", "en", "ar", "fa"]), "settings": "{}", "authority": "PK"}
        chats.append(chat | {"lat": lat, "lon": lon, "tz": "Asia/Karachi", "country": "PK", "place_name": "Lahore"})
        wish = {"slot": "prayer:maghrib:0", "kind": "prayer", "subject": "maghrib", "minutes_before": 0}
        subscriptions.append(wish | {"chat_id": chat["id"], "topic_closed": False})
        plan = {"due_at": (MAGHRIB - timedelta(hours=1)).astimezone(UTC), "plan_at": AT_ONCE}
        outbox.append(plan | {"subscription_id": number, "chat_id": chat["id"], "priority": 0, "movable": False})
    with Database(url) as database:
        if database.path:
            database.path.touch(mode=0o600)
        with database.write() as connection:
            config, schema = Config(attributes={"connection": connection}), MetaData()
            config.set_main_option("script_location", str(MIGRATIONS))
            command.upgrade(config, "0001")
            schema.reflect(connection, only=["chats", "subscriptions", "outbox"])
            for name, rows in {"chats": chats, "subscriptions": subscriptions, "outbox": outbox}.items():
                connection.execute(schema.tables[name].insert(), rows)


async def broadcast(url, seconds, root=ROOT, processes=1):
    size = 1000 * (seconds + WARM_UP_S + 3)
    gather_city(url, size)
    if root == ROOT:
        open_database(url).close()
    clock = ShiftedClock(MAGHRIB - timedelta(seconds=15))
    async with AsyncExitStack() as stack:
        telegram = await stack.enter_async_context(FakeTelegram(clock, limits=True, latency_s=ROUND_TRIP_S))
        running = (BotProcess(telegram, url, clock, root=root, paid_broadcast=True) for _ in range(processes))
        bots = [await stack.enter_async_context(bot) for bot in running]
        for number, question in enumerate(QUESTIONS, 2 * size):  # as a bot that has been up for a while
            await reply_ms(User(telegram, None, number), question)
        await asyncio.sleep((MAGHRIB - clock()).total_seconds() + WARM_UP_S)
        began, before, cpu_s, asking = time.monotonic(), len(telegram.sent), sum(bot.cpu_s for bot in bots), []
        while time.monotonic() < began + seconds:
            user = User(telegram, None, size + 1 + len(asking))
            asking.append(asyncio.create_task(reply_ms(user, QUESTIONS[len(asking) % len(QUESTIONS)])))
            await asyncio.sleep(0.2)
        sent, took_s = sum(message.chat.id <= size for message in telegram.sent[before:]), time.monotonic() - began
        cpu_s = sum(bot.cpu_s for bot in bots) - cpu_s
        p95_ms = statistics.quantiles(await asyncio.gather(*asking), n=20)[-1]
        memory_mb = max(bot.peak_memory_mb for bot in bots)
    doubled = len(telegram.sent) - len({message.chat.id for message in telegram.sent})
    floods = len(telegram.refused(429))
    return Run(sent / took_s, 1000 * cpu_s / sent, p95_ms, memory_mb, floods, doubled, in_doubt(url))


async def bare_loop(seconds):
    async with FakeTelegram(latency_s=ROUND_TRIP_S) as telegram:
        loop = await asyncio.create_subprocess_exec(
            sys.executable, "-c", BARE_LOOP, f"{telegram.url}/bot{TOKEN}/sendMessage"
        )
        await asyncio.sleep(WARM_UP_S)
        began, before = time.monotonic(), len(telegram.sent)
        await asyncio.sleep(seconds)
        per_s = (len(telegram.sent) - before) / (time.monotonic() - began)
        loop.kill()
        await loop.wait()
    return per_s


@contextmanager
def first_release():
    """Its source in a folder, or None where there is no such commit, as in a shallow clone or an archive."""
    with tempfile.TemporaryDirectory() as folder:
        try:
            archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, capture_output=True, check=True)
        except (OSError, subprocess.CalledProcessError):
            yield None
            return
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        (Path(folder) / "engine/places/cities.sqlite").symlink_to(ROOT / "engine/places/cities.sqlite")
        yield Path(folder)


@contextmanager
def empty_database(kind):
    with tempfile.TemporaryDirectory() as folder:
        server = os.environ.get("TAQWIM_TEST_POSTGRES")
        with nullcontext(f"sqlite:///{folder}/taqwim.db") if kind == "sqlite" else postgres_schema(server) as url:
            yield url


def measure(label, kind, seconds, **options):
    gc.collect()
    with empty_database(kind) as url:
        run = asyncio.run(broadcast(url, seconds, **options))
    print(f"  {label:<16}{run}", flush=True)
    return run


def meets_targets(kind, seconds, old_root):
    print(kind)
    ours = measure("this release", kind, seconds)
    runs, is_faster = [ours], True
    if kind == "postgresql":
        runs.append(measure("two processes", kind, seconds, processes=2))
    if old_root:
        ratio = ours.per_s / measure("first release", kind, seconds, root=old_root).per_s
        print(f"  {ratio:.1f} times the first release (target {TIMES_THE_FIRST})")
        is_faster = ratio >= TIMES_THE_FIRST
    else:
        print(f"  not compared: commit {FIRST_RELEASE} is not here")
    is_sound = not any(run.doubled or run.floods for run in runs) and ours.in_doubt <= PAID_BROADCAST.in_flight
    return is_faster and is_sound and ours.reply_ms < REPLY_MS and ours.memory_mb < MEMORY_MB


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["sqlite", "postgresql"])
    parser.add_argument("--seconds", type=int, default=10)
    arguments = parser.parse_args()
    kinds = ["sqlite", "postgresql"] if os.environ.get("TAQWIM_TEST_POSTGRES") else ["sqlite"]
    gc.disable()  # the fake keeps every message, and its pauses to collect would be taken for the network's
    print(f"Aim: {AIM_PER_S} a second. Targets: replies under {REPLY_MS} ms at the 95th percentile, {MEMORY_MB} MB")
    print(f"bare HTTP loop    {asyncio.run(bare_loop(arguments.seconds / 2)):5.0f} a second, with no limit", flush=True)
    with first_release() as old_root:
        met = [meets_targets(kind, arguments.seconds, old_root) for kind in kinds if arguments.only in (None, kind)]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
