"""Questions about the times of a day."""

from bot.reading.asking.times import cities, follow_ups, lengths, prayers, verdicts

__all__ = ["cities", "follow_ups", "lengths", "prayers", "verdicts"]
