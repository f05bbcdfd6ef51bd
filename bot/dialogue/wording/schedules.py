"""A schedule in plain words, which read back as the same schedule."""

from dataclasses import dataclass
from itertools import groupby

from bot.dialogue.wording.civil_day import civil_calendar, civil_day
from bot.dialogue.wording.mosque import jamaat_name
from bot.locales import Words
from bot.meaning.days import (
    EVERY_DAY,
    During,
    Either,
    EveryDay,
    EveryNth,
    Eves,
    Holidays,
    InCalendar,
    NamedDays,
    NthOfMonth,
    Starts,
    Weekdays,
    Weekend,
    WorkingDays,
)
from bot.meaning.moments import At, Clock, EndOf, Jamaat, Moment, Sign
from bot.meaning.reminders import FIVE_PRAYERS
from bot.meaning.schedules import anchored, is_season, layers, unmoved
from bot.meaning.when import HIJRI, LAST, Dated, Days, Named, On, Unit, When
from bot.model.almanac import RAMADAN, Almanac
from engine.calendars import GREGORIAN, Date
from engine.months.named_days import NAMED_DAYS

_SHORTEST_RANGE = 4
_KINDS_OF_DAY = {EveryDay: "day", WorkingDays: "working", Weekend: "weekend", Holidays: "holiday"}


def time_name(words: Words, anchor: Moment) -> str:
    """Of a time of day that is counted from nothing else."""
    match anchor:
        case Clock(at):
            return words.time(at)
        case At(Sign() as sign):
            return words(f"schedule-sign-{sign}")
        case EndOf(sign):
            return words(
                "schedule-end-of",
                prayer=words.prayer(sign) if words.has(f"name-prayer-{sign}") else time_name(words, At(sign)),
            )
        case Jamaat(congregation) if congregation:
            return jamaat_name(words, congregation)
    raise TypeError(anchor)


def minutes_apart(words: Words, minutes: int) -> str:
    """As it stands beside "before" or "after"."""
    hours, rest = divmod(abs(minutes), 60)
    return words("schedule-minutes", count=abs(minutes)) if rest else words("schedule-hours", count=hours)


def _run_starts(weekdays: frozenset[int]) -> list[int]:
    return [day for day in weekdays if (day - 1) % 7 not in weekdays]


def _is_range(weekdays: frozenset[int]) -> bool:
    return len(_run_starts(weekdays)) == 1 and len(weekdays) >= _SHORTEST_RANGE


def _as_told(days: Days, by: int) -> Days:
    """What is before a stretch is before its start. On or after "Ramadan" would be heard as the whole month."""
    match days:
        case Starts(inner) if by < 0:
            return inner
        case NamedDays("ramadan") if by >= 0:
            return InCalendar(HIJRI, 1, RAMADAN)
        case During(Named("ramadan", Dated(year=year))) if by >= 0:
            return During(Dated(HIJRI, year, RAMADAN, 1))
    return days


