"""A user's table file as rows of text. `bot.sheets.timetable` reads a mosque's timetable from them."""

from bot.sheets.faults import Fault, SheetError
from bot.sheets.files import pasted_sheet, read_sheets
from bot.sheets.limits import MAX_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES
from bot.sheets.rows import Row, Sheet, clean_cell

__all__ = [
    "MAX_BYTES",
    "MAX_ROWS",
    "MAX_UNPACKED_BYTES",
    "Fault",
    "Row",
    "Sheet",
    "SheetError",
    "clean_cell",
    "pasted_sheet",
    "read_sheets",
]
