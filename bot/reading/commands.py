"""Slash commands. One that takes free text hands it to the same rule as a message in words."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from bot.model import FlatRequest, Intent, Problem
from bot.reading.intents import ages, chat, chronology, days, explain, occasions, pages, reminders, sky
from bot.reading.message import Message, choice
from bot.reading.situation import Situation
from bot.reading.words import Tag, sentence_of
from engine.months import is_authority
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
_SIGHTINGS = {"sighted": "sighted", "notsighted": "not_sighted", "undo": "undo", "unsighted": "undo"}


def read_command(text: str, situation: Situation) -> FlatRequest:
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
    if name == "announce":
        return _announce(rest, situation)
    if name in _SIGHTINGS:
        return _sighting(_SIGHTINGS[name], rest, situation)
    if name not in _RULES:
        return FlatRequest(Intent.NONE)
    message = Message.of(rest, situation, command=name)
    if name == "convert" and (asked := chronology.chronology(message)):
        return asked
    return _RULES[name](message) or FlatRequest(Intent.NONE)


def _announce(rest: str, situation: Situation) -> FlatRequest:
    sentence = sentence_of(rest, situation.almanac.profile.language)
    is_solar = "solar_hijri" in sentence.all_of(Tag.CALENDAR)
    is_on = "on" in rest.lower().split() or sentence.has(Tag.SWITCH_ON) or is_solar
    topic = "off" if sentence.has(Tag.STOP) else "on" if is_on else None
    return FlatRequest(Intent.ANNOUNCE, topic=topic, args=("solar",) if is_solar else ())


def _sighting(topic: str, rest: str, situation: Situation) -> FlatRequest:
    """Reads "[undo] [AUTHORITY] [FIRST DAY]". A lone word that is no authority is passed on, to be refused as one."""
    request, words = FlatRequest(Intent.SIGHTING, topic=topic), rest.split()
    if "undo" in rest.lower().split():
        request, words = replace(request, topic="undo"), [word for word in words if word.lower() != "undo"]
    if words and (authority := next(filter(is_authority, (words[0].upper(), words[0].lower())), None)):
        request, words = replace(request, args=(authority,)), words[1:]
    message = Message.of(" ".join(words), situation, command="sighted")
    if message.place.country:
        request = replace(request, args=(message.place.country,))
    elif len(words) == 1 and not (message.when or request.args):
        return replace(request, args=(words[0],))
    if any(word.unknown or word.digits for word in message.sentence.words):
        return replace(request, problem=Problem.UNREADABLE_DATE)
    return choice([replace(request, when=when) for when in message.whens])
