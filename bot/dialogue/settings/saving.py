"""A setting that is typed, said in words or kept from an answer: saved at once, said back, and undone in a tap."""

from collections.abc import Sequence
from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.settings.editing import edited, setting_of, undoing, with_profile
from bot.dialogue.settings.options import CHOICES, likely_methods
from bot.dialogue.settings.values import value_line, value_of
from bot.dialogue.wording.day_lines import date_line
from bot.dialogue.wording.mosque import settings_note
from bot.meaning.settings import Choose, Edit, FollowSchool, Revert, Save, School, Setting, SettingsMenu
from bot.model import Button, Memory, Reply
from bot.model.almanac import HIJRI
from bot.model.schools import SHIA_METHODS
from engine.places import zones_at
from engine.prayer import PRAYERS
from engine.prayer.methods import CUSTOM

_FASTING_TIMES = ("sehri_end", "iftar")
_MOST_TIMES = 3


def save(edits: Sequence[Edit], before: Context) -> Reply:
    after = before.save(edited(edits, before).profile)
    words, changed = after.words, _changed(before, after)
    settings = changed or list(dict.fromkeys(spoken_of(edit) for edit in edits))
    first, *others = (value_line(setting, after) for setting in settings)
    text = words.lines(
        words("settings-saved" if changed else "settings-already", setting=first),
        *others,
        *_effects(before, after),
    )
    undo = Revert(undoing(before.profile, after.profile))
    last_row = [Button(words("common-settings"), SettingsMenu())]
    if changed:
        last_row.insert(0, Button(words("settings-undo"), undo))
    memory = remembering(undo, before) if changed else before.memory
    return Reply(text, [*_alternatives(edits, after), last_row], memory=memory)


def revert(request: Revert, before: Context) -> Reply:
    context = before
    if place := request.place:
        if request.zone and request.zone in zones_at(place.lat, place.lon):
            place = replace(place, tz=request.zone)
        place = replace(place, lat=round(place.lat, 2), lon=round(place.lon, 2))
        context = with_profile(context, replace(context.profile, place=place))
    after = before.save(edited(request.edits, context, is_undoing=True).profile)
    words = after.words
    lines = [f"{words('settings-place')}: {words.place(place)}"] if place else []
    lines += [
        value_line(setting, after)
        for setting in (dict.fromkeys(map(setting_of, request.edits)) if place else _changed(before, after))
    ]
    return Reply(words.lines(words("settings-undone"), *lines), in_place=before.tapped, memory=Memory())


def remembering(undo: Revert, before: Context) -> Memory:
    """A question that waits for a city goes on waiting."""
    return before.memory if before.memory.awaiting == "place" and undo.place is None else Memory(undo)


def _changed(before: Context, after: Context) -> list[Setting]:
    """Those that have another value in force. A new language brings its own digits and clock, which go unsaid."""
    if before.profile.language != after.profile.language:
        rest = _changed(with_profile(before, replace(before.profile, language=after.profile.language)), after)
        return [Setting.LANGUAGE, *rest]

    def value(setting: Setting, context: Context) -> object:
        if setting in CHOICES:
            return CHOICES[setting].in_force(context)
        return value_of(setting, with_profile(after, replace(after.profile, prayer=context.profile.prayer)))

    changed = [setting for setting in Setting if value(setting, before) != value(setting, after)]
    # Midnight goes with the method, and own angles are a method.
    implied = {Setting.MIDNIGHT} if Setting.METHOD in changed else set()
    implied.add(Setting.METHOD if after.profile.prayer.method == CUSTOM else Setting.ANGLES)
    return [setting for setting in changed if setting not in implied]


def spoken_of(edit: Edit) -> Setting:
    is_about_asr = isinstance(edit, FollowSchool) and edit.school in (School.HANAFI, School.STANDARD)
    return Setting.ASR if is_about_asr else setting_of(edit)


def _effects(before: Context, after: Context) -> list[str]:
    """What the change does to today."""
    words, today, lines = after.words, after.today, []
    if before.almanac.authority != after.almanac.authority:
        lines.append(words("settings-today", what=date_line(after.almanac, words, HIJRI, today)))
    if before.profile.prayer == after.profile.prayer or after.almanac.place is None:
        return lines
    if note := settings_note(after):
        return [*lines, note]
    was, now = (context.almanac.prayers(today).times for context in (before, after))

    def moved(keys: Sequence[str]) -> list[str]:
        shifts = {key: abs(new - old) for key in keys if (new := now[key]) and (old := was[key]) and new != old}
        largest = sorted(shifts, key=shifts.__getitem__, reverse=True)[:_MOST_TIMES]
        return [
            f"{words.prayer(key)} {words.time(at, bare=True)}" for key in keys if key in largest and (at := now[key])
        ]

    if times := moved(PRAYERS) or moved(_FASTING_TIMES):
        lines.append(words("settings-today", what=words.commas(times)))
    return lines


def _alternatives(edits: Sequence[Edit], context: Context) -> list[list[Button]]:
    """What a school's name leaves open: which of its methods, and which Asr."""
    words, rows = context.words, list[list[Button]]()
    is_shia = FollowSchool(School.JAFARI) in edits
    if is_shia or FollowSchool(School.SUNNI) in edits:
        current = value_of(Setting.METHOD, context)
        own = [key for key in likely_methods(context) if (key in SHIA_METHODS) == is_shia]
        others = [key for key in own if words.method(key) != current]
        rows += [[Button(words.method(key), Save((Choose(Setting.METHOD, key),)))] for key in others]
    if FollowSchool(School.SUNNI) in edits:
        rows.append([Button(words("settings-asr"), SettingsMenu(Setting.ASR))])
    return rows
