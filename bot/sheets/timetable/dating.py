"""Settles which day each line of a table is, or asks.

Every way to read the dates is tried. The one that runs from day to day wins; weekdays and the Sun break a tie.
"""

from calendar import isleap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property
from itertools import pairwise, permutations
from statistics import median

from bot.sheets.faults import Fault, SheetError
from bot.sheets.timetable.layout import Table
from bot.sheets.timetable.model import Hints, Question, QuestionError
from bot.sheets.timetable.runs import Run, count_from, walk
from bot.sheets.timetable.stamps import (
    YEARS,
    Stamp,
    Stamps,
    column_stamps,
    counts_days,
    find_weekdays,
    title_months,
    title_years,
    with_months,
)
from bot.sheets.timetable.sun import mean_misfit_min, sample
from bot.sheets.timetable.words import Term, months_in
from engine.calendars import GREGORIAN, TABULAR, Calendar
from engine.days import date_of, jdn_of
from engine.months import hijri_calendar

WHOLE_YEAR_DAYS = 360

_SOME_LEAP_YEAR = 2028
_RAMADAN = 9
_GOOD = 0.5
_AS_GOOD = 0.01
_MOSTLY = 0.8
_AS_NEAR_MIN = 1.5
_FITS_MIN = 9
_OLDEST_YEARS = 12
_SOON_DAYS = 150
_SPARSE_STEP_DAYS = 16
_MOST_OPTIONS = 4


@dataclass(frozen=True)
class Dating:
    """`yearless` says that neither a year nor weekdays tie the table to one year.

    Where each line is for several days, `run` has the first of them and `last_days` the last.
    """

    run: Run
    weekdays: Sequence[int | None]
    weekday_column: int | None
    yearless: bool = False
    year_assumed: bool = False
    last_days: Run | None = None


