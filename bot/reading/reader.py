"""From a message's text to a request."""

import bot.reading.asking  # noqa: F401  (it registers the kinds of request)
from bot.meaning import Intent, Request
from bot.meaning.unclear import NotOurs, Problem, Unreadable
from bot.reading.bare_date import read_bare_date
from bot.reading.chart import TooComplexError
from bot.reading.commands import read_command
from bot.reading.deciding import read_words
from bot.reading.mosque_commands import read_mosque_message
from bot.reading.reminders import read_reminder
from bot.reading.situation import Situation
from bot.reading.unknown_place import unknown_place
from bot.reading.words import sentence_of
from bot.resolving import NoSuchDayError, UnknownThereError
from engine.calendars import NoSuchDateError, OutOfRangeError

MAX_CHARS = 4096


def read(text: str, situation: Situation) -> Request:
    """Never raises. An impossible date is passed on as written, for the dialogue to refuse."""
    if len(text) > MAX_CHARS:
        return Unreadable(Problem.TOO_LONG)
    if about_mosque := read_mosque_message(text, situation):
        return about_mosque
    try:
        if text.lstrip().startswith("/"):
            return read_command(text.lstrip(), situation)
        if date := read_bare_date(sentence_of(text, situation.almanac.profile.language), situation):
            return date
        request = read_reminder(text, situation) or read_words(text, situation)
        return request or unknown_place(text, situation) or NotOurs()
    except TooComplexError:
        return Unreadable(Problem.TOO_COMPLEX)
    except (NoSuchDateError, OutOfRangeError, NoSuchDayError, UnknownThereError):
        return Unreadable(Problem.UNREADABLE_DATE, Intent.CONVERT)
