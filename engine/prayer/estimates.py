"""Stand-ins for signs that the sky does not give at high latitudes. Instants are POSIX seconds."""

from enum import StrEnum
from functools import lru_cache
from math import copysign

from engine.prayer.choices import HighLatitude
from engine.sky.sun import DAY_S, EVENING, HORIZON_DEG, SolarDay

POLAR_LAT = 65  # the Sun rises, sets and casts a noon shadow here on every day of the year
TWILIGHT_LAT = 45  # and here it always sinks 21° below the horizon

_HALF_YEAR_DAYS = 183
_FAJR_RULE_OF_PAIR = {
    HighLatitude.MIDDLE_AND_SEVENTH: HighLatitude.MIDDLE_OF_NIGHT,
    HighLatitude.NEAREST_DAY_AND_SEVENTH: HighLatitude.NEAREST_DAY,
}


class Estimate(StrEnum):
    """What an estimated time rests on: a `HighLatitude` rule of the same name, or one of the last two."""

    MIDDLE_OF_NIGHT = "middle_of_night"
    ONE_SEVENTH = "one_seventh"
    BY_ANGLE = "by_angle"
    NEAREST_DAY = "nearest_day"
    NEAREST_LATITUDE = "nearest_latitude"
    SEASONAL = "seasonal"  # the method's own seasonal curve
    POLAR = "polar"  # the day at `POLAR_LAT` on the same meridian


def polar_day(sun: SolarDay) -> SolarDay:
    return SolarDay(copysign(POLAR_LAT, sun.lat), sun.lon, sun.jdn)


def estimate_horizon(sun: SolarDay, side: int, rule: HighLatitude | None) -> tuple[float, Estimate]:
    """Sunrise or sunset on a day that has none."""
    if rule is HighLatitude.NEAREST_DAY and (seconds := _on_nearest_day(sun, HORIZON_DEG, side)) is not None:
        return seconds, Estimate.NEAREST_DAY
    seconds = polar_day(sun).crossing(HORIZON_DEG, side)
    assert seconds is not None
    return seconds, Estimate.POLAR


def estimate_asr(sun: SolarDay, sunset: float, lengths: int) -> float:
    """As far through the afternoon as it is at `POLAR_LAT`."""
    polar = polar_day(sun)
    asr, polar_sunset = polar.shadow_time(lengths), polar.crossing(HORIZON_DEG, EVENING)
    assert asr is not None and polar_sunset is not None
    return sun.transit + (sunset - sun.transit) * (asr - sun.transit) / (polar_sunset - sun.transit)


def estimate_twilight(
    sun: SolarDay, angle_deg: float, side: int, edge: float, night_s: float, rule: HighLatitude
) -> tuple[float, Estimate]:
    """Fajr or Isha, in the half of the night that adjoins `edge`, the sunrise or sunset."""
    rule = _rule_on(side, rule)
    if rule is HighLatitude.NEAREST_DAY:
        seconds = _on_nearest_day(sun, -angle_deg, side)
        if seconds is not None and 0 < side * (seconds - edge) <= night_s / 2:
            return seconds, Estimate.NEAREST_DAY
        rule = HighLatitude.MIDDLE_OF_NIGHT  # that day's time would fall in today's daylight
    return edge + side * night_s * min(_share_of_night(sun, angle_deg, side, rule), 1 / 2), Estimate(rule)


def is_share_of_night(rule: HighLatitude, side: int) -> bool:
    return _rule_on(side, rule) not in (HighLatitude.NEAREST_DAY, HighLatitude.NONE)


def _rule_on(side: int, rule: HighLatitude) -> HighLatitude:
    if rule not in _FAJR_RULE_OF_PAIR:
        return rule
    return HighLatitude.ONE_SEVENTH if side == EVENING else _FAJR_RULE_OF_PAIR[rule]


def _share_of_night(sun: SolarDay, angle_deg: float, side: int, rule: HighLatitude) -> float:
    if rule is HighLatitude.ONE_SEVENTH:
        return 1 / 7
    if rule is HighLatitude.BY_ANGLE:
        return angle_deg / 60
    if rule is HighLatitude.NEAREST_LATITUDE:
        # A share, and not the clock time there, which in the far north would come after sunrise.
        there = SolarDay(copysign(TWILIGHT_LAT, sun.lat), sun.lon, sun.jdn)
        twilight, edge = there.crossing(-angle_deg, side), there.crossing(HORIZON_DEG, side)
        if twilight is not None and edge is not None:
            return abs(twilight - edge) / (DAY_S - 2 * abs(edge - there.transit))
    return 1 / 2


def _on_nearest_day(sun: SolarDay, altitude_deg: float, side: int) -> float | None:
    """As long before or after noon as on the nearest day when the Sun crosses that altitude."""
    from_noon = _nearest_from_noon(sun.lat, sun.lon, sun.jdn, altitude_deg, side)
    return None if from_noon is None else sun.transit + from_noon


@lru_cache(maxsize=1024)
def _nearest_from_noon(lat: float, lon: float, jdn: int, altitude_deg: float, side: int) -> float | None:
    for distance in range(1, _HALF_YEAR_DAYS):
        for other in (SolarDay(lat, lon, jdn - distance), SolarDay(lat, lon, jdn + distance)):
            if (seconds := other.crossing(altitude_deg, side)) is not None:
                return seconds - other.transit
    return None
