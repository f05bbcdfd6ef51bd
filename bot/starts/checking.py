"""Whether the rows of an import or a feed make whole months, among themselves and with what is recorded."""

from collections.abc import Iterable, Sequence

from bot.model import Sighting
from bot.starts.cells import TableError
from bot.starts.table import Row
from engine.days import date_of
from engine.months import ImpossibleMonthError, MonthStart, check_starts


def check_rows(rows: Sequence[Row], recorded: Sequence[Sighting] = ()) -> None:
    """Raises `TableError`. A row replaces what is `recorded` for its month."""
    for authority in dict.fromkeys(row.authority for row in rows):
        known = (sighting.start for sighting in recorded if sighting.authority == authority)
        _check(authority, [row for row in rows if row.authority == authority], known)


def describe(start: MonthStart) -> str:
    return f"{start.year}-{start.month:02} begins on {date_of(start.jdn)}"


def _check(authority: str, rows: Sequence[Row], known: Iterable[MonthStart]) -> None:
    places = {row.start: row.place for row in reversed(rows)}
    replaced = {start[:2] for start in places}
    try:
        check_starts(authority, [*(start for start in known if start[:2] not in replaced), *(r.start for r in rows)])
    except ImpossibleMonthError as error:
        fault = _fault(error.start, error.other, places.get(error.other) if error.other else None)
        raise TableError(f"{authority} {describe(error.start)}, {fault}", places.get(error.start)) from None


def _fault(start: MonthStart, other: MonthStart | None, other_place: str | None) -> str:
    if other is None:
        return "which is too far from the new moon"
    beside = f"{describe(other)} ({other_place or 'already recorded'})"
    count, days = abs(12 * (start.year - other.year) + start.month - other.month), abs(start.jdn - other.jdn)
    if count == 0:
        return f"but {beside}"
    span = "a month" if count == 1 else f"{count} months"
    return f"but {beside}: that makes {span} of {days} days, and a month has 29 or 30"
