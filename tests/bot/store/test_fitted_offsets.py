"""A chat that had matched its country's table by offsets keeps its times when the default takes those margins."""

import json

import pytest
import sqlalchemy as sa

from bot.store import Database, Store, open_database
from engine.prayer import Choices
from tests.bot.store.test_first_schema import GROUP, restore


@pytest.mark.parametrize(
    ("country", "stored", "opened"),
    [
        ("IQ", {"offsets_min": [["maghrib", 3]]}, Choices("mwl", offsets_min=(("maghrib", 3),))),
        ("BD", {"method": "isna", "offsets_min": [["fajr", 2]]}, Choices("isna", offsets_min=(("fajr", 2),))),
        ("BD", {"precaution_min": 3}, Choices(precaution_min=3)),
        ("JO", {"offsets_min": [["sunrise", -6], ["maghrib", 3]]}, Choices(offsets_min=(("maghrib", 2),))),
    ],
)
def test_own_offsets_are_not_added_twice(database_url, country, stored, opened):
    restore(database_url)
    with Database(database_url) as database, database.write() as connection:
        update = sa.text("UPDATE chats SET country = :country, settings = :settings WHERE id = :id")
        connection.execute(update, {"country": country, "settings": json.dumps({"prayer": stored}), "id": GROUP})
    with open_database(database_url) as database:
        assert Store(database).load(GROUP).profile.prayer == opened
