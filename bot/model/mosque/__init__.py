"""A mosque: its place, its timetable and its jamaat times."""

from bot.meaning.jamaat import Congregation
from bot.model.mosque.mosque import Jamaat, JamaatRule, Mosque, TimesSource
from bot.model.mosque.timetable import Row, Timetable

__all__ = ["Congregation", "Jamaat", "JamaatRule", "Mosque", "Row", "TimesSource", "Timetable"]
