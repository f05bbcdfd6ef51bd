"""The rules that find the pieces of a schedule. Importing them adds them to the grammar."""

from bot.reading.reminders.rules import clocks, days, periods, times, words

__all__ = ["clocks", "days", "periods", "times", "words"]
