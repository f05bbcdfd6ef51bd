"""What following a school means for prayer times."""

import re
from dataclasses import replace

from bot.meaning.settings import Choose, Edit, FollowSchool, School, SetAngles, Setting
from engine.prayer import METHODS, Asr, Choices, country_defaults
from engine.prayer.methods import CUSTOM

_JAFARI_BY_COUNTRY = {"PK": "pakistan_jafria", "IR": "tehran"}
SHIA_METHODS = ("jafari", *_JAFARI_BY_COUNTRY.values())
_ANGLE = re.compile(r"(1[0-9]|20)(\.[0-9])?")


def method_key(choices: Choices, country: str | None) -> str:
    return choices.method or country_defaults(country)[0]


def jafari_method(country: str | None) -> str:
    return _JAFARI_BY_COUNTRY.get(country or "", "jafari")


def sunni_method(country: str | None) -> str:
    usual = country_defaults(country)[0]
    return "karachi" if usual in SHIA_METHODS else usual


def in_school(choices: Choices, school: School, country: str | None) -> Choices:
    """A method that suits the school stays. Offsets were fitted to a method, and go with it."""
    if (method_key(choices, country) in SHIA_METHODS) != (school is School.JAFARI):
        method = jafari_method(country) if school is School.JAFARI else sunni_method(country)
        choices = replace(choices, method=method, fajr_angle_deg=None, isha_angle_deg=None, offsets_min=())
    if school is School.SUNNI:
        return choices
    return replace(choices, asr=None if school is School.JAFARI else Asr(school))


def edit_for(asked: str | None) -> Edit | None:
    """What would make a school, a method or an angle that a question named the chat's own."""
    if asked in tuple(School):
        return FollowSchool(School(asked))
    if asked and asked in METHODS:
        return Choose(Setting.METHOD, asked)
    return SetAngles(float(asked), float(asked)) if asked and _ANGLE.fullmatch(asked) else None


def as_asked(choices: Choices, asked: str | None, country: str | None) -> Choices | None:
    """None if nothing was asked for. Another method's offsets stay behind."""
    match edit_for(asked):
        case FollowSchool(school):
            return in_school(choices, school, country)
        case Choose(option=method):
            return replace(choices, method=method, offsets_min=())
        case SetAngles(fajr, isha):
            return replace(choices, method=CUSTOM, fajr_angle_deg=fajr, isha_angle_deg=isha, offsets_min=())
    return None
