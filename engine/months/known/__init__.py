"""The past month starts that Taqwim ships. docs/hijri-months.md says where they come from and how to add to them."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from functools import cache
from pathlib import Path

from engine.days import jdn_of
from engine.months.lunations import MonthStart

STARTS_FILE, KEPT_FILE = (Path(__file__).with_name(name) for name in ("starts.csv", "kept.csv"))


class Evidence(StrEnum):
    """From the strongest to the weakest."""

    ANNOUNCED = "announced"
    PUBLISHED = "published"  # the authority's own table, printed in advance
    KEPT = "kept"  # worked back from the public holiday for a feast: a day off, not a sighting


@dataclass(frozen=True)
class KnownStart:
    start: MonthStart
    evidence: Evidence
    source: str


@cache
def known_starts(authority: str) -> tuple[KnownStart, ...]:
    """In order, one for a month."""
    by_month = {known.start[:2]: known for file in (KEPT_FILE, STARTS_FILE) for known in _read(file, authority)}
    return tuple(by_month[month] for month in sorted(by_month))


def _read(file: Path, authority: str) -> list[KnownStart]:
    rows = (line.split(",") for line in file.read_text("utf-8").splitlines() if line.startswith(f"{authority},"))
    return [
        KnownStart(MonthStart(int(year), int(month), jdn_of(date.fromisoformat(day))), Evidence(evidence), source)
        for _, year, month, day, evidence, source in rows
    ]
