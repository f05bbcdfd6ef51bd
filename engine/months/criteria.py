"""The tests by which an evening ends a month."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from engine.months.lunations import UMM_AL_QURA_LUNATIONS, month_of, tabular_start, umm_al_qura_start
from engine.sky.crescent import crescent_at, highest_q
from engine.sky.moon import elongation_deg

FORECAST_LUNATIONS = range(UMM_AL_QURA_LUNATIONS.start, 12 * 2000)  # 1343 to 2000 AH

# A Moon this far from the Sun is some two and a half days old. Nobody waits longer, however low it lies.
_OVERDUE_ELONGATION_DEG = 30
# Below 60° of latitude the Sun sets within this many days of noon, and the crescent is best soon after.
_LATEST_DUSK_DAYS = 0.42
_USUAL_ELONGATION_DEG = 12
_FEAST_MONTHS = (9, 10)


class Site(NamedTuple):
    lat: float
    lon: float


_MECCA = Site(21.42, 39.83)
_crescent = lru_cache(maxsize=2048)(crescent_at)


@lru_cache(maxsize=2048)
def _elongation_after_dusk_deg(sites: tuple[Site, ...], evening: int) -> float:
    """Costs an eighth of one site's crescent, and settles most evenings."""
    return elongation_deg(evening + _LATEST_DUSK_DAYS - min(site.lon for site in sites) / 360)


class Criterion(ABC):
    """Holds for `lunations`. Outside them a calendar is tabular."""

    lunations = FORECAST_LUNATIONS

    @abstractmethod
    def is_met(self, lunation: int, evening: int, lean: int) -> bool:
        """Whether that month could begin with the evening of that day.

        `lean` is 0 for the best guess, 1 to give a doubtful evening the benefit of the doubt, and -1 to deny it.
        """


@dataclass(frozen=True)
class Arithmetic(Criterion):
    lunations = range(0)

    def is_met(self, lunation: int, evening: int, lean: int) -> bool:
        return evening + 1 >= tabular_start(lunation)


@dataclass(frozen=True)
class UmmAlQura(Criterion):
    """The table begins a month once the Moon sets after the Sun at Mecca. Under `doubtful_q` witnesses may fail."""

    doubtful_q: float = -math.inf
    lunations = UMM_AL_QURA_LUNATIONS

    def is_met(self, lunation: int, evening: int, lean: int) -> bool:
        eve = umm_al_qura_start(lunation) - 1
        if lean < 0 and evening == eve:
            crescent = _crescent(*_MECCA, evening)
            return crescent is not None and crescent.yallop_q >= self.doubtful_q
        return evening >= eve


@dataclass(frozen=True)
class Visibility(Criterion):
    """Yallop's q reaches `q` at any of the sites. An evening within `doubt_q` of that is an open question.

    `q_per_deg` is added for each degree of elongation over 12°. It is positive for an authority that accepts a wide,
    low crescent, as telescopes and reports from further south allow, and negative where haze hides one.
    More people look for the moons of Ramadan and Shawwal, which is worth `feast_q` more.
    """

    sites: tuple[Site, ...]
    q: float
    q_per_deg: float = 0
    feast_q: float = 0
    doubt_q: float = 0.15

    def is_met(self, lunation: int, evening: int, lean: int) -> bool:
        elongation = _elongation_after_dusk_deg(self.sites, evening)
        if not 0 <= elongation <= _OVERDUE_ELONGATION_DEG:
            return elongation > 0
        needed = self.q - lean * self.doubt_q - self.q_per_deg * (elongation - _USUAL_ELONGATION_DEG)
        if month_of(lunation)[1] in _FEAST_MONTHS:
            needed -= self.feast_q
        if highest_q(elongation) < needed:
            return False
        crescents = (_crescent(*site, evening) for site in self.sites)
        return any(crescent and crescent.is_possible and crescent.yallop_q >= needed for crescent in crescents)


@dataclass(frozen=True)
class AltitudeAndElongation(Criterion):
    """Both limits are reached at sunset at any of the sites."""

    sites: tuple[Site, ...]
    altitude_deg: float
    elongation_deg: float
    doubt_deg: float = 0.5

    def is_met(self, lunation: int, evening: int, lean: int) -> bool:
        slack_deg = lean * self.doubt_deg
        elongation = _elongation_after_dusk_deg(self.sites, evening)
        if not self.elongation_deg - slack_deg <= elongation <= _OVERDUE_ELONGATION_DEG:
            return elongation > _OVERDUE_ELONGATION_DEG
        return any(
            (crescent := _crescent(*site, evening))
            and crescent.is_possible
            and crescent.sunset_altitude_deg + slack_deg >= self.altitude_deg
            and crescent.sunset_elongation_deg + slack_deg >= self.elongation_deg
            for site in self.sites
        )


@dataclass(frozen=True)
class ChangedPractice(Criterion):
    """For an authority that has become stricter or laxer: `after` holds from that `month` of `year`."""

    before: Criterion
    year: int
    after: Criterion
    month: int = 1

    def is_met(self, lunation: int, evening: int, lean: int) -> bool:
        criterion = self.before if month_of(lunation) < (self.year, self.month) else self.after
        return criterion.is_met(lunation, evening, lean)
