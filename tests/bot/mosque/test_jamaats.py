from datetime import date, timedelta

import pytest

from bot.meaning.days import FASTS, Weekend
from bot.meaning.mosque import RemoveJamaat
from bot.meaning.when import Named, Weekday, days_from_today
from bot.model.mosque import Congregation
from engine.days import FRIDAY, date_of
from tests.bot.mosque.keeping import MONDAY, almanac, calculated, jamaats, keeper, order, say_jamaat, send_file, sheet

MON, THU, FRI, SAT = (date(2027, 1, day) for day in (4, 7, 8, 9))


@pytest.mark.parametrize(
    ("which", "said", "meant"),
    [("dhuhr", "01:30", "13:30"), ("fajr", "06:45", "06:45"), ("isha", "08:00", "20:00"), ("dhuhr", "12:30", "12:30")],
)
def test_the_prayer_settles_the_half_of_the_day(world, which, said, meant):
    admin = keeper(world)
    assert meant in say_jamaat(admin, which, said)
    assert jamaats(admin, MON) == [meant]


@pytest.mark.parametrize(
    ("which", "said"), [("fajr", "09:00"), ("dhuhr", "10:00"), ("maghrib", "03:30"), ("isha", "04:00")]
)
def test_a_time_that_the_prayer_cannot_have_is_refused(world, which, said):
    admin = keeper(world)
    assert "nothing was saved" in say_jamaat(admin, which, said) and admin.profile.mosque is None


def test_a_wait_after_the_adhan_is_for_all_five(world):
    admin = keeper(world)
    assert say_jamaat(admin, None, after_min=20) == "Saved. Every jamaat: 20 minutes after the adhan"
    assert jamaats(admin, THU, "asr") == [f"{calculated(THU)['asr'] + timedelta(minutes=20):%H:%M}"]


@pytest.mark.parametrize("step", [1, -1])
def test_a_time_from_friday_leaves_the_days_before_in_whichever_order_they_are_said(world, step):
    admin = keeper(world)
    for clock, since in [("07:30", None), ("08:00", Weekday(FRIDAY))][::step]:
        say_jamaat(admin, "isha", clock, since=since)
    assert [jamaats(admin, day) for day in (THU, FRI)] == [["19:30"], ["20:00"]]


def test_weekends_ramadan_and_one_day_are_exceptions_to_a_later_word(world):
    admin = keeper(world)
    say_jamaat(admin, "isha", "08:15", days=Weekend())
    say_jamaat(admin, "isha", "08:30", days=FASTS)
    say_jamaat(admin, "isha", "09:00", on=days_from_today(3))
    assert "Unchanged" in say_jamaat(admin, "isha", "07:45")
    eve = date_of(almanac(admin).hijri.to_jdn(1448, 9, 1) - 1)
    assert [jamaats(admin, day)[0] for day in (MON, THU, SAT, eve)] == ["19:45", "21:00", "20:15", "20:30"]


def test_the_eid_prayer_is_for_one_eid(world):
    admin = keeper(world)
    assert "Eid al-Fitr" in say_jamaat(admin, "eid", "08:00", "09:30")
    fitr, adha = (date_of(almanac(admin).hijri.to_jdn(1448, *day)) for day in ((10, 1), (12, 10)))
    assert [jamaats(admin, day) for day in (fitr, adha)] == [["08:00", "09:30"], []]
    say_jamaat(admin, "eid", "07:00", on=Named("eid_al_adha"))
    assert [jamaats(admin, day) for day in (fitr, adha)] == [["08:00", "09:30"], ["07:00"]]


def test_a_word_overrides_the_table_until_a_later_file_or_its_removal(world):
    admin = keeper(world, content=sheet())
    assert "timetable" in say_jamaat(admin, "isha", "08:00")
    order(admin, RemoveJamaat(Congregation.ISHA))
    assert jamaats(admin, THU, "isha") == ["19:30"]
    admin.tap("Undo")
    assert jamaats(admin, THU, "isha") == ["20:00"]
    assert "replace those that you typed" in send_file(admin, sheet())
    admin.tap("Use")
    assert jamaats(admin, THU, "isha") == ["19:30"]


