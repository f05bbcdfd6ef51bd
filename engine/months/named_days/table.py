"""Reads `days.toml`, whose head describes each field."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Any

from engine.days import WEEKDAYS


class Tradition(StrEnum):
    MUSLIM = "muslim"
    SUNNI = "sunni"
    SHIA = "shia"
    CHRISTIAN = "christian"
    CIVIL = "civil"


class Rank(StrEnum):
    MAJOR = "major"  # among the occasions that people are reminded of
    MINOR = "minor"  # marked in calendars
    UNLISTED = "unlisted"  # given only when asked for


@dataclass(frozen=True)
class NamedDay:
    """One dating of a day, a night, a stretch or a set. A key has several if countries or traditions differ."""

    key: str
    source: str
    calendar: str = "hijri"
    tradition: Tradition = Tradition.MUSLIM
    countries: frozenset[str] = frozenset()
    rank: Rank = Rank.MINOR
    months: tuple[int, ...] = tuple(range(1, 13))
    days: tuple[int, ...] = ()
    to: int | None = None
    any_of: int | None = None
    weekday: int | None = None
    easter: str | None = None
    shift: int = 0
    night: bool = False
    in_makkah: bool = False
    of: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    since: int | None = None
    holiday: tuple[str, ...] = ()

    @property
    def is_set(self) -> bool:
        """Whether it comes more than once in a year."""
        return bool(self.of) or (self.easter is None and len(self.months) * len(self.days) > 1)

    def is_kept_by(self, countries: frozenset[str], tradition: Tradition) -> bool:
        if self.countries:
            return bool(self.countries & countries) or self.tradition is tradition is Tradition.SHIA
        return self.tradition in (Tradition.MUSLIM, tradition)


def _tuple(value: Any) -> tuple[Any, ...]:
    return tuple(value) if isinstance(value, list) else (value,)


_FIELDS: Mapping[str, tuple[str, Any]] = {
    "tradition": ("tradition", Tradition),
    "rank": ("rank", Rank),
    "countries": ("countries", lambda listed: frozenset(listed.split())),
    "month": ("months", _tuple),
    "day": ("days", _tuple),
    "weekday": ("weekday", WEEKDAYS.index),
    "of": ("of", tuple),
    "without": ("without", tuple),
    "holiday": ("holiday", tuple),
}


def _named_day(key: str, row: dict[str, Any], sources: Mapping[str, str]) -> NamedDay:
    fields = {name: value for name, value in row.items() if name not in _FIELDS}
    fields |= {field: read(row[name]) for name, (field, read) in _FIELDS.items() if name in row}
    fields["source"] = sources[row["source"]]
    return NamedDay(key, **fields)


def _load() -> dict[str, tuple[NamedDay, ...]]:
    file = tomllib.loads((Path(__file__).parent / "days.toml").read_text("utf-8"))
    datings: dict[str, tuple[NamedDay, ...]] = {}
    for group in file["group"]:
        for key, rows in group.pop("days").items():
            found = (_named_day(key, group | row, file["sources"]) for row in _tuple(rows))
            datings[key] = (*datings.get(key, ()), *found)
    return datings


NAMED_DAYS: Mapping[str, tuple[NamedDay, ...]] = _load()


def dating(key: str, countries: frozenset[str], tradition: Tradition) -> NamedDay | None:
    """The one that they keep, or else the general one. None if it depends on a country and theirs is not listed."""
    datings = NAMED_DAYS[key]
    kept = [day for day in datings if day.is_kept_by(countries, tradition)]
    general = [day for day in datings if len(datings) == 1 or not day.countries]
    return kept[-1] if kept else next(iter(general), None)
