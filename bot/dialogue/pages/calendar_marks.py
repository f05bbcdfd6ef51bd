"""What a month's calendar marks: the named days that its reader keeps, and the country's public holidays."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from bot.locales import Words
from bot.model.almanac import HIJRI, Almanac
from engine.months.named_days import HijriMonth, NamedDays, Occurrence, Rank

_NIGHTS_OF = {"qadr": "qadr_nights"}  # sought on several nights, each of which is marked


@dataclass(frozen=True)
class Mark:
    """A night is marked on its evening."""

    days: range
    name: str
    key: str | None
    rests_on: HijriMonth | None
    is_major: bool = False
    is_holiday: bool = False

    @property
    def is_one_of_several(self) -> bool:
        return self.key in _NIGHTS_OF.values()


def marks_in(days: range, country: str | None, almanac: Almanac, words: Words) -> list[Mark]:
    """In order, and cut to those days. A holiday and the named day for which it is given are one mark."""
    marks = list(_named(days, replace(almanac.named_days, country=country), words))
    for holiday in almanac.holidays(days, country) or ():
        name, key = words.holiday(holiday), holiday.keys[0] if holiday.keys and not holiday.in_lieu else None
        mark = Mark(range(holiday.jdn, holiday.jdn + 1), name, key, holiday.rests_on, is_holiday=True)
        marks = [other for other in marks if not (other.key in holiday.keys and other.days == mark.days)]
        before = next((m for m in marks if m.is_holiday and m.name == name and m.days.stop == holiday.jdn), None)
        if before:
            marks.remove(before)
            mark = replace(before, days=range(before.days.start, mark.days.stop))
        marks.append(mark)
    return sorted(marks, key=lambda mark: (mark.days.start, not mark.is_holiday))


def _named(days: range, named_days: NamedDays, words: Words) -> Iterator[Mark]:
    def mark(occurrence: Occurrence, name: str, is_major: bool) -> Mark:
        shown = range(max(occurrence.days.start, days.start), min(occurrence.days.stop, days.stop))
        name = words("calendar-night", occasion=name) if occurrence.is_night else name
        return Mark(shown, name, occurrence.key, occurrence.rests_on, is_major)

    for occurrence in named_days.kept(days):
        if occurrence.key not in _NIGHTS_OF:
            name = words("calendar-ramadan") if occurrence.key == "ramadan" else words.occasion(occurrence.key)
            yield mark(occurrence, name, occurrence.named.rank is Rank.MAJOR)
    for nights in _NIGHTS_OF.values():
        for night in named_days.within(nights, days):
            _, month, day = named_days.hijri.from_jdn(night.dated_days[0])
            which = words("hijri-night-of", date=words.day_month(HIJRI, month, day))
            yield mark(night, f"{words.occasion(nights)}: {which}", is_major=True)
