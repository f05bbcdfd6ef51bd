"""Pasted lines that have only spaces between their words, put back into columns."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from bot.sheets.deadline import check_time
from bot.sheets.limits import MAX_TIME_COLUMNS
from bot.sheets.rows import Row, Sheet
from bot.sheets.timetable.clock import HALF_OF_DAY, Clock, Notation, apart_min, is_ditto, notation_of, read_clock
from bot.sheets.timetable.heading import name_of
from bot.sheets.timetable.words import Term, terms

_NAMED_TIME = re.compile(r"\D{3,}(?:\d\d?:\d\d\D*){1,2}")
_BRACKETED_TIME = re.compile(r"\((\d\d?:\d\d(?: ?[ap]m)?)\)", re.IGNORECASE)
_DAILY_DRIFT_MIN = 4


class _Words(NamedTuple):
    """A line's words before its first time, its times, the words just before each, and its other words."""

    before: list[str]
    times: list[str]
    labels: list[str]
    after: list[str]


def names_each_time(sheet: Sheet) -> bool:
    """As in `1 Feb, Fajr 5:40, Zuhr 12:30`, where the commas are only punctuation."""
    named = sum(sum(bool(_NAMED_TIME.fullmatch(cell)) for cell in row.cells) > 1 for row in sheet.rows)
    return 2 * named > len(sheet.rows)


def lined_up(sheet: Sheet) -> Sheet:
    words = {row.number: _BRACKETED_TIME.sub(r" \1 ", " ".join(row.cells)).split() for row in sheet.rows}
    notation = notation_of(word for line in words.values() for word in line)
    lines = {number: _sorted(line, notation) for number, line in words.items()}
    lengths = Counter(len(line.times) for line in lines.values() if len(line.times) > 1)
    count = max((length for length, rows in lengths.items() if 10 * rows >= lengths.total()), default=0)
    body = {number: line for number, line in lines.items() if 1 < len(line.times) <= count <= 2 * len(line.times)}
    full = next((line for line in body.values() if len(line.times) == count), None)
    if full is None or count > MAX_TIME_COLUMNS:
        return sheet
    indent, latest = max(len(line.before) for line in body.values()), list(full.times)
    rows = []
    for number, line in lines.items():
        check_time()
        if number not in body:
            rows.append(Row(number, _heading(words[number], indent, count)))
            continue
        if number == min(body) and _are_names(full.labels[1:]):
            rows.append(Row(number, (*[""] * indent, *full.labels)))
        before = (*line.before, *[""] * (indent - len(line.before)))
        times = _placed(line.times, latest, notation)
        latest = [time if read_clock(time, notation) else above for time, above in zip(times, latest, strict=True)]
        rows.append(Row(number, (*before, *times, " ".join(line.after))))
    return Sheet(tuple(rows), sheet.name)


def _are_names(labels: Sequence[str]) -> bool:
    """A time with no label is the jamaat of the one before."""
    return all(name_of(terms(label)) for label in labels if label) and 2 * sum(map(bool, labels)) >= len(labels) - 1


def _sorted(words: Sequence[str], notation: Notation) -> _Words:
    line, label = _Words([], [], [], []), ""
    for word in words:
        if line.times and not label and HALF_OF_DAY.fullmatch(word.rstrip(",")):
            line.times[-1] += f" {word}"
        elif _is_time(word, notation, follows_one=bool(line.times)):
            line.times.append(word)
            line.labels.append(label)
            label = ""
        else:
            (line.after if line.times else line.before).append(word)
            label = "" if word[0].isdecimal() else f"{label} {word}".strip()
    return line


def _is_time(word: str, notation: Notation, *, follows_one: bool) -> bool:
    """Among times, a ditto, a mistyped time or a whole hour keeps its place."""
    if follows_one and (is_ditto(word) or (word[0].isdecimal() and (":" in word or notation is Notation.DECIMAL))):
        return True
    return read_clock(word, notation) is not None and (follows_one or notation is not Notation.COLON or ":" in word)


def _placed(times: list[str], latest: Sequence[str], notation: Notation) -> list[str]:
    """Where blanks have been lost, the times go under the nearest of the `latest` in each column.

    A column of round times is the likeliest to have been blank.
    """
    if len(times) == len(latest):
        return times
    best: dict[int, tuple[float, list[str]]] = {0: (0, [])}  # for so many times in the columns so far
    for above in (read_clock(cell, notation) for cell in latest):
        blank_min = 0 if above is None or above.minute % 5 == 0 else 60
        ways = [(used, cost + blank_min, [*cells, ""]) for used, (cost, cells) in best.items()]
        ways += [
            (used + 1, cost + _distance_min(read_clock(times[used], notation), above), [*cells, times[used]])
            for used, (cost, cells) in best.items()
            if used < len(times)
        ]
        best = {used: (cost, cells) for used, cost, cells in sorted(ways, key=lambda way: -way[1])}
    return best[len(times)][1]


def _distance_min(this: Clock | None, that: Clock | None) -> float:
    apart = abs(apart_min(this.minutes, that.minutes)) if this and that else 0
    return min(apart, _DAILY_DRIFT_MIN + abs(apart - 60))  # the clocks may have changed


def _heading(words: Sequence[str], indent: int, count: int) -> tuple[str, ...]:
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
