"""A script: a workbook on standard input; its tabs, or the name of a fault, as JSON on standard output.

Its arguments are the caps on memory, CPU seconds, rows, columns, a cell's length and the whole text's length.
"""

import io
import json
import sys
from contextlib import suppress
from datetime import datetime, time, timedelta

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

_Tab = tuple[str, list[tuple[int, list[str]]]]

_FIRST_REAL_YEAR = 1905  # a spreadsheet keeps a bare time on its day zero, in 1899, 1900 or 1904


def _cap(memory_bytes: int, cpu_s: int) -> None:
    if sys.platform != "win32":
        import resource

        for limit, value in (
            (resource.RLIMIT_AS, memory_bytes),
            (resource.RLIMIT_CPU, cpu_s),
            (resource.RLIMIT_CORE, 0),
        ):
            with suppress(ValueError, OSError):
                resource.setrlimit(limit, (value, value))


def _text(value: object) -> str:
    if isinstance(value, datetime):
        if value.year >= _FIRST_REAL_YEAR:
            return (value + timedelta(seconds=0.5)).isoformat(" ", "seconds").removesuffix(" 00:00:00")
        value = value.time()
    if isinstance(value, time):
        value = timedelta(0, value.second, value.microsecond, hours=value.hour, minutes=value.minute)
    if isinstance(value, timedelta):
        seconds = round(value.total_seconds())
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _tabs(content: bytes, max_rows: int, max_columns: int, cell_chars: int, all_chars: int) -> list[_Tab] | str:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    tabs: list[_Tab] = []
    for tab in workbook.sheets_metadata:
        if tab.typ != SheetTypeEnum.WorkSheet or tab.visible != SheetVisibleEnum.Visible:
            continue
        tabs.append((tab.name, []))
        for number, values in enumerate(workbook.get_sheet_by_name(tab.name).to_python(skip_empty_area=False), 1):
            while values and values[-1] == "":
                values.pop()
            if len(values) > max_columns:
                return "too_many_columns"
            if values:
                cells = [_text(value)[:cell_chars] for value in values]
                tabs[-1][1].append((number, cells))
                max_rows, all_chars = max_rows - 1, all_chars - sum(map(len, cells))
            if max_rows < 0:
                return "too_many_rows"
            if all_chars < 0:
                return "too_heavy"
    return tabs


if __name__ == "__main__":
    memory, cpu, *sizes = map(int, sys.argv[1:])
    _cap(memory, cpu)
    try:
        answer = _tabs(sys.stdin.buffer.read(), *sizes)
    except BaseException as error:  # a panic in calamine is no `Exception`
        answer = "too_heavy" if isinstance(error, MemoryError) or "limit exceeded" in str(error) else "damaged"
    json.dump(answer, sys.stdout)
