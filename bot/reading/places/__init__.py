"""The cities, countries and coordinates that a sentence names."""

from bot.reading.places.finding import PLACE, mentions
from bot.reading.places.missing import Unfound, unfound, unfound_stay

__all__ = ["PLACE", "Unfound", "mentions", "unfound", "unfound_stay"]
