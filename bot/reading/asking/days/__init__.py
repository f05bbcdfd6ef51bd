"""Questions whose answer is a day, or a yes or no about one."""

from bot.reading.asking.days import dates, following, lists, undated, verdicts

__all__ = ["dates", "following", "lists", "undated", "verdicts"]
