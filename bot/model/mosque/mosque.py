"""A mosque as one chat sees it."""

from dataclasses import dataclass, field
from datetime import datetime, time
from enum import StrEnum
from math import cos, hypot, radians

from bot.meaning.jamaat import Congregation
from bot.model.mosque.timetable import Timetable
from bot.model.sighting import Sighting
from engine.days import weekday_of
from engine.places import Place
from engine.prayer import Choices

_SAME_TOWN_KM = 30
_KM_PER_DEG = 111.2


class TimesSource(StrEnum):
    """Where a day's start times come from."""

    CALCULATED = "calculated"  # there is no timetable
    TABLE = "table"
    BEYOND_TABLE = "beyond_table"  # calculated, since the mosque's timetable lacks the day


@dataclass(frozen=True)
class Jamaat:
    """`at` is local. `number` counts from 1 where it is held several times that day, and is otherwise None."""

    congregation: Congregation
    at: datetime
    number: int | None = None


@dataclass(frozen=True)
class JamaatRule:
    """A jamaat time that was said: `at` the clock's times, or `after_min` after the start. With neither, there is none.

    Minutes below nought are before sunrise, for Fajr.
    It holds from the day `since` to the day `until`, on `weekdays` if any are named, and perhaps only in Ramadan.
    """

    congregation: Congregation
    since: int
    at: tuple[time, ...] = ()
    after_min: int | None = None
    until: int | None = None
    weekdays: tuple[int, ...] = ()
    edition: int = 0
    ramadan_only: bool = False

    @property
    def rank(self) -> tuple[int, ...]:
        """Of two that hold on one day, the one for fewer days prevails, and then the one that began later."""
        return self.until is not None, self.ramadan_only, bool(self.weekdays), self.since, self.edition

    def holds_on(self, jdn: int) -> bool:
        """Ramadan aside."""
        is_begun, is_over = self.since <= jdn, self.until is not None and self.until < jdn
        return is_begun and not is_over and (not self.weekdays or weekday_of(jdn) in self.weekdays)


@dataclass(frozen=True)
class Mosque:
    """`is_own` says that this chat keeps it, and does not merely follow it.

    `prayer`, `authority` and `sightings` are its keeper's, which its followers take. `version` changes whenever
    anything else does, so it alone is compared. `token` is the secret of its link, once it has been shared.
    """

    place: Place = field(compare=False)
    name: str | None = field(default=None, compare=False)
    table: Timetable = field(default_factory=Timetable, compare=False, repr=False)
    rules: tuple[JamaatRule, ...] = field(default=(), compare=False)
    prayer: Choices = field(default_factory=Choices, compare=False)
    authority: str | None = field(default=None, compare=False)
    sightings: tuple[Sighting, ...] = field(default=(), compare=False)
    token: str | None = field(default=None, compare=False, repr=False)
    edition: int = field(default=0, compare=False)
    edited_at: datetime | None = field(default=None, compare=False)
    id: int = 0
    version: str = ""
    is_own: bool = True

    def serves(self, place: Place | None) -> bool:
        """Whether somebody there is in its town. One who has moved away gets calculated times until they return."""
        here = self.place
        if place is None or place.country != here.country:
            return False
        km = _KM_PER_DEG * hypot(place.lat - here.lat, (place.lon - here.lon) * cos(radians(here.lat)))
        return km <= _SAME_TOWN_KM or place.city_id == here.city_id is not None
