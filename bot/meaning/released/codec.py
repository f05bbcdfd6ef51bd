"""How the first release wrote a request, behind a button and in what a chat remembers.

Buttons outlive releases, so a letter keeps its meaning for good.
"""

import math
from collections.abc import Callable
from datetime import time
from typing import Any
from urllib.parse import unquote

from bot.meaning.node import Intent
from bot.meaning.places import read_place
from bot.meaning.released.request import FlatRequest, Repeat
from bot.meaning.released.when import When
from engine.calendars import CALENDARS
from engine.months import OCCASIONS
from engine.prayer import PRAYERS

_CALENDARS = {"hijri", *CALENDARS}


def _one_of(*allowed: str) -> Callable[[str], str]:
    return lambda text: allowed[allowed.index(text)]


def _integer(low: int, high: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not low <= int(text) <= high:
            raise ValueError(text)
        return int(text)

    return parse


def _finite(text: str) -> float:
    if not math.isfinite(float(text)):
        raise ValueError(text)
    return float(text) if "." in text else int(text)


_ANY_INT = _integer(-(2**62), 2**62)
_WHEN_PARTS: dict[str, tuple[str, Callable[[str], Any]]] = {
    "calendar": ("c", _one_of(*_CALENDARS)),
    "year": ("y", _ANY_INT),
    "month": ("m", _ANY_INT),
    "day": ("d", _ANY_INT),
    "days": ("D", _ANY_INT),
    "weekday": ("w", _integer(0, 6)),
    "nth": ("n", _integer(-1, 5)),
    "months": ("M", _ANY_INT),
    "years": ("Y", _ANY_INT),
    "span": ("s", _one_of("month", "year")),
    "occasion": ("o", _one_of(*OCCASIONS)),
    "julian_day": ("j", _finite),
    "new_style": ("N", bool),
    "onto": ("W", _integer(0, 6)),
}


def _read_when(text: str) -> When:
    parts = {part[0]: part[1:] for part in text.split(",") if part}
    return When(**{name: parse(parts[key]) for name, (key, parse) in _WHEN_PARTS.items() if key in parts})


_PARTS: dict[str, tuple[str, Callable[[str], Any]]] = {
    "when": ("W", _read_when),
    "second": ("S", _read_when),
    "target": ("G", _one_of(*_CALENDARS, "julian_day", "roman")),
    "place": ("L", read_place),
    "country": ("C", lambda text: text[:2].upper()),
    "prayer": ("P", _one_of(*PRAYERS, "sehri", "iftar")),
    "occasion": ("O", _one_of(*OCCASIONS)),
    "topic": ("T", unquote),
    "args": ("A", lambda text: tuple(map(unquote, text.split(",")))),
    "at": ("H", lambda text: time(int(text[:2]), int(text[2:]))),
    "minutes_before": ("B", _ANY_INT),
    "repeat": ("R", Repeat),
    "text": ("X", unquote),
}


def parse(data: str) -> tuple[FlatRequest, int | None]:
    """And the channel that it was made for, if any. Raises `ValueError`."""
    intent, *rest = data.split(";")
    parts = {part[:1]: part[1:] for part in rest}
    values = {name: read(parts.pop(key)) for name, (key, read) in _PARTS.items() if key in parts}
    channel_id = _ANY_INT(parts.pop("I")) if "I" in parts else None
    if parts:
        raise ValueError(data)
    return FlatRequest(Intent(intent), **values), channel_id
