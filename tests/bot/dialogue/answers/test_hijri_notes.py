from dataclasses import replace

import pytest

from bot.dialogue.wording.hijri_notes import basis_label, caveats, notes
from engine.calendars import GREGORIAN, Date
from tests.bot.dialogue.asking import RIYADH, context_at

RAMADAN_RECORDED = [("PK", 1448, 9, (2027, 2, 8))]


@pytest.mark.parametrize(
    ("hijri", "year", "label"),
    [
        ("PK", 1448, "announced"),
        ("PK", 1449, "expected in Pakistan"),
        ("AE", 1448, "expected in the United Arab Emirates"),
        ("local", 1448, "expected, local sighting"),
        ("umm_al_qura", 1448, "Umm al-Qura"),
        ("umm_al_qura", 1200, "tabular"),
        ("tabular_thursday", 1448, "tabular (Thursday epoch)"),
    ],
)
def test_basis_label(hijri, year, label):
    context = context_at(hijri=hijri, recorded=RAMADAN_RECORDED)
    assert basis_label(context.almanac, context.words, year, 9) == label


def test_umm_al_qura_is_shown_only_where_it_differs():
    pakistan, saudi = context_at(), context_at(RIYADH)
    assert "Umm al-Qura: 12 Rajab 1448 AH" in notes(pakistan, pakistan.today, None)
    assert notes(saudi, saudi.today, None) == []


def test_a_hijri_date_is_looked_up_in_the_other_calendars():
    context, asked = context_at(), Date(1366, 9, 27)
    jdn = context.almanac.hijri.to_jdn(*asked)
    assert "In Umm al-Qura, 27 Ramadan is Thursday 14 August 1947." in notes(context, jdn, asked)


def test_an_old_date_shows_the_tabular_one_where_it_differs():
    context = context_at()
    days = [notes(context, jdn, None) for jdn in GREGORIAN.year_days(1950)[::30]]
    assert {any(line.startswith("Tabular calendar") for line in lines) for lines in days} == {True, False}


def test_arithmetic_is_flagged_unless_it_was_chosen():
    jdn = GREGORIAN.to_jdn(1700, 1, 1)
    assert "a day or two out" in notes(context_at(), jdn, None)[0]
    assert notes(context_at(hijri="tabular"), jdn, None) == []


@pytest.mark.parametrize(
    ("now", "tonight"),
    [
        ("2026-12-21T16:50+05:00", []),
        ("2026-12-21T17:20+05:00", ["Since Maghrib it is the night of 12 Rajab 1448 AH."]),
        ("2027-03-09T19:00+05:00", ["Since Maghrib it is expected to be the night of 1 Shawwal 1448 AH."]),
    ],
)
def test_tonight_is_named_after_maghrib(now, tonight):
    context = context_at(now=now)
    assert [line for line in notes(context, context.today, None) if "Maghrib" in line] == tonight


def test_a_close_call_is_said_until_the_month_is_recorded():
    jdn = GREGORIAN.to_jdn(2027, 2, 20)
    assert "may begin a day earlier" in notes(context_at(), jdn, None)[0]
    assert notes(context_at(recorded=RAMADAN_RECORDED), jdn, None) == []


def test_the_thirtieth_of_an_announced_month_is_still_open():
    jdn = GREGORIAN.to_jdn(2027, 3, 9)
    assert "1 Shawwal instead" in notes(context_at(recorded=RAMADAN_RECORDED), jdn, None)[0]
    settled = context_at(recorded=[*RAMADAN_RECORDED, ("PK", 1448, 10, (2027, 3, 10))])
    assert not any("instead" in line for line in notes(settled, jdn, None))


@pytest.mark.parametrize(
    ("hijri", "month", "label", "source"),
    [
        ("PK", (1447, 12), "announced", "pakistan-hijri/hijri-api"),
        ("PK", (1440, 10), "as kept in Pakistan", "holidays"),
        ("IR", (1447, 9), "official calendar of Iran", "roozbehp/qamari"),
        ("PK", (1448, 9), "announced", "operator"),
        ("PK", (1448, 10), "expected in Pakistan", None),
    ],
)
def test_a_record_is_worded_by_what_it_is(hijri, month, label, source):
    context = context_at(hijri=hijri, recorded=RAMADAN_RECORDED)
    assert basis_label(context.almanac, context.words, *month) == label
    assert context.almanac.month_source(*month) == source


@pytest.mark.parametrize(
    ("day", "said"),
    [
        ((2026, 12, 21), []),
        ((2026, 5, 27), []),
        ((2027, 2, 20), ["It is a close call: Ramadan may begin a day earlier."]),
        ((2027, 2, 8), ["If the moon is sighted on the evening before, this day is 1 Ramadan instead."]),
        ((2024, 7, 20), ["Umm al-Qura: 14 Muharram 1446 AH"]),
    ],
)
def test_a_caveat_is_kept_only_where_it_matters(day, said):
    context = context_at()
    context = replace(context, almanac=replace(context.almanac, asked_at=context.now))
    assert caveats(context, GREGORIAN.to_jdn(*day)) == said


def test_a_close_call_on_the_month_under_way_is_told_only_of_a_date_that_is_asked_for_and_ahead():
    context = context_at()
    context = replace(context, almanac=replace(context.almanac, asked_at=context.now))
    said, hijri = "It was a close call: Rajab may have begun a day later.", context.almanac.hijri
    assert [caveats(context, hijri.to_jdn(1448, 7, day), Date(1448, 7, day)) for day in (5, 27)] == [[], [said]]
    assert said in notes(context, context.today, None)
