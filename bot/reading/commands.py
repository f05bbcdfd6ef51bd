"""Slash commands. One that takes free text hands it to the same rule as a message in words."""

import re
from collections.abc import Callable, Mapping

from bot.model import FlatRequest, Intent, Request
from bot.reading.intents import ages, chat, chronology, days, explain, occasions, pages, reminders, sky
from bot.reading.message import Message
from bot.reading.month_commands import MONTH_COMMANDS, read_month_command
from bot.reading.situation import Situation
from bot.reading.words import Tag, sentence_of
from engine.places import fold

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
    args = tuple(fold(rest).split())
    if name in _BARE:
        return FlatRequest(Intent(name))
    if name == "settings":
        return FlatRequest(Intent.SETTINGS, topic=next(iter(args), None), args=args[1:])
    if name == "language":
        named = sentence_of(rest, situation.almanac.profile.language).all_of(Tag.LANGUAGE)
        return FlatRequest(Intent.LANGUAGE, args=tuple(named[:1]) or args[:1])
    if name in MONTH_COMMANDS:
        return read_month_command(name, rest, situation)
    if name not in _RULES:
        return FlatRequest(Intent.NONE)
    message = Message.of(rest, situation, command=name)
    if name == "convert" and (asked := chronology.chronology(message)):
        return asked
    return _RULES[name](message) or FlatRequest(Intent.NONE)
