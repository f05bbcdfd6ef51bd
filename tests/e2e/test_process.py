"""The command itself: how it ends, what it logs, and what a signal costs."""

import asyncio
import signal
import socket
from collections import Counter

import pytest
from sqlalchemy import select

from bot.store import open_database
from bot.store.outbox.statistics import queue_statistics
from bot.store.tables import deliveries
from bot.telegram.api.failures import CannotRun
from tests.e2e.crowd import DIGEST_DUE, gather_crowd
from tests.e2e.process import BotProcess, ShiftedClock
from tests.e2e.world import World
from tests.fake_telegram import TOKEN, Trouble, User, errors, eventually

MOST_IN_FLIGHT = 8


async def last_words(bot):
    assert await bot.exit_status() == 1
    (line,) = [line for line in bot.log.splitlines() if " INFO " not in line]
    assert TOKEN not in line
    return line


def times_told(telegram, crowd):
    return Counter(message.chat.id for message in telegram.sent if message.chat.id <= crowd)


def settled(database, now):
    queue = queue_statistics(database, now)
    return queue.sent + queue.unknown


def unknown_chats(url, crowd):
    with open_database(url) as database, database.connect() as connection:
        records = connection.execute(select(*deliveries.c["chat_id", "fate"])).all()
    return {n for n in range(1, crowd + 1) if [fate for chat_id, fate in records if chat_id == n] != ["sent"]}


@pytest.mark.parametrize(("token", "said"), [("", "TAQWIM_TOKEN is not set"), ("1:wrong", "rejected the token")])
async def test_a_missing_or_rejected_token_is_one_line(telegram, sqlite_url, token, said):
    async with BotProcess(telegram, sqlite_url, token=token) as bot:
        assert said in await last_words(bot)
        assert "1:wrong" not in bot.log


async def test_an_unwritable_database_is_one_line(telegram, tmp_path):
    (tmp_path / "file").touch()
    async with BotProcess(telegram, f"sqlite:///{tmp_path}/file/taqwim.db") as bot:
        assert "database" in await last_words(bot)


async def test_a_second_process_on_one_file_is_refused(world):
    async with BotProcess(world.telegram, world.database_url) as second:
        assert "already running" in await last_words(second)


async def test_a_second_poller_leaves_with_one_line_and_the_first_goes_on(world, tmp_path, monkeypatch):
    monkeypatch.setattr("bot.telegram.receiving.polling.NEWCOMER_S", 0)
    async with BotProcess(world.telegram, f"sqlite:///{tmp_path}/other.db") as second:
        assert "already polling" in await last_words(second)
    assert await world.user().say("/today")


@pytest.mark.parametrize(
    ("error", "said"),
    [(errors.SECOND_POLLER, "already polling"), (errors.WEBHOOK_ACTIVE, "webhook"), (errors.UNAUTHORIZED, "token")],
)
async def test_a_running_bot_ends_when_it_can_no_longer_poll(world, ali, error, said, monkeypatch):
    monkeypatch.setattr("bot.telegram.receiving.polling.NEWCOMER_S", 0)
    world.telegram.fail(error, "getUpdates")
    world.telegram.updates.end_poll()
    with pytest.raises(CannotRun, match=said):
        await world.bot.receiving