class Dater:
    """`times` are each line's times on the clock face, whatever they are the times of."""

    def __init__(self, table: Table, times: Sequence[Sequence[int]], hints: Hints) -> None:
        self.table, self.times, self.hints = table, times, hints
        self.weekday_column, self.weekdays = find_weekdays(table)
        self.readings = column_stamps(table)
        self.titles = table.lines[0].titles
        self.today = hints.today or date(hints.year or _SOME_LEAP_YEAR, 1, 1)

    def settle(self) -> Dating:
        """Raises `QuestionError` or `SheetError`."""
        dated = list(with_months(self.table, self.readings, self.weekday_column))
        if spans := self._spans([reading for reading in dated if not reading.titled]):
            return spans
        if written := self._best([reading for reading in dated if not reading.titled]):
            return self._choose(written)
        self._refuse_broken_dates(dated)
        titled = self._best([reading for reading in dated if reading.titled and self._trusts_title(reading)])
        if first_day := self.hints.first_day:
            titled = [reading for reading in titled if self._run(reading, first_day.year).first == first_day]
        if titled:
            return self._choose(titled)
        if whole_year := self._whole_year():
            return self._choose([whole_year])
        if first_day:
            return Dating(self._from(first_day), self.weekdays, self.weekday_column)
        return self._from_hijri() if self._hijri_start else self._ask_month()

    def _spans(self, readings: Sequence[Stamps]) -> Dating | None:
        """Columns of first and last days, where each line takes up as the one before leaves off."""
        if len({reading.index for reading in readings}) != 2:
            return None
        runs = [(reading, self._run(reading, self._year_to_try(reading))) for reading in readings]
        for (firsts, first_days), (lasts, last_days) in permutations(runs, 2):
            if firsts.index != lasts.index and _are_spans(first_days, last_days):
                dating = self._in_its_year(firsts)
                last_days = self._run(lasts, dating.run.first.year)
                return replace(dating, last_days=last_days) if _are_spans(dating.run, last_days) else None
        return None

    def _best(self, readings: Sequence[Stamps]) -> list[Stamps]:
        runs = [(reading, self._run(reading, self._year_to_try(reading))) for reading in readings]
        runs = [(reading, run) for reading, run in runs if run.quality >= _GOOD or _is_sparse(run)]
        top = max((run.quality for _, run in runs), default=0)
        return [reading for reading, run in runs if run.quality >= top - _AS_GOOD]

    def _refuse_broken_dates(self, readings: Sequence[Stamps]) -> None:
        """A column of dates that makes no sense must not be passed over for a count from the first day."""
        broken = [reading for reading in readings if not reading.titled and reading in self.readings]
        if broken:
            runs = (self._run(reading, self._year_to_try(reading)) for reading in broken)
            run = max(runs, key=lambda run: run.quality)
            steps = enumerate(pairwise(run.dates), 1)
            at = next((at for at, (a, b) in steps if not (a and b and (b - a).days == 1)), 0) if run.dates[0] else 0
            line = self.table.lines[at]
            raise SheetError(Fault.BAD_DATE, line.row.number, line.row.cell(run.index or 0), line.sheet)

    def _trusts_title(self, reading: Stamps) -> bool:
        """Under "Ramadan 1446, March 2025" a lone count from 1 may be the days of either."""
        if len(self._counts) > 1 or not title_months(self.titles, hijri=True) or self._names_month(reading):
            return True
        if any(stamp and stamp.day == 31 for stamp in reading.stamps):
            return True
        year = self._stated_year(reading)
        return self.weekday_column is not None and bool(year) and self._agrees(self._run(reading, year or 0))

    def _names_month(self, reading: Stamps) -> bool:
        return any(month.calendar is not TABULAR for _, month in months_in(self.table.headings[reading.index].text))

    def _run(self, reading: Stamps, year: int) -> Run:
        """`year` is Gregorian, and the first line's."""
        first = next(stamp for stamp in reading.stamps if stamp and stamp.month)
        if first.calendar is not GREGORIAN:
            ahead = first.calendar.from_jdn(jdn_of(date(year, 1, 1)))
            year = ahead.year + (((first.month or 0), first.day) < (ahead.month, ahead.day))
        return walk(reading.stamps, year, reading.index)

    def _stated_year(self, reading: Stamps) -> int | None:
        """The first line's Gregorian year, if the file gives it."""
        first = next(stamp for stamp in reading.stamps if stamp and stamp.month)
        years = [stamp.year for stamp in reading.stamps if stamp and stamp.year][:1]
        if not years and first.calendar is GREGORIAN:
            return self._year_in_titles(reading)
        years = years or title_years(self.titles, first.calendar)
        return date_of(first.calendar.to_jdn(years[0], first.month or 1, 1) + first.day - 1).year if years else None

    def _year_in_titles(self, reading: Stamps) -> int | None:
        """A title's year may be when the mosque was founded, so it needs a month beside it or to be recent."""
        for title in sorted(self.titles, key=lambda title: not months_in(title, short=False)):
            for year in title_years([title], GREGORIAN):
                named = title_months([title])
                if named or months_in(title, short=False) or self._is_likely(year):
                    return year - (bool(named) and (named[0].number, reading.first.month) == (1, 12))
        return None

    def _is_likely(self, year: int) -> bool:
        told = self.hints.first_day.year if self.hints.first_day else self.hints.year
        return year == told if told else -_OLDEST_YEARS <= year - self.today.year <= 2

    def _year_to_try(self, reading: Stamps) -> int:
        told = self.hints.first_day.year if self.hints.first_day else self.hints.year
        return (
            self._stated_year(reading) or told or (_SOME_LEAP_YEAR if _has_leap_day(reading) else _SOME_LEAP_YEAR - 1)
        )

    def _choose(self, readings: Sequence[Stamps]) -> Dating:
        """Among readings that run equally well."""
        stated = [reading for reading in readings if any(stamp and stamp.year for stamp in reading.stamps)]
        headed = [reading for reading in readings if self._names_month(reading)]
        called = [reading for reading in readings if Term.DATE in self.table.headings[reading.index].said]
        datings = {(dating := self._in_its_year(r)).run.dates: dating for r in stated or headed or called or readings}
        told = [dating for dating in datings.values() if dating.run.first == self.hints.first_day]
        agreeing = [dating for dating in datings.values() if self._agrees(dating.run)]
        fitting = self._nearest_the_sun([dating.run for dating in told or agreeing or datings.values()])
        if len(fitting) > 1 or (readings[0].titled and not agreeing and not told and not self.hints.year):
            raise QuestionError(Question.FIRST_DAY, _first_days(fitting))
        return datings[fitting[0].dates]

    def _in_its_year(self, reading: Stamps) -> Dating:
        hints, stated = self.hints, self._stated_year(reading)
        told = hints.first_day.year if hints.first_day else hints.year
        dating = Dating(self._run(reading, self._year_to_try(reading)), self.weekdays, self.weekday_column)
        if stated:
            return dating
        if self.weekday_column is None:
            dating = replace(dating, yearless=True)
        if told:
            return dating
        if dating.yearless and len(self.table.lines) >= WHOLE_YEAR_DAYS:
            years = range(self.today.year, self.today.year + 8)
            year = next(year for year in years if isleap(year) or not _has_leap_day(reading))
            return replace(dating, run=self._run(reading, year))
        runs = [self._run(reading, self.today.year + step) for step in (0, 1, -1, 2, -2, -3, -4, -5)]
        runs = [run for run in runs if any(run.dates) and self._agrees(run)]
        current = [run for run in runs if self._is_current(run)]
        if hints.today and len(current) == 1:
            return replace(dating, run=current[0], year_assumed=True)
        raise QuestionError(Question.YEAR, _first_days(current + runs)[: 2 if dating.yearless else None])

    def _is_current(self, run: Run) -> bool:
        """It has not ended, and begins soon; or within the year, if its weekdays say so."""
        soon_days = _SOON_DAYS if self.weekday_column is None else 366
        return run.first - timedelta(soon_days) <= self.today <= max(filter(None, run.dates))

    def _agrees(self, run: Run) -> bool:
        return run.agreement(self.weekdays) >= _MOSTLY

    def _misfit_min(self, run: Run) -> float:
        if self.hints.place is None:
            return 0
        rows = ((day, self.times[line]) for line in sample(len(run.dates), 12) if (day := run.dates[line]))
        return mean_misfit_min(self.hints.place, rows)

    def _nearest_the_sun(self, runs: Sequence[Run], within_min: float = _AS_NEAR_MIN) -> list[Run]:
        ranked = sorted(((self._misfit_min(run), at) for at, run in enumerate(runs)))
        return [runs[at] for misfit_min, at in ranked if misfit_min <= ranked[0][0] + within_min]

    @cached_property
    def _counts(self) -> list[Stamps]:
        """The columns that count days, of any calendar, the steadiest first."""
        counts = {reading.index: reading for reading in reversed(self.readings) if counts_days(reading)}
        return sorted(counts.values(), key=lambda reading: (-_steadiness(reading), reading.index))

    @cached_property
    def _day_numbers(self) -> Stamps | None:
        """Days of a Gregorian month that is not named."""
        plain = [reading for reading in self._counts if reading.first == Stamp(reading.first.day)]
        return max(plain, key=lambda reading: reading.first.day != 1, default=None)

    def _in_month(self, reading: Stamps, month: int) -> Stamps:
        at = next(at for at, stamp in enumerate(reading.stamps) if stamp)
        return Stamps(
            reading.index, [*reading.stamps[:at], reading.first._replace(month=month), *reading.stamps[at + 1 :]]
        )

    def _whole_year(self) -> Stamps | None:
        """A year's rows with no months, if the lengths of its months, or the Sun, say that it starts in January."""
        count = len(self.table.lines)
        if count not in (365, 366):
            return None
        days = (date(_SOME_LEAP_YEAR + (count == 365), 1, 1) + timedelta(line) for line in range(count))
        reading = Stamps(0, [Stamp(day.day, day.month) for day in days])
        if first_day := self.hints.first_day:
            return reading if (first_day.month, first_day.day) == (1, 1) else None
        numbers = [stamp and stamp.day for stamp in self._day_numbers.stamps] if self._day_numbers else []
        if numbers == [stamp and stamp.day for stamp in reading.stamps]:
            return reading
        by_sun = self.hints.place and self._misfit_min(self._run(reading, self._year_to_try(reading))) < _FITS_MIN / 2
        return reading if by_sun and not self._hijri_start else None

    def _from(self, first_day: date) -> Run:
        for reading in self._counts:
            if reading.stamps[0] == Stamp(first_day.day) and not self._hijri_start:
                run = self._run(self._in_month(reading, first_day.month), first_day.year)
                if run.quality >= _GOOD or _is_sparse(run):
                    return run
        if self._counts:
            return count_from(first_day, [stamp and stamp.day for stamp in self._counts[0].stamps], self.weekdays)
        self._refuse_lost_rows()
        return count_from(first_day, [None] * len(self.weekdays), self.weekdays)

    def _refuse_lost_rows(self) -> None:
        """With nothing to count by, a row that could not be read would move every later day."""
        for line in self.table.lines[1:]:
            for row in line.above:
                cells = [row.cell(index) for index in self.table.time_columns]
                if sum(cell[:1].isdecimal() for cell in cells) > (self.table.time_columns[0] == 0):
                    raise SheetError(Fault.BAD_TIME, row.number, next(filter(None, reversed(cells))), line.sheet)
        for index in self.table.date_columns:
            cells = self.table.cells(index)
            if Term.DATE in self.table.headings[index].said and not all(cell.isdecimal() for cell in cells):
                line = self.table.lines[0]
                raise SheetError(Fault.BAD_DATE, line.row.number, cells[0], line.sheet)

    @cached_property
    def _hijri_start(self) -> Stamp | None:
        """The first line's Hijri date, as far as the file gives it."""
        named = title_months(self.titles, hijri=True)
        own = next((reading.first for reading in self._counts if reading.first.calendar is TABULAR), None)
        if own is None and not named:
            return None
        first = own or (self._counts[0].first if self._counts else Stamp(1))
        for index in self.table.date_columns:
            named = named or title_months(self.table.cells(index)[:1], hijri=True)
        month = first.month or (named[0].number if named else _RAMADAN)
        unnumbered = next((at for reading in self._counts[:1] for at, stamp in enumerate(reading.stamps) if stamp), 0)
        return Stamp(
            first.day - unnumbered, month, first.year or next(iter(title_years(self.titles, TABULAR)), None), TABULAR
        )

    def _from_hijri(self) -> Dating:
        """Mosques differ by a day on when a month begins, so only a year and weekdays together settle it."""
        start, hijri = self._hijri_start, self.hints.hijri or hijri_calendar("umm_al_qura")
        assert start is not None
        expected = [day for day in self._hijri_days(start, hijri) if start.year or self._is_near(day)]
        runs = [self._from(day + timedelta(step)) for day in expected[:1] for step in (0, 1, -1)]
        runs = [run for run in runs if self._agrees(run)]
        if len(runs) == 1 and start.year and self.weekday_column is not None:
            return Dating(runs[0], self.weekdays, self.weekday_column)
        raise QuestionError(Question.FIRST_DAY, _first_days(runs))

    def _hijri_days(self, start: Stamp, hijri: Calendar) -> list[date]:
        now = TABULAR.from_jdn(jdn_of(self.today)).year
        years = [start.year] if start.year and start.year in YEARS[TABULAR] else range(now - 1, now + 3)
        covered = [year for year in years if start.month and hijri.first_year <= year <= hijri.last_year]
        return [date_of(hijri.to_jdn(year, start.month or 1, 1) + start.day - 1) for year in covered]

    def _is_near(self, day: date) -> bool:
        if self.hints.year:
            return day.year == self.hints.year
        return day + timedelta(len(self.table.lines)) > self.today

    def _ask_month(self) -> Dating:
        reading = self._day_numbers
        if reading is None:
            raise QuestionError(Question.FIRST_DAY)
        first = (self.hints.year, 1) if self.hints.year else (self.today.year, self.today.month)
        months = (GREGORIAN.add_months(*first, count) for count in range(12))
        runs = [self._run(self._in_month(reading, month), year) for year, month in months]
        top = max(run.quality for run in runs)
        runs = [
            run for run in runs if run.quality >= top - 1.5 / len(run.dates) and any(run.dates) and self._agrees(run)
        ]
        raise QuestionError(Question.MONTH, _first_days(self._nearest_the_sun(runs, 2 * _AS_NEAR_MIN)))


