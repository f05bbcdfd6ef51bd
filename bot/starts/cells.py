"""The cells of a table of month starts, as people write them in any of the bot's languages."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from functools import cache

from babel import Locale

from bot.locales import LANGUAGES, words_for
from bot.model import Profile
from bot.reading.words.tags import Tag
from bot.reading.words.tokens import bare
from bot.reading.words.vocabulary import languages, vocabulary
from bot.sheets import clean_cell
from engine.calendars import GREGORIAN, SOLAR_HIJRI, TABULAR, Calendar, NoSuchDateError, OutOfRangeError
from engine.days import WEEKDAYS, date_of, jdn_of, weekday_of
from engine.months import AUTHORITIES, MonthStart, hijri_calendar, is_authority
from engine.months.authorities import deciding_body
from engine.places import fold

_WHOLE_NUMBER = re.compile(r"(\d{1,4}|\d[,. ']\d{3})(?:[.,]0{1,2})?")
_NUMBER_AND_WORDS = re.compile(r"(\D*)(\d(?:.*\d)?)(\D*)")
_TIME_OF_DAY = re.compile(r"[T ]\d\d?:\d\d.*")
_PIECES = re.compile(r"(\d{1,8})(?:st|nd|rd|th)?|([^\W\d]+)", re.IGNORECASE)
_FILLERS = ("of", "the", "t")
_SPREADSHEET_EPOCH_JDN = jdn_of(date(1899, 12, 30))
_SAME_MONTH_DAYS = 10


class TableError(ValueError):
    """The message names the value and the fix, and where there is one the `place`: "line 3"."""

    def __init__(self, fault: str, place: str | None = None) -> None:
        super().__init__(f"{place}: {fault}" if place else fault)


def read_start(authority: str, year: str, month: str, first_day: str) -> tuple[str, MonthStart]:
    """The authority's key and the start, from one row's cells."""
    key, (hijri_year, hijri_month) = read_authority(authority), read_month(year, month)
    near = TABULAR.to_jdn(hijri_year, hijri_month, 1)
    return key, MonthStart(hijri_year, hijri_month, _read_day(clean_cell(first_day), near))


def read_authority(text: str) -> str:
    """From a code or a name. A country that has several bodies means its default one."""
    if is_authority(text.upper()):
        return deciding_body(text.upper())
    if is_authority(text.lower()):
        kind = "differs from chat to chat" if hijri_calendar(text.lower()).by_sighting else "is calculated"
        raise TableError(f"{text} {kind}, so it has no announced dates; give a country such as SA")
    named = _authorities_by_name().get(name_key(text))
    found = {named} if named else _senses(text, Tag.COUNTRY)
    if len(found) != 1 or not is_authority(*found):
        raise TableError(f"unknown authority {text!r}; give a country such as PK, or a body such as GB-NCS")
    return deciding_body(*found)


def read_month(year: str, month: str) -> tuple[int, int]:
    return _read_year(clean_cell(year)), _read_month(clean_cell(month))


def name_key(text: str) -> str:
    return "".join(filter(str.isalnum, bare(fold(text))))


def _senses(text: str, tag: Tag) -> set[str]:
    key = name_key(text)
    return {value for language in languages() for value in vocabulary(language).senses(key).get(tag, ())}


@cache
def _authorities_by_name() -> Mapping[str, str]:
    names: dict[str, str] = {}
    for language in LANGUAGES:
        words, territories = words_for(Profile(language)), Locale.parse(language).territories
        keys = [code for code in map(str, territories) if is_authority(code)] + [
            key for key in AUTHORITIES if key.isupper()
        ]
        for key in keys:
            name = words.authority(key)
            names |= dict.fromkeys(map(name_key, (name, re.sub(" U[KS]$", "", name), territories.get(key, name))), key)
    return names


def _read_year(text: str) -> int:
    parts = _NUMBER_AND_WORDS.fullmatch(text)
    marks = (parts[1] + parts[3]).strip() if parts else ""
    is_hijri = not marks or name_key(marks) == "h" or "hijri" in _senses(marks, Tag.ERA) | _senses(marks, Tag.CALENDAR)
    return _read_number("year", parts[2] if parts and is_hijri else text, TABULAR.last_year)


def _read_month(text: str) -> int:
    """A number, a name, or both if they agree."""
    if _WHOLE_NUMBER.fullmatch(text):
        return _read_number("month", text, 12)
    numbers = _month_numbers(text, "hijri")
    if not numbers and (parts := _NUMBER_AND_WORDS.fullmatch(text)) and parts[2].isdecimal():
        numbers = _month_numbers(parts[1] + parts[3], "hijri") & {int(parts[2])}
    if len(numbers) != 1:
        raise TableError(f"month {text!r} is neither a number from 1 to 12 nor the name of one Hijri month")
    return numbers.pop()


def _month_numbers(name: str, calendar: str) -> set[int]:
    senses = (sense.rpartition("-") for sense in _senses(name, Tag.MONTH))
    return {int(number) for family, _, number in senses if family == calendar}


def _read_number(name: str, text: str, highest: int) -> int:
    match = _WHOLE_NUMBER.fullmatch(text)
    number = int(re.sub(r"\D", "", match[1])) if match else 0
    if not 1 <= number <= highest:
        raise TableError(f"{name} {text!r} is not a number from 1 to {highest}")
    return number


def _read_day(text: str, near: int) -> int:
    """The Hijri month settles whether 02/03/2025 is in February or March: only one can be near its new moon."""
    pieces = _PIECES.findall(_TIME_OF_DAY.sub("", text))
    numbers, words = [number for number, _ in pieces if number], [word for _, word in pieces if word]
    weekdays = {int(weekday) for word in words for weekday in _senses(word, Tag.WEEKDAY)}
    name = " ".join(word for word in words if not _is_beside_a_date(word))
    readings = [day for calendar in (GREGORIAN, SOLAR_HIJRI) for day in _readings(numbers, name, calendar, near)]
    if not name and len(numbers) == 1 and len(numbers[0]) == 5:
        readings.append(_SPREADSHEET_EPOCH_JDN + int(numbers[0]))
    if not readings:
        raise TableError(f"first_day {text!r} is not a Gregorian date; write it like 2027-02-08")
    day = min(readings, key=lambda jdn: abs(jdn - near))
    if abs(day - near) > _SAME_MONTH_DAYS:
        expected = "{:04}-{:02}-{:02}".format(*GREGORIAN.from_jdn(near))
        raise TableError(f"first_day {text!r} is not in that month, which begins about {expected}")
    if weekdays and weekday_of(day) not in weekdays:
        raise TableError(
            f"first_day {text!r} has the wrong weekday: {date_of(day)} is a {WEEKDAYS[weekday_of(day)].title()}"
        )
    return day


def _is_beside_a_date(word: str) -> bool:
    is_mark = word.lower() in _FILLERS or _senses(word, Tag.WEEKDAY) or _senses(word, Tag.ERA)
    return bool(is_mark) and not _senses(word, Tag.MONTH)


def _readings(numbers: Sequence[str], month_name: str, calendar: Calendar, near: int) -> Iterator[int]:
    if len(numbers) == 1 and len(numbers[0]) == 8:
        numbers = (numbers[0][:4], numbers[0][4:6], numbers[0][6:])
    orders: list[tuple[str, int, str]] = []
    if month_name and len(numbers) == 2:
        day, year = sorted(numbers, key=lambda number: len(number) > 2)
        orders = [(year, month, day) for month in _month_numbers(month_name, calendar.key)]
    elif not month_name and len(numbers) == 3:
        first, middle, last = numbers
        orders = (
            [(first, int(middle), last)] if len(first) > 2 else [(last, int(middle), first), (last, int(first), middle)]
        )
    for year, month, day in orders:
        # A long year says which calendar it is in, and a short one is Gregorian.
        is_solar = len(year) > 2 and calendar is SOLAR_HIJRI and calendar.covers(near)
        if calendar is GREGORIAN or (is_solar and abs(int(year) - calendar.from_jdn(near).year) <= 1):
            century = 0 if len(year) > 2 else round((GREGORIAN.from_jdn(near).year - int(year)) / 100) * 100
            with suppress(NoSuchDateError, OutOfRangeError):
                yield calendar.to_jdn(century + int(year), month, int(day))
