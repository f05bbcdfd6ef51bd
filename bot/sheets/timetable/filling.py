"""Each line's times, with dittos and "10 minutes after" written out."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from bot.sheets.timetable.clock import is_dash, is_ditto
from bot.sheets.timetable.model import DAY_MIN, GATHERINGS, JAMAAT_OF, JUMUAHS, Column, Doubt
from bot.sheets.timetable.periods import Period, minutes_in
from bot.sheets.timetable.roles import Roles
from bot.sheets.timetable.series import Series
from bot.sheets.timetable.words import Term, terms

_PERIOD = {
    **{Column[period.name]: period for period in Period},
    **{jamaat: Period[start.name] for start, jamaat in JAMAAT_OF.items()},
    **dict.fromkeys(JUMUAHS, Period.DHUHR),
    Column.SEHRI_END: Period.FAJR,
    Column.ASR_HANAFI: Period.ASR,
    Column.IFTAR: Period.MAGHRIB,
    Column.TARAWIH: Period.ISHA,
}
_START_OF = {jamaat: start for start, jamaat in JAMAAT_OF.items()}
_SEASONAL = (Column.SEHRI_END, Column.IFTAR, Column.TARAWIH)  # a year's sheet has them in Ramadan alone
_UNCHANGED_MIN = 2
_LEAST_GAPS = 2
_MONTH_DAYS = 30


class Flaw(NamedTuple):
    line: int
    doubt: Doubt
    column: Column
    cell: str


def fill(roles: Roles, count: int) -> tuple[list[dict[Column, int]], list[Flaw]]:
    times: list[dict[Column, int]] = [{} for _ in range(count)]
    flaws = []
    for column in Column:  # a start comes before its jamaat
        if (series := roles.get(column)) is None:
            continue
        for line, source in enumerate(_sources(column, series)):
            cell, minutes = series.cells[line], None
            if source is not None and (clock := series.clocks[source]):
                minutes = minutes_in(_PERIOD[column], clock)
                if clock.marked and (minutes - clock.minutes) % DAY_MIN:
                    flaws.append(Flaw(line, Doubt.AM_OR_PM, column, series.cells[source]))
            elif source is not None and (start := _start_for(column, times[line])) is not None:
                minutes = start + (series.waits[source] or 0)
            if minutes is not None:
                times[line][column] = minutes
            elif _is_missed(column, cell):
                flaws.append(Flaw(line, Doubt.UNREADABLE_TIME, column, cell))
    return times, flaws


def _start_for(jamaat: Column, times: dict[Column, int]) -> int | None:
    if jamaat is Column.FAJR_JAMAAT:
        return times.get(Column.FAJR, times.get(Column.SEHRI_END))
    if jamaat is Column.ASR_JAMAAT and Column.ASR_HANAFI in times:
        return None  # after which of the two?
    return times.get(_START_OF[jamaat]) if jamaat in _START_OF else None


def _is_missed(column: Column, cell: str) -> bool:
    if not cell or is_dash(cell):
        return column not in GATHERINGS and column not in _SEASONAL
    return column not in GATHERINGS or not (is_ditto(cell) or Term.JUMUAH in terms(cell))


def _sources(column: Column, series: Series) -> Iterator[int | None]:
    """For each line, the line whose cell gives its time."""
    repeating = _blanks_that_repeat(column, series)
    above = None
    for line, cell in enumerate(series.cells):
        if _is_given(series, line):
            above = line
            yield line
        elif line in repeating or is_ditto(cell):
            yield above
        else:
            if cell and not is_dash(cell) and Term.JUMUAH not in terms(cell):
                above = None  # what follows repeats a time that could not be read
            yield None


def _is_given(series: Series, line: int) -> bool:
    return series.clocks[line] is not None or series.waits[line] is not None


def _blanks_that_repeat(column: Column, series: Series) -> set[int]:
    """A jamaat holds until the next. A start repeats only where it barely moves, and not just once."""
    cells, count = series.cells, len(series.cells)
    dashes_repeat = 2 * sum(map(is_dash, cells)) > count and column not in _SEASONAL
    blank = [not cell or (dashes_repeat and is_dash(cell)) for cell in cells]
    gaps = [list(lines) for is_blank, lines in groupby(range(count), blank.__getitem__) if is_blank]
    inner = [gap for gap in gaps if gap[0] > 0 and gap[-1] < count - 1]
    if column is Column.TARAWIH:
        kept = gaps if count <= _MONTH_DAYS else [gap for gap in inner if len(gap) < _MONTH_DAYS]
    elif column in GATHERINGS and (series.is_stepped or series.is_relative or _is_sparse(gaps, count)):
        kept = gaps
    else:
        kept = [gap for gap in inner if _barely_moves(series, gap)]
        if len(kept) < _LEAST_GAPS and not series.is_stepped:
            return set()
        longest = max(map(len, kept), default=count)
        kept += [gap for gap in gaps[-1:] if gap not in inner and len(gap) <= 2 * longest and column not in _SEASONAL]
    return {line for gap in kept for line in gap}


def _is_sparse(gaps: Sequence[Sequence[int]], count: int) -> bool:
    return 2 * sum(map(len, gaps)) > count and len(gaps) >= count / _MONTH_DAYS


def _barely_moves(series: Series, gap: Sequence[int]) -> bool:
    before, after = series.clocks[gap[0] - 1], series.clocks[gap[-1] + 1]
    if before is None or after is None or len(gap) > _MONTH_DAYS:
        return False
    moved_min = (after.minutes - before.minutes) % 60
    return series.is_stepped or min(moved_min, 60 - moved_min) <= _UNCHANGED_MIN
