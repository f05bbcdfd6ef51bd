"""`taqwim months`: the month starts that the operator records for every chat of an authority."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime
from typing import BinaryIO

import click

from bot.cli.month_table import COLUMNS, Row, TableError, read_authority, read_month, read_start, read_table
from bot.model import Sighting, StorageError, Word
from bot.paths import database_url
from bot.store import Store, open_database, read_sightings
from engine.days import date_of
from engine.months import ImpossibleMonthError, MonthStart, check_starts


@click.group()
def months() -> None:
    """Record or list announced Hijri month starts."""


@months.command("import")
@click.argument("file", type=click.File("rb"))
def import_file(file: BinaryIO) -> None:
    """Record every row of a CSV file, or none if one is wrong.

    The columns are authority,year,month,first_day, as in PK,1448,9,2027-02-09. FILE may be - for standard input.
    """
    with _one_line_errors(suffix=" Nothing was imported."):
        rows = read_table(file.read())
        changed = _record(rows)
    click.echo(f"Month starts recorded: {changed}. Already known: {len(rows) - changed}.")


@months.command()
def export() -> None:
    """Print the recorded starts, in the format that import reads."""
    with _one_line_errors():
        recorded = _standing(read_sightings(database_url()))
    click.echo(",".join(COLUMNS))
    for authority, start in sorted((sighting.authority, _start_of(sighting)) for sighting in recorded):
        click.echo(f"{authority},{start.year},{start.month},{date_of(start.jdn)}")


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
    click.echo(f"{key} {_describe(start)}.")


@months.command()
@click.argument("authority")
@click.argument("year")
@click.argument("month")
def unset(authority: str, year: str, month: str) -> None:
    """Withdraw one start, so that the month is forecast again."""
    with _one_line_errors():
        wanted = (read_authority(authority), *read_month(year, month))
        with open_database(database_url()) as database:
            store = Store(database)
            found = [s for s in _standing(store.operator_sightings()) if (s.authority, s.year, s.month) == wanted]
            if not found:
                raise click.ClickException("Nothing is recorded for that month.")
            store.record([replace(found[0], word=Word.WITHDRAWN, recorded_at=datetime.now(UTC))])
    click.echo("{} {}-{:02} is a forecast again.".format(*wanted))


@contextmanager
def _one_line_errors(suffix: str = "") -> Iterator[None]:
    try:
        yield
    except (TableError, StorageError) as error:
        raise click.ClickException(f"{str(error).rstrip('.')}.{suffix}") from None


def _standing(sightings: Iterable[Sighting]) -> list[Sighting]:
    return [sighting for sighting in sightings if sighting.stands and not sighting.source]


def _start_of(sighting: Sighting) -> MonthStart:
    return MonthStart(sighting.year, sighting.month, sighting.first_day)


def _record(rows: Sequence[Row]) -> int:
    """The number of starts that changed. The rest are left alone, so that no chat hears of them again."""
    with open_database(database_url()) as database:
        store = Store(database)
        known: dict[str, list[MonthStart]] = defaultdict(list)
        for sighting in _standing(store.operator_sightings()):
            known[sighting.authority].append(_start_of(sighting))
        for authority in dict.fromkeys(row.authority for row in rows):
            _check(authority, [row for row in rows if row.authority == authority], known[authority])
        new = sorted({(row.authority, row.start) for row in rows if row.start not in known[row.authority]})
        now = datetime.now(UTC)
        store.record([Sighting(authority, *start, Word.FIRST_DAY, now) for authority, start in new])
    return len(new)


def _check(authority: str, rows: Sequence[Row], known: Sequence[MonthStart]) -> None:
    lines = {row.start: row.line for row in reversed(rows)}
    replaced = {start[:2] for start in lines}
    try:
        check_starts(authority, [*(start for start in known if start[:2] not in replaced), *(r.start for r in rows)])
    except ImpossibleMonthError as error:
        fault = _fault(error.start, error.other, lines.get(error.other) if error.other else None)
        raise TableError(f"{authority} {_describe(error.start)}, {fault}", lines.get(error.start)) from None


def _fault(start: MonthStart, other: MonthStart | None, other_line: int | None) -> str:
    if other is None:
        return "which is too far from the new moon"
    beside = f"{_describe(other)} ({f'line {other_line}' if other_line else 'already recorded'})"
    count, days = abs(12 * (start.year - other.year) + start.month - other.month), abs(start.jdn - other.jdn)
    if count == 0:
        return f"but {beside}"
    span = "a month" if count == 1 else f"{count} months"
    return f"but {beside}: that makes {span} of {days} days, and a month has 29 or 30"


def _describe(start: MonthStart) -> str:
    return f"{start.year}-{start.month:02} begins on {date_of(start.jdn)}"
