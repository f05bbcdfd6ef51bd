"""A day's prayer times, one of them, the next one, or the further times of the day and night."""

from bot.dialogue.answers.prayer_times.notes import estimate_notes, footer, precaution_note
from bot.dialogue.answers.prayer_times.reply import answer, times_lines
from bot.dialogue.answers.prayer_times.sheet import Sheet, columns, covered_day, label, shown

__all__ = [
    "Sheet",
    "answer",
    "columns",
    "covered_day",
    "estimate_notes",
    "footer",
    "label",
    "precaution_note",
    "shown",
    "times_lines",
]
