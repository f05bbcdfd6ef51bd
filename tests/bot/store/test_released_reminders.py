"""Every shape of reminder that the first release could store still fires, under the key that it had."""

from datetime import UTC, datetime, time

import pytest
from alembic import command
from alembic.config import Config
from sqlalchemy import MetaData, Table, insert

from bot.meaning.codec import write_tree
from bot.meaning.schedules import Schedule
from bot.model.almanac import Almanac
from bot.schedule import next_notice
from bot.store import Database, Store, open_database, opening
from tests.bot.notify.world import world_on

NOW = datetime(2027, 1, 20, tzinfo=UTC)
OWN = {"kind": "personal", "at": time(9), "text": "pay"}
ONCE = {"repeat": "once", "calendar": "gregorian", "year": 2027}

# The row, and the key and Lahore time of its next notice, as release 1.0 worked them out.
ROWS = [
    ({"kind": "daily", "at": time(6, 30)}, "2461426", "2027-01-20 06:30"),
    ({"kind": "friday", "at": time(9)}, "2461428", "2027-01-22 09:00"),
    ({"kind": "occasion", "at": time(15)}, "mid_shaban:1448", "2027-01-23 15:00"),
    ({"kind": "occasion", "subject": "qadr", "at": time(15)}, "qadr:1448", "2027-03-06 15:00"),
    ({"kind": "occasion", "subject": "nowruz", "at": time(15)}, "nowruz:1406", "2027-03-20 15:00"),
    ({"kind": "fast", "subject": "monday", "at": time(20)}, "2461431", "2027-01-24 20:00"),
    ({"kind": "fast", "subject": "thursday", "at": time(20)}, "2461427", "2027-01-20 20:00"),
    ({"kind": "fast", "subject": "white_days", "at": time(20)}, "1448-8-13", "2027-01-21 20:00"),
    ({"kind": "prayer", "subject": "maghrib", "minutes_before": 10}, "2461426", "2027-01-20 17:16"),
    ({"kind": "prayer", "subject": "sunrise", "text": "walk"}, "2461426", "2027-01-20 07:01"),
    ({"kind": "prayer", "subject": "dhuhr", "repeat": "weekly", "weekday": 4}, "2461428", "2027-01-22 12:16"),
    (
        {"kind": "prayer", "subject": "isha", "repeat": "yearly", "calendar": "hijri", "month": 9},
        "2461445",
        "2027-02-08 19:06",
    ),
    ({"kind": "prayer", "subject": "asr", **ONCE, "month": 1, "day": 25}, "2461431", "2027-01-25 15:54"),
    ({"kind": "sehri", "minutes_before": 30}, "2461445", "2027-02-08 04:56"),
    ({"kind": "iftar", "text": "dates"}, "2461445", "2027-02-08 17:46"),
    (
        {"kind": "iftar", **ONCE, "calendar": "solar_hijri", "year": 1405, "month": 11, "day": 5},
        "2461431",
        "2027-01-25 17:33",
    ),
    ({**OWN, "repeat": "daily"}, "2461426", "2027-01-20 09:00"),
    ({**OWN, "repeat": "weekly", "weekday": 0}, "2461431", "2027-01-25 09:00"),
    ({**OWN, "repeat": "monthly", "calendar": "gregorian", "month": 12, "day": -1}, "2027-1", "2027-01-31 09:00"),
    ({**OWN, "repeat": "monthly", "calendar": "hijri", "month": 7, "day": 30}, "1448-8", "2027-02-08 09:00"),
    ({**OWN, "repeat": "yearly", "calendar": "gregorian", "month": 2, "day": 29}, "2027-2", "2027-02-28 09:00"),
    ({**OWN, "repeat": "yearly", "calendar": "solar_hijri", "month": 12, "day": 18}, "1405-12", "2027-03-09 09:00"),
    ({**OWN, **ONCE, "month": 2, "day": 31}, "2027-2", "2027-02-28 09:00"),
    ({**OWN, **ONCE, "month": 3, "day": -1}, "2027-3", "2027-03-31 09:00"),
    ({**OWN, **ONCE, "calendar": "hijri", "year": 1448, "month": 9, "day": 30}, "1448-9", "2027-03-09 09:00"),
    ({**OWN, **ONCE, "year": 2040, "month": 1, "day": 1}, "2040-1", "2040-01-01 09:00"),
]


@pytest.fixture
def migrated(database_url):
    if path := Database(database_url).path:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()
    with Database(database_url) as database, database.write() as connection:
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(opening.MIGRATIONS))
        command.upgrade(config, "0001")
        chats, subscriptions, outbox = (
            Table(name, MetaData(), autoload_with=connection) for name in ("chats", "subscriptions", "outbox")
        )
        place = {"lat": 31.55, "lon": 74.34, "tz": "Asia/Karachi", "country": "PK", "place_name": "Lahore"}
        chat = {"kind": "private", "language": "en", "settings": "{}", "authority": "PK", "memory": ""}
        connection.execute(insert(chats).values(id=1, **chat, **place))
        for number, (row, _, _) in enumerate(ROWS, 1):
            values = {"chat_id": 1, "slot": f"old:{number}", "topic_closed": False, "minutes_before": 0, **row}
            connection.execute(insert(subscriptions).values(values))
            plan = {"due_at": NOW, "plan_at": NOW, "priority": 0, "movable": False}
            connection.execute(insert(outbox).values(subscription_id=number, chat_id=1, **plan))
    with open_database(database_url) as database:
        yield database


def test_each_has_the_same_next_notice_under_the_same_key(migrated):
    store = Store(migrated)
    almanac = Almanac(store.load(1).profile)
    notices = [next_notice(subscription, almanac, NOW) for subscription in store.subscriptions(1).values()]
    assert [(n.key, f"{n.due.astimezone(almanac.zone):%F %R}") for n in notices] == [row[1:] for row in ROWS]


def test_the_trees_are_those_that_this_release_writes(migrated):
    store = Store(migrated)
    written = [write_tree(Schedule(each.days, each.at)) for each in store.subscriptions(1).values()]
    assert [row["schedule"] for row in store.export(1)["subscriptions"]] == written


def test_the_export_keeps_its_keys(migrated):
    exported = Store(migrated).export(1)["subscriptions"]
    for number in (0, 3, 5, 6, 7, 8, 10, 11, 12, 16, 17, 20):
        stored = {key: str(value) for key, value in ROWS[number][0].items()}
        assert {key: str(exported[number][key]) for key in stored} == stored


async def test_setting_one_again_neither_doubles_nor_repeats_it(migrated):
    async with world_on(migrated) as world:
        await world.live(hours=2)
        assert len(world.sent()) == 1
        chat, digest = world.store.load(1).chat, world.store.reminders.held(1)[1]
        world.store.reminders.revise(chat, {}, [digest], NOW)
        await world.live(minutes=1)
        assert len(world.sent()) == 1
        assert len(world.store.reminders.held(1)) == len(ROWS)
