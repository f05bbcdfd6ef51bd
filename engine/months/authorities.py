"""Who decides when a month begins, and the criterion that best forecasts their word.

docs/hijri-months.md gives the evidence for each, and says how to add one.
"""

from collections.abc import Mapping

from engine.calendars import TABULAR_RULES
from engine.months.criteria import AltitudeAndElongation, ChangedPractice, Criterion, Site, UmmAlQura, Visibility
from engine.months.unified import Unified
from engine.places import Place
from engine.sky.crescent import days_ahead_of_sun

UMM_AL_QURA, UNIFIED, LOCAL = "umm_al_qura", "unified", "local"
CALCULATED = (UMM_AL_QURA, UNIFIED, *(rule.key for rule in TABULAR_RULES))

# In each list the site that most often sees first leads, which saves working out the others.
_JIWANI, _KARACHI, _QUETTA, _PESHAWAR = Site(25.05, 61.75), Site(24.86, 67.01), Site(30.18, 66.99), Site(34.01, 71.58)
_PAKISTAN = (_JIWANI, _KARACHI, _QUETTA, _PESHAWAR)
_MUMBAI, _DELHI, _CHENNAI = Site(19.08, 72.88), Site(28.61, 77.21), Site(13.08, 80.27)
_BANDAR_ABBAS, _AHVAZ = Site(27.18, 56.27), Site(31.32, 48.67)
_TEHRAN, _TABRIZ = Site(35.69, 51.39), Site(38.08, 46.29)
_DAKHLA, _RABAT = Site(23.68, -15.96), Site(34.02, -6.84)
_KANDAHAR, _HERAT, _KABUL = Site(31.61, 65.71), Site(34.35, 62.20), Site(34.53, 69.17)
_CHATTOGRAM, _DHAKA = Site(22.34, 91.83), Site(23.81, 90.41)
_SALALAH, _MUSCAT = Site(17.02, 54.09), Site(23.59, 58.41)
_AMMAN, _CAPE_TOWN = Site(31.95, 35.93), Site(-33.92, 18.42)
_CORNWALL, _LONDON = Site(50.12, -5.54), Site(51.51, -0.13)
_SAN_DIEGO, _MIAMI, _CHICAGO = Site(32.72, -117.16), Site(25.76, -80.19), Site(41.88, -87.63)
_BANDA_ACEH, _PELABUHAN_RATU = Site(5.55, 95.32), Site(-7.03, 106.56)
_LANGKAWI, _JOHOR = Site(6.30, 99.72), Site(1.48, 103.39)
_SINGAPORE, _BANDAR_SERI_BEGAWAN = Site(1.35, 103.82), Site(4.89, 114.94)
_PERTH, _SYDNEY, _AUCKLAND = Site(-31.95, 115.86), Site(-33.87, 151.21), Site(-36.85, 174.76)
_ACCRA, _TAMALE, _SOKOTO, _LAGOS = Site(5.56, -0.20), Site(9.40, -0.84), Site(13.06, 5.24), Site(6.45, 3.39)
_JOHANNESBURG, _DAR_ES_SALAAM, _NAIROBI = Site(-26.20, 28.05), Site(-6.82, 39.27), Site(-1.29, 36.82)
_PORT_OF_SPAIN, _GEORGETOWN = Site(10.65, -61.52), Site(6.80, -58.16)


def _mabims(*sites: Site) -> Criterion:
    return ChangedPractice(
        before=AltitudeAndElongation(sites, altitude_deg=2, elongation_deg=3),
        year=1443,
        month=9,
        after=AltitudeAndElongation(sites, altitude_deg=3, elongation_deg=6.4),
    )


FORECASTS: Mapping[str, Criterion] = {
    "PK": ChangedPractice(
        before=Visibility(_PAKISTAN, q=0.20, doubt_q=0.23),
        year=1445,
        after=Visibility(_PAKISTAN, q=0.43, feast_q=0.23, doubt_q=0.23),
    ),
    "IN": Visibility((_MUMBAI, _DELHI, _CHENNAI), q=0.29),
    "BD": Visibility((_CHATTOGRAM, _DHAKA), q=0.18, doubt_q=0.2),
    "AF": Visibility((_KANDAHAR, _HERAT, _KABUL), q=-0.73, doubt_q=0.35),
    "IR": Visibility((_AHVAZ, _BANDAR_ABBAS, _TEHRAN, _TABRIZ), q=-0.25),
    "SA": UmmAlQura(doubtful_q=-1.0),
    "OM": Visibility((_SALALAH, _MUSCAT), q=-0.44),
    "JO": Visibility((_AMMAN,), q=-0.65),
    "MA": Visibility((_DAKHLA, _RABAT), q=0.14),
    "TR": Unified(),
    "ID": _mabims(_BANDA_ACEH, _PELABUHAN_RATU),
    "MY": _mabims(_LANGKAWI, _JOHOR),
    "SG": _mabims(_SINGAPORE),
    "BN": _mabims(_BANDAR_SERI_BEGAWAN),
    "GB-NCS": Visibility((_CORNWALL, _LONDON), q=-0.02, q_per_deg=-0.04),
    "GB-WIFAQ": Visibility((_DAKHLA, _RABAT, _CAPE_TOWN, _LONDON), q=0.11, doubt_q=0.2),
    "US-CHC": Visibility((_SAN_DIEGO, _MIAMI, _CHICAGO), q=0.0),
}
AUTHORITIES = (*FORECASTS, *CALCULATED)

