"""Bursts of answers that leave it unknown whether a message arrived."""

import asyncio

import pytest

from bot.notify import FREE
from bot.store.outbox.statistics import queue_statistics
from tests.e2e.crowd import DIGEST_DUE, gather_crowd
from tests.e2e.world import World
from tests.fake_telegram import Trouble, errors, eventually
from tests.fake_telegram.errors import Page

CROWD = 60


def told(world):
    return sorted(message.chat.id for message in world.telegram.sent)


@pytest.mark.parametrize("trouble", [errors.BAD_GATEWAY, Page(504), Page(200), Trouble.DISCONNECT], ids=str)
async def test_only_what_was_in_flight_is_in_doubt(database_url, trouble):
    gather_crowd(database_url, CROWD)
    async with World(database_url, DIGEST_DUE) as world:
        outage = [world.telegram.fail(trouble, method) for method in ("send", "getMe")]
        await world.run_for(seconds=4)
        for fault in outage:
            fault.end()
        risked = {call.params["chat_id"] for call in world.telegram.called("send")}
        await world.run_for(seconds=4)
        assert 1 <= len(risked) == queue_statistics(world.database, world.now).unknown <= FREE.in_flight
    assert sorted(call.params["chat_id"] for call in world.telegram.called("send")) == list(range(1, CROWD + 1))
    assert set(told(world)) | risked == set(range(1, CROWD + 1))


async def test_when_the_probe_passes_but_messages_fail_they_are_risked_one_at_a_time(sqlite_url):
    gather_crowd(sqlite_url, 20)
    async with World(sqlite_url, DIGEST_DUE, limits=True) as world:
        outage = world.telegram.fail(errors.BAD_GATEWAY)
        world.bot.notifier.start()
        await eventually(lambda: world.telegram.refused(502))
        await asyncio.sleep(1.5)
        outage.end()
        assert len(world.telegram.refused(502)) <= FREE.in_flight + 1
        await eventually(lambda: len(world.telegram.called("send")) == 20, timeout_s=30)


async def test_one_chat_whose_messages_always_fail_holds_up_no_other(sqlite_url):
    gather_crowd(sqlite_url, 20)
    async with World(sqlite_url, DIGEST_DUE) as world:
        world.telegram.fail(errors.BAD_GATEWAY, chat_id=3)
        await world.run_for(seconds=1)
    assert told(world) == [chat_id for chat_id in range(1, 21) if chat_id != 3]


async def test_replies_wait_out_the_outage_too(world, ali):
    outage = [world.telegram.fail(errors.BAD_GATEWAY, method) for method in ("send", "getMe")]
    assert not await ali.say("/today")
    probes, other = len(world.telegram.called("getMe")), world.user()
    other.write("/today")
    await eventually(lambda: len(world.telegram.called("getMe")) > probes)
    for fault in outage:
        fault.end()
    assert await other.reply()
