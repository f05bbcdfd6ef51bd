"""The paid rate is asked for only when it is needed, and its refusal costs no message."""

import pytest

from bot.notify import PAID_BROADCAST
from bot.notify.pacing import fare
from bot.store.outbox.statistics import queue_statistics
from tests.e2e.crowd import DIGEST_DUE, gather_crowd
from tests.e2e.world import OPERATOR_ID, World
from tests.fake_telegram import errors, eventually


@pytest.fixture
def short_minute(monkeypatch):
    """Any queue of 30 calls for the paid rate."""
    monkeypatch.setattr(fare, "FREE_IF_WITHIN_S", 1)


def is_paid(sent):
    return sent.params.get("allow_paid_broadcast", False)


def told(world):
    return sorted(message.chat.id for message in world.telegram.sent if message.chat.id != OPERATOR_ID)


async def planned(world):
    """The clock has been standing a minute before the digest."""
    await world.bot.notifier.tick()
    world.now = DIGEST_DUE


def paying(url):
    return World(url, "2027-01-05T05:59+05:00", limits=True, paid_broadcast=True)


@pytest.mark.parametrize(("size", "paid"), [(1700, False), (1850, True)])
async def test_the_paid_rate_is_for_what_cannot_go_within_a_minute(sqlite_url, size, paid):
    gather_crowd(sqlite_url, size)
    async with paying(sqlite_url) as world:
        assert not is_paid(await world.user().say("/today"))
        await planned(world)
        world.bot.notifier.start()
        await eventually(lambda: len(world.telegram.sent) > 10, timeout_s=60)
    assert set(map(is_paid, world.telegram.sent[1:])) == {paid}


async def test_a_paid_fan_out_tells_each_once_and_then_replies_are_free_again(database_url, short_minute):
    gather_crowd(database_url, 500)
    async with paying(database_url) as world:
        await planned(world)
        await world.run_for(seconds=1)
        assert (told(world), all(map(is_paid, world.telegram.sent))) == (list(range(1, 501)), True)
        world.bot.notifier.start()
        await eventually(lambda: not world.bot.notifier._pacer.fare.is_paid)
        assert not is_paid(await world.user().say("/today"))
    assert not world.telegram.refused(429)


async def test_a_refusal_falls_back_tells_the_operator_and_is_tried_again(
    database_url, short_minute, caplog, monkeypatch
):
    gather_crowd(database_url, 45)
    async with paying(database_url) as world:
        world.telegram.has_stars = False
        await planned(world)
        await world.run_for(seconds=1)
        assert told(world) == list(range(1, 46))
        assert ["paid broadcast" in message.text for message in world.telegram.chat(OPERATOR_ID).messages] == [True]
        assert caplog.text.count("refused paid broadcast") == 1

        world.telegram.has_stars = True
        monkeypatch.setattr(fare, "RETRY_AFTER_S", 0)
        await world.run_for(days=1)
        assert told(world) == sorted([*range(1, 46)] * 2)
        assert is_paid(world.telegram.sent[-1])
    assert not world.telegram.refused(429)


async def test_a_reply_whose_paid_rate_is_refused_goes_free(sqlite_url, short_minute):
    gather_crowd(sqlite_url, 45)
    async with paying(sqlite_url) as world:
        await planned(world)
        await world.run_for(seconds=1)
        world.telegram.has_stars = False
        assert not is_paid(await world.user().say("/today"))
    assert [call.error for call in world.telegram.refused(400)] == [errors.NOT_PAID]


async def test_an_outage_at_the_paid_rate_leaves_in_doubt_only_what_was_in_flight(database_url, short_minute):
    gather_crowd(database_url, 600)
    async with paying(database_url) as world:
        await planned(world)
        outage = [world.telegram.fail(errors.BAD_GATEWAY, method) for method in ("send", "getMe")]
        await world.run_for(seconds=2)
        for fault in outage:
            fault.end()
        risked = [call.params["chat_id"] for call in world.telegram.called("send")]
        await world.run_for(seconds=2)
        assert len(risked) == queue_statistics(world.database, world.now).unknown <= PAID_BROADCAST.in_flight
    assert sorted(told(world) + risked) == list(range(1, 601))
