"""`taqwim months`: the month starts that the operator records for every chat of an authority."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime
from typing import BinaryIO

import click

from bot.locales import words_for
from bot.model import Profile, Sighting, StorageError, Word
from bot.paths import database_url
from bot.sheets import MAX_BYTES
from bot.starts.cells import TableError, read_authority, read_month, read_start
from bot.starts.checking import check_rows, describe
from bot.starts.table import COLUMNS, Row, read_table
from bot.store import Store, open_database, read_sightings
from engine.days import date_of, jdn_of
from engine.months import default_authority
from engine.months.authorities import deciding_body


@click.group()
def months() -> None:
    """Record or list announced Hijri month starts."""


@months.command("import")
@click.argument("file", type=click.File("rb"))
def import_file(file: BinaryIO) -> None:
    """Record every row of a CSV file or a spreadsheet, or none if one is wrong.

    The columns are authority,year,month,first_day, as in PK,1448,9,2027-02-09. FILE may be - for standard input.
    """
    with _one_line_errors(suffix=" Nothing was imported."):
        rows = read_table(file.read(MAX_BYTES + 1), jdn_of(datetime.now(UTC)))
        changed = _record(rows)
    click.echo(f"Month starts recorded: {changed}. Already known: {len(rows) - changed}.")
    _say_who_follows(row.authority for row in rows)


@months.command()
def export() -> None:
    """Print the starts that you have recorded, in the format that import reads."""
    with _one_line_errors():
        recorded = _operators(read_sightings(database_url()))
    click.echo(",".join(COLUMNS))
    # Beside a body's own row, one that was recorded for its country's code has no effect.
    in_effect_last = sorted(recorded, key=lambda word: word.authority == deciding_body(word.authority))
    days = {(deciding_body(word.authority), word.year, word.month): word.first_day for word in in_effect_last}
    for (authority, year, month), first_day in sorted(days.items()):
        click.echo(f"{authority},{year},{month},{date_of(first_day)}")


@months.command("set")
@click.argument("authority")
@click.argument("year")
@click.argument("month")
@click.argument("first_day")
def set_start(authority: str, year: str, month: str, first_day: str) -> None:
    """Record or correct one start: taqwim months set PK 1448 9 2027-02-09"""
    with _one_line_errors():
        key, start = read_start(authority, year, month, first_day)
        _record([Row(None, key, start)])
    click.echo(f"{key} {describe(start)}.")
    _say_who_follows([key])


@months.command()
@click.argument("authority")
@click.argument("year")
@click.argument("month")
def unset(authority: str, year: str, month: str) -> None:
    """Withdraw one start: your own, or else one that a feed gave."""
    with _one_line_errors():
        wanted = (read_authority(authority), *read_month(year, month))
        with open_database(database_url()) as database:
            store = Store(database)
            standing = [word for word in store.operator_sightings() if word.stands]
            found = [word for word in standing if (deciding_body(word.authority), word.year, word.month) == wanted]
            if not found:
                raise click.ClickException("Nothing is recorded for that month.")
            ended, now = _operators(found) or found, datetime.now(UTC)
            store.record([replace(word, word=Word.WITHDRAWN, recorded_at=now) for word in ended])
    name, fetched = "{} {}-{:02}".format(*wanted), next((word for word in found if word.is_fetched), None)
    if fetched is None:
        click.echo(f"{name} is a forecast again.")
    elif fetched in ended:
        click.echo(f"{name} is withdrawn. It comes back for as long as {fetched.source} is followed and lists it.")
    else:
        click.echo(f"{name} now follows {fetched.source}: {date_of(fetched.first_day)}.")


@contextmanager
def _one_line_errors(suffix: str = "") -> Iterator[None]:
    try:
        yield
    except (TableError, StorageError) as error:
        raise click.ClickException(f"{str(error).rstrip('.')}.{suffix}") from None


def _operators(sightings: Iterable[Sighting]) -> list[Sighting]:
    return [sighting for sighting in sightings if sighting.stands and not sighting.source]


def _record(rows: Sequence[Row]) -> int:
    """The number of starts that changed. The rest are left alone, so that no chat hears of them again."""
    with open_database(database_url()) as database:
        store = Store(database)
        recorded = _operators(store.operator_sightings())
        check_rows(rows, recorded)
        new = {(row.authority, row.start) for row in rows} - {(word.authority, word.start) for word in recorded}
        now = datetime.now(UTC)
        store.record([Sighting(authority, *start, Word.FIRST_DAY, now) for authority, start in sorted(new)])
    return len(new)


def _say_who_follows(authorities: Iterable[str]) -> None:
    """On standard error, since scripts read the line before."""
    words = words_for(Profile())
    for key in sorted(set(authorities)):
        if key != key[:2] and default_authority(key[:2]) == key:
            who = f"every chat in the {words.country(key[:2])} that has not chosen another calendar"
            click.echo(f"{key} ({words.authority(key)}) is followed by {who}.", err=True)
