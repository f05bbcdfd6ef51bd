"""A day in the one calendar by which a chat plans its week."""

from bot.dialogue.wording.shown_calendars import shown_calendars
from bot.locales import Words
from bot.model.almanac import HIJRI, Almanac
from engine.calendars import GREGORIAN


def civil_calendar(almanac: Almanac, jdn: int) -> str:
    """The first of the chat's calendars that does not hang on the Moon."""
    return next((key for key in shown_calendars(almanac, jdn) if key != HIJRI), GREGORIAN.key)


def civil_day(almanac: Almanac, words: Words, jdn: int) -> str:
    """With its weekday."""
    key = civil_calendar(almanac, jdn)
    return words.on_weekday(jdn, words.date(key, almanac.calendar(key).from_jdn(jdn)))
