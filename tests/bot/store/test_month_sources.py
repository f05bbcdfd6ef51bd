"""The first release took GB and US for authorities of their own, which no chat followed."""

from bot.store import Database, Store, open_database, read_sightings
from tests.bot.store.test_first_schema import restore

ROWS = (("GB", 9, 2461445), ("US", 9, 2461445), ("US-CHC", 9, 2461446))


def test_a_countrys_record_passes_to_its_body_unless_that_has_its_own(database_url):
    restore(database_url)
    with Database(database_url) as database, database.write() as connection:
        for authority, month, first_day in ROWS:
            connection.exec_driver_sql(
                "INSERT INTO sightings (authority, year, month, first_day, word, recorded_at) "
                f"VALUES ('{authority}', 1448, {month}, {first_day}, 'first_day', '2027-02-07 15:00:00.000000')"
            )
    assert len(read_sightings(database_url)) == 4  # `taqwim ask` reads a database that is not yet migrated
    with open_database(database_url) as database:
        days = {word.authority: word.first_day for word in Store(database).operator_sightings()}
    assert (days["GB-WIFAQ"], days["US-CHC"], days["US"]) == (2461445, 2461446, 2461445)
    assert "GB" not in days
