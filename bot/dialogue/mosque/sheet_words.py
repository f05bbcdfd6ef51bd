"""What the reader of sheets finds, in the chat's language."""

from datetime import date

from bot.dialogue.context import Context
from bot.dialogue.wording.civil_day import civil_calendar
from bot.dialogue.wording.mosque import jamaat_name
from bot.locales import Words
from bot.model.mosque import Timetable
from bot.pictures.fonts import one_line
from bot.sheets import MAX_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES, SheetError
from bot.sheets.kept import congregation_of
from bot.sheets.timetable import JUMUAHS, Column, Note
from engine.calendars import Date
from engine.days import jdn_of

_SHOWN_CHARS = 40


def column_name(words: Words, column: Column) -> str:
    if which := congregation_of(column):
        name = jamaat_name(words, which)
        return f"{name} {words.digits(JUMUAHS.index(column) + 1)}" if column in JUMUAHS[1:] else name
    return words("sheet-asr-hanafi") if column is Column.ASR_HANAFI else words.prayer(column)


def fault_text(error: SheetError, context: Context) -> str:
    words, place = context.words, context.almanac.place
    cause = words(
        f"sheet-fault-{error.fault}",
        value=_quoted(words, error.value),
        megabytes=MAX_BYTES >> 20,
        unpacked=MAX_UNPACKED_BYTES >> 20,
        rows=words.number(MAX_ROWS, grouped=True),
        city=words.city(place) if place else "",
    )
    return cause if error.row is None else f"{_row(words, error.row, error.sheet)}: {cause}"


def note_text(note: Note, context: Context) -> str:
    """It names the days, or else the row."""
    words = context.words
    doubt = words(
        f"sheet-doubt-{note.doubt}",
        column=column_name(words, note.column) if note.column else "",
        other=column_name(words, note.other) if note.other else "",
        gap=words("mosque-minutes", count=abs(note.minutes)),
        value=_quoted(words, note.value),
        year=words.digits(note.first.year) if note.first else "",
    )
    where = _row(words, note.row, note.sheet)
    if note.first:
        first, last = (day_month(day, context) for day in (note.first, note.last or note.first))
        where = f"{first if first == last else words('sheet-span', first=first, last=last)} ({where})"
    return f"{where}: {doubt}"


def span_text(table: Timetable, context: Context) -> str:
    words = context.words
    if table.perpetual:
        return words("sheet-every-year")
    first, last = (words.date(*_civil(jdn, context)) for jdn in (min(table.dated), max(table.dated)))
    return first if first == last else words("sheet-span", first=first, last=last)


def day_month(day: date, context: Context) -> str:
    calendar, civil = _civil(jdn_of(day), context)
    return context.words.day_month(calendar, civil.month, civil.day)


def _civil(jdn: int, context: Context) -> tuple[str, Date]:
    """In the calendar by which the chat plans its week, since its sheet is likely to be in that one."""
    calendar = civil_calendar(context.almanac, jdn)
    return calendar, context.almanac.calendar(calendar).from_jdn(jdn)


def _row(words: Words, row: int, sheet: str) -> str:
    return words("sheet-row-of", row=row, sheet=_quoted(words, sheet)) if sheet else words("sheet-row", row=row)


def _quoted(words: Words, cell: str) -> str:
    return words.typed(one_line(cell)[:_SHOWN_CHARS])
