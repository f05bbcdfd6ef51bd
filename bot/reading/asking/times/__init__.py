"""Questions about the times of a day."""

from bot.reading.asking.times import clocks, follow_ups, lengths, prayers, verdicts

__all__ = ["clocks", "follow_ups", "lengths", "prayers", "verdicts"]
