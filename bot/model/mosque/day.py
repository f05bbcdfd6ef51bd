"""One day at a mosque: its start times and its jamaats."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime, time, timedelta
from functools import cached_property
from statistics import median_low

from bot.meaning.jamaat import Congregation
from bot.model.mosque.mosque import Jamaat, JamaatRule, Mosque
from bot.model.mosque.timetable import Row
from engine.days import date_of
from engine.prayer import PrayerDay, with_printed

_HOUR_MIN, _DAY_MIN = 60, 24 * 60
_CLOCK_CHANGE_DRIFT_DAYS = 7  # a change on "the last Sunday" wanders over a week
_FIXED_BY_THE_SUN = ("sunrise", "dhuhr", "maghrib")
# How long before our start a mosque may pray: it may reckon otherwise, and Friday's sermon may come before noon.
_LEEWAY = timedelta(minutes=15)
_LEEWAYS = {
    Congregation.FAJR: timedelta(minutes=30),
    Congregation.MAGHRIB: timedelta(),
    Congregation.ISHA: timedelta(minutes=30),
    Congregation.JUMUAH: timedelta(minutes=90),
    Congregation.EID: timedelta(),
}
_ENDS = {
    Congregation.FAJR: "sunrise",
    Congregation.DHUHR: "asr_hanafi",
    Congregation.JUMUAH: "asr_hanafi",
    Congregation.ASR: "sunset",
    Congregation.EID: "transit",
}
_LONGEST = {Congregation.MAGHRIB: timedelta(minutes=90)}
_NIGHT = timedelta(hours=7)


@dataclass(frozen=True)
class MosqueDay:
    """`calculate` gives any day's times at the mosque's place, by its method."""

    mosque: Mosque
    jdn: int
    calculate: Callable[[int], PrayerDay]
    in_ramadan: Callable[[int], bool]

    @cached_property
    def calculated(self) -> PrayerDay:
        return self.calculate(self.jdn)

    @cached_property
    def row(self) -> Row | None:
        """The timetable's row, on this year's clock."""
        table = self.mosque.table
        if self.jdn in table.dated:
            return table.dated[self.jdn]
        row = table.perpetual_row(self.jdn)
        if row is None or not (shift := _clock_shift_min(row, self.jdn, self.calculated)):
            return row
        starts = {name: minutes + shift for name, minutes in row.starts.items()}
        jamaats = {which: tuple(minutes + shift for minutes in times) for which, times in row.jamaats.items()}
        if neighbour := self._neighbour_on_this_clock():
            # What is fixed by the clock, such as Dhuhr at 1:30 all year, is as the table has it across the change.
            jamaats |= {
                which: times
                for which, times in neighbour.jamaats.items()
                if which in jamaats and which is not Congregation.MAGHRIB and times[0] >= starts.get(which.start, 0)
            }
        return replace(row, starts=starts, jamaats=jamaats)

    @cached_property
    def prayers(self) -> PrayerDay:
        if self.row is None:
            return self.calculated
        printed = {name: self.instant(minutes).timestamp() for name, minutes in self.row.starts.items()}
        return with_printed(self.calculated, printed, trust_sehri=self.row.trust_sehri)

    def instant(self, minutes: int) -> datetime:
        return datetime.combine(date_of(self.jdn), time(), self.mosque.place.zone) + timedelta(minutes=minutes)

    def jamaats(self, which: Congregation) -> tuple[Jamaat, ...]:
        """Whether or not this is a day on which it is held. The latest word holds, said or printed."""
        printed = self.row.jamaats.get(which, ()) if self.row else ()
        times = [self.instant(minutes) for minutes in printed]
        if rule := self.rule(which):
            said = list(self.said_times(rule))
            times = times if rule.at and not said else said
        several = len(times) > 1
        return tuple(Jamaat(which, at, number if several else None) for number, at in enumerate(sorted(times), 1))

    def rule(self, which: Congregation) -> JamaatRule | None:
        """The word that holds today, unless the timetable has a later one."""
        printed_in = self.row.edition if self.row and which in self.row.jamaats else -1
        said = (r for r in self.mosque.rules if r.congregation is which and self.is_under(r))
        return max((rule for rule in said if rule.edition > printed_in), key=lambda rule: rule.rank, default=None)

    def is_under(self, rule: JamaatRule) -> bool:
        """Ramadan's Isha begins on its eve."""
        is_of_night = rule.congregation is Congregation.ISHA
        return rule.holds_on(self.jdn) and (not rule.ramadan_only or self.in_ramadan(self.jdn + is_of_night))

    def said_times(self, rule: JamaatRule) -> Iterator[datetime]:
        """Leaves out a time by the clock that the seasons have carried out of its prayer's span."""
        start = self.prayers.times["sunrise" if (rule.after_min or 0) < 0 else rule.congregation.start]
        if start and rule.after_min is not None:
            yield (start.astimezone(UTC) + timedelta(minutes=rule.after_min)).astimezone(start.tzinfo)
        for at in rule.at:
            if placed := self.within_span(rule.congregation, at):
                yield placed

    def within_span(self, which: Congregation, at: time) -> datetime | None:
        """When that time by the clock comes, if the prayer can be held then. Isha may be after midnight."""
        start, sun = self.prayers.times[which.start], self.calculated.sun()
        minutes = _HOUR_MIN * at.hour + at.minute
        if start is None:
            return self.instant(minutes)
        earliest = min(start, sun["asr_standard"] or start) if which is Congregation.ASR else start
        latest = sun.get(_ENDS.get(which, "")) or start + _LONGEST.get(which, _NIGHT)
        options = (self.instant(minutes), self.instant(minutes + _DAY_MIN))
        return next((at for at in options if earliest - _LEEWAYS.get(which, _LEEWAY) <= at < latest), None)

    def _neighbour_on_this_clock(self) -> Row | None:
        offset = self.instant(_DAY_MIN // 2).utcoffset()
        for step in sorted(range(-_CLOCK_CHANGE_DRIFT_DAYS, _CLOCK_CHANGE_DRIFT_DAYS + 1), key=abs):
            other = replace(self, jdn=self.jdn + step)
            row = self.mosque.table.perpetual_row(other.jdn)
            same_clock = other.instant(_DAY_MIN // 2).utcoffset() == offset
            if row and same_clock and not _clock_shift_min(row, other.jdn, other.calculated):
                return row
        return None


def _clock_shift_min(row: Row, jdn: int, calculated: PrayerDay) -> int:
    """The whole hours by which this year's clock is ahead of the one in which a perpetual row was written."""
    names = [name for name in _FIXED_BY_THE_SUN if name in row.starts] or list(row.starts)
    gaps = [
        _DAY_MIN * (at.date() - date_of(jdn)).days + _HOUR_MIN * at.hour + at.minute - row.starts[name]
        for name in names
        if (at := calculated.times[name])
    ]
    return _HOUR_MIN * round(median_low(gaps) / _HOUR_MIN) if gaps else 0
