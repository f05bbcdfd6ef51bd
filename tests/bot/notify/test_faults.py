"""A database that fails, and workers that share one or die."""

import asyncio
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from datetime import timedelta

import psycopg
import pytest
from sqlalchemy import event, text

from bot.model import Chat, Profile, StorageError
from bot.notify import FREE, Limits, Outcome, Result, budget, settling
from bot.notify.parcels import Packer
from bot.store import open_database
from tests.bot.notify.world import DIGEST, MONTHS, START, reminder, until, world_on
from tests.databases import postgres_server

SIX = START + timedelta(hours=1)

# A worker whose sends arrive, and after the third never return.
DOOMED = """
import asyncio, sys
from datetime import datetime
from bot.notify import UNLIMITED, Notifier, Outcome, Pacer, Result
from bot.store import open_database

class Sender:
    count = 0
    async def send(self, chat, reply):
        print(chat.id, flush=True)
        self.count += 1
        await asyncio.sleep(0 if self.count <= 3 else 600)
        return Outcome(Result.SENT)

database, now = open_database(sys.argv[1], exclusive=True), datetime.fromisoformat(sys.argv[2])
asyncio.run(Notifier(database, Sender(), lambda: now, Pacer(UNLIMITED)).tick())
"""


@pytest.fixture(autouse=True)
def short_waits(monkeypatch):
    monkeypatch.setattr("bot.store.database.LOCK_TIMEOUT_S", 0.2)
    monkeypatch.setitem(sys.modules["bot.store.database"]._SESSION, "lock_timeout", 200)
    monkeypatch.setattr(budget, "_JOINING_S", 0.1)


@pytest.fixture
async def cluster(postgres_url):
    with open_database(postgres_url) as database:
        async with world_on(database) as world:
            yield world


@contextmanager
def locked(database):
    if database.path:
        with closing(sqlite3.connect(database.path, check_same_thread=False)) as other:
            other.execute("BEGIN IMMEDIATE")
            yield
    else:
        with database.connect() as other:
            other.execute(text("LOCK TABLE chats, outbox, deliveries IN EXCLUSIVE MODE"))
            yield


async def test_a_locked_database_is_ridden_out(world, caplog):
    world.join(1, DIGEST)
    world.now = SIX
    with locked(world.database):
        with pytest.raises(StorageError, match="lock"):
            world.store.save(Chat(2), Profile(), world.now)
        await world.notifier.tick()
        await world.notifier.tick()
        assert not world.notifier.healthy
    await world.notifier.tick()
    assert (len(world.sent()), world.store.load(2), world.notifier.healthy) == (1, None, True)
    assert caplog.text.count("Notices are waiting") == 1


async def test_an_outcome_is_held_until_the_database_takes_it(world):
    async def lock_for_a_while():
        with locked(world.database):
            await asyncio.sleep(0.5)

    async def during_send(chat):
        holders.append(asyncio.create_task(lock_for_a_while()))
        await asyncio.sleep(0.05)

    holders, world.during_send = [], during_send
    world.join(1, DIGEST)
    await world.jump(SIX)
    await holders[0]
    await world.notifier.tick()
    assert (len(world.attempts), world.statistics().sent) == (1, 1)


async def test_a_full_disk_is_ridden_out(sqlite_url):
    with open_database(sqlite_url) as database:
        async with world_on(database) as world:
            world.join(1, DIGEST)
            pages = 1  # SQLite takes this for "no more than now"
            event.listen(database.engine, "checkout", lambda raw, *_: raw.execute(f"PRAGMA max_page_count = {pages}"))
            with pytest.raises(StorageError, match="full"):
                world.join(1, *(reminder(f"{number}" * 250) for number in range(50)))
            assert list(world.store.subscriptions(1).values()) == [DIGEST]
            pages = 10**6
            world.join(1, reminder("pay zakat"))
            await world.jump(SIX)
    assert len(world.sent()) == 2


