"""From sheets to a timetable: find the tables, date their lines, name their columns, then look for doubtful rows."""

import re
from calendar import FRIDAY
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta

from bot.sheets.deadline import time_capped
from bot.sheets.faults import Fault, SheetError
from bot.sheets.limits import MAX_ROWS, MAX_TIME_COLUMNS, MAX_TIMETABLE_CELLS, MAX_TIMETABLE_LETTERS
from bot.sheets.rows import Sheet
from bot.sheets.timetable.dating import WHOLE_YEAR_DAYS, Dater, Dating
from bot.sheets.timetable.doubts import clock_errors_min, find_doubts, joined, note_on, sun_errors_min
from bot.sheets.timetable.filling import Flaw, fill
from bot.sheets.timetable.layout import Line, Table, find_tables
from bot.sheets.timetable.model import GATHERINGS, JUMUAHS, Column, Day, Doubt, Hints, Note, QuestionError, Timetable
from bot.sheets.timetable.periods import Frames, UnclearError, own_frames
from bot.sheets.timetable.roles import Roles, assign_roles
from bot.sheets.timetable.series import Series, read_series
from bot.sheets.timetable.stamps import column_stamps
from bot.sheets.timetable.sun import clock_error_min, frame_at, sample
from engine.places import Place

_PASTED_TIME = re.compile(r"(?<![\d:./])\d\d?[:.٫]\d\d?(?::\d\d)?(?![\d:./])")
_LEAST_PASTED_ROWS = 3
_ASIDE_ROWS = 3
_MOST_TABLES = 40
_FEW = 0.1  # the share of a column, or of the rows, that may be unreadable
_SUN_SLACK_MIN = {Column.SUNRISE: (-20, 20), Column.MAGHRIB: (-20, 35), Column.MAGHRIB_JAMAAT: (-20, 45)}


@dataclass(frozen=True)
class _Part:
    days: list[Day]
    notes: list[Note]
    yearless: bool

    @property
    def columns(self) -> set[Column]:
        return {column for day in self.days for column in day.times}


def looks_like_timetable(text: str) -> bool:
    """Whether a message is pasted rows: several lines, each with several times."""
    counts = [len(_PASTED_TIME.findall(line)) for line in text.splitlines()]
    return sum(count >= 2 for count in counts) >= _LEAST_PASTED_ROWS or sum(count >= 5 for count in counts) >= 2


@time_capped()
def read_timetable(sheets: Sequence[Sheet], hints: Hints) -> Timetable:
    """Raises `SheetError` for what cannot be read with confidence, and `QuestionError` for what the file leaves out."""
    cells = [cell for sheet in sheets for row in sheet.rows for cell in row.cells]
    if len(cells) > MAX_TIMETABLE_CELLS or sum(map(str.isalpha, "".join(cells))) > MAX_TIMETABLE_LETTERS:
        raise SheetError(Fault.TOO_HEAVY)
    tables = find_tables(sheets)
    if not tables or len(tables) > _MOST_TABLES:
        raise SheetError(Fault.NO_TIMES)
    if sum(len(table.lines) for table in tables) > MAX_ROWS:
        raise SheetError(Fault.TOO_MANY_ROWS)
    asides = [table for table in tables if _is_aside(table, tables)]
    first, *others = (table for table in tables if table not in asides)
    parts = [_read_table(first, hints)]
    for table in others:
        parts.append(_read_next(table, hints, parts[-1]))
    days = _merged([day for part in parts for day in part.days])
    notes = [note for part in parts for note in part.notes]
    notes += [_left_out(line, line.row.cell(0)) for table in asides for line in table.lines]
    perpetual = all(part.yearless for part in parts) and WHOLE_YEAR_DAYS <= len(days) <= 366
    errors = clock_errors_min(days, hints.place) if hints.place else [0] * len(days)
    if hints.place:
        _check_sun(days, errors, hints.place)
    notes += find_doubts(days, hints, errors)
    clock_doubt = Doubt.CLOCK_FOLLOWED if perpetual else Doubt.MISSED_CLOCK_CHANGE
    notes += [note_on(day, clock_doubt, minutes=error) for day, error in zip(days, errors, strict=True) if error]
    changes_clocks = hints.place is not None and _changes_clocks(days, errors, hints.place)
    return Timetable(tuple(days), perpetual, joined(notes), changes_clocks)


