from datetime import date, timedelta

import pytest

from bot.locales import LANGUAGES, words_for
from bot.model import Document, Profile, Status
from bot.sheets import MAX_BYTES, Fault
from bot.sheets.timetable import Doubt, Question
from engine.days import jdn_of
from tests.bot.mosque.keeping import JANUARY, MONDAY, almanac, calculated, jamaats, keeper, send_file, sheet, start

TENTH = date(2027, 1, 10)


def test_a_file_is_shown_and_saved_only_on_a_tap(world):
    admin = keeper(world)
    assert "31 days: 1 January 2027 to 31 January 2027" in send_file(admin, sheet(moved={"asr": 4}))
    assert admin.reply.attachment.name.endswith(".png") and admin.profile.mosque is None
    assert "saved" in admin.tap("Use")
    assert start(admin, TENTH, "asr") == calculated(TENTH)["asr"] + timedelta(minutes=4)
    assert jamaats(admin, TENTH) == ["13:00", "19:30"]


def test_a_cancelled_or_stale_preview_saves_nothing(world):
    admin = keeper(world)
    send_file(admin, sheet())
    preview = admin.reply
    admin.tap("Cancel")
    assert "send it again" in admin.tap("Use", preview)
    send_file(admin, sheet())
    world.now += timedelta(days=3)
    assert "send it again" in admin.tap("Use") and admin.profile.mosque is None


def test_one_chat_cannot_use_anothers_draft(world):
    admin, other = keeper(world), keeper(world, world.private(2))
    send_file(admin, sheet())
    other.tap("Use", admin.reply)
    assert other.profile.mosque is None


def test_several_files_may_wait_for_their_taps(world):
    admin = keeper(world)
    send_file(admin, sheet())
    january = admin.reply
    send_file(admin, sheet(date(2027, 2, 1), 28))
    admin.tap("Use")
    admin.tap("Use", january)
    assert len(admin.profile.mosque.table.dated) == 59


def test_a_later_file_replaces_only_its_own_days(world):
    admin = keeper(world, content=sheet())
    assert "replaces 7 of" in send_file(admin, sheet(date(2027, 1, 25), 14, jamaats={"Isha Jamaat": "20:00"}))
    admin.tap("Use")
    days = (date(2027, 1, 24), date(2027, 1, 25), date(2027, 2, 7), date(2027, 2, 8))
    assert [jamaats(admin, day) for day in days] == [["13:00", "19:30"], ["20:00"], ["20:00"], []]


def test_doubtful_rows_are_named_and_kept_as_written(world):
    admin = keeper(world)
    text = send_file(admin, sheet(moved={"maghrib": -20}, only=[10]))
    assert "10 January (row 11): Maghrib is up to" in text and "before sunset" in text
    admin.tap("Use")
    assert start(admin, TENTH, "maghrib") == calculated(TENTH)["maghrib"] - timedelta(minutes=20)
    assert start(admin, TENTH, "iftar") >= almanac(admin).prayers(jdn_of(TENTH)).sun()["sunset"]


@pytest.mark.parametrize(("label", "is_trusted"), [("Use", False), ("confirm", True)])
def test_a_later_sehri_needs_its_gap_confirmed(world, label, is_trusted):
    admin = keeper(world)
    assert "ends sehri up to 16 minutes after" in send_file(admin, sheet(moved={"fajr": 15}))
    admin.tap(label)
    safe, printed = calculated(TENTH)["sehri_end"], calculated(TENTH)["fajr"] + timedelta(minutes=15)
    assert start(admin, TENTH, "sehri_end") == (printed if is_trusted else safe)


def test_a_slip_at_dawn_is_not_part_of_the_confirmed_gap(world):
    admin = keeper(world)
    assert "Fajr jumps" in send_file(admin, sheet(moved={"fajr": 40}, only=[10]))
    admin.tap("confirm")
    assert start(admin, TENTH, "sehri_end") == calculated(TENTH)["sehri_end"]


def test_a_gap_that_has_grown_since_the_preview_is_shown_again(world):
    admin = keeper(world)
    send_file(admin, sheet(moved={"fajr": 15}))
    preview = admin.reply
    admin.say("/settings method egypt")
    assert "Nothing is saved yet" in admin.tap("confirm", preview) and admin.profile.mosque is None


@pytest.mark.parametrize("answer", ["tap", "1 January 2027", "January 2027"])
def test_what_the_file_cannot_say_is_asked(world, answer):
    admin = keeper(world)
    send_file(admin, sheet(dates="%d"))
    assert admin.reply.status is Status.AMBIGUOUS
    assert "1 January 2027 to 31" in (admin.tap("January 2027") if answer == "tap" else admin.say(answer))
    admin.tap("Use")
    assert jamaats(admin, TENTH, "isha") == ["19:30"]


