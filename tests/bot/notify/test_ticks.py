import asyncio
import logging
from datetime import time, timedelta

import pytest
from sqlalchemy import event, func, select, update

from bot.notify import FREE, TERMINAL_CHAT_ID, Limits, notifier, outlooks, wordings
from bot.store.tables import chats, deliveries, outbox, subscriptions
from tests.bot.notify.world import DIGEST, MAGHRIB, MONTHS, SEHRI, START, reminder, until
from tests.subscriptions import post

SIX = START + timedelta(hours=1)


async def test_a_notice_goes_at_its_time_and_not_before(world):
    world.join(1, DIGEST)
    await world.jump(SIX - timedelta(microseconds=1))
    assert not world.sent()
    await world.jump(SIX)
    assert ["20 January 2027" in message.text for message in world.sent()] == [True]


async def test_restarts_neither_lose_nor_repeat(world):
    world.join(1, DIGEST)
    for _ in range(3):
        await world.restart()
        await world.jump(SIX)
    assert len(world.sent()) == 1


async def test_subscribing_again_repeats_nothing_that_day(world):
    world.join(1, DIGEST)
    await world.jump(SIX)
    world.store.unsubscribe(1, world.store.subscriptions(1))
    world.join(1, post(time(7)))
    await world.live(hours=26)
    assert [message.at for message in world.sent()] == [SIX, SIX + timedelta(hours=25)]


async def test_asking_twice_keeps_a_notice_that_is_waiting(world):
    world.join(1, DIGEST)
    world.now = SIX + timedelta(seconds=1)
    world.join(1, DIGEST)
    await world.notifier.tick()
    assert len(world.sent()) == 1


async def test_unsubscribing_stops_a_queued_notice(world):
    world.join(1, DIGEST)
    await world.notifier.tick()
    world.store.unsubscribe(1, world.store.subscriptions(1))
    await world.jump(SIX)
    assert not world.attempts


async def test_a_one_off_reminder_is_deleted_once_it_can_no_longer_be_snoozed(world):
    world.join(1, reminder("pay zakat"))
    await world.jump(SIX)
    assert "pay zakat" in world.sent()[0].text
    await world.live(days=2)
    assert (len(world.sent()), world.store.subscriptions(1)) == (1, {})


@pytest.mark.parametrize(("late_min", "sent"), [(14, 1), (16, 0)])
async def test_a_prayer_alert_is_useful_for_fifteen_minutes(world, late_min, sent):
    world.join(1, MAGHRIB)
    await world.jump(world.coming(MAGHRIB).due + timedelta(minutes=late_min))
    assert (len(world.sent()), world.statistics().expired) == (sent, 1 - sent)


async def test_no_sehri_warning_once_sehri_has_ended(world):
    world.join(1, SEHRI)
    await world.jump(world.coming(SEHRI).expires)
    assert not world.attempts


async def test_after_weeks_down_only_what_is_still_useful_is_sent(world):
    for chat_id, subscription in enumerate([DIGEST, MAGHRIB, MONTHS, reminder("pay zakat")], 1):
        world.join(chat_id, subscription)
    await world.jump(days=25, hours=5)
    assert sorted(message.chat.id for message in world.sent()) == [1, 3, 4]
    assert "14 February 2027" in world.sent(1)[0].text


async def test_a_clock_set_back_repeats_nothing(world):
    world.join(1, DIGEST)
    await world.jump(SIX)
    await world.jump(START)
    world.join(1, DIGEST, language="ur")
    await world.jump(SIX)
    assert len(world.sent()) == 1


async def test_the_bot_and_the_terminal_each_serve_their_own(world):
    world.join(TERMINAL_CHAT_ID, DIGEST)
    world.join(1, DIGEST)
    await world.jump(SIX)
    assert [message.chat.id for message in world.sent()] == [1]
    world.now += timedelta(days=1)
    await world.another(terminal=True).tick()
    assert [message.chat.id for message in world.sent()] == [1, TERMINAL_CHAT_ID]


@pytest.mark.parametrize(
    "damage",
    [
        update(chats).where(chats.c.id == 2).values(tz="Asia/Atlantis"),
        update(chats).where(chats.c.id == 2).values(settings="{"),
        update(chats).where(chats.c.id == 2).values(kind="club"),
        update(subscriptions).where(subscriptions.c.chat_id == 2).values(kind="horoscope"),
    ],
)
@pytest.mark.parametrize("already_planned", [False, True])
async def test_a_damaged_row_fails_alone(world, caplog, damage, already_planned):
    for chat_id in (1, 2, 3):
        world.join(chat_id, DIGEST)
    if already_planned:
        await world.notifier.tick()
    with world.database.write() as connection:
        connection.execute(damage)
    await world.jump(SIX)
    assert sorted(message.chat.id for message in world.sent()) == [1, 3]
    assert "Subscription 2 could not be" in caplog.text
    assert world.notifier.healthy


