"""Each setting that is a choice among options: what it offers, what is in force, and which few are likely."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from bot.dialogue.context import Context
from bot.locales import DIGITS, LANGUAGES, Words, language_name, month_name_sets
from bot.meaning.settings import Setting
from bot.model import Profile
from bot.model.almanac import HIJRI, usual_calendars
from bot.model.schools import jafari_method, method_key, sunni_method
from engine.calendars import CALENDARS
from engine.months import AUTHORITIES, default_authority
from engine.prayer import METHODS, Asr, HighLatitude, Midnight
from engine.prayer.rules import Rules, rules_for

# Beside a country's own method, those that its mosques most often use.
_OTHER_METHODS = {
    "GB": ("london_unified", "mwl", "karachi"),
    "US": ("moonsighting", "mwl", "karachi"),
    "CA": ("isna", "mwl", "karachi"),
    "FR": ("france12", "france15", "france18"),
    "DE": ("turkey", "moonsighting"),
    "PK": ("jafari", "mwl"),
    "IR": ("jafari",),
}
_WIDESPREAD_METHODS = ("mwl", "umm_al_qura")
_AUTHORITY_OF_LANGUAGE = {"ur": "PK", "fa": "IR"}


@dataclass(frozen=True)
class Choice:
    """`field` is of the `Profile`, or of its prayer `Choices`. `usual` gives what is in force while it is None.

    A long list of options has a `likely` few.
    """

    field: str
    options: Callable[[Context], Sequence[Any]]
    label: Callable[[Words, Any], str]
    usual: Callable[[Context], Any] = lambda context: None
    likely: Callable[[Context], Sequence[Any]] | None = None
    columns: int = 1

    def chosen(self, profile: Profile) -> Any:
        return getattr(profile if hasattr(profile, self.field) else profile.prayer, self.field)

    def in_force(self, context: Context) -> Any:
        chosen = self.chosen(context.profile)
        return self.usual(context) if chosen is None else chosen

    def set(self, profile: Profile, value: Any) -> Profile:
        if hasattr(profile, self.field):
            return replace(profile, **{self.field: value})
        return replace(profile, prayer=replace(profile.prayer, **{self.field: value}))


def _language(words: Words, code: str) -> str:
    return language_name(code)


def _named(prefix: str) -> Callable[[Words, Any], str]:
    return lambda words, value: words(f"{prefix}-{value}")


def _rules(context: Context) -> Rules:
    return rules_for(context.profile.prayer, context.almanac.country)


def likely_methods(context: Context) -> list[str]:
    country = context.almanac.country
    own = (method_key(context.profile.prayer, country), sunni_method(country), jafari_method(country))
    others = _OTHER_METHODS.get(country or "", _WIDESPREAD_METHODS)
    return [key for key in dict.fromkeys((*own, *others)) if key in METHODS]


def likely_authorities(context: Context) -> list[str]:
    almanac = context.almanac
    bodies = (key for key in AUTHORITIES if key[:3] == f"{almanac.country}-")
    homeland = _AUTHORITY_OF_LANGUAGE.get(context.profile.language, "SA")
    own = (almanac.authority, default_authority(almanac.country))
    return list(dict.fromkeys((*own, *bodies, homeland, "SA", "umm_al_qura", "local")))


class _Switch(Choice):
    """A flag, whose options are "on" and "off". Off is the usual, and so counts as not chosen."""

    def chosen(self, profile: Profile) -> str | None:
        return "on" if super().chosen(profile) else None

    def set(self, profile: Profile, value: Any) -> Profile:
        return super().set(profile, value == "on")


CHOICES: Mapping[Setting, Choice] = {
    Setting.LANGUAGE: Choice("language", lambda context: LANGUAGES, _language, columns=2),
    Setting.SECOND_LANGUAGE: Choice("second_language", lambda context: LANGUAGES, _language, columns=2),
    Setting.METHOD: Choice(
        "method", lambda context: list(METHODS), Words.method, lambda c: _rules(c).method.key, likely_methods, columns=2
    ),
    Setting.ASR: Choice("asr", lambda context: list(Asr), _named("option-asr"), lambda context: _rules(context).asr),
    Setting.HIGH_LATITUDE: Choice("high_latitude", lambda context: list(HighLatitude), _named("option-high_latitude")),
    Setting.CAP_TWILIGHT: _Switch(
        "cap_twilight", lambda context: ("on", "off"), _named("settings"), lambda context: "off", columns=2
    ),
    Setting.MIDNIGHT: Choice(
        "midnight", lambda context: list(Midnight), _named("option-midnight"), lambda context: _rules(context).midnight
    ),
    Setting.HIJRI: Choice(
        "hijri",
        lambda context: list(dict.fromkeys((context.almanac.authority, "local", *AUTHORITIES))),
        Words.authority,
        lambda context: context.almanac.authority,
        likely_authorities,
        columns=2,
    ),
    Setting.CALENDARS: Choice(
        "calendars",
        lambda context: [HIJRI, *(key for key in CALENDARS if not key.startswith("tabular"))],
        Words.calendar,
        lambda context: usual_calendars(context.profile),
        lambda context: list(dict.fromkeys(("gregorian", HIJRI, "solar_hijri", *usual_calendars(context.profile)))),
        columns=2,
    ),
    Setting.MONTH_NAMES: Choice(
        "month_names",
        lambda context: month_name_sets(context.words.language),
        _named("settings-names"),
        lambda context: context.words.month_names,
    ),
    Setting.DIGITS: Choice(
        "digits",
        lambda context: list(DIGITS),
        lambda words, name: "123456".translate(DIGITS[name]),
        lambda context: context.words.digit_set,
        columns=3,
    ),
    Setting.HOURS: Choice(
        "clock_hours", lambda context: (12, 24), _named("settings-hours"), lambda c: c.words.clock_hours, columns=2
    ),
}
