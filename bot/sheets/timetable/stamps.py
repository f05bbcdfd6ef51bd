"""The ways in which a table's cells and titles can be read as dates, whole or in part."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from bot.sheets.timetable.layout import Line, Table
from bot.sheets.timetable.words import Month, Term, months_in, tokens, weekdays_of
from engine.calendars import GREGORIAN, SOLAR_HIJRI, TABULAR, Calendar

YEARS = {GREGORIAN: range(1970, 2100), SOLAR_HIJRI: range(1350, 1425), TABULAR: range(1425, 1520)}

_ORDERS = ("dmy", "mdy", "ymd")
_TIME_OF_DAY = re.compile(r"[T ]\d\d?:\d\d.*")
_OPENING_WORD = re.compile(r"[^\W\d_]+")
_ASIDE = re.compile(r"\(.*?\)")
_NUMBER = re.compile(r"\d+[.,]0+|\d{5}[.,]\d+|\d(?:[.,]\d+)?E\+0\d")  # and not a day and a month
_SERIAL_DAYS = range(36526, 73051)  # a spreadsheet's numbers for the days of this century
_SERIAL_EPOCH = date(1899, 12, 30)
_NO_YEAR = 1900  # what programs put in a date that had none
_MOST_COLUMNS = 12
_LEAST_WEEKDAYS = 3


class Stamp(NamedTuple):
    day: int
    month: int | None = None
    year: int | None = None
    calendar: Calendar = GREGORIAN


@dataclass(frozen=True)
class Stamps:
    """One way to read the column `index`, with a stamp or None for each line. `titled` months came from titles."""

    index: int
    stamps: Sequence[Stamp | None]
    titled: bool = False

    @property
    def first(self) -> Stamp:
        return next(filter(None, self.stamps))

    @property
    def has_month(self) -> bool:
        return any(stamp and stamp.month for stamp in self.stamps)


def calendar_of(year: int) -> Calendar | None:
    return next((calendar for calendar, years in YEARS.items() if year in years), None)


def _numbers(cell: str) -> list[int]:
    return [int(token) for token in tokens(cell) if token.isdecimal()]


@lru_cache(maxsize=8192)
def read_stamp(cell: str, order: str) -> Stamp | None:
    cell = _TIME_OF_DAY.sub("", cell)
    if _NUMBER.fullmatch(cell):
        cell = str(int(float(cell.replace(",", "."))))
    if _numbers(bare := _ASIDE.sub(" ", cell)) and not months_in("".join(_ASIDE.findall(cell))):
        cell = bare
    numbers = _numbers(cell)
    if months := months_in(cell):
        # "mar. 3 févr." begins with a Tuesday, and "1 Ramadan / 18 Feb" has the date that we want second.
        at, month = max(months, key=lambda found: (found[1].calendar is not TABULAR, found[0]))
        return _beside_month(tokens(cell), at, month, order)
    if len(numbers) == 1:
        return _from_number(numbers[0], order)
    if len(numbers) not in (2, 3):
        return None
    if numbers[0] > 31:
        order = "ymd"  # in a column that a spreadsheet has partly converted, whatever the other cells have
    parts = dict(zip(order if len(numbers) == 3 else order.replace("y", ""), numbers, strict=True))
    year = parts.get("y")
    year = None if year == _NO_YEAR else 2000 + year if year is not None and year < 100 else year
    calendar = GREGORIAN if year is None else calendar_of(year)
    return Stamp(parts["d"], parts["m"], year, calendar) if calendar and _is_day(parts["d"], parts["m"]) else None


def _is_day(day: int, month: int = 1) -> bool:
    return 1 <= day <= 31 and 1 <= month <= 12


def _beside_month(words: Sequence[str], at: int, month: Month, order: str) -> Stamp | None:
    before, after = ([word for word in part if word.isdecimal()] for part in (words[:at], words[at:]))
    year = next((int(word) for word in (*after, *before) if int(word) in YEARS[month.calendar]), None)
    before, after = ([word for word in part if len(word) <= 2] for part in (before, after))
    day_is_before = bool(before) and (order == "dmy" or not after)
    if not before and not after:
        return None
    day, rest = (before[-1], before[:-1] + after) if day_is_before else (after[0], before + after[1:])
    is_alone = len(rest) == 1 and len(rest[0]) == 2 and len(months_in(" ".join(words))) == 1
    if year is None and month.calendar is GREGORIAN and is_alone and (order == "ymd" or not before[day_is_before:]):
        year = 2000 + int(rest[0])
    return Stamp(int(day), month.number, year, month.calendar) if _is_day(int(day)) else None


def _from_number(number: int, order: str) -> Stamp | None:
    if _is_day(number):
        return Stamp(number)
    if number in _SERIAL_DAYS:
        day = _SERIAL_EPOCH + timedelta(number)
        return Stamp(day.day, day.month, day.year)
    if number < 10_000:
        return read_stamp("{}/{}".format(*divmod(number, 100)), order)
    if 10**6 <= number < 10**8:
        digits = f"{number:08}"
        cuts = (4, 6) if order == "ymd" else (2, 4)
        return read_stamp(f"{digits[: cuts[0]]}/{digits[cuts[0] : cuts[1]]}/{digits[cuts[1] :]}", order)
    return None


def is_hijri(table: Table, index: int) -> bool:
    """By its heading. "Ramadan / March" is not."""
    heading = table.headings[index]
    calendars = {month.calendar for _, month in months_in(heading.text, short=False)}
    return calendars == {TABULAR} or (
        Term.HIJRI in heading.said and not calendars - {TABULAR} and "شمس" not in heading.text
    )


def column_stamps(table: Table) -> list[Stamps]:
    """Each reading of a single column in which most lines have a day."""
    found: list[Stamps] = []
    for index in table.date_columns[:_MOST_COLUMNS]:
        if _is_serial(table, index):
            continue
        cells = _without_weekdays(table.cells(index))
        for order in _ORDERS:
            stamps = [read_stamp(cell, order) for cell in cells]
            given = [stamp for stamp in stamps if stamp]
            if is_hijri(table, index):
                stamps = [stamp and _as_hijri(stamp, cell) for stamp, cell in zip(stamps, cells, strict=True)]
            varies = len(given) < 3 or len(set(given)) > 1
            if 2 * len(given) > len(stamps) and varies and Stamps(index, stamps) not in found:
                found.append(Stamps(index, stamps))
    return found


def _without_weekdays(cells: Sequence[str]) -> list[str]:
    """Between "lun. 1" and "mer. 3", "mar. 2" is a Tuesday, and no day of March."""
    openings = [match[0] if (match := _OPENING_WORD.match(cell)) else "" for cell in cells]
    weekdays = weekdays_of({word for opening in openings for word in tokens(opening)})
    if len(set(weekdays.values())) < _LEAST_WEEKDAYS:
        return list(cells)
    pairs = zip(cells, openings, strict=True)
    return [cell.removeprefix(opening) if weekdays.keys() & tokens(opening) else cell for cell, opening in pairs]


def _is_serial(table: Table, index: int) -> bool:
    """Under "No.", 301 and 302 are not the first days of March."""
    cells, heading = table.cells(index), table.headings[index]
    is_long = all(cell.isdecimal() and len(cell) <= 3 for cell in cells) and any(len(cell) == 3 for cell in cells)
    return is_long and bool(heading.text) and Term.DATE not in heading.said


def _as_hijri(stamp: Stamp, cell: str) -> Stamp:
    """Under a Hijri heading, unless the cell names its own month or has a year in full."""
    if months_in(cell) or any(number > 99 for number in _numbers(cell)):
        return stamp
    return Stamp(stamp.day, stamp.month, None, TABULAR)


def with_months(table: Table, readings: Sequence[Stamps], weekday_column: int | None) -> Iterator[Stamps]:
    """The readings that have months: their own, another column's, or the titles'."""
    columns = [index for index in table.date_columns[:_MOST_COLUMNS] if index != weekday_column]
    months = {index: found for index in columns if (found := _month_column(table, index))}
    for reading in readings:
        if reading.first.calendar is TABULAR:
            continue
        if reading.has_month:
            yield _with_years(table, reading)
        elif counts_days(reading):
            sources = [
                Stamps(reading.index, _merged(reading, found)) for at, found in months.items() if at != reading.index
            ]
            if any(titled := _title_months(table, reading)):
                sources.append(Stamps(reading.index, _merged(reading, titled), titled=True))
            yield from (_with_years(table, source) for source in sources if source.has_month)


def counts_days(reading: Stamps) -> bool:
    steps = [b.day - a.day for a, b in pairwise(filter(None, reading.stamps))]
    return 2 * sum(step > 0 for step in steps) >= len(steps)


def _merged(reading: Stamps, months: Sequence[Month | None]) -> list[Stamp | None]:
    pairs = zip(reading.stamps, months, strict=True)
    return [s._replace(month=month.number, calendar=month.calendar) if s and month else s for s, month in pairs]


def _month_column(table: Table, index: int) -> list[Month | None]:
    """Empty unless the column holds months and little else. Numbers must stay the same for days on end."""
    cells = table.cells(index)
    months = [_month_cell(cell) if cell else None for cell in cells]
    given = [month for month in months if month]
    changes = sum(a != b for a, b in pairwise(given))
    if is_hijri(table, index) or len(given) < 0.8 * sum(map(bool, cells)) or 3 * changes > len(cells):
        return []
    return months


def _month_cell(cell: str) -> Month | None:
    if cell.isdecimal():
        return Month(GREGORIAN, int(cell)) if _is_day(1, int(cell)) else None
    named = [month for _, month in months_in(cell) if month.calendar is not TABULAR]
    return named[0] if len(named) == 1 and len(tokens(cell)) <= 3 else None


def title_months(titles: Sequence[str], *, hijri: bool = False) -> list[Month]:
    """Those of the nearest title that names any. In a longer title, "des" or "set" is no month."""
    for title in titles:
        found = months_in(title, short=sum(not word.isdecimal() for word in tokens(title)) == 1)
        if months := [month for _, month in found if (month.calendar is TABULAR) == hijri]:
            return months
    return []


def _title_months(table: Table, reading: Stamps) -> list[Month | None]:
    """A month for the first line under each title that names one."""
    months: list[Month | None] = [None] * len(table.lines)
    named = {at: found for at, line in enumerate(table.lines) if (found := _months_over(line, reading.index))}
    for start, stop in pairwise([*named, len(months)]):
        lines = [at for at in range(start, stop) if reading.stamps[at]]
        days = [stamp.day for stamp in reading.stamps[start:stop] if stamp]
        if days and (start == 0 or days[0] == 1 or table.lines[start].opens_sheet):
            months[lines[0]] = _opening_month(named[start], days)
    return months


def _months_over(line: Line, index: int) -> list[Month]:
    return title_months([*(row.cell(index) for row in reversed(line.above)), *line.titles])


def _opening_month(named: Sequence[Month], days: Sequence[int]) -> Month:
    """A sheet headed March may begin with the last days of February."""
    month = named[0]
    run = next((at for at, (a, b) in enumerate(pairwise(days), 1) if b < a), len(days))
    before = Month(month.calendar, (month.number - 2) % 12 + 1)
    if len(set(named)) > 1 or run == len(days) or not _can_end(before, days[run - 1]):
        return month
    return before if 2 * run < len(days) <= 62 or not _can_end(month, days[run - 1]) else month


def _can_end(month: Month, day: int) -> bool:
    years = YEARS[month.calendar][:4]
    return any(len(month.calendar.month_days(year, month.number)) == day for year in years)


def title_years(titles: Sequence[str], calendar: Calendar) -> list[int]:
    """Those of the nearest title that has any; but "Founded 1987" gives way to a title that also has a month."""
    for title in sorted(titles, key=lambda title: not title_months([title], hijri=calendar is TABULAR)):
        if years := [year for year in _numbers(title) if year in YEARS[calendar]]:
            return years
    return []


def _with_years(table: Table, reading: Stamps) -> Stamps:
    """From a column of years. A title's year is weaker, and is weighed when the dates are chosen."""
    for index in table.date_columns[:_MOST_COLUMNS]:
        cells, years = table.cells(index), YEARS[reading.first.calendar]
        if all(len(cell) == 4 and cell.isdecimal() and int(cell) in years for cell in cells if cell):
            pairs = zip(reading.stamps, cells, strict=True)
            stamps = [s._replace(year=s.year or int(cell)) if s and cell else s for s, cell in pairs]
            return Stamps(reading.index, stamps, reading.titled)
    return reading


def find_weekdays(table: Table) -> tuple[int | None, list[int | None]]:
    """The column that names weekdays, and each line's."""
    for index in table.date_columns[:_MOST_COLUMNS]:
        words = [_weekday_words(cell) for cell in table.cells(index)]
        counts = Counter(word for line in words for word in line)
        recurring = [word for word, count in counts.most_common(40) if count <= len(words) // 5 + 1]
        known = weekdays_of([word for word in recurring if len(word) > 1])
        weekdays = [next((known[word] for word in line if word in known), None) for line in words]
        steps = [(b - a) % 7 for a, b in pairwise(weekdays) if a is not None and b is not None]
        if steps and steps.count(1) >= 0.5 * (len(words) - 1):
            return index, weekdays
    return None, [None] * len(table.lines)


def _weekday_words(cell: str) -> list[str]:
    """Persian writes سه شنبه as one word or two."""
    words = [word for word in tokens(cell) if not word.isdecimal()]
    return ["".join(words[:2]), *words] if len(words) > 1 and not cell.isascii() else words
