"""Which prayer each column belongs to, by where its times fall in the Sun's day, helped by its heading."""

from collections import Counter
from collections.abc import Mapping, Sequence
from enum import IntEnum
from itertools import pairwise, product
from math import prod
from statistics import median

from bot.sheets.deadline import check_time
from bot.sheets.timetable.clock import HALF_DAY_MIN, Clock, apart_min
from bot.sheets.timetable.model import DAY_MIN
from bot.sheets.timetable.series import Series
from bot.sheets.timetable.sun import Frame
from bot.sheets.timetable.words import Term

Frames = Mapping[int, Frame]  # by line, for a sample of the lines


class Period(IntEnum):
    FAJR = 0
    SUNRISE = 1
    DHUHR = 2
    ASR = 3
    MAGHRIB = 4
    ISHA = 5


PERIOD_OF = {
    Term.SEHRI: Period.FAJR,
    Term.FAJR: Period.FAJR,
    Term.SUNRISE: Period.SUNRISE,
    Term.ISHRAQ: Period.SUNRISE,
    Term.ZAWAL: Period.DHUHR,
    Term.DHUHR: Period.DHUHR,
    Term.ASR: Period.ASR,
    Term.SUNSET: Period.MAGHRIB,
    Term.IFTAR: Period.MAGHRIB,
    Term.MAGHRIB: Period.MAGHRIB,
    Term.ISHA: Period.ISHA,
}
_EARLIEST_HOUR = {
    Period.FAJR: 0,
    Period.SUNRISE: 0,
    Period.DHUHR: 9,
    Period.ASR: 11,
    Period.MAGHRIB: 13,
    Period.ISHA: 15,
}
_SIGN = dict(zip(Period, ("sunrise", "sunrise", "noon", "asr", "sunset", "sunset"), strict=True))
_LOOSE_MIN = 22  # a heading is believed this far beyond its period: a national table, or the next town's
_MOST_READINGS = 4096
_SYMMETRY_MIN = 30
_NOONS_MIN = (10.5 * 60, 15 * 60)  # by any clock in use


class UnclearError(Exception):
    def __init__(self, series: Series) -> None:
        super().__init__(series.label)
        self.series = series


def minutes_in(period: Period, clock: Clock) -> int:
    """The half of the day in which that prayer can be, unless the hour leaves no doubt."""
    earliest = 60 * _EARLIEST_HOUR[period]
    if not clock.sure or (clock.hour == 0 and period is Period.DHUHR):
        return earliest + (clock.minutes - earliest) % HALF_DAY_MIN
    if period is Period.FAJR and clock.hour == 23:
        return clock.minutes - DAY_MIN
    return clock.minutes + (DAY_MIN if period >= Period.MAGHRIB and clock.hour == 0 else 0)


def _span(period: Period, frame: Frame, stepped: bool) -> tuple[float, float]:
    """Where a start can be, or if `stepped` a jamaat."""
    sunrise, noon, asr, sunset = frame
    return {
        Period.FAJR: (sunrise - 330, sunrise - 14),
        Period.SUNRISE: (sunrise - 13, sunrise + 8),
        Period.DHUHR: (noon - 8, min(noon + 170, asr + 20) if stepped else noon + 35),
        Period.ASR: (asr - 12, sunset - 15),
        Period.MAGHRIB: (sunset - 10, sunset + 32),
        Period.ISHA: (sunset + 40, sunset + 330),
    }[period]


def fits(series: Series, period: Period, frames: Frames, *, named: bool = False) -> bool:
    """A heading outweighs am and pm, which are often mistyped, and some mistyped rows."""
    slack, inside = _LOOSE_MIN if named else 0, []
    for line, frame in frames.items():
        if clock := series.clocks[line]:
            low, high = _span(period, frame, named or series.is_stepped or series.heading.kind is Term.JAMAAT)
            if named and period is Period.ISHA:
                low = frame.sunset + _LOOSE_MIN  # on short nights some mosques join it to Maghrib
            minutes = minutes_in(period, clock)
            agrees = named or not clock.marked or (minutes - clock.minutes) % DAY_MIN == 0
            inside.append(agrees and low - slack <= minutes <= high + slack)
    return sum(inside) >= (0.7 if named else 0.85) * len(inside) and (named or bool(inside))


def assign_periods(columns: Sequence[Series], frames: Frames) -> dict[Series, Period]:
    """Leaves out a column that fits no prayer. Raises `UnclearError` if times contradict a heading, or fit two ways.

    Without am and pm, a time may fit the morning and the evening. The reading wins that gives no prayer two columns of
    one sort, and then the one that keeps the columns in the order of the day.
    """
    choices = {series: periods for series in columns if (periods := _possible(series, frames))}
    open_ones = [series for series, periods in choices.items() if len(periods) > 1]
    if prod(map(len, choices.values())) > _MOST_READINGS:
        raise UnclearError(open_ones[0])
    readings = sorted((_disorder(list(choices), periods), periods) for periods in product(*choices.values()))
    (least, best), *others = readings
    if others and others[0][0] == least:
        raise UnclearError(next(s for s, a, b in zip(choices, best, others[0][1], strict=True) if a != b))
    assigned = dict(zip(choices, best, strict=True))
    for before, series in pairwise(columns):
        if series.is_relative and not series.heading.name and before in assigned:
            assigned[series] = assigned[before]
    return assigned


