"""Which calendars a chat sees without asking."""

from bot.model.almanac import Almanac, usual_calendars
from engine.calendars import GREGORIAN_REFORM_JDN

__all__ = ["shown_calendars", "usual_calendars"]


def shown_calendars(almanac: Almanac, jdn: int) -> list[str]:
    """The chat's calendars that reach the day, with the Julian one before the reform."""
    keys = list(usual_calendars(almanac.profile))
    if jdn < GREGORIAN_REFORM_JDN and "julian" not in keys:
        keys.insert(keys.index("gregorian") if "gregorian" in keys else 0, "julian")
    return [key for key in keys if almanac.calendar(key).covers(jdn)] or ["gregorian"]
