"""The Moon on a day, and the forecast of a crescent. Topics: "crescent", "full" and "new"."""

from bot.dialogue.answers.moon.answers import answer
from bot.dialogue.answers.moon.forecast import forecast_lines

__all__ = ["answer", "forecast_lines"]
