from itertools import pairwise

import pytest
from hijridate import Hijri
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.calendars import GREGORIAN, TABULAR, NoSuchDateError, OutOfRangeError
from engine.days import jdn_of
from engine.months import AUTHORITIES, Basis, MonthStart, hijri_calendar
from engine.months.authorities import forecast_criterion
from engine.months.calendar import _calendar
from engine.months.lunations import lunation_of, month_of, tabular_start
from engine.places import Place

SIGHTING = [key for key in AUTHORITIES if hijri_calendar(key).by_sighting]
SEAM_YEARS = (1343, 1501, 2001)
IRREGULAR_YEARS = range(1343, 1365)

lunations = st.builds(
    lambda year, months: max(lunation_of(year, 1) + months, 0),
    st.sampled_from((1, *SEAM_YEARS, 1445, 9663)) | st.integers(1340, 2005),
    st.integers(-9, 3),
)
places = st.builds(Place, st.floats(-90, 90), st.floats(-180, 180), st.sampled_from(["UTC", "Pacific/Kiritimati"]))
# Several sets of (months after the first, days from the tabular start): many are impossible, alone or together.
records = st.lists(st.lists(st.tuples(st.integers(0, 9), st.integers(-5, 5)), max_size=6), max_size=2)


def announced(first, offsets):
    return tuple(
        frozenset(MonthStart(*month_of(first + months), tabular_start(first + months) + days) for months, days in group)
        for group in offsets
    )


def assert_whole(calendar, first, count=12):
    months = [month_of(lunation) for lunation in range(max(first, 0), first + count)]
    spans = [calendar.month_days(*month) for month in months]
    assert all(earlier.stop == later.start for earlier, later in pairwise(spans))
    for month, days in zip(months, spans, strict=True):
        assert len(days) in (29, 30) or (calendar.authority == "umm_al_qura" and month[0] in IRREGULAR_YEARS)
        assert [calendar.from_jdn(jdn) for jdn in days] == [(*month, day + 1) for day in range(len(days))]


def start(year, month, *gregorian):
    return MonthStart(year, month, GREGORIAN.to_jdn(*gregorian))


@settings(max_examples=80, deadline=None)
@given(st.sampled_from(SIGHTING), lunations, records)
def test_a_calendar_stays_whole_whatever_is_recorded(authority, first, offsets):
    assert_whole(hijri_calendar(authority, announced(first, offsets)), first - 3, count=16)


@settings(max_examples=60, deadline=None)
@given(places, lunations, records)
def test_local_sighting_stays_whole_anywhere(place, first, offsets):
    assert_whole(hijri_calendar("local", announced(first, offsets), place), first)


@pytest.mark.parametrize("authority", AUTHORITIES)
def test_seams_with_tabular_dates_are_whole(authority):
    for year in SEAM_YEARS:
        assert_whole(hijri_calendar(authority), lunation_of(year, 1) - 6)


@settings(max_examples=30, deadline=None)
@given(st.sampled_from(SIGHTING), lunations, records, st.permutations(range(10)))
def test_the_order_of_look_ups_does_not_matter(authority, first, offsets, order):
    def starts(months):
        calendar = _calendar.__wrapped__(authority, announced(first, offsets), None, 0)
        return {month: calendar.to_jdn(*month_of(first + month), 1) for month in months}

    assert starts(order) == starts(range(10))


@pytest.mark.parametrize("authority", ["PK", "GB-NCS", "TR"])
def test_looking_back_agrees_with_watching_every_29th_in_turn(authority):
    calendar, criterion = hijri_calendar(authority), forecast_criterion(authority, None)
    day = calendar.to_jdn(1440, 1, 1)
    for lunation in range(lunation_of(1440, 2), lunation_of(1446, 1)):
        day += 29 if criterion.is_met(lunation, day + 28, 0) else 30
        assert calendar.to_jdn(*month_of(lunation), 1) == day


