"""Which column is which."""

from datetime import date
from itertools import pairwise

import pytest

from bot.sheets import Fault, SheetError
from bot.sheets.timetable import Column, Doubt
from tests.bot.sheets.mosques import (
    CAIRO,
    CHICAGO,
    INTERLEAVED,
    JAKARTA,
    JAMAATS,
    LAHORE,
    LEEDS,
    OSLO,
    RAMADAN,
    STARTS,
    SYDNEY,
    am_pm,
    as_dict,
    h12,
    h24,
    in_digits,
    read,
    rows_of,
    saved,
    truth,
)

ENGLISH = "Date,Fajr,Sunrise,Dhuhr,Asr,Maghrib,Isha"
BLOCKS = ["fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha", *JAMAATS]
TWO_ASRS = ["fajr", "sunrise", "dhuhr", "asr", "asr_hanafi", "maghrib", "isha"]

LAYOUTS = [
    (["تاریخ,فجر,طلوع آفتاب,ظہر,عصر,مغرب,عشاء"], STARTS),
    (["تاریخ,صبح صادق,طلوع,زوال,مثل اول,عصر حنفی,غروب,عشاء"], TWO_ASRS),
    (["تاریخ,انتہائے سحر,وقتِ افطار"], ["sehri_end", "maghrib"]),
    (["تاریخ,اذان صبح,طلوع آفتاب,اذان ظهر,اذان مغرب"], ["fajr", "sunrise", "dhuhr", "maghrib"]),
    (["التاريخ,الإمساك,الفجر,الشروق,الظهر,العصر,المغرب,العشاء"], ["sehri_end", *STARTS]),
    (
        [
            "التاريخ,الفجر,,الشروق,الظهر,,العصر,,المغرب,,العشاء,",
            ",أذان,إقامة,,أذان,إقامة,أذان,إقامة,أذان,إقامة,أذان,إقامة",
        ],
        INTERLEAVED,
    ),
    (["Tarih,İmsak,Güneş,Öğle,İkindi,Akşam,Yatsı"], ["sehri_end", *STARTS[1:]]),
    (["Дата,Фаджр,Восход,Зухр,Аср,Магриб,Иша"], STARTS),
    (
        ["date,fajrBegins,FAJRIQAMAH,sun_rise,Zuhr-Adhan,zuhrJamat,Asr,Asr J,Maghrib Azan,Iqama,Esha,Esha Salah"],
        INTERLEAVED,
    ),
    (["Masjid al-Noor", "Prayer and Iqamah times", ENGLISH], STARTS),
    ([",Beginning times,,,,,,Jama'at times", ENGLISH + ",Fajr,Dhuhr,Asr,Maghrib,Isha"], BLOCKS),
    ([",,,Begins,,,,,,Jamaat", ENGLISH + ",Fajr,Dhuhr,Asr,Maghrib,Isha"], BLOCKS),
    ([ENGLISH + ",Fajr,Dhuhr,Asr,Maghrib,Isha"], BLOCKS),
    (["Date,Fajr,Iqamah,Sunrise,Dhuhr,Iqamah,Asr,Iqamah,Maghrib,Iqamah,Isha,Iqamah"], INTERLEAVED),
    (["Date,Fajr,,Sunrise,Dhuhr,,Asr,,Maghrib,,Isha,"], INTERLEAVED),
    (["Date,Fajr,Gebet,Sunrise,Dhuhr,Gebet,Asr,Gebet,Maghrib,Gebet,Isha,Gebet"], INTERLEAVED),
    (["Date,Fajr,Sunrise,Dhuhr,Asr,,Maghrib,Isha", ",,,,Shafi,Hanafi"], TWO_ASRS),
    (["Date,Asr,Dhuhr,Fajr,Isha,Maghrib,Sunrise"], sorted(STARTS)),
    (["Date,Fajr,Zuhr,Asr,Maghrib,Isha"], ["fajr_jamaat", "dhuhr_jamaat", "asr_jamaat", "maghrib", "isha_jamaat"]),
    (["Date,Fajr Iqamah,Zuhr Iqamah,Asr Iqamah,Maghrib Iqamah,Isha Iqamah"], JAMAATS),
    (
        ["Date,Suhoor ends,Fajr,Sunrise,Zuhr,Asr,Iftar,Isha"],
        ["sehri_end", "fajr_jamaat", "sunrise", "dhuhr_jamaat", "asr_jamaat", "maghrib", "isha_jamaat"],
    ),
    (["Date,Fajr,Fajr ends,Zuhr,Asr,Sunset,Isha"], STARTS),
    (["日期,晨礼,日出,晌礼,晡礼,昏礼,宵礼"], STARTS),
    (
        ["day,fajr_start,fajr_congregation_start,isha_start,isha_congregation_start"],
        ["fajr", "fajr_jamaat", "isha", "isha_jamaat"],
    ),
    (["Our mosque,Iqamah may change without any notice", ENGLISH], STARTS),
    (["Date,Daybreak,Fajr Jamaat,Sunrise,Zuhr,Maghrib"], ["fajr", "fajr_jamaat", "sunrise", "dhuhr", "maghrib"]),
    (["Date,Subh Sadiq,Sunrise,Zuhr,Asr,Sunset,Isha,Fajr,Zuhr,Asr,Maghrib,Isha"], BLOCKS),
    ([], STARTS),
    ([], ["sehri_end", *STARTS]),
    ([], INTERLEAVED),
    ([], BLOCKS),
]


