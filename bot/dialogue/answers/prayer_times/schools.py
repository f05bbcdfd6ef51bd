"""Where the schools differ: which one a question asks for, and when each takes a prayer's time to end."""

import re
from dataclasses import replace

from bot.dialogue.context import Context
from engine.prayer import METHODS, Asr, PrayerDay

_ENDS = {"fajr": "sunrise", "dhuhr": "asr", "asr": "sunset", "maghrib": "isha", "isha": "fajr"}
_JAFARI_ENDS = _ENDS | {"dhuhr": "sunset", "maghrib": "midnight", "isha": "midnight"}
_ANGLE = re.compile(r"(1[0-9]|20)(\.[0-9])?")
_JAFARI_BY_COUNTRY = {"PK": "pakistan_jafria", "IR": "tehran"}
_JAFARI_METHODS = {"jafari", *_JAFARI_BY_COUNTRY.values()}


def end_of(prayer: str, day: PrayerDay) -> str | None:
    """The name of the time at which that prayer's ends. None for sunrise."""
    return (_JAFARI_ENDS if day.method.key in _JAFARI_METHODS else _ENDS).get(prayer)


def by_school(args: tuple[str, ...], context: Context) -> Context:
    """A school, method or angle that is asked for holds for that answer alone. Another method's offsets stay behind."""
    profile, country = context.almanac.profile, context.almanac.country
    if args == ("jafari",):
        method = _JAFARI_BY_COUNTRY.get(country or "", "jafari")
        choices = replace(profile.prayer, method=method, asr=None, offsets_min=())
    elif args in (("hanafi",), ("standard",), ("sunni",)):
        choices = replace(profile.prayer, asr=profile.prayer.asr if args == ("sunni",) else Asr(args[0]))
        if context.almanac.place and context.almanac.prayers(context.today).method.key in _JAFARI_METHODS:
            choices = replace(choices, method="karachi" if country in _JAFARI_BY_COUNTRY else "mwl", offsets_min=())
    elif args and args[0] in METHODS:
        choices = replace(profile.prayer, method=args[0], offsets_min=())
    elif args and _ANGLE.fullmatch(args[0]):
        angle = float(args[0])
        choices = replace(profile.prayer, method="custom", fajr_angle_deg=angle, isha_angle_deg=angle, offsets_min=())
    else:
        return context
    return replace(context, almanac=replace(context.almanac, profile=replace(profile, prayer=choices)))
