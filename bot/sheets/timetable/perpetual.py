"""A perpetual table's clock changes, which fall on other days in each year."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, time, timedelta, tzinfo

from bot.sheets.timetable.model import JUMUAHS, Column, Day

_DRIFT_DAYS = 7  # a change on "the last Sunday" wanders over a week
_BY_THE_CLOCK = (Column.DHUHR_JAMAAT, *JUMUAHS)


def utc_offset_min(day: date, zone: tzinfo) -> int:
    """At noon, since clocks change in the night."""
    return (datetime.combine(day, time(12), zone).utcoffset() or timedelta()) // timedelta(minutes=1)


def on_the_clocks(days: Sequence[Day], zone: tzinfo) -> list[Day]:
    """Each day in the clock of its own date. The jamaats at noon are as the table has them across its own change."""
    moved = []
    for at, day in enumerate(days):
        offset_min = utc_offset_min(day.date, zone)
        if day.utc_offset_min is not None and (shift_min := offset_min - day.utc_offset_min):
            times = {column: minutes + shift_min for column, minutes in day.times.items()}
            for near in days[max(at - _DRIFT_DAYS, 0) : at + _DRIFT_DAYS + 1]:
                if near.utc_offset_min == offset_min:
                    times |= {column: near.times[column] for column in _BY_THE_CLOCK & times.keys() & near.times.keys()}
            day = replace(day, times=times, utc_offset_min=offset_min)
        moved.append(day)
    return moved
