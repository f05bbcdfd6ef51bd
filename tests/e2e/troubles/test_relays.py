"""What stands between the bot and Telegram says nothing about a chat."""

import pytest

from bot.telegram.api.failures import CannotRun
from tests.e2e.crowd import DIGEST_DUE, gather_crowd
from tests.e2e.world import World
from tests.fake_telegram import errors
from tests.fake_telegram.errors import Page

NOT_FROM_TELEGRAM = [
    *(Page(status) for status in (400, 401, 403, 404, 407, 409, 429, 451)),
    Page(403, ""),
    Page(403, '{"message": "Forbidden"}', "application/json"),
    Page(403, '{"ok": false, "description": "Forbidden: bot was blocked by the user"}', "application/json"),
    Page(400, '["chat not found"]', "application/json"),
]


@pytest.mark.parametrize("answer", [*NOT_FROM_TELEGRAM, errors.Error(429, "Too Many Requests")], ids=str)
async def test_a_notice_that_is_turned_away_on_the_road_is_retried(sqlite_url, answer):
    gather_crowd(sqlite_url, 3)
    async with World(sqlite_url, DIGEST_DUE) as world:
        fault = world.telegram.fail(answer)
        await world.run_for(seconds=4)
        fault.end()
        await world.run_for(minutes=1)
    assert sorted(message.chat.id for message in world.telegram.sent) == [1, 2, 3]


@pytest.mark.parametrize("status", [401, 403, 404, 409])
async def test_a_relay_neither_ends_the_polling_nor_loses_a_reply(world, ali, status):
    world.telegram.fail(Page(status), "getUpdates", times=1)
    world.telegram.fail(Page(status), "send", times=1)
    world.telegram.updates.end_poll()
    assert await ali.say("/today")
    assert not world.bot.receiving.done()


async def test_starting_waits_for_a_relay(sqlite_url):
    world = World(sqlite_url)
    world.telegram.fail(Page(403), "getMe", times=2)
    async with world:
        assert await world.user().say("/today")


@pytest.mark.parametrize("status", [200, 404, 405])
async def test_a_web_site_is_not_taken_for_telegram(sqlite_url, status):
    world = World(sqlite_url)
    world.telegram.fail(Page(status), "getMe")
    with pytest.raises(CannotRun, match="TAQWIM_API_URL"):
        async with world:
            pass
