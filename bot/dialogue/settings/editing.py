"""What each edit does to a profile, and the edits that put a profile back."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.settings.options import CHOICES
from bot.meaning.settings import (
    Choose,
    Edit,
    FollowSchool,
    OffsetPrayer,
    Reset,
    SetAngles,
    SetFigure,
    Setting,
    ShowCalendars,
)
from bot.model import Profile
from bot.model.almanac import usual_calendars
from bot.model.schools import in_school
from engine.calendars import SOLAR_HIJRI
from engine.months import is_authority
from engine.prayer import PRAYERS, Choices
from engine.prayer.methods import CUSTOM

_LIMITS = {
    Setting.OFFSETS: (-30, 30),
    Setting.PRECAUTION: (0, 30),
    Setting.ELEVATION: (0, 5000),
    Setting.ANGLES: (10, 21),
}
_NEVER_EARLIER = ("dhuhr", "maghrib")


def edited(edits: Iterable[Edit], context: Context, *, is_undoing: bool = False) -> Context:
    """As it would be with them. Nothing is saved. Raises `RefusalError` for a value that a setting does not take."""
    for edit in edits:
        after = _applied(edit, context)
        if isinstance(edit, OffsetPrayer) and not is_undoing:
            _refuse_early_start(edit.prayer, after.prayer, context)
        context = with_profile(context, after)
    return context


def with_profile(context: Context, profile: Profile) -> Context:
    return replace(context, profile=profile, almanac=replace(context.almanac, profile=profile))


def setting_of(edit: Edit) -> Setting:
    match edit:
        case Choose() | Reset() | SetFigure():
            return edit.setting
        case ShowCalendars():
            return Setting.CALENDARS
        case OffsetPrayer():
            return Setting.OFFSETS
        case SetAngles():
            return Setting.ANGLES
    return Setting.METHOD


def refusal(setting: Setting | None, context: Context) -> RefusalError:
    """Says what the setting takes."""
    words = context.words
    if setting is None:
        text = words("settings-unknown")
    elif setting in CHOICES:
        text = words("settings-bad-option", options=words.ltr(", ".join(map(str, CHOICES[setting].options(context)))))
    else:
        low, high = _LIMITS[setting]
        example = words("settings-offsets-example") if setting is Setting.OFFSETS and not context.tapped else None
        text = words.lines(words("settings-bad-number", low=low, high=high), example)
    return RefusalError(text, toast=context.tapped and setting not in CHOICES)


def _applied(edit: Edit, context: Context) -> Profile:
    profile = context.profile
    match edit:
        case Choose(Setting.CALENDARS, key) if key in CHOICES[Setting.CALENDARS].options(context):
            return _with_calendars(ShowCalendars((key,)), context)
        case Choose(setting, option):
            chosen = CHOICES[setting].set(profile, _option(setting, option, context))
            return replace(chosen, language_chosen=profile.language_chosen or setting is Setting.LANGUAGE)
        case Reset(Setting.LANGUAGE):
            return replace(profile, language_chosen=False)
        case Reset(setting) if setting in CHOICES:
            return CHOICES[setting].set(profile, None)
        case ShowCalendars():
            return _with_calendars(edit, context)
    return replace(profile, prayer=_choices(edit, profile.prayer, context))


def _option(setting: Setting, key: str, context: Context) -> object:
    options = {str(option).lower(): option for option in CHOICES[setting].options(context)}
    if setting is Setting.HIJRI and is_authority(key.upper()):
        return key.upper()
    if key.lower() not in options:
        raise refusal(setting, context)
    return options[key.lower()]


def _with_calendars(edit: ShowCalendars, context: Context) -> Profile:
    """Whoever asks for the Solar Hijri date plans by it, and so has it first."""
    shown = usual_calendars(context.profile)
    if edit.only:
        keys = edit.calendars
    elif edit.shown:
        leading = [key for key in edit.calendars if key == SOLAR_HIJRI.key and key not in shown]
        keys = (*leading, *shown, *edit.calendars)
    else:
        keys = tuple(key for key in shown if key not in edit.calendars)
    if not keys:
        raise RefusalError(context.words("settings-last-calendar"), toast=context.tapped)
    return replace(context.profile, calendars=tuple(dict.fromkeys(keys)))


def _choices(edit: Edit, choices: Choices, context: Context) -> Choices:
    def within(setting: Setting, value: float) -> float:
        low, high = _LIMITS[setting]
        if not low <= value <= high:
            raise refusal(setting, context)
        return value

    match edit:
        case FollowSchool(school):
            return in_school(choices, school, context.almanac.country)
        case OffsetPrayer(prayer, minutes, further):
            offsets = dict(choices.offsets_min)
            offsets[prayer] = round(within(Setting.OFFSETS, minutes + further * offsets.get(prayer, 0)))
            return replace(choices, offsets_min=tuple((name, offsets[name]) for name in PRAYERS if offsets.get(name)))
        case SetFigure(Setting.PRECAUTION, minutes):
            return replace(choices, precaution_min=round(within(Setting.PRECAUTION, minutes)))
        case SetFigure(_, metres):
            return replace(choices, elevation_m=round(within(Setting.ELEVATION, metres)))
        case SetAngles(fajr, isha):
            fajr, isha = within(Setting.ANGLES, fajr), within(Setting.ANGLES, isha)
            return replace(choices, method=CUSTOM, fajr_angle_deg=fajr, isha_angle_deg=isha)
        case Reset(Setting.OFFSETS):
            return replace(choices, offsets_min=())
        case Reset(Setting.PRECAUTION):
            return replace(choices, precaution_min=None)
        case Reset(Setting.ELEVATION):
            return replace(choices, elevation_m=0)
    method = None if choices.method == CUSTOM else choices.method
    return replace(choices, method=method, fajr_angle_deg=None, isha_angle_deg=None)


def _refuse_early_start(prayer: str, after: Choices, context: Context) -> None:
    """Only matching a mosque's board may put these earlier than the method does."""
    was, minutes = (dict(choices.offsets_min).get(prayer, 0) for choices in (context.profile.prayer, after))
    if prayer in _NEVER_EARLIER and minutes < min(0, was):
        words = context.words
        raise RefusalError(words("settings-never-earlier", prayer=words.prayer(prayer)), toast=context.tapped)


