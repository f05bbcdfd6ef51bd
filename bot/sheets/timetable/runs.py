"""From stamps to dates: months and years roll over, and a slip in a run of days is noticed."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property
from itertools import groupby, pairwise

from bot.sheets.deadline import check_time
from bot.sheets.timetable.stamps import Stamp
from engine.calendars import NoSuchDateError, OutOfRangeError
from engine.days import date_of

_DAY = timedelta(1)
_NEW_MONTH_DROP = 15
_LONGEST_GAP_DAYS = 14


@dataclass(frozen=True)
class Run:
    """A date or None for each line. `mended` lines were given the date that their neighbours imply."""

    dates: tuple[date | None, ...]
    index: int | None = field(default=None, compare=False)
    mended: frozenset[int] = frozenset()

    @property
    def first(self) -> date:
        return next(filter(None, self.dates))

    @cached_property
    def quality(self) -> float:
        """The share of lines whose date, as written, is followed by the next day's; 1 for an unbroken run."""
        days = {day for line, day in enumerate(self.dates) if day and line not in self.mended}
        return (sum(day + _DAY in days for day in days) + bool(days)) / len(self.dates)

    def agreement(self, weekdays: Sequence[int | None]) -> float:
        """The share of the weekdays given that are right; 1 if none is given."""
        right = [day.weekday() == n for day, n in zip(self.dates, weekdays, strict=True) if day and n is not None]
        return sum(right) / len(right) if right else 1


def walk(stamps: Sequence[Stamp | None], year: int, index: int | None = None) -> Run:
    """`year` is the first line's, in the stamps' calendar, where they have none."""
    check_time()
    given = [stamp for stamp in stamps if stamp]
    month, calendar = _first_month(given), next(stamp.calendar for stamp in given if stamp.month)
    dates: list[date | None] = []
    last_day = 0
    for stamp in stamps:
        if stamp is None:
            dates.append(None)
            continue
        following = stamp.month or (month % 12 + 1 if last_day - stamp.day >= _NEW_MONTH_DROP else month)
        year = stamp.year or year + (month == 12 and following == 1)
        month, last_day = following, stamp.day
        try:
            dates.append(date_of(calendar.to_jdn(year, month, stamp.day)))
        except (NoSuchDateError, OutOfRangeError):
            dates.append(None)
    return _mended(dates, stamps, index)


def _first_month(stamps: Sequence[Stamp]) -> int:
    """Counted back from the first stamp that has one."""
    at, month = next((at, stamp.month) for at, stamp in enumerate(stamps) if stamp.month)
    turns = sum(a.day - b.day >= _NEW_MONTH_DROP for a, b in pairwise(stamps[: at + 1]))
    return (month - turns - 1) % 12 + 1


def _mended(dates: list[date | None], stamps: Sequence[Stamp | None], index: int | None) -> Run:
    """A stray date between two runs that leave exactly room for it, or one with its day and month swapped."""
    starts = [day and day - timedelta(line) for line, day in enumerate(dates)]
    padded = [None, *starts, None]
    firm = [start is not None and start in (padded[line], padded[line + 2]) for line, start in enumerate(starts)]
    mended = set()
    for is_firm, group in groupby(range(len(dates)), firm.__getitem__):
        lines = [] if is_firm else list(group)
        before, after = (padded[lines[0]], padded[lines[-1] + 2]) if lines else (None, None)
        for line in lines:
            stamp = stamps[line]
            for start in filter(None, (before, after)):
                implied = start + timedelta(line)
                swapped = stamp is not None and (stamp.day, stamp.month) == (implied.month, implied.day)
                same_day = stamp is not None and stamp.day == implied.day and len(lines) == 1
                if implied != dates[line] and (before == after or swapped or same_day):
                    dates[line] = implied
                    mended.add(line)
                    break
    return Run(tuple(dates), index, frozenset(mended))


def count_from(first_day: date, numbers: Sequence[int | None], weekdays: Sequence[int | None]) -> Run:
    """Day after day, but for the gaps that a count of days shows, or failing that the weekdays."""
    dates: list[date | None] = []
    counted = any(number is not None for number in numbers)
    marks = numbers if counted else weekdays
    day, last = first_day - _DAY, None
    for line, mark in enumerate(marks):
        following = marks[line + 1] if line + 1 < len(marks) else None
        if counted and mark is None and last is not None and following in (None, last + 1):
            dates.append(None)  # a row that the count passes over is no day of it
            continue
        step = 1 if mark is None or last is None else _step(last, mark, counted)
        if step != 1 and last is not None and following is not None and _step(last, following, counted) == 2:
            step, mark = 1, last + 1  # a slip of the pen
        day += timedelta(step)
        last = mark if mark is not None else (None if last is None else last + 1)
        dates.append(day)
    return Run(tuple(dates))


def _step(before: int, after: int, counted: bool) -> int:
    if not counted:
        return (after - before) % 7
    return after - before if 0 <= after - before <= _LONGEST_GAP_DAYS else 1
