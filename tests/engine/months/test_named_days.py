import pytest
from holidays import country_holidays, list_supported_countries
from holidays.calendars import islamic
from hypothesis import given
from hypothesis import strategies as st

from engine.calendars import GREGORIAN
from engine.days import FRIDAY, SATURDAY, SUNDAY, date_of, jdn_of
from engine.months import OCCASIONS, Basis, MonthStart, fasting_forbidden, hijri_calendar
from engine.months.named_days import NAMED_DAYS, NamedDays, Rank, Tradition, public_holidays, weekend
from engine.months.named_days.days_off import _FEASTS, _feast_days

UMM_AL_QURA = hijri_calendar("umm_al_qura")
TODAY = GREGORIAN.to_jdn(2026, 12, 21)


def reader(country, tradition=Tradition.SUNNI):
    return NamedDays(UMM_AL_QURA, country, tradition)


def hijri_runs(key, who=None):
    found = (who or reader("PK")).in_year(key, 1446)
    return [(*UMM_AL_QURA.from_jdn(o.days[0])[1:], len(o.days)) for o in found]


@pytest.mark.parametrize(
    ("key", "country", "year", "day"),
    [
        ("jumuat_al_wida", "PK", 1446, "2025-03-28"),
        ("raghaib", "TR", 1446, "2025-01-02"),
        ("chaand_raat", "PK", 1446, "2025-03-29"),
        ("first_tarawih", "GB", 1446, "2025-02-28"),
        ("chaharshanbe_suri", "IR", 1403, "2025-03-18"),
        ("yalda", "EG", 1404, "2025-12-21"),
        ("mothers_day", "GB", 2025, "2025-03-30"),
        ("mothers_day", "US", 2025, "2025-05-11"),
        ("mothers_day", "EG", 2025, "2025-03-21"),
        ("mothers_day", "IR", 1446, "2024-12-21"),
        ("easter", "GB", 2024, "2024-03-31"),
        ("easter", "EG", 2024, "2024-05-05"),
        ("thanksgiving", "PK", 2025, "2025-11-27"),
        ("thanksgiving", "CA", 2025, "2025-10-13"),
        ("national_day", "SA", 2026, "2026-09-23"),
    ],
)
def test_days_by_rule(key, country, year, day):
    assert [str(date_of(jdn)) for o in reader(country).in_year(key, year) for jdn in o.days] == [day]


def test_nights_are_given_by_their_evenings():
    assert hijri_runs("odd_nights") == [(9, day, 1) for day in (20, 22, 24, 26, 28)]
    assert hijri_runs("qadr_nights", reader("PK", Tradition.SHIA)) == [(9, day, 1) for day in (18, 20, 22)]
    [itikaf] = reader("PK").in_year("itikaf", 1446)
    assert itikaf.dated_days == UMM_AL_QURA.month_days(1446, 9)[20:]
    assert hijri_runs("itikaf", reader("IR")) == [(7, 13, 3)]


@pytest.mark.parametrize("tradition", [Tradition.SUNNI, Tradition.SHIA])
def test_no_fast_is_recommended_on_a_day_without_fasting(tradition):
    def days(key):
        return {jdn for o in reader("PK", tradition).in_year(key, 1446) for jdn in o.days}

    forbidden = {jdn for jdn in UMM_AL_QURA.year_days(1446) if fasting_forbidden(UMM_AL_QURA.from_jdn(jdn))}
    assert days("no_fasting") == forbidden
    assert days("arafah") <= days("recommended_fasts")
    assert not forbidden & (days("recommended_fasts") | days("white_days"))
    assert len(days("white_days")) == 35


def test_a_national_day_is_never_another_countrys():
    assert reader("DE").get("independence_day") is None
    assert NamedDays(hijri_calendar("PK"), "GB").next("independence_day", TODAY) is None
    assert reader("PK").in_year("independence_day", 1946) == []


def test_the_hajj_follows_makkah_and_eid_the_reader():
    pakistan = NamedDays(hijri_calendar("PK"), "PK", makkah=lambda: UMM_AL_QURA)
    assert pakistan.next("hajj", TODAY).days[0] == UMM_AL_QURA.to_jdn(1448, 12, 8)
    assert pakistan.next("eid_al_adha", TODAY).days[0] == hijri_calendar("PK").to_jdn(1448, 12, 10)


def test_a_day_counted_from_the_months_end_is_a_forecast_until_the_next_is_announced():
    start = MonthStart(1448, 9, hijri_calendar("PK").to_jdn(1448, 9, 1))
    pakistan = NamedDays(hijri_calendar("PK", (frozenset({start}),)), "PK")
    bases = {key: pakistan.next(key, TODAY).rests_on.basis for key in ("qadr", "last_fast", "chaand_raat")}
    assert bases == {"qadr": Basis.ANNOUNCED, "last_fast": Basis.PREDICTED, "chaand_raat": Basis.PREDICTED}


