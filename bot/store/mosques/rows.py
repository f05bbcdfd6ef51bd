"""A mosque as a row, and back."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import astuple
from datetime import date, time
from typing import Any, TypeVar

from sqlalchemy import Row as DatabaseRow

from bot.model import Sighting
from bot.model.mosque import Congregation, JamaatRule, Mosque, Row, Timetable
from bot.store.chats.rows import choices_json, choices_of
from engine.days import date_of, jdn_of
from engine.places import Place

K = TypeVar("K")


class _Rows(Mapping[K, Row]):
    """Rows stay text until one is wanted: a planner holds many mosques, and reads a day or two of each."""

    def __init__(self, texts: Mapping[K, str]) -> None:
        self._texts = texts

    def __getitem__(self, key: K) -> Row:
        edition, trust_sehri, starts, jamaats = self._texts[key].split(";")
        return Row(
            {name: int(minutes) for name, minutes in _pairs(starts)},
            {Congregation(name): tuple(map(int, times.split("/"))) for name, times in _pairs(jamaats)},
            int(edition),
            bool(int(trust_sehri)),
        )

    def __contains__(self, key: object) -> bool:
        return key in self._texts

    def __iter__(self) -> Iterator[K]:
        return iter(self._texts)

    def __len__(self) -> int:
        return len(self._texts)


def _pairs(text: str) -> Iterator[list[str]]:
    return (pair.split("=") for pair in text.split())


def _row_text(row: Row) -> str:
    """Such as "3;0;fajr=340 isha=1150;jumuah=780/825"."""
    starts = " ".join(f"{name}={minutes}" for name, minutes in row.starts.items())
    jamaats = " ".join(f"{which}={'/'.join(map(str, times))}" for which, times in row.jamaats.items())
    return f"{row.edition};{int(row.trust_sehri)};{starts};{jamaats}"


def times_json(table: Timetable, rules: tuple[JamaatRule, ...]) -> str:
    return json.dumps(
        {
            "dated": {str(date_of(jdn)): _row_text(row) for jdn, row in sorted(table.dated.items())},
            "perpetual": {f"{m:02}-{d:02}": _row_text(row) for (m, d), row in sorted(table.perpetual.items())},
            "jamaats": [vars(rule) | {"at": [f"{at:%H:%M}" for at in rule.at]} for rule in rules],
        }
    )


def times_of(text: str) -> tuple[Timetable, tuple[JamaatRule, ...]]:
    stored = json.loads(text)
    dated = {jdn_of(date.fromisoformat(day)): row for day, row in stored["dated"].items()}
    perpetual = {(int(day[:2]), int(day[3:])): row for day, row in stored["perpetual"].items()}
    return Timetable(_Rows(dated), _Rows(perpetual)), tuple(map(_rule_of, stored["jamaats"]))


def _rule_of(stored: dict[str, Any]) -> JamaatRule:
    stored["congregation"] = Congregation(stored["congregation"])
    stored["at"], stored["weekdays"] = tuple(map(time.fromisoformat, stored["at"])), tuple(stored["weekdays"])
    return JamaatRule(**stored)


def mosque_row(mosque: Mosque) -> dict[str, Any]:
    return {
        "name": mosque.name,
        "token": mosque.token,
        "edition": mosque.edition,
        "authority": mosque.authority,
        "place": json.dumps(astuple(mosque.place)),
        "prayer": json.dumps(choices_json(mosque.prayer)),
        "times": times_json(mosque.table, mosque.rules),
    }


def mosque_of(row: DatabaseRow[Any], sightings: tuple[Sighting, ...]) -> Mosque:
    """As its keeper sees it."""
    table, rules = times_of(row.times)
    return Mosque(
        place=Place(*json.loads(row.place)),
        name=row.name,
        table=table,
        rules=rules,
        prayer=choices_of(json.loads(row.prayer)),
        authority=row.authority,
        sightings=sightings,
        token=row.token,
        edition=row.edition,
        edited_at=row.edited_at,
        id=row.id,
        version=row.version,
    )
