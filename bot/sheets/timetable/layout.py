"""Finds the tables in a file: their titles, their headings, their rows of times, and which columns hold the times."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from statistics import median

from bot.sheets.faults import Fault, SheetError
from bot.sheets.rows import Row, Sheet
from bot.sheets.timetable.clock import (
    Notation,
    apart_min,
    decimal_hours,
    is_dash,
    is_ditto,
    notation_of,
    read_clock,
    read_wait_min,
)
from bot.sheets.timetable.heading import FIVE_PRAYERS, Heading, name_of, read_heading
from bot.sheets.timetable.shapes import reshaped
from bot.sheets.timetable.words import Term, terms

_HEADING_ROWS = 3
_LEAST_TIMES = 2
_LEAST_SHARE_OF_TIMES = 0.4
_LEAST_DATED_COLUMNS = 3
_FEW_NUMBERS = 6
_WILD_STEP_MIN = 45
_NEEDED = FIVE_PRAYERS | {Term.SEHRI, Term.SUNRISE, Term.IFTAR}


@dataclass(frozen=True)
class Line:
    """A row of times. `above` are the rows between it and the one before, such as a month's title."""

    row: Row
    sheet: str
    above: tuple[Row, ...] = ()
    opens_sheet: bool = False

    @property
    def titles(self) -> list[str]:
        """The nearest first."""
        rows = [[cell for cell in row.cells if cell] for row in reversed(self.above)]
        return [" ".join(cells) for cells in rows] + ([self.sheet] if self.opens_sheet and self.sheet else [])


