"""Turns the other shapes in which timetables are kept into the usual one: a row a day and a column a time."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from bot.sheets.rows import Row, Sheet
from bot.sheets.timetable.clock import HALF_OF_DAY, Notation, apart_min, is_ditto, notation_of, read_clock
from bot.sheets.timetable.heading import FIVE_PRAYERS, name_of
from bot.sheets.timetable.words import Term, terms

_TWO_TIMES = re.compile(r"(\d\d?:\d\d(?: ?[ap]m)?) ?(?:[/|&(-]|\s) ?(\d\d?:\d\d(?: ?[ap]m)?)\)?", re.IGNORECASE)
_LEAST_PRAYERS = 3
_DAILY_DRIFT_MIN = 4


def reshaped(sheet: Sheet) -> list[Sheet]:
    """Several sheets where months stood side by side."""
    if sheet.spaced:
        return [_lined_up(sheet)]
    return [_split_pairs(_join_hours(part)) for part in _side_by_side(_upright(sheet))]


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


def _lined_up(sheet: Sheet) -> Sheet:
    """Words with only spaces between them: the times go into columns, after the words that came before them."""
    notation = notation_of(cell for row in sheet.rows for cell in row.cells)
    lines = {row.number: _parts(row.cells, notation) for row in sheet.rows}
    body = {number: parts for number, parts in lines.items() if len(parts[1]) > 1}
    lengths = Counter(len(times) for _, times, _ in body.values())
    count = max((length for length, rows in lengths.items() if 10 * rows >= len(body)), default=0)
    indent = max((len(before) for before, times, _ in body.values() if 2 * len(times) >= count), default=0)
    latest = next((list(times) for _, times, _ in body.values() if len(times) == count), [])
    rows = []
    for row in sheet.rows:
        before, times, after = lines[row.number]
        if row.number in body and len(times) <= count <= 2 * len(times):
            cells = (*before, *[""] * (indent - len(before)), *_placed(times, latest, notation), " ".join(after))
        else:
            cells = _spaced_heading(row.cells, indent, count)
        rows.append(Row(row.number, cells))
    return Sheet(tuple(rows), sheet.name)


def _parts(words: Sequence[str], notation: Notation) -> tuple[list[str], list[str], list[str]]:
    """The words before the first time, the times, and the other words."""
    before: list[str] = []
    times: list[str] = []
    after: list[str] = []
    for word in words:
        clock = read_clock(word, notation)
        if times and HALF_OF_DAY.fullmatch(word.rstrip(",")):
            times[-1] += f" {word}"
        elif (clock and (notation is not Notation.COLON or ":" in word or times)) or (times and is_ditto(word)):
            times.append(word)
        elif times and word[0].isdecimal() and (":" in word or notation is Notation.DECIMAL):
            times.append(word)  # a mistyped time, or a whole hour, keeps its place
        else:
            (after if times else before).append(word)
    return before, times, after


def _placed(times: Sequence[str], latest: list[str], notation: Notation) -> list[str]:
    """Where blanks have been lost, each time goes under the one that it is nearest to. Updates `latest`."""
    waiting, cells = list(times), []
    for at, above in enumerate(latest):
        this, that = read_clock(waiting[0], notation) if waiting else None, read_clock(above, notation)
        follows = this and that and abs(apart_min(this.minutes, that.minutes, 60)) <= _DAILY_DRIFT_MIN
        near = this and that and abs(apart_min(this.minutes, that.minutes)) <= 60 + _DAILY_DRIFT_MIN
        cells.append(waiting.pop(0) if (follows and near) or len(waiting) == len(latest) - at else "")
        if this and cells[-1]:
            latest[at] = cells[-1]
    return cells


def _spaced_heading(words: Sequence[str], indent: int, count: int) -> tuple[str, ...]:
    """`Fajr Jamaat` may head one column or two: whichever gives as many headings as times. Otherwise it is a title."""
    first = next((at for at, word in enumerate(words) if name_of(terms(word))), len(words))
    for kind_stands_alone in (False, True):
        headings: list[str] = []
        for word in words[first:]:
            said = terms(word)
            if name_of(said) or (kind_stands_alone and Term.JAMAAT in said):
                headings.append(word)
            else:
                headings[-1] += f" {word}"
        if len(headings) == count:
            dates = words[:first] if first == indent else [" ".join(words[:first])] * indent
            return (*dates, *headings)
    return (" ".join(words),)
