import stat

import pytest
from sqlalchemy import Engine, event

from bot.model import Chat, Profile, StorageError
from bot.store import Database, Store, open_database, opening
from bot.store.upkeep import transfer
from bot.store.upkeep.status import schema_of
from tests.bot.cli.database.commands import (
    ALI,
    DIGEST,
    MOSQUE,
    NOW,
    contents,
    fill,
    id_of_a_new_subscription,
    refusal,
    succeeds,
)


@pytest.fixture
def file(tmp_path):
    (tmp_path / "backups").mkdir()
    return tmp_path / "backups" / "Ali's 100% copy?.db"


def test_a_backup_is_one_private_file_with_every_row(database_url, file):
    rows = fill(database_url)
    succeeds(database_url, "backup", file)
    assert list(file.parent.iterdir()) == [file]
    assert stat.S_IMODE(file.stat().st_mode) == 0o600
    assert contents(transfer.sqlite_url(file)) == contents(database_url) == rows
    assert id_of_a_new_subscription(transfer.sqlite_url(file)) == 7


def test_a_backup_holds_what_is_committed_and_does_not_wait_for_a_writer(database_url, file):
    with open_database(database_url, exclusive=True) as database:
        rows = fill(database_url)  # SQLite has these in its log, and not yet in the file
        with database.write() as connection:
            connection.exec_driver_sql("DELETE FROM chats")
            succeeds(database_url, "backup", file)
    assert contents(transfer.sqlite_url(file)) == rows


def test_what_is_saved_between_two_tables_is_in_neither(postgres_url, file):
    rows, newcomers = fill(postgres_url), [Chat(8)]

    def subscribe_meanwhile(connection, cursor, statement, *rest):
        if statement.startswith("INSERT INTO chats") and connection.dialect.name == "sqlite" and newcomers:
            with open_database(postgres_url) as database:
                Store(database).save(chat := newcomers.pop(), Profile(), NOW)
                Store(database).subscribe(chat, [DIGEST], NOW)

    event.listen(Engine, "after_cursor_execute", subscribe_meanwhile)
    try:
        succeeds(postgres_url, "backup", file)
    finally:
        event.remove(Engine, "after_cursor_execute", subscribe_meanwhile)
    assert contents(transfer.sqlite_url(file)) == rows != contents(postgres_url)


def test_a_file_is_replaced_only_by_force(database_url, file):
    rows = fill(database_url)
    file.write_text("last week's")
    assert "--force" in refusal(database_url, "backup", file)
    assert file.read_text() == "last week's"
    succeeds(database_url, "backup", file, "--force")
    assert contents(transfer.sqlite_url(file)) == rows
    assert stat.S_IMODE(file.stat().st_mode) == 0o600


def test_a_backup_that_fails_leaves_the_last_one(sqlite_url, file, monkeypatch):
    def fill_the_disk(source, draft):
        draft.write_text("half")
        raise OSError(28, "No space left on device")

    fill(sqlite_url)
    file.write_text("last week's")
    monkeypatch.setattr(transfer, "copy_file", fill_the_disk)
    assert "No space left" in refusal(sqlite_url, "backup", file, "--force")
    assert [path.read_text() for path in file.parent.iterdir()] == ["last week's"]


@pytest.mark.parametrize("name", ["taqwim.db", "taqwim.db-wal", "taqwim.db.lock", "link", "backups/../taqwim.db"])
def test_no_name_for_the_database_is_written_over(sqlite_url, tmp_path, file, name):
    rows = fill(sqlite_url)
    (tmp_path / "link").symlink_to(tmp_path / "taqwim.db")
    assert "the database itself" in refusal(sqlite_url, "backup", tmp_path / name, "--force")
    assert contents(sqlite_url) == rows


def test_another_bots_database_is_not_written_over(sqlite_url, file):
    fill(sqlite_url)
    with open_database(transfer.sqlite_url(file), exclusive=True):
        assert "is open" in refusal(sqlite_url, "backup", file, "--force")


@pytest.mark.parametrize(("name", "reason"), [("backups", "is not a file"), ("missing/copy.db", "No such file")])
def test_a_place_that_cannot_be_written_is_refused(sqlite_url, tmp_path, file, name, reason):
    fill(sqlite_url)
    assert reason in refusal(sqlite_url, "backup", tmp_path / name, "--force")


def test_a_missing_database_is_neither_created_nor_backed_up(database_url, file):
    assert "no Taqwim database" in refusal(database_url, "backup", file)
    assert not file.exists()
    with Database(database_url) as database:
        assert schema_of(database) is None


def test_backing_up_does_not_migrate(sqlite_url, file, install_next_release):
    rows = fill(sqlite_url)
    install_next_release()
    succeeds(sqlite_url, "backup", file)
    assert contents(transfer.sqlite_url(file)) == contents(sqlite_url) == rows


def test_an_older_postgresql_database_is_left_to_its_release(postgres_url, file, install_next_release):
    rows = fill(postgres_url)
    install_next_release()
    assert "older release" in refusal(postgres_url, "backup", file)
    assert contents(postgres_url) == rows


def test_an_upgrade_can_be_undone_with_the_copy_it_leaves(sqlite_url, tmp_path, install_next_release, monkeypatch):
    rows, old_release = fill(sqlite_url), opening.MIGRATIONS
    assert not list(tmp_path.glob("*.schema-*"))
    install_next_release()
    with open_database(sqlite_url) as database:
        assert Store(database).load(ALI.id).chat.title == "upgraded"
    [copy] = tmp_path.glob("taqwim.schema-*.db")
    assert stat.S_IMODE(copy.stat().st_mode) == 0o600

    monkeypatch.setattr(opening, "MIGRATIONS", old_release)
    succeeds(sqlite_url, "restore", copy)
    with open_database(sqlite_url) as database:
        assert Store(database).load(MOSQUE.id).chat.title == MOSQUE.title
    assert contents(sqlite_url) == rows


def test_without_that_copy_there_is_no_upgrade(sqlite_url, tmp_path, install_next_release):
    rows = fill(sqlite_url)
    (tmp_path / f"taqwim.schema-{opening.revisions()[-1]}.db").mkdir()
    install_next_release()
    with pytest.raises(StorageError, match="cannot write"):
        open_database(sqlite_url)
    assert contents(sqlite_url) == rows
