"""Real processes, in mid fan-out, that are killed or lose their database."""

import asyncio
import signal
from collections import Counter
from datetime import timedelta

from bot.notify import PAID_BROADCAST
from bot.store import open_database
from bot.store.outbox.statistics import queue_statistics
from tests.e2e.crowd import DIGEST_DUE, gather_crowd
from tests.e2e.process import BotProcess, ShiftedClock
from tests.e2e.relay import Relay
from tests.e2e.world import World
from tests.fake_telegram import Trouble, eventually


def unknown(url):
    with open_database(url) as database:
        return queue_statistics(database, DIGEST_DUE, timedelta(days=1)).unknown


async def test_kill_9_at_the_paid_rate_doubles_nothing_and_leaves_in_doubt_what_was_in_flight(telegram, database_url):
    crowd = 2000
    gather_crowd(database_url, crowd)
    async with World(database_url, DIGEST_DUE - timedelta(minutes=1)) as planner:
        await planner.bot.notifier.tick()
    telegram.fail(Trouble.HANG)
    async with BotProcess(telegram, database_url, ShiftedClock(DIGEST_DUE), paid_broadcast=True) as bot:
        await eventually(lambda: len(telegram.sent) >= PAID_BROADCAST.in_flight, timeout_s=60)
        await asyncio.sleep(0.3)
        await bot.end(signal.SIGKILL)
    assert len(telegram.sent) == PAID_BROADCAST.in_flight
    async with World(database_url, DIGEST_DUE + timedelta(minutes=1), paid_broadcast=True) as world:
        await world.run_for(seconds=2)
    assert Counter(message.chat.id for message in telegram.sent + world.telegram.sent) == Counter(range(1, crowd + 1))
    assert unknown(database_url) == PAID_BROADCAST.in_flight


async def test_two_workers_outlive_a_restart_of_postgresql_and_lose_nothing(telegram, postgres_url):
    crowd, clock = 200, ShiftedClock(DIGEST_DUE)
    gather_crowd(postgres_url, crowd)
    telegram.latency_s = 0.2
    async with (
        Relay(postgres_url) as server,
        BotProcess(telegram, server.url, clock) as one,
        BotProcess(telegram, server.url, clock) as other,
    ):
        await asyncio.gather(one.ready(), other.ready())
        await eventually(lambda: len(telegram.sent) >= 90, timeout_s=60)
        await server.go_down()
        await asyncio.gather(one.logged("Notices are waiting"), other.logged("Notices are waiting"))
        await server.come_up()
        await eventually(lambda: len(telegram.sent) >= crowd, timeout_s=60)
        assert [await one.end(), await other.end()] == [0, 0]
    assert Counter(message.chat.id for message in telegram.sent) == Counter(range(1, crowd + 1))
    assert (unknown(postgres_url), telegram.refused(429)) == (0, [])
