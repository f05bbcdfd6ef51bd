"""Calculation methods, and the one that each country usually follows. docs/prayer-times.md gives their sources."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from types import MappingProxyType

from engine.prayer.choices import Asr, Midnight

CUSTOM = "custom"


class Rounding(Enum):
    """How a timetable turns seconds into minutes. `CAUTIOUS` takes a prayer's start up and sunrise down."""

    CAUTIOUS = "cautious"
    NEAREST = "nearest"
    UP = "up"


class Standing(Enum):
    """How far a method's times can be taken for its authority's own table, in one country."""

    CONVENTION = "convention"  # angles alone, which stand for no table
    MEASURED = "measured"
    UNMEASURED = "unmeasured"  # the country's usual method, never compared with its table
    ABROAD = "abroad"  # another country's, whose authority may reckon quite otherwise for this place


@dataclass(frozen=True)
class Method:
    """Angles are degrees below the horizon. Without an Isha angle, Isha follows Maghrib by a fixed interval.

    `offsets_min` are the margins of the method's own timetable. A `seasonal` method limits twilight by the
    Moonsighting Committee's curves. Only a method whose published table has been measured rounds other than cautiously.
    """

    key: str
    fajr_angle_deg: float
    isha_angle_deg: float | None = None
    isha_after_min: int = 0
    ramadan_isha_after_min: int | None = None
    maghrib_angle_deg: float | None = None
    offsets_min: Mapping[str, int] = field(default_factory=dict, hash=False)
    rounding: Rounding = Rounding.CAUTIOUS
    midnight: Midnight = Midnight.SUNSET_TO_SUNRISE
    seasonal: bool = False
    precaution_min: int = 0
    asr: Asr | None = None  # of a school's own method; any other leaves it to the country

    def standing_in(self, country: str | None) -> Standing:
        if self.key in _CONVENTIONS:
            return Standing.CONVENTION
        if country == _MEASURED_IN.get(self.key, ""):
            return Standing.MEASURED
        return Standing.UNMEASURED if country_defaults(country)[0] == self.key else Standing.ABROAD


_NEAREST, _TO_FAJR, _ONE_SHADOW = Rounding.NEAREST, Midnight.SUNSET_TO_FAJR, Asr.STANDARD

