"""The school, method or angle that one question asks for."""

import re
from dataclasses import replace

from bot.dialogue.context import Context
from bot.resolving.moments import JAFARI_BY_COUNTRY, JAFARI_METHODS
from engine.prayer import METHODS, Asr

_ANGLE = re.compile(r"(1[0-9]|20)(\.[0-9])?")


def by_school(school: str | None, context: Context) -> Context:
    """A school, method or angle that is asked for holds for that answer alone. Another method's offsets stay behind."""
    profile, country = context.almanac.profile, context.almanac.country
    if school == "jafari":
        method = JAFARI_BY_COUNTRY.get(country or "", "jafari")
        choices = replace(profile.prayer, method=method, asr=None, offsets_min=())
    elif school in ("hanafi", "standard", "sunni"):
        choices = replace(profile.prayer, asr=profile.prayer.asr if school == "sunni" else Asr(school))
        if context.almanac.place and context.almanac.prayers(context.today).method.key in JAFARI_METHODS:
            choices = replace(choices, method="karachi" if country in JAFARI_BY_COUNTRY else "mwl", offsets_min=())
    elif school in METHODS:
        choices = replace(profile.prayer, method=school, offsets_min=())
    elif school and _ANGLE.fullmatch(school):
        angle = float(school)
        choices = replace(profile.prayer, method="custom", fajr_angle_deg=angle, isha_angle_deg=angle, offsets_min=())
    else:
        return context
    return replace(context, almanac=replace(context.almanac.calculated(), profile=replace(profile, prayer=choices)))
