from datetime import date
from itertools import pairwise

import pytest

from engine.days import jdn_of
from engine.places import Place
from engine.prayer import METHODS, PRAYERS, Choices, Estimate, HighLatitude, Standing, prayer_day

BERLIN = Place(52.52, 13.405, "Europe/Berlin", "DE")
AMMAN = Place(31.955, 35.945, "Asia/Amman", "JO")
BAGHDAD = Place(33.3406, 44.4009, "Asia/Baghdad", "IQ")
DHAKA = Place(23.7104, 90.4074, "Asia/Dhaka", "BD")
CASABLANCA = Place(33.59, -7.61, "Africa/Casablanca", "MA")
SUMMER = range(jdn_of(date(2027, 4, 1)), jdn_of(date(2027, 9, 15)))


@pytest.mark.parametrize(
    ("place", "day", "published"),
    [
        (AMMAN, date(2026, 10, 18), {"sunrise": "06:36", "maghrib": "18:07"}),  # the Ministry of Awqaf
        (BAGHDAD, date(2023, 4, 16), {"dhuhr": "12:07", "asr": "15:44", "maghrib": "18:37"}),  # the Sunni Endowment
        (DHAKA, date(2026, 10, 1), {"dhuhr": "11:51", "maghrib": "17:49"}),  # a perpetual table
        (CASABLANCA, date(2020, 1, 1), {"sunrise": "08:31"}),  # the Ministry of Habous
    ],
)
def test_a_countrys_default_is_within_a_minute_of_its_table(place, day, published):
    times = prayer_day(place, jdn_of(day)).times
    for name, clock in published.items():
        assert abs(60 * (times[name].hour - int(clock[:2])) + times[name].minute - int(clock[3:])) <= 1


def test_sehri_in_bangladesh_ends_no_later_than_by_the_karachi_method():
    for jdn in SUMMER[::9]:
        assert (
            prayer_day(DHAKA, jdn).times["sehri_end"] <= prayer_day(DHAKA, jdn, Choices("karachi")).times["sehri_end"]
        )


@pytest.mark.parametrize(
    ("method", "country", "standing"),
    [
        ("turkey", "TR", Standing.MEASURED),
        ("turkey", "NL", Standing.ABROAD),
        ("turkey", None, Standing.ABROAD),
        ("oman", None, Standing.ABROAD),
        ("oman", "OM", Standing.UNMEASURED),
        ("umm_al_qura", "YE", Standing.UNMEASURED),
        ("mwl", "NL", Standing.CONVENTION),
    ],
)
def test_a_method_stands_for_its_table_only_where_it_was_measured(method, country, standing):
    assert METHODS[method].standing_in(country) is standing


def largest_step_min(choices, name):
    times = [prayer_day(BERLIN, jdn, choices).times.seconds[name] for jdn in SUMMER]
    return max(abs(b - a - 86400) for a, b in pairwise(times)) / 60


@pytest.mark.parametrize("name", ["fajr", "sehri_end", "isha"])
@pytest.mark.parametrize("rule", [None, HighLatitude.ONE_SEVENTH, HighLatitude.NEAREST_LATITUDE])
@pytest.mark.parametrize("method", ["mwl", "moonsighting"])
def test_a_cap_on_twilight_takes_away_the_overnight_jump(method, rule, name):
    assert largest_step_min(Choices(high_latitude=rule), name) > 60
    assert largest_step_min(Choices(method, high_latitude=rule, cap_twilight=True), name) <= 5


def test_a_capped_time_is_marked_and_a_long_night_is_left_alone():
    may, december = jdn_of(date(2027, 5, 12)), jdn_of(date(2027, 12, 1))
    capped = prayer_day(BERLIN, may, Choices(cap_twilight=True))
    assert capped.times["fajr"] > capped.sun()["dawn"]
    assert capped.estimates["fajr"] is capped.estimates["sehri_end"] is Estimate.BY_ANGLE
    assert dict(prayer_day(BERLIN, december, Choices(cap_twilight=True)).times) == dict(
        prayer_day(BERLIN, december).times
    )


@pytest.mark.parametrize("rule", HighLatitude)
@pytest.mark.parametrize("lat", [48, 60, 66, 78, -55])
def test_a_cap_keeps_the_day_in_order_and_never_moves_iftar(rule, lat):
    place = Place(lat, 10, "UTC")
    for jdn in range(SUMMER.start, SUMMER.start + 365, 14):
        plain, capped = (
            prayer_day(place, jdn, Choices("tehran", high_latitude=rule, cap_twilight=on)) for on in (0, 1)
        )
        times = [seconds for name in PRAYERS if (seconds := capped.times.seconds[name])]
        assert times == sorted(times)
        assert capped.times["iftar"] == plain.times["iftar"]