def _possible(series: Series, frames: Frames) -> list[Period]:
    name = series.heading.name
    if name is None:
        could_be_sunrise = series.heading.kind is not Term.JAMAAT
        periods = [p for p in Period if fits(series, p, frames) and (could_be_sunrise or p is not Period.SUNRISE)]
        drifts = {period: 0 if series.is_stepped else _drift_min(series, period, frames) for period in periods}
        return [period for period in periods if drifts[period] <= 2 * min(drifts.values()) + _LOOSE_MIN]
    period = PERIOD_OF.get(name)
    if period is None:
        return []
    if name in (Term.ISHRAQ, Term.ZAWAL):
        return [period] if fits(series, period, frames) else []
    if not fits(series, period, frames, named=True):
        raise UnclearError(series)
    return [period]


def _drift_min(series: Series, period: Period, frames: Frames) -> float:
    """How far the times wander from that prayer's sign, leaving out the extremes."""
    clocks = ((series.clocks[line], frame) for line, frame in frames.items())
    gaps = sorted(minutes_in(period, clock) - getattr(frame, _SIGN[period]) for clock, frame in clocks if clock)
    return float(gaps[-1 - len(gaps) // 10] - gaps[len(gaps) // 10])


def _disorder(columns: Sequence[Series], periods: Sequence[Period]) -> tuple[int, int, int]:
    check_time()
    sorts = Counter((period, _seems_jamaat(series)) for series, period in zip(columns, periods, strict=True))
    steps = [b - a for a, b in pairwise(periods)]
    turns = min(sum(step < 0 for step in steps), sum(step > 0 for step in steps))
    is_reversed = sum(steps) < 0
    pairs = list(zip(columns, periods, strict=True))[:: -1 if is_reversed else 1]
    strays = sum(series.is_stepped and period != before for (_, before), (series, period) in pairwise(pairs))
    return sum(sorts.values()) - len(sorts), turns, strays


def _seems_jamaat(series: Series) -> bool:
    return series.heading.kind is Term.JAMAAT or (series.is_stepped and not series.heading.name)


def own_frames(columns: Sequence[Series], lines: Sequence[int]) -> Frames:
    """Where the place is not known: the Sun's day as the sheet itself gives it. Empty if it gives too little."""
    starts = [s for s in columns if any(s.clocks) and s.heading.kind is not Term.JAMAAT and not s.is_stepped]
    starts = [s for s in starts if s.heading.name is not Term.ISHRAQ]
    named = {PERIOD_OF[s.heading.name]: s for s in reversed(starts) if s.heading.name in PERIOD_OF}
    named |= {PERIOD_OF[name]: s for s in reversed(starts) if (name := s.heading.name) in (Term.DHUHR, Term.SUNRISE)}
    if frames := _frames_from(named, lines):
        return frames
    unnamed = [s for s in starts if s.heading.name is None or s.heading.name in PERIOD_OF]
    readings = [frames for order in (unnamed, unnamed[::-1]) if (frames := _frames_by_order(order, lines))]
    return readings[0] if len(readings) == 1 else {}


def _frames_by_order(starts: Sequence[Series], lines: Sequence[int]) -> Frames:
    """The five prayers, perhaps with sunrise, and then perhaps with the end of sehri before them."""
    periods = {5: [p for p in Period if p is not Period.SUNRISE], 6: [*Period], 7: [Period.FAJR, *Period]}
    order = periods.get(len(starts), [])
    frames = _frames_from(dict(zip(order, starts, strict=False)), lines)
    return frames if all(fits(s, period, frames) for period, s in zip(order, starts, strict=False)) else {}


def _frames_from(starts: Mapping[Period, Series], lines: Sequence[int]) -> Frames:
    """Noon lies midway between sunrise and sunset, so any two give the third."""
    frames, lopsided = {}, []
    for line in lines:
        times = {period: minutes_in(period, clock) for period, s in starts.items() if (clock := s.clocks[line])}
        sunrise, noon, sunset = (times.get(period) for period in (Period.SUNRISE, Period.DHUHR, Period.MAGHRIB))
        if sunset is None or (sunrise is None and noon is None):
            continue
        middle = noon if noon is not None else ((sunrise or 0) + sunset) / 2
        if not _NOONS_MIN[0] <= middle <= _NOONS_MIN[1]:
            continue
        rise = sunrise if sunrise is not None else 2 * middle - sunset
        lopsided.append(abs(apart_min((rise + sunset) / 2, middle)))
        frames[line] = Frame(rise, middle, min(times.get(Period.ASR, DAY_MIN), (middle + sunset) / 2), sunset)
    return frames if lopsided and median(lopsided) <= _SYMMETRY_MIN else {}
