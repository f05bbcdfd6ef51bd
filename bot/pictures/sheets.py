"""A month as a grid of days, or as a table of times. The dialogue words them; this lays them out."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Literal, NamedTuple

from babel import Locale, UnknownLocaleError

from bot.locales import Words
from bot.model import Attachment
from bot.pictures.drawing import attach
from bot.pictures.fonts import printable
from engine.days import weekday_of
from engine.months.named_days import weekend

_MONDAY_FIRST = "GB"
_COUNTRY_OF_LANGUAGE = {"ur": "PK", "ar": "EG", "fa": "IR"}


@dataclass(frozen=True)
class Heading:
    """`name` is the file's, without an ending."""

    name: str
    title: str
    subtitle: str
    notes: Sequence[str]


@dataclass(frozen=True)
class Cell:
    """`second` is the day in the other calendar: a number, or a number with its month's name."""

    jdn: int
    day: str
    second: str
    today: bool
    occasion: bool
    holiday: bool = False


class Legend(NamedTuple):
    """A day's number, or the first and last of several, and what falls then."""

    days: str
    name: str
    holiday: bool = False


@dataclass(frozen=True)
class Column:
    names: Sequence[str]
    kind: Literal["day", "weekday", "second", "time", "fast", "jamaat"]


@dataclass(frozen=True)
class Row:
    values: Sequence[str]
    friday: bool
    today: bool
    doubtful: bool = False


def week_of(country: str | None, language: str) -> tuple[int, set[int]]:
    """The first weekday, by the Unicode CLDR, and the weekend. Without a country the language suggests one."""
    country = country or _COUNTRY_OF_LANGUAGE.get(language, _MONDAY_FIRST)
    try:
        return Locale.parse(f"und_{country}").first_week_day, set(weekend(country))
    except (ValueError, UnknownLocaleError):
        return week_of(None, language)


def calendar_sheet(
    words: Words, heading: Heading, country: str | None, cells: Sequence[Cell], occasions: Sequence[Legend]
) -> Attachment:
    first, days_off = week_of(country, words.language)
    days = [{**vars(cell), "weekend": weekday_of(cell.jdn) in days_off} for cell in cells]
    data = {
        **asdict(heading),
        "weekdays": [short_weekday(words, first + column) for column in range(7)],
        "cells": [*[None] * ((cells[0].jdn - first) % 7), *days],
        "occasions": occasions,
    }
    return attach(f"{heading.name}.png", "calendar", words, data)


def timetable_sheet(
    words: Words,
    heading: Heading,
    columns: Sequence[Column],
    rows: Sequence[Row],
    *,
    owner: str | None,
    warning: str | None,
    a4: bool,
    link: str | None = None,
) -> Attachment:
    """A picture, or with `a4` a one-page PDF. `owner` is a mosque's or a group's name, as typed; `link` a QR code."""
    data = {
        **asdict(heading),
        "columns": [asdict(column) for column in columns],
        "rows": [asdict(row) for row in rows],
        "owner": printable(owner or "") or None,
        "warning": warning,
        "a4": a4,
        "qr": {"rows": _qr_rows(link), "label": words("mosque-scan")} if link else None,
    }
    return attach(f"{heading.name}.{'pdf' if a4 else 'png'}", "timetable", words, data)


def _qr_rows(link: str) -> list[str]:
    """A 1 for each dark module."""
    import segno

    return ["".join(map(str, row)) for row in segno.make_qr(link, error="m").matrix]


def short_weekday(words: Words, jdn: int) -> str:
    return words("picture-weekdays").split(" | ")[weekday_of(jdn)]
