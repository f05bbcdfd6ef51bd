"""Turns the other shapes in which timetables are kept into the usual one: a row a day and a column a time."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from bot.sheets.limits import MAX_ROWS
from bot.sheets.rows import Row, Sheet
from bot.sheets.timetable.clock import Notation, apart_min, is_ditto, read_clock
from bot.sheets.timetable.heading import FIVE_PRAYERS, name_of
from bot.sheets.timetable.spaced import lined_up, names_each_time
from bot.sheets.timetable.words import Term, terms

_TWO_TIMES = re.compile(r"(\d\d?:\d\d(?: ?[ap]m)?) ?(?:[/|&(-]|\s) ?(\d\d?:\d\d(?: ?[ap]m)?)\)?", re.IGNORECASE)
_SPAN = re.compile(
    r"(?P<before>\D*)(?P<first>\d\d?)(?:st|nd|rd|th)? ?(?:[-–]|to|تا|إلى) ?(?P<last>\d\d?)(?:st|nd|rd|th)?"
    r"(?P<after>(?: \D+(?:\d{4})?)?)",
    re.IGNORECASE,
)
_TWO_DATES = re.compile(r"({0}) ?(?:[-–]|to) ?({0})".format(r"[^\W\d]+\.? \d\d?|\d\d? [^\W\d]+|\d\d?/\d\d?(?:/\d+)?"))
_PLAIN_TIME = re.compile(r"\d\d?:\d\d")
_MINUTES = re.compile(r":?([0-5]?\d)")
_DATE_COLUMNS = 2
_LEAST_PRAYERS = 3
_DAILY_DRIFT_MIN = 4


def reshaped(sheet: Sheet) -> list[Sheet]:
    """Several sheets where months stood side by side."""
    if sheet.spaced or names_each_time(sheet):
        return [lined_up(sheet)]
    parts = (_restore_hours(_join_hours(part)) for part in _side_by_side(_upright(sheet)))
    return [_split_spans(_spell_out_spans(_split_pairs(part))) for part in parts]


def _width(rows: Sequence[Row]) -> int:
    return max((len(row.cells) for row in rows), default=0)


def _prayers_among(cells: Sequence[str]) -> int:
    return len({name_of(terms(cell)) for cell in cells if not cell[:1].isdecimal()} & FIVE_PRAYERS)


def _upright(sheet: Sheet) -> Sheet:
    """Days across and prayers down. A row's number is then that of its column."""
    if _prayers_among([row.cell(0) for row in sheet.rows]) < _LEAST_PRAYERS or len(sheet.rows) > len(Term):
        return sheet
    if any(_prayers_among(row.cells) >= _LEAST_PRAYERS for row in sheet.rows):
        return sheet
    titles = [row for row in sheet.rows if len(row.cells) == 1]
    body = [row for row in sheet.rows if len(row.cells) > 1]
    turned = (Row(index + 1, tuple(row.cell(index) for row in body)) for index in range(_width(body)))
    return replace(sheet, rows=(*titles, *turned))


def _side_by_side(sheet: Sheet) -> list[Sheet]:
    """The whole header comes again to the right, its column of dates included."""
    header = next((row for row in sheet.rows if _prayers_among(row.cells) >= _LEAST_PRAYERS), None)
    if header is None:
        return [sheet]
    names = [name_of(terms(cell)) for cell in header.cells]
    named = [index for index, name in enumerate(names) if name]
    repeats = [index for index in named if names[index] is names[named[0]]]
    period = next((step for index in repeats[1:] if _repeats(names, named, step := index - named[0])), 0)
    below = [row for row in sheet.rows if row.number > header.number]
    if not period or not named[0] or not any(_is_date_like(row.cell(named[0] + period - 1)) for row in below):
        return [sheet]
    parts = []
    for start in range(0, len(names), period):
        rows = (Row(row.number, row.cells[start : start + period]) for row in sheet.rows)
        parts.append(replace(sheet, rows=tuple(row for row in rows if any(row.cells))))
    return parts


def _repeats(names: Sequence[Term | None], named: Sequence[int], step: int) -> bool:
    return step > _LEAST_PRAYERS and all(names[at] is names[at - step] for at in named if at - step >= 0)


def _is_date_like(cell: str) -> bool:
    return bool(cell) and read_clock(cell, Notation.COLON) is None and not is_ditto(cell)


def _split_pairs(sheet: Sheet) -> Sheet:
    """A column whose cells have two times, as in `5:40 / 6:00`, becomes two under the same heading."""
    pairs = Counter(at for row in sheet.rows for at, cell in enumerate(row.cells) if _TWO_TIMES.fullmatch(cell))
    singles = Counter(at for row in sheet.rows for at in pairs if read_clock(row.cell(at), Notation.COLON) is not None)
    doubled = {at for at, count in pairs.items() if count > max(singles[at], 1)}

    def halves(cell: str) -> tuple[str, str]:
        if match := _TWO_TIMES.fullmatch(cell):
            return match[1], match[2]
        return cell, "" if read_clock(cell, Notation.COLON) else cell

    def split(row: Row) -> Row:
        parts = (halves(cell) if at in doubled else (cell,) for at, cell in enumerate(row.cells))
        return Row(row.number, tuple(cell for part in parts for cell in part))

    return replace(sheet, rows=tuple(map(split, sheet.rows))) if doubled else sheet


