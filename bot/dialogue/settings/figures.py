"""The settings that are numbers: offsets, the fasting precaution, elevation and custom angles."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.settings.options import AUTO
from bot.dialogue.wording.layout import in_rows
from bot.model import Button, FlatRequest, Intent, Reply
from engine.prayer import PRAYERS, Choices

_MAX_OFFSET_MIN = 30
_MAX_PRECAUTION_MIN = 30
_MAX_ELEVATION_M = 5000
_ANGLES_DEG = (10, 21)
_NEVER_EARLIER = ("dhuhr", "maghrib")
_PRESETS = {"precaution": (0, 1, 2, 3, 5, 10), "elevation": (0, 50, 100, 300, 600, 1000)}


def _figure(text: str, low: float, high: float, context: Context) -> float:
    try:
        value = float(text)
    except ValueError:
        value = float("nan")
    if not low <= value <= high:
        raise RefusalError(context.words("settings-bad-number", low=int(low), high=int(high)), toast=context.tapped)
    return value


def _offsets(choices: Choices, args: Sequence[str], context: Context) -> Choices:
    if args[0] == AUTO:
        return replace(choices, offsets_min=())
    if len(args) != 2 or args[0] not in PRAYERS:
        raise RefusalError(context.words("settings-about-offsets"))
    minutes = round(_figure(args[1], -_MAX_OFFSET_MIN, _MAX_OFFSET_MIN, context))
    if minutes < 0 and args[0] in _NEVER_EARLIER and minutes < dict(choices.offsets_min).get(args[0], 0):
        raise RefusalError(
            context.words("settings-never-earlier", prayer=context.words.prayer(args[0])), toast=context.tapped
        )
    offsets = {**dict(choices.offsets_min), args[0]: minutes}
    return replace(choices, offsets_min=tuple((prayer, offsets[prayer]) for prayer in PRAYERS if offsets.get(prayer)))


def _precaution(choices: Choices, args: Sequence[str], context: Context) -> Choices:
    return replace(
        choices, precaution_min=None if args[0] == AUTO else round(_figure(args[0], 0, _MAX_PRECAUTION_MIN, context))
    )


def _elevation(choices: Choices, args: Sequence[str], context: Context) -> Choices:
    return replace(choices, elevation_m=0 if args[0] == AUTO else round(_figure(args[0], 0, _MAX_ELEVATION_M, context)))


def _angles(choices: Choices, args: Sequence[str], context: Context) -> Choices:
    if args[0] == AUTO:
        return replace(choices, method=None, fajr_angle_deg=None, isha_angle_deg=None)
    fajr, isha = (_figure(text, *_ANGLES_DEG, context) for text in (args[0], args[-1]))
    return replace(choices, method="custom", fajr_angle_deg=fajr, isha_angle_deg=isha)


FIGURES: Mapping[str, Callable[[Choices, Sequence[str], Context], Choices]] = {
    "offsets": _offsets,
    "precaution": _precaution,
    "elevation": _elevation,
    "angles": _angles,
}


def in_force(topic: str, context: Context) -> str | None:
    """None where nothing was set."""
    words, choices = context.words, context.profile.prayer
    if topic == "offsets" and choices.offsets_min:
        return words.commas(
            f"{words.prayer(prayer)} {words.number(minutes, signed=True)}" for prayer, minutes in choices.offsets_min
        )
    if topic == "precaution" and choices.precaution_min is not None:
        return words.amounts(minutes=choices.precaution_min)
    if topic == "elevation" and choices.elevation_m:
        return words("settings-metres", count=choices.elevation_m)
    if topic == "angles" and choices.method == "custom":
        return words.commas(words.degrees(angle or 0, 1) for angle in (choices.fajr_angle_deg, choices.isha_angle_deg))
    return None


def page(topic: str, context: Context) -> Reply:
    words = context.words

    def button(label: str, *args: object) -> Button:
        return Button(label, FlatRequest(Intent.SETTINGS, topic=topic, args=tuple(map(str, args))))

    rows = in_rows([button(words.digits(value), value) for value in _PRESETS.get(topic, ())], 6)
    if topic == "offsets":
        offsets = dict(context.profile.prayer.offsets_min)
        # A button carries the value that it sets, so that tapping it twice does no more than once.
        rows = [
            [
                button(
                    f"{words.prayer(prayer)} {words.number(step, signed=True)}", prayer, offsets.get(prayer, 0) + step
                )
                for step in (-1, 1)
            ]
            for prayer in PRAYERS
        ]
    heading = f"{words(f'settings-{topic}')}: {in_force(topic, context) or words('settings-auto')}"
    return Reply(words.lines(heading, words(f"settings-about-{topic}")), rows)
