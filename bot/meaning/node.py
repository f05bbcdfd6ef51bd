"""What every part of a meaning has in common."""

from enum import StrEnum
from typing import ClassVar


class Intent(StrEnum):
    """The feature that a request belongs to, as `taqwim ask --json` and the metrics name it."""

    NONE = "none"
    CONVERT = "convert"
    AGE = "age"
    OCCASION = "occasion"
    CHRONOLOGY = "chronology"
    EXPLAIN = "explain"
    PRAYER_TIMES = "prayer_times"
    MATCH_MOSQUE = "match_mosque"
    MOSQUE = "mosque"
    QIBLA = "qibla"
    MOON = "moon"
    MONTH_CALENDAR = "month_calendar"
    TIMETABLE = "timetable"
    ICS = "ics"
    REMIND = "remind"
    REMINDERS = "reminders"
    ANNOUNCE = "announce"
    SIGHTING = "sighting"
    STOP = "stop"
    START = "start"
    HELP = "help"
    LOCATION = "location"
    LANGUAGE = "language"
    SETTINGS = "settings"
    CHANNEL = "channel"
    PRIVACY = "privacy"
    EXPORT = "export"
    FORGET = "forget"
    CHOOSE = "choose"  # a tap on a reading that was too long for its button


class Node:
    """A frozen dataclass that the codec can write: `class Shifted(Day, tag="+")`.

    Buttons and reminders outlive releases. So a tag keeps its meaning for good, and a new field goes last, with a
    default. A node can come from an altered button: `__post_init__` raises `ValueError` for what it cannot hold.
    """

    BY_TAG: ClassVar[dict[str, type["Node"]]] = {}
    tag: ClassVar[str]

    def __init_subclass__(cls, tag: str | None = None) -> None:
        if tag is not None:
            if tag in Node.BY_TAG:
                raise TypeError(f"{cls.__name__} and {Node.BY_TAG[tag].__name__} have the same tag")
            cls.tag, Node.BY_TAG[tag] = tag, cls


def require(condition: bool) -> None:
    """For a node's `__post_init__`."""
    if not condition:
        raise ValueError("no node can hold that")


class Request(Node):
    """The root of a tree: a question or an order. Free text, commands and buttons all become one."""

    intent: Intent
