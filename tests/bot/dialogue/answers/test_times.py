"""One time, the time by another clock, lengths, and jamaats."""

from datetime import datetime, time
from zoneinfo import ZoneInfo

import pytest

from bot.dialogue.wording.nights import TONIGHT
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import NOW, At, Clock, EndOf, Equinox, Jamaat, Offset, Sign
from bot.meaning.questions import HERE, DayTimes, HowLong, InTime, WhatTime, Where
from bot.meaning.when import LAST, Named, days_from_today
from bot.model import Status
from bot.model.mosque import JamaatRule, Mosque, Row, Timetable
from engine.calendars import GREGORIAN
from tests.bot.dialogue.asking import ask, city, hijri, lines, western

TOMORROW = days_from_today(1)


def instant(name, day=None, place="Lahore", **settings):
    return datetime.fromisoformat(ask(DayTimes(day), place, **settings).facts["times"][name])


def minutes_between(start, end):
    return int(end.timestamp() - start.timestamp()) // 60


@pytest.mark.parametrize(
    ("now", "days"), [("00:30", ["today", "tomorrow"]), ("04:45", ["today", "tomorrow"]), ("09:00", ["tomorrow"])]
)
def test_until_dawn_fajr_tomorrow_shows_both_days(now, days):
    said = lines(WhatTime(At(Sign.FAJR, TOMORROW)), now=f"2026-12-21T{now}")
    assert [line.rpartition(" ")[2] for line in said if line.startswith("Fajr")] == days


def test_the_countdown_stands_under_the_time_that_it_is_for():
    assert lines(WhatTime(At(Sign.FAJR, TOMORROW)), now="2026-12-21T01:00") == [
        "Fajr: 05:31 — Lahore, today",
        "4 hours and 31 minutes to go",
        "Fajr: 05:32 — Lahore, tomorrow",
    ]


@pytest.mark.parametrize(
    ("moment", "lead"),
    [
        (At(Sign.FAJR, TOMORROW), "Fajr: 05:32 — Lahore, today"),
        (At(Sign.SEHRI, TONIGHT), "Sehri ends: 05:29 — Lahore, today"),
        (At(Sign.MAGHRIB), "Maghrib: 17:04 — Lahore, today"),
    ],
)
def test_a_message_that_is_read_after_midnight(moment, lead):
    assert lines(WhatTime(moment), now="2026-12-22T00:10", sent="2026-12-21T23:50")[0] == lead


@pytest.mark.parametrize(("now", "day"), [("2027-02-19T15:00", 20), ("2027-02-19T23:00", 20), ("2027-02-20T02:00", 20)])
def test_tonights_sehri_is_the_coming_one(now, day):
    assert ask(WhatTime(At(Sign.SEHRI, TONIGHT)), now=now).facts["day"]["gregorian"] == [2027, 2, day]


def test_a_named_night_has_its_evenings_isha_and_its_mornings_fajr():
    days = [ask(WhatTime(At(sign, Named("qadr")))).facts["day"]["gregorian"] for sign in (Sign.ISHA, Sign.FAJR)]
    assert days == [[2027, 3, 6], [2027, 3, 7]]


def test_the_last_iftar_is_a_forecast_until_eid_is_announced():
    question, start, end = (
        WhatTime(At(Sign.IFTAR, hijri(1448, 9, LAST))),
        ("PK", 1448, 9, (2027, 2, 9)),
        ("PK", 1448, 10, (2027, 3, 10)),
    )
    assert lines(question, recorded=[start])[0].endswith("Tuesday 9 March 2027 (expected)")
    assert lines(question, recorded=[start, end])[0].endswith("Tuesday 9 March 2027")


def test_after_the_last_iftar_tomorrows_time_comes_with_the_word_of_eid():
    _, tomorrow, eid = lines(WhatTime(At(Sign.IFTAR)), now="2027-03-09T20:00")
    assert "Tomorrow: 18:09" in tomorrow and eid.startswith("Eid al-Fitr is expected")
    said = lines(WhatTime(At(Sign.IFTAR)), now="2027-03-09T20:00", recorded=[("PK", 1448, 10, (2027, 3, 10))])
    assert len(said) == 2 and said[1].endswith("so there is no fast.")


def test_the_table_of_a_thirtieth_says_that_it_may_be_eid():
    assert "may turn out to be Eid al-Fitr" in ask(DayTimes(western(2027, 3, 9)), "Tehran").text


@pytest.mark.parametrize("place", ["Lahore", "Tehran", "Berlin", "Kuala Lumpur", "Tromso"])
@pytest.mark.parametrize("now", ["2027-06-21T00:30", "2027-03-09T21:00"])
def test_one_time_takes_three_lines_at_most(place, now):
    moments = [kind(sign, day) for kind in (At, EndOf) for sign in Sign for day in (None, TOMORROW)]
    assert max(len(lines(WhatTime(moment), place, now)) for moment in moments) <= 3


