"""A request as the first release held it."""

from dataclasses import dataclass
from datetime import time
from enum import StrEnum

from bot.meaning.node import Intent
from bot.meaning.released.when import When
from engine.places import Place


class Repeat(StrEnum):
    ONCE = "once"
    DAILY = "daily"
    WEEKLY = "weekly"
    MONTHLY = "monthly"
    YEARLY = "yearly"


@dataclass(frozen=True)
class FlatRequest:
    """`topic` and `args` narrow the intent. They can come from an altered button, so each upgrade checks them."""

    intent: Intent
    when: When | None = None
    second: When | None = None  # the other date of a dateline, or the end of an interval
    target: str | None = None  # a calendar
    place: Place | None = None
    country: str | None = None  # a country named without a city
    prayer: str | None = None  # one of `engine.prayer.PRAYERS`, "sehri" or "iftar"
    occasion: str | None = None
    topic: str | None = None
    args: tuple[str, ...] = ()
    at: time | None = None
    minutes_before: int | None = None
    repeat: Repeat | None = None
    text: str | None = None  # the user's own words, as typed
