import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields, replace
from datetime import UTC, datetime, time, timedelta, timezone

import pytest
from sqlalchemy import func, select

from bot.meaning.days import InCalendar
from bot.meaning.questions import Where
from bot.meaning.reminders import Remind
from bot.meaning.subjects import Qibla
from bot.model import (
    Chat,
    ChatKind,
    Memory,
    Profile,
    SavedChat,
    Sighting,
    StorageError,
    Word,
)
from bot.store import Store, read_sightings
from bot.store.tables import metadata
from engine.places import Place
from engine.prayer.choices import Asr, Choices, HighLatitude, Midnight
from tests.subscriptions import alert, own, post

NOW = datetime(2027, 2, 7, 19, 30, 15, 123456, tzinfo=timezone(timedelta(hours=5)))
GROUP = Chat(-4012345678, ChatKind.GROUP, "مسجد <b>'; DROP TABLE chats; --")
SUPERGROUP = replace(GROUP, id=-1009876543210987)
PROFILE = Profile(
    language="ur",
    language_chosen=True,
    second_language="en",
    place=Place(31.55, 74.34, "Asia/Karachi", "PK", "Lahore", 1172451),
    hijri="IN",
    prayer=Choices(
        method="custom",
        fajr_angle_deg=18.5,
        isha_angle_deg=17.0,
        asr=Asr.HANAFI,
        high_latitude=HighLatitude.BY_ANGLE,
        midnight=Midnight.SUNSET_TO_FAJR,
        offsets_min=(("fajr", -2),),
        precaution_min=0,
        elevation_m=217,
        cap_twilight=True,
    ),
    calendars=("hijri", "saka"),
    month_names="levant",
    digits="persian",
    clock_hours=12,
)
DIGEST = post(time(6))
MAGHRIB = alert("maghrib", 10)
ZAKAT = own("زکوٰۃ 100% 🌙", time(9, 5), InCalendar("hijri", -1, 9))
SIGHTED = Sighting("PK", 1448, 9, 2461445, Word.SIGHTED, NOW)


@pytest.fixture
def store(database):
    made = Store(database)
    made.save(GROUP, PROFILE, NOW)
    return made


def everything(database):
    with database.connect() as connection:
        return repr([connection.execute(select(table)).all() for table in metadata.sorted_tables])


def test_every_setting_comes_back_as_it_was(store):
    for given, default in ((PROFILE, Profile()), (PROFILE.prayer, Choices())):
        settings = [field for field in fields(given) if field.name != "mosque"]  # which is stored apart
        assert all(getattr(given, field.name) != getattr(default, field.name) for field in settings)
    assert repr(store.load(GROUP.id)) == repr(SavedChat(GROUP, PROFILE, Memory()))
    store.save(GROUP, Profile(), NOW)
    assert store.load(GROUP.id).profile == Profile()
    assert store.load(1) is None


def test_a_place_on_the_equator_and_meridian_is_a_place(store):
    store.save(GROUP, profile := Profile(place=Place(0.0, 0.0, "Etc/GMT")), NOW)
    assert store.load(GROUP.id).profile == profile


def test_no_exact_coordinates_are_stored(store, database):
    pin = Place(31.52479, 74.35871, "Asia/Karachi", "PK")
    store.save(GROUP, Profile(place=pin), NOW)
    store.remember(GROUP.id, Memory(Qibla(where=Where(pin))))
    store.keep_file_id(f"qibla {pin}", "file", NOW)
    assert store.load(GROUP.id).profile.place == replace(pin, lat=31.52, lon=74.36)
    assert "31.524" not in everything(database)


def test_saving_keeps_the_memory(store):
    store.remember(GROUP.id, memory := Memory(Remind(text="a;b\nc"), "time"))
    store.save(GROUP, Profile(), NOW)
    assert store.load(GROUP.id).memory == memory


def test_a_subscription_replaces_the_one_in_its_slot_under_a_new_id(store):
    store.subscribe(GROUP, [MAGHRIB, ZAKAT, DIGEST], NOW)
    before = store.subscriptions(GROUP.id)
    store.subscribe(GROUP, [later := post(time(7))], NOW)
    after = store.subscriptions(GROUP.id)
    assert repr(list(after.values())) == repr([MAGHRIB, ZAKAT, later])
    assert max(after) > max(before)


@pytest.mark.parametrize(
    ("text", "kept"),
    [("a\0b\ud83d", "a\ufffdb\ufffd"), 2 * ("".join(chr(0xF0000 + number * 97) for number in range(500)),)],
    ids=["unstorable", "longest"],
)
def test_any_text_can_be_kept(store, text, kept):
    store.subscribe(GROUP, [replace(ZAKAT, text=text)], NOW)
    assert [each.text for each in store.subscriptions(GROUP.id).values()] == [kept]


