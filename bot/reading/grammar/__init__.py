"""The rules that build days, lengths and moments from words, a file for each. `bot.reading.chart` runs them."""

from bot.reading.grammar import (
    clocks,
    days,
    lengths,
    moments,
    named,
    nights,
    numeric,
    relative,
    shifts,
    within,
    written,
)
from bot.reading.grammar.parts import BARE_DAY, CLOCK, DAYS, LENGTH, MOMENT, THAT_DAY, WHEN

__all__ = [
    "BARE_DAY", "CLOCK", "DAYS", "LENGTH", "MOMENT", "THAT_DAY", "WHEN",
    "clocks", "days", "lengths", "moments", "named", "nights", "numeric", "relative", "shifts", "within", "written",
]  # fmt: skip
