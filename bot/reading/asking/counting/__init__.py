"""How long and how many, in days."""

from bot.reading.asking.counting import ages, counts, intervals

__all__ = ["ages", "counts", "intervals"]
