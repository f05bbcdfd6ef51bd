"""From a tree, an almanac and the date to days and instants. Pure: it serves both the dialogue and the schedule.

What does not exist raises `NoSuchDateError`, `OutOfRangeError` or `NoSuchDayError`; what depends on an
unknown country, `UnknownThereError`.
"""

from bot.resolving.days import days_among
from bot.resolving.moments import instant_on
from bot.resolving.named import UnknownThereError
from bot.resolving.standpoint import NoSuchDayError, Resolved, Standpoint
from bot.resolving.when import ends, resolve

__all__ = [
    "NoSuchDayError",
    "Resolved",
    "Standpoint",
    "UnknownThereError",
    "days_among",
    "ends",
    "instant_on",
    "resolve",
]
