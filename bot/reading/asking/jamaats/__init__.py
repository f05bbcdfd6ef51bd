"""Jamaat times that are stated: "Zuhr jamaat is at 1:30", "from Friday, Isha at 8", "iqamah is 20 minutes after"."""

from bot.reading.asking.jamaats import statements

__all__ = ["statements"]
