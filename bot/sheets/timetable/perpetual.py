"""A perpetual table in a given year, whose clocks change on other days than the table's."""

import calendar
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, time, timedelta, tzinfo

from bot.sheets.timetable.model import JUMUAHS, Column, Day

_NEAR_DAYS = 45


def utc_offset_min(day: date, zone: tzinfo) -> int:
    """At noon, since clocks change in the night."""
    return (datetime.combine(day, time(12), zone).utcoffset() or timedelta()) // timedelta(minutes=1)


def in_year(days: Sequence[Day], year: int, zone: tzinfo) -> tuple[Day, ...]:
    """The table on that year's dates and clocks. 29 February repeats the 28th where the table has none."""
    by_date = {(day.date.month, day.date.day): day for day in days}
    if (2, 28) in by_date:
        by_date.setdefault((2, 29), by_date[2, 28])
    if not calendar.isleap(year):
        by_date.pop((2, 29), None)
    dated = [replace(by_date[key], date=date(year, *key)) for key in sorted(by_date)]
    return tuple(_with_jumuah(_on_clock(dated, index, zone), dated, index) for index in range(len(dated)))


def _around(days: Sequence[Day], index: int, reach: int) -> list[Day]:
    """The nearest first."""
    steps = (step for distance in range(reach + 1) for step in (-distance, distance))
    return [days[index + step] for step in steps if 0 <= index + step < len(days)]


def _on_clock(days: Sequence[Day], index: int, zone: tzinfo) -> Day:
    """Times move with the Sun. Dhuhr's jamaat is set by the clock, so it is that of the nearest row in this clock."""
    day = days[index]
    offset_min = utc_offset_min(day.date, zone)
    if day.utc_offset_min is None or day.utc_offset_min == offset_min:
        return day
    times = {column: minutes + offset_min - day.utc_offset_min for column, minutes in day.times.items()}
    model = next((near for near in _around(days, index, _NEAR_DAYS) if near.utc_offset_min == offset_min), None)
    noon_jamaat = model.times.get(Column.DHUHR_JAMAAT) if model else None
    if noon_jamaat and Column.DHUHR_JAMAAT in times and noon_jamaat >= times.get(Column.DHUHR, 0):
        times[Column.DHUHR_JAMAAT] = noon_jamaat
    return replace(day, times=times, utc_offset_min=offset_min)


def _with_jumuah(day: Day, days: Sequence[Day], index: int) -> Day:
    """Fridays fall on other dates each year, so each takes the nearest Jumu'ah that is written in its clock."""
    times = {column: minutes for column, minutes in day.times.items() if column not in JUMUAHS}
    if day.date.weekday() == calendar.FRIDAY:
        fridays = [near for near in _around(days, index, _NEAR_DAYS) if Column.JUMUAH in near.times]
        if friday := min(fridays, key=lambda near: near.utc_offset_min != day.utc_offset_min, default=None):
            shift_min = (day.utc_offset_min or 0) - (friday.utc_offset_min or 0)
            times |= {column: friday.times[column] + shift_min for column in JUMUAHS if column in friday.times}
    return replace(day, times=times)
