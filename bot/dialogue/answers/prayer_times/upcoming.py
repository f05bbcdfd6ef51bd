"""What comes next, and how long is left. Reckoned in POSIX seconds, which clock changes do not disturb."""

from datetime import datetime
from math import ceil, floor

from bot.dialogue.answers.prayer_times.sheet import OF_THE_NIGHT, Sheet, columns
from bot.dialogue.context import Context
from engine.prayer import PRAYERS

_DEADLINES = ("sehri_end", "sunrise")
_OF_THE_MORNING = ("sehri_end", "fajr", "sunrise", "ishraq")
_OF_THE_EVENING = ("maghrib", "iftar", "isha")


def sheet_of(context: Context, jdn: int) -> Sheet:
    return Sheet(context.words, jdn, context.almanac.prayers(jdn))


def seconds_left(context: Context, sheet: Sheet, name: str) -> float:
    """Zero or less once it has come, or if there is no such time. A prayer has not come before its exact instant."""
    instant = sheet.instant(name)
    if instant is None:
        return 0
    shown = instant.timestamp()
    safer = min if name in _DEADLINES else max
    return safer(shown, sheet.day.exact.seconds.get(name) or shown) - context.now.timestamp()


def rounded(context: Context, instant: datetime, name: str | None) -> str:
    """The time left until the minute shown: rounded down to a deadline, and up to the start of a prayer."""
    minutes = (instant.timestamp() - context.now.timestamp()) / 60
    if minutes < 1:
        return context.words("answer-under-a-minute")
    days, minutes = divmod(floor(minutes) if name in _DEADLINES else ceil(minutes), 24 * 60)
    return context.words.amounts(days=days, hours=minutes // 60, minutes=minutes % 60)


def next_prayer(context: Context, today: Sheet) -> tuple[Sheet, str]:
    """Yesterday's Isha may still be ahead. Of tomorrow's prayers Dhuhr, at least, always is."""
    names = [name for name in columns(today.day) if name in PRAYERS and name != "sunrise"]
    sheet = sheet_of(context, today.jdn - 1) if seconds_left(context, today, "dhuhr") > 0 else today
    while True:
        for name in names:
            if seconds_left(context, sheet, name) > 0:
                return sheet, name
        sheet = today if sheet.jdn + 1 == today.jdn else sheet_of(context, sheet.jdn + 1)


def is_evening(context: Context, today: Sheet) -> bool:
    return today.instant("iftar") is not None and seconds_left(context, today, "iftar") <= 0


def meant_day(context: Context, today: Sheet, name: str) -> Sheet:
    """The day that someone means who names a time and no date.

    In the evening, sehri is tomorrow's. In the small hours, the night's times are those of the night in progress.
    """
    if name in _OF_THE_MORNING and is_evening(context, today):
        return sheet_of(context, today.jdn + 1)
    if name in OF_THE_NIGHT and seconds_left(context, today, "fajr") > 0:
        return sheet_of(context, today.jdn - 1)
    if name in _OF_THE_EVENING and seconds_left(context, today, "dhuhr") > 0:
        yesterday = sheet_of(context, today.jdn - 1)
        return yesterday if seconds_left(context, yesterday, name) > 0 else today
    return today
