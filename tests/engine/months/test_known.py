import csv
from datetime import date

import pytest

from engine.days import jdn_of
from engine.months import Basis, MonthStart, check_starts, hijri_calendar
from engine.months.known import KEPT_FILE, STARTS_FILE, Evidence, known_starts

LATER = jdn_of(date(2027, 1, 1))
DHUL_HIJJAH = jdn_of(date(2026, 5, 18))


def rows(file):
    return list(csv.DictReader(file.read_text("utf-8").splitlines()))


@pytest.mark.parametrize("file", [STARTS_FILE, KEPT_FILE])
def test_each_file_makes_whole_months_and_names_its_sources(file):
    by_authority = {}
    for row in rows(file):
        assert row["source"] and Evidence(row["evidence"])
        start = MonthStart(int(row["year"]), int(row["month"]), jdn_of(date.fromisoformat(row["first_day"])))
        by_authority.setdefault(row["authority"], []).append(start)
    for authority, starts in by_authority.items():
        check_starts(authority, starts)


def test_an_announcement_or_a_table_is_never_displaced_by_a_holiday():
    for row in rows(STARTS_FILE):
        calendar = hijri_calendar(row["authority"], known_on=jdn_of(date.max))
        assert calendar.known(int(row["year"]), int(row["month"])).source == row["source"]


def test_a_record_counts_from_its_eve():
    assert hijri_calendar("PK", known_on=DHUL_HIJJAH - 2).basis(1447, 12) is Basis.PREDICTED
    on_the_eve = hijri_calendar("PK", known_on=DHUL_HIJJAH - 1)
    assert (on_the_eve.to_jdn(1447, 12, 1), on_the_eve.basis(1447, 12)) == (DHUL_HIJJAH, Basis.ANNOUNCED)
    assert hijri_calendar("PK").known(1447, 12) is None


@pytest.mark.parametrize(
    ("authority", "year", "month", "basis"),
    [("IR", 1443, 10, Basis.ANNOUNCED), ("TR", 1447, 9, Basis.OFFICIAL), ("NG", 1440, 10, Basis.PREDICTED)],
)
def test_the_basis_follows_the_evidence_and_leaves_no_close_call(authority, year, month, basis):
    calendar = hijri_calendar(authority, known_on=LATER)
    assert calendar.basis(year, month) is basis
    assert not calendar.is_forecast(year, month)
    assert calendar.other_start(year, month) is None


def test_anybodys_word_outranks_a_shipped_start():
    calendar = hijri_calendar("PK", (frozenset({MonthStart(1447, 12, DHUL_HIJJAH + 1)}),), known_on=LATER)
    assert (calendar.to_jdn(1447, 12, 1), calendar.known(1447, 12)) == (DHUL_HIJJAH + 1, None)
    assert len(known_starts("PK")) > 18
