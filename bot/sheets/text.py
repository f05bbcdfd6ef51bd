"""Tables in text: the encoding, the separator, and the rows."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from bot.sheets.faults import Fault, SheetError
from bot.sheets.markup import is_markup, markup_records
from bot.sheets.rows import Sheet, kept_rows

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SEPARATORS = "\t;|؛,،"  # a comma comes late, since it may also stand in a date or a decimal
_DECLARED_SEPARATOR = re.compile(r'"?sep=([^"\n])"?\n', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"\t,;|][^"]*"')
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
_SAMPLE_LINES = 200
_SAMPLE_CHARS = 2000
_LEAST_SEPARATORS = 2


def decode(content: bytes) -> str:
    text = content.decode(_encoding(content), errors="replace").replace("\ufeff", "").rstrip("\x1a\0")
    if 50 * len(_CONTROL.findall(text, endpos=_SAMPLE_CHARS)) > len(text[:_SAMPLE_CHARS]):
        raise SheetError(Fault.NOT_A_TABLE)
    return re.sub("\r{0,2}\n|[\r\u2028\u2029]", "\n", _CONTROL.sub("", text))


def _encoding(content: bytes) -> str:
    for mark, name in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return name
    even, odd = content[:_SAMPLE_CHARS:2], content[1:_SAMPLE_CHARS:2]
    if max(even.count(0), odd.count(0)) > len(even) / 3:
        return "utf-16-be" if even.count(0) > odd.count(0) else "utf-16-le"
    try:
        content.decode()
    except UnicodeDecodeError:
        # Whole words outside ASCII are in Windows' page for Arabic, Urdu and Persian; single letters are accents.
        return "cp1256" if re.search(rb"[\x80-\xff]{4}", content) else "cp1252"
    return "utf-8"


def text_sheet(text: str, max_rows: int) -> Sheet:
    if is_markup(text):
        if rows := kept_rows(markup_records(text), max_rows):
            return Sheet(rows)
        raise SheetError(Fault.NOT_A_TABLE)
    declared = _DECLARED_SEPARATOR.match(text)
    if separator := declared[1] if declared else _separator(text):
        text = text[declared.end() - 1 :] if declared else text
        return Sheet(kept_rows(_records(text, separator), max_rows))
    lines = enumerate(io.StringIO(text), 1)
    return Sheet(kept_rows(((number, line.split()) for number, line in lines), max_rows), spaced=True)


def _separator(text: str) -> str | None:
    """The first that divides about as many lines as any does; None if spaces divide far more."""
    filled = (line[:_SAMPLE_CHARS] for line in io.StringIO(text) if any(map(str.isalnum, line)))
    lines = [_QUOTED.sub("x", line) for line in islice(filled, _SAMPLE_LINES)]
    divided = {mark: sum(line.count(mark) >= _LEAST_SEPARATORS for line in lines) for mark in _SEPARATORS}
    most = max(divided.values())
    if not most or 4 * most < sum(len(line.split()) > _LEAST_SEPARATORS and ":" in line for line in lines):
        return None
    return next(mark for mark, count in divided.items() if 2 * count > most)


def _records(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    # A lone quotation mark is a ditto, which only a spreadsheet would have escaped.
    mark = re.escape(separator)
    if not re.search(rf'(?:^|{mark})"[^"{mark}\s]|"""', text, re.MULTILINE):
        text = re.sub(rf'(?:^|(?<={mark})) ?" ?(?={mark}|$)', '""""', text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for record in reader:
            if any(_holds_a_row(cell, separator) for cell in record if "\n" in cell):
                raise SheetError(Fault.OPEN_QUOTE, line)
            yield line, record
            line = reader.line_num + 1
    except csv.Error as error:
        raise SheetError(Fault.OPEN_QUOTE if '"' in text else Fault.NOT_A_TABLE, line) from error


def _holds_a_row(cell: str, separator: str) -> bool:
    """A quotation mark left open swallows the rows after it."""
    for line in cell.split("\n")[1:]:
        if sum(any(map(str.isdecimal, part)) for part in line.split(separator)) > _LEAST_SEPARATORS:
            return True
    return False
