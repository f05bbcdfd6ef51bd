"""Groups that lock overnight, and groups that stay locked."""

import json

import pytest

from tests.chatting import plain
from tests.fake_telegram import BOT, errors
from tests.fake_telegram.chats import member_json


@pytest.fixture
async def mosque(mosque, ali):
    await ali.say("/remind daily 06:00", mosque)
    return mosque


def days(room):
    return [message.at.day for message in room.unread()]


def knows(world, chat, admin):
    return str(admin.id) in json.dumps(world.store.export(chat.id))


async def test_a_notice_that_meets_a_lock_is_skipped_and_the_next_is_sent(world, mosque):
    mosque.chat.is_locked = True
    await world.run_for(days=2)
    mosque.chat.is_locked = False
    await world.run_for(days=2)
    assert days(mosque) == [7, 8]


async def test_a_group_that_locks_every_night_is_never_paused(world, ali, mosque):
    await ali.say("/remind maghrib", mosque)
    for _ in range(9):
        for mosque.chat.is_locked in (False, True):
            await world.run_for(hours=12)
    assert (days(mosque), ali.unread()) == (list(range(4, 13)), [])


async def test_after_a_week_the_group_is_paused_and_its_admin_told_once(world, ali, mosque):
    mosque.chat.is_locked = True
    await world.run_for(days=12)
    (report,) = ali.unread()
    assert (report.at.day, len(world.telegram.refused(400))) == (12, 8)
    assert "paused" in report.text
    assert "Masjid Noor" in report.text
    await mosque.add_bot(as_admin=True)
    await world.run_for(days=1)
    assert days(mosque) == [17]


async def test_a_reply_that_gets_through_starts_the_week_again(world, ali, mosque):
    for _ in range(2):
        mosque.chat.is_locked = True
        await world.run_for(days=6)
        mosque.chat.is_locked = False
        await world.user().say("/today", mosque)
    assert not ali.unread()


async def test_the_admin_is_told_in_their_own_language_when_telegram_can_be_reached(world, ali, mosque):
    await ali.say("/language ur")
    mosque.chat.is_locked = True
    world.telegram.fail(errors.Page(403), chat_id=ali.id, times=1)
    await world.run_for(days=12)
    (report,) = ali.unread()
    assert (report.at.day, plain(report.text).startswith("آپ کے گروپ")) == (13, True)


async def test_an_admin_who_cannot_be_written_to_is_tried_once(world, ali, mosque):
    mosque.chat.is_locked, ali.chat.refusal = True, errors.NEVER_STARTED
    await world.run_for(days=12)
    assert (len(world.telegram.refused(400)), len(world.telegram.refused(403))) == (8, 1)


async def test_a_channels_admin_is_told_too(world, ali):
    channel = await world.group(ali, "Noor News", kind="channel")
    await ali.tap(await ali.share_channel(channel), "New months")
    await ali.tap(ali.messages[-1], "Announce Hijri months")
    ali.unread()
    channel.chat.refusal = errors.NO_POST_RIGHT
    await world.run_for(days=45)
    (report,) = ali.unread()
    assert "your channel" in report.text


async def test_the_admins_id_is_exported_and_goes_with_the_reminders(world, ali, mosque):
    assert knows(world, mosque, ali)
    assert world.store.export(ali.id)["admin_of"] == [mosque.id]
    await ali.say("/stop", mosque)
    assert not knows(world, mosque, ali)


async def test_an_admin_who_asks_to_be_forgotten_is_forgotten_in_the_group_too(world, ali, mosque):
    await ali.tap(await ali.say("/forget"), "Yes")
    assert not knows(world, mosque, ali)
    await world.run_for(days=1)
    assert days(mosque) == [5]


async def test_no_id_is_kept_for_a_private_chat_or_an_anonymous_admin(world, ali):
    group = await world.group(ali)
    for command in ("/location Lahore", "/remind daily 06:00"):
        await ali.say(command)
        await ali.say(command, group, anonymously=True)
    assert [row["admin_id"] for room in (ali, group) for row in world.store.export(room.id)["subscriptions"]] == [
        None
    ] * 2


async def test_a_mute_that_runs_out_by_itself_costs_only_the_notices_within_it(world, ali, mosque):
    muted = member_json(BOT, "restricted") | {"until_date": int(world.now.timestamp()) + 86400}
    change = mosque.envelope(ali.json) | {"old_chat_member": member_json(BOT, "member"), "new_chat_member": muted}
    world.telegram.updates.push("my_chat_member", change)
    await world.settle()
    for mosque.chat.refusal in (errors.muted(), None):
        await world.run_for(days=1)
    assert days(mosque) == [6]
