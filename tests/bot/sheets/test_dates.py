"""Which day each row is."""

from datetime import date, timedelta
from itertools import groupby

import pytest
from babel.dates import format_date

from bot.sheets import Fault, SheetError
from bot.sheets.timetable import Doubt, Question, QuestionError
from engine.calendars import SOLAR_HIJRI
from engine.days import jdn_of
from tests.bot.sheets.mosques import LEEDS, RAMADAN, STARTS, TEHRAN, as_dict, h12, in_digits, read, rows_of, truth
from tests.bot.sheets.workbooks import xlsx

PRAYERS = "Fajr,Sunrise,Dhuhr,Asr,Maghrib,Isha"
TODAY = date(2026, 12, 24)
NEW_YEAR = date(2027, 1, 1)


def spelt(pattern, locale="en"):
    return lambda day: format_date(day, pattern, locale).split("|")


def fast(day):
    return (day - RAMADAN).days + 1


def asked(content, place=LEEDS, **hints):
    with pytest.raises(QuestionError) as question:
        read(content, place, **hints)
    return question.value.question, question.value.options


WITH_YEAR = [
    *map(spelt, ["d/M/y", "M/d/y", "dd.MM.yy", "yy-MM-dd", "M/d/yy", "yMMdd", "ddMMy", "d-MMM-yy", "MMM d, yy"]),
    *map(spelt, ["EEEE, MMMM d, y", "y|M|d", "d|MMM|y", "EEE|d|M|y", "y-MM-dd'T00:00:00Z'", "d'th' MMMM y"]),
    *(spelt("EEE d MMM y", locale) for locale in ("fr", "es", "de", "tr", "ru", "id", "ur", "fa", "ar_SY", "bs")),
    lambda day: [(day - date(1899, 12, 30)).days],
]
WITHOUT_YEAR = [
    *map(spelt, ["d/M", "M/d", "dd.MM", "MM-dd", "d-MMM", "MMM d", "M|d", "d|M", "MMMM|d", "MMdd", "EEE d MMM"]),
    lambda day: [f"{day:%B}" if day.day == 1 else "", day.day],
    lambda day: [f"{day:%d %b}" if day.day == 1 else day.day],
]


@pytest.mark.parametrize("first", [RAMADAN, date(2026, 12, 15)])
@pytest.mark.parametrize("dates", WITH_YEAR + WITHOUT_YEAR, ids=lambda dates: "|".join(map(str, dates(NEW_YEAR))))
def test_ways_to_write_a_date(dates, first):
    days = truth(LEEDS, first, 30, STARTS)
    header = "," * len(dates(first)) + PRAYERS
    year = first.year if dates in WITHOUT_YEAR else 2031
    assert as_dict(read([header, *rows_of(days, dates)], year=year)) == days


@pytest.mark.parametrize(
    ("top", "dates"),
    [
        (["February - March 2027", "Date"], lambda day: [day.day]),
        (["Founded 1987", "Timetable for February 2027", "Day,Date"], lambda day: [f"{day:%a}", day.day]),
        (["Ramadan 1448 / 2027", "Ramadan,Feb/Mar"], lambda day: [fast(day), day.day]),
        (["Ramadan 1448 (February 2027)", "No.,Date"], lambda day: [fast(day), day.day]),
        (["رمضان 1448", "روزہ,دن"], lambda day: [fast(day), format_date(day, "EEEE", "ur")]),
        (["Hijri,Gregorian"], lambda day: [f"{fast(day)}/9/1448", f"{day:%d/%m/%Y}"]),
        (["February 2027", "Hijri,Date"], lambda day: [f"{fast(day)}/9", day.day]),
        (["2027", "Date"], lambda day: [f"{fast(day)} Ramadan / {day:%d %b}"]),
    ],
)
def test_titles_and_hijri_columns(top, dates):
    days = truth(LEEDS, RAMADAN, 29, STARTS)
    assert as_dict(read([*top[:-1], f"{top[-1]},{PRAYERS}", *rows_of(days, dates)], LEEDS, today=TODAY)) == days


