import asyncio
import time
from datetime import timedelta

import pytest

from bot.notify import Outcome, Result
from tests.bot.notify.world import DIGEST, MAGHRIB, MONTHS, START, reminder

SIX = START + timedelta(hours=1)


def results(world):
    return [attempt.result for attempt in world.attempts]


@pytest.mark.parametrize("subscription", [DIGEST, reminder("pay zakat")])
async def test_a_sure_failure_is_retried(world, subscription):
    world.join(1, subscription)
    world.script[1].extend([Result.FAILED] * 2)
    await world.jump(SIX)
    assert world.statistics().depth == 1
    await world.live(minutes=1)
    assert results(world) == [Result.FAILED, Result.FAILED, Result.SENT]


async def test_retries_slow_down_and_end_when_the_notice_is_of_no_use(world):
    world.join(1, MAGHRIB)
    world.script[1].extend([Result.FAILED] * 100)
    notice = world.coming(MAGHRIB)
    await world.live(days=1)
    assert 30 < len(world.attempts) < 50
    assert world.attempts[-1].at < notice.expires
    assert world.statistics().expired == 1


@pytest.mark.parametrize("result", [Result.UNKNOWN, Result.REFUSED])
async def test_an_unknown_or_refused_send_is_recorded_and_not_repeated(world, result):
    world.join(1, DIGEST)
    world.script[1].append(result)
    await world.live(days=2)
    assert results(world) == [result, Result.SENT]
    assert getattr(world.statistics(), result) == 1


@pytest.mark.parametrize(
    "script", [[Result.UNKNOWN, Result.SENT], [Result.UNKNOWN] * 2, [Result.UNKNOWN, Result.FAILED, Result.UNKNOWN]]
)
async def test_an_unknown_announcement_is_repeated_once(world, script):
    world.join(-1, MONTHS, hijri="umm_al_qura")
    world.script[-1].extend(script)
    await world.live(days=25)
    assert results(world) == script
    assert len({attempt.text for attempt in world.attempts}) == 1


async def test_a_sender_that_raises_leaves_the_outcome_unknown(world):
    async def fail(chat):
        raise RuntimeError

    world.join(1, DIGEST)
    world.during_send = fail
    await world.jump(SIX)
    assert (len(world.attempts), world.statistics().unknown) == (1, 1)


async def test_a_429_pauses_everything_even_across_a_restart(world):
    world.join(1, DIGEST)
    world.script[1].append(Outcome(Result.FLOODED, retry_after_s=0.4))
    began = time.monotonic()
    await world.jump(SIX)
    assert time.monotonic() - began >= 0.4
    assert results(world) == [Result.FLOODED, Result.SENT]

    world.pacer.flooded(100)
    await world.notifier.tick()
    await world.restart()
    await world.jump(seconds=1)
    assert 90 < world.pacer.paused_for_s <= 100


async def test_a_chat_that_shuts_the_bot_out_is_paused_until_it_lets_it_back(world):
    world.join(1, DIGEST, MAGHRIB, reminder("pay zakat", day=21))
    world.join(2, DIGEST)
    world.script[1].append(Result.CHAT_GONE)
    await world.live(days=2, hours=2)
    assert (len(world.attempts), len(world.sent(2))) == (4, 3)

    world.store.resume(1, world.now)
    await world.notifier.tick()
    assert ["pay zakat" in message.text for message in world.sent(1)] == [True]
    await world.live(days=1)
    assert len(world.sent(1)) == 3


async def test_a_change_does_not_wake_a_paused_chat(world):
    world.join(1, DIGEST)
    world.store.pause(1, world.now)
    saved = world.store.load(1)
    world.store.save(saved.chat, saved.profile, world.now)
    await world.live(days=1)
    assert not world.attempts


async def test_a_notice_follows_its_group_to_the_supergroup(world):
    world.join(-1, DIGEST)
    world.script[-1].append(Outcome(Result.MIGRATED, new_chat_id=-1001234567890))
    await world.live(days=2)
    assert [attempt.chat.id for attempt in world.attempts] == [-1, -1001234567890, -1001234567890]
    assert world.store.load(-1) is None


@pytest.mark.parametrize(("result", "sent"), [(Result.SENT, [-1, -2]), (Result.FAILED, [-2, -2])])
async def test_a_group_may_migrate_while_its_notice_is_in_flight(world, result, sent):
    world.join(-1, DIGEST)
    world.script[-1].append(result)
    world.during_send = lambda chat: asyncio.to_thread(world.store.migrate, -1, -2, world.now)
    await world.live(days=2)
    assert [message.chat.id for message in world.sent()] == sent


async def test_a_chat_may_be_forgotten_while_its_notice_is_in_flight(world):
    world.join(1, DIGEST)
    world.during_send = lambda chat: asyncio.to_thread(world.store.forget, 1, world.now)
    await world.live(days=2)
    assert len(world.attempts) == 1
    assert not any(world.store.export(1).values())


async def test_a_change_during_a_failed_send_does_not_lose_a_one_off_reminder(world):
    async def change_and_plan(chat):
        world.during_send = None
        saved = world.store.load(1)
        world.store.save(saved.chat, saved.profile, world.now)
        await asyncio.sleep(1.2)  # a tick passes

    world.join(1, reminder("pay zakat"))
    world.script[1].append(Result.FAILED)
    world.during_send = change_and_plan
    await world.live(days=1)
    assert results(world) == [Result.FAILED, Result.SENT]


async def test_a_closed_topic_is_reported_once_each_time_it_closes(world):
    closed, sent = Result.TOPIC_CLOSED, Result.SENT
    world.join(-1, DIGEST, MAGHRIB, thread_id=7)
    world.script[-1].extend([closed, sent, closed, closed, sent, closed, sent, closed])
    await world.live(days=3)
    assert [attempt.chat.thread_id for attempt in world.attempts] == [7, None, 7, 7, 7, 7, None, 7]
    assert "closed" in world.attempts[1].text


async def test_a_report_that_did_not_go_out_is_made_again(world):
    world.join(-1, DIGEST, thread_id=7)
    world.script[-1].extend([Result.TOPIC_CLOSED, Result.FAILED, Result.TOPIC_CLOSED, Result.SENT])
    await world.live(days=2)
    assert [message.chat.thread_id for message in world.sent()] == [None]
