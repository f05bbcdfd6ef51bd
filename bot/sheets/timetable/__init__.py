"""Reads a mosque's timetable from the rows of its own sheet."""

from bot.sheets.timetable.export import clean_csv
from bot.sheets.timetable.model import (
    GATHERINGS,
    JAMAAT_OF,
    JUMUAHS,
    Column,
    Day,
    Doubt,
    Hints,
    Note,
    Question,
    QuestionError,
    Timetable,
)
from bot.sheets.timetable.reader import looks_like_timetable, read_timetable

__all__ = [
    "GATHERINGS",
    "JAMAAT_OF",
    "JUMUAHS",
    "Column",
    "Day",
    "Doubt",
    "Hints",
    "Note",
    "Question",
    "QuestionError",
    "Timetable",
    "clean_csv",
    "looks_like_timetable",
    "read_timetable",
]