@pytest.mark.parametrize("named", [False, True])
def test_solar_hijri_dates(named):
    def dates(day):
        year, month, number = SOLAR_HIJRI.from_jdn(jdn_of(day))
        return [f"{number} {({12: 'اسفند', 1: 'فروردین'})[month]}" if named else f"{year}/{month:02}/{number:02}"]

    days = truth(TEHRAN, date(2027, 3, 10), 30, ["fajr", "sunrise", "dhuhr", "maghrib"])
    content = in_digits(["تاریخ,اذان صبح,طلوع آفتاب,اذان ظهر,اذان مغرب", *rows_of(days, dates)], "۰")
    assert as_dict(read(content, TEHRAN, today=TODAY)) == days


def by_month(days):
    months = groupby(days.items(), key=lambda item: f"{item[0]:%B}")
    return {name: rows_of(dict(items), lambda day: [day.day], h12) for name, items in months}


YEARS = {
    "titles": lambda days: [
        row for name, rows in by_month(days).items() for row in (name, f"Day,{PRAYERS}", *rows, "")
    ],
    "tabs": lambda days: xlsx(
        {name[:3]: [["Day", *PRAYERS.split(",")], *rows] for name, rows in by_month(days).items()}
    ),
    "day numbers": lambda days: [f"Day,{PRAYERS}", *rows_of(days, lambda day: [day.day])],
    "day of the year": lambda days: [f"Day,{PRAYERS}", *rows_of(days, lambda day: [day.timetuple().tm_yday])],
    "no dates": lambda days: rows_of(days, lambda day: []),
}


@pytest.mark.parametrize("shape", YEARS)
def test_a_perpetual_year(shape):
    days = truth(LEEDS, NEW_YEAR, 365, STARTS)
    timetable = read(YEARS[shape](days), LEEDS, year=2027)
    assert as_dict(timetable) == days
    assert timetable.perpetual


def test_a_year_with_weekdays_or_a_year_is_not_perpetual():
    days = truth(LEEDS, NEW_YEAR, 365, STARTS)
    for pattern in ("EEE|d MMM", "d MMM y"):
        timetable = read(rows_of(days, spelt(pattern)), LEEDS, today=TODAY)
        assert as_dict(timetable) == days
        assert not timetable.perpetual


def test_a_perpetual_table_keeps_its_leap_day_unless_the_year_has_none():
    content = rows_of(truth(LEEDS, date(2024, 1, 1), 366, STARTS), spelt("d MMM"))
    assert date(2028, 2, 29) in as_dict(read(content, LEEDS, today=TODAY))
    common = read(content, LEEDS, year=2027)
    assert len(common.days) == 365
    assert [(note.row, note.value) for note in common.notes if note.doubt is Doubt.NO_SUCH_DATE] == [(60, "29 Feb")]


def test_day_numbers_alone_ask_which_month_and_offer_the_one_that_fits_the_sun():
    days = truth(LEEDS, date(2027, 3, 1), 31, STARTS)
    content = [f"Day,{PRAYERS}", *rows_of(days, lambda day: [day.day])]
    assert asked(content, today=TODAY) == (Question.MONTH, (date(2027, 3, 1),))
    assert as_dict(read(content, LEEDS, first_day=date(2027, 3, 1))) == days


@pytest.mark.parametrize("top", [[f"Ramadan,{PRAYERS}"], ["Ramadan 1448, February 2027", f"Day,{PRAYERS}"]])
def test_a_sheet_of_ramadan_alone_asks_for_its_first_day(top):
    days = truth(LEEDS, RAMADAN, 28, STARTS)
    content = [*top, *rows_of(days, lambda day: [fast(day)])]
    assert asked(content, today=TODAY) == (Question.FIRST_DAY, (RAMADAN, date(2027, 2, 9), date(2027, 2, 7)))
    del content[-5], days[RAMADAN + timedelta(23)]
    assert as_dict(read(content, LEEDS, first_day=RAMADAN)) == days


