from datetime import timedelta

import pytest

from tests.e2e.crowd import DIGEST_DUE, gather_crowd
from tests.e2e.world import World
from tests.fake_telegram import Trouble, errors

GONE = [
    errors.BLOCKED,
    errors.DEACTIVATED,
    errors.NEVER_STARTED,
    errors.GROUP_DELETED,
    errors.CHAT_NOT_FOUND,
    errors.PRIVATE_CHAT_NOT_FOUND,
    errors.NO_POST_RIGHT,
    errors.NO_ACCESS,
    errors.muted(),
    *(error(kind) for error in (errors.kicked, errors.not_a_member) for kind in ("group", "supergroup", "channel")),
]


@pytest.fixture
async def subscriber(ali):
    await ali.say("/remind daily 06:00")
    return ali


def days(room):
    return [message.at.day for message in room.unread()]


async def test_a_digest_survives_restarts_and_comes_once(world, subscriber):
    await world.restart(at=DIGEST_DUE - timedelta(seconds=1))
    await world.run_for(minutes=1)
    await world.restart()
    await world.run_for(hours=1)
    (digest,) = subscriber.unread()
    assert digest.at == DIGEST_DUE
    assert ("5 January 2027" in digest.text, "Maghrib" in digest.text) == (True, True)


async def test_after_downtime_only_what_is_still_useful_is_sent(world, subscriber):
    await subscriber.say("/remind fajr")
    assert len(world.store.subscriptions(subscriber.id)) == 2
    await world.restart(at="2027-01-07T10:00+05:00")
    await world.run_for(minutes=1)
    (digest,) = subscriber.unread()
    assert "7 January 2027" in digest.text


async def test_a_month_of_digests_ends_with_stop(world, subscriber):
    await world.run_for(days=27)
    assert days(subscriber) == list(range(5, 32))
    await subscriber.say("/stop")
    await world.run_for(days=3)
    assert not subscriber.unread()


async def test_a_blocked_bot_sends_nothing_until_it_is_unblocked(world, subscriber):
    await subscriber.block()
    await world.run_for(days=2)
    assert not world.telegram.refused(403)
    await subscriber.unblock()
    await world.run_for(days=1)
    assert days(subscriber) == [7]


async def test_each_error_of_a_lost_chat_pauses_that_chat_alone(sqlite_url):
    gather_crowd(sqlite_url, len(GONE) + 1)
    async with World(sqlite_url, DIGEST_DUE) as world:
        for chat_id, error in enumerate(GONE, start=1):
            world.telegram.chat(chat_id).refusal = error
        await world.run_for(days=2)
    assert sorted((call.params["chat_id"], call.error) for call in world.telegram.calls if call.error) == list(
        enumerate(GONE, start=1)
    )
    assert [message.chat.id for message in world.telegram.sent] == [len(GONE) + 1] * 3


@pytest.mark.parametrize(
    "error", [errors.TOO_LONG, errors.CAPTION_TOO_LONG, errors.LOCATION_IN_GROUP, errors.bad_request("NEW_CODE")]
)
async def test_a_refused_message_is_dropped_and_the_chat_kept(world, subscriber, error):
    world.telegram.fail(error, times=1)
    await world.run_for(days=2)
    assert days(subscriber) == [6]


@pytest.mark.parametrize("error", [errors.TOPIC_CLOSED, errors.TOPIC_DELETED, errors.THREAD_NOT_FOUND])
async def test_each_error_of_a_lost_topic_is_reported_outside_it(world, ali, mosque, error):
    await ali.say("/remind daily 06:00", mosque, topic=7)
    world.telegram.fail(error, times=1)
    await world.run_for(days=2)
    assert [message.thread_id for message in mosque.unread()] == [None, 7]


async def test_a_429_holds_back_notifications_and_replies_for_as_long_as_it_says(world, subscriber, caplog):
    world.telegram.fail(errors.too_many_requests(1), times=1)
    await world.run_until(DIGEST_DUE)
    await world.user().say("/today")
    await world.run_for(minutes=1)
    (flood,) = world.telegram.refused(429)
    assert min(call.at_s for call in world.telegram.called("send") if call.at_s > flood.at_s) >= flood.at_s + 1
    assert "429 outside any group, so all sending pauses" in caplog.text
    assert days(subscriber) == [5]


@pytest.mark.parametrize("trouble", [Trouble.HANG, Trouble.DISCONNECT])
async def test_a_send_that_was_accepted_but_never_confirmed_is_not_repeated(sqlite_url, trouble):
    gather_crowd(sqlite_url, 1)
    async with World(sqlite_url, DIGEST_DUE, read_timeout_s=0.5) as world:
        world.telegram.fail(trouble, times=1)
        await world.run_for(hours=1)
        assert [delivery["fate"] for delivery in world.store.export(1)["deliveries"]] == ["unknown"]
    assert len(world.telegram.sent) == 1


async def test_an_announcement_of_unknown_outcome_is_repeated_once(world, ali):
    await ali.say("/settings hijri umm_al_qura")
    await ali.say("/announce on")
    world.telegram.fail(Trouble.DISCONNECT)
    await world.run_for(days=7)
    first, second = ali.unread()
    assert "By calculation" in first.text
    assert "By calculation" in second.text


async def test_a_refused_connection_is_retried(world, subscriber):
    await world.telegram.go_down()
    await world.run_until(DIGEST_DUE - timedelta(seconds=1))
    await world.run_for(seconds=2)
    await world.telegram.come_up()
    await world.run_for(minutes=5)
    assert days(subscriber) == [5]


async def test_a_card_that_the_group_forbids_goes_as_text(world, ali, mosque):
    await ali.say("/settings hijri umm_al_qura", mosque)
    await ali.say("/announce on", mosque)
    world.telegram.fail(errors.muted("photos"), "sendPhoto")
    await world.run_for(days=7)
    (announcement,) = mosque.unread()
    assert (announcement.kind, "By calculation" in announcement.text) == ("text", True)
    assert world.telegram.called("sendPhoto")


async def test_a_fan_out_keeps_within_the_limits(sqlite_url):
    gather_crowd(sqlite_url, 45)
    async with World(sqlite_url, DIGEST_DUE, limits=True) as world:
        await world.run_for(seconds=1)
    assert sorted(message.chat.id for message in world.telegram.sent) == list(range(1, 46))
    assert not world.telegram.refused(429)
