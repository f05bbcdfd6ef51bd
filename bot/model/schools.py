"""What following a school means for prayer times."""

from dataclasses import replace

from bot.meaning.settings import School
from engine.prayer import Asr, Choices, country_defaults

_JAFARI_BY_COUNTRY = {"PK": "pakistan_jafria", "IR": "tehran"}
SHIA_METHODS = ("jafari", *_JAFARI_BY_COUNTRY.values())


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
