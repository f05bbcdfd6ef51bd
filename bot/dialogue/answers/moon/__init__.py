"""The Moon on a day, and the forecast of a crescent."""

from bot.dialogue.answers.moon.answers import answer

__all__ = ["answer"]
