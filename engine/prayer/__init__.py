"""Prayer times and the qibla."""

from engine.prayer.choices import PRAYERS, Asr, Choices, HighLatitude, Midnight
from engine.prayer.day import PRAYER_DAYS, PrayerDay, prayer_day
from engine.prayer.direction import Qibla, magnetic_declination_deg, qibla, sun_cues
from engine.prayer.estimates import Estimate
from engine.prayer.extras import Extras
from engine.prayer.matching import BoardError, match_board
from engine.prayer.methods import METHODS, Method, Standing, country_defaults
from engine.prayer.printed import with_printed

__all__ = [
    "METHODS",
    "PRAYERS",
    "PRAYER_DAYS",
    "Asr",
    "BoardError",
    "Choices",
    "Estimate",
    "Extras",
    "HighLatitude",
    "Method",
    "Midnight",
    "PrayerDay",
    "Qibla",
    "Standing",
    "country_defaults",
    "magnetic_declination_deg",
    "match_board",
    "prayer_day",
    "qibla",
    "sun_cues",
    "with_printed",
]
