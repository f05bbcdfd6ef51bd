"""One day's prayer times at one place."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date, datetime, time
from functools import cached_property

from engine.days import date_of, jdn_of
from engine.places import Place
from engine.prayer.choices import Asr, Choices, Midnight
from engine.prayer.estimates import Estimate
from engine.prayer.extras import Extras, extras_of
from engine.prayer.instants import Instants
from engine.prayer.methods import Method
from engine.prayer.rules import rules_for
from engine.prayer.signs import Signs
from engine.prayer.timetable import add_fast, clock_phase_s, rounded, with_offsets
from engine.sky.sun import EVENING, MORNING, SolarDay, mean_solar_day

PRAYER_DAYS = range(jdn_of(date(622, 1, 1)), jdn_of(date(3000, 12, 31)) + 1)

_NOON = time(12)
_USUAL = Choices()
_FOLLOWS = {"sehri_end": "fajr", "iftar": "maghrib"}


@dataclass(frozen=True)
class PrayerDay:
    """`times` are as a timetable shows them: `PRAYERS`, `sehri_end` and `iftar`, in local time and whole minutes.

    `exact` has the same keys before rounding. A time is None if the sky gives no sign and no estimate was wanted.
    Isha, and in the far north even Maghrib, may fall after midnight. `ramadan_isha` says that Ramadan delayed it.
    `printed` names the times that were taken from a printed timetable.
    """

    place: Place
    times: Instants
    exact: Instants
    ramadan_isha: bool
    _signs: Signs
    _phase_s: int
    printed: frozenset[str] = frozenset()

    @property
    def choices(self) -> Choices:
        return self._signs.rules.choices

    @property
    def method(self) -> Method:
        return self._signs.rules.method

    @property
    def asr(self) -> Asr:
        return self._signs.rules.asr

    @property
    def midnight(self) -> Midnight:
        return self._signs.rules.midnight

    @property
    def precaution_min(self) -> int:
        if not self.printed.isdisjoint(("fajr", "maghrib")):
            return self.choices.precaution_min or 0
        return self._signs.rules.precaution_min

    @property
    def estimates(self) -> Mapping[str, Estimate]:
        """What each estimated key of `times` rests on."""
        known = self._signs.estimates
        names = (name for name in self.times if name not in self.printed) if known else ()
        return {name: known[sign] for name in names if (sign := _FOLLOWS.get(name, name)) in known}

    @property
    def estimated(self) -> frozenset[str]:
        return frozenset(self.estimates)

    def sun(self) -> Instants:
        """The true events, with no offset, estimate or rounding. Dawn and dusk are at the method's angles."""
        sun, horizon_deg, method = self._signs.sun, self._signs.rules.horizon_deg, self.method
        events = {
            "dawn": sun.crossing(-method.fajr_angle_deg, MORNING),
            "sunrise": sun.crossing(horizon_deg, MORNING),
            "transit": sun.transit,
            "asr_standard": sun.shadow_time(1),
            "asr_hanafi": sun.shadow_time(2),
            "sunset": sun.crossing(horizon_deg, EVENING),
            "dusk": None if method.isha_angle_deg is None else sun.crossing(-method.isha_angle_deg, EVENING),
        }
        return Instants(events, self.place.zone)

    @cached_property
    def extras(self) -> Extras:
        """The further times of the day and of the night that follows it."""
        return extras_of(self._signs, self.place.zone, self._phase_s)


def local_noon(place: Place, jdn: int) -> float:
    """Twelve o'clock, in POSIX seconds. Raises `ValueError` outside `PRAYER_DAYS`."""
    if jdn not in PRAYER_DAYS:
        raise ValueError("prayer times cover the years 622 to 3000")
    return datetime.combine(date_of(jdn), _NOON, place.zone).timestamp()


def solar_day(place: Place, noon: float) -> SolarDay:
    """The Sun around the transit nearest to a civil noon, on whichever side of the date line the clocks are."""
    return SolarDay(place.lat, place.lon, mean_solar_day(place.lon, noon))


def prayer_day(
    place: Place, jdn: int, choices: Choices = _USUAL, *, ramadan_night: Callable[[], bool] = lambda: False
) -> PrayerDay:
    """The times of a local day.

    `ramadan_night` says whether this evening begins a day of Ramadan; only a method with a Ramadan Isha asks.
    Raises `ValueError` for an unknown method, or a day outside `PRAYER_DAYS`.
    """
    rules, noon = rules_for(choices, place.country), local_noon(place, jdn)
    signs, method, zone = Signs(solar_day(place, noon), rules), rules.method, place.zone
    phase_s = clock_phase_s(noon)
    ramadan_after_min = method.ramadan_isha_after_min if method.ramadan_isha_after_min and ramadan_night() else None
    exact = with_offsets(signs, ramadan_after_min or method.isha_after_min, phase_s)
    shown = rounded(exact, method.rounding, phase_s)
    add_fast(signs, exact, shown, phase_s)
    return PrayerDay(place, Instants(shown, zone), Instants(exact, zone), bool(ramadan_after_min), signs, phase_s)