def test_only_what_a_reader_keeps_is_listed():
    def keys(*who):
        return {o.key for o in reader(*who).kept(GREGORIAN.year_days(2027))}

    assert {"death_of_rida", "sizdah_bedar", "fathers_day"} <= keys("IR", Tradition.SHIA) - keys("EG")
    assert "death_of_rida" in keys("GB", Tradition.SHIA) - keys("GB")
    assert "chaand_raat" in keys("PK") - keys("EG")
    assert {o.key for o in reader("IR").kept(GREGORIAN.year_days(2027), [Rank.MAJOR])} == set(OCCASIONS)
    assert len(OCCASIONS) == 14


@given(st.sampled_from(list(NAMED_DAYS)), st.sampled_from(["PK", "IR", "GB", "EG"]), st.integers(-3000, 3000))
def test_a_search_finds_what_the_years_hold(key, country, offset):
    who, today = reader(country), TODAY + offset
    if named := who.get(key):
        year = who.calendar(named).from_jdn(today).year
        every = [o for near in range(year - 2, year + 3) for o in who.in_year(key, near)]
        assert who.within(key, range(today, today + 1)) == [o for o in every if today in o.days]
        if named.since is None:
            assert who.next(key, today) == next(o for o in every if o.days.stop > today)
            assert who.previous(key, today) == [o for o in every if o.days.stop <= today][-1]


def test_there_is_none_beyond_a_calendar():
    end = UMM_AL_QURA.year_days(UMM_AL_QURA.last_year)[-1]
    assert reader("PK").next("ramadan", end) is None
    assert reader("PK").previous("ashura", 0) is None


def test_dated_days_agree_with_the_holidays_package():
    compared = 0
    for key, datings in NAMED_DAYS.items():
        names = {name for named in datings for name in named.holiday}
        for country in {c for named in datings if named.calendar == "gregorian" for c in named.countries}:
            listed = country_holidays(country, years=2027, language="en_US", observed=False)
            if days := {jdn_of(day) for day in listed if names & set(listed.get_list(day))}:
                compared += 1
                assert reader(country).in_year(key, 2027)[0].days[0] in days, (key, country)
    assert compared > 40


def test_each_of_the_packages_feasts_has_its_date():
    feasts = {name.removesuffix("_DATES") for name in vars(islamic._IslamicLunar) if name.endswith("_DATES")}
    assert feasts == set(_FEASTS)
    for feast in feasts:
        theirs = {jdn_of(day) for day, _ in islamic._IslamicLunar()._get_holiday(feast, 2028) if day.year == 2028}
        assert theirs, feast
        assert theirs <= {jdn for jdn, _ in _feast_days(feast, 2028, UMM_AL_QURA)}, feast


@pytest.mark.parametrize("shift", [0, 1])
def test_lunar_holidays_follow_the_readers_months(shift):
    eid = UMM_AL_QURA.to_jdn(1448, 10, 1) + shift
    hijri = hijri_calendar("PK", (frozenset({MonthStart(1448, 10, eid)}),))
    found = public_holidays("PK", GREGORIAN.year_days(2027), hijri)
    assert [(h.jdn - eid, h.rests_on.basis) for h in found if "eid_al_fitr" in h.keys] == [
        (day, Basis.ANNOUNCED) for day in range(3)
    ]
    assert {h.rests_on.basis for h in found if "ashura" in h.keys} == {Basis.PREDICTED}
    assert [h.rests_on for h in found if h.keys == ("pakistan_day",)] == [None]


def test_days_in_lieu_and_names_that_only_the_package_has():
    christmas = public_holidays("GB", GREGORIAN.month_days(2027, 12), UMM_AL_QURA)
    assert [(date_of(h.jdn).day, h.in_lieu) for h in christmas] == [(25, False), (26, False), (27, True), (28, True)]
    [october] = public_holidays("EG", GREGORIAN.month_days(2025, 10), UMM_AL_QURA, "ar")
    assert october.keys == ()
    assert "القوات المسلحة" in october.name


def test_unknown_holidays_are_not_no_holidays():
    assert public_holidays("ZZ", GREGORIAN.year_days(2027), UMM_AL_QURA) is None
    assert public_holidays("IR", GREGORIAN.year_days(1900), UMM_AL_QURA) is None
    assert public_holidays("PK", range(TODAY, TODAY + 1), UMM_AL_QURA) == []


def test_every_country_with_lunar_holidays_can_be_listed():
    for country in list_supported_countries(include_aliases=False):
        if hasattr(country_holidays(country), "_islamic_calendar"):
            assert public_holidays(country, GREGORIAN.year_days(2027), UMM_AL_QURA), country


def test_weekends():
    assert [weekend(code) for code in ("EG", "IR", "PK", None)] == [
        (FRIDAY, SATURDAY),
        (FRIDAY,),
        (SATURDAY, SUNDAY),
        (SATURDAY, SUNDAY),
    ]
