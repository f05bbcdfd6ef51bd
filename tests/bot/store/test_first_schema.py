"""Every later release must open `first_schema.sql` with nothing lost, and carry on from where it stood."""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime, time
from pathlib import Path

from alembic import command
from alembic.config import Config

from bot.meaning.days import InCalendar
from bot.meaning.moments import At, Sign
from bot.meaning.questions import WhatTime
from bot.model import ChatKind, Profile, Word
from bot.store import Database, open_database, opening
from engine.prayer.choices import Asr, Choices
from tests.bot.notify.world import DIGEST, LAHORE, MAGHRIB, MONTHS, world_on
from tests.subscriptions import own

DUMP = Path(__file__).with_name("first_schema.sql").read_text(encoding="utf-8")
GROUP = -1001234567890
ZAKAT = own("زکوٰۃ ادا کریں", time(9), InCalendar("hijri", 1, 9, or_last=True))


def restore(url):
    with Database(url) as database:
        if database.path:
            with closing(sqlite3.connect(database.path)) as connection:
                connection.executescript(f"BEGIN; {DUMP} COMMIT;")
            return
        with database.write() as connection:
            config = Config(attributes={"connection": connection})
            config.set_main_option("script_location", str(opening.MIGRATIONS))
            command.upgrade(config, "0001")
            connection.exec_driver_sql(DUMP[DUMP.index("\nINSERT") :])
            for table in ("subscriptions", "deliveries", "sightings", "sweeps", "pauses"):
                connection.exec_driver_sql(f"SELECT setval('{table}_id_seq', max(id)) FROM {table}")


async def test_it_opens_whole_and_delivery_carries_on(database_url):
    restore(database_url)
    with open_database(database_url) as database:
        async with world_on(database) as world:
            store, world.now = world.store, datetime(2027, 2, 7, 15, 6, tzinfo=UTC)
            person, group = store.load(1), store.load(GROUP)
            assert person.profile == Profile("ur", language_chosen=True, place=LAHORE, digits="persian")
            assert person.memory.request == WhatTime(At(Sign.ASR))
            assert (group.chat.kind, group.chat.title) == (ChatKind.GROUP, "Masjid 'Umar")
            assert group.profile.prayer == Choices(asr=Asr.STANDARD, offsets_min=(("maghrib", 3),))
            assert (group.profile.second_language, group.profile.calendars) == ("ur", ("hijri", "gregorian"))
            assert store.subscriptions(1) == {1: DIGEST, 2: MAGHRIB, 3: ZAKAT}
            assert store.subscriptions(GROUP) == {4: MONTHS}
            words = {(sighting.chat_id, sighting.word) for sighting in store.sightings("PK", GROUP)}
            assert words == {(None, Word.SIGHTED), (GROUP, Word.SIGHTED)}
            assert store.file_id("card") == "AgACAgQ"
            assert not store.first_sight("1001", world.now)

            await world.live(days=1)
            # The group has had its announcement, and chat 2 has blocked the bot.
            assert [attempt.chat.id for attempt in world.attempts] == [1, 1, 1]
            assert ZAKAT.text in world.sent()[1].text
            await world.jump(days=32)
            assert {message.chat.thread_id for message in world.sent(GROUP)} == {7}
