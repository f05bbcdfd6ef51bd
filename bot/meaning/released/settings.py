"""The first release's settings: a name and its values as words, on a button or after `/settings`."""

import math
from collections.abc import Sequence
from dataclasses import replace

from bot.meaning.node import Request
from bot.meaning.released.request import FlatRequest
from bot.meaning.settings import (
    BadSetting,
    Choose,
    Edit,
    OffsetPrayer,
    Reset,
    Save,
    SetAngles,
    SetFigure,
    SetLanguage,
    SetPlace,
    Setting,
    SettingsMenu,
    ShowCalendars,
    Then,
)

AUTO = "auto"

_FIRST_QUESTIONS = {
    ("asr", "standard"): (Choose(Setting.ASR, "standard"),),
    ("asr", "hanafi"): (Choose(Setting.ASR, "hanafi"),),
    ("maghrib", "mwl"): (Choose(Setting.METHOD, "mwl"),),
    ("maghrib", "jafari"): (Choose(Setting.METHOD, "jafari"),),
}


def spelled_out(name: str | None, values: Sequence[str]) -> Request:
    """Such as "method", ("karachi",)."""
    if name is None:
        return SettingsMenu()
    if name not in tuple(Setting):
        return BadSetting()
    setting = Setting(name)
    try:
        return Save((_edit(setting, [value.lower() for value in values]),)) if values else SettingsMenu(setting)
    except ValueError:
        return BadSetting(setting)


def _edit(setting: Setting, values: Sequence[str]) -> Edit:
    first = values[0]
    if first == AUTO:
        return Reset(setting)
    match setting:
        case Setting.CALENDARS:
            return ShowCalendars((first,), shown=list(values[1:]) != ["off"])
        case Setting.OFFSETS:
            prayer, minutes = values
            return OffsetPrayer(prayer, _number(minutes))
        case Setting.PRECAUTION | Setting.ELEVATION:
            return SetFigure(setting, _number(first))
        case Setting.ANGLES:
            return SetAngles(_number(first), _number(values[-1]))
    return Choose(setting, first)


def _number(text: str) -> float:
    value = float(text)
    if not math.isfinite(value):
        raise ValueError(text)
    return round(value, 2)


def settings(request: FlatRequest) -> Request:
    typed = spelled_out(request.topic, request.args)
    stays_open = request.topic in (Setting.CALENDARS, Setting.OFFSETS)
    return replace(typed, then=Then.FULL_PAGE if stays_open else Then.MENU) if isinstance(typed, Save) else typed


def language(request: FlatRequest) -> SetLanguage:
    return SetLanguage(request.args[0].lower() if request.args else None, welcomes=request.topic == "start")


def location(request: FlatRequest) -> Request | None:
    if request.topic:
        edits = _FIRST_QUESTIONS.get((request.topic, ",".join(request.args)))
        return Save(edits, Then.FIRST_STEPS) if edits else None
    country = request.country if request.country and len(request.country) == 2 and request.country.isupper() else None
    return SetPlace(request.place, next(iter(request.args), None), None if request.place else country)
