"""Reading a mosque's timetable: a year's sheet, and how the cost grows with the rows.

Run as `python -m tests.benchmarks.sheets`. Each figure is the least of five runs in a new process, so no cache is warm.
"""

import subprocess
import sys
from datetime import date, time
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter, process_time

from bot.sheets import read_sheets
from bot.sheets.timetable import Hints, read_timetable
from tests.bot.sheets.mosques import INTERLEAVED, LEEDS, h12, rows_of, saved, truth
from tests.bot.sheets.workbooks import xlsx

RUNS = 5
YEAR_S, GROWTH = 2, 12
HEADER = ["date", *INTERLEAVED]


def days(count):
    return truth(LEEDS, date(2027, 1, 1), count, INTERLEAVED)


def command_s(file):
    command = [
        sys.executable,
        "-c",
        "from bot.cli import main; main()",
        "mosque",
        "read",
        file,
        "--place",
        "53.8,-1.55",
    ]
    start = perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return perf_counter() - start


def reading_s(file):
    return float(subprocess.check_output([sys.executable, "-m", __spec__.name, file]))


def print_reading_s(file):
    """CPU time, without the start of the process and the loading of the vocabulary, which would hide the growth."""
    read_timetable(read_sheets(saved([HEADER, *rows_of(truth(LEEDS, date(2020, 1, 1), 7, INTERLEAVED))])), Hints(LEEDS))
    content, start = Path(file).read_bytes(), process_time()
    read_timetable(read_sheets(content), Hints(LEEDS))
    print(process_time() - start)


def main():
    with TemporaryDirectory() as folder:

        def least(measure, content):
            (file := Path(folder, "sheet")).write_bytes(content)
            return min(measure(str(file)) for _ in range(RUNS))

        cells = rows_of(days(365), lambda day: [day], lambda minutes: time(*divmod(minutes % 1440, 60)))
        years = {"CSV": saved([HEADER, *rows_of(days(365), clock=h12)]), "XLSX": xlsx({"Year": [HEADER, *cells]})}
        year_s = {kind: least(command_s, content) for kind, content in years.items()}
        few_s, many_s = (least(reading_s, saved([HEADER, *rows_of(days(count), clock=h12)])) for count in (200, 2000))
    for kind, seconds in year_s.items():
        print(f"A year as {kind}, the whole command: {seconds:.2f} s (target: under {YEAR_S} s)")
    print(f"200 rows: {few_s:.3f} s; 2,000 rows: {many_s:.3f} s; {many_s / few_s:.1f} times (target: at most {GROWTH})")
    return max(year_s.values()) >= YEAR_S or many_s > GROWTH * few_s


if __name__ == "__main__":
    sys.exit(print_reading_s(sys.argv[1]) if sys.argv[1:] else main())
