"""The settings message and its pages."""

from dataclasses import replace
from typing import Any

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.pages import welcome
from bot.dialogue.settings import figures
from bot.dialogue.settings.options import AUTO, SETTINGS, Setting
from bot.dialogue.wording.layout import in_rows
from bot.locales import LANGUAGES
from bot.model import Button, ChatKind, FlatRequest, Intent, Profile, Reply
from engine.months import is_authority

_MAIN = (
    "language",
    "second_language",
    "method",
    "asr",
    "high_latitude",
    "hijri",
    "calendars",
    "month_names",
    "digits",
    "hours",
)
_STAY_OPEN = ("calendars", "offsets")


def answer(request: FlatRequest, context: Context) -> Reply:
    topic = request.topic
    if context.tapped:
        context.admin_records()
    if topic is not None and topic not in SETTINGS and topic not in figures.FIGURES:
        raise RefusalError(context.words("settings-unknown"), toast=context.tapped)
    if topic and request.args:
        context = context.save(_changed(topic, request.args, context))
    reply = _page(topic, context) if topic and (topic in _STAY_OPEN or not request.args) else _overview(context)
    return replace(reply, in_place=context.tapped)


def language(request: FlatRequest, context: Context) -> Reply:
    """With the topic "start" it goes back to the welcome, now in that language."""
    if request.args and request.args[0].lower() in LANGUAGES:
        context = context.save(_changed("language", request.args, context))
        if request.topic == "start":
            return welcome.start(request, context)
        return Reply(context.words("settings-language-saved"), in_place=context.tapped)
    words = context.words
    text = words.lines(words("settings-no-such-language") if request.args else None, words("settings-about-language"))
    return Reply(text, in_rows(welcome.language_buttons(context.profile), 2))


def _changed(topic: str, args: tuple[str, ...], context: Context) -> Profile:
    profile = context.profile
    if topic in figures.FIGURES:
        return replace(profile, prayer=figures.FIGURES[topic](profile.prayer, args, context))
    setting, text = SETTINGS[topic], args[0].lower()
    if topic == "language" and text == AUTO:
        return replace(profile, language_chosen=False)
    if text == AUTO:
        return setting.set(profile, None)
    options = {str(option).lower(): option for option in setting.options(context)}
    if topic == "hijri" and is_authority(text.upper()):
        options[text] = text.upper()
    if text not in options:
        raise RefusalError(context.words("settings-bad-option", options=context.words.ltr(", ".join(options))))
    if topic == "calendars":
        shown = setting.in_force(context)
        is_off = args[1:] == ("off",)
        return setting.set(
            profile, tuple(key for key in dict.fromkeys((*shown, text)) if key != text or not is_off) or None
        )
    return replace(setting.set(profile, options[text]), language_chosen=profile.language_chosen or topic == "language")


def _label(setting: Setting, value: Any, context: Context) -> str:
    if isinstance(value, tuple):
        return context.words.commas(setting.label(context.words, each) for each in value)
    return context.words("settings-auto") if value is None else setting.label(context.words, value)


def _overview(context: Context) -> Reply:
    words, place = context.words, context.profile.place
    topics = [topic for topic in _MAIN if topic != "second_language" or context.chat.kind is not ChatKind.PRIVATE]
    values = {
        "place": words.place(place) if place else words("settings-unset"),
        **{topic: _label(SETTINGS[topic], SETTINGS[topic].in_force(context), context) for topic in topics},
        **{topic: figures.in_force(topic, context) for topic in figures.FIGURES},
    }
    if "second_language" in values and not context.profile.second_language:
        values["second_language"] = words("settings-unset")
    lines = [f"{words(f'settings-{topic}')}: {value}" for topic, value in values.items() if value]
    buttons = [
        Button(words("settings-place"), FlatRequest(Intent.LOCATION)),
        *(
            Button(words(f"settings-{topic}"), FlatRequest(Intent.SETTINGS, topic=topic))
            for topic in (*topics, "midnight", *figures.FIGURES)
        ),
    ]
    return Reply(words.lines(words("common-settings"), *lines), in_rows(buttons, 2))


def _page(topic: str, context: Context) -> Reply:
    words = context.words
    reply = figures.page(topic, context) if topic in figures.FIGURES else _options(topic, context)
    reset = words("settings-unset" if topic == "second_language" else "settings-auto")
    footer = [
        Button(reset, FlatRequest(Intent.SETTINGS, topic=topic, args=(AUTO,))),
        Button(words("common-back"), FlatRequest(Intent.SETTINGS)),
    ]
    return replace(reply, buttons=[*reply.buttons, footer])


def _options(topic: str, context: Context) -> Reply:
    words, setting = context.words, SETTINGS[topic]
    current = setting.in_force(context)
    is_many = isinstance(current, tuple)

    def button(option: Any) -> Button:
        is_on = option in current if is_many else option == current
        args = (str(option), "off") if is_many and is_on else (str(option),)
        return Button("✓ " * is_on + setting.label(words, option), FlatRequest(Intent.SETTINGS, topic=topic, args=args))

    about = words(f"settings-about-{topic}") if words.has(f"settings-about-{topic}") else None
    text = words.lines(f"{words(f'settings-{topic}')}: {_label(setting, current, context)}", about)
    return Reply(text, in_rows([button(option) for option in setting.options(context)], setting.columns))