def _changes_clocks(days: Sequence[Day], clock_errors: Sequence[int], place: Place) -> bool:
    offsets = (datetime.combine(day.date, time(12), place.zone).utcoffset() or timedelta() for day in days)
    return len({offset + timedelta(minutes=error) for offset, error in zip(offsets, clock_errors, strict=True)}) > 1


def _is_aside(table: Table, tables: Sequence[Table]) -> bool:
    """A few rows without dates beside a longer table, such as a box of this week's jamaats."""
    count = len(table.lines)
    return count <= _ASIDE_ROWS < max(len(other.lines) for other in tables) and not column_stamps(table)


def _left_out(line: Line, value: str) -> Note:
    return Note(Doubt.NO_SUCH_DATE, line.row.number, value=value, sheet=line.sheet)


def _read_next(table: Table, hints: Hints, last: _Part) -> _Part:
    """A table under other headings gives other columns for the same days, or goes on from the last."""
    with suppress(SheetError, QuestionError):
        part = _read_table(table, replace(hints, year=None, first_day=last.days[0].date))
        if len(part.columns & last.columns) < min(2, len(part.columns)):
            return part
    return _read_table(table, replace(hints, year=None, first_day=last.days[-1].date + timedelta(1)))


def _read_table(table: Table, hints: Hints) -> _Part:
    if len(table.time_columns) > MAX_TIME_COLUMNS:
        raise _unclear(table, table.headings[table.time_columns[MAX_TIME_COLUMNS]].text)
    columns = read_series(table)
    faces = [[clock.minutes for s in columns if (clock := s.clocks[line])] for line in range(len(table.lines))]
    dating = Dater(table, faces, hints).settle()
    roles, unused = _roles(table, columns, _frames(columns, faces, dating.run.dates, hints.place), hints.place)
    times, flaws = fill(roles, len(table.lines))
    _refuse_many(table, flaws, dating)
    days = {
        at: Day(day, times[at], row=line.row.number, sheet=line.sheet)
        for at, (line, day) in enumerate(zip(table.lines, dating.run.dates, strict=True))
        if day and times[at]
    }
    if not days:
        raise SheetError(Fault.NO_TIMES)
    notes = [note_on(days[flaw.line], flaw.doubt, flaw.column, value=flaw.cell) for flaw in flaws if flaw.line in days]
    notes += _date_notes(table, dating, days)
    first = table.lines[0]
    labels = [*(series.label for series in unused), *map(table.label, table.unread_columns)]
    notes += [Note(Doubt.COLUMN_LEFT_OUT, first.row.number, value=label, sheet=first.sheet) for label in labels]
    return _Part([_for_its_weekday(day) for day in _spread(days, dating)], notes, dating.yearless)


def _spread(days: dict[int, Day], dating: Dating) -> list[Day]:
    """A line that has a first day and a last holds for all those between."""
    if dating.last_days is None:
        return list(days.values())
    spans = [(day, ((dating.last_days.dates[at] or day.date) - day.date).days + 1) for at, day in days.items()]
    if sum(count for _, count in spans) > MAX_ROWS:
        raise SheetError(Fault.TOO_MANY_ROWS)
    return [replace(day, date=day.date + timedelta(step)) for day, count in spans for step in range(count)]


def _frames(
    columns: Sequence[Series], faces: Sequence[Sequence[int]], dates: Sequence[date | None], place: Place | None
) -> Frames:
    """For lines spread over the table, and some of each column that is mostly blank."""
    given = ([line for line, clock in enumerate(series.clocks) if clock] for series in columns)
    lines = sorted({*sample(len(faces)), *(some[at] for some in given if some for at in sample(len(some), 6))})
    if place is None:
        return own_frames(columns, lines)
    frames = {line: frame for line in lines if (day := dates[line]) and (frame := frame_at(place, day))}
    return {line: frame.shifted(clock_error_min(frame, faces[line])) for line, frame in frames.items()}


