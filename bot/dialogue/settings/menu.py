"""The settings message and its pages."""

from dataclasses import replace
from typing import Any

from bot.dialogue.context import Context
from bot.dialogue.settings.editing import edited, setting_of
from bot.dialogue.settings.options import CHOICES
from bot.dialogue.settings.values import reset_label, value_line, value_of
from bot.dialogue.wording.layout import in_rows
from bot.dialogue.wording.mosque import settings_note
from bot.meaning.settings import (
    Choose,
    Edit,
    OffsetPrayer,
    Reset,
    Save,
    SetFigure,
    SetPlace,
    Setting,
    SettingsMenu,
    ShowCalendars,
    Then,
)
from bot.model import Button, ChatKind, Reply
from engine.prayer import PRAYERS

_FIRST = (Setting.LANGUAGE, Setting.METHOD, Setting.ASR, Setting.HIJRI, Setting.HOURS)
_OF_TIMES = (Setting.METHOD, Setting.ASR, Setting.OFFSETS, Setting.ANGLES)
_PRESETS = {Setting.PRECAUTION: (0, 1, 2, 3, 5, 10), Setting.ELEVATION: (0, 50, 100, 300, 600, 1000)}


def show(request: SettingsMenu, context: Context) -> Reply:
    if request.setting is None:
        return _overview(context, request.in_full)
    return _page(request.setting, request.in_full, context)


def after_tap(request: Save, context: Context) -> Reply:
    context = context.save(edited(request.edits, context).profile)
    setting = setting_of(request.edits[0])
    if request.then is Then.MENU:
        reply = _overview(context, in_full=setting not in _FIRST)
    else:
        reply = _page(setting, request.then is Then.FULL_PAGE, context)
    return replace(reply, in_place=context.tapped)


def _overview(context: Context, in_full: bool) -> Reply:
    """The first page also lists whatever else the chat has set, so that nothing is in force unseen."""
    words, profile = context.words, context.profile
    is_private = context.chat.kind is ChatKind.PRIVATE
    others = [s for s in Setting if s not in _FIRST and not (is_private and s is Setting.SECOND_LANGUAGE)]
    are_set = [s for s in others if (CHOICES[s].chosen(profile) if s in CHOICES else value_of(s, context))]

    def opening(setting: Setting) -> Button:
        return Button(words(f"settings-{setting}"), SettingsMenu(setting))

    if in_full:
        text = words.lines(words("settings-more"), *(value_line(setting, context) for setting in others))
        return Reply(text, [*in_rows(list(map(opening, others)), 2), [Button(words("common-back"), SettingsMenu())]])
    text = words.lines(
        words("common-settings"),
        f"{words('settings-place')}: {words.place(profile.place) if profile.place else words('settings-unset')}",
        *(value_line(setting, context) for setting in (*_FIRST, *are_set)),
        settings_note(context),
    )
    buttons = [Button(words("settings-place"), SetPlace()), *map(opening, _FIRST)]
    return Reply(text, [*in_rows(buttons, 2), [Button(words("settings-more"), SettingsMenu(in_full=True))]])


def _page(setting: Setting, in_full: bool, context: Context) -> Reply:
    words = context.words
    then = _after(setting, in_full)
    rows = _buttons(setting, in_full, context)
    if setting in CHOICES and CHOICES[setting].likely and not in_full:
        rows.append([Button(words("settings-others"), SettingsMenu(setting, in_full=True))])
    if setting is Setting.HIGH_LATITUDE:
        rows.append([Button(value_line(Setting.CAP_TWILIGHT, context), SettingsMenu(Setting.CAP_TWILIGHT))])
    footer = [
        Button(reset_label(setting, context), Save((Reset(setting),), then)),
        Button(words("common-back"), SettingsMenu(in_full=setting not in _FIRST)),
    ]
    text = words.lines(
        value_line(setting, context),
        words(f"settings-about-{setting}") if words.has(f"settings-about-{setting}") else None,
        words("settings-any-country") if setting is Setting.HIJRI and in_full else None,
        settings_note(context) if setting in _OF_TIMES else None,
    )
    return Reply(text, [*rows, footer])


def _after(setting: Setting, in_full: bool) -> Then:
    """A page on which several things may be chosen stays open."""
    if setting in (Setting.CALENDARS, Setting.OFFSETS):
        return Then.FULL_PAGE if in_full else Then.PAGE
    return Then.MENU


def _buttons(setting: Setting, in_full: bool, context: Context) -> list[list[Button]]:
    """Each carries the value that it sets, so that tapping it twice does no more than once."""
    words, offsets = context.words, dict(context.profile.prayer.offsets_min)

    def button(label: str, edit: Edit) -> Button:
        return Button(label, Save((edit,), _after(setting, in_full)))

    def stepping(prayer: str, step: int) -> Button:
        label = f"{words.prayer(prayer)} {words.number(step, signed=True)}"
        return button(label, OffsetPrayer(prayer, offsets.get(prayer, 0) + step))

    if setting is Setting.OFFSETS:
        return [[stepping(prayer, -1), stepping(prayer, 1)] for prayer in PRAYERS]
    if setting not in CHOICES:
        return in_rows([button(words.digits(n), SetFigure(setting, n)) for n in _PRESETS.get(setting, ())], 6)
    choice = CHOICES[setting]
    current = choice.in_force(context)

    def choosing(option: Any) -> Button:
        is_many = isinstance(current, tuple)
        is_on = option in current if is_many else option == current
        edit = ShowCalendars((option,), shown=not is_on) if is_many else Choose(setting, str(option))
        return button("✓ " * is_on + choice.label(words, option), edit)

    options = choice.likely if choice.likely and not in_full else choice.options
    return in_rows(list(map(choosing, options(context))), choice.columns)