def test_a_year_is_assumed_only_for_a_sheet_that_is_current_and_is_said():
    content = rows_of(truth(LEEDS, RAMADAN, 20, STARTS), spelt("d MMM"))
    assert [note.first for note in read(content, LEEDS, today=TODAY).notes if note.doubt is Doubt.YEAR_ASSUMED] == [
        RAMADAN
    ]
    assert asked(content, today=date(2027, 4, 1)) == (Question.YEAR, (RAMADAN, date(2028, 2, 8)))


def test_one_date_that_reads_two_ways_is_settled_by_the_sun_or_asked():
    days = truth(LEEDS, RAMADAN, 1, STARTS)
    content = [f"Date,{PRAYERS}", *rows_of(days, spelt("dd/MM/y"))]
    assert as_dict(read(content, LEEDS)) == days
    assert asked(content, None) == (Question.FIRST_DAY, (RAMADAN, date(2027, 8, 2)))


@pytest.mark.parametrize("slip", ["2027-02-11", "2026-02-12", "2027-12-02", "2027-02-31", "", "Eid"])
def test_a_slip_in_one_date_follows_its_neighbours_and_is_said(slip):
    days = truth(LEEDS, RAMADAN, 20, STARTS)
    rows = rows_of(days)
    rows[4][0] = slip
    timetable = read(rows, LEEDS)
    assert as_dict(timetable) == days
    assert [(note.row, note.value) for note in timetable.notes if note.doubt is Doubt.ODD_DATE] == [(5, slip)]


def test_days_and_months_that_a_spreadsheet_swapped():
    days = truth(LEEDS, date(2027, 3, 1), 31, STARTS)
    rows = rows_of(days, lambda day: [f"{day:%Y-%d-%m}" if day.day <= 12 else f"{day:%d/%m/%Y}"])
    assert as_dict(read(rows, LEEDS)) == days


def test_rows_in_reverse_and_rows_a_week_apart():
    days = truth(LEEDS, NEW_YEAR, 60, STARTS)
    assert as_dict(read(rows_of(days, spelt("d/M/y"))[::-1], LEEDS)) == days
    weekly = dict(list(days.items())[::7])
    assert as_dict(read(rows_of(weekly, spelt("d/M/y")), LEEDS)) == weekly


def test_two_towns_in_one_list_are_refused_at_the_first_repeat():
    here, there = (rows_of(truth(place, RAMADAN, 9, STARTS)) for place in (LEEDS, TEHRAN))
    with pytest.raises(SheetError) as refusal:
        read([f"Date,{PRAYERS}", *(row for pair in zip(here, there, strict=True) for row in pair)])
    assert (refusal.value.fault, refusal.value.row, refusal.value.value) == (Fault.REPEATED_DATE, 3, "2027-02-08")


def test_without_dates_a_row_that_cannot_be_read_is_refused_since_later_days_would_move():
    rows = rows_of(truth(LEEDS, RAMADAN, 9, STARTS), lambda day: [])
    rows[3] = [cell.replace(":", "x") for cell in rows[3]]
    with pytest.raises(SheetError) as refusal:
        read(rows, LEEDS, first_day=RAMADAN)
    assert (refusal.value.fault, refusal.value.row) == (Fault.BAD_TIME, 4)


def test_a_column_of_dates_that_cannot_be_read_is_not_passed_over():
    rows = rows_of(truth(LEEDS, RAMADAN, 9, STARTS), lambda day: [f"??{day.day * 7919}"])
    with pytest.raises(SheetError) as refusal:
        read([f"Date,{PRAYERS}", *rows], LEEDS, first_day=RAMADAN)
    assert (refusal.value.fault, refusal.value.row) == (Fault.BAD_DATE, 2)


def test_a_first_row_without_its_number_is_still_the_first_day():
    days = truth(LEEDS, RAMADAN, 20, STARTS)
    content = [f"Ramadan,{PRAYERS}", *rows_of(days, lambda day: [fast(day) if day > RAMADAN else "*"])]
    assert as_dict(read(content, first_day=RAMADAN)) == days
    assert asked(content, today=TODAY)[1][0] == RAMADAN