@pytest.mark.parametrize("place", [LAHORE, None])
@pytest.mark.parametrize(("header", "columns"), LAYOUTS)
def test_layouts(header, columns, place):
    days = truth(LAHORE, RAMADAN, 30, columns)
    content = [*header, *rows_of(days, clock=h12)]
    if place is None and not header and len(columns) > 7:
        with pytest.raises(SheetError) as refusal:
            read(content)
        assert refusal.value.fault is Fault.UNCLEAR_COLUMN
    else:
        assert as_dict(read(content, place)) == days


@pytest.mark.parametrize("place", [LEEDS, CHICAGO, JAKARTA, SYDNEY, OSLO])
@pytest.mark.parametrize("month", [1, 3, 6, 10])
@pytest.mark.parametrize("columns", [STARTS, TWO_ASRS, INTERLEAVED, BLOCKS, INTERLEAVED[::-1]])
def test_the_sun_alone_tells_the_columns_apart(place, month, columns):
    days = truth(place, date(2027, month, 1), 31, columns)
    assert as_dict(read(rows_of(days, clock=h12), place)) == days


CLOCKS = {
    "am and pm": am_pm,
    "a and p": lambda m: am_pm(m, "a", "p"),
    "Arabic marks": lambda m: am_pm(m, " ص", " م"),
    "seconds": lambda m: f"{h24(m)}:00",
    "a zone": lambda m: f"{h24(m)} (EET)",
    "French": lambda m: h24(m).replace(":", "h"),
    "a point": lambda m: h12(m, "."),
    "a number": lambda m: f"{float(h12(m, '.')):g}",
    "a number with a comma": lambda m: f"{float(h12(m, '.')):g}".replace(".", ","),
    "unpadded": lambda m: f"{m // 60}:{m % 60}",
    "unpadded with a point": lambda m: f"{m // 60}.{m % 60}",
    "no mark": lambda m: h12(m, ""),
    "a fraction of a day": lambda m: f"{m / 1440:.9g}",
    "a spreadsheet's day zero": lambda m: f"1899-12-30 {h24(m)}:00",
}


@pytest.mark.parametrize("clock", CLOCKS)
def test_ways_to_write_a_time(clock):
    days = truth(CAIRO, RAMADAN, 30, INTERLEAVED)
    header = "Date,Fajr,Iqama,Sunrise,Dhuhr,Iqama,Asr,Iqama,Maghrib,Iqama,Isha,Iqama"
    assert as_dict(read([header, *rows_of(days, clock=CLOCKS[clock])], CAIRO)) == days


@pytest.mark.parametrize("zero", "٠۰০")
def test_other_digits(zero):
    days = truth(LAHORE, RAMADAN, 30, STARTS)
    assert as_dict(read(in_digits([*LAYOUTS[0][0], *rows_of(days, clock=h12)], zero), LAHORE)) == days


@pytest.mark.parametrize("ditto", ["", '"', "''", "〃", "//", "-do-", "ایضاً", ",,", "-"])
def test_ditto(ditto):
    days = truth(LEEDS, RAMADAN, 30, INTERLEAVED)
    rows = rows_of(days, clock=h12)
    written = [rows[0]] + [
        [ditto if at in (2, 5, 7, 11) and cell == above[at] else cell for at, cell in enumerate(row)]
        for above, row in pairwise(rows)
    ]
    timetable = read(saved(written, ";"), LEEDS)
    assert as_dict(timetable) == days


