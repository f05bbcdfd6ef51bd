"""A day in the calendars that a chat usually sees."""

from bot.dialogue.wording.hijri_notes import basis_label
from bot.dialogue.wording.shown_calendars import shown_calendars
from bot.locales import Words
from bot.model.almanac import HIJRI, Almanac


def date_line(almanac: Almanac, words: Words, key: str, jdn: int) -> str:
    """The date in one calendar. A Hijri one says what it rests on."""
    date = almanac.calendar(key).from_jdn(jdn)
    text = words.date(key, date)
    return f"{text} ({basis_label(almanac, words, date.year, date.month)})" if key == HIJRI else text


def day_lines(almanac: Almanac, words: Words, jdn: int) -> list[str]:
    """One calendar a line, the first with the weekday."""
    first, *others = (date_line(almanac, words, key, jdn) for key in shown_calendars(almanac, jdn))
    return [words.on_weekday(jdn, first), *others]