# Countries whose default is one of several bodies.
_BODIES = {"GB": "GB-WIFAQ", "US": "US-CHC"}

# Every other country is an authority of its own, forecast like the one that it most resembles.
_FORECAST_LIKE = {
    "SA": """
        AE BH EG IL IQ KW LB PS QA SY YE DJ ER ET KM LY SD SO SS KG KZ TJ TM UZ CN MN
        BF BI BJ CD CF CG CI CM CV GA GM GN GQ GW LR ML NE RW SL SN ST TD TG UG
        """,
    "JO": "DZ TN",
    "MA": "EH MR",
    "IR": "AM",
    "IN": "BT IO LK MV NP",
    "BD": "MM",
    "TR": """
        AD AL AT AX AZ BA BE BG BY CH CY CZ DE DK EE ES FI FO FR GE GI GL GR HR HU IE IS IT LI LT LU LV MC MD ME MK MT
        NL NO PL PT RO RS RU SE SI SJ SK SM UA VA XK AQ
        """,
    "MY": "HK JP KH KP KR LA MO PH TH TW VN",
    "ID": "AS CC CK CX FJ FM GU HM KI MH MP NC NF NR NU PF PG PN PW SB TK TL TO TV UM VU WF WS",
    "GB-WIFAQ": "GB GG IM JE",
    "US-CHC": """
        US CA MX AG AI AR AW BB BL BM BO BQ BR BS BZ CL CO CR CU CW DM DO EC FK GD GF GP GS GT HN HT JM KN KY LC
        MF MQ MS NI PA PE PM PR PY SR SV SX TC UY VC VE VG VI
        """,
}
_BY_EYE_Q = 0.1  # the middle of Yallop's zone B, where about half of all watchers succeed
# These look for the crescent themselves. Most thresholds rest on little more than a year of one committee's months.
_OWN_SKY = {
    Visibility((_CAPE_TOWN, _JOHANNESBURG), _BY_EYE_Q): "AO BV BW LS MW MZ NA SH SZ ZA ZM ZW",
    Visibility((_DAR_ES_SALAAM, _NAIROBI), q=0.42, doubt_q=0.25): "KE MG MU RE SC TF TZ YT",
    Visibility((_SOKOTO, _LAGOS), q=-0.52, doubt_q=0.35): "NG",
    Visibility((_ACCRA, _TAMALE), q=0.52, doubt_q=0.25): "GH",
    Visibility((_PORT_OF_SPAIN, _GEORGETOWN), q=0.32, doubt_q=0.25): "GY TT",
    Visibility((_PERTH, _SYDNEY), q=-0.14, doubt_q=0.25): "AU",
    Visibility((_AUCKLAND,), q=0.0, doubt_q=0.25): "NZ",
}
_FURTHEST_LOCAL_LAT = 60
_DATE_LINE_AS_OF_JDN = 2461042  # 1 January 2026

_CRITERIA: Mapping[str, Criterion] = {
    **{country: FORECASTS[like] for like, countries in _FORECAST_LIKE.items() for country in countries.split()},
    **{country: criterion for criterion, countries in _OWN_SKY.items() for country in countries.split()},
    **FORECASTS,
}


def is_authority(key: str) -> bool:
    """A named authority, a calculated calendar, `local` or a country code."""
    return key in _CRITERIA or key in CALCULATED or key == LOCAL


def default_authority(country: str | None) -> str:
    return _BODIES.get(country, country) if country and country in _CRITERIA else UMM_AL_QURA


def deciding_body(authority: str) -> str:
    """A country's code means its default body, where it has several."""
    return _BODIES.get(authority, authority)


def forecast_criterion(authority: str, place: Place | None) -> Criterion:
    """For an authority that sights. Without a place, `local` is forecast like Saudi Arabia."""
    if authority != LOCAL:
        return _CRITERIA[authority]
    if place is None:
        return FORECASTS["SA"]
    # Nearer the poles the Sun and the Moon may not set at all, so the place borrows the sky of a lower latitude.
    lat = max(-_FURTHEST_LOCAL_LAT, min(place.lat, _FURTHEST_LOCAL_LAT))
    lon = place.lon + 360 * days_ahead_of_sun(place, _DATE_LINE_AS_OF_JDN)
    return Visibility((Site(round(lat, 1), round(lon, 1)),), _BY_EYE_Q)
