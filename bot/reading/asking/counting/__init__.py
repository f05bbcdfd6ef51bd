"""How long and how many, in days."""

from bot.reading.asking.counting import ages, countdowns, counts, intervals

__all__ = ["ages", "countdowns", "counts", "intervals"]
