"""Which calendars a chat sees without asking."""

from bot.model import Profile
from bot.model.almanac import HIJRI, Almanac
from engine.calendars import GREGORIAN_REFORM_JDN

_USUAL = ("gregorian", HIJRI, "solar_hijri")
_SOLAR_FIRST = ("solar_hijri", HIJRI, "gregorian")


def usual_calendars(profile: Profile) -> tuple[str, ...]:
    return profile.calendars or (_SOLAR_FIRST if profile.language == "fa" else _USUAL)


def shown_calendars(almanac: Almanac, jdn: int) -> list[str]:
    """The chat's calendars that reach the day, with the Julian one before the reform."""
    keys = list(usual_calendars(almanac.profile))
    if jdn < GREGORIAN_REFORM_JDN and "julian" not in keys:
        keys.insert(keys.index("gregorian") if "gregorian" in keys else 0, "julian")
    return [key for key in keys if almanac.calendar(key).covers(jdn)] or ["gregorian"]
