"""The flat requests of release 1.0, which live on behind the buttons that it sent, and the tree that each means."""

from collections.abc import Callable, Mapping

from bot.meaning.chat import ChannelMenu, Export, ForChannel, Help, Privacy, Start
from bot.meaning.node import Intent, Request
from bot.meaning.released import chat, months, mosque, questions, reminders, settings
from bot.meaning.released.codec import parse
from bot.meaning.released.request import FlatRequest
from bot.meaning.reminders import STOP
from bot.meaning.unclear import Courtesy, NotOurs

__all__ = ["decode"]

_UPGRADES: Mapping[Intent, Callable[[FlatRequest], Request | None]] = {
    Intent.NONE: lambda old: NotOurs(Courtesy(old.topic) if old.topic else None),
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


def decode(data: str) -> Request | None:
    """None for anything that no button of that release carried, or that stood for a reading long forgotten."""
    try:
        old, channel_id = parse(data)
        request = _UPGRADES[old.intent](old) if old.intent in _UPGRADES else None
        return request if request is None or channel_id is None else ForChannel(channel_id, request)
    except (ValueError, OverflowError):
        return None
