"""An instant, as somebody named it. With no `day` it is the one at hand, or a time of day for a reminder."""

from dataclasses import dataclass
from datetime import time
from enum import StrEnum

from bot.meaning.jamaat import Congregation
from bot.meaning.node import Node
from bot.meaning.when import When


class Sign(StrEnum):
    """A time that the Sun marks."""

    SEHRI = "sehri"  # its end
    FAJR = "fajr"
    SUNRISE = "sunrise"
    ISHRAQ = "ishraq"
    DUHA = "duha"  # midway from sunrise to noon
    DAHWA = "dahwa"
    ZAWAL = "zawal"
    DHUHR = "dhuhr"
    ASR = "asr"
    SUNSET = "sunset"
    MAGHRIB = "maghrib"
    IFTAR = "iftar"
    ISHA = "isha"
    MIDNIGHT = "midnight"
    LAST_THIRD = "last_third"

    @property
    def key(self) -> str:
        """Its name among a `PrayerDay`'s times."""
        return "sehri_end" if self is Sign.SEHRI else self.value


class Moment(Node):
    pass


@dataclass(frozen=True)
class Now(Moment, tag="now"):
    """The instant of the reply."""


NOW = Now()


@dataclass(frozen=True)
class Clock(Moment, tag="h"):
    at: time
    day: When | None = None


@dataclass(frozen=True)
class At(Moment, tag="s"):
    """With no `sign`, the next prayer."""

    sign: Sign | None = None
    day: When | None = None


@dataclass(frozen=True)
class EndOf(Moment, tag="x"):
    """When a prayer's time runs out."""

    sign: Sign
    day: When | None = None


@dataclass(frozen=True)
class Jamaat(Moment, tag="q"):
    """With no `congregation`, the next one."""

    congregation: Congregation | None = None
    day: When | None = None


@dataclass(frozen=True)
class Equinox(Moment, tag="eq"):
    """The turn of the Solar Hijri year, at the Nowruz that is `day`."""

    day: When | None = None


@dataclass(frozen=True)
class Offset(Moment, tag="o"):
    """Negative `minutes` are before."""

    moment: Moment
    minutes: int
