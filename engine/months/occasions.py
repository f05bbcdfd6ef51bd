"""The days that people count down to: the major ones among the named days."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from engine.calendars import SOLAR_HIJRI, Calendar, Date, OutOfRangeError
from engine.months.calendar import HijriCalendar
from engine.months.lunations import SHORT_MONTH
from engine.months.named_days.table import NAMED_DAYS, Rank, Tradition, dating

_IRAN = "IR"  # the one country whose public calendar dates some of them otherwise


@dataclass(frozen=True)
class Occasion:
    """Falls on `day` of a Hijri or solar `month`. A night is kept on the evening before that day.

    `nights` are all the days on whose eves it is sought, where there are several. `countries` is None for everywhere.
    """

    key: str
    month: int
    day: int
    is_night: bool = False
    is_solar: bool = False
    nights: tuple[int, ...] = ()
    countries: frozenset[str] | None = None

    def calendar(self, hijri: Calendar) -> Calendar:
        return SOLAR_HIJRI if self.is_solar else hijri


def _major_days(countries: frozenset[str]) -> dict[str, Occasion]:
    occasions = {}
    for key, (general, *_) in NAMED_DAYS.items():
        if general.rank is Rank.MAJOR:
            named = dating(key, countries, Tradition.SUNNI) or general
            nights = dating(f"{key}_nights", countries, Tradition.SUNNI) if f"{key}_nights" in NAMED_DAYS else None
            occasions[key] = Occasion(
                key,
                named.months[0],
                named.days[0],
                is_night=named.night,
                is_solar=named.calendar == SOLAR_HIJRI.key,
                nights=nights.days if nights else (),
                countries=general.countries or None,
            )
    return occasions


OCCASIONS: Mapping[str, Occasion] = _major_days(frozenset())
_IRANS_OCCASIONS: Mapping[str, Occasion] = _major_days(frozenset({_IRAN}))


def occasions_of(country: str | None, hijri: HijriCalendar) -> Mapping[str, Occasion]:
    """As they are dated in that country. A chat that follows Iran's calendar keeps Iran's dates anywhere."""
    return _IRANS_OCCASIONS if _IRAN in (country, hijri.authority) else OCCASIONS


def occasion_days(key: str, days: range, hijri: HijriCalendar, country: str | None) -> Iterator[int]:
    """Each of those days on which it falls, in order."""
    occasion = occasions_of(country, hijri)[key]
    calendar = occasion.calendar(hijri)
    first = max(days.start, calendar.to_jdn(calendar.first_year, 1, 1))
    if first >= days.stop or not calendar.covers(first):
        return
    year, month, _ = calendar.from_jdn(first)
    # Counting months spares the forecast of one that lies well beyond the last day.
    months_ahead = (occasion.month - month) % 12
    year += occasion.month < month
    while year <= calendar.last_year and first + SHORT_MONTH * (months_ahead - 2) < days.stop:
        jdn = calendar.to_jdn(year, occasion.month, occasion.day)
        if jdn in days:
            yield jdn
        year, months_ahead = year + 1, months_ahead + 12


def occasions_in(days: range, hijri: HijriCalendar, country: str | None) -> list[tuple[int, str]]:
    """Those kept in that country or under that calendar, as (day, key), in order."""
    kept = (o.key for o in OCCASIONS.values() if o.countries is None or o.countries & {country, hijri.authority})
    return sorted((jdn, key) for key in kept for jdn in occasion_days(key, days, hijri, country))


def next_occasion(key: str, from_jdn: int, hijri: HijriCalendar, country: str | None) -> int:
    """On or after that day. Raises `OutOfRangeError` if its calendar has none within a year."""
    for jdn in occasion_days(key, range(from_jdn, from_jdn + 367), hijri, country):
        return jdn
    raise OutOfRangeError(OCCASIONS[key].calendar(hijri))


def fasting_forbidden(hijri_date: Date) -> bool:
    """The two Eids and the three days of Tashriq."""
    _, month, day = hijri_date
    return (month, day) == (10, 1) or (month == 12 and 10 <= day <= 13)
