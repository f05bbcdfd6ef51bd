"""The times that a mosque has printed."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from bot.meaning.jamaat import Congregation
from engine.days import date_of

_LEAP_DAY, _DAY_BEFORE_IT = (2, 29), (2, 28)


@dataclass(frozen=True)
class Row:
    """One day, in minutes on the clock since its midnight: 1440 or more is in the next morning.

    `starts` has the names that `with_printed` takes. `edition` counts the mosque's changes, so that the latest word on
    a jamaat holds. `trust_sehri` says that the admin has confirmed an end of sehri later than the calculated one.
    """

    starts: Mapping[str, int]
    jamaats: Mapping[Congregation, tuple[int, ...]] = field(default_factory=dict)
    edition: int = 0
    trust_sehri: bool = False


@dataclass(frozen=True)
class Timetable:
    """`dated` rows are by day number. `perpetual` rows, by month and day, serve any day that has no dated one."""

    dated: Mapping[int, Row] = field(default_factory=dict)
    perpetual: Mapping[tuple[int, int], Row] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.dated or self.perpetual)

    def perpetual_row(self, jdn: int) -> Row | None:
        """A table of 365 days has its 28 February twice in a leap year."""
        day = date_of(jdn)
        key = day.month, day.day
        return self.perpetual.get(key) or (self.perpetual.get(_DAY_BEFORE_IT) if key == _LEAP_DAY else None)

    def covers(self, jdn: int) -> bool:
        return jdn in self.dated or self.perpetual_row(jdn) is not None

    def overlaid(self, later: "Timetable") -> "Timetable":
        """With the days that `later` covers replaced, and all others kept."""
        kept = {jdn: row for jdn, row in self.dated.items() if not later.covers(jdn)}
        return Timetable({**kept, **later.dated}, {**self.perpetual, **later.perpetual})
