"""`/start`, `/help` and the answer to a greeting."""

from bot.dialogue.context import Context
from bot.locales import LANGUAGES, Words, language_name
from bot.meaning.months import Announcements
from bot.meaning.questions import DayTimes, WhichDay
from bot.meaning.reminders import RemindMenu
from bot.meaning.settings import SetLanguage, SetPlace, SettingsMenu
from bot.meaning.subjects import MonthCalendar, Moon, Qibla
from bot.model import Button, ChatKind, Memory, Profile, Prompt, Reply, Request


def greeting(context: Context) -> Reply:
    return Reply(context.words("welcome-greeting"), _menu(context.words))


def start(request: Request, context: Context) -> Reply:
    words = context.words
    awaiting_place = Memory(SetPlace(), "place")
    if context.chat.kind is not ChatKind.PRIVATE:
        set_up = [
            Button(words("welcome-set-place"), SetPlace()),
            Button(words("welcome-announcements"), Announcements()),
            Button(words("common-settings"), SettingsMenu()),
        ]
        memory = None if context.profile.place else awaiting_place
        return Reply(
            words.lines(words("welcome-group"), _how_to_ask(context), words("welcome-group-city") if memory else None),
            [language_buttons(context.profile, welcomes=True), set_up],
            in_place=context.tapped,
            memory=memory,
        )
    if context.profile.place:
        text = words.lines(words("welcome-intro"), "", words("welcome-back", place=words.place(context.profile.place)))
        return Reply(text, _menu(words))
    text = words.lines(words("welcome-intro"), "", words("welcome-ask-place"))
    return Reply(text, prompt=Prompt("location", words("common-share-location")), memory=awaiting_place)


def show_help(context: Context) -> Reply:
    words = context.words
    return Reply(words.lines(words("welcome-help"), "", _how_to_ask(context)), _menu(words))


def _how_to_ask(context: Context) -> str | None:
    """In privacy mode, nothing else is sure to reach the bot."""
    if context.chat.kind is not ChatKind.GROUP:
        return None
    example = f"/times@{context.bot_name}" if context.bot_name else "/times"
    return context.words("welcome-how-in-group", command=context.words.typed(example))


def language_buttons(profile: Profile, *, welcomes: bool = False) -> list[Button]:
    chosen = profile.language if profile.language_chosen else None
    return [Button("✓ " * (code == chosen) + language_name(code), SetLanguage(code, welcomes)) for code in LANGUAGES]


def _menu(words: Words) -> list[list[Button]]:
    return [
        [
            Button(words("common-today"), WhichDay()),
            Button(words("common-times"), DayTimes()),
        ],
        [
            Button(words("common-qibla"), Qibla()),
            Button(words("common-moon"), Moon()),
            Button(words("common-month"), MonthCalendar()),
        ],
        [
            Button(words("common-remind-me"), RemindMenu()),
            Button(words("welcome-announcements"), Announcements()),
            Button(words("common-settings"), SettingsMenu()),
        ],
    ]
