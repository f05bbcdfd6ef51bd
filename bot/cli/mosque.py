"""`taqwim mosque`: a mosque's own timetable."""

from datetime import UTC, datetime
from typing import BinaryIO

import click

from bot.sheets import MAX_BYTES, SheetError, read_sheets
from bot.sheets.faults import located
from bot.sheets.kept import on_the_clocks
from bot.sheets.timetable import Doubt, Hints, Note, Question, QuestionError, clean_csv, read_timetable
from engine.places import Place, place_at

_FIRST_YEAR, _LAST_YEAR = 1970, 2099
_QUESTIONS = {
    Question.YEAR: "the file does not say which year it is for; give --year",
    Question.MONTH: "the file does not say which month it is for; give --first-day",
    Question.FIRST_DAY: "the file does not settle the date of its first row; give --first-day",
}
_DOUBTS = {
    Doubt.MAGHRIB_BEFORE_SUNSET: "{column} is before sunset, by {up_to}{minutes} min",
    Doubt.SEHRI_AFTER_DAWN: "{column} is after the calculated dawn, by {up_to}{minutes} min",
    Doubt.OUT_OF_ORDER: "times out of order: {column} is before {other}",
    Doubt.JUMP: "{column} jumps {minutes} min {later} than the days around it",
    Doubt.MISSED_CLOCK_CHANGE: "the times are {minutes} min {ahead} the clocks; a missed clock change?",
    Doubt.CLOCK_FOLLOWED: "the table is {minutes} min {ahead} the clocks; these days now follow the clock change",
    Doubt.UNREADABLE_TIME: "{column} {value!r} is not a time, and is left empty",
    Doubt.AM_OR_PM: "{column} {value!r} is read as the other half of the day",
    Doubt.NO_SUCH_DATE: "{value!r} is no date, so the row is left out",
    Doubt.ODD_DATE: "{value!r} disagrees with the dates around it, which are followed",
    Doubt.MISSING_DAYS: "these days have no row",
    Doubt.COLUMN_LEFT_OUT: "the column {value!r} is left out",
    Doubt.YEAR_ASSUMED: "the file has no year, so this one is assumed; --year gives another",
}


@click.group()
def mosque() -> None:
    """Read a mosque's timetable file."""


def _place(context: click.Context, parameter: click.Parameter, text: str | None) -> Place | None:
    if text is None:
        return None
    try:
        lat, lon = map(float, text.split(","))
        return place_at(lat, lon)
    except ValueError:
        raise click.BadParameter("give latitude and longitude in degrees, as in 51.517,-0.065") from None


def _day(context: click.Context, parameter: click.Parameter, day: datetime | None) -> datetime | None:
    if day and not _FIRST_YEAR <= day.year <= _LAST_YEAR:
        raise click.BadParameter(f"give a day in the years {_FIRST_YEAR} to {_LAST_YEAR}")
    return day


@mosque.command()
@click.argument("file", type=click.File("rb"))
@click.option("--place", metavar="LAT,LON", callback=_place, help="Where the mosque is, to check it against the Sun.")
@click.option("--year", type=click.IntRange(_FIRST_YEAR, _LAST_YEAR), help="The first row's, if the file has none.")
@click.option("--first-day", type=click.DateTime(["%Y-%m-%d"]), callback=_day, help="The first row's date, likewise.")
def read(file: BinaryIO, place: Place | None, year: int | None, first_day: datetime | None) -> None:
    """Print a timetable as clean CSV, with warnings on standard error. Nothing is stored.

    FILE is CSV, TSV, XLSX, XLS or ODS, or - for standard input. Exits 1, naming the cause, if it cannot be sure.
    """
    today = datetime.now(place.zone if place else UTC).date()
    hints = Hints(place, today, year, first_day.date() if first_day else None)
    try:
        timetable = read_timetable(read_sheets(file.read(MAX_BYTES + 1)), hints)
    except SheetError as error:
        raise click.ClickException(str(error)) from None
    except QuestionError as error:
        options = " or ".join(str(day.year if error.question is Question.YEAR else day) for day in error.options)
        raise click.ClickException(_QUESTIONS[error.question] + (options and f", perhaps {options}")) from None
    # A perpetual table's own clock changes move to the year's. One with none may be meant so, and is left to its owner.
    moved = timetable.perpetual and timetable.changes_clocks
    days = on_the_clocks(timetable, place) if moved and place else timetable.days
    for note in timetable.notes:
        click.echo(f"Warning: {_worded(note, moved)}", err=True)
    click.echo(clean_csv(days), nl=False)


def _worded(note: Note, moved: bool) -> str:
    doubt = Doubt.MISSED_CLOCK_CHANGE if note.doubt is Doubt.CLOCK_FOLLOWED and not moved else note.doubt
    text = _DOUBTS[doubt].format(
        column=note.column,
        other=note.other,
        value=note.value,
        minutes=abs(note.minutes),
        up_to="" if note.first == note.last else "up to ",
        later="later" if note.minutes > 0 else "earlier",
        ahead="ahead of" if note.minutes > 0 else "behind",
    )
    if note.first:
        text = f"{note.first}: {text}" if note.first == note.last else f"{note.first} to {note.last}: {text}"
    return located(text, note.row, note.sheet)
