"""From a message's text to a request."""

from bot.model import FlatRequest, Intent, Problem, Request
from bot.reading.commands import Rule, read_command
from bot.reading.intents import ages, chat, chronology, days, explain, follow_up, occasions, pages, reminders, sky
from bot.reading.message import Message
from bot.reading.mosque_commands import read_mosque_message
from bot.reading.situation import Situation
from bot.reading.words import Tag
from engine.calendars import NoSuchDateError, OutOfRangeError

MAX_CHARS = 4096

_PRAYING = (Tag.PRAYER, Tag.PRAYERS, Tag.SUN, Tag.FAST)
# Each rule, and the senses without which it need not be tried. The first that fits wins, so a rule stands before
# those whose words it can contain.
_RULES: tuple[tuple[Rule, set[Tag]], ...] = (
    (reminders.remind, {Tag.REMIND, Tag.EVERY, Tag.REPEAT}),
    (chat.plain_command, {Tag.COMMAND, Tag.LANGUAGE, Tag.STOP}),
    (explain.mismatch, {Tag.WHY, Tag.MISMATCH}),
    (explain.explain, {Tag.EXPLAIN, Tag.METHOD}),
    (sky.match_mosque, {Tag.MOSQUE, Tag.PRAYER}),
    (pages.ics, {Tag.ICS}),
    (chronology.chronology, {Tag.CHRONOLOGY, Tag.STARTS, Tag.LENGTH, Tag.HOW_MANY, Tag.WEEKDAY}),
    (sky.qibla, {Tag.QIBLA, Tag.DIRECTION}),
    (pages.timetable, {Tag.TIMETABLE, *_PRAYING}),
    (sky.prayer_times, {Tag.CONGREGATION, *_PRAYING}),
    (sky.moon, {Tag.MOON, Tag.PHASE}),
    (ages.age, {Tag.AGE, Tag.BORN, Tag.BETWEEN, Tag.HOW_MANY, Tag.UNTIL, Tag.SINCE, Tag.LENGTH}),
    (pages.month_calendar, {Tag.PAGE}),
    (occasions.occasion, {Tag.OCCASION, Tag.OCCASIONS, Tag.MONTH, Tag.FAST}),
    (chat.location, {Tag.HOME}),
)


def read(text: str, situation: Situation) -> Request:
    """Never raises. An impossible date is passed on as written, for the dialogue to refuse."""
    if len(text) > MAX_CHARS:
        return FlatRequest(Intent.NONE, problem=Problem.TOO_LONG)
    if about_mosque := read_mosque_message(text, situation):
        return about_mosque
    try:
        if text.lstrip().startswith("/"):
            return read_command(text.lstrip(), situation)
        return _read_words(Message.of(text, situation)) or FlatRequest(Intent.NONE)
    except (NoSuchDateError, OutOfRangeError):
        return FlatRequest(Intent.CONVERT, problem=Problem.UNREADABLE_DATE)


def _read_words(message: Message) -> FlatRequest | None:
    if message.situation.memory.flat and (
        request := follow_up.answer_to_question(message) or follow_up.follow_up(message)
    ):
        return request
    said = message.sentence.said
    for rule, senses in _RULES:
        if not senses.isdisjoint(said) and (request := rule(message)):
            return request
    return days.convert(message) or chat.courtesy(message)
