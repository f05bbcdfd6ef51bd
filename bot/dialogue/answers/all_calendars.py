"""A day in every calendar, and the two ways of naming a day that have no year, month and day of their own."""

from bot.dialogue.context import Context
from bot.dialogue.wording.day_lines import date_line
from bot.locales import Words
from bot.model.almanac import HIJRI
from engine.calendars import (
    CALENDARS,
    GREGORIAN,
    GREGORIAN_REFORM_JDN,
    JULIAN,
    TABULAR_RULES,
    WORLD,
    roman_day,
    split_julian_day,
)

_TABULAR_KEYS = [rule.key for rule in TABULAR_RULES]
_LATIN_MONTHS = ("Ian", "Feb", "Mart", "Apr", "Mai", "Iun", "Iul", "Aug", "Sept", "Oct", "Nov", "Dec")
_LATIN_MARKERS = {"kalends": "Kal", "nones": "Non", "ides": "Id"}
_LATIN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def lines(context: Context, jdn: int) -> list[str]:
    """Ends by naming the calendars that do not reach the day."""
    words, almanac = context.words, context.almanac
    keys = [key for key in (HIJRI, *CALENDARS) if key != almanac.authority]
    shown = [key for key in keys if almanac.calendar(key).covers(jdn)]
    has_table = any(key in _TABULAR_KEYS for key in shown)
    missing = [words.calendar(key) for key in keys if key not in shown and (has_table or key not in _TABULAR_KEYS)]
    found = [line(context, jdn, key) for key in (*shown, "roman", "julian_day")]
    return [*found, words("calendars-beyond", calendars=words.commas(missing))] if missing else found


def line(context: Context, jdn: int, target: str) -> str:
    """`target` is a calendar's key, "roman" or "julian_day". Raises `OutOfRangeError`."""
    words = context.words
    if target == "julian_day":
        return words("calendars-julian-day", number=jdn, midnight=words.number(jdn - 0.5, 1))
    if target == "roman":
        return _roman(words, jdn)
    text = date_line(context.almanac, words, target, jdn)
    if target in _TABULAR_KEYS:
        return words("calendars-by-rule", date=text, rule=words.authority(target))
    if target == WORLD.key:
        weekday = WORLD.weekday(WORLD.from_jdn(jdn))
        if weekday is None:
            return words("calendars-world-blank", date=text)
        return words("calendars-world", date=text, weekday=words.weekday(weekday))
    return text


def moment_line(words: Words, julian_day: float) -> str:
    """The time of day that a Julian day's fraction stands for."""
    number = words.number(julian_day, len(f"{julian_day:.6f}".rstrip("0").partition(".")[2]))
    return words(
        "calendars-julian-moment", number=number, time=words.ltr(f"{split_julian_day(julian_day)[1]:%H:%M:%S}")
    )


def _roman(words: Words, jdn: int) -> str:
    calendar = GREGORIAN if jdn >= GREGORIAN_REFORM_JDN else JULIAN
    name = roman_day(calendar, jdn)
    numeral = "X" * (name.count // 10) + _LATIN_UNITS[name.count % 10]
    counted = {1: "", 2: "prid. "}.get(name.count, f"a.d. {'bis ' * name.bis}{numeral} ")
    year = words.year(calendar.key, name.year)
    if calendar is GREGORIAN:  # a Roman name is otherwise taken for the Julian date's
        year = words("name-era-proleptic", year=name.year)
    return words(
        "calendars-roman",
        latin=words.ltr(f"{counted}{_LATIN_MARKERS[name.marker]}. {_LATIN_MONTHS[name.month - 1]}."),
        count=name.count,
        marker=words(f"calendars-{name.marker}"),
        month=words.month(calendar.key, name.month),
        year=year,
    )
