"""Sheets that are not simply a header and then a row a day."""

from datetime import date, time

import pytest

from bot.sheets.timetable import clean_csv, looks_like_timetable
from tests.bot.sheets.mosques import (
    INTERLEAVED,
    JAMAATS,
    LAHORE,
    LEEDS,
    RAMADAN,
    STARTS,
    am_pm,
    as_dict,
    h12,
    h24,
    read,
    rows_of,
    saved,
    truth,
)
from tests.bot.sheets.workbooks import ods, xlsx

HEADER = ["Date", "Fajr", "Sunrise", "Dhuhr", "Asr", "Maghrib", "Isha"]
DAYS = truth(LEEDS, RAMADAN, 30, STARTS)
WITH_JAMAATS = truth(LEEDS, RAMADAN, 30, INTERLEAVED)


@pytest.mark.parametrize("save", [ods, lambda rows: xlsx({"Notes": [["Donate", 12.5]], "Times": rows})])
def test_a_workbook_of_real_dates_and_times(save):
    rows = rows_of(DAYS, lambda day: [day], lambda minutes: time(*divmod(minutes, 60)))
    assert as_dict(read(save([["Leeds Mosque"], [], HEADER, *rows]), LEEDS)) == DAYS


def test_a_web_page_saved_under_a_spreadsheets_name():
    body = "".join(f"<tr>{''.join(f'<td><b>{cell}</b>&nbsp;' for cell in row)}" for row in rows_of(WITH_JAMAATS))
    head = "".join(f"<th {'rowspan' if name in ('Date', 'Sunrise') else 'colspan'}=2>{name}</th>" for name in HEADER)
    page = f"<html><h1>Times</h1><table><tr>{head}</tr><tr>{'<th>Adhan<th>Iqama' * 5}</tr>{body}</table>"
    assert as_dict(read(page.encode())) == WITH_JAMAATS


def test_notes_and_jumuah_times_around_the_table():
    rows = rows_of(DAYS)
    content = [
        "Tel. 0113,12.30",
        "Jumu'ah,1:15,2:00",
        HEADER,
        *rows[:9],
        "Last ten nights",
        *rows[9:],
        "Eid prayer,8:00,9:00,10:00",
    ]
    assert as_dict(read(content, LEEDS)) == DAYS


def test_days_across_and_prayers_down():
    assert as_dict(read(zip(HEADER, *rows_of(DAYS), strict=True), LEEDS)) == DAYS


def test_months_side_by_side():
    days = truth(LEEDS, date(2027, 1, 1), 59, STARTS)
    rows = rows_of(days, lambda day: [day.day], h12)
    pairs = [[*left, "", *right] for left, right in zip(rows[:31], [*rows[31:], [], [], []], strict=True)]
    assert as_dict(read(["January,,,,,,,,February", [*HEADER, "", *HEADER], *pairs], LEEDS, year=2027)) == days


@pytest.mark.parametrize("side", [1, -1])
def test_hours_and_minutes_in_columns_of_their_own(side):
    days = truth(LAHORE, date(2027, 3, 1), 31, STARTS)
    rows = [[day.day, *(n for m in times.values() for n in h12(m).split(":")[::side])] for day, times in days.items()]
    top = ["مارچ", "تاریخ,فجر,,طلوع,,ظہر,,عصر,,مغرب,,عشاء,", ["", *["گھنٹہ", "منٹ"][::side] * 6]]
    assert as_dict(read([*top, *rows], LAHORE, year=2027)) == days


def test_a_start_and_its_jamaat_in_one_cell():
    rows = [
        [day, *(" / ".join(h12(m) for key, m in times.items() if key.startswith(name)) for name in STARTS)]
        for day, times in WITH_JAMAATS.items()
    ]
    assert as_dict(read([HEADER, *rows], LEEDS)) == WITH_JAMAATS


