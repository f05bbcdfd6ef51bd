"""A table as text, whatever file it came from."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from bot.sheets.deadline import check_time
from bot.sheets.faults import Fault, SheetError
from bot.sheets.limits import HEADING_ROWS, MAX_CELL_CHARS, MAX_COLUMNS


@dataclass(frozen=True)
class Row:
    """`number` is as the user's program shows it, from 1. Empty cells at the end are left off."""

    number: int
    cells: tuple[str, ...]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class Sheet:
    """The rows that are not empty. `name` is a workbook's tab.

    A `spaced` sheet had only spaces between its cells, so each word is a cell and its columns may not line up.
    """

    rows: tuple[Row, ...]
    name: str = ""
    spaced: bool = False


def clean_cell(cell: str) -> str:
    """On one line, with ASCII digits, and without padding, direction marks or a spreadsheet's text markers."""
    cell = cell.strip()[:MAX_CELL_CHARS]
    if not cell.isascii():
        visible = (c for c in unicodedata.normalize("NFKC", cell) if unicodedata.category(c) != "Cf")
        cell = "".join(str(unicodedata.decimal(c, c)) for c in visible)
    cell = " ".join(cell.split())
    return cell.lstrip("=").strip("\"' ") or cell


def kept_rows(records: Iterable[tuple[int, Iterable[str]]], max_rows: int) -> tuple[Row, ...]:
    """Stops at the first row past a limit."""
    rows: list[Row] = []
    for number, record in records:
        check_time()
        cells = list(record)
        while cells and not cells[-1].strip():
            cells.pop()
        if len(cells) > MAX_COLUMNS:
            raise SheetError(Fault.TOO_MANY_COLUMNS, number)
        if any(cleaned := tuple(map(clean_cell, cells))):
            rows.append(Row(number, cleaned))
        if len(rows) > max_rows + HEADING_ROWS:
            raise SheetError(Fault.TOO_MANY_ROWS)
    return tuple(rows)
