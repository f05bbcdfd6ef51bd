"""Slash commands. One that takes free text is read as those words would be, with the command's own senses implied."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from bot.meaning import Intent, Request
from bot.meaning.chat import ChannelMenu, Export, Forget, Help, Privacy, Start
from bot.meaning.reminders import STOP, ListReminders, Remind
from bot.meaning.unclear import NotOurs, Partly, Problem, Unreadable
from bot.reading import settings_commands
from bot.reading.deciding import read_words
from bot.reading.month_commands import MONTH_COMMANDS, read_month_command
from bot.reading.reminders import read_reminder
from bot.reading.situation import Situation
from bot.reading.words import Tag


class _Free(NamedTuple):
    """The senses that a command stands for, and the intents that its text may have. The first is its own."""

    implied: tuple[Tag, ...]
    intents: tuple[Intent, ...]


_COMMAND = re.compile(r"/(\w*)(?:@\w+)?")
_BARE: Mapping[str, Request] = {
    "start": Start(),
    "help": Help(),
    "reminders": ListReminders(),
    "stop": STOP,
    "privacy": Privacy(),
    "export": Export(),
    "forget": Forget(),
    "channel": ChannelMenu(),
}
_DATES = _Free((Tag.CONVERT,), (Intent.CONVERT, Intent.CHRONOLOGY))
_OCCASIONS = _Free((Tag.OCCASIONS, Tag.WHEN), (Intent.OCCASION, Intent.CONVERT))
_FREE: Mapping[str, _Free] = {
    "today": _DATES,
    "date": _DATES,
    "convert": _DATES,
    "age": _Free((Tag.AGE,), (Intent.AGE,)),
    "occasion": _OCCASIONS,
    "occasions": _OCCASIONS,
    "times": _Free((Tag.PRAYERS,), (Intent.PRAYER_TIMES,)),
    "mosque": _Free((Tag.MOSQUE,), (Intent.MATCH_MOSQUE, Intent.MOSQUE)),
    "qibla": _Free((Tag.QIBLA,), (Intent.QIBLA,)),
    "moon": _Free((Tag.MOON,), (Intent.MOON,)),
    "calendar": _Free((Tag.PAGE,), (Intent.MONTH_CALENDAR,)),
    "timetable": _Free((Tag.TIMETABLE,), (Intent.TIMETABLE,)),
    "ics": _Free((Tag.ICS,), (Intent.ICS,)),
    "explain": _Free((Tag.EXPLAIN,), (Intent.EXPLAIN,)),
    "location": _Free((Tag.HOME,), (Intent.LOCATION,)),
}


def read_command(text: str, situation: Situation) -> Request:
    """`text` starts with a slash. An unknown command is no request."""
    match = _COMMAND.match(text)
    name, rest = (match[1].lower(), text[match.end() :].strip()) if match else ("", "")
    if name in _BARE:
        return _BARE[name]
    if name == "settings":
        return settings_commands.settings(rest)
    if name == "language":
        return settings_commands.language(rest, situation)
    if name == "remind":
        return read_reminder(rest, situation, is_command=True) or Remind()
    if name in MONTH_COMMANDS:
        return read_month_command(name, rest, situation)
    if name not in _FREE:
        return NotOurs()
    implied, intents = _FREE[name]
    request = read_words(rest, situation, frozenset(implied), frozenset(intents))
    is_unread = request is None or (isinstance(request, Partly) and any(char.isdecimal() for char in rest))
    return Unreadable(Problem.UNREADABLE_DATE, intents[0]) if is_unread or request is None else request
