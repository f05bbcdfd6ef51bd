"""What a person may choose about prayer times."""

from dataclasses import dataclass
from enum import StrEnum

PRAYERS = ("fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha")


class Asr(StrEnum):
    STANDARD = "standard"
    HANAFI = "hanafi"

    @property
    def other(self) -> "Asr":
        return Asr.STANDARD if self is Asr.HANAFI else Asr.HANAFI


class HighLatitude(StrEnum):
    """How to estimate Fajr and Isha when the Sun does not reach the angle. A pair names Fajr's rule, then Isha's."""

    MIDDLE_OF_NIGHT = "middle_of_night"
    ONE_SEVENTH = "one_seventh"
    BY_ANGLE = "by_angle"
    NEAREST_DAY = "nearest_day"
    NEAREST_LATITUDE = "nearest_latitude"
    MIDDLE_AND_SEVENTH = "middle_and_seventh"
    NEAREST_DAY_AND_SEVENTH = "nearest_day_and_seventh"
    NONE = "none"


class Midnight(StrEnum):
    SUNSET_TO_SUNRISE = "sunset_to_sunrise"
    SUNSET_TO_FAJR = "sunset_to_fajr"


@dataclass(frozen=True)
class Choices:
    """None leaves a choice to the method, and the method to the place's country.

    `method="custom"` takes the two angles. `offsets_min` pairs names from `PRAYERS` with minutes, which add to the
    method's own offsets. `precaution_min` ends sehri earlier and starts iftar later. With `cap_twilight`, the
    high-latitude rule also shortens a true twilight that is longer than the rule would allow.
    """

    method: str | None = None
    fajr_angle_deg: float | None = None
    isha_angle_deg: float | None = None
    asr: Asr | None = None
    high_latitude: HighLatitude | None = None
    midnight: Midnight | None = None
    offsets_min: tuple[tuple[str, int], ...] = ()
    precaution_min: int | None = None
    elevation_m: int = 0
    cap_twilight: bool = False
