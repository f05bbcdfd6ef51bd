from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta

from bot.meaning.days import InCalendar
from bot.model import Kind, Sighting, Subscription, Word
from bot.store.outbox import replanning
from engine.days import jdn_of
from engine.prayer import Choices
from tests.bot.notify.world import DIGEST, LAHORE, LONDON, MAGHRIB, MONTHS, START, reminder
from tests.subscriptions import own

# In Pakistan 29 Sha'ban 1448 is 7 February, and Ramadan is expected on the 9th.
WATCH_NIGHT = datetime(2027, 2, 7, 15, tzinfo=UTC)


def sighted(world, chat_id=None):
    return Sighting("PK", 1448, 9, jdn_of(date(2027, 2, 8)), Word.SIGHTED, world.now, chat_id)


def change(world, chat_id, **changes):
    saved = world.store.load(chat_id)
    world.store.save(saved.chat, replace(saved.profile, **changes), world.now)


async def test_a_new_place_moves_the_notices(world):
    world.join(1, MAGHRIB)
    await world.notifier.tick()
    change(world, 1, place=LONDON)
    due = world.coming(MAGHRIB, LONDON).due
    await world.live(days=1)
    assert [message.at for message in world.sent()] == [due]


async def test_moving_west_does_not_bring_a_second_maghrib(world):
    world.join(1, MAGHRIB)
    await world.jump(world.coming(MAGHRIB).due)
    change(world, 1, place=LONDON)
    await world.live(hours=24)
    assert len(world.sent()) == 1


async def test_moving_east_loses_neither_the_days_digest_nor_a_reminder(world):
    world.join(1, DIGEST, reminder("pay zakat"), place=LONDON)
    await world.jump(hours=4)
    change(world, 1, place=LAHORE)
    await world.live(hours=12)
    assert len(world.sent()) == 2


async def test_a_notice_that_is_due_is_worded_from_the_newest_settings(world):
    world.join(1, MAGHRIB)
    await world.notifier.tick()
    world.now = due = world.coming(MAGHRIB).due
    change(world, 1, prayer=Choices(offsets_min=(("maghrib", 5),)))
    await world.live(hours=1)
    assert [message.at - due for message in world.sent()] == [timedelta(minutes=5)]


async def test_a_subscription_with_nothing_coming_is_revived_by_a_change(world):
    world.join(1, MAGHRIB, place=None)
    await world.live(days=2)
    change(world, 1, place=LAHORE)
    await world.live(days=1)
    assert len(world.sent()) == 1


async def test_an_operators_word_reaches_every_chat_of_that_authority_once(world, monkeypatch):
    monkeypatch.setattr(replanning, "_SWEEP_CHATS", 2)
    world.now = WATCH_NIGHT
    for chat_id in range(-5, 0):
        world.join(chat_id, MONTHS)
    world.join(-6, MONTHS, hijri="umm_al_qura")
    await world.jump(minutes=1)
    world.store.record([sighted(world)])
    await world.notifier.tick()
    assert sorted(message.chat.id for message in world.sent()) == [-5, -4, -3, -2, -1]
    await world.live(days=5)
    assert len(world.sent()) == 5


async def test_an_admins_word_is_for_that_group_and_its_undoing_is_posted(world):
    world.now = WATCH_NIGHT
    world.join(-1, MONTHS)
    world.join(-2, MONTHS)
    await world.jump(minutes=1)
    for word in (Word.SIGHTED, Word.SIGHTED, Word.WITHDRAWN):
        world.store.record([replace(sighted(world, -1), word=word)])
        await world.jump(minutes=1)
    announcement, correction = world.sent(-1)
    assert announcement.text != correction.text
    assert not world.sent(-2)


async def test_a_plan_that_a_sweep_has_not_reached_is_not_sent_as_it_was(world, monkeypatch):
    expected_eve = datetime(2027, 2, 8, 12, 44, tzinfo=UTC)
    world.now = WATCH_NIGHT
    world.join(-1, MONTHS)
    await world.notifier.tick()
    assert await world.notifier.next_due() == expected_eve
    monkeypatch.setattr("bot.store.chats.store.begin_sweep", lambda *arguments: None)
    world.store.record([sighted(world)])
    await world.jump(expected_eve)
    assert ["expected" in message.text for message in world.sent()] == [False]


async def test_a_late_word_does_not_make_a_yearly_reminder_skip_a_year(world):
    world.now = WATCH_NIGHT
    world.join(1, own("pay zakat", time(9), InCalendar("hijri", 1, 9)))
    await world.jump(hours=16)
    world.store.record([sighted(world)])
    await world.live(days=3)
    assert len(world.sent()) == 1


async def test_operators_are_asked_for_each_authority_that_chats_wait_on(world):
    await world.restart(operators=[900])
    await world.notifier.tick()
    assert world.store.load(900) is None
    world.now = WATCH_NIGHT
    world.join(-1, MONTHS, hijri="umm_al_qura")
    await world.notifier.tick()
    world.join(-2, MONTHS)
    await world.notifier.tick()
    assert list(world.store.subscriptions(900).values()) == [Subscription(Kind.OPERATOR, "PK")]
    assert len(world.sent(900)) == 1

    await world.restart()
    await world.jump(START + timedelta(days=30))
    assert world.store.subscriptions(900) == {}
