import pytest
from sqlalchemy import inspect

from bot.model import Sighting, Word
from bot.store import Database, Store, open_database
from bot.store.locks import SessionLock, new_worker_id
from bot.store.outbox.replanning import note_version
from tests.bot.cli.database.commands import NOW, contents, delivery, fill, id_of_a_new_subscription, refusal, succeeds


@pytest.fixture
def source(tmp_path):
    return tmp_path / "taqwim.db"


def tables_in(url):
    with Database(url) as database, database.connect() as connection:
        return inspect(connection).get_table_names()


def alter(url, statement):
    with Database(url) as database, database.write() as connection:
        connection.exec_driver_sql(statement)


def test_every_row_arrives_and_the_source_is_unchanged(sqlite_url, source, postgres_url):
    rows, before = fill(sqlite_url), source.read_bytes()
    assert "chats: 2, subscriptions: 5" in succeeds(postgres_url, "move", source)
    assert contents(postgres_url) == rows
    assert source.read_bytes() == before


def test_new_rows_take_ids_that_were_never_used(sqlite_url, postgres_url):
    rows = fill(sqlite_url)
    succeeds(None, "move", sqlite_url, postgres_url)
    assert id_of_a_new_subscription(postgres_url) == 7
    with open_database(postgres_url) as database:
        Store(database).record([Sighting("IR", 1448, 9, 2461445, Word.SIGHTED, NOW)])
        with database.write() as connection:
            connection.execute(delivery("2461445"))
    after = contents(postgres_url)
    assert [len(after[table] - rows[table]) for table in ("sightings", "sweeps", "deliveries")] == [1, 1, 1]


def test_a_failure_part_way_leaves_nothing_and_the_move_can_be_repeated(sqlite_url, source, postgres_url):
    rows = fill(sqlite_url)
    alter(sqlite_url, "UPDATE sightings SET year = 1 << 40")  # too large for PostgreSQL's column
    assert "out of range" in refusal(postgres_url, "move", source)
    assert tables_in(postgres_url) == []
    alter(sqlite_url, "UPDATE sightings SET year = 1448")
    succeeds(postgres_url, "move", source)
    assert contents(postgres_url) == rows


def test_a_target_that_is_not_empty_is_not_even_migrated(sqlite_url, source, postgres_url, install_next_release):
    fill(sqlite_url)
    rows = fill(postgres_url)
    install_next_release()
    assert "not empty" in refusal(postgres_url, "move", source)
    assert contents(postgres_url) == rows


def test_a_target_is_refused_while_a_bot_runs_on_it(sqlite_url, source, postgres_url):
    rows = fill(sqlite_url)
    with open_database(postgres_url) as database:
        note_version(database, "bot", "0.9", NOW)
        worker = SessionLock(database, new_worker_id())
        worker.hold()
        assert "a bot is running" in refusal(postgres_url, "move", source)
        worker.release()
    succeeds(postgres_url, "move", source)
    assert contents(postgres_url) == rows


def test_a_source_is_refused_while_a_bot_runs_on_it(sqlite_url, source, postgres_url):
    with open_database(sqlite_url, exclusive=True):
        assert f"a bot is running on {source}" in refusal(postgres_url, "move", source)
    assert tables_in(postgres_url) == []


def test_an_old_backup_is_upgraded_on_the_way(sqlite_url, source, postgres_url, install_next_release):
    rows = fill(sqlite_url)
    install_next_release()
    succeeds(postgres_url, "move", source)
    assert {chat.title for chat in contents(postgres_url)["chats"]} == {"upgraded"}
    assert contents(sqlite_url) == rows


@pytest.mark.parametrize("newer", ["sqlite_url", "postgres_url"])
def test_a_database_from_a_newer_release_is_refused(sqlite_url, source, postgres_url, newer, request):
    fill(sqlite_url)
    open_database(postgres_url).close()
    alter(request.getfixturevalue(newer), "UPDATE alembic_version SET version_num = '9999'")
    assert "newer release" in refusal(postgres_url, "move", source)
    assert not contents(postgres_url)["chats"]


def test_the_source_must_be_a_database(source, postgres_url):
    assert "no Taqwim database" in refusal(postgres_url, "move", source)
    source.write_text("authority,year,month,first_day\n" * 20)
    assert "not a database" in refusal(postgres_url, "move", source)


def test_the_target_must_be_postgresql(sqlite_url, source):
    rows = fill(sqlite_url)
    assert "postgresql://" in refusal(sqlite_url, "move", source)
    assert contents(sqlite_url) == rows
