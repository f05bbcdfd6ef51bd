"""What a person asks for. Free text, commands and buttons all become one of these."""

from dataclasses import dataclass
from datetime import time
from enum import StrEnum

from bot.meaning.node import Intent, Request
from bot.meaning.released.when import When
from engine.places import Place


class Repeat(StrEnum):
    ONCE = "once"
    DAILY = "daily"
    WEEKLY = "weekly"
    MONTHLY = "monthly"
    YEARLY = "yearly"


class Problem(StrEnum):
    """Why a request that was recognised cannot be answered."""

    TOO_LONG = "too_long"
    UNKNOWN_PLACE = "unknown_place"  # `text` is the name, and `readings` hold near matches
    BAD_COORDINATES = "bad_coordinates"
    UNREADABLE_DATE = "unreadable_date"
    BAD_TIME = "bad_time"
    UNKEPT_SCHEDULE = "unkept_schedule"  # "every other Friday"
    UNCONVERTIBLE = "unconvertible"  # Babylonian and Greek months


@dataclass(frozen=True)
class FlatRequest(Request):
    """Only what was said; the chat's profile supplies the rest.

    `topic` and `args` narrow the intent, and each feature documents its own. They can come from an altered button,
    so a feature checks them. When `readings` is not empty the text had several meanings, and the other fields hold
    only what those share.
    """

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
    problem: Problem | None = None
    readings: tuple["FlatRequest", ...] = ()
