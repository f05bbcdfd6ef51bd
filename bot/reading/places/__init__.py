"""The cities, countries and coordinates that a sentence names."""

from bot.reading.places.finding import PLACE, Unfound, mentions, unfound

__all__ = ["PLACE", "Unfound", "mentions", "unfound"]
