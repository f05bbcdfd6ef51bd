"""A request as a short string: the data behind a button, and what a chat remembers.

Buttons outlive releases, so a letter keeps its meaning for good.
"""

import math
from collections.abc import Callable
from dataclasses import fields
from datetime import time
from typing import Any
from urllib.parse import unquote

from bot.meaning.chat import ForChannel
from bot.meaning.node import Intent
from bot.meaning.places import read_place, write_place
from bot.meaning.released.request import FlatRequest, Repeat
from bot.meaning.released.when import When
from engine.calendars import CALENDARS
from engine.months import OCCASIONS
from engine.prayer import PRAYERS

_CALENDARS = {"hijri", *CALENDARS}
_ESCAPES = {ord(mark): f"%{ord(mark):02X}" for mark in "%;,\n"}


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


def _write_when(when: When) -> str:
    """What was assumed is dropped: whoever taps a button has seen the date in full."""
    given = ((field.name, getattr(when, field.name)) for field in fields(when) if field.name in _WHEN_PARTS)
    return ",".join(f"{_WHEN_PARTS[name][0]}{value}" for name, value in given if value != getattr(When, name))


def _read_when(text: str) -> When:
    parts = {part[0]: part[1:] for part in text.split(",") if part}
    return When(**{name: parse(parts[key]) for name, (key, parse) in _WHEN_PARTS.items() if key in parts})


def _escape(text: str) -> str:
    return text.translate(_ESCAPES)


_PARTS: dict[str, tuple[str, Callable[[Any], str], Callable[[str], Any]]] = {
    "when": ("W", _write_when, _read_when),
    "second": ("S", _write_when, _read_when),
    "target": ("G", str, _one_of(*_CALENDARS, "julian_day", "roman")),
    "place": ("L", write_place, read_place),
    "country": ("C", str, lambda text: text[:2].upper()),
    "prayer": ("P", str, _one_of(*PRAYERS, "sehri", "iftar")),
    "occasion": ("O", str, _one_of(*OCCASIONS)),
    "topic": ("T", _escape, unquote),
    "args": ("A", lambda args: ",".join(map(_escape, args)), lambda text: tuple(map(unquote, text.split(",")))),
    "at": ("H", lambda at: f"{at:%H%M}", lambda text: time(int(text[:2]), int(text[2:]))),
    "minutes_before": ("B", str, _ANY_INT),
    "repeat": ("R", str, Repeat),
    "text": ("X", _escape, unquote),
}


def encode(request: FlatRequest) -> str:
    """Leaves out `problem` and `readings`."""
    values = ((key, write, getattr(request, name)) for name, (key, write, _) in _PARTS.items())
    return ";".join([request.intent, *(key + write(value) for key, write, value in values if value not in (None, ()))])


def decode(data: str) -> FlatRequest | ForChannel | None:
    """None for anything that `encode` could not have written."""
    intent, *rest = data.split(";")
    parts = {part[:1]: part[1:] for part in rest}
    try:
        values = {name: read(parts.pop(key)) for name, (key, _, read) in _PARTS.items() if key in parts}
        request = FlatRequest(Intent(intent), **values)
        asked = ForChannel(_ANY_INT(parts.pop("I")), request) if "I" in parts else request
        return None if parts or intent == Intent.MOSQUE else asked
    except (ValueError, OverflowError):
        return None
