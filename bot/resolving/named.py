"""Named days, weekends and public holidays, as one chat keeps them."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from bot.meaning.when import Lean, Named, When
from bot.model.almanac import Almanac
from bot.resolving.standpoint import NoSuchDayError, Resolved, Standpoint, month_starts
from engine.calendars import GREGORIAN, OutOfRangeError
from engine.months import named_days
from engine.months.named_days import NAMED_DAYS, Holiday, Occurrence

MOST_SEARCHED_DAYS = 3 * 366

_JUST_PAST_DAYS = 3
_MOST_SKIPPED = 100
_BATCH_DAYS = 64
_STRETCHES = {"ramadan": "month_of_ramadan"}


class UnknownThereError(LookupError):
    """The answer depends on a country, and none is known, or nothing is known of this one."""


def as_stretch(when: When) -> When:
    """Asked when it is, Ramadan is its first day. Asked what is in it, it is the month."""
    return replace(when, key=_STRETCHES[when.key]) if isinstance(when, Named) and when.key in _STRETCHES else when


def occurrence(when: Named, within: Resolved | None, at: Standpoint) -> Resolved:
    return resolved_of(occurrences(when, within, at)[0], at.almanac)


def resolved_of(found: Occurrence, almanac: Almanac) -> Resolved:
    calendar = almanac.named_days.calendar(found.named)
    days = Resolved.of(calendar, found.days[0], found.days[-1], is_night=found.is_night)
    if (month := found.rests_on) is None:
        return days
    counts_back = (found.named.to or 0) < 0 < found.named.days[0] if found.named.days else False
    return days.resting_on((month,), month_starts(month.hijri, month.year, month.month, step=counts_back))


def occurrences(when: Named, within: Resolved | None, at: Standpoint) -> list[Occurrence]:
    """All those `within` a span; with none, the one that is meant."""
    days = at.almanac.named_days
    if when.key not in NAMED_DAYS or abs(when.skip) > _MOST_SKIPPED:
        raise NoSuchDayError(when, None)
    if (named := days.get(when.key)) is None:
        raise UnknownThereError
    if within:
        # A night belongs to the year of its date, though its evening may be in the one before.
        searched = range(within.days.start - named.night, within.days.stop - named.night)[:MOST_SEARCHED_DAYS]
        if not (every := days.within(when.key, searched)):
            raise NoSuchDayError(when, within)
        return [each for each in every if each.days.start in searched] or every
    found = days.next(when.key, at.today - _JUST_PAST_DAYS * (when.lean is Lean.NEAR))
    if when.lean is Lean.PAST and (found is None or found.days.start > at.today):
        found = days.previous(when.key, at.today)
    for _ in range(abs(when.skip)):
        step = days.next if when.skip > 0 else days.previous
        found = found and step(when.key, found.days.stop if when.skip > 0 else found.days.start)
    if found is None:
        raise OutOfRangeError(days.calendar(named))
    return [found]


def named_test(key: str, almanac: Almanac) -> Callable[[int], bool]:
    days = almanac.named_days
    if key not in NAMED_DAYS or days.get(key) is None:
        raise UnknownThereError

    @cache
    def batch(number: int) -> frozenset[int]:
        searched = range(number * _BATCH_DAYS, (number + 1) * _BATCH_DAYS)
        return frozenset(jdn for each in days.within(key, searched) for jdn in each.days)

    return lambda jdn: jdn in batch(jdn // _BATCH_DAYS)


def weekend(almanac: Almanac) -> frozenset[int]:
    return frozenset(named_days.weekend(almanac.country))


def holidays(days: range, almanac: Almanac) -> list[Holiday]:
    """Raises `UnknownThereError`."""
    if (found := almanac.holidays(days)) is None:
        raise UnknownThereError
    return found


def holiday_test(almanac: Almanac, *, if_known: bool = False) -> Callable[[int], bool]:
    """With `if_known`, a country whose holidays are not known has none."""

    @cache
    def of_year(year: int) -> frozenset[int]:
        try:
            return frozenset(holiday.jdn for holiday in holidays(GREGORIAN.year_days(year), almanac))
        except UnknownThereError:
            if if_known:
                return frozenset()
            raise

    return lambda jdn: jdn in of_year(GREGORIAN.from_jdn(jdn).year)
