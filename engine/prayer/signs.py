"""The instants at which a method's prayers begin, before offsets and rounding. Instants are POSIX seconds."""

from engine.prayer.choices import HighLatitude
from engine.prayer.estimates import (
    Estimate,
    estimate_asr,
    estimate_horizon,
    estimate_twilight,
    is_share_of_night,
    polar_day,
)
from engine.prayer.rules import SHADOW_LENGTHS, Rules
from engine.prayer.seasonal import SEVENTH_FROM_LAT, seasonal_twilight_s
from engine.sky.sun import DAY_S, EVENING, MORNING, SolarDay

_DEFAULT_RULE = HighLatitude.BY_ANGLE


class Signs:
    """Reads one day's sky by one set of rules. A true sign is preferred to an estimate, unless twilight is capped.

    `estimates` names each time that had to be estimated. `isha` is None for a method that counts it from Maghrib.
    """

    __slots__ = ("asr", "estimates", "fajr", "isha", "maghrib", "rules", "sun", "sunrise", "sunset")

    def __init__(self, sun: SolarDay, rules: Rules) -> None:
        self.sun, self.rules = sun, rules
        self.estimates: dict[str, Estimate] = {}
        self.sunrise = self._horizon("sunrise", MORNING)
        self.sunset = self._horizon("sunset", EVENING)
        self.fajr = self._fajr()
        self.asr = self._asr()
        self.maghrib = self._maghrib()
        self.isha = self._isha()

    def _fajr(self) -> float | None:
        angle_deg = self.rules.method.fajr_angle_deg
        fajr = self._twilight("fajr", angle_deg, MORNING, self.sunrise)
        if fajr is not None and (cap := self._cap(angle_deg, MORNING, self.sunrise)) and cap[0] > fajr:
            fajr, self.estimates["fajr"] = cap
        return fajr

    def _cap(self, angle_deg: float, side: int, edge: float | None) -> tuple[float, Estimate] | None:
        """The limit of twilight, if one is wanted. The nearest day's time is no limit: it joins the true ones."""
        rule = self.rules.high_latitude or _DEFAULT_RULE
        if not self.rules.choices.cap_twilight or edge is None or not is_share_of_night(rule, side):
            return None
        return estimate_twilight(self.sun, angle_deg, side, edge, self._night_s(side, edge), rule)

    def _asr(self) -> float | None:
        lengths = SHADOW_LENGTHS[self.rules.asr]
        asr = self.sun.shadow_time(lengths)
        if self.sunset is None or (asr is not None and asr < self.sunset):
            return asr
        if self.rules.high_latitude is HighLatitude.NONE:
            return None
        self.estimates["asr"] = Estimate.POLAR
        return estimate_asr(self.sun, self.sunset, lengths)

    def _horizon(self, name: str, side: int) -> float | None:
        seconds = self.sun.crossing(self.rules.horizon_deg, side)
        if seconds is None and self.rules.high_latitude is not HighLatitude.NONE:
            seconds, self.estimates[name] = estimate_horizon(self.sun, side, self.rules.high_latitude)
        return seconds

    def _maghrib(self) -> float | None:
        angle_deg = self.rules.method.maghrib_angle_deg
        if angle_deg is None or angle_deg <= -self.rules.horizon_deg:
            if "sunset" in self.estimates:
                self.estimates["maghrib"] = self.estimates["sunset"]
            return self.sunset
        # The other rules are for the end of twilight, and would put Maghrib on top of Isha.
        return self._twilight("maghrib", angle_deg, EVENING, self.sunset, HighLatitude.BY_ANGLE)

    def _isha(self) -> float | None:
        angle_deg = self.rules.method.isha_angle_deg
        if angle_deg is None:
            return None
        isha = self._twilight("isha", angle_deg, EVENING, self.sunset)
        cap = self._cap(angle_deg, EVENING, self.sunset)
        if isha is not None and cap and (self.maghrib or 0) < cap[0] < isha:
            isha, self.estimates["isha"] = cap
        if isha is not None and self.maghrib is not None and isha <= self.maghrib:
            # Maghrib by an angle can itself come near midnight, after a share of the night has passed.
            self.estimates["isha"] = Estimate.MIDDLE_OF_NIGHT
            return self.sun.transit + DAY_S / 2
        return isha

    def _twilight(
        self, name: str, angle_deg: float, side: int, edge: float | None, rule: HighLatitude | None = None
    ) -> float | None:
        true, chosen = self.sun.crossing(-angle_deg, side), self.rules.high_latitude
        if edge is None:
            return true
        if true is not None and side * (true - edge) <= 0:
            true = None  # deep in the polar night, on the wrong side of an estimated sunrise or sunset
        if self.rules.method.seasonal and (true is not None or chosen is None or self._cap(angle_deg, side, edge)):
            return self._seasonal(name, true, side, edge)
        if true is not None or chosen is HighLatitude.NONE:
            return true
        if self.sun.direction(self.sun.transit).altitude_deg < 0:
            polar = polar_day(self.sun).crossing(-angle_deg, side)
            if polar is not None and side * (polar - edge) > 0:
                self.estimates[name] = Estimate.POLAR
                return polar
        seconds, self.estimates[name] = estimate_twilight(
            self.sun, angle_deg, side, edge, self._night_s(side, edge), rule or chosen or _DEFAULT_RULE
        )
        return seconds

    def _seasonal(self, name: str, true: float | None, side: int, edge: float) -> float:
        """The shorter of the seasonal twilight and the true one, for which from 55° a seventh of the night stands."""
        length_s = seasonal_twilight_s(self.sun.lat, self.sun.jdn, side)
        if true is None:
            self.estimates[name] = Estimate.SEASONAL
        if abs(self.sun.lat) >= SEVENTH_FROM_LAT:
            if (seventh_s := self._night_s(side, edge) / 7) < length_s:
                length_s, self.estimates[name] = seventh_s, Estimate.ONE_SEVENTH
            elif "sunrise" in self.estimates:
                self.estimates[name] = Estimate.SEASONAL
        elif true is not None:
            length_s = min(length_s, abs(true - edge))
        return edge + side * length_s

    def _night_s(self, side: int, edge: float) -> float:
        """The length of the night that ends at this sunrise, or starts at this sunset."""
        neighbour = self.sun.shifted(side)
        far_edge = neighbour.crossing(self.rules.horizon_deg, -side)
        if far_edge is None:
            far_edge, _ = estimate_horizon(neighbour, -side, self.rules.high_latitude)
        return max(side * (far_edge - edge), 0)