def test_a_chat_with_no_place_is_asked_for_one_and_need_not_send_the_file_again(world, user):
    world.at(MONDAY)
    assert "Which city" in send_file(user, sheet())
    assert "31 days" in user.say("London")


def test_rows_can_be_pasted(world):
    admin = keeper(world)
    assert "7 days" in admin.say(sheet(days=7).decode().replace(",", "\t"))
    assert "7 days" in admin.say("/mosque\n" + sheet(days=7).decode().replace(",", "  "))


def test_a_perpetual_table_serves_later_years(world):
    fridays = {"Jumuah": lambda day: "13:15" if day.weekday() == 4 else ""}
    admin = keeper(world, content=sheet(days=365, dates="%d %b", jamaats=fridays, moved={"asr": 4}))
    for day in (date(2028, 3, 27), date(2030, 10, 29), date(2028, 2, 29)):
        assert abs(start(admin, day, "asr") - calculated(day)["asr"] - timedelta(minutes=4)) <= timedelta(minutes=2)
    assert jamaats(admin, date(2028, 6, 2), "jumuah") == ["13:15"]


def test_a_bad_file_gets_its_cause_and_row_and_the_old_table_stays(world):
    admin = keeper(world, content=sheet())
    broken = sheet(jamaats={"Isha Jamaat": "20:00"}).replace(b"2027-01-05", b'"2027-01-05')
    text = send_file(admin, broken)
    assert "row 6" in text and "unchanged" in text and admin.reply.status is Status.INVALID
    assert jamaats(admin, TENTH, "isha") == ["19:30"]


@pytest.mark.parametrize(
    ("size", "kind", "said"),
    [(MAX_BYTES + 1, {}, "2 MB"), (9, {"is_picture": True}, "CSV"), (9, {"is_pdf": True}, "PDF")],
)
def test_what_cannot_be_read_is_not_downloaded(world, size, kind, said):
    assert said in keeper(world).send(document=Document(size, pytest.fail, **kind))


def test_in_a_group_it_takes_an_admin_and_the_caption(world):
    admin, member = keeper(world, world.group()), world.group(admin=False)
    assert admin.send(document=Document(9, pytest.fail)) is None
    assert "admins" in member.send(text="/mosque", document=Document(9, pytest.fail))
    send_file(admin, sheet(), "/mosque")
    assert "admins" in member.tap("Use", admin.reply)
    admin.tap("Use")
    assert admin.profile.mosque.name == "Masjid"


def test_the_export_reads_back_as_the_same_table(world):
    admin = keeper(world, content=sheet(moved={"asr": 4}))
    admin.say("/mosque name =cmd|' /C calc'!A0", "/mosque export")
    exported = admin.reply.attachment.render()
    other = keeper(world, world.private(2), exported)
    other.say("/mosque export")
    assert other.reply.attachment.render() == exported and b"=" not in exported


def test_removing_the_table_can_be_undone_and_a_newer_file_still_holds(world):
    admin = keeper(world, content=sheet())
    admin.say("/mosque remove timetable")
    removed = admin.reply
    assert jamaats(admin, TENTH) == []
    send_file(admin, sheet(TENTH, 7, jamaats={"Isha Jamaat": "20:00"}))
    admin.tap("Use")
    admin.tap("Undo", removed)
    assert [jamaats(admin, day, "isha") for day in (JANUARY, TENTH)] == [["19:30"], ["20:00"]]
    assert "no longer" in admin.tap("Undo", removed)


@pytest.mark.parametrize("language", LANGUAGES)
def test_all_that_the_reader_can_find_is_worded(language):
    keys = [*(f"sheet-fault-{f}" for f in Fault), *(f"sheet-ask-{q}" for q in Question)]
    keys += [f"sheet-doubt-{doubt}" for doubt in Doubt if doubt is not Doubt.SEHRI_AFTER_DAWN]
    assert [key for key in keys if not words_for(Profile(language)).has(key)] == []


def test_times_that_the_sheet_lacks_are_not_credited_to_it(world):
    rows = [line.split(",") for line in sheet(jamaats={}).decode().splitlines()]
    admin = keeper(world, content="\n".join(",".join([row[0], row[1], row[5]]) for row in rows).encode())
    assert "timetable; calculated: Dhuhr, Asr" in admin.say("/times")
    admin.say("/remind asr", "/remind maghrib")
    world.run("2027-01-04T17:00Z", step=timedelta(minutes=5))
    assert ["timetable" in text for text in admin.received()] == [False, True]


def test_a_persian_chats_preview_has_its_own_dates(world):
    admin = keeper(world)
    admin.say("/language fa")
    assert "۱۱ دی ۱۴۰۵" in send_file(admin, sheet())


def test_a_sheet_for_a_month_to_come_offers_its_jamaat_reminders(world):
    admin = keeper(world, content=sheet(date(2027, 2, 1), 28))
    assert "February" in admin.tap("before each jamaat")
