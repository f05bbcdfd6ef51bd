"""Questions about the times of a day."""

from bot.reading.asking.times import clocks, lengths, prayers, verdicts

__all__ = ["clocks", "lengths", "prayers", "verdicts"]