@dataclass(frozen=True)
class Table:
    """Lines under the same headings. There is a heading, perhaps empty, for every column."""

    lines: tuple[Line, ...]
    headings: tuple[Heading, ...]
    notation: Notation

    def cells(self, index: int) -> list[str]:
        return [line.row.cell(index) for line in self.lines]

    def label(self, index: int) -> str:
        return self.headings[index].text or next(filter(None, self.cells(index)))

    @cached_property
    def time_columns(self) -> tuple[int, ...]:
        found = [index for index in range(len(self.headings)) if self._holds_times(index)]
        if self.notation in (Notation.DECIMAL, Notation.COLON) and found:
            others = (index for index in range(found[0], len(self.headings)) if index not in found)
            found = sorted([*found, *(index for index in others if self._holds_hours(index, bare=index < found[-1]))])
        dated = [index for index in found if self._is_dated(index) and not self.headings[index].name]
        return tuple(index for index in found if index not in dated or len(dated) >= _LEAST_DATED_COLUMNS)

    @cached_property
    def date_columns(self) -> tuple[int, ...]:
        """Those that might say which day a line is. Times that carry their date serve if nothing else does."""
        others = [index for index in range(len(self.headings)) if index not in self.time_columns]
        dated = [index for index in self.time_columns if self._is_dated(index)]
        return (*(index for index in others if any(self.cells(index))), *dated[len(dated) // 2 :][:1])

    @cached_property
    def unread_columns(self) -> tuple[int, ...]:
        """Those that their writer may have meant for times: a prayer's, 00:00 throughout, or bare hours at the end."""
        others = (index for index in range(len(self.headings)) if index not in self.time_columns)
        return tuple(index for index in others if self._seems_meant_for_times(index))

    def _seems_meant_for_times(self, index: int) -> bool:
        if self.headings[index].name in _NEEDED:
            return any(char.isdecimal() for cell in self.cells(index) for char in cell)
        return index > self.time_columns[0] and (self._is_all_zero(index) or self._holds_hours(index, bare=True))

    def _is_all_zero(self, index: int) -> bool:
        clocks = [read_clock(cell, self.notation) for cell in self.cells(index) if cell]
        return bool(clocks) and all(clock and not clock.minutes and not clock.dated for clock in clocks)

    def _is_dated(self, index: int) -> bool:
        clock = read_clock(self.lines[0].row.cell(index), self.notation)
        return clock is not None and clock.dated

    def _holds_hours(self, index: int, *, bare: bool) -> bool:
        """A spreadsheet shortens 8.00 to 8, so a column of jamaats may have few minutes, or if `bare` none."""
        if self.notation is Notation.COLON and (self.headings[index].is_foreign or self._is_dated(index)):
            return False
        cells = [cell for cell in self.cells(index) if cell and not is_ditto(cell)]
        clocks = [read_clock(cell, self.notation, whole_hours=True) for cell in cells]
        changes = sum(a != b for a, b in pairwise(clocks))
        is_steady = 4 * changes < len(self.lines)
        has_minutes = any(clock and clock.minute for clock in clocks)
        if not cells or not all(clock and clock.minutes for clock in clocks):
            return False
        return (has_minutes and self.notation is Notation.DECIMAL) or (is_steady and (has_minutes or bare))

    def _holds_times(self, index: int) -> bool:
        heading = self.headings[index]
        cells = [cell for cell in self.cells(index) if cell and not is_dash(cell) and not is_ditto(cell)]
        clocks = [clock for cell in cells if (clock := read_clock(cell, self.notation))]
        if clocks and not any(clock.minutes for clock in clocks):
            return False
        if heading.name or heading.kind:
            waits = heading.name is not Term.JUMUAH and any(read_wait_min(cell) is not None for cell in set(cells))
            numbers = bool(cells) and all(cell[0].isdecimal() for cell in cells) and len(set(cells)) <= _FEW_NUMBERS
            return bool(clocks) or waits or numbers
        if Term.DATE in heading.said or 2 * len(clocks) <= len(cells):
            return False
        if self.notation is Notation.COLON and not any(":" in cell or "h" in cell for cell in cells):
            return False
        if self.notation is Notation.COMPACT and len(set(cells)) <= 2 and cells[0][:2] in ("14", "20"):
            return False  # a year
        wild = sum(abs(apart_min(b.minutes, a.minutes)) > _WILD_STEP_MIN for a, b in pairwise(clocks))
        return 2 * wild < len(clocks) or ":" in cells[0]


def find_tables(sheets: Sequence[Sheet]) -> list[Table]:
    """Months under like headings make one table, even across tabs."""
    parts = [part for sheet in sheets for shaped in reshaped(sheet) for part in _parts(shaped)]
    tables = []
    for _, alike in groupby(parts, key=_meaning):
        first, *rest = alike
        lines = (*first.lines, *(line for part in rest for line in part.lines))
        tables.append(Table(lines, max((first, *rest), key=lambda part: len(part.headings)).headings, first.notation))
    return [table for table in tables if len(table.time_columns) >= _LEAST_TIMES]


def _meaning(table: Table) -> object:
    named = [
        (at, heading.name, heading.kind) for at, heading in enumerate(table.headings) if heading.name or heading.kind
    ]
    return table.notation, named or table.time_columns, Term.JAMAAT in terms(table.lines[0].sheet)


def _parts(sheet: Sheet) -> Iterator[Table]:
    notation = notation_of(cell for row in sheet.rows for cell in row.cells)
    if notation is Notation.DECIMAL:
        _refuse_decimal_hours(sheet)
    lines: list[Line] = []
    above: list[Row] = []
    for row, is_day in zip(sheet.rows, _which_are_days(sheet.rows, notation), strict=True):
        if not is_day:
            above.append(row)
            continue
        opens_sheet = not lines
        if lines and any(map(_names_times, above)):
            yield _table(lines, notation)
            lines = []
        lines.append(Line(row, sheet.name, tuple(above), opens_sheet))
        above = []
    if lines:
        yield _table(lines, notation)


def _refuse_decimal_hours(sheet: Sheet) -> None:
    """They are not converted, since a column that was dragged past 5.59 looks the same."""
    rows = [row for row in sheet.rows if _count_times(row, Notation.DECIMAL)]
    if odd := decimal_hours(cell for row in rows for cell in row.cells):
        row = next(row for row in rows if odd[0] in row.cells)
        raise SheetError(Fault.BAD_TIME, row.number, odd[0], sheet.name)


def _which_are_days(rows: Sequence[Row], notation: Notation) -> list[bool]:
    """Rows with many times. In a sheet that writes only what changes, also those that merely begin like them."""
    counts = [_count_times(row, notation) for row in rows]
    least = max(_LEAST_TIMES, _LEAST_SHARE_OF_TIMES * median([n for n in counts if n >= _LEAST_TIMES] or [0]))
    full = [count >= least and not _names_times(row) for row, count in zip(rows, counts, strict=True)]
    days = [at for at, is_full in enumerate(full) if is_full]
    if not days:
        return full
    shapes = {_shape(rows[at], notation) for at in days}
    thin = {at for at in range(days[0], len(rows)) if not full[at] and _shape(rows[at], notation) in shapes - {""}}
    kept = {at for at in thin if sum(cell[:1].isdecimal() for cell in rows[at].cells) > counts[days[0]]}  # mistyped
    if sum(at < days[-1] for at in thin) >= len(days):
        longest = max(b - a for a, b in pairwise(days))
        kept |= {at for at in thin if at < days[-1] + 2 * longest}
    return [is_full or at in kept for at, is_full in enumerate(full)]


def _shape(row: Row, notation: Notation) -> str:
    """Of the first cell with a number, unless that is a time: `Mon 4 Jan` is `a 0 a`."""
    cell = next((cell for cell in row.cells if any(map(str.isdecimal, cell))), "")
    return "" if read_clock(cell, notation) else re.sub(r"\d+", "0", re.sub(r"[^\W\d]+", "a", cell))


def _count_times(row: Row, notation: Notation) -> int:
    times = sum(read_clock(cell, notation) is not None for cell in row.cells)
    return times and times + sum(map(is_ditto, filter(None, row.cells)))


def _names_times(row: Row) -> bool:
    """A header names two times of day at least. A day's row may well mention Friday and Tarawih."""
    names = {name_of(terms(cell)) for cell in row.cells if cell[:1].isalpha()}
    daily = names - {None, Term.JUMUAH, Term.TARAWIH, Term.OTHER}
    return len(daily) >= _LEAST_TIMES and sum(cell[:1].isdecimal() for cell in row.cells) <= len(daily)


def _table(lines: Sequence[Line], notation: Notation) -> Table:
    first_time = next((at for at, cell in enumerate(lines[0].row.cells) if read_clock(cell, notation)), 1)
    rows = _heading_rows(lines[0].above, first_time)
    headings = []
    for index in range(max(len(line.row.cells) for line in lines)):
        beside = [next(filter(None, reversed(row.cells[:index])), "") for row in rows[:-1] if not row.cell(index)]
        headings.append(read_heading([row.cell(index) for row in rows], beside))
    return Table(tuple(lines), tuple(headings), notation)


def _heading_rows(above: Sequence[Row], first_time: int) -> list[Row]:
    """The row that names the times and those beside it, but no title, and no line such as "Jumu'ah, 1:30"."""

    def is_heading(row: Row) -> bool:
        filled = [cell for cell in row.cells if cell]
        if any(read_clock(cell, Notation.COLON) and ":" in cell for cell in filled):
            return False
        if len(filled) == 1:
            return len(row.cells) > max(first_time, 1) and len(filled[0].split()) <= 2
        return len(row.cells) > first_time

    rows = [row for row in above if is_heading(row)]
    main = max((at for at, row in enumerate(rows) if _names_times(row)), default=None)
    if main is None:
        return rows[-_HEADING_ROWS:]
    over = [row for row in rows[:main][-1:] if any(terms(cell) for cell in row.cells)]
    return [*over, *rows[main:]][:_HEADING_ROWS]