def _roles(table: Table, columns: Sequence[Series], frames: Frames, place: Place | None) -> tuple[Roles, list[Series]]:
    try:
        return assign_roles(columns, frames)
    except UnclearError as error:
        if place and _is_sound_elsewhere(columns, list(frames)):
            raise SheetError(Fault.WRONG_SUN) from None
        raise _unclear(table, error.series.label) from None


def _is_sound_elsewhere(columns: Sequence[Series], lines: Sequence[int]) -> bool:
    """A sheet that agrees with itself, but not with the Sun, is for another place or season."""
    frames = own_frames(columns, lines)
    try:
        return bool(frames) and bool(assign_roles(columns, frames))
    except UnclearError:
        return False


def _unclear(table: Table, label: str) -> SheetError:
    first = table.lines[0]
    row = next((row for row in reversed(first.above) if any(cell and cell in label for cell in row.cells)), first.row)
    return SheetError(Fault.UNCLEAR_COLUMN, row.number, label, first.sheet)


def _refuse_many(table: Table, flaws: Sequence[Flaw], dating: Dating) -> None:
    """A slip is noted. Many in one column mean that the sheet is not what it was taken for."""
    few = max(_FEW * len(table.lines), 1)
    for column in Column:
        bad = [flaw for flaw in flaws if flaw.column is column and flaw.doubt is Doubt.UNREADABLE_TIME and flaw.cell]
        bad = [flaw for flaw in bad if column not in GATHERINGS or flaw.cell[0].isdecimal()]
        if len(bad) > (2 * few if column in GATHERINGS else few) and column not in JUMUAHS:
            line = table.lines[bad[0].line]
            raise SheetError(Fault.BAD_TIME, line.row.number, bad[0].cell, line.sheet)
    undated = [line for line, day in zip(table.lines, dating.run.dates, strict=True) if day is None]
    if len(undated) > few + 1 or len(undated) == len(table.lines):
        row = undated[0].row
        raise SheetError(Fault.BAD_DATE, row.number, row.cell(dating.run.index or 0), undated[0].sheet)


def _for_its_weekday(day: Day) -> Day:
    if day.date.weekday() == FRIDAY:
        return day
    return replace(day, times={column: minutes for column, minutes in day.times.items() if column not in JUMUAHS})


def _date_notes(table: Table, dating: Dating, days: dict[int, Day]) -> Iterator[Note]:
    for at, line in enumerate(table.lines):
        written = line.row.cell(dating.run.index or 0)
        if dating.run.dates[at] is None:
            yield _left_out(line, written)
        elif at not in days:
            continue
        elif at in dating.run.mended:
            yield note_on(days[at], Doubt.ODD_DATE, value=written)
        elif dating.weekdays[at] not in (None, days[at].date.weekday()):
            yield note_on(days[at], Doubt.ODD_DATE, value=line.row.cell(dating.weekday_column or 0))
    if dating.year_assumed:
        yield note_on(next(iter(days.values())), Doubt.YEAR_ASSUMED)


def _merged(days: Sequence[Day]) -> list[Day]:
    """In order. A day may come twice if the two agree, as when starts and jamaats are on separate tabs."""
    by_date: dict[date, Day] = {}
    for day in days:
        known = by_date.setdefault(day.date, day)
        if any(known.times.get(column, minutes) != minutes for column, minutes in day.times.items()):
            raise SheetError(Fault.REPEATED_DATE, day.row, day.date.isoformat(), day.sheet)
        by_date[day.date] = replace(known, times={**known.times, **day.times})
    return sorted(by_date.values(), key=lambda day: day.date)


def _check_sun(days: Sequence[Day], clock_errors: Sequence[int], place: Place) -> None:
    """A few days that are far from the Sun are doubts. A third of them is another place, or another month."""
    far = 0
    for day, clock_min in zip(days, clock_errors, strict=True):
        errors = sun_errors_min(day, place)
        far += any(not low <= errors[c] - clock_min <= high for c, (low, high) in _SUN_SLACK_MIN.items() if c in errors)
    if far > max(len(days) / 3, 1):
        raise SheetError(Fault.WRONG_SUN)
