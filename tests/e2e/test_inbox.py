"""Every update that was taken is handled, and takes effect once."""

import asyncio
import json
import signal
import sqlite3
from collections import Counter
from contextlib import AsyncExitStack, closing

import pytest
from sqlalchemy import select

from bot.conversation import Conversation
from bot.store import Store, open_database
from bot.store.tables import inbox
from bot.telegram.receiving.replies import Replies
from tests.e2e.process import BotProcess, free_port
from tests.e2e.relay import Relay
from tests.e2e.world import World
from tests.fake_telegram import FakeTelegram, User, eventually


def waiting(database):
    with database.connect() as connection:
        return connection.execute(select(inbox)).all()


@pytest.fixture
def die_before_replying(world, monkeypatch):
    """Writes a message, and ends the bot between the turn and its reply, as a kill would."""

    async def die(user, *texts, **content):
        reached = asyncio.Event()

        async def hang(*_):
            reached.set()
            await asyncio.Event().wait()

        with monkeypatch.context() as patch:
            patch.setattr(Replies, "_say", hang)
            patch.setattr("bot.telegram.application.DRAIN_S", 0.01)
            for text in texts or [None]:
                user.write(text, **content)
            await reached.wait()
            await eventually(lambda: not world.telegram.updates.unconfirmed)
            await world.stop()

    return die


@pytest.mark.parametrize("by", ["polling", "webhook"])
async def test_kill_9_just_after_a_fetch_loses_no_command(database_url, by):
    port = free_port()
    hook = {"webhook_url": f"http://127.0.0.1:{port}/", "webhook_port": port} if by == "webhook" else {}
    async with FakeTelegram(limits=True) as telegram:
        users = [User(telegram, None, 7_000_000_000 + n) for n in range(100 if by == "polling" else 12)]
        async with BotProcess(telegram, database_url, **hook) as bot:
            await eventually(lambda: telegram.updates.webhook or telegram.called("getUpdates"), timeout_s=60)
            for user in users:
                user.write("/location Lahore")
                user.write("/remind tomorrow 09:00 to pay zakat")
            await eventually(lambda: len(telegram.updates.unconfirmed) <= len(users) and telegram.sent, timeout_s=60)
            await bot.end(signal.SIGKILL)
        before = len(telegram.sent)
        assert before < 2 * len(users)
        async with BotProcess(telegram, database_url, **hook) as bot:
            await eventually(lambda: all(user.messages and "zakat" in user.messages[-1].text for user in users), 120)
            assert await bot.end() == 0
    with open_database(database_url) as database:
        assert Counter(len(Store(database).subscriptions(user.id)) for user in users) == {1: len(users)}
        assert not waiting(database)
    assert len(telegram.sent) - 2 * len(users) <= before  # only a reply that was on its way can come twice


async def test_an_order_that_took_effect_is_not_carried_out_again_but_its_reply_is_sent(
    world, ali, die_before_replying, monkeypatch
):
    await die_before_replying(ali, "/remind daily 06:00")
    monkeypatch.setattr(Conversation, "respond", lambda *_: pytest.fail("carried out twice"))
    await world.start()
    reply = await ali.reply()
    assert ("6:00" in reply.text, bool(reply.buttons), len(world.store.subscriptions(ali.id))) == (True, True, 1)
    assert not waiting(world.database)


async def test_a_question_is_answered_afresh_and_read_as_before(world, ali, die_before_replying):
    await ali.say("1 March 2027")
    expected = (await ali.say("and the next day?")).text
    await ali.say("1 March 2027")
    await die_before_replying(ali, "and the next day?")
    await world.start()
    assert (await ali.reply()).text == expected
    assert "2 March" in expected