def _has_leap_day(reading: Stamps) -> bool:
    days = [stamp.day for stamp in reading.stamps if stamp]
    return any(stamp and stamp[:2] == (29, 2) for stamp in reading.stamps) or (29, 1) in pairwise(days)


def _steadiness(reading: Stamps) -> int:
    return sum(b.day - a.day == 1 for a, b in pairwise(filter(None, reading.stamps)))


def _is_sparse(run: Run) -> bool:
    """A row every few days; or several for each day, which is refused later by name."""
    steps = [(b - a).days for a, b in pairwise(filter(None, run.dates))]
    if not all(run.dates) or not steps:
        return False
    return (min(steps) >= 0 and median(steps) <= _SPARSE_STEP_DAYS) or steps.count(1) > _MOSTLY * len(steps)


def _are_spans(firsts: Run, lasts: Run) -> bool:
    spans = [(first, last) for first, last in zip(firsts.dates, lasts.dates, strict=True) if first and last]
    gaps = {(first - last).days for (_, last), (first, _) in pairwise(spans)}
    lengths = [(last - first).days for first, last in spans]
    # A table of no year may end February on the 28th or on the 29th.
    return len(spans) == len(firsts.dates) and 1 in gaps and gaps <= {1, 2} and min(lengths) >= 0 and any(lengths)


def _first_days(runs: Iterable[Run]) -> tuple[date, ...]:
    return tuple(dict.fromkeys(run.first for run in runs))[:_MOST_OPTIONS]