def test_a_chat_cannot_remove_anothers_subscription(store):
    store.subscribe(GROUP, [DIGEST], NOW)
    store.unsubscribe(1, [*store.subscriptions(GROUP.id), 2**70])
    assert len(store.subscriptions(GROUP.id)) == 1


def test_simultaneous_subscriptions_all_succeed(store):
    with ThreadPoolExecutor(4) as threads:
        list(threads.map(lambda hour: store.subscribe(GROUP, [post(time(hour))], NOW), range(12)))
    assert len(store.subscriptions(GROUP.id)) == 1


def test_a_chat_sees_the_operators_word_and_its_own(store):
    own = replace(SIGHTED, chat_id=GROUP.id)
    withdrawn = replace(SIGHTED, word=Word.WITHDRAWN)
    store.record([SIGHTED, own, own, replace(SIGHTED, authority="IN")])
    store.record([withdrawn])
    assert set(store.sightings("PK", GROUP.id)) == {withdrawn, own}
    assert store.sightings("PK", 1) == store.sightings("PK", None) == (withdrawn,)
    assert store.sightings("PK", 1)[0].recorded_at.tzinfo is UTC


def test_sightings_are_recorded_all_or_none(store):
    with pytest.raises(StorageError):
        store.record([SIGHTED, replace(SIGHTED, chat_id=404)])
    assert store.operator_sightings() == ()


def test_the_operators_sightings_are_read_without_sqlalchemy(store, database_url):
    store.record([SIGHTED, replace(SIGHTED, chat_id=GROUP.id)])
    assert read_sightings(database_url) == store.operator_sightings() == (SIGHTED,)
    script = "import sys, bot.store as s; print(len(s.read_sightings(sys.argv[1])), 'sqlalchemy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script, database_url], text=True) == "1 False\n"


def test_export_has_every_table_about_a_chat_and_forget_empties_them(store, database):
    store.subscribe(GROUP, [ZAKAT], NOW)
    store.record([replace(SIGHTED, chat_id=GROUP.id)])
    exported = json.loads(json.dumps(store.export(GROUP.id)))
    assert set(exported) == {"chat", *(name for name, table in metadata.tables.items() if "chat_id" in table.c)}
    assert (exported["chat"]["title"], exported["subscriptions"][0]["text"]) == (GROUP.title, ZAKAT.text)
    store.forget(GROUP.id, NOW)
    with database.connect() as connection:
        assert not any(connection.scalar(select(func.count()).select_from(t)) for t in metadata.sorted_tables)
    files = database.path.parent.glob(f"{database.path.name}*") if database.path else ()
    assert not any(ZAKAT.text.encode() in file.read_bytes() for file in files)


def test_a_supergroup_gets_everything_however_often_it_is_told(store):
    store.subscribe(GROUP, [DIGEST, ZAKAT], NOW)
    store.record([replace(SIGHTED, chat_id=GROUP.id)])
    before = store.subscriptions(GROUP.id)
    for _ in range(2):
        store.migrate(GROUP.id, SUPERGROUP.id, NOW)
    assert store.load(GROUP.id) is None
    assert store.load(SUPERGROUP.id).profile == PROFILE
    assert store.subscriptions(SUPERGROUP.id) == before
    assert len(store.sightings("PK", SUPERGROUP.id)) == 1


def test_a_supergroup_that_was_saved_first_is_merged(store):
    store.subscribe(GROUP, [DIGEST], NOW)
    store.save(SUPERGROUP, Profile(), NOW)
    store.subscribe(SUPERGROUP, [replace(DIGEST, at=time(9)), MAGHRIB], NOW)
    store.migrate(GROUP.id, SUPERGROUP.id, NOW)
    assert store.load(SUPERGROUP.id).profile == PROFILE
    assert list(store.subscriptions(SUPERGROUP.id).values()) == [DIGEST, MAGHRIB]
    assert len(store.export(SUPERGROUP.id)["outbox"]) == 2


def test_a_merge_keeps_the_only_place(store):
    store.save(Chat(-1, ChatKind.GROUP), Profile(), NOW)
    store.migrate(-1, GROUP.id, NOW)
    assert store.load(GROUP.id).profile == PROFILE


def test_the_newest_file_id_is_kept(store):
    assert store.file_id("card") is None
    store.keep_file_id("card", "old", NOW)
    store.keep_file_id("card", "new", NOW)
    assert store.file_id("card") == "new"


def test_an_update_is_new_only_once(store):
    with ThreadPoolExecutor(4) as threads:
        assert sum(threads.map(lambda _: store.first_sight("7", NOW), range(8))) == 1
