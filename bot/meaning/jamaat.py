"""The prayers that a mosque holds in congregation."""

from enum import StrEnum


class Congregation(StrEnum):
    """The first five have the names that `PrayerDay.times` gives their starts."""

    FAJR = "fajr"
    DHUHR = "dhuhr"
    ASR = "asr"
    MAGHRIB = "maghrib"
    ISHA = "isha"
    JUMUAH = "jumuah"
    TARAWIH = "tarawih"
    EID = "eid"

    @property
    def start(self) -> str:
        """The key of `PrayerDay.times` after which it is held."""
        return _STARTS.get(self, self.value)


FIVE_JAMAATS = tuple(Congregation)[:5]

_STARTS = {Congregation.JUMUAH: "dhuhr", Congregation.TARAWIH: "isha", Congregation.EID: "sunrise"}
