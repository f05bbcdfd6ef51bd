"""A column of times, before it is known what they are the times of."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from bot.sheets.timetable.clock import Clock, Notation, apart_min, is_ditto, read_clock, read_wait_min
from bot.sheets.timetable.heading import Heading
from bot.sheets.timetable.layout import Table
from bot.sheets.timetable.words import Term

_ROUND_MIN = 5
_LONGEST_WAIT_MIN = 45


@dataclass(frozen=True, eq=False)
class Series:
    """A cell is a time in `clocks`, or so many minutes after the start in `waits`, or neither."""

    index: int
    heading: Heading
    label: str
    cells: Sequence[str]
    clocks: Sequence[Clock | None]
    waits: Sequence[int | None]

    @cached_property
    def is_relative(self) -> bool:
        return not any(self.clocks) and any(wait is not None for wait in self.waits)

    @cached_property
    def is_stepped(self) -> bool:
        """Set by the clock, in round minutes, where a start moves with the Sun."""
        minutes = [clock.minute for clock in self.clocks if clock]
        steps = {abs(apart_min(b, a, 60)) for a, b in pairwise(minutes)}
        if 1 in steps and max(steps) < _ROUND_MIN:
            return False  # a start that lingers on a round minute
        return bool(minutes) and sum(minute % _ROUND_MIN == 0 for minute in minutes) >= 0.8 * len(minutes)


def read_series(table: Table) -> list[Series]:
    notation, indexes = table.notation, table.time_columns
    columns = [[read_clock(cell, notation, whole_hours=True) for cell in table.cells(index)] for index in indexes]
    found = []
    for index, clocks in zip(indexes, _with_minutes_settled(columns, notation), strict=True):
        heading, cells = table.headings[index], table.cells(index)
        if not any(clock and clock.hour in (23, 0, 11, 12) and clock.minutes for clock in clocks):
            # 00:00 stands for no time, except in a column that comes near midnight.
            cells = ["-" if clock == Clock(0, 0) else cell for cell, clock in zip(cells, clocks, strict=True)]
            clocks = [None if clock == Clock(0, 0) else clock for clock in clocks]
        waits = [read_wait_min(cell) if cell and not clock else None for cell, clock in zip(cells, clocks, strict=True)]
        if heading.kind is Term.JAMAAT and notation is not Notation.DECIMAL and _are_waits(cells):
            clocks, waits = [None] * len(cells), [int(cell) if cell.isdecimal() else None for cell in cells]
        found.append(Series(index, heading, table.label(index), cells, clocks, waits))
    return found


def _are_waits(cells: Sequence[str]) -> bool:
    given = {cell for cell in cells if cell and not is_ditto(cell)}
    return all(cell.isdecimal() and int(cell) % _ROUND_MIN == 0 and int(cell) <= _LONGEST_WAIT_MIN for cell in given)


def _with_minutes_settled(columns: list[list[Clock | None]], notation: Notation) -> list[list[Clock | None]]:
    """`5.4` is usually 5:40 and `5:4` 5:04, but the reading in which the times run more smoothly wins."""
    if not any(clock and clock.short for clocks in columns for clock in clocks):
        return columns
    as_tens = [[_in_tens(clock) for clock in clocks] for clocks in columns]
    usual, other = (as_tens, columns) if notation is Notation.DECIMAL else (columns, as_tens)
    return other if _roughness(other) < 0.7 * _roughness(usual) else usual


def _in_tens(clock: Clock | None) -> Clock | None:
    return clock._replace(minute=10 * clock.minute) if clock and clock.short and clock.minute < 6 else clock


def _roughness(columns: Sequence[Sequence[Clock | None]]) -> float:
    pairs = (pair for clocks in columns for pair in pairwise(filter(None, clocks)))
    return sum(abs(apart_min(b.minutes, a.minutes)) for a, b in pairs if a.short or b.short)
