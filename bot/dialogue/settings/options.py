"""Each setting that is a choice among options: what it offers, what is in force, and how it changes a profile."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from bot.dialogue.context import Context
from bot.dialogue.wording.shown_calendars import usual_calendars
from bot.locales import DIGITS, LANGUAGES, Words, language_name, month_name_sets
from bot.model import Profile
from bot.model.almanac import HIJRI
from engine.calendars import CALENDARS
from engine.months import AUTHORITIES
from engine.prayer import METHODS, Asr, HighLatitude, Midnight, country_defaults

AUTO = "auto"


@dataclass(frozen=True)
class Setting:
    """`field` is of the `Profile`, or of its prayer `Choices`. `usual` gives what is in force while it is None."""

    field: str
    options: Callable[[Context], Sequence[Any]]
    label: Callable[[Words, Any], str]
    usual: Callable[[Context], Any] = lambda context: None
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


def _method_key(context: Context) -> str:
    return context.profile.prayer.method or country_defaults(context.almanac.country)[0]


def _usual_asr(context: Context) -> Asr:
    method = METHODS.get(_method_key(context))
    return (method.asr if method else None) or country_defaults(context.almanac.country)[1]


def _usual_midnight(context: Context) -> Midnight:
    method = METHODS.get(_method_key(context))
    return method.midnight if method else Midnight.SUNSET_TO_SUNRISE


def _authorities(context: Context) -> list[str]:
    return list(dict.fromkeys((context.almanac.authority, "local", *AUTHORITIES)))


SETTINGS: Mapping[str, Setting] = {
    "language": Setting("language", lambda context: LANGUAGES, _language, columns=2),
    "second_language": Setting("second_language", lambda context: LANGUAGES, _language, columns=2),
    "method": Setting("method", lambda context: list(METHODS), Words.method, _method_key, columns=2),
    "asr": Setting("asr", lambda context: list(Asr), _named("option-asr"), _usual_asr),
    "high_latitude": Setting("high_latitude", lambda context: list(HighLatitude), _named("option-high_latitude")),
    "midnight": Setting("midnight", lambda context: list(Midnight), _named("option-midnight"), _usual_midnight),
    "hijri": Setting("hijri", _authorities, Words.authority, lambda context: context.almanac.authority, columns=2),
    "calendars": Setting(
        "calendars",
        lambda context: [HIJRI, *(key for key in CALENDARS if not key.startswith("tabular"))],
        Words.calendar,
        lambda context: usual_calendars(context.profile),
        columns=2,
    ),
    "month_names": Setting(
        "month_names",
        lambda context: month_name_sets(context.words.language),
        _named("settings-names"),
        lambda context: context.words.month_names,
    ),
    "digits": Setting(
        "digits",
        lambda context: list(DIGITS),
        lambda words, name: "123456".translate(DIGITS[name]),
        lambda context: context.words.digit_set,
        columns=3,
    ),
    "hours": Setting(
        "clock_hours", lambda context: (12, 24), _named("settings-hours"), lambda c: c.words.clock_hours, columns=2
    ),
}
