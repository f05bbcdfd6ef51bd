"""Doubtful rows are named, and stay as they were written."""

from datetime import date

import pytest

from bot.sheets import Fault, SheetError, read_sheets
from bot.sheets.timetable import Column, Doubt, Hints, read_timetable
from tests.bot.sheets.mosques import (
    CAIRO,
    CHICAGO,
    INTERLEAVED,
    LEEDS,
    RAMADAN,
    STARTS,
    SYDNEY,
    am_pm,
    as_dict,
    read,
    rows_of,
    saved,
    truth,
)

HEADER = ["date", *INTERLEAVED]
MAY, TENTH = date(2027, 5, 1), date(2027, 5, 10)


def doubts(timetable):
    return [(note.doubt, note.row, note.column) for note in timetable.notes]


@pytest.mark.parametrize("place", [LEEDS, CAIRO, CHICAGO, SYDNEY])
def test_a_sound_year_has_no_warning(place):
    content = [HEADER, *rows_of(truth(place, date(2027, 1, 1), 365, INTERLEAVED))]
    assert read(content, place).notes == read(content).notes == ()


@pytest.mark.parametrize(
    ("column", "minutes", "found"),
    [
        ("maghrib", -4, [Doubt.MAGHRIB_BEFORE_SUNSET]),
        ("maghrib", -60, [Doubt.MAGHRIB_BEFORE_SUNSET, Doubt.JUMP]),
        ("asr", 20, [Doubt.JUMP]),
        ("maghrib_jamaat", -10, [Doubt.OUT_OF_ORDER]),
        ("isha", -120, [Doubt.OUT_OF_ORDER, Doubt.JUMP]),
    ],
)
def test_a_mistyped_time_is_named_and_kept(column, minutes, found):
    days = truth(CAIRO, MAY, 31, INTERLEAVED)
    days[TENTH][column] += minutes
    timetable = read([HEADER, *rows_of(days)], CAIRO)
    assert doubts(timetable) == [(doubt, 11, column) for doubt in found]
    assert as_dict(timetable) == days


def test_a_missed_clock_change_is_one_warning():
    days = truth(LEEDS, date(2027, 3, 15), 30, STARTS)
    for day, times in days.items():
        times.update({name: minutes - 60 * (day >= date(2027, 3, 28)) for name, minutes in times.items()})
    timetable = read(rows_of(days), LEEDS)
    (note,) = timetable.notes
    assert (note.doubt, note.row, note.minutes) == (Doubt.MISSED_CLOCK_CHANGE, 14, -60)
    assert (note.first, note.last) == (date(2027, 3, 28), date(2027, 4, 13))
    assert as_dict(timetable) == days


def test_sehri_after_dawn_states_the_gap():
    days = truth(CAIRO, RAMADAN, 29, STARTS)
    for times in days.values():
        times["fajr"] += 15
    (note,) = read(rows_of(days), CAIRO).notes
    assert (note.doubt, note.first, note.minutes) == (Doubt.SEHRI_AFTER_DAWN, RAMADAN, 15)


@pytest.mark.parametrize("cell", ["6:7x", "25:10", "", "soon"])
def test_one_unreadable_start_is_left_empty_and_not_taken_from_above(cell):
    rows = rows_of(truth(CAIRO, MAY, 31, INTERLEAVED))
    rows[9][8] = cell
    timetable = read([HEADER, *rows], CAIRO)
    assert doubts(timetable) == [(Doubt.UNREADABLE_TIME, 11, Column.MAGHRIB)]
    assert Column.MAGHRIB not in timetable.days[9].times


def test_many_unreadable_times_are_refused_at_the_first():
    rows = rows_of(truth(CAIRO, MAY, 31, INTERLEAVED))
    for row in rows[9:20]:
        row[8] = "19:75"
    with pytest.raises(SheetError) as refusal:
        read([HEADER, *rows], CAIRO)
    assert (refusal.value.fault, refusal.value.row, refusal.value.value) == (Fault.BAD_TIME, 11, "19:75")


