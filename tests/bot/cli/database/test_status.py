from datetime import timedelta

from sqlalchemy import update

from bot.cli.database import describe
from bot.store import Database, open_database
from bot.store.tables import outbox
from bot.store.upkeep.status import schema_of
from tests.bot.cli.database.commands import NOW, contents, delivery, fill, refusal, succeeds
from tests.e2e.process import free_port
from tests.e2e.world import World


def test_status_counts_chats_the_queue_and_lateness(database, database_url):
    fill(database_url)
    due = NOW - timedelta(seconds=90)
    with database.write() as connection:
        connection.execute(update(outbox).filter_by(subscription_id=1).values(due_at=due, send_at=due, plan_at=None))
        connection.execute(delivery("late", lateness_s=11.9))
        connection.execute(delivery("timed out", fate="unknown"))
        connection.execute(delivery("long ago", lateness_s=500, tried_at=NOW - timedelta(hours=25)))
    lines = dict(describe(database, NOW))
    assert lines["Chats"] == "2 (private 1, group 1, channel 0; paused 1)"
    assert (lines["Subscriptions"], lines["Announced months"]) == ("5", "1")
    assert lines["Queue"] == "1 due and unsent (the oldest for 90 s), 3 to plan"
    assert lines["Last 24 hours"] == "2 sent, 1 unknown, 0 refused, 0 expired"
    assert lines["Lateness"] == "6.0 s on average, 11.9 s at worst"


async def test_status_sees_a_running_bot(database_url):
    async with World(database_url) as world:
        await world.run_for(seconds=1)
        assert "Running bots:     1" in succeeds(database_url, "status")
    assert "Running bots:     0" in succeeds(database_url, "status")


def test_status_creates_nothing(database_url, tmp_path):
    assert "none until the bot first starts" in succeeds(database_url, "status")
    assert not list(tmp_path.iterdir())
    with Database(database_url) as database:
        assert schema_of(database) is None


def test_status_migrates_nothing(database_url, install_next_release):
    rows = fill(database_url)
    install_next_release()
    assert "upgraded when the bot next starts" in succeeds(database_url, "status")
    assert contents(database_url) == rows


def test_status_refuses_a_database_from_a_newer_release(database_url):
    with open_database(database_url) as database, database.write() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    assert "newer release" in refusal(database_url, "status")


def test_a_server_that_is_down_is_one_line_without_the_password():
    error = refusal(f"postgresql://taqwim:hunter2@127.0.0.1:{free_port()}/taqwim", "status")
    assert "cannot use the database 127.0.0.1" in error
    assert "hunter2" not in error
