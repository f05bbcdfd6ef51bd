"""The Moon on a day, and the forecast of a crescent."""

from bot.dialogue.answers.moon.answers import answer
from bot.dialogue.answers.moon.forecast import forecast_lines

__all__ = ["answer", "forecast_lines"]
