"""Reads a table of month starts, as a person or a spreadsheet saved it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from bot import sheets
from bot.sheets import Fault, Sheet, SheetError, read_sheets
from bot.starts.cells import TableError, name_key, read_authority, read_month, read_start
from engine.calendars import TABULAR
from engine.months import MonthStart
from engine.months.lunations import REACH_DAYS

COLUMNS = ("authority", "year", "month", "first_day")

_MOST_ROWS = 100_000
# Where a table has several of a column's headings, the earliest counts.
_HEADINGS = {
    "authority": "authority, country, body, ملک, ادارہ, البلد, الدولة, الجهة, کشور, مرجع",
    "year": "year, hijri year, year ah, سال, ہجری سال, السنة, السنة الهجرية, سال قمری",
    "month": "month, hijri month, مہینہ, ہجری مہینہ, الشهر, الشهر الهجري, ماه, ماه قمری",
    "first_day": "first day, start, start date, date, gregorian date, پہلی تاریخ, تاریخ, أول الشهر, التاريخ, اول ماه",
}
_LEFT_BLANK = ("", "tba", "tbc", "tbd", "na")
_NO_HEADER = f"no header line with the columns {','.join(COLUMNS)}"


@dataclass(frozen=True)
class Row:
    """`place` is where the row stands in its file, for a message."""

    place: str | None
    authority: str
    start: MonthStart


def read_table(content: bytes, today: int) -> list[Row]:
    """Titles, blank lines, `#` comments, other columns and tabs, and months still to come are passed over."""
    try:
        tabs = read_sheets(content, max_rows=_MOST_ROWS)
    except SheetError as error:
        raise _table_error(error) from None
    tables = [(tab, header) for tab in tabs if (header := next(filter(_columns, tab.rows), None))]
    if not tables:
        raise TableError(_NO_HEADER)
    return [row for tab, header in tables for row in _rows(tab, header, today)]


def _table_error(error: SheetError) -> TableError:
    if error.fault is Fault.EMPTY:
        return TableError(_NO_HEADER)
    return TableError(str(SheetError(error.fault, value=error.value)), _place(error.sheet, error.row))


def _place(tab: str, number: int | None) -> str | None:
    return None if number is None else f"sheet {tab!r}, row {number}" if tab else f"line {number}"


def _columns(row: sheets.Row) -> Mapping[str, int] | None:
    """Where each column is, if that row is the header."""
    keys, found = list(map(name_key, row.cells)), {}
    for column, headings in _HEADINGS.items():
        if (key := next((key for key in map(name_key, headings.split(", ")) if key in keys), None)) is None:
            return None
        found[column] = keys.index(key)
    return found


def _rows(tab: Sheet, header: sheets.Row, today: int) -> Iterator[Row]:
    columns, keys = _columns(header) or {}, list(map(name_key, header.cells))
    if repeated := [column for column, index in columns.items() if keys.count(keys[index]) > 1]:
        raise TableError(f"the header has two columns named {repeated[0]}", _place(tab.name, header.number))
    for row in tab.rows:
        if row.number <= header.number or row.cells == header.cells or row.cell(0).startswith("#"):
            continue
        place, cells = _place(tab.name, row.number), [row.cell(columns[column]) for column in COLUMNS]
        try:
            if not _is_still_to_come(cells, today):
                if missing := [column for column, cell in zip(COLUMNS, cells, strict=True) if not cell]:
                    raise TableError(f"no {missing[0]}")
                yield Row(place, *read_start(*cells))
        except TableError as error:
            raise TableError(str(error), place) from None


def _is_still_to_come(cells: list[str], today: int) -> bool:
    """A row that waits for its announcement. In a month that has surely begun, a blank is an oversight."""
    authority, year, month, first_day = cells
    if name_key(first_day) not in _LEFT_BLANK or not (authority and year and month):
        return False
    read_authority(authority)
    return TABULAR.to_jdn(*read_month(year, month), 1) + REACH_DAYS >= today