def undoing(before: Profile, after: Profile) -> tuple[Edit, ...]:
    """The edits that lead from `after` back to `before`, in all but the place."""
    return (*_choices_back(before, after), *_figures_back(before.prayer, after.prayer))


def _choices_back(before: Profile, after: Profile) -> Iterator[Edit]:
    for setting, choice in CHOICES.items():
        was = choice.chosen(before)
        if was == choice.chosen(after) or was == CUSTOM:
            continue
        if was is None:
            yield Reset(setting)
        else:
            yield ShowCalendars(was, only=True) if isinstance(was, tuple) else Choose(setting, str(was))
    if after.language_chosen and not before.language_chosen:
        yield Reset(Setting.LANGUAGE)


def _figures_back(before: Choices, after: Choices) -> Iterator[Edit]:
    def angles(choices: Choices) -> tuple[object, ...]:
        return choices.method == CUSTOM, choices.fajr_angle_deg, choices.isha_angle_deg

    if angles(before) != angles(after):
        fajr, isha = before.fajr_angle_deg, before.isha_angle_deg
        yield SetAngles(fajr, isha) if before.method == CUSTOM and fajr and isha else Reset(Setting.ANGLES)
    was, now = dict(before.offsets_min), dict(after.offsets_min)
    yield from (OffsetPrayer(name, was.get(name, 0)) for name in PRAYERS if was.get(name) != now.get(name))
    if before.precaution_min != after.precaution_min:
        minutes = before.precaution_min
        yield Reset(Setting.PRECAUTION) if minutes is None else SetFigure(Setting.PRECAUTION, minutes)
    if before.elevation_m != after.elevation_m:
        yield SetFigure(Setting.ELEVATION, before.elevation_m)