@settings(max_examples=40, deadline=None)
@given(st.sampled_from(SIGHTING), lunations, st.integers(-4, 4), records)
def test_the_first_set_of_records_always_stands(authority, first, days, offsets):
    calendar = hijri_calendar(authority, announced(first, [[(0, days)], *offsets]))
    assert calendar.to_jdn(*month_of(first), 1) == tabular_start(first) + days
    assert calendar.basis(*month_of(first)) is Basis.ANNOUNCED


def test_a_record_that_loses_a_conflict_is_not_called_announced():
    own, operators = start(1448, 9, 2027, 2, 8), start(1448, 10, 2027, 3, 11)
    calendar = hijri_calendar("PK", (frozenset({own}), frozenset({operators})))
    assert (calendar.basis(1448, 9), calendar.basis(1448, 10)) == (Basis.ANNOUNCED, Basis.PREDICTED)


def test_the_forecast_recovers_from_a_late_month():
    forecast = hijri_calendar("PK")
    late = hijri_calendar("PK", (frozenset({MonthStart(1448, 9, forecast.to_jdn(1448, 9, 1) + 1)}),))
    assert late.year_days(1450) == forecast.year_days(1450)
    assert late.year_days(1446) == forecast.year_days(1446)


def test_umm_al_qura_is_the_published_table():
    calendar = hijri_calendar("umm_al_qura")
    months = [(year, month) for year in range(1343, 1501) for month in range(1, 13)]
    assert all(calendar.to_jdn(*month, 1) == jdn_of(Hijri(*month, 1).to_gregorian()) for month in months)
    assert sum(len(calendar.month_days(*month)) not in (29, 30) for month in months) == 8
    assert_whole(calendar, lunation_of(1343, 1), count=len(months))


def test_a_calculated_calendar_ignores_records():
    assert hijri_calendar("umm_al_qura", (frozenset({start(1448, 9, 2027, 2, 9)}),)) is hijri_calendar("umm_al_qura")


@pytest.mark.parametrize(
    ("authority", "year", "basis"),
    [
        ("PK", 1342, Basis.TABULAR),
        ("PK", 1343, Basis.PREDICTED),
        ("PK", 2001, Basis.TABULAR),
        ("SA", 1448, Basis.PREDICTED),
        ("EG", 1448, Basis.PREDICTED),
        ("umm_al_qura", 1343, Basis.OFFICIAL),
        ("umm_al_qura", 1501, Basis.TABULAR),
        ("unified", 1448, Basis.OFFICIAL),
        ("tabular_15", 1448, Basis.TABULAR),
    ],
)
def test_basis(authority, year, basis):
    assert hijri_calendar(authority).basis(year, 1) is basis


@pytest.mark.parametrize("authority", ["PK", "umm_al_qura", "unified"])
def test_old_and_far_dates_are_tabular(authority):
    for year in (1, 425, 1341, 2005, 9665):
        assert hijri_calendar(authority).year_days(year) == TABULAR.year_days(year)


@pytest.mark.parametrize(
    ("authority", "day"), [("SA", 30), ("unified", 30), ("PK", 31), ("IN", 31), ("IR", 31), ("ID", 31), ("MY", 31)]
)
def test_the_split_eid_of_march_2025(authority, day):
    assert hijri_calendar(authority).to_jdn(1446, 10, 1) == GREGORIAN.to_jdn(2025, 3, day)


def test_an_evening_near_the_threshold_is_a_close_call_until_recorded():
    eid = start(1445, 10, 2024, 4, 10)
    assert hijri_calendar("PK").other_start(1445, 10) == eid.jdn + 1
    assert hijri_calendar("PK").other_start(1445, 9) is None
    assert hijri_calendar("PK", (frozenset({eid}),)).other_start(1445, 10) is None


def test_what_does_not_exist_is_refused():
    with pytest.raises(NoSuchDateError):
        hijri_calendar("PK").to_jdn(1446, 9, 30)
    with pytest.raises(OutOfRangeError):
        hijri_calendar("PK").from_jdn(TABULAR.to_jdn(1, 1, 1) - 1)
    with pytest.raises(ValueError, match="no such authority"):
        hijri_calendar("ZZ")
