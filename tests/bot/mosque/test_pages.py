from datetime import UTC, date, datetime

import pytest
import segno

from bot.conversation import Conversation
from bot.locales import LANGUAGES
from bot.pictures.drawing import Drawing
from bot.terminal.session import converse
from tests.bot.mosque.keeping import keeper, say_jamaat, send_file, sheet

NAME = '#import "x" *Noor* $1$'


@pytest.fixture
def admin(world):
    world.conversation = Conversation(world.store, lambda: world.now, bot_name="some_bot")
    admin = keeper(world, world.group(), sheet(days=20))
    say_jamaat(admin, "jumuah", "12:45", "01:30")
    admin.say(f"/mosque name {NAME}", "/mosque link")
    return admin


def printed(talker, text, monkeypatch):
    talker.say(text)
    monkeypatch.setattr(Drawing, "render", lambda drawing, **options: drawing.data)
    return talker.reply.attachment.render()


def test_the_timetable_has_the_mosques_name_jamaats_and_link(admin, monkeypatch):
    data = printed(admin, "/timetable", monkeypatch)
    heads = [column["names"][0] for column in data["columns"][3:]]
    assert heads == ["Fajr", "Sunrise", "Dhuhr", "Jamaat", "Asr", "Maghrib", "Isha", "Jamaat"]
    thursday, friday, beyond = (data["rows"][day - 1]["values"] for day in (7, 8, 21))
    assert (thursday[6], thursday[-1], friday[6], beyond[0], beyond[-1]) == ("13:00", "19:30", "12:45", "21†", "")
    assert data["owner"] == NAME and "Jumu'ah: 12:45 and 13:30" in data["notes"]
    code = segno.make_qr(f"https://t.me/some_bot?start={admin.profile.mosque.token}", error="m")
    assert data["qr"]["rows"] == ["".join(map(str, row)) for row in code.matrix]


def test_neither_a_follower_nor_another_city_prints_the_link(world, admin, monkeypatch):
    follower = world.private(2)
    follower.say(f"/start {admin.profile.mosque.token}")
    theirs, away = printed(follower, "/timetable", monkeypatch), printed(admin, "/timetable Leeds", monkeypatch)
    assert (theirs["owner"], theirs["qr"], away["owner"], away["qr"]) == (NAME, None, "Masjid", None)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_preview_and_the_sheet_to_print_are_drawn(admin, language):
    admin.say(f"/language {language}")
    send_file(admin, sheet(date(2027, 2, 1), 60, jamaats={}), "/mosque")
    assert admin.reply.attachment.render().startswith(b"\x89PNG")
    admin.say("/timetable")
    admin.tap("PDF")
    assert admin.reply.attachment.render().count(b"/Type/Page/") == 1


async def test_the_terminal_sends_a_file_by_its_path(database, tmp_path):
    (path := tmp_path / "our times.csv").write_bytes(sheet())
    shown, now = [], datetime(2027, 1, 4, 9, tzinfo=UTC)
    await converse(database, lambda: now, ["/location London", f"/mosque '{path}'", "1", "/times"], shown.append, "en")
    assert "31 days" in shown[1] and "19:30" in shown[3]
