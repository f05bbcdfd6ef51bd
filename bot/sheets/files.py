"""Tells a file's kind from its content, since names mislead: many a `.csv` has tabs, and many an `.xls` is text."""

from bot.sheets.deadline import time_capped
from bot.sheets.faults import Fault, SheetError
from bot.sheets.limits import MAX_BYTES, MAX_ROWS
from bot.sheets.rows import Sheet
from bot.sheets.text import decode, text_sheet
from bot.sheets.workbook import SIGNATURES, workbook_sheets

_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*")
_PICTURE_BRANDS = (b"WEBP", b"heic", b"heix", b"mif1", b"avif")


@time_capped()
def read_sheets(content: bytes, *, max_rows: int = MAX_ROWS) -> tuple[Sheet, ...]:
    """The visible tabs of an XLSX, XLS or ODS workbook that are not empty, or the one table of a text file.

    A workbook's dates become `2027-02-08`, its times `17:40:00`, and its numbers `5.4` or `12`.
    Blocks while a workbook is opened. Raises `SheetError`.
    """
    if content.startswith(_PICTURES) or content[8:12] in _PICTURE_BRANDS:
        raise SheetError(Fault.PICTURE)
    if content.startswith(b"%PDF"):
        raise SheetError(Fault.PDF)
    if len(content) > MAX_BYTES:
        raise SheetError(Fault.TOO_LARGE)
    if content.startswith(SIGNATURES):
        sheets = workbook_sheets(content, max_rows)
    else:
        sheets = (text_sheet(decode(content), max_rows),)
    if not any(char.isalnum() for sheet in sheets for row in sheet.rows for char in "".join(row.cells)):
        raise SheetError(Fault.EMPTY)
    return tuple(sheet for sheet in sheets if sheet.rows)


def pasted_sheet(text: str) -> Sheet:
    """Raises `SheetError`."""
    return read_sheets(b"\xef\xbb\xbf" + text.encode(errors="replace"))[0]