def test_a_printed_jamaat_can_be_set_aside_and_brought_back(world):
    admin = keeper(world, content=sheet())
    order(admin, RemoveJamaat(Congregation.ISHA))
    assert jamaats(admin, THU) == ["13:00"]
    admin.tap("Undo")
    assert jamaats(admin, THU) == ["13:00", "19:30"]


def test_a_member_sets_nothing(world):
    admin = keeper(world, world.group())
    assert "admins" in say_jamaat(world.group(admin=False), "isha", "08:00") and admin.profile.mosque is None


def test_one_days_board_is_not_taken_for_pasted_rows(world):
    admin, lines = keeper(world), ("Fajr 6:25 {}6:45", "Zuhr 12:11 {}1:00", "Asr 2:19 {}2:45", "Isha 5:41 {}7:30")
    assert "match your mosque" in admin.say("\n".join(line.format("") for line in lines))
    admin.say("\n".join(line.format("iqamah ") for line in lines))
    assert jamaats(admin, MON) == ["06:45", "13:00", "14:45", "19:30"]


def test_times_that_are_too_late_for_starts_can_be_saved_as_jamaats(world):
    admin = keeper(world)
    admin.say("fajr 7:15 zuhr 1:30 isha 7:45")
    admin.tap("Save as jamaat")
    assert jamaats(admin, MON) == ["07:15", "13:30", "19:45"]


def test_one_of_several_jumuahs_can_move(world):
    admin = keeper(world)
    assert "nothing was saved" in admin.say("the second Jummah is at 2")
    admin.say("Jummah is at 12:30 and 1:30", "the second Jummah is at 1:45")
    assert jamaats(admin, FRI) == ["12:30", "13:45"]


def test_fajr_can_be_counted_back_from_sunrise(world):
    admin = keeper(world)
    assert "30 minutes before sunrise" in admin.say("Fajr jamaat is 30 minutes before sunrise")
    assert jamaats(admin, THU) == [f"{calculated(THU)['sunrise'] - timedelta(minutes=30):%H:%M}"]


def test_a_statement_waits_for_the_chats_place(world, user):
    world.at(MONDAY)
    assert "Which city" in user.say("Zuhr jamaat is at 1:30")
    user.say("London")
    assert jamaats(user, THU) == ["13:30"]


def test_a_new_time_can_be_undone(world):
    admin = keeper(world)
    admin.say("Isha jamaat is at 7:30", "Isha jamaat is at 8")
    admin.tap("Undo")
    assert jamaats(admin, THU) == ["19:30"]


def test_words_that_are_not_understood_are_said_to_be(world):
    admin = keeper(world)
    assert "nothing was changed" in admin.say("/mosque Isha jamaat at 8 except on Sundays")
    assert admin.profile.mosque is None


def test_a_statement_that_is_not_understood_says_that_nothing_was_saved(world):
    assert "nothing was changed" in keeper(world).say("Isha jamaat is at 8 in summer")


def test_until_ramadan_ends_as_it_comes(world):
    admin = keeper(world)
    admin.say("Isha jamaat is at 8 until Ramadan")
    first = almanac(admin).hijri.to_jdn(1448, 9, 1)
    assert [jamaats(admin, date_of(jdn), "isha") for jdn in (first - 2, first)] == [["20:00"], []]


def test_from_monday_said_on_a_monday_is_the_next(world):
    admin = keeper(world)
    admin.say("from Monday, Isha at 8")
    assert [jamaats(admin, MON + timedelta(days)) for days in (0, 7)] == [[], ["20:00"]]


@pytest.mark.parametrize(
    "text", ["نماز جماعت ظهر و عصر ساعت ۱۲:۳۰ است", "نماز جماعت ظهر و عصر ده دقیقه بعد از اذان است"]
)
def test_asr_that_is_joined_to_dhuhr_gets_no_time_of_its_own(world, user, text):
    user.say("/location Tehran", text)
    assert [rule.congregation for rule in user.profile.mosque.rules] == [Congregation.DHUHR]


def test_tarawih_is_not_put_before_the_isha_jamaat(world):
    admin = keeper(world)
    assert "nothing was saved" in admin.say("Isha jamaat is at 8", "tarawih is 15 minutes after Isha")
