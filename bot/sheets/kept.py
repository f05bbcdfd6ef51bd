"""Between a timetable as it is read from a sheet and as a mosque keeps it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date

from bot.model import Profile
from bot.model.almanac import Almanac
from bot.model.mosque import Congregation, Mosque, Row, Timetable
from bot.sheets import timetable as sheet
from bot.sheets.timetable import Column
from engine.days import date_of, jdn_of
from engine.places import Place

_MOST_DAYS = 4000
_COLUMNS: Mapping[Congregation, tuple[Column, ...]] = {
    **{Congregation(start): (jamaat,) for start, jamaat in sheet.JAMAAT_OF.items()},
    Congregation.JUMUAH: sheet.JUMUAHS,
    Congregation.TARAWIH: (Column.TARAWIH,),
}


def kept_table(read: sheet.Timetable, edition: int, trusted: Collection[int] = ()) -> Timetable:
    """`trusted` are the days whose end of sehri the admin has confirmed."""
    days = _with_jumuah_daily(read.days) if read.perpetual else read.days
    rows = {day.date: _row(day, edition, jdn_of(day.date) in trusted) for day in days}
    if read.perpetual:
        return Timetable(perpetual={(day.month, day.day): row for day, row in rows.items()})
    return Timetable({jdn_of(day): row for day, row in rows.items()})


def merged(old: Timetable, new: Timetable) -> Timetable:
    """Past some eleven years of days, the earliest of the old table go."""
    table = old.overlaid(new)
    spare = sorted(jdn for jdn in table.dated if jdn not in new.dated)[: max(0, len(table.dated) - _MOST_DAYS)]
    return replace(table, dated={jdn: table.dated[jdn] for jdn in table.dated.keys() - spare})


def on_the_clocks(read: sheet.Timetable, place: Place) -> list[sheet.Day]:
    """A perpetual table's days as a mosque there would give them, each in the clock of its own date."""
    almanac = Almanac(Profile(place=place, mosque=Mosque(place, table=kept_table(read, edition=0))))
    return sheet_days(almanac, [jdn_of(day.date) for day in read.days])


def sheet_days(almanac: Almanac, jdns: Iterable[int]) -> list[sheet.Day]:
    """Those of the days that the mosque's timetable has."""
    return [sheet_day(day.jdn, day.row) for day in map(almanac.mosque_day, jdns) if day and day.row]


def sheet_day(jdn: int, row: Row) -> sheet.Day:
    times = {Column(name): minutes for name, minutes in row.starts.items()}
    for which, minutes in row.jamaats.items():
        times.update(zip(_COLUMNS[which], minutes, strict=False))
    day = date_of(jdn)
    return sheet.Day(day, {c: m for c, m in times.items() if c not in sheet.JUMUAHS or _is_friday(day)})


def congregation_of(column: Column) -> Congregation | None:
    return next((which for which, columns in _COLUMNS.items() if column in columns), None)


def _is_friday(day: date) -> bool:
    return day.isoweekday() == 5


def _row(day: sheet.Day, edition: int, trust_sehri: bool) -> Row:
    starts = {column.value: minutes for column, minutes in day.times.items() if column not in sheet.GATHERINGS}
    jamaats = {which: tuple(day.times[c] for c in columns if c in day.times) for which, columns in _COLUMNS.items()}
    return Row(starts, {which: times for which, times in jamaats.items() if times}, edition, trust_sehri)


def _with_jumuah_daily(days: Sequence[sheet.Day]) -> Iterable[sheet.Day]:
    """Friday falls on other dates each year, so every row takes the nearest Jumu'ah that is written in its clock."""
    fridays = [day for day in days if Column.JUMUAH in day.times]
    for day in days:
        alike = (friday for friday in fridays if _on_one_clock(friday, day))
        nearest = min(alike, key=lambda friday: abs(friday.date - day.date), default=day)
        yield replace(day, times={**day.times, **{c: nearest.times[c] for c in sheet.JUMUAHS if c in nearest.times}})


def _on_one_clock(one: sheet.Day, other: sheet.Day) -> bool:
    """Noon drifts by half an hour in a year, and by an hour at a clock change."""
    return abs(one.times.get(Column.DHUHR, 0) - other.times.get(Column.DHUHR, 0)) < 40
