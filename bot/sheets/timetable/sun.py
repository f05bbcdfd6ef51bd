"""The Sun's day on the clock, against which a sheet's times are measured."""

from collections.abc import Iterable, Sequence
from datetime import date
from functools import lru_cache
from statistics import fmean
from typing import NamedTuple

from bot.sheets.timetable.clock import apart_min
from engine.days import jdn_of
from engine.places import Place
from engine.prayer.day import local_noon, solar_day
from engine.sky.sun import EVENING, HORIZON_DEG, MORNING

CLOCK_CHANGE_MIN = 60

_NOON_MIN = 720
_FAR_MIN = 30
_CLEARLY_BETTER_MIN = 8
_MARGINS_MIN = (-1, 2, 3)  # what timetables usually add to sunrise, noon and sunset


class Frame(NamedTuple):
    """Minutes after midnight. `asr` is by one shadow length."""

    sunrise: float
    noon: float
    asr: float
    sunset: float

    def shifted(self, minutes: float) -> "Frame":
        return Frame(*(event + minutes for event in self))


@lru_cache(maxsize=4096)
def frame_at(place: Place, day: date) -> Frame | None:
    """None if the Sun does not rise and set."""
    noon_s = local_noon(place, jdn_of(day))
    sun = solar_day(place, noon_s)
    events = (sun.crossing(HORIZON_DEG, MORNING), sun.transit, sun.shadow_time(1), sun.crossing(HORIZON_DEG, EVENING))
    minutes = [_NOON_MIN + (seconds - noon_s) / 60 for seconds in events if seconds is not None]
    return Frame(*minutes) if len(minutes) == len(events) else None


def misfit_min(frame: Frame, times: Sequence[int]) -> float:
    """How far sunrise, noon and sunset are, on average, from the nearest of a row's times, whatever those are."""
    events = (frame.sunrise, frame.noon, frame.sunset)
    return fmean(
        min((_FAR_MIN, *(abs(apart_min(time, event + margin)) for time in times)))
        for event, margin in zip(events, _MARGINS_MIN, strict=True)
    )


def clock_error_min(frame: Frame, times: Sequence[int]) -> int:
    """An hour either way if the row is plainly written in the other season's clock, and otherwise 0."""
    shifts = (0, CLOCK_CHANGE_MIN, -CLOCK_CHANGE_MIN)
    return min(shifts, key=lambda shift: misfit_min(frame.shifted(shift), times) + _CLEARLY_BETTER_MIN * bool(shift))


def mean_misfit_min(place: Place, rows: Iterable[tuple[date, Sequence[int]]]) -> float:
    frames = [(frame, times) for day, times in rows if (frame := frame_at(place, day))]
    return fmean([misfit_min(frame.shifted(clock_error_min(frame, times)), times) for frame, times in frames] or [0])


def sample(count: int, most: int = 48) -> range:
    """Positions spread evenly over so many rows."""
    return range(0, count, -(-count // most))
