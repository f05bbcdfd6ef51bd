import asyncio
import io
import json

import aiohttp
import pytest

from bot.telegram.api.failures import CannotRun
from bot.telegram.receiving.webhook import MAX_BODY_BYTES, SECRET_HEADER
from tests.e2e.process import BotProcess, free_port
from tests.e2e.world import World
from tests.fake_telegram import User, errors, eventually


def webhook_settings():
    port = free_port()
    return {"webhook_url": f"http://127.0.0.1:{port}/hook", "webhook_port": port}


@pytest.fixture
async def world(sqlite_url):
    async with World(sqlite_url, **webhook_settings()) as world:
        await eventually(lambda: world.telegram.updates.webhook)
        yield world


def update_from(user, text):
    return {"update_id": 1, "message": user.envelope(user.json) | {"message_id": 1, "text": text}}


async def post(url, secret, body):
    body = io.BytesIO(json.dumps(body).encode()) if isinstance(body, dict) else body
    async with aiohttp.request("POST", url, data=body, headers={SECRET_HEADER: secret} if secret else {}) as response:
        return response.status


def address(world):
    return world.telegram.updates.webhook["url"], world.telegram.updates.webhook["secret_token"]


async def test_the_bot_converses_without_polling(world, ali):
    assert "Lahore" in (await ali.say("/times")).text
    assert not world.telegram.called("getUpdates")


@pytest.mark.parametrize("secret", [None, "wrong", "غلط"])
async def test_the_secret_is_required_though_none_was_configured(world, secret):
    user = world.user()
    assert await post(address(world)[0], secret, update_from(user, "/today")) == 403
    assert await user.reply() is None


async def test_a_body_over_a_megabyte_is_refused_with_or_without_a_length(world):
    async def chunks():
        for _ in range(11):
            yield b" " * (MAX_BODY_BYTES // 10)

    assert await post(*address(world), update_from(world.user(), "x" * MAX_BODY_BYTES)) == 413
    assert await post(*address(world), chunks()) == 413


async def test_what_is_no_update_is_refused(world):
    for body in (b"", b"\xff", b"[]", b"[" * 50_000, b'{"update_id": "1"}', b'{"message": {}}'):
        assert await post(*address(world), body) == 400
    assert await world.user().say("/today")


async def test_a_redelivered_update_is_handled_once_even_across_a_restart(world):
    user = world.user()
    update = update_from(user, "/today")
    assert await asyncio.gather(*(post(*address(world), update) for _ in range(3))) == [200] * 3
    await world.restart()
    assert await post(*address(world), update) == 200
    await world.settle()
    assert len(user.messages) == 1


async def test_two_processes_handle_one_update_once(telegram, postgres_url):
    user, hooks = User(telegram, None, 1), [webhook_settings(), webhook_settings()]
    async with (
        BotProcess(telegram, postgres_url, webhook_secret="shared", **hooks[0]) as first,
        BotProcess(telegram, postgres_url, webhook_secret="shared", **hooks[1]) as second,
    ):
        await asyncio.gather(first.ready(), second.ready())
        posts = (post(hook["webhook_url"], "shared", update_from(user, "/today")) for hook in hooks)
        assert await asyncio.gather(*posts) == [200, 200]
        assert await asyncio.gather(first.end(), second.end()) == [0, 0]
    assert len(user.messages) == 1


async def test_an_address_that_telegram_refuses_ends_the_bot(sqlite_url):
    world = World(sqlite_url, **webhook_settings())
    world.telegram.fail(errors.bad_request("bad webhook: An HTTPS URL must be provided for webhook"), "setWebhook")
    async with world:
        with pytest.raises(CannotRun, match="TAQWIM_WEBHOOK_URL"):
            await world.bot.receiving


async def test_going_back_to_polling_removes_the_webhook(sqlite_url):
    world = World(sqlite_url)
    world.telegram.updates.webhook = {"url": f"http://127.0.0.1:{free_port()}/", "secret_token": "old"}
    async with world:
        assert await world.user().say("/today")
