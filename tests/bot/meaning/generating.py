"""Trees drawn at random from the annotations of their nodes, so that a new node is covered without a word here."""

from contextlib import suppress
from dataclasses import MISSING, fields
from datetime import UTC, date, datetime, time
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import get_args, get_origin, get_type_hints

from bot.meaning.codec import read_tree
from bot.meaning.node import Node
from engine.calendars import CALENDARS
from engine.months.named_days import NAMED_DAYS
from engine.places import Place, find_cities

read_tree("~t", Node)  # which imports every kind of node

PLACES = [find_cities(name)[0].place for name in ("Lahore", "Tehran", "London", "Toronto", "Tromso", "Apia")]
_CALENDARS = ["hijri", "gregorian", "solar_hijri"] * 5 + [*CALENDARS]
_ATTEMPTS = 4
_TEXTS = ["", "x", "a,b(c)%29%", "مسجد\n~", "@1:"]
_HUGE = [10**4, -(10**4), 10**7, -(10**7), 2**40, 2**62, -(2**62)]
_BY_NAME = {
    "calendar": _CALENDARS,
    "second": _CALENDARS,
    "target": [*_CALENDARS, "roman", "julian_day"],
    "targets": [*_CALENDARS, "roman", "julian_day"],
    "key": [*NAMED_DAYS, *["ramadan", "eid_al_fitr", "qadr", "odd_nights"] * 10, "nonesuch"],
    "country": ["PK", "SA", "IR", "GB", "US", "AQ", "ZZ"],
    "school": ["hanafi", "jafari", "isna", "15.5", "nonesuch"],
    "jdn": [2461396, 2461397, 2461445, 2461475, 2461578, 2432412, 1948440, 0, 2816787, 5373484],
    "year": [1, 622, 1405, 1447, 1448, 1448, 1752, 1990, 2026, 2027, 2027, 3000, 9999, 0, -43],
    "month": range(1, 14),
    "day": [-1, 1, 10, 15, 27, 29, 30, 31],
    "weekday": range(7),
    "weekdays": range(7),
    "starts": range(7),
    "minutes": [-90, -10, 15, 600, 2000],
}


@cache
def kinds_of(base):
    return [kind for _, kind in sorted(Node.BY_TAG.items()) if issubclass(kind, base)]


@cache
def _layout(kind):
    hints = get_type_hints(kind)
    return [(field.name, hints[field.name], field.default is not MISSING) for field in fields(kind)]


def tree(base, random, depth=3):
    """One that its nodes accept. Raises `ValueError` if none was found within that depth."""
    for _ in range(_ATTEMPTS if depth < 1 else 100 * _ATTEMPTS):
        kind = random.choice(kinds_of(base))
        with suppress(ValueError):
            given = (each for each in _layout(kind) if not each[2] or (depth > 0 and random.random() < 0.45))
            return kind(**{name: _value(name, hint, random, depth - 1) for name, hint, _ in given})
    raise ValueError(base)


def _value(name, hint, random, depth):
    if depth < -3:
        raise ValueError("too deep")
    if isinstance(hint, UnionType):
        return _value(name, random.choice([each for each in get_args(hint) if each is not NoneType]), random, depth)
    if (collection := get_origin(hint)) in (tuple, frozenset):
        return collection(_value(name, get_args(hint)[0], random, depth) for _ in range(random.choice([1, 2, 2])))
    if issubclass(hint, Node):
        return tree(hint, random, depth)
    if issubclass(hint, Enum):
        return random.choice(list(hint))
    if hint is int and random.random() < 0.04:
        return random.choice(_HUGE)
    if hint in (int, str) and isinstance(_BY_NAME.get(name, [None])[0], hint):
        return random.choice(_BY_NAME[name])
    choices = {
        bool: [False, True],
        int: [-2, -1, 0, 1, 1, 2, 3, 5, 40],
        float: [0.5, -3.25, 15.5, 2461395.75, 1e15],
        str: _TEXTS,
        time: [time(0), time(2, 30), time(5, 20), time(17), time(23, 59)],
        date: [date(2027, 2, 8)],
        datetime: [datetime(2027, 2, 8, 5, 30, tzinfo=UTC)],
        Place: PLACES,
    }
    return random.choice(choices[hint])