def test_starts_on_one_tab_and_jamaats_on_another():
    def tab(columns):
        return [["Date", *columns], *rows_of(truth(LEEDS, date(2026, 12, 20), 30, columns), lambda d: [f"{d:%d %b}"])]

    timetable = read(xlsx({"Starts": tab(STARTS), "Jamaats": tab(JAMAATS)}), LEEDS, year=2026)
    assert as_dict(timetable) == truth(LEEDS, date(2026, 12, 20), 30, INTERLEAVED)


def test_ramadan_with_a_column_more_than_the_month_before():
    before, during = (
        truth(LEEDS, date(2027, 1, 1), 31, STARTS),
        truth(LEEDS, date(2027, 2, 1), 28, ["sehri_end", *STARTS]),
    )
    january, february = (rows_of(days, lambda day: [day.day]) for days in (before, during))
    content = ["January 2027", HEADER, *january, "February", ["Date", "Sehri", *HEADER[1:]], *february]
    assert as_dict(read(content, LEEDS)) == before | during


@pytest.mark.parametrize("separator", [" ", "   ", "\t", " | "])
@pytest.mark.parametrize("clock", [h12, am_pm, lambda minutes: h12(minutes, ".")])
@pytest.mark.parametrize("place", [LEEDS, None])
def test_pasted_rows(separator, clock, place):
    rows = rows_of(DAYS, lambda day: [f"{day:%a %d %b}"], clock)
    content = saved(["Our times for Ramadan 2027", HEADER, *rows], separator)
    assert looks_like_timetable(content.decode())
    assert as_dict(read(content, place, year=2027)) == DAYS


def test_pasted_rows_that_have_lost_their_blanks():
    rows = rows_of(WITH_JAMAATS, clock=h12)
    thinned = [
        [cell for at, cell in enumerate(row) if at not in (2, 5, 7, 11) or cell != above[at] or n % 7 == 4]
        for n, (above, row) in enumerate(zip([[""] * 12, *rows], rows, strict=False))
    ]
    assert as_dict(read(saved(thinned, " "), LEEDS)) == WITH_JAMAATS


def test_pasted_rows_that_name_each_time():
    lines = [f"{day:%d/%m/%Y}: Sehri {h24(t['fajr'])}, Iftar {h24(t['maghrib'])}" for day, t in DAYS.items()]
    expected = {day: {"sehri_end": times["fajr"], "maghrib": times["maghrib"]} for day, times in DAYS.items()}
    assert as_dict(read("\n".join(lines).encode(), LEEDS)) == expected


@pytest.mark.parametrize(
    "text", ["fajr 5:40 asr 3:45 maghrib 5:16", "Fajr 5:40\nZuhr 1:30\nAsr 4:15", "1.2.2027 3.4.2027\n" * 4]
)
def test_a_board_or_a_list_of_dates_is_no_pasted_timetable(text):
    assert not looks_like_timetable(text)


def test_the_clean_csv_reads_back_unchanged():
    days = truth(LEEDS, RAMADAN, 30, ["sehri_end", *INTERLEAVED, "asr_hanafi"])
    extra = ["iftar", "jumuah", "jumuah_2", "jumuah_3", "tarawih"]
    rows = [
        [*row, h24(t["maghrib"] + 2), "12:45", "13:30", "14:15", "20:30"]
        for row, t in zip(rows_of(days), days.values(), strict=True)
    ]
    first = read([["date", *days[RAMADAN], *extra], *rows], LEEDS)
    assert len(first.columns) == 18
    for place in (LEEDS, None):
        assert as_dict(read(clean_csv(first.days).encode(), place)) == as_dict(first)


