"""How long and how many, in days."""

from bot.reading.asking.counting import ages, countdowns, counts, follow_ups, intervals, validity

__all__ = ["ages", "countdowns", "counts", "follow_ups", "intervals", "validity"]
