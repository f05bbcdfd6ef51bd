"""Questions about the times of a day: its table, one time, how long, and yes or no."""

from bot.dialogue.answers.prayer_times.notes import estimate_notes, footer, precaution_note
from bot.dialogue.answers.prayer_times.sheet import Sheet, columns, covered_day, label
from bot.dialogue.answers.prayer_times.table import times_lines
from bot.resolving.moments import shown

__all__ = [
    "Sheet",
    "columns",
    "covered_day",
    "estimate_notes",
    "footer",
    "label",
    "precaution_note",
    "shown",
    "times_lines",
]