async def test_a_fault_in_planning_is_tried_again(world, monkeypatch):
    world.join(1, DIGEST)
    with monkeypatch.context() as patch:
        patch.setattr(outlooks, "next_notice", lambda *arguments: 1 / 0)
        await world.jump(SIX)
    await world.jump(minutes=10)
    assert len(world.sent()) == 1


async def test_a_fault_in_wording_loses_one_notice_and_logs_no_text(world, monkeypatch, caplog):
    world.join(1, reminder("my secret"), DIGEST)
    with monkeypatch.context() as patch:
        patch.setattr(wordings, "word_notice", lambda subscription, *rest: int(str(subscription.text)))
        await world.jump(SIX)
    await world.live(days=1)
    assert (len(world.sent()), world.statistics().refused) == (1, 2)
    assert "ValueError" in caplog.text
    assert "my secret" not in caplog.text


async def test_new_time_zone_data_replans(world, monkeypatch):
    world.join(1, DIGEST)
    await world.notifier.tick()
    with world.database.write() as connection:  # as if the old data had put Lahore an hour further west
        later = SIX + timedelta(hours=1)
        connection.execute(update(outbox).values(due_at=later, send_at=later))
    await world.restart()
    await world.notifier.tick()
    assert await world.notifier.next_due() == later
    monkeypatch.setattr(notifier, "rules_version", lambda: "2099a")
    await world.restart()
    await world.jump(SIX)
    assert len(world.sent()) == 1


async def test_old_records_are_pruned_and_announcements_kept_longer(world):
    world.join(1, DIGEST, MONTHS, hijri="umm_al_qura")
    world.store.first_sight("7", world.now)
    await world.live(days=20)
    await world.jump(days=30)
    with world.database.connect() as connection:
        old = select(deliveries.c.slot, func.count()).where(deliveries.c.tried_at < world.now).group_by("slot")
        assert connection.execute(old).all() == [(MONTHS.slot, 1)]
    assert world.store.first_sight("7", world.now)


async def test_an_idle_tick_writes_nothing_and_reads_no_chat(world):
    world.join(1, DIGEST)
    await world.notifier.tick()
    statements = []
    event.listen(world.database.engine, "before_cursor_execute", lambda *call: statements.append(call[2].strip()))
    await world.jump(seconds=10)
    assert statements
    assert all(sql.startswith("SELECT") and "chats" not in sql for sql in statements)


async def test_once_started_it_ticks_by_itself(world, caplog):
    caplog.set_level(logging.INFO)
    world.join(1, DIGEST)
    world.now = SIX
    world.notifier.start()
    await until(lambda: len(world.sent()) == 1)
    world.now += timedelta(days=1)
    await until(lambda: len(world.sent()) == 2)
    assert not caplog.text


async def test_ticks_survive_the_system_time_being_set_back(world, monkeypatch):
    monkeypatch.setattr(notifier, "TICK_S", 0.05)
    monkeypatch.setattr(notifier, "_STALLED_S", 0.2)
    world.join(1, DIGEST)
    world.notifier.start()
    job = world.notifier._scheduler.get_job("tick")
    job.modify(next_run_time=job.next_run_time + timedelta(hours=1))
    await world.notifier.tick()
    world.now = SIX
    await until(world.sent)


async def test_a_chat_with_many_notices_holds_up_no_other(world):
    await world.restart(Limits(per_second=1000, chat_interval_s=0.3))
    world.join(1, *(reminder(f"number {number}") for number in range(4)))
    for chat_id in range(2, 5):
        world.join(chat_id, DIGEST)
    await world.jump(SIX)
    assert len(world.sent(1)) == 4
    assert world.sent()[-1].chat.id == world.sent()[-2].chat.id == 1


async def test_stopping_mid_fan_out_loses_and_repeats_nothing(world):
    await world.restart(FREE)
    for chat_id in range(1, 31):
        world.join(chat_id, DIGEST)
    world.during_send = lambda chat: asyncio.sleep(0.1)
    world.now = SIX
    world.notifier.start()
    await until(lambda: len(world.attempts) >= 5)
    await world.restart()
    assert world.statistics().sent == len(world.attempts) < 30
    await world.notifier.tick()
    assert sorted(message.chat.id for message in world.sent()) == list(range(1, 31))
    assert world.statistics().unknown == 0


async def test_statistics_show_the_queue_and_its_lateness(world):
    for chat_id in (TERMINAL_CHAT_ID, 1, 2):
        world.join(chat_id, DIGEST)
    assert world.statistics().unplanned == 2
    await world.notifier.tick()
    world.now = SIX + timedelta(seconds=40)
    waiting = world.statistics()
    await world.notifier.tick()
    done = world.statistics()
    assert (waiting.depth, waiting.oldest_wait_s, waiting.unplanned) == (2, 40, 0)
    assert (done.depth, done.sent, done.mean_lateness_s, done.max_lateness_s) == (0, 2, 40, 40)
