"""A group's own limits hold up that group alone, and there an alert goes before replies."""

import asyncio
from datetime import timedelta

from tests.e2e.crowd import DIGEST_DUE
from tests.e2e.world import World
from tests.fake_telegram import errors, eventually


async def subscribed_group(world):
    admin = world.user()
    group = await world.group(admin)
    for command in ("/location Lahore", "/remind daily 06:00"):
        await admin.say(command, group)
    return group


def is_digest(message):
    return "Maghrib" in message.text


async def test_a_group_in_slow_mode_silences_nobody_even_after_a_restart(world, ali, mosque, caplog):
    for room in (ali, mosque):
        await ali.say("/remind daily 06:00", room)
    mosque.chat.slow_mode_s = 900
    async with asyncio.timeout(30):
        await world.run_until(DIGEST_DUE)
        assert len(ali.unread()) == 1
        assert await ali.say("/today")
        await world.restart()
        await world.run_for(minutes=14)
        assert await ali.say("/today")
    assert len(world.telegram.refused(429)) == 1
    assert "429 in a group" in caplog.text
    mosque.chat.slow_mode_s = 0
    await world.run_for(minutes=2)
    assert [is_digest(message) for message in mosque.unread()] == [True]


async def test_429s_in_several_groups_at_once_pause_everything(world, ali, caplog):
    for group in [await subscribed_group(world) for _ in range(3)]:
        world.telegram.fail(errors.too_many_requests(1), chat_id=group.id, times=1)
    world.now = DIGEST_DUE
    world.bot.notifier.start()
    await eventually(lambda: "429 in several groups at once, so all sending pauses" in caplog.text)
    reply = await ali.say("/today")
    assert reply.arrived_s >= world.telegram.refused(429)[0].at_s + 1


async def test_a_reply_that_slow_mode_would_hold_for_long_does_not_block_the_groups_commands(world, ali, mosque):
    mosque.chat.slow_mode_s = 900
    async with asyncio.timeout(30):
        await ali.say("/today", mosque)
        await ali.say("/remind daily 06:00", mosque)
        assert await ali.say("/today")
    assert (len(world.store.subscriptions(mosque.id)), len(world.telegram.refused(429))) == (1, 1)


async def test_an_alert_goes_before_a_queue_of_questions(database_url):
    async with World(database_url, DIGEST_DUE - timedelta(hours=1), limits=True) as world:
        group = await subscribed_group(world)
        world.bot.notifier.start()
        for _ in range(8):
            world.user().write("/today", group)
        await eventually(lambda: len(group.messages) >= 4, timeout_s=30)
        group.unread()
        world.now = DIGEST_DUE
        await eventually(lambda: any(map(is_digest, group.messages[4:])), timeout_s=60)
        assert len(group.unread()) <= 4
    assert not world.telegram.refused(429)


async def test_in_slow_mode_the_alert_gets_the_next_message(sqlite_url):
    async with World(sqlite_url, DIGEST_DUE - timedelta(hours=1)) as world:
        group = await subscribed_group(world)
        await world.bot.notifier.tick()
        group.chat.slow_mode_s = 2
        world.user().write("/today", group)
        await eventually(lambda: world.telegram.refused(429))
        world.now = DIGEST_DUE
        world.bot.notifier.start()
        await eventually(group.unread)
        assert is_digest(group.messages[-1])
        assert await group.reply()
