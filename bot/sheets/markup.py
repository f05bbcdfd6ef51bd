"""Tables in HTML, which is what many a website's "Export to Excel" gives."""

import re
from collections.abc import Iterator
from html import unescape

from bot.sheets.limits import MAX_COLUMNS

_TAG = re.compile(r"<(/?)([a-z!?][\w:-]*)([^<>]*)>", re.IGNORECASE)
_SPAN = re.compile(r"""(col|row)span\s*=\s*["']?(\d{1,3})""", re.IGNORECASE)
_LINES = ("tr", "table", "caption", "h1", "h2", "h3", "h4")
_CELLS = ("td", "th", "caption", "h1", "h2", "h3", "h4")


def is_markup(text: str) -> bool:
    return text.lstrip().startswith("<")


def markup_records(text: str) -> Iterator[tuple[int, list[str]]]:
    """Titles and rows. As in a workbook, a merged cell's text is in its first place and the others are blank."""
    covered: dict[int, int] = {}  # a column, and the last row that a cell above reaches
    for number, cells in enumerate(_rows(text), 1):
        record: list[str] = []
        for content, spans in cells:
            while covered.get(len(record), 0) >= number:
                record.append("")
            width = spans.get("col", 1)
            covered |= dict.fromkeys(range(len(record), len(record) + width), number + spans.get("row", 1) - 1)
            record += [unescape(content), *[""] * (width - 1)]
            if len(record) > 2 * MAX_COLUMNS:
                break
        yield number, record


def _rows(text: str) -> Iterator[list[tuple[str, dict[str, int]]]]:
    """Closing tags are optional in HTML, so a cell also ends where the next begins."""
    cells: list[tuple[list[str], dict[str, int]]] = []
    is_open, position = False, 0
    for tag in _TAG.finditer(f"{text}<tr>"):
        closes, name = tag[1], tag[2].lower()
        if is_open:
            cells[-1][0].append(text[position : tag.start()] + " " * (name in ("br", "p", "div")))
        position = tag.end()
        if name in _LINES and cells:
            yield [("".join(parts), spans) for parts, spans in cells]
            cells, is_open = [], False
        if name in _CELLS and (is_open := not closes):
            cells.append(([], {kind.lower(): int(count) for kind, count in _SPAN.findall(tag[3])}))
