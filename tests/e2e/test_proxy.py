import asyncio

import pytest

from tests.e2e.process import BotProcess
from tests.e2e.relay import Proxy
from tests.e2e.world import World


@pytest.mark.parametrize("scheme", ["http", "socks5", "socks5h"])
async def test_every_request_goes_through_the_proxy_and_waits_while_it_is_down(sqlite_url, scheme):
    async with World(sqlite_url) as world, Proxy(world.telegram.url) as proxy:
        ali = world.user()
        await ali.say("/location Lahore")
        await ali.say("/remind daily 06:00")
        await world.stop()
        world.configure(proxy=proxy.address(scheme))
        await world.start()
        assert (await ali.say("/qibla")).file
        assert proxy.connections
        await proxy.go_down()
        await asyncio.sleep(0.3)
        calls = len(world.telegram.calls)
        await world.run_until("2027-01-05T06:00+05:00")
        assert len(world.telegram.calls) == calls
        await proxy.come_up()
        await world.run_for(minutes=5)
        assert len(ali.unread()) == 1


@pytest.mark.parametrize("scheme", ["http", "socks5"])
async def test_a_refused_login_is_no_reason_to_go_direct_and_reaches_no_log(telegram, sqlite_url, scheme):
    async with (
        Proxy(telegram.url) as proxy,
        BotProcess(telegram, sqlite_url, proxy=proxy.address(scheme, "swordfish"), log_level="debug") as bot,
    ):
        await bot.logged("Could not reach Telegram")
        assert not telegram.calls
        assert ("swordfish" in bot.log, "imam" in bot.log) == (False, False)
