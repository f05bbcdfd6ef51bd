from datetime import timedelta

import pytest

from bot.notify.dispatch import Dispatcher
from bot.notify.overflow import LOOK_EVERY, overflow
from bot.store.outbox.crowding import Crowd
from tests.bot.notify.world import MAGHRIB, SEHRI, START
from tests.subscriptions import alert, post

MINUTE, SECOND = timedelta(minutes=1), timedelta(seconds=1)


def run_down(sizes, per_second=27):
    """Second by second: for each minute from START, the second at which each of its notices is sent."""
    left = {START + minute * MINUTE: size for minute, size in sizes.items()}
    sent, backlog = {minute: [] for minute in sizes}, []
    for second in range(-3600, 3600):
        now = START + second * SECOND
        moves = {now: left[now]} if now in left else {}
        if second % LOOK_EVERY.seconds == 0:
            coming = [Crowd(3, due, size, size, None) for due, size in left.items() if due > now]
            moves |= overflow([Crowd(3, now, len(backlog) + left.get(now, 0), 0, None), *coming], per_second, now)
        for due, count in moves.items():
            left[due] -= count
            backlog += [(due - START) // MINUTE] * count
        for minute in backlog[:per_second]:
            sent[minute].append(second - minute * 60)
        del backlog[:per_second]
    return sent


def test_a_minute_that_fits_is_not_moved():
    assert min(run_down({0: 1620, 1: 1620})[0]) == 0


def test_ten_thousand_start_just_early_enough_to_end_within_the_minute():
    seconds = run_down({0: 10_000})[0]
    assert len(seconds) == 10_000
    assert max(seconds) <= 60
    assert min(seconds) >= 60 - 10_000 / 27 - 15


def test_crowded_minutes_in_a_row_all_end_on_time_and_a_quiet_one_keeps_its_moment():
    sent = run_down({-3: 10, 0: 9000, 1: 4000, 5: 12_000})
    assert all(max(seconds) <= 60 for seconds in sent.values())
    assert 0 <= min(sent[-3]) <= max(sent[-3]) <= 10


def test_a_crowd_that_cannot_move_does_not_stand_in_for_one_that_can():
    coming = [Crowd(2, START, 9000, 0, None), Crowd(3, START + 2 * MINUTE, 9000, 9000, None)]
    assert list(overflow(coming, 27, START - 5 * MINUTE)) == [START + 2 * MINUTE]


def test_an_expiry_within_the_minute_is_the_deadline():
    coming = [Crowd(1, START, 1000, 1000, START + 10 * SECOND)]
    assert overflow(coming, 27, START - 30 * SECOND)
    assert not overflow([coming[0]._replace(expires=None)], 27, START - 30 * SECOND)


@pytest.mark.parametrize(("subscription", "early_words"), [(MAGHRIB, "Maghrib is at"), (SEHRI, "Sehri ends at")])
async def test_groups_keep_the_moment_and_the_overflow_goes_early_saying_so(
    world, monkeypatch, subscription, early_words
):
    monkeypatch.setattr(Dispatcher, "per_second", 0.2)  # 10 a minute
    for chat_id in (*range(1, 16), -1, -2):
        world.join(chat_id, subscription)
    due = world.coming(subscription).due
    await world.jump(due - 5 * MINUTE)
    assert not world.sent()
    for seconds in range(-60, 0, 5):
        await world.jump(due + seconds * SECOND)
    early = world.sent()
    await world.jump(due)
    assert len(early) == 7
    assert all(message.chat.id > 0 and early_words in message.text for message in early)
    assert sorted(message.chat.id for message in world.sent()[7:9]) == [-2, -1]
    assert len({message.chat.id for message in world.sent()}) == len(world.sent()) == 17


async def test_a_backlog_goes_in_order_of_urgency(world):
    world.now = world.coming(SEHRI).due - timedelta(hours=1)
    sehri = world.coming(SEHRI)
    fajr = alert("fajr", 35)
    digest = post((sehri.due + timedelta(hours=5, minutes=-20)).time())
    for chat_id, subscription in [(1, digest), (2, fajr), (-1, digest), (3, SEHRI), (-2, SEHRI)]:
        world.join(chat_id, subscription)
    await world.jump(sehri.due)
    assert [message.chat.id for message in world.sent()] == [-2, 3, -1, 2, 1]