def in_tens(day):
    return {"fajr_jamaat": 405 - day.day // 11 * 15, "dhuhr_jamaat": 780, "asr_jamaat": 900, "isha_jamaat": 1170}


JANUARY = {date(2027, 1, n): in_tens(date(2027, 1, n)) for n in range(1, 32)}


@pytest.mark.parametrize("span", ["{}-{}", "Jan {} to {}", "{}th - {}th January 2027"])
def test_a_row_for_a_span_of_days(span):
    rows = [
        [span.format(a, b), *map(h12, JANUARY[date(2027, 1, a)].values())] for a, b in ((1, 10), (11, 21), (22, 31))
    ]
    assert as_dict(read(["January 2027", "Date,Fajr,Zuhr,Asr,Isha", *rows], LEEDS)) == JANUARY


def test_jamaats_written_only_on_the_days_they_change():
    rows = [row if row[0][-2:] in ("01", "11", "22") else row[:1] for row in rows_of(JANUARY)]
    assert as_dict(read(["Date,Fajr,Zuhr,Asr,Isha", *rows], LEEDS)) == JANUARY


@pytest.mark.parametrize("order", [1, -1])
def test_a_box_of_jamaats_without_dates_is_no_day(order):
    box, table = [",Fajr,Zuhr,Asr,Isha", "Iqamah,6:30,1:00,3:45,7:45"], [HEADER, *rows_of(DAYS)]
    timetable = read([row for part in (box, table)[::order] for row in part], LEEDS)
    assert as_dict(timetable) == DAYS
    assert [note.value for note in timetable.notes] == ["Iqamah"]


@pytest.mark.parametrize(("others", "midnight"), [("23:50", {"isha": 1440}), ("21:50", {})])
def test_zero_is_midnight_only_in_a_column_that_comes_near_it(others, midnight):
    rows = [f"2027-06-{n},03:01,{'00:00' if n == 15 else others}" for n in range(10, 20)]
    assert read(["Date,Fajr begins,Isha begins", *rows]).days[5].times == {"fajr": 181, **midnight}


def test_the_hour_written_only_once():
    first, *rest = rows_of(DAYS, clock=h12)
    assert as_dict(read([HEADER, first, *([row[0], *(cell[-2:] for cell in row[1:])] for row in rest)], LEEDS)) == DAYS


def test_times_that_carry_their_own_date_beside_a_serial_number():
    rows = [[301 + n, *(f"{day}T{h24(m)}:00" for m in DAYS[day].values())] for n, day in enumerate(DAYS)]
    assert as_dict(read([["id", *HEADER[1:]], *rows], LEEDS)) == DAYS


@pytest.mark.parametrize("place", [LEEDS, None])
def test_a_french_tuesday_is_not_march(place):
    days, weekdays = truth(LEEDS, date(2027, 2, 1), 28, STARTS), ["lun", "mar", "mer", "jeu", "ven", "sam", "dim"]
    rows = rows_of(days, lambda day: [f"{weekdays[day.weekday()]}. {day.day}"])
    assert as_dict(read(["Février 2027", HEADER, *rows], place)) == days


@pytest.mark.parametrize("span", ["{0:%b %d},{1:%b %d}", "{0:%d %b} - {1:%d %b}", "{0:%m/%d}-{1:%m/%d},"])
def test_a_row_for_each_week_of_jamaats(span):
    days = truth(LEEDS, date(2027, 1, 1), 70, [name for name in JAMAATS if name != "maghrib_jamaat"])
    weeks = list(zip(list(days)[::7], list(days)[6::7], strict=True))
    rows = [",".join([span.format(*week), *map(am_pm, days[week[0]].values())]) for week in weeks]
    header = f"Dates{',' * span.count(',')},Fajr,Dhuhr,Asr,Isha"
    assert as_dict(read(["Iqamah times 2027", header, *rows], LEEDS)) == days


def test_a_message_with_jamaats_in_brackets():
    days = truth(LEEDS, RAMADAN, 7, [name for name in INTERLEAVED if name not in ("sunrise", "maghrib_jamaat")])
    line = "{} - Fajr {} ({}) | Zuhr {} ({}) | Asr {} ({}) | Maghrib {} | Isha {} ({})"
    text = "\n".join(line.format(*row) for row in rows_of(days, lambda day: [f"{day:%a %d %b}"], h12))
    assert as_dict(read(text.encode(), LEEDS, year=2027)) == days
