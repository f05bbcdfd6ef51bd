"""An operator's commands, and a database with something in every table to try them on."""

from dataclasses import replace
from datetime import UTC, datetime, time, timedelta

from click.testing import CliRunner
from sqlalchemy import insert, select

from bot.cli import database as commands
from bot.meaning.days import every
from bot.meaning.reminders import Topic
from bot.model import Chat, ChatKind, Profile, Sighting, Word
from bot.model.mosque import Congregation, JamaatRule, Mosque
from bot.store import Database, Store, open_database
from bot.store.feeds import FeedState, save_feed_states
from bot.store.inbox import Arrival, Inbox
from bot.store.outbox.replanning import note_version
from bot.store.tables import deliveries, metadata, pauses
from engine.places import Place
from tests.subscriptions import own, post

NOW = datetime(2027, 2, 7, 14, 30, 15, 123456, UTC)
ALI = Chat(7)
MOSQUE = Chat(-1002345678901, ChatKind.GROUP, "جامع مسجد'; DROP TABLE chats; -- 🌙", thread_id=5)
DIGEST = post(time(6, 30))


def taqwim(database_url, name, *arguments):
    environment = {"TAQWIM_DATABASE_URL": database_url}
    return CliRunner().invoke(
        getattr(commands, name), list(map(str, arguments)), env=environment, catch_exceptions=False
    )


def succeeds(database_url, *arguments):
    result = taqwim(database_url, *arguments)
    assert result.exit_code == 0, result.output
    return result.output


def refusal(database_url, *arguments):
    result = taqwim(database_url, *arguments)
    assert (result.exit_code, result.stderr.count("\n")) == (1, 1), result.output
    return result.stderr


def delivery(key, fate="sent", lateness_s=0.0, tried_at=NOW):
    times = {"due_at": tried_at, "tried_at": tried_at, "keep_until": tried_at + timedelta(days=3)}
    notice = {"chat_id": ALI.id, "slot": DIGEST.slot, "key": key, "number": 1, "claim": ""}
    return insert(deliveries).values(fate=fate, lateness_s=lateness_s, **notice, **times)


def fill(database_url):
    """Subscriptions 1 to 5 remain. Number 6 has been deleted."""
    profile = Profile("ur", place=Place(31.52, 74.36, "Asia/Karachi", "PK", "Lahore"))
    with open_database(database_url) as database:
        store = Store(database)
        store.save(ALI, profile, NOW)
        iqamah = JamaatRule(Congregation.ISHA, 2461444, after_min=10)
        store.mosques.change(ALI, Mosque(profile.place, rules=(iqamah,)), lambda mosque: mosque, NOW)
        store.mosques.take_out(ALI, lambda mosque: replace(mosque, rules=()), NOW)
        store.mosques.keep_draft(ALI.id, bytes(range(256)), NOW)
        store.save(MOSQUE, profile, NOW)
        store.record([Sighting("PK", 1448, 9, 2461446, Word.SIGHTED, NOW, by) for by in (None, MOSQUE.id)])
        for chat in (ALI, MOSQUE):
            store.subscribe(chat, [DIGEST, own("دوا\nلینا\t\\N", time(21))], NOW)
        store.reminders.revise(MOSQUE, {6: None}, (), NOW)
        store.pause(MOSQUE.id, NOW)
        store.keep_file_id("calendar", "AgAD", NOW)
        Inbox(database).put([Arrival("1", ALI.id, "{}")], NOW)
        save_feed_states(database, [FeedState("example.org/months.csv", NOW, fault="it answered 404")])
        note_version(database, "bot", "1.0.0", NOW)
        with database.write() as connection:
            connection.execute(delivery("2461444", lateness_s=0.1))
            connection.execute(insert(pauses).values(started_at=NOW, ends_at=NOW))
    rows = contents(database_url)
    assert all(rows.values()), "a table has no row to copy"
    return rows


def contents(database_url):
    with Database(database_url) as database, database.connect() as connection:
        return {name: set(connection.execute(select(table))) for name, table in metadata.tables.items()}


def id_of_a_new_subscription(database_url):
    with open_database(database_url) as database:
        store = Store(database)
        store.subscribe(ALI, [post(time(9), every(4), Topic.FRIDAY)], NOW)
        return max(store.subscriptions(ALI.id))