def _spell_out_spans(sheet: Sheet) -> Sheet:
    """A row for `1-10 March` becomes ten, if each span begins as the last one ends."""
    for at in range(_DATE_COLUMNS):
        spans = [_days_of(span) for row in sheet.rows if (span := _SPAN.fullmatch(row.cell(at)))]
        follow = [b.start == a.stop for a, b in pairwise(spans) if b.start != 1]
        if follow and all(follow) and all(spans) and sum(map(len, spans)) <= MAX_ROWS:
            return replace(sheet, rows=tuple(day for row in sheet.rows for day in _each_day(row, at)))
    return sheet


def _split_spans(sheet: Sheet) -> Sheet:
    """`Mar 29 - Apr 4` becomes a column of first days and one of last days."""
    if 2 * sum(bool(_TWO_DATES.fullmatch(row.cell(0))) for row in sheet.rows) <= len(sheet.rows):
        return sheet

    def split(row: Row) -> Row:
        span = _TWO_DATES.fullmatch(row.cell(0))
        return Row(row.number, (*(span.groups() if span else (row.cell(0), "")), *row.cells[1:]))

    return replace(sheet, rows=tuple(split(row) if len(row.cells) > 1 else row for row in sheet.rows))


def _days_of(span: re.Match[str]) -> range:
    return range(int(span["first"]), int(span["last"]) + 1)


def _each_day(row: Row, at: int) -> list[Row]:
    if not (span := _SPAN.fullmatch(row.cell(at))):
        return [row]
    dates = (f"{span['before']}{day}{span['after']}" for day in _days_of(span))
    return [Row(row.number, (*row.cells[:at], date, *row.cells[at + 1 :])) for date in dates]


def _restore_hours(sheet: Sheet) -> Sheet:
    """Printed tables give the hour once, and then only the minutes until it changes."""
    latest: dict[int, int] = {}
    rows = []
    for row in sheet.rows:
        restored = {}
        for at, cell in enumerate(row.cells):
            if _PLAIN_TIME.fullmatch(cell) and (clock := read_clock(cell, Notation.COLON)):
                latest[at] = clock.minutes
            elif at in latest and (minute := _MINUTES.fullmatch(cell)):
                step = int(apart_min(int(minute[1]), latest[at], 60))
                if abs(step) <= _DAILY_DRIFT_MIN:
                    restored[at] = latest[at] + step
        if len(restored) > 1:
            latest |= restored
            cells = {at: "{}:{:02}".format(*divmod(minutes, 60)) for at, minutes in restored.items()}
            row = Row(row.number, tuple(cells.get(at, cell) for at, cell in enumerate(row.cells)))
        rows.append(row)
    return replace(sheet, rows=tuple(rows))


def _join_hours(sheet: Sheet) -> Sheet:
    """Hours and minutes in columns of their own, in either order, as South Asian perpetual tables have them."""
    body = [row for row in sheet.rows if sum(cell.isdecimal() and len(cell) <= 2 for cell in row.cells) >= 10]
    if 2 * len(body) < len(sheet.rows):
        return sheet
    readings = [_hour_pairs(body, side) for side in (1, -1)]
    pairs = max(readings, key=len)
    if len(readings[0]) == len(readings[1]):
        return sheet
    numbers = {row.number for row in body}

    def joined(row: Row) -> Row:
        cells = [row.cell(at) for at in range(_width(body))]
        for hour, minute in pairs:
            if row.number not in numbers:
                cells[hour] = f"{cells[hour]} {cells[minute]}".strip()
            elif cells[hour] or cells[minute]:
                cells[hour] = f"{cells[hour]}:{cells[minute]:0>2}"
            cells[minute] = ""
        return Row(row.number, tuple(cells))

    return replace(sheet, rows=tuple(map(joined, sheet.rows)))


def _hour_pairs(body: Sequence[Row], side: int) -> list[tuple[int, int]]:
    """Columns that make a time which moves gently from day to day. The first column is left for the date."""
    pairs: list[tuple[int, int]] = []
    for left in range(1, _width(body) - 1):
        hour, minute = (left, left + 1)[::side]
        clocks = [read_clock(f"{row.cell(hour)}:{row.cell(minute)}", Notation.COLON) for row in body]
        steps = [apart_min(b.minutes, a.minutes) for a, b in pairwise(clocks) if a and b]
        counts_days = steps.count(1) > 0.9 * len(body) and all(clock and clock.minute <= 31 for clock in clocks)
        gentle = sum(abs(step) <= _DAILY_DRIFT_MIN for step in steps) >= 0.9 * (len(body) - 1)
        if gentle and not counts_days and not (pairs and left in pairs[-1]):
            pairs.append((hour, minute))
    return pairs