_METHODS = (
    Method("karachi", 18, 18, offsets_min={"dhuhr": 1}, precaution_min=2),
    Method("mwl", 18, 17, offsets_min={"dhuhr": 1}),
    Method("umm_al_qura", 18.5, isha_after_min=90, ramadan_isha_after_min=120),
    Method("egypt", 19.5, 17.5, rounding=_NEAREST),
    Method("tehran", 17.7, 14, maghrib_angle_deg=4.5, rounding=_NEAREST, midnight=_TO_FAJR, asr=_ONE_SHADOW),
    Method("jafari", 16, 14, maghrib_angle_deg=4, midnight=_TO_FAJR, asr=_ONE_SHADOW),
    Method(
        "pakistan_jafria", 18, 18, offsets_min={"sehri_end": -10, "maghrib": 10}, midnight=_TO_FAJR, asr=_ONE_SHADOW
    ),
    Method("isna", 15, 15, offsets_min={"dhuhr": 1}),
    Method("moonsighting", 18, 18, offsets_min={"dhuhr": 5, "maghrib": 3}, rounding=_NEAREST, seasonal=True),
    Method(
        "london_unified",
        18,
        18,
        offsets_min={"sunrise": -3, "dhuhr": 5, "maghrib": 3},
        rounding=_NEAREST,
        seasonal=True,
    ),
    Method("turkey", 18, 17, offsets_min={"sunrise": -7, "dhuhr": 5, "asr": 4, "maghrib": 7}, rounding=_NEAREST),
    Method("dubai", 18.2, 18.2, offsets_min={"sunrise": -3, "dhuhr": 3, "asr": 2, "maghrib": 3}, rounding=_NEAREST),
    Method("kuwait", 18, 17.5, rounding=_NEAREST),
    Method("qatar", 18, isha_after_min=90, offsets_min={"maghrib": 2}, rounding=_NEAREST),
    Method("gulf", 19.5, isha_after_min=90),
    Method("oman", 18, 18, offsets_min={"dhuhr": 5, "asr": 5, "maghrib": 5, "isha": 1}),
    Method("jordan", 18, 18, offsets_min={"sunrise": -7, "maghrib": 6}, rounding=Rounding.UP),
    Method("iraq", 18, 17, offsets_min={"sunrise": -1, "dhuhr": 5, "asr": 3, "maghrib": 3}, rounding=_NEAREST),
    Method(
        "bangladesh",
        18,
        18,
        offsets_min={"sehri_end": -2, "fajr": 1, "sunrise": -1, "dhuhr": 4, "maghrib": 4, "isha": 2},
        rounding=_NEAREST,
    ),
    Method("morocco", 19, 17, offsets_min={"sunrise": -3, "dhuhr": 5, "maghrib": 5}),
    Method("algeria", 18, 17, offsets_min={"maghrib": 3}),
    Method("tunisia", 18, 18),
    Method("libya", 18.5, 18.5, offsets_min={"dhuhr": 4, "maghrib": 4}),
    Method("singapore", 20, 18, offsets_min={"dhuhr": 1}, rounding=Rounding.UP),
    Method("jakim", 18, 18, offsets_min={"dhuhr": 1}),
    Method("kemenag", 20, 18, offsets_min={"fajr": 2, "sunrise": -3, "dhuhr": 3, "asr": 2, "maghrib": 3, "isha": 2}),
    Method("brunei", 20, 18),
    Method("maldives", 19, 19, offsets_min={"sunrise": -1, "dhuhr": 4, "asr": 1, "maghrib": 1, "isha": 1}),
    Method("russia", 16, 15),
    Method("france12", 12, 12),
    Method("france15", 15, 15),
    Method("france18", 18, 18),
    Method("portugal", 18, isha_after_min=77, offsets_min={"dhuhr": 5, "maghrib": 3}),
)

METHODS: Mapping[str, Method] = MappingProxyType({method.key: method for method in _METHODS})

_COUNTRIES_BY_METHOD = {
    "karachi": "PK AF IN TJ KZ KG TM",
    "umm_al_qura": "SA YE",
    "egypt": "EG SD SY",
    "tehran": "IR",
    "isna": "US",
    "moonsighting": "GB CA",
    "turkey": "TR",
    "dubai": "AE",
    "kuwait": "KW",
    "qatar": "QA",
    "oman": "OM",
    "jordan": "JO",
    "iraq": "IQ",
    "bangladesh": "BD",
    "morocco": "MA",
    "algeria": "DZ",
    "tunisia": "TN",
    "libya": "LY",
    "singapore": "SG",
    "jakim": "MY",
    "kemenag": "ID",
    "brunei": "BN",
    "maldives": "MV",
    "russia": "RU",
    "portugal": "PT",
}
_METHOD_BY_COUNTRY = {country: key for key, codes in _COUNTRIES_BY_METHOD.items() for country in codes.split()}
_CONVENTIONS = frozenset(
    {"karachi", "mwl", "isna", "jafari", "pakistan_jafria", "moonsighting", "gulf"}
    | {"france12", "france15", "france18", CUSTOM}
)
_MEASURED_IN = {"london_unified": "GB"} | {
    _METHOD_BY_COUNTRY[country]: country
    for country in ("SA", "EG", "IR", "TR", "AE", "KW", "QA", "JO", "IQ", "BD", "DZ", "SG", "MY", "ID")
}
_HANAFI_ASR = frozenset({"PK", "AF", "BD", "IN", "GB", "TJ", "KZ", "KG", "TM", "UZ"})


def country_defaults(country: str | None) -> tuple[str, Asr]:
    """The key of a country's usual method, and its usual Asr. Elsewhere, the Muslim World League's."""
    return _METHOD_BY_COUNTRY.get(country or "", "mwl"), Asr.HANAFI if country in _HANAFI_ASR else Asr.STANDARD
