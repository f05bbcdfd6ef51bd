"""Slash commands. One that takes free text hands it to the same rule as a message in words."""

import re
from collections.abc import Callable, Mapping

from bot.model import FlatRequest, Intent, Request
from bot.reading import settings_commands
from bot.reading.intents import ages, chat, chronology, days, explain, occasions, pages, reminders, sky
from bot.reading.message import Message
from bot.reading.month_commands import MONTH_COMMANDS, read_month_command
from bot.reading.situation import Situation

Rule = Callable[[Message], FlatRequest | None]

_COMMAND = re.compile(r"/(\w*)(?:@\w+)?")
_BARE = ("start", "help", "reminders", "stop", "privacy", "export", "forget", "channel")
_RULES: Mapping[str, Rule] = {
    "today": days.convert,
    "date": days.convert,
    "convert": days.convert,
    "age": ages.age,
    "occasion": occasions.occasion,
    "occasions": occasions.occasion,
    "times": sky.prayer_times,
    "mosque": sky.match_mosque,
    "qibla": sky.qibla,
    "moon": sky.moon,
    "calendar": pages.month_calendar,
    "timetable": pages.timetable,
    "ics": pages.ics,
    "explain": explain.explain,
    "location": chat.location,
    "remind": reminders.remind,
}


def read_command(text: str, situation: Situation) -> Request:
    """`text` starts with a slash. An unknown command is no request."""
    match = _COMMAND.match(text)
    name, rest = (match[1].lower(), text[match.end() :].strip()) if match else ("", "")
    if name in _BARE:
        return FlatRequest(Intent(name))
    if name == "settings":
        return settings_commands.settings(rest)
    if name == "language":
        return settings_commands.language(rest, situation)
    if name in MONTH_COMMANDS:
        return read_month_command(name, rest, situation)
    if name not in _RULES:
        return FlatRequest(Intent.NONE)
    message = Message.of(rest, situation, command=name)
    if name == "convert" and (asked := chronology.chronology(message)):
        return asked
    return _RULES[name](message) or FlatRequest(Intent.NONE)