async def test_a_busy_metrics_port_stops_the_bot_only_if_it_was_chosen(sqlite_url, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as squatter:
        port = squatter.getsockname()[1]
        monkeypatch.setattr("bot.telegram.application.DEFAULT_METRICS_PORT", port)
        async with World(sqlite_url, metrics_port=None) as world:
            assert await world.user().say("/today")
        with pytest.raises(CannotRun, match="TAQWIM_METRICS_PORT"):
            async with World(sqlite_url, metrics_port=port):
                pass


async def test_the_log_holds_no_token_text_or_coordinates(telegram, sqlite_url):
    user = User(telegram, None, 1)
    async with BotProcess(telegram, sqlite_url, log_level="debug") as bot:
        telegram.fail(Trouble.DISCONNECT, "getUpdates", times=1)
        telegram.fail(errors.bad_request("can't parse swordfish"), times=1)
        telegram.updates.push("message", {"text": "swordfish", "date": "swordfish", "message_id": 1})
        user.write("swordfish")
        user.write(location={"latitude": 31.520371, "longitude": 74.358749})
        await eventually(lambda: len(user.messages) >= 2, timeout_s=60)
        assert await bot.end(signal.SIGINT) == 0
        assert ("could not be understood" in bot.log, "raised at" in bot.log) == (True, True)
        assert not [secret for secret in (TOKEN.partition(":")[2], "swordfish", "31.52", "74.3") if secret in bot.log]


async def test_sigterm_in_mid_fan_out_loses_and_doubles_nothing(telegram, sqlite_url):
    crowd, user, clock = 60, User(telegram, None, 1000), ShiftedClock(DIGEST_DUE)
    gather_crowd(sqlite_url, crowd)
    telegram.latency_s = 0.2
    async with BotProcess(telegram, sqlite_url, clock) as bot:
        await eventually(lambda: len(telegram.sent) >= 10, timeout_s=60)
        for _ in range(4):
            user.write("/today")
        await eventually(lambda: not telegram.updates.unconfirmed)
        user.write("/today")
        assert await bot.end() == 0
    assert len(times_told(telegram, crowd)) < crowd
    async with BotProcess(telegram, sqlite_url, clock) as bot:
        await eventually(lambda: len(telegram.sent) >= crowd + 5, timeout_s=60)
        assert await bot.end() == 0
    assert times_told(telegram, crowd) == Counter(range(1, crowd + 1))
    assert (len(user.messages), unknown_chats(sqlite_url, crowd)) == (5, set())


async def test_kill_9_in_mid_fan_out_doubles_nothing_and_leaves_few_unknown(telegram, sqlite_url):
    crowd, clock = 60, ShiftedClock(DIGEST_DUE)
    gather_crowd(sqlite_url, crowd)
    telegram.latency_s = 0.5
    async with BotProcess(telegram, sqlite_url, clock) as bot:
        await eventually(lambda: len(telegram.sent) >= 20, timeout_s=60)
        await bot.end(signal.SIGKILL)
    telegram.latency_s, telegram.limits = 0, None
    async with World(sqlite_url, clock()) as world:
        await world.run_for(minutes=5)
    told = times_told(telegram, crowd) + times_told(world.telegram, crowd)
    unknown = unknown_chats(sqlite_url, crowd)
    assert set(told.values()) == {1}
    assert 1 <= len(unknown) <= MOST_IN_FLIGHT
    assert told.keys() | unknown == set(range(1, crowd + 1))


async def test_of_two_processes_on_postgresql_the_survivor_finishes_and_takes_over_polling(telegram, postgres_url):
    crowd, user, clock = 300, User(telegram, None, 1000), ShiftedClock(DIGEST_DUE)
    gather_crowd(postgres_url, crowd)
    telegram.latency_s = 0.1
    async with BotProcess(telegram, postgres_url, clock) as one, BotProcess(telegram, postgres_url, clock) as other:
        await asyncio.gather(one.ready(), other.ready())
        await eventually(lambda: len(telegram.sent) >= 120, timeout_s=60)
        (poller,) = [bot for bot in (one, other) if "Polling" in bot.log]
        survivor = other if poller is one else one
        await poller.end(signal.SIGKILL)
        user.write("/today")
        await eventually(lambda: user.messages and len(telegram.sent) > crowd - MOST_IN_FLIGHT, timeout_s=60)
        with open_database(postgres_url) as database:
            await eventually(lambda: settled(database, clock()) == crowd, timeout_s=60)
        assert await survivor.end() == 0
    told, unknown = times_told(telegram, crowd), unknown_chats(postgres_url, crowd)
    assert set(told.values()) == {1}
    assert len(unknown) <= MOST_IN_FLIGHT
    assert told.keys() | unknown == set(range(1, crowd + 1))
    assert not telegram.refused(429) + telegram.refused(409)
