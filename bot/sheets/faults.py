"""Why a file is refused."""

from enum import StrEnum

from bot.sheets.limits import MAX_BYTES, MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES

_SHOWN_CHARS = 40


class Fault(StrEnum):
    TOO_LARGE = "too_large"
    TOO_LARGE_UNPACKED = "too_large_unpacked"
    TOO_MANY_ROWS = "too_many_rows"
    TOO_MANY_COLUMNS = "too_many_columns"
    TOO_HEAVY = "too_heavy"
    PICTURE = "picture"
    PDF = "pdf"
    NOT_A_TABLE = "not_a_table"
    DAMAGED = "damaged"
    EMPTY = "empty"
    OPEN_QUOTE = "open_quote"

    NO_TIMES = "no_times"
    BAD_TIME = "bad_time"
    BAD_DATE = "bad_date"
    REPEATED_DATE = "repeated_date"
    UNCLEAR_COLUMN = "unclear_column"
    WRONG_SUN = "wrong_sun"


_SEND = "send the table as CSV, XLSX, XLS or ODS"
_IN_ENGLISH = {
    Fault.TOO_LARGE: f"the file is larger than {MAX_BYTES >> 20} MB",
    Fault.TOO_LARGE_UNPACKED: f"the workbook is larger than {MAX_UNPACKED_BYTES >> 20} MB when unpacked",
    Fault.TOO_MANY_ROWS: f"the table has more than {MAX_ROWS:,} rows",
    Fault.TOO_MANY_COLUMNS: f"the table has more than {MAX_COLUMNS} columns",
    Fault.TOO_HEAVY: "the file takes too much memory or time to read; save the table alone, as CSV",
    Fault.PICTURE: f"this is a picture; {_SEND}",
    Fault.PDF: f"this is a PDF; {_SEND}",
    Fault.NOT_A_TABLE: f"this kind of file is not read; {_SEND}",
    Fault.DAMAGED: "the workbook is damaged or has a password; save it again, or as CSV",
    Fault.EMPTY: "the file is empty",
    Fault.OPEN_QUOTE: "a quotation mark is not closed",
    Fault.NO_TIMES: "no rows of prayer times were found; the table needs a row for each day",
    Fault.BAD_TIME: "{value!r} is not a time",
    Fault.BAD_DATE: "the date {value!r} cannot be read, or does not follow the row before",
    Fault.REPEATED_DATE: "{value} appears twice with different times; keep one place and one row a day",
    Fault.UNCLEAR_COLUMN: "cannot tell what the column {value!r} holds; head it like Fajr or Fajr Jamaat",
    Fault.WRONG_SUN: "the times do not follow the Sun at that place on those dates; check the place and the dates",
}


class SheetError(ValueError):
    """`row` is numbered as the user's program shows it, `sheet` is a workbook's tab, and `value` the cell at fault.

    The message is in English, for the terminal.
    """

    def __init__(self, fault: Fault, row: int | None = None, value: str = "", sheet: str = "") -> None:
        self.fault, self.row, self.value, self.sheet = fault, row, value[:_SHOWN_CHARS], sheet
        super().__init__(located(_IN_ENGLISH[fault].format(value=self.value), row, sheet))


def located(message: str, row: int | None, sheet: str) -> str:
    if row is None:
        return message
    return f"sheet {sheet!r}, row {row}: {message}" if sheet else f"row {row}: {message}"