async def test_a_claim_whose_commit_went_unanswered_is_sent_after_all(world, monkeypatch):
    def claim_and_fail(*arguments, claim=Packer.claim):
        monkeypatch.setattr(Packer, "claim", claim)
        claim(*arguments)
        raise StorageError("connection lost")

    world.join(1, DIGEST)
    monkeypatch.setattr(Packer, "claim", claim_and_fail)
    await world.jump(SIX)
    await world.notifier.tick()
    assert (len(world.attempts), world.statistics().unknown) == (1, 0)


async def test_a_notice_whose_outcome_cannot_be_recorded_is_not_sent_again(world, monkeypatch):
    world.join(1, DIGEST)
    monkeypatch.setattr(settling, "record", lambda *arguments: 1 / 0)
    await world.jump(SIX)
    assert (len(world.attempts), world.statistics().unknown) == (1, 1)


async def test_a_server_that_is_down_is_ridden_out(postgres_database_url):
    name = postgres_database_url.rpartition("/")[2].partition("?")[0]
    with open_database(postgres_database_url) as database, psycopg.connect(postgres_server(), autocommit=True) as admin:
        async with world_on(database) as world:
            world.join(1, DIGEST)
            await world.notifier.tick()
            admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
            admin.execute("SELECT pg_terminate_backend(pid, 2000) FROM pg_stat_activity WHERE datname = %s", [name])
            await world.jump(SIX)
            with pytest.raises(StorageError):
                world.join(2)
            assert not world.notifier.healthy
            admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")
            await world.notifier.tick()
            assert (len(world.sent()), world.notifier.healthy) == (1, True)


async def test_a_killed_workers_share_is_finished_with_nothing_doubled(world, database_url):
    eve_of_ramadan = START + timedelta(days=18, hours=14)
    world.now = eve_of_ramadan - timedelta(hours=14)
    groups, people = range(-5, 0), range(1, 21)
    for chat_id in (*groups, *people):
        world.join(chat_id, MONTHS if chat_id < 0 else DIGEST, hijri="umm_al_qura")
    world.now = eve_of_ramadan
    command = [sys.executable, "-c", DOOMED, database_url, world.now.isoformat()]
    doomed = await asyncio.create_subprocess_exec(*command, stdout=subprocess.PIPE)
    try:
        arrived = [int(await doomed.stdout.readline()) for _ in range(3 + FREE.in_flight)]
        if not world.database.path:
            await world.notifier.tick()  # a peer leaves a living worker's requests alone
            assert world.statistics().unknown == 0
    finally:
        doomed.kill()
    assert await doomed.stdout.read() == b""
    world.notifier.start()
    await until(lambda: len(world.sent()) == 25 - len(arrived) + 2)
    await world.notifier.tick()

    hung_announcements = [chat_id for chat_id in arrived[3:] if chat_id < 0]
    assert sorted(arrived + [m.chat.id for m in world.sent()]) == sorted([*groups, *people, *hung_announcements])
    assert world.statistics().unknown == FREE.in_flight


async def test_workers_share_the_work_and_one_rate_budget(cluster):
    for chat_id in range(1, 62):
        cluster.join(chat_id, DIGEST)
    await cluster.notifier.stop()
    counts, arrivals = [[], []], []
    workers = [cluster.another(Limits(), on_outcome=lambda *told, own=own: own.append(told)) for own in counts]
    for worker in workers * 2:
        await worker.tick()

    async def arrive(chat):
        arrivals.append(time.monotonic())

    cluster.during_send, cluster.now = arrive, SIX
    await asyncio.gather(*(worker.tick() for worker in workers))
    assert sorted(message.chat.id for message in cluster.sent()) == list(range(1, 62))
    assert min(map(len, counts)) >= 15
    assert min(later - first for first, later in zip(arrivals, arrivals[30:], strict=False)) >= 1


async def test_one_workers_429_pauses_the_others(cluster):
    cluster.join(1, DIGEST)
    cluster.script[1].append(Outcome(Result.FLOODED, retry_after_s=60))
    cluster.now = SIX
    cluster.notifier.start()
    await until(lambda: cluster.attempts)
    cluster.another().start()
    await until(lambda: cluster.pacer.paused_for_s > 50)
    assert len(cluster.attempts) == 1