def test_the_wrong_half_of_the_day_is_said():
    days = truth(CAIRO, MAY, 31, INTERLEAVED)
    rows = rows_of(days, clock=am_pm)
    rows[9][6] = rows[9][6].replace("PM", "AM")
    timetable = read([HEADER, *rows], CAIRO)
    assert doubts(timetable) == [(Doubt.AM_OR_PM, 11, Column.ASR)]
    assert as_dict(timetable) == days


def test_missing_days_are_named():
    rows = rows_of(truth(CAIRO, MAY, 31, STARTS))
    (note,) = read(rows[:9] + rows[12:], CAIRO).notes
    assert (note.doubt, note.first, note.last) == (Doubt.MISSING_DAYS, TENTH, date(2027, 5, 12))


def test_two_thousand_days_are_read_and_no_more():
    rows = [[date.fromordinal(MAY.toordinal() + n), "05:01", "18:01"] for n in range(2001)]
    assert len(read(["Date,Sehri,Iftar", *rows[:-1]]).days) == 2000
    with pytest.raises(SheetError) as refusal:
        read(["Date,Sehri,Iftar", *rows])
    assert refusal.value.fault is Fault.TOO_MANY_ROWS


def test_last_rows_that_cannot_be_read_are_not_dropped_in_silence():
    rows = rows_of(truth(CAIRO, MAY, 31, INTERLEAVED))
    with pytest.raises(SheetError) as refusal:
        read(
            [HEADER, *rows[:20], *([row[0], *(cell.replace(":", "x") for cell in row[1:])] for row in rows[20:])], CAIRO
        )
    assert (refusal.value.fault, refusal.value.row) == (Fault.BAD_TIME, 22)


def test_a_sheet_of_prose_is_refused_before_it_is_searched_for_headings():
    with pytest.raises(SheetError) as refusal:
        read([["word " * 50, "5:00", "18:00"]] * 1500)
    assert refusal.value.fault is Fault.TOO_HEAVY


@pytest.mark.parametrize(
    ("heading", "cell", "label"), [("Isha Jamaat", "00:00", "Isha Jamaat"), ("", "9", "9"), ("Iftar", "x1", "Iftar")]
)
def test_a_column_that_may_have_been_meant_for_times_is_not_dropped_in_silence(heading, cell, label):
    days = truth(CAIRO, MAY, 31, STARTS)
    timetable = read([["date", *STARTS, heading], *([*row, cell] for row in rows_of(days))], CAIRO)
    assert [(note.doubt, note.value) for note in timetable.notes] == [(Doubt.COLUMN_LEFT_OUT, label)]
    assert as_dict(timetable) == days


@pytest.mark.parametrize("place", [CAIRO, None])
@pytest.mark.parametrize("digits", [1, 2, 4])
def test_decimal_hours_are_not_taken_for_hours_and_minutes(place, digits):
    rows = rows_of(truth(CAIRO, MAY, 7, STARTS), clock=lambda minutes: f"{minutes / 60:.{digits}f}")
    with pytest.raises(SheetError) as refusal:
        read([["date", *STARTS], *rows], place)
    assert refusal.value.fault in (Fault.BAD_TIME, Fault.NO_TIMES)


def test_reading_stops_when_its_time_is_spent(monkeypatch):
    content = saved(rows_of(truth(CAIRO, MAY, 31, STARTS)))
    sheets = read_sheets(content)
    monkeypatch.setattr("bot.sheets.limits.READING_CPU_S", -1)
    for step in (lambda: read_sheets(content), lambda: read_timetable(sheets, Hints())):
        with pytest.raises(SheetError) as refusal:
            step()
        assert refusal.value.fault is Fault.TOO_HEAVY


def test_a_jamaat_under_a_slipped_heading_is_not_taken_for_the_start():
    rows = rows_of(truth(LEEDS, RAMADAN, 30, ["fajr", "sunrise", "dhuhr", "dhuhr_jamaat", "maghrib"]))
    with pytest.raises(SheetError) as refusal:
        read(
            [",,,,Begins", "Date,Fajr,Sunrise,Zuhr,Zuhr,Maghrib", *([*row[:4], "13:15", row[5]] for row in rows)], LEEDS
        )
    assert refusal.value.fault is Fault.UNCLEAR_COLUMN