def test_an_estimated_time_says_why():
    lead, why = lines(WhatTime(At(Sign.FAJR, TOMORROW)), "Berlin", "2027-06-21T12:00")
    assert "(estimate)" in lead and "does not reach" in why


@pytest.mark.parametrize(
    ("where", "zone"), [(Where(city("London")), "Europe/London"), (Where(country="JP"), "Asia/Tokyo")]
)
def test_the_time_in_a_city_or_a_country(where, zone):
    there = datetime.fromisoformat("2027-06-21T23:30+05:00").astimezone(ZoneInfo(zone))
    lead = lines(WhatTime(where=where), now="2027-06-21T23:30")[0]
    assert lead.startswith(f"{there:%H:%M} — ") and lead.endswith(f"{there:%A %d %B %Y}")


@pytest.mark.parametrize(
    "question", [WhatTime(where=Where(country="US")), WhatTime(At(Sign.FAJR), where=Where(country="SA"))]
)
def test_a_country_is_not_enough_where_its_cities_differ(question):
    reply = ask(question)
    assert reply.status is Status.NEEDS_PLACE and reply.text.startswith("Which city in")


def test_a_prayer_by_another_clock_names_the_day_if_that_differs():
    iftar = instant("iftar", place="Toronto", now="2026-12-21T12:00").astimezone(ZoneInfo("Asia/Karachi"))
    lead = lines(WhatTime(At(Sign.IFTAR), HERE, where=Where(city("Toronto"))), now="2026-12-21T20:00")[0]
    assert lead == f"{iftar:%H:%M} Lahore time, on Tuesday 22 December 2026 (Iftar: 16:46 — Toronto, today)"


@pytest.mark.parametrize(("day", "clock"), [(27, "12:00"), (28, "13:00")])
def test_another_clock_follows_its_own_change(day, clock):
    question = WhatTime(Clock(time(17), western(2027, 3, day)), Where(city("London")))
    assert lines(question)[0].startswith(f"{clock} London time")


def test_an_offset_and_the_turn_of_the_year():
    assert lines(WhatTime(Offset(At(Sign.ISHA), 15)))[0] == "15 minutes after Isha (18:31): 18:46 — Lahore, today"
    assert lines(WhatTime(Offset(NOW, 13 * 60)))[0] == "13 hours after 12:00: 01:00 — Lahore, tomorrow"
    assert lines(WhatTime(Equinox()), "Tehran")[0].startswith("The turn of the year: 23:54:")


@pytest.mark.parametrize("moment", [Offset(NOW, 10**15), Clock(time(5), western(-500, 1, 1)), Equinox(western(9000))])
def test_a_time_out_of_reach_is_refused(moment):
    assert ask(WhatTime(moment)).status is Status.INVALID


@pytest.mark.parametrize(
    ("place", "day"), [("Lahore", (2027, 2, 9)), ("London", (2027, 3, 27)), ("London", (2027, 10, 30))]
)
def test_lengths_are_real_time_even_when_the_clocks_change(place, day):
    when, following = western(*day), western(*day[:2], day[2] + 1)
    fast = ask(HowLong(At(Sign.SEHRI, when), At(Sign.IFTAR)), place)
    assert fast.facts["minutes"] == minutes_between(instant("sehri_end", when, place), instant("iftar", when, place))
    night = ask(HowLong(At(Sign.MAGHRIB, when), At(Sign.FAJR)), place)
    assert night.facts["minutes"] == minutes_between(instant("maghrib", when, place), instant("fajr", following, place))


@pytest.mark.parametrize(
    ("question", "now", "lead"),
    [
        (HowLong(NOW, At(Sign.MAGHRIB)), "16:00", "1 hour and 4 minutes until Maghrib (17:04) — Lahore, today"),
        (HowLong(NOW, At(Sign.MAGHRIB)), "17:14", "10 minutes since Maghrib (17:04) — Lahore, today"),
        (HowLong(NOW, At(Sign.MAGHRIB)), "20:04", "21 hours until Maghrib (17:04) — Lahore, tomorrow"),
        (HowLong(NOW, At(Sign.SEHRI)), "23:29", "6 hours until Sehri ends (05:29) — Lahore, tomorrow"),
        (HowLong(At(Sign.ISHA), NOW), "00:31", "6 hours and 1 minute since Isha (18:30) — Lahore, yesterday"),
        (HowLong(At(), NOW), "16:27", "1 hour since Asr (15:27) — Lahore, today"),
        (
            HowLong(At(Sign.DHUHR), At(Sign.ASR)),
            "09:00",
            "3 hours and 25 minutes from Dhuhr (12:02) to Asr (15:27) — Lahore, today",
        ),
    ],
)
def test_how_long(question, now, lead):
    assert lines(question, now=f"2026-12-21T{now}")[0] == lead


