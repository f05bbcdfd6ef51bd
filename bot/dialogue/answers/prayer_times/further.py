"""The times beyond the timetable, which "More" adds."""

from bot.dialogue.answers.prayer_times.sheet import Sheet

_IN_ORDER = ("dawn_18", "ishraq", "dahwa", "zawal", "asr", "other_asr", "sunset", "isha", "midnight", "last_third")
_DISLIKED = (("sunrise", "ishraq"), ("before_zawal", "dhuhr"), ("before_sunset", "sunset"))


def further_names(sheet: Sheet) -> list[str]:
    return [name for name in _IN_ORDER if name not in sheet.listed() and sheet.instant(name)]


def further_lines(sheet: Sheet) -> list[str]:
    words = sheet.words
    return [
        *sheet.rows(further_names(sheet)),
        lengths_line(sheet),
        "",
        words("prayer-disliked"),
        *disliked_lines(sheet),
        "",
        definition(sheet, "midnight"),
        definition(sheet, "last_third"),
    ]


def lengths_line(sheet: Sheet) -> str:
    words, extras = sheet.words, sheet.day.extras
    return words("prayer-lengths", day=words.duration(extras.day_length), night=words.duration(extras.night_length))


def disliked_lines(sheet: Sheet) -> list[str]:
    spells = [(start, end) for start, end in _DISLIKED if sheet.instant(start) and sheet.instant(end)]
    return [sheet.words("prayer-spell", start=sheet.clock(start), end=sheet.clock(end)) for start, end in spells]


def definition(sheet: Sheet, name: str) -> str:
    """How a further time is reckoned, since timetables differ."""
    if name == "midnight":
        return sheet.words("prayer-about-midnight", rule=sheet.words(f"option-midnight-{sheet.day.midnight}"))
    return sheet.words(f"prayer-about-{name}")
