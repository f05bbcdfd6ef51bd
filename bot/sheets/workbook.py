"""Opens a workbook in a process of its own, so that a hostile or broken one cannot take the bot's memory or time."""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path
from threading import BoundedSemaphore

from bot.sheets import limits
from bot.sheets.faults import Fault, SheetError
from bot.sheets.rows import Sheet, kept_rows

_ZIP = b"PK\x03\x04"
SIGNATURES = (_ZIP, b"\xd0\xcf\x11\xe0")

_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}
_OPENER = Path(__file__).with_name("opener.py")
_openers = BoundedSemaphore(2)


def workbook_sheets(content: bytes, max_rows: int) -> tuple[Sheet, ...]:
    if content.startswith(_ZIP):
        _check_archive(content)
    caps = (
        limits.WORKBOOK_MEMORY_BYTES,
        limits.WORKBOOK_CPU_S,
        max_rows + limits.HEADING_ROWS,
        limits.MAX_COLUMNS,
        limits.MAX_CELL_CHARS,
        limits.MAX_BYTES,
    )
    command = [sys.executable, "-P", str(_OPENER), *map(str, caps)]
    try:
        with _openers:
            run = subprocess.run(command, input=content, capture_output=True, timeout=limits.WORKBOOK_WAIT_S)
    except subprocess.TimeoutExpired:
        raise SheetError(Fault.TOO_HEAVY) from None
    if run.returncode:
        raise SheetError(Fault.TOO_HEAVY)
    answer = json.loads(run.stdout)
    if isinstance(answer, str):
        raise SheetError(Fault(answer))
    return tuple(Sheet(kept_rows(records, max_rows), name) for name, records in answer)


def _check_archive(content: bytes) -> None:
    """An archive that understates its sizes is stopped by the caps instead."""
    try:
        parts = zipfile.ZipFile(io.BytesIO(content)).infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise SheetError(Fault.DAMAGED) from None
    if sum(part.file_size for part in parts) > limits.MAX_UNPACKED_BYTES:
        raise SheetError(Fault.TOO_LARGE_UNPACKED)
    if not any(part.filename.replace("\\", "/").lower() in _WORKBOOK_PARTS for part in parts):
        raise SheetError(Fault.NOT_A_TABLE)
