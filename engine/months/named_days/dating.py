"""The days on which named days fall, for one reader."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from engine.calendars import CALENDARS, GREGORIAN, JULIAN, Calendar
from engine.calendars.chronology import easter
from engine.days import weekday_of
from engine.months.authorities import default_authority
from engine.months.calendar import Basis, HijriCalendar, hijri_calendar
from engine.months.named_days.table import NAMED_DAYS, NamedDay, Rank, Tradition, dating

_SHORTEST_MONTH_DAYS = 28
# No rule puts a day further than this outside its own month.
_SPILL_DAYS = 2
_YEAR_DAYS = 366


@dataclass(frozen=True)
class HijriMonth:
    """The month on whose first day a date depends."""

    hijri: HijriCalendar
    year: int
    month: int

    @property
    def first_day(self) -> int:
        return self.hijri.to_jdn(self.year, self.month, 1)

    @property
    def basis(self) -> Basis:
        return self.hijri.basis(self.year, self.month)

    @property
    def is_forecast(self) -> bool:
        return self.hijri.is_forecast(self.year, self.month)


@dataclass(frozen=True)
class Occurrence:
    """An unbroken run of `days`. Those of a night are its evenings. `rests_on` is None if the date is certain."""

    named: NamedDay
    year: int
    days: range
    rests_on: HijriMonth | None = None

    @property
    def key(self) -> str:
        return self.named.key

    @property
    def is_night(self) -> bool:
        return self.named.night

    @property
    def dated_days(self) -> range:
        """The days whose dates it bears: a night has that of the day that follows it."""
        return range(self.days.start + self.is_night, self.days.stop + self.is_night)


def _saudi_months() -> HijriCalendar:
    return hijri_calendar(default_authority("SA"))


@dataclass(frozen=True)
class NamedDays:
    """By a reader's own months. One who follows Iran's calendar keeps Iran's lunar days anywhere.

    `makkah` gives the months by which the Hajj is held. An unknown key raises `KeyError`.
    """

    hijri: HijriCalendar
    country: str | None = None
    tradition: Tradition = Tradition.SUNNI
    makkah: Callable[[], HijriCalendar] = _saudi_months

    def get(self, key: str) -> NamedDay | None:
        """None for one that depends on the country, such as independence day, if none is known for this one."""
        return dating(key, self._countries(key), self.tradition)

    def calendar(self, named: NamedDay) -> Calendar:
        if named.in_makkah:
            return self.makkah()
        return self.hijri if named.calendar == self.hijri.key else CALENDARS[named.calendar]

    def in_year(self, key: str, year: int) -> list[Occurrence]:
        """In a year of its own calendar, in order. Raises `OutOfRangeError`."""
        named = self.get(key)
        return self._in_months(named, year, range(1, 13)) if named else []

    def within(self, key: str, days: range) -> list[Occurrence]:
        """Those that touch these days, whole and in order."""
        named = self.get(key)
        if named is None or not days:
            return []
        months = _months_near(self.calendar(named), days, named)
        found = (
            occurrence
            for year, of_year in groupby(months, key=lambda month: month[0])
            for occurrence in self._in_months(named, year, [month for _, month in of_year])
        )
        return [o for o in found if o.days.start < days.stop and days.start < o.days.stop]

    def next(self, key: str, jdn: int) -> Occurrence | None:
        """The one in which that day falls, or else the first after it."""
        return next(iter(self.within(key, range(jdn, jdn + _YEAR_DAYS + 40))), None)

    def previous(self, key: str, jdn: int) -> Occurrence | None:
        """The last that ended before that day."""
        ended = [o for o in self.within(key, range(jdn - _YEAR_DAYS - 40, jdn)) if o.days.stop <= jdn]
        return ended[-1] if ended else None

    def kept(self, days: range, ranks: Iterable[Rank] = (Rank.MAJOR, Rank.MINOR)) -> list[Occurrence]:
        """All that this reader keeps and that touch these days, in order."""
        wanted = set(ranks)
        keys = [
            key
            for key in NAMED_DAYS
            if (named := self.get(key))
            and named.rank in wanted
            and named.is_kept_by(self._countries(key), self.tradition)
        ]
        return sorted((o for key in keys for o in self.within(key, days)), key=lambda o: (o.days.start, o.is_night))

    def _countries(self, key: str) -> frozenset[str]:
        """Whose moon one follows settles the religious days, but not which country's national day is meant."""
        datings = NAMED_DAYS[key]
        is_local = len(datings) > 1 and datings[0].tradition is Tradition.CIVIL and self.country is not None
        return frozenset(filter(None, (self.country, None if is_local else self.hijri.authority)))

    def _in_months(self, named: NamedDay, year: int, months: Iterable[int]) -> list[Occurrence]:
        if named.since is not None and year < named.since:
            return []
        if named.easter:
            sunday = easter(JULIAN if named.easter == "orthodox" else GREGORIAN, year)
            return [Occurrence(named, year, range(sunday + named.shift, sunday + named.shift + 1))] if sunday else []
        return [o for month in months if month in named.months for o in self._in_month(named, year, month)]

    def _in_month(self, named: NamedDay, year: int, month: int) -> Iterator[Occurrence]:
        calendar = self.calendar(named)
        month_days = calendar.month_days(year, month)

        def days_of(keys: tuple[str, ...]) -> set[int]:
            parts = (o for key in keys if (part := self.get(key)) for o in self._in_months(part, year, [month]))
            return {jdn for part in parts for jdn in part.days[: part.named.any_of]}

        days = (days_of(named.of) | set(_own_days(named, month_days))) - days_of(named.without)
        counts_back = bool(named.days) and named.days[0] < 0 and year < calendar.last_year
        start = calendar.add_months(year, month, counts_back)
        whole = Occurrence(
            named, year, month_days, HijriMonth(calendar, *start) if isinstance(calendar, HijriCalendar) else None
        )
        for _, run in groupby(enumerate(sorted(days)), key=lambda pair: pair[1] - pair[0]):
            jdns = [jdn for _, jdn in run]
            yield replace(whole, days=range(jdns[0], jdns[-1] + 1))


def _own_days(named: NamedDay, month_days: range) -> Iterator[int]:
    def day(number: int) -> int:
        return month_days[number - 1 if number > 0 else number]

    shift = named.shift - named.night
    for number in named.days:
        first = day(number)
        if named.weekday is not None:
            first += (named.weekday - weekday_of(first)) % 7
        last = first if named.to is None else day(named.to)
        yield from range(first + shift, last + shift + 1)


def _months_near(calendar: Calendar, days: range, named: NamedDay) -> Iterator[tuple[int, int]]:
    """Its months that may touch those days. They are counted, which spares the forecast of the months between."""
    first = max(days.start - _SPILL_DAYS, calendar.to_jdn(calendar.first_year, 1, 1))
    if not calendar.covers(first):
        return
    year, month, day = calendar.from_jdn(first)
    earliest = first - day + 1
    while year <= calendar.last_year and earliest < days.stop + _SPILL_DAYS:
        if month in named.months:
            yield year, month
            earliest = calendar.month_days(year, month).stop
        else:
            earliest += _SHORTEST_MONTH_DAYS
        year, month = calendar.add_months(year, month, 1)
