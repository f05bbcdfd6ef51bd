"""The flat requests of release 1.0, which live on behind the buttons that it sent, and the tree that each means."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from bot.meaning.chat import ChannelMenu, Export, Help, Privacy, Start
from bot.meaning.node import Intent, Request
from bot.meaning.released import chat, months, mosque, questions, reminders, settings
from bot.meaning.released.codec import decode, encode
from bot.meaning.released.request import FlatRequest
from bot.meaning.reminders import STOP
from bot.meaning.unclear import Courtesy, NotOurs, Problem, UnknownPlace, Unreadable, Which

__all__ = ["FlatRequest", "decode", "encode", "upgraded"]

_UPGRADES: Mapping[Intent, Callable[[FlatRequest], Request | None]] = {
    Intent.NONE: lambda old: NotOurs(Courtesy(old.topic) if old.topic else None),
    Intent.CHOOSE: lambda _: None,
    Intent.CONVERT: questions.convert,
    Intent.AGE: questions.age,
    Intent.OCCASION: questions.occasion,
    Intent.CHRONOLOGY: questions.chronology,
    Intent.EXPLAIN: questions.explain,
    Intent.PRAYER_TIMES: questions.prayer_times,
    Intent.QIBLA: questions.qibla,
    Intent.MOON: questions.moon,
    Intent.MONTH_CALENDAR: questions.month_calendar,
    Intent.TIMETABLE: questions.timetable,
    Intent.ICS: questions.ics,
    Intent.REMIND: reminders.remind,
    Intent.REMINDERS: reminders.listing,
    Intent.STOP: lambda _: STOP,
    Intent.START: lambda _: Start(),
    Intent.HELP: lambda _: Help(),
    Intent.PRIVACY: lambda _: Privacy(),
    Intent.EXPORT: lambda _: Export(),
    Intent.ANNOUNCE: months.announce,
    Intent.SIGHTING: months.sighting,
    Intent.MATCH_MOSQUE: mosque.match_mosque,
    Intent.SETTINGS: settings.settings,
    Intent.LANGUAGE: settings.language,
    Intent.LOCATION: settings.location,
    Intent.FORGET: chat.forget,
    Intent.CHANNEL: lambda _: ChannelMenu(),
}


def upgraded(request: Request) -> Request | None:
    """None for a topic or an argument that no button of that release carried."""
    if not isinstance(request, FlatRequest):
        return request
    readings = tuple(filter(None, map(upgraded, request.readings)))
    if request.problem == "unknown_place":
        waiting = upgraded(replace(request, problem=None, readings=(), text=None))
        return waiting and UnknownPlace(request.text or "", waiting, readings)
    if request.problem or readings:
        return Unreadable(Problem(request.problem), request.intent) if request.problem else Which(readings)
    try:
        return _UPGRADES[request.intent](request) if request.intent in _UPGRADES else request
    except ValueError:
        return None
