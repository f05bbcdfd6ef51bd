"""What was removed by mistake can be brought back."""

import pytest

DIGEST = "/remind daily 06:00"


def kept(world, room):
    return sorted(map(repr, world.store.subscriptions(room.id).values()))


async def test_stop_is_undone_after_a_restart_and_nothing_missed_is_sent(world, ali):
    for command in (DIGEST, "/announce on", "/remind every Friday at 9 pm to call the imam"):
        await ali.say(command)
    before, stopped = kept(world, ali), await ali.say("/stop")
    await world.run_until("2027-01-11T11:00+05:00")
    await world.restart()
    assert (kept(world, ali), ali.unread()) == ([], [])
    await ali.tap(stopped, "Undo")
    ali.unread()
    await world.run_for(days=1)
    assert (kept(world, ali), [message.at.day for message in ali.unread()]) == (before, [12])


async def test_after_a_week_nothing_of_it_is_kept(world, ali):
    await ali.say("/remind daily at 9 pm to call the imam")
    stopped = await ali.say("/stop")
    await ali.say("/today")
    await world.run_for(days=7, minutes=11)
    assert "imam" not in str(world.store.export(ali.id))
    await ali.tap(stopped, "Undo")
    assert not kept(world, ali)


@pytest.mark.parametrize(
    ("wish", "removal", "button"),
    [
        (DIGEST, "/stop", None),
        ("/remind maghrib", "/reminders", "Remove 1"),
        ("/announce on", "/announce off", None),
    ],
)
async def test_in_a_group_undo_is_for_admins(world, ali, mosque, wish, removal, button):
    await ali.say(wish, mosque, topic=7)
    before, removed = kept(world, mosque), await ali.say(removal, mosque)
    if button:
        await ali.tap(removed, button)
    removed = mosque.messages[-1]
    assert (await world.user().tap(removed, "Undo")).toast
    assert not kept(world, mosque)
    await ali.tap(removed, "Undo")
    mosque.unread()
    await world.run_for(days=5)
    assert (kept(world, mosque), {message.thread_id for message in mosque.unread()}) == (before, {7})


async def test_forget_is_final(world, ali):
    await ali.say(DIGEST)
    stopped = await ali.say("/stop")
    await ali.tap(await ali.say("/forget"), "Yes")
    assert "Undo" not in ali.messages[-1].buttons
    assert not any(world.store.export(ali.id).values())
    await ali.tap(stopped, "Undo")
    assert not kept(world, ali)
