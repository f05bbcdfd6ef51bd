from datetime import date, timedelta

import pytest

from bot.meaning.days import FASTS, Weekend
from bot.meaning.mosque import RemoveJamaat
from bot.meaning.when import Named, Weekday, days_from_today
from bot.model.mosque import Congregation
from engine.days import FRIDAY, date_of
from tests.bot.mosque.keeping import almanac, calculated, jamaats, keeper, order, say_jamaat, send_file, sheet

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
