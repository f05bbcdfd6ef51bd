"""Requests about a chat's settings, its language and its place."""

from dataclasses import dataclass
from enum import StrEnum

from bot.meaning.node import Intent, Node, Request, require
from engine.calendars import CALENDARS
from engine.places import Place
from engine.prayer import PRAYERS


class Setting(StrEnum):
    """By the names that `/settings` takes."""

    LANGUAGE = "language"
    SECOND_LANGUAGE = "second_language"
    METHOD = "method"
    ASR = "asr"
    HIGH_LATITUDE = "high_latitude"
    CAP_TWILIGHT = "cap_twilight"
    MIDNIGHT = "midnight"
    HIJRI = "hijri"
    CALENDARS = "calendars"
    MONTH_NAMES = "month_names"
    DIGITS = "digits"
    HOURS = "hours"
    OFFSETS = "offsets"
    PRECAUTION = "precaution"
    ELEVATION = "elevation"
    ANGLES = "angles"


NUMERIC = (Setting.OFFSETS, Setting.PRECAUTION, Setting.ELEVATION, Setting.ANGLES)


class School(StrEnum):
    HANAFI = "hanafi"
    STANDARD = "standard"  # Shafi'i, Maliki, Hanbali and Ahl-e-Hadith, whose times are the same
    SUNNI = "sunni"
    JAFARI = "jafari"


class Edit(Node):
    """One change to a profile. The dialogue refuses a value that the setting does not take."""


@dataclass(frozen=True)
class Choose(Edit, tag="s="):
    """One of a setting's options, by its key."""

    setting: Setting
    option: str

    def __post_init__(self) -> None:
        require(self.setting not in NUMERIC)


@dataclass(frozen=True)
class Reset(Edit, tag="s0"):
    """Leaves a setting to the country's custom."""

    setting: Setting


@dataclass(frozen=True)
class FollowSchool(Edit, tag="ss"):
    school: School


@dataclass(frozen=True)
class ShowCalendars(Edit, tag="sc"):
    """Shows them beside the others, or hides them, or with `only` shows just these in this order."""

    calendars: tuple[str, ...]
    shown: bool = True
    only: bool = False

    def __post_init__(self) -> None:
        require(bool(self.calendars) and all(key == "hijri" or key in CALENDARS for key in self.calendars))


@dataclass(frozen=True)
class OffsetPrayer(Edit, tag="so"):
    """From the method's time, or if `further` from the time that the chat now has."""

    prayer: str
    minutes: float
    further: bool = False

    def __post_init__(self) -> None:
        require(self.prayer in PRAYERS)


@dataclass(frozen=True)
class SetFigure(Edit, tag="sf"):
    """The minutes of precaution, or the metres of elevation."""

    setting: Setting
    value: float

    def __post_init__(self) -> None:
        require(self.setting in (Setting.PRECAUTION, Setting.ELEVATION))


@dataclass(frozen=True)
class SetAngles(Edit, tag="sa"):
    fajr_deg: float
    isha_deg: float


@dataclass(frozen=True)
class SettingsMenu(Request, tag="set"):
    """All the settings, or one's options. The likely few come first, and `in_full` has the rest."""

    intent = Intent.SETTINGS
    setting: Setting | None = None
    in_full: bool = False


class Then(StrEnum):
    """What follows the saving of a setting."""

    CONFIRM = "c"  # what was saved and what it changes, with Undo
    MENU = "m"
    PAGE = "p"
    FULL_PAGE = "f"
    FIRST_STEPS = "1"


@dataclass(frozen=True)
class Save(Request, tag="set+"):
    """All the edits or none. An answer given by another school or method offers one as "Keep this"."""

    intent = Intent.SETTINGS
    edits: tuple[Edit, ...]
    then: Then = Then.CONFIRM

    def __post_init__(self) -> None:
        require(bool(self.edits))


@dataclass(frozen=True)
class Revert(Request, tag="set-"):
    """Undoes a change: these edits put back what was there, and `place` too if it was a move.

    A chat remembers this after a change, so that "undo" in words finds it.
    """

    intent = Intent.SETTINGS
    edits: tuple[Edit, ...] = ()
    place: Place | None = None
    zone: str | None = None


@dataclass(frozen=True)
class BadSetting(Request, tag="set!"):
    """A value that cannot be read for that setting, or with none a setting that does not exist."""

    intent = Intent.SETTINGS
    setting: Setting | None = None


@dataclass(frozen=True)
class DateIsOff(Request, tag="set~"):
    """The Hijri date that the bot gives is not the chat's. People say "a day behind" of either, so it asks."""

    intent = Intent.SETTINGS


@dataclass(frozen=True)
class SetLanguage(Request, tag="lang"):
    """With no `code` it asks. `welcomes` goes back to the welcome, now in that language."""

    intent = Intent.LANGUAGE
    code: str | None = None
    welcomes: bool = False


@dataclass(frozen=True)
class SetPlace(Request, tag="home"):
    """With no `place` it asks, for a city of the `country` if one was named. `zone` picks where a place has two.

    `edits` were said in the same breath, and are made once the place is saved.
    """

    intent = Intent.LOCATION
    place: Place | None = None
    zone: str | None = None
    country: str | None = None
    edits: tuple[Edit, ...] = ()

    def __post_init__(self) -> None:
        require(self.country is None or (len(self.country) == 2 and self.country.isupper()))
