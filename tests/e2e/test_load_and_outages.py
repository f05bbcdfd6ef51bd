import asyncio
import sqlite3
import threading
from contextlib import closing

import aiohttp
import pytest

from bot.conversation import Conversation
from bot.model import Attachment, Reply
from bot.telegram.receiving.dispatch import GROUP_BACKLOG, PRIVATE_BACKLOG
from tests.e2e.crowd import DIGEST_DUE, gather_crowd
from tests.e2e.process import free_port
from tests.e2e.world import World
from tests.fake_telegram import Trouble, errors, eventually

SLOW_DOWN = "more than I can answer"


@pytest.fixture
def gate(monkeypatch):
    """The bot echoes. "wait" blocks in the conversation, and "draw" in rendering, until the gate is set."""
    gate = threading.Event()

    def echo(self, incoming):
        if incoming.text == "wait":
            gate.wait(30)
        slow_file = Attachment("slow.txt", str(incoming.chat.id), lambda: b"%d" % gate.wait(30))
        return Reply(incoming.text, attachment=slow_file if incoming.text == "draw" else None)

    monkeypatch.setattr(Conversation, "respond", echo)
    yield gate
    gate.set()


@pytest.mark.parametrize("slow", ["wait", "draw"])
async def test_a_slow_chat_keeps_its_order_and_delays_no_other(world, gate, slow):
    first, second = world.user(), world.user()
    for text in (slow, "2", "3"):
        first.write(text)
    second.write("hello")
    await eventually(lambda: second.messages)
    assert not first.messages
    gate.set()
    await world.settle()
    assert [message.text for message in first.messages] == [slow, "2", "3"]


async def test_a_flooder_is_told_once_and_delays_nobody(world, gate):
    flooder, bystander = world.user(), world.user()
    for text in ("wait", *map(str, range(300))):
        flooder.write(text)
    bystander.write("hello")
    await eventually(lambda: bystander.messages and flooder.messages)
    gate.set()
    await world.settle()
    warning, *answers = (message.text for message in flooder.unread())
    assert SLOW_DOWN in warning
    assert answers == ["wait", *map(str, range(PRIVATE_BACKLOG - 1))]
    assert (await flooder.say("again")).text == "again"


async def test_a_flooder_in_a_group_does_not_cost_others_their_answers(world, ali, mosque):
    flooder = world.user()
    for _ in range(40):
        flooder.write("/today", mosque)
    before = len(mosque.messages)
    assert "Ramadan 1366" in (await ali.say("/convert 14 August 1947", mosque)).text
    assert sum(SLOW_DOWN in message.text for message in mosque.messages) == 1
    assert len(mosque.messages) - before == GROUP_BACKLOG + 2


async def test_replies_to_one_chat_are_paced(sqlite_url):
    async with World(sqlite_url, limits=True) as world:
        user = world.user()
        for _ in range(5):
            user.write("/today")
        await world.settle()
    assert (len(user.messages), world.telegram.refused(429)) == (5, [])


async def test_a_reply_goes_ahead_of_a_fan_out(sqlite_url):
    gather_crowd(sqlite_url, 150)
    async with World(sqlite_url, DIGEST_DUE, limits=True) as world:
        world.bot.notifier.start()
        await eventually(lambda: world.telegram.sent)
        reply = await world.user().say("/today")
    assert world.telegram.sent.index(reply) < 120


async def test_a_reply_is_sent_again_after_a_429_but_not_after_a_broken_connection(world, ali):
    world.telegram.fail(errors.too_many_requests(1), times=1)
    assert await ali.say("/today")
    world.telegram.fail(Trouble.DISCONNECT, times=1)
    before = len(ali.messages)
    await ali.say("/today")
    assert len(ali.messages) == before + 1


async def test_a_telegram_outage_is_ridden_out(world, gate):
    user = world.user()
    user.write("wait")
    await eventually(lambda: not world.telegram.updates.unconfirmed)
    await world.telegram.go_down()
    gate.set()
    user.write("sent meanwhile")
    await asyncio.sleep(0.3)
    world.telegram.fail(errors.BAD_GATEWAY, "getUpdates", times=1)
    await world.telegram.come_up()
    await world.settle()
    assert [message.text for message in user.messages] == ["wait", "sent meanwhile"]


async def test_starting_waits_for_telegram(sqlite_url):
    world = World(sqlite_url)
    world.telegram.fail(errors.BAD_GATEWAY, "getMe", times=2)
    async with world:
        assert await world.user().say("/today")


async def test_a_locked_database_saves_nothing_says_so_and_recovers(sqlite_url, monkeypatch):
    monkeypatch.setattr("bot.store.database.LOCK_TIMEOUT_S", 0.1)
    async with World(sqlite_url) as world:
        user = world.user()
        await user.say("/location Lahore")
        with closing(sqlite3.connect(world.database.path)) as intruder:
            intruder.execute("BEGIN IMMEDIATE")
            assert "nothing was changed" in (await user.say("/remind daily 06:00")).text
            assert "Maghrib" in (await user.say("/times")).text
        assert not world.store.subscriptions(user.id)
        await user.say("/remind daily 06:00")
        await world.run_for(days=1)
        assert len(user.unread()) == 1


async def test_health_and_metrics(sqlite_url):
    gather_crowd(sqlite_url, 3)
    port = free_port()
    async with (
        World(sqlite_url, DIGEST_DUE, metrics_port=port) as world,
        aiohttp.ClientSession(f"http://127.0.0.1:{port}") as http,
    ):
        world.telegram.fail(Trouble.DISCONNECT, chat_id=1)
        await world.run_for(seconds=1)
        world.telegram.fail(errors.too_many_requests(1), times=1)
        await world.user().say("/today")
        metrics = (await (await http.get("/metrics")).text()).splitlines()
        assert (await http.get("/health")).status == 200
        world.telegram.fail(errors.BAD_GATEWAY, "getMe")
        unwell = await http.get("/health")
        assert (unwell.status, await unwell.json()) == (503, {"database": True, "telegram": False})
    assert set(metrics) >= {
        "taqwim_queue_depth 0.0",
        'taqwim_lateness_seconds_bucket{le="1.0"} 2.0',
        "taqwim_rate_limited_total 1.0",
        "taqwim_unknown_outcomes 1.0",
        'taqwim_notifications_total{outcome="sent"} 2.0',
        'taqwim_updates_total{result="handled"} 1.0',
    }
