from dataclasses import replace
from datetime import date, time, timedelta

import pytest

from bot.model import Profile
from bot.model.almanac import Almanac
from bot.model.mosque import Congregation, JamaatRule, Mosque, Row, TimesSource, Timetable
from engine.days import FRIDAY, jdn_of
from engine.places import find_cities
from engine.prayer import PRAYERS, Choices

LONDON, WATFORD, LEEDS = (find_cities(name, "GB")[0].place for name in ("London", "Watford", "Leeds"))
PLAIN = Almanac(Profile(place=LONDON))
MONDAY = jdn_of(date(2027, 1, 11))


def minutes(at):
    return 60 * at.hour + at.minute


def row(jdn, jamaats=None, **moved):
    times = PLAIN.prayers(jdn).times
    return Row({name: minutes(times[name]) + moved.get(name, 0) for name in PRAYERS}, jamaats or {}, edition=1)


def almanac(dated=None, perpetual=None, rules=(), **profile):
    mosque = Mosque(LONDON, table=Timetable(dated or {}, perpetual or {}), rules=rules)
    return Almanac(Profile(**{"place": LONDON, "mosque": mosque} | profile))


def clocks(jamaats):
    return [f"{jamaat.congregation} {jamaat.at:%H:%M}" for jamaat in jamaats]


def test_the_table_gives_its_days_and_the_rest_are_calculated():
    ours = almanac({MONDAY: row(MONDAY, asr=7)})
    assert ours.prayers(MONDAY).times["asr"] == PLAIN.prayers(MONDAY).times["asr"] + timedelta(minutes=7)
    assert ours.prayers(MONDAY + 1).times == PLAIN.prayers(MONDAY + 1).times
    assert [ours.times_source(jdn) for jdn in (MONDAY, MONDAY + 1)] == [TimesSource.TABLE, TimesSource.BEYOND_TABLE]
    assert PLAIN.times_source(MONDAY) is TimesSource.CALCULATED


def test_iftar_is_never_before_sunset():
    day = almanac({MONDAY: row(MONDAY, maghrib=-6)}).prayers(MONDAY)
    sunset = day.sun()["sunset"]
    assert day.times["maghrib"] < sunset <= day.times["iftar"] < sunset + timedelta(minutes=1)
    assert day.exact["maghrib"] == sunset


@pytest.mark.parametrize(("moved", "trusted", "printed"), [(-9, False, True), (20, False, False), (20, True, True)])
def test_sehri_ends_at_the_earlier_time_unless_the_gap_is_confirmed(moved, trusted, printed):
    day = almanac({MONDAY: replace(row(MONDAY, fajr=moved), trust_sehri=trusted)}).prayers(MONDAY)
    assert day.times["sehri_end"] == (day.times["fajr"] if printed else PLAIN.prayers(MONDAY).times["sehri_end"])


def test_a_perpetual_table_follows_each_years_clock_change():
    year = {}
    for jdn in range(jdn_of(date(2024, 3, 1)), jdn_of(date(2024, 4, 10))):  # the clocks changed on the 31st
        day = date(2024, 3, 1) + timedelta(jdn - jdn_of(date(2024, 3, 1)))
        year[day.month, day.day] = row(jdn, {Congregation.DHUHR: (13 * 60 + 30,)})
    ours, changed = almanac(perpetual=year), jdn_of(date(2027, 3, 29))  # and now on the 28th
    for jdn in range(changed - 4, changed + 5):
        assert abs(ours.prayers(jdn).times["maghrib"] - PLAIN.prayers(jdn).times["maghrib"]) <= timedelta(minutes=2)
        assert clocks(ours.jamaats(jdn)) == ["dhuhr 13:30"]


def test_another_city_is_calculated_and_so_is_one_that_the_chat_has_moved_to():
    dated = {MONDAY: row(MONDAY, {Congregation.ISHA: (1200,)}, asr=7)}
    for away in (almanac(dated).visiting(WATFORD, None), almanac(dated, place=LEEDS), almanac(dated).calculated()):
        assert not away.prayers(MONDAY).printed
        assert away.jamaats(MONDAY) == ()
    assert almanac(dated).visiting(LONDON, None).prayers(MONDAY).printed


def test_the_latest_word_on_a_jamaat_holds():
    dated = {jdn: row(jdn, {Congregation.ISHA: (19 * 60,)}) for jdn in (MONDAY, MONDAY + 1)}
    said = JamaatRule(Congregation.ISHA, MONDAY + 1, (time(20),), edition=2)
    assert [clocks(almanac(dated, rules=(said,)).jamaats(jdn)) for jdn in dated] == [["isha 19:00"], ["isha 20:00"]]
    assert clocks(almanac(dated, rules=(replace(said, edition=0),)).jamaats(MONDAY + 1)) == ["isha 19:00"]


def test_a_time_by_the_clock_is_not_given_once_the_prayer_begins_after_it():
    ours = almanac(rules=(JamaatRule(Congregation.ISHA, MONDAY, (time(20),)),))
    assert clocks(ours.jamaats(MONDAY)) == ["isha 20:00"]
    assert ours.jamaats(jdn_of(date(2027, 6, 1))) == ()


def test_jumuah_tarawih_and_eid_come_on_their_own_days():
    times = {"dhuhr": [time(13)], "jumuah": [time(12, 30), time(13, 30)], "tarawih": [time(20, 30)], "eid": [time(8)]}
    ours = almanac(rules=tuple(JamaatRule(Congregation(name), MONDAY, tuple(at)) for name, at in times.items()))
    assert clocks(ours.jamaats(MONDAY)) == ["dhuhr 13:00"]
    assert clocks(ours.jamaats(MONDAY + FRIDAY, Congregation.DHUHR)) == ["jumuah 12:30", "jumuah 13:30"]
    ramadan = ours.hijri.month_days(1448, 9)
    nights = [jdn for jdn in range(MONDAY, MONDAY + 70) if ours.jamaats(jdn, Congregation.TARAWIH)]
    assert nights == [jdn - 1 for jdn in ramadan]
    assert [jdn for jdn in range(MONDAY, MONDAY + 70) if ours.jamaats(jdn, Congregation.EID)] == [ramadan.stop]


def test_a_follower_takes_the_mosques_method():
    mosque = Mosque(LONDON, prayer=Choices(method="isna"), is_own=False)
    follower = Almanac(Profile(place=LONDON, prayer=Choices(method="egypt"), mosque=mosque))
    assert follower.prayers(MONDAY).method.key == "isna"