@pytest.mark.parametrize("wait", ["+5", "5 min after", "5", "بعد 5 دقائق"])
def test_a_jamaat_so_many_minutes_after(wait):
    days = truth(CAIRO, RAMADAN, 10, ["fajr", "maghrib", "maghrib_jamaat"])
    assert as_dict(read(["Date,Fajr,Maghrib,Iqamah", *([*row[:3], wait] for row in rows_of(days))], CAIRO)) == days


def test_times_that_are_no_prayers_are_passed_over():
    days = truth(CAIRO, RAMADAN, 30, STARTS)
    rows = [
        [*row, h24(t["sunrise"] + 20), h24(t["dhuhr"] - 8), h24(t["maghrib"] - 1), "00:08", "21:00"]
        for row, t in zip(rows_of(days), days.values(), strict=True)
    ]
    timetable = read([ENGLISH + ",Ishraq,Zawal,Sunset,Midnight,Lesson", *rows], CAIRO)
    assert as_dict(timetable) == days
    assert [(note.doubt, note.value) for note in timetable.notes] == [(Doubt.COLUMN_LEFT_OUT, "Lesson")]


def test_maghrib_listed_once_among_the_jamaats_is_also_its_start():
    days = truth(LEEDS, RAMADAN, 30, [column for column in BLOCKS if column != "maghrib"])
    header = [",Begins,,,,,Jamaat", "Date,Fajr,Sunrise,Zuhr,Asr,Isha,Fajr,Zuhr,Asr,Maghrib,Isha"]
    expected = {day: times | {"maghrib": times["maghrib_jamaat"]} for day, times in days.items()}
    assert as_dict(read([*header, *rows_of(days, clock=h12)], LEEDS)) == expected


def test_jumuah_is_for_fridays_and_tarawih_for_ramadan():
    days = truth(LEEDS, date(2027, 1, 1), 120, STARTS)
    nights = [day for day in days if 0 <= (day - RAMADAN).days < 29]
    rows = [[*row, "1:15", "2:00", "8:15" * (day in nights)] for row, day in zip(rows_of(days), days, strict=True)]
    read_days = read([ENGLISH + ",Jumu'ah 1,Jumu'ah 2,Taraweeh", *rows], LEEDS).days
    assert {(d.date.weekday(), d.times[Column.JUMUAH_2]) for d in read_days if Column.JUMUAH in d.times} == {(4, 840)}
    assert [day.date for day in read_days if day.times.get(Column.TARAWIH) == 1215] == nights


@pytest.mark.parametrize("place", [CAIRO, None])
@pytest.mark.parametrize(
    "header",
    [
        "Date,Fajr,Sunrise,Dhuhr,Maghrib,Asr,Isha",
        "Date,Sunrise,Fajr,Dhuhr,Asr,Maghrib,Isha",
        "Fajr,Sunrise,Dhuhr,Asr,Maghrib,Isha",
    ],
)
def test_headings_that_the_times_contradict_are_refused(header, place):
    with pytest.raises(SheetError) as refusal:
        read([header, *rows_of(truth(CAIRO, RAMADAN, 30, STARTS))], place, first_day=RAMADAN)
    assert (refusal.value.fault, refusal.value.row) == (Fault.UNCLEAR_COLUMN, 1)


def test_two_towns_side_by_side_are_refused():
    days = truth(CAIRO, RAMADAN, 30, STARTS)
    rows = [
        [*row, *(h24(m + 4) for m in times.values())] for row, times in zip(rows_of(days), days.values(), strict=True)
    ]
    with pytest.raises(SheetError) as refusal:
        read([ENGLISH + ENGLISH.removeprefix("Date"), *rows], CAIRO)
    assert refusal.value.fault is Fault.UNCLEAR_COLUMN


@pytest.mark.parametrize(("place", "first"), [(LEEDS, RAMADAN), (CAIRO, date(2027, 4, 1))])
def test_another_places_or_seasons_sheet_is_refused(place, first):
    rows = rows_of(truth(CAIRO, RAMADAN, 30, STARTS), dates=lambda day: [""])
    with pytest.raises(SheetError) as refusal:
        read([ENGLISH, *rows], place, first_day=first)
    assert refusal.value.fault is Fault.WRONG_SUN


def test_dawn_is_told_from_a_time_near_dusk_by_the_way_it_moves():
    days = truth(LEEDS, date(2027, 3, 1), 25, ["fajr", "maghrib"])
    assert as_dict(read(rows_of(days, clock=h12), LEEDS)) == days