async def test_a_fault_late_in_a_turn_undoes_all_of_it(database_url, monkeypatch):
    respond = Conversation.respond
    async with World(database_url) as world:
        ali = world.user()
        await ali.say("/location Lahore")
        monkeypatch.setattr(Conversation, "respond", lambda self, incoming: respond(self, incoming).no_such_thing)
        assert "try again" in (await ali.say("/location Cairo")).text
        assert (len(world.take_faults()), world.store.load(ali.id).profile.place.country) == (1, "PK")
        assert not waiting(world.database)


async def test_a_waiting_update_is_impersonal_exported_and_forgotten(world, ali, die_before_replying):
    await die_before_replying(ali, location={"latitude": 31.520371, "longitude": 74.358749})
    with open_database(world.database_url) as database:
        (row,) = Store(database).export(ali.id)["inbox"]
        message = json.loads(waiting(database)[0].content)["message"]
        assert (message["location"]["latitude"], message["from"]["first_name"]) == (31.52, "")
        assert row["content"]["message"]["location"] == message["location"]
        Store(database).forget(ali.id, world.now)
        assert [(row.chat_id, row.content, row.reply) for row in waiting(database)] == [(None, None, None)]
    await world.start()
    assert (await ali.reply(), waiting(world.database)) == (None, [])


async def test_an_update_waits_for_a_day_at_most(world, ali, die_before_replying):
    await die_before_replying(ali, "/today")
    await world.restart(at="2027-01-05T12:01+05:00")
    assert (await ali.reply(), waiting(world.database)) == (None, [])


async def test_chatter_is_not_stored(world, ali, mosque, monkeypatch):
    await mosque.add_bot(as_admin=True)
    monkeypatch.setattr("bot.store.inbox.Inbox.put", lambda *_: pytest.fail("stored"))
    assert await ali.say("who is bringing the dates?", mosque) is None


async def test_every_worker_lives_through_the_loss_of_the_database(telegram, postgres_url):
    """First the poller alone is cut off, then both, as by a restart."""
    user = User(telegram, None, 7_000_000_001)

    async def answered(text):
        count = len(user.messages)
        user.write(text)
        await eventually(lambda: len(user.messages) > count, timeout_s=60)

    async with AsyncExitStack() as stack:
        wires = [await stack.enter_async_context(Relay(postgres_url)) for _ in range(2)]
        first = await stack.enter_async_context(BotProcess(telegram, wires[0].url))
        await first.logged("Polling for updates")
        second = await stack.enter_async_context(BotProcess(telegram, wires[1].url))
        await second.ready()
        await wires[0].go_down()
        await asyncio.gather(first.logged("No longer polling"), second.logged("Polling for updates"))
        await answered("/location Lahore")
        await wires[1].go_down()
        await second.logged("No longer polling")
        polls = len(telegram.called("getUpdates"))
        user.write("/remind daily 06:00")
        await asyncio.sleep(1.5)
        assert len(telegram.called("getUpdates")) == polls
        await asyncio.gather(*(wire.come_up() for wire in wires))
        await eventually(lambda: len(user.messages) == 2, timeout_s=60)
        await answered("/today")
        assert await asyncio.gather(first.end(), second.end()) == [0, 0]
    assert len(user.messages) == 3
    with open_database(postgres_url) as database:
        assert len(Store(database).subscriptions(user.id)) == 1


async def test_a_webhook_leaves_with_telegram_what_it_cannot_store(sqlite_url, monkeypatch, caplog):
    monkeypatch.setattr("bot.store.database.LOCK_TIMEOUT_S", 0.1)
    port = free_port()
    async with World(sqlite_url, webhook_url=f"http://127.0.0.1:{port}/", webhook_port=port) as world:
        await eventually(lambda: world.telegram.updates.webhook)
        user = world.user()
        with closing(sqlite3.connect(world.database.path)) as backup:
            backup.execute("BEGIN IMMEDIATE")
            user.write("/location Lahore")
            await eventually(lambda: "left with Telegram" in caplog.text)
            assert not user.messages
        await world.settle()
        assert (len(user.messages), world.store.load(user.id).profile.place.name) == (1, "Lahore")
