from importlib.resources import files

from engine.calendars import GREGORIAN
from engine.months import default_authority, hijri_calendar, is_authority
from engine.months.authorities import FORECASTS
from engine.months.lunations import lunation_of
from engine.places import Place


def test_every_country_has_a_default_that_sights():
    table = files("tzdata.zoneinfo").joinpath("iso3166.tab").read_text("utf-8").splitlines()
    countries = ["XK", *(line[:2] for line in table if not line.startswith("#"))]
    assert len(countries) > 240
    assert [country for country in countries if not hijri_calendar(default_authority(country)).by_sighting] == []


def test_defaults():
    defaults = [default_authority(country) for country in ("PK", "EG", "GB", "US", "ZZ", None)]
    assert defaults == ["PK", "EG", "GB-WIFAQ", "US-CHC", "umm_al_qura", "umm_al_qura"]


def test_keys():
    assert all(map(is_authority, ("local", "tabular_sabri", "GB-NCS", "NG")))
    assert not any(map(is_authority, ("", "pk", "ZZ", "gregorian")))


def test_local_sighting_counts_civil_days_across_the_date_line():
    samoa, american_samoa = Place(-13.8, -171.8, "Pacific/Apia"), Place(-13.8, -171.8, "Pacific/Pago_Pago")
    west, east = (hijri_calendar("local", site=place).to_jdn(1448, 9, 1) for place in (samoa, american_samoa))
    assert west == east + 1


def test_mabims_took_a_lower_moon_before_ramadan_1443():
    """Indonesia kept 1 Ramadan 1437 on 6 June 2016, and in 2022 waited until 3 April under the new rule."""
    starts = [GREGORIAN.from_jdn(hijri_calendar("ID").to_jdn(year, 9, 1)) for year in (1437, 1443)]
    assert starts == [(2016, 6, 6), (2022, 4, 3)]
    rule = FORECASTS["ID"]
    low_evening = GREGORIAN.to_jdn(2022, 4, 1)
    assert [each.is_met(lunation_of(1443, 9), low_evening, 1) for each in (rule.before, rule)] == [True, False]
