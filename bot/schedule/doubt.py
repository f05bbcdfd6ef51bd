"""The days that are fasts only if the moon was, or was not, seen."""

from collections.abc import Iterator
from enum import StrEnum

from bot.model.almanac import RAMADAN, Almanac
from bot.schedule.moments import crescent_exists
from engine.months.lunations import SHORT_MONTH

SHAWWAL = RAMADAN + 1


class Doubt(StrEnum):
    MAY_HAVE_BEGUN = "may_have_begun"
    MAY_HAVE_ENDED = "may_have_ended"

    @property
    def month(self) -> int:
        """The month whose first day would settle it."""
        return RAMADAN if self is Doubt.MAY_HAVE_BEGUN else SHAWWAL


def possible_starts(almanac: Almanac, year: int, month: int) -> list[int]:
    """In order. Until it is recorded, a month may follow the 29th or the 30th, whatever the forecast."""
    hijri = almanac.hijri
    start = hijri.to_jdn(year, month, 1)
    if not hijri.is_forecast(year, month):
        return [start]
    after_29th = hijri.to_jdn(*hijri.add_months(year, month, -1), 1) + SHORT_MONTH
    days = sorted({after_29th, after_29th + 1, hijri.other_start(year, month) or start})
    # Nobody need be woken for a crescent that did not exist.
    return [day for day in days if day >= start or crescent_exists(almanac, day - 1)]


def fasting_days(almanac: Almanac, year: int) -> Iterator[tuple[int, Doubt | None]]:
    """Every day that may be a fast of that Ramadan. On the last day that it can begin, it has begun either way."""
    begins, ends = possible_starts(almanac, year, RAMADAN), possible_starts(almanac, year, SHAWWAL)
    for jdn in range(begins[0], ends[-1]):
        yield jdn, Doubt.MAY_HAVE_BEGUN if jdn < begins[-1] else Doubt.MAY_HAVE_ENDED if jdn >= ends[0] else None


def doubt_on(almanac: Almanac, jdn: int) -> Doubt | None:
    year, month, day = almanac.hijri.from_jdn(jdn)
    if not (RAMADAN - 1, 28) <= (month, day) <= (SHAWWAL, 2):
        return None
    return dict(fasting_days(almanac, year)).get(jdn)