def test_a_day_without_sunrise_has_no_length():
    reply = ask(HowLong(At(Sign.SUNRISE), At(Sign.SUNSET)), "Tromso")
    assert "minutes" not in reply.facts or "estimate" in reply.text


def with_mosque(question, now="2026-12-21T12:00", table=None):
    rules = (
        JamaatRule(Congregation.ISHA, 0, (time(19, 30),)),
        JamaatRule(Congregation.JUMUAH, 0, (time(13), time(14))),
    )
    return lines(question, now=now, mosque=Mosque(city("Lahore"), table=table or Timetable({}, {}), rules=rules))


def test_a_jamaat_alone_and_beside_its_prayer():
    assert with_mosque(WhatTime(Jamaat(Congregation.ISHA)))[0] == "Isha jamaat: 19:30 — Lahore, today"
    assert with_mosque(WhatTime(At(Sign.ISHA))) == [
        "Isha: 18:31 — Lahore, today",
        "6 hours and 31 minutes to go",
        "Isha jamaat: 19:30",
    ]
    assert "Isha: 18:31 · jamaat 19:30" in with_mosque(DayTimes())
    assert with_mosque(WhatTime(Jamaat()), "2026-12-21T20:00")[0] == "Isha jamaat: 19:30 — Lahore, tomorrow"


def test_jumuah_is_on_the_coming_friday_and_then_a_week_on():
    jumuah = Jamaat(Congregation.JUMUAH)
    assert with_mosque(WhatTime(jumuah))[0] == "Jumu'ah: 13:00 and 14:00 — Lahore, Friday 25 December 2026"
    assert with_mosque(HowLong(NOW, jumuah), "2026-12-25T20:00")[0].endswith("Friday 1 January 2027")
    assert with_mosque(WhatTime(Jamaat(Congregation.JUMUAH, TOMORROW))) == [
        "Jumu'ah is not held on that day (tomorrow)."
    ]


@pytest.mark.parametrize(
    ("which", "day"), [(Congregation.TARAWIH, "Monday 8 February"), (Congregation.EID, "Wednesday 10 March")]
)
def test_the_first_tarawih_and_the_eid_prayer_are_on_a_day_that_is_forecast(which, day):
    mosque = Mosque(city("Lahore"), rules=(JamaatRule(which, 0, (time(20 if which is Congregation.TARAWIH else 8),)),))
    assert lines(WhatTime(Jamaat(which)), mosque=mosque)[0].endswith(f"{day} 2027 (expected)")


def test_the_second_jumuah_can_still_be_reached():
    assert with_mosque(InTime(Jamaat(Congregation.JUMUAH)), "2026-12-25T13:30")[0].startswith("Yes.")


def test_a_jamaat_that_is_not_known_is_not_answered_with_the_adhan_alone():
    reply = ask(WhatTime(Jamaat(Congregation.JUMUAH)))
    unknown, start, _ = reply.text.splitlines()
    assert "I do not know" in unknown and start == "Dhuhr: 12:04 — Lahore, Friday 25 December 2026"
    assert reply.facts["times"]["dhuhr"] == "2026-12-25T12:04+05:00"


def test_a_mosques_table_is_named_and_never_breaks_a_fast_early():
    printed = {"fajr": 5 * 60 + 31, "sunrise": 6 * 60 + 57, "dhuhr": 12 * 60 + 10, "maghrib": 16 * 60 + 55}
    table = Timetable({GREGORIAN.to_jdn(2026, 12, 21): Row(printed, {}, edition=1)}, {})
    dhuhr = with_mosque(WhatTime(At(Sign.DHUHR)), table=table)
    assert dhuhr[0].startswith("Dhuhr: 12:10") and "timetable" in dhuhr[2]
    lead, why, _ = with_mosque(WhatTime(At(Sign.IFTAR)), table=table)
    assert lead >= "Iftar: 17:04" and "sunset" in why
    assert with_mosque(InTime(At(Sign.SEHRI)), "2026-12-21T17:00", table)[0].startswith("No")
    assert "Calculated" in with_mosque(WhatTime(At(Sign.DHUHR, TOMORROW)), table=table)[1]


@pytest.mark.parametrize(("now", "rest"), [("2026-12-21T12:00", []), ("2026-12-21T22:32", ["7 hours to go"])])
def test_tomorrows_time_has_a_countdown_only_when_it_is_near(now, rest):
    assert lines(WhatTime(At(Sign.FAJR, TOMORROW)), now=now)[1:] == rest