@dataclass(frozen=True)
class Schedules:
    words: Words
    almanac: Almanac

    def whole(self, days: Days, times: tuple[Moment, ...]) -> str:
        words, shape = self.words, layers(days)
        is_offset = bool(anchored(times[0])[1])
        core = self._core(shape.core)
        for among in shape.among:
            core = words("schedule-among", days=core, among=self._among(among))
        start = shape.core.start if isinstance(shape.core, EveryNth) else shape.first
        limits = [
            words("schedule-from", day=self._day(start)) if start else None,
            words("schedule-until", day=self._day(shape.last)) if shape.last else None,
            *(words("schedule-except", days=self._noun(but)) for but in shape.but),
        ]
        said = words("schedule-whole-offset" if is_offset else "schedule-whole", days=core, times=self.times(times))
        return words.commas([said, *filter(None, limits)])

    def times(self, times: tuple[Moment, ...]) -> str:
        words, phrases = self.words, []
        for (minutes, is_clock), run in groupby(map(anchored, times), lambda at: (at[1], isinstance(at[0], Clock))):
            anchors = [anchor for anchor, _ in run]
            is_all = set(anchors) == set(FIVE_PRAYERS)
            names = words("schedule-five") if is_all else words.join(time_name(words, anchor) for anchor in anchors)
            if minutes:
                side = "schedule-before" if minutes < 0 else "schedule-after"
                phrases.append(words(side, length=minutes_apart(words, minutes), what=names))
            else:
                phrases.append(words("schedule-at-clock" if is_clock else "schedule-at", what=names))
        return words.join(phrases)

    def _core(self, core: Days) -> str:
        words, (days, by) = self.words, unmoved(core)
        if isinstance(days, Either) and len({self._period(option) for option in days.options}) > 1:
            return words.join(self._on(self._period(option), option, by) for option in days.options)
        if isinstance(days, EveryNth):
            calendar = self._calendar(days.calendar if days.unit is Unit.MONTH else None)
            period = words(f"schedule-every-nth-{days.unit}", count=days.n, calendar=calendar)
            return period if days.days == EVERY_DAY else self._on(period, days.days, by)
        if type(days) in _KINDS_OF_DAY and not by:
            return words(f"schedule-every-{_KINDS_OF_DAY[type(days)]}")
        if isinstance(days, Weekdays) and not by:
            return words(
                "schedule-every-range" if _is_range(days.weekdays) else "schedule-every-weekdays",
                weekdays=self._noun(days),
            )
        return self._on(self._period(days), days, by)

    def _on(self, period: str | None, days: Days, by: int) -> str:
        words, noun = self.words, self._noun(_as_told(days, by))
        if by:
            side = "schedule-before" if by < 0 else "schedule-after"
            phrase = words(side, length=words("schedule-days", count=abs(by)), what=noun)
        else:
            phrase = words("schedule-on", day=noun)
        return words("schedule-in-period", period=period, days=phrase) if period else phrase

    def _period(self, days: Days) -> str | None:
        """How often they come round."""
        words = self.words
        match days:
            case Either((first, *_)) | Starts(first):
                return self._period(first)
            case Weekdays():
                return words("schedule-every-week")
            case InCalendar(calendar, month=None) | NthOfMonth(calendar=calendar):
                return words("schedule-every-month", calendar=self._calendar(calendar))
            case NamedDays(key) | Eves(str(key)) if len(NAMED_DAYS[key][0].months) > 1:
                return words("schedule-every-month", calendar="none")
            case InCalendar() | NamedDays() | Eves(str()):
                return words("schedule-every-year")
        return None

    def _noun(self, days: Days) -> str:
        words = self.words
        match days:
            case Weekdays(weekdays):
                return self._weekdays(weekdays)
            case Either(options):
                return words.join(map(self._noun, options))
            case InCalendar(calendar, None, int(month)):
                return words.month(calendar, month)
            case InCalendar(calendar, int(day), month):
                return self._date(calendar, None, month, day)
            case NthOfMonth(n, inner):
                return words("schedule-nth", n=n, day=self._noun(inner))
            case NamedDays(key):
                return words.occasion(key)
            case Starts(inner):
                return words("schedule-start-of", what=self._noun(inner))
            case Eves(key):
                return words("schedule-eve-of", what=words.occasion(key)) if key else words("schedule-each-eve")
            case During(span):
                return self._day(span)
        if type(days) in _KINDS_OF_DAY:
            return words(f"schedule-noun-{_KINDS_OF_DAY[type(days)]}")
        return self._core(days)

    def _among(self, days: Days) -> str:
        if is_season(days):
            return self.words("schedule-in", month=self._noun(days))
        return self.words("schedule-if-on", day=self._noun(days))

    def _weekdays(self, weekdays: frozenset[int]) -> str:
        words = self.words
        starts = _run_starts(weekdays)
        first = starts[0] if len(starts) == 1 else 0
        ordered = sorted(weekdays, key=lambda day: (day - first) % 7)
        if _is_range(weekdays):
            return words("schedule-range", first=words.weekday(ordered[0]), last=words.weekday(ordered[-1]))
        return words.join(map(words.weekday, ordered))

    def _day(self, when: When) -> str:
        words = self.words
        match when:
            case On(jdn):
                return civil_day(self.almanac, words, jdn)
            case Named(key, Dated(calendar, int(year))):
                return f"{words.occasion(key)} {words.year(calendar, year)}"
            case Dated(calendar, int(year), int(month), None):
                return words.month_year(calendar, year, month)
            case Dated(calendar, year, month, int(day)):
                return self._date(calendar, year, month, day)
        raise TypeError(when)

    def _date(self, calendar: str, year: int | None, month: int | None, day: int) -> str:
        words = self.words
        if month is None:
            return words("schedule-day-number", day=day)
        if day == LAST:
            name = words.month(calendar, month) if year is None else words.month_year(calendar, year, month)
            return words("schedule-last-of", month=name)
        return words.day_month(calendar, month, day) if year is None else words.date(calendar, Date(year, month, day))

    def _calendar(self, key: str | None) -> str:
        """Its name, or "none" where a month is Gregorian unless it is said not to be."""
        is_plain = key == GREGORIAN.key and self.words.language != "fa" and self._plans_by_gregorian()
        return "none" if key is None or is_plain else self.words.calendar(key)

    def _plans_by_gregorian(self) -> bool:
        return civil_calendar(self.almanac, GREGORIAN.to_jdn(2000, 1, 1)) == GREGORIAN.key
