import shutil
import stat
from pathlib import Path

import pytest

from bot.model import Profile
from bot.store import Store, open_database
from bot.store.upkeep.transfer import sqlite_url as url_of
from tests.bot.cli.database.commands import ALI, NOW, contents, fill, refusal, succeeds
from tests.databases import postgres_schema, postgres_server
from tests.e2e.world import World


@pytest.fixture(params=["to sqlite", "to postgres"])
def new_server(request, tmp_path):
    if request.param == "to sqlite":
        yield url_of(tmp_path / "new" / "taqwim.db")
        return
    with postgres_schema(postgres_server()) as url:
        yield url


@pytest.fixture
def backup(tmp_path):
    fill(url_of(tmp_path / "backup.db"))
    return tmp_path / "backup.db"


async def test_a_restored_bot_goes_on_where_the_backup_was_taken(database_url, new_server, tmp_path):
    async with World(database_url, "2027-01-04T12:00+05:00") as world:
        ali = world.user()
        await ali.say("/location Lahore")
        await ali.say("/remind daily 06:00")
        ali.unread()
        await world.run_until("2027-01-05T06:05+05:00")
        [digest] = ali.unread()
        assert "5 January 2027" in digest.text
        succeeds(database_url, "backup", tmp_path / "backup.db")

        await ali.say("/location Karachi")
        ali.unread()
        succeeds(new_server, "restore", tmp_path / "backup.db")
        world.database_url = new_server
        await world.restart()
        await world.run_until("2027-01-06T06:05+05:00")
        [digest] = ali.unread()
        assert "6 January 2027" in digest.text
        assert "Maghrib: 5:14 pm" in digest.text  # Lahore's

        await ali.say("/remind maghrib")
        assert len(world.store.subscriptions(ali.id)) == 2


def test_a_crashed_bots_log_is_set_aside_with_its_database(sqlite_url, backup, tmp_path):
    crashed = shutil.copy(backup, tmp_path / "crashed.db")
    with open_database(url_of(crashed)) as database:
        Store(database).save(ALI, Profile("fa"), NOW)
        for end in ("", "-wal", "-shm"):
            shutil.copy(f"{crashed}{end}", tmp_path / f"taqwim.db{end}")
    output = succeeds(sqlite_url, "restore", backup)
    assert contents(sqlite_url) == contents(url_of(backup))
    assert stat.S_IMODE((tmp_path / "taqwim.db").stat().st_mode) == 0o600
    kept = Path(output.split()[-1].removesuffix("."), "taqwim.db")
    assert contents(url_of(kept)) == contents(url_of(crashed)) != contents(sqlite_url)


def test_a_damaged_database_is_replaced(sqlite_url, backup, tmp_path):
    (tmp_path / "taqwim.db").write_bytes(b"\xff" * 5000)
    succeeds(sqlite_url, "restore", backup)
    assert contents(sqlite_url) == contents(url_of(backup))


@pytest.mark.parametrize("bytes_kept", [0, 50, 40_000])
def test_a_backup_that_was_cut_short_replaces_nothing(sqlite_url, backup, bytes_kept):
    rows = fill(sqlite_url)
    backup.write_bytes(backup.read_bytes()[:bytes_kept])
    assert str(backup) in refusal(sqlite_url, "restore", backup)
    assert contents(sqlite_url) == rows


def test_a_running_bots_database_is_not_replaced(sqlite_url, backup):
    with open_database(sqlite_url, exclusive=True):
        assert "a bot is running" in refusal(sqlite_url, "restore", backup)
    assert not contents(sqlite_url)["chats"]
