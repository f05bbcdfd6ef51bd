"""A setting's value, in words."""

from bot.dialogue.context import Context
from bot.dialogue.settings.options import CHOICES
from bot.meaning.settings import Setting
from engine.prayer.methods import CUSTOM


def value_of(setting: Setting, context: Context) -> str | None:
    """What is in force. None where nothing was set and nothing stands in for it."""
    words, choices = context.words, context.profile.prayer
    if choice := CHOICES.get(setting):
        value = choice.in_force(context)
        if isinstance(value, tuple):
            return words.commas(choice.label(words, each) for each in value)
        return None if value is None else choice.label(words, value)
    if setting is Setting.OFFSETS and choices.offsets_min:
        return words.commas(
            f"{words.prayer(prayer)} {words.number(minutes, signed=True)}" for prayer, minutes in choices.offsets_min
        )
    if setting is Setting.PRECAUTION and choices.precaution_min is not None:
        return words.amounts(minutes=choices.precaution_min)
    if setting is Setting.ELEVATION and choices.elevation_m:
        return words("settings-metres", count=choices.elevation_m)
    if setting is Setting.ANGLES and choices.method == CUSTOM:
        return words.commas(words.degrees(angle or 0, 1) for angle in (choices.fajr_angle_deg, choices.isha_angle_deg))
    return None


def reset_label(setting: Setting, context: Context) -> str:
    is_optional = setting in (Setting.SECOND_LANGUAGE, Setting.OFFSETS, Setting.ELEVATION, Setting.ANGLES)
    return context.words("settings-unset" if is_optional else "settings-auto")


def value_line(setting: Setting, context: Context) -> str:
    return f"{context.words(f'settings-{setting}')}: {value_of(setting, context) or reset_label(setting, context)}"
