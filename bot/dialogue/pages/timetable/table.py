"""The columns, rows and notes of a timetable."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from bot.dialogue.answers import prayer_times
from bot.dialogue.context import Context
from bot.dialogue.pages.month_view import MonthView
from bot.dialogue.pages.timetable.jamaats import JamaatColumns
from bot.dialogue.wording.mosque import safe_fast_note, source_line
from bot.model.almanac import HIJRI, RAMADAN
from bot.model.mosque import TimesSource
from bot.pictures import Column, Row, short_weekday
from engine.days import FRIDAY, weekday_of
from engine.months import Basis, fasting_forbidden
from engine.prayer import Asr, PrayerDay

FAST_TIME_OF = {"fajr": "sehri_end", "maghrib": "iftar"}
_ASRS = ("asr", "other_asr")
_PRAYER_OF = {"sehri_end": "fajr", "other_asr": "asr", "iftar": "maghrib"}
_FAST_TIMES = tuple(FAST_TIME_OF.values())
_ESTIMATED, _NONE, _BEYOND = "*", "–", "†"


@dataclass(frozen=True)
class Table:
    """`days` may run a day past the month: see `table_of`. Sehri and iftar are given on `fast_days`."""

    view: MonthView
    context: Context
    days: dict[int, PrayerDay]
    ramadan_days: list[int]
    fast_days: list[int]
    thirtieth_in_doubt: bool

    @property
    def is_ramadan(self) -> bool:
        return self.ramadan_days == list(self.view.days)

    def columns(self) -> list[Column]:
        words, view = self.context.words, self.view
        times = []
        for names in self._times:
            labels = [self._label(name) for name in names]
            times.append(Column(labels, "fast" if names[0] in _FAST_TIMES else "time"))
            times += self._jamaats.columns_after(self._closing(names))
        second = Column([words.calendar(view.second.key)], "second")
        return [Column([], "day"), Column([words("timetable-weekday")], "weekday"), second, *times]

    def rows(self, *, a4: bool) -> list[Row]:
        """A printed sheet does not mark today."""
        words, rows = self.context.words, []
        for number, jdn in enumerate(self.days, 1):
            second = self.view.second_day(words, jdn, named=number == 1)
            day = words.digits(f"({number})" if number == 30 and self.thirtieth_in_doubt else number)
            values = [day + _BEYOND * (jdn in self._beyond), short_weekday(words, jdn), second]
            for names in self._times:
                values += [self._cell(jdn, names[0]), *self._jamaats.cells_after(self._closing(names), jdn)]
            rows.append(Row(values, weekday_of(jdn) == FRIDAY, jdn == self.context.today and not a4))
        return rows

    def summary(self) -> list[str]:
        """The two ends of the fast on its first and last days; else Fajr and Maghrib on the month's."""
        words, days = self.context.words, [jdn for jdn in self.fast_days or self.days if jdn in self.view.days]
        names = _FAST_TIMES if self.fast_days else tuple(FAST_TIME_OF)
        ends = (days[0], days[-1])
        civil = self.view.second if self.view.calendar.key == HIJRI else self.view.calendar
        dates = {jdn: words.on_weekday(jdn, words.date(civil.key, civil.from_jdn(jdn))) for jdn in ends}
        return [line for jdn, date in dates.items() for line in (date, " · ".join(self._sheet(jdn).rows(names)))]

    def notes(self) -> list[str]:
        words, first = self.context.words, self.days[self.view.days[0]]
        notes = [words("timetable-thirtieth")] if self.thirtieth_in_doubt else []
        most_estimated = max(self.days.values(), key=_count_unobserved)
        # The first note is the cause on that one night; the others name the rules, which hold for the month.
        mark = _ESTIMATED if most_estimated.estimated else _NONE
        notes += [f"{mark} {rule}" for rule in prayer_times.estimate_notes(words, most_estimated)[1:]]
        notes += [words("timetable-clock-change", day=words.day(jdn)) for jdn in self._clock_changes()]
        notes += self._jamaats.notes()
        if self.fast_days and (first.precaution_min or not first.printed):
            notes.append(prayer_times.precaution_note(words, first))
        return [*notes, *self._sources()]

    def _sources(self) -> list[str]:
        """The mosque's timetable, the method, or both."""
        almanac, words = self.context.almanac, self.context.words
        printed = [jdn for jdn in self.days if almanac.times_source(jdn) is TimesSource.TABLE]
        notes = [safe_fast_note(almanac, words, jdn, key) for key in _FAST_TIMES for jdn in self.fast_days]
        lines = [words("mosque-on-some-days", note=note) for note in dict.fromkeys(notes) if note]
        lines += filter(None, [source_line(almanac, words, printed[0])] if printed else [])
        if self._beyond:
            lines.append(f"{_BEYOND} {words('mosque-beyond-days')}")
        elif almanac.times_source(self.view.days[0]) is TimesSource.BEYOND_TABLE:
            lines.append(words("mosque-beyond-days"))
        calculated = [day for day in self.days.values() if not day.printed]
        return [*lines, *(prayer_times.footer(words, day) for day in calculated[:1])]

    @cached_property
    def _beyond(self) -> set[int]:
        """The days that the mosque's timetable lacks, in a month that it partly covers."""
        days = {jdn for jdn in self.days if self.context.almanac.times_source(jdn) is TimesSource.BEYOND_TABLE}
        return days if len(days) < len(self.days) else set()

    @cached_property
    def _jamaats(self) -> JamaatColumns:
        return JamaatColumns(self.context, list(self.days))

    def _closing(self, names: tuple[str, ...]) -> str | None:
        """The prayer whose last column this is."""
        prayers = [_PRAYER_OF.get(each[0], each[0]) for each in self._times]
        at = self._times.index(names)
        return None if prayers[at] in prayers[at + 1 :] else prayers[at]

    def _label(self, name: str) -> str:
        words, first = self.context.words, self.days[self.view.days[0]]
        is_hanafi = {"asr": first.asr, "other_asr": first.asr.other}.get(name) is Asr.HANAFI
        if name in _ASRS and self._has_both_asrs:
            return words("sheet-asr-hanafi") if is_hanafi else words.prayer("asr")
        return prayer_times.label(words, name)

    @cached_property
    def _has_both_asrs(self) -> bool:
        return any("other_asr" in day.printed for day in self.days.values())

    @cached_property
    def _times(self) -> list[tuple[str, ...]]:
        """The names at the head of each column of times. Two that agree on every day share one."""
        columns: list[tuple[str, ...]] = []
        for name in prayer_times.columns(self.days[self.view.days[0]]):
            fast = FAST_TIME_OF.get(name) if self.fast_days else None
            if name == "asr" and self._has_both_asrs:
                is_later = self.days[self.view.days[0]].asr is Asr.HANAFI
                columns += [(each,) for each in (_ASRS[::-1] if is_later else _ASRS)]
            elif fast is None:
                columns.append((name,))
            elif all(self._cell(jdn, fast) == self._cell(jdn, name) for jdn in self.days):
                columns.append((fast, name))
            else:
                columns += [(fast,), (name,)] if name == "fajr" else [(name,), (fast,)]
        return columns

    def _cell(self, jdn: int, name: str) -> str:
        if name in _FAST_TIMES and jdn not in self.fast_days:
            return ""
        sheet = self._sheet(jdn)
        if (moment := sheet.instant(name)) is None:
            return _NONE
        return sheet.words.time(moment, bare=True) + (_ESTIMATED if sheet.is_estimate(name) else "")

    def _sheet(self, jdn: int) -> prayer_times.Sheet:
        return prayer_times.Sheet(self.context.words, jdn, self.days[jdn])

    def _clock_changes(self) -> list[int]:
        offsets = ((jdn, noon.utcoffset()) for jdn, day in self.days.items() if (noon := day.times["dhuhr"]))
        return [jdn for (_, before), (jdn, after) in pairwise(offsets) if before != after]


def _count_unobserved(day: PrayerDay) -> int:
    return len(day.estimated) + sum(moment is None for moment in day.times.values())


def table_of(view: MonthView, context: Context, *, fasting: bool) -> Table:
    """With `fasting`, every day on which one may fast has sehri and iftar.

    A Ramadan whose end is only forecast always has thirty rows, so that the sheet serves whichever way it goes.
    """
    almanac, days = context.almanac, view.days
    hijri = almanac.hijri
    in_doubt = (view.calendar.key, view.month) == (HIJRI, RAMADAN) and hijri.basis(
        view.year, RAMADAN + 1
    ) is Basis.PREDICTED
    ramadan_days = [jdn for jdn in days if almanac.in_ramadan(jdn)]
    if in_doubt:
        days = range(days.start, days.start + 30)
        fast_days = list(days)
    elif fasting:
        fast_days = [jdn for jdn in days if hijri.covers(jdn) and not fasting_forbidden(hijri.from_jdn(jdn))]
    else:
        fast_days = ramadan_days
    return Table(view, context, {jdn: almanac.prayers(jdn) for jdn in days}, ramadan_days, fast_days, in_doubt)
