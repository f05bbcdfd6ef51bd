"""Weekends, and public holidays from the `holidays` package with the lunar ones put on the reader's own months."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache, lru_cache
from typing import Any

from engine.calendars import GREGORIAN
from engine.days import FRIDAY, SATURDAY, SUNDAY, THURSDAY, date_of, jdn_of, weekday_of
from engine.months.calendar import HijriCalendar
from engine.months.named_days.dating import HijriMonth
from engine.months.named_days.table import NAMED_DAYS

# Those of government offices, today. The package gives Libya and Palestine a Sunday, and is slow to import.
_WEEKENDS = {
    "BD BH DZ EG IL IQ JO KW LY MV OM PS QA SA SD SY YE": (FRIDAY, SATURDAY),
    "AF SO": (THURSDAY, FRIDAY),
    "DJ IR": (FRIDAY,),
    "BN": (FRIDAY, SUNDAY),
}
# The package's list for the whole United Kingdom lacks two of the days that most of it keeps.
_REGIONS = {"GB": "ENG"}
# The package's feasts, as a month and a day. It works out the days off around each.
_FEASTS = {
    "HIJRI_NEW_YEAR": (1, 1),
    "TASUA": (1, 9),
    "ASHURA": (1, 10),
    "HARI_HOL_JOHOR": (2, 6),
    "GRAND_MAGAL_OF_TOUBA": (2, 18),
    "ARBAEEN": (2, 20),
    "PROPHET_DEATH": (2, 28),
    "ALI_AL_RIDA_DEATH": (2, -1),
    "QUAMEE_DHUVAS": (3, 1),
    "HASAN_AL_ASKARI_DEATH": (3, 8),
    "MAWLID": (3, 12),
    "SADIQ_BIRTHDAY": (3, 17),
    "MALDIVES_EMBRACED_ISLAM_DAY": (4, 1),
    "FATIMA_DEATH": (6, 3),
    "ALI_BIRTHDAY": (7, 13),
    "ISRA_AND_MIRAJ": (7, 27),
    "IMAM_MAHDI_BIRTHDAY": (8, 15),
    "RAMADAN_BEGINNING": (9, 1),
    "NUZUL_AL_QURAN": (9, 17),
    "ALI_DEATH": (9, 21),
    "LAYLAT_AL_QADR": (9, 27),
    "JUMUATUL_WIDA": (9, -7),
    "EID_AL_FITR": (10, 1),
    "SADIQ_DEATH": (10, 25),
    "EID_AL_ADHA": (12, 10),
    "EID_AL_GHADIR": (12, 18),
}
_ENGLISH = "en_US"
_LABEL = re.compile(r" \((observed|estimated|observed, estimated)\)$")


@dataclass(frozen=True)
class Holiday:
    """A day off by the standing rules. A government may add or move days at short notice.

    `keys` are the named days for which it is given, if each is one; otherwise it has only the package's `name`, which
    is in English where the package lacks the language. `in_lieu` marks a day moved from its own date. A lunar one
    `rests_on` a month's start. `is_estimate` marks the package's own guess at a feast of another faith.
    """

    jdn: int
    name: str
    keys: tuple[str, ...] = ()
    in_lieu: bool = False
    rests_on: HijriMonth | None = None
    is_estimate: bool = False


def weekend(country: str | None) -> tuple[int, ...]:
    """Its weekdays, 0 for Monday."""
    return next((days for listed, days in _WEEKENDS.items() if country in listed.split()), (SATURDAY, SUNDAY))


def public_holidays(country: str, days: range, hijri: HijriCalendar, language: str = "en") -> list[Holiday] | None:
    """The nationwide ones, one a day, in order. None if they are not known for that country or for all those days."""
    if not days:
        return []
    if not (GREGORIAN.covers(days[0]) and GREGORIAN.covers(days[-1])):
        return None
    found: list[Holiday] = []
    for year in range(GREGORIAN.from_jdn(days[0]).year, GREGORIAN.from_jdn(days[-1]).year + 1):
        if (of_year := _year(country, year, hijri, language)) is None:
            return None
        found += (holiday for holiday in of_year if holiday.jdn in days)
    return found


@lru_cache(maxsize=256)
def _year(country: str, year: int, hijri: HijriCalendar, language: str) -> tuple[Holiday, ...] | None:
    from holidays import country_holidays  # slow to import, and most answers never need it

    try:
        rules = country_holidays(country)
    except NotImplementedError:
        return None
    if not rules.start_year <= year <= rules.end_year:
        return None
    months: dict[int, HijriMonth] = {}

    def own_dates(feast: str) -> Iterable[date]:
        for jdn, month in _feast_days(feast, year, hijri):
            months[jdn] = month
            yield date_of(jdn)

    def listed(language: str, dates: Callable[[str], Iterable[date]]) -> Any:
        holidays: Any = country_holidays(country, _REGIONS.get(country), language=language)
        if lunar := getattr(holidays, "_islamic_calendar", None):
            # The package has no public way to be given a calendar. All its lunar dates pass through this method.
            lunar._get_holiday = lambda feast, year, **_: [(day, False) for day in dates(feast)]
        holidays.get(date(year, 1, 1))
        return holidays

    spoken = next((code for code in rules.supported_languages if code[:2] == language != "en"), _ENGLISH)
    english, named, fixed = listed(_ENGLISH, own_dates), listed(spoken, own_dates), listed(_ENGLISH, lambda feast: ())
    found = []
    for day in sorted(day for day in english if day.year == year):
        jdn, names = jdn_of(day), english.get_list(day)
        keys = [_keys().get(_LABEL.sub("", name), "") for name in names]
        nearest = None if day in fixed else min(months, key=lambda feast: abs(feast - jdn), default=None)
        holiday = Holiday(
            jdn,
            named[day],
            tuple(dict.fromkeys(keys)) if all(keys) else (),
            in_lieu=all("(observed" in name for name in names),
            rests_on=None if nearest is None else months[nearest],
            is_estimate=all("estimated)" in name for name in names),
        )
        found.append(holiday)
    return tuple(found)


def _feast_days(feast: str, year: int, hijri: HijriCalendar) -> Iterable[tuple[int, HijriMonth]]:
    """Those in or near a Gregorian year, each with the month whose start settles it."""
    month, day = _FEASTS[feast]
    days = GREGORIAN.year_days(year)
    for hijri_year in range(hijri.from_jdn(days[0] - 15).year, hijri.from_jdn(days[-1] + 15).year + 1):
        jdn = hijri.month_days(hijri_year, month)[day - 1 if day > 0 else day]
        if feast == "JUMUATUL_WIDA":
            jdn += (FRIDAY - weekday_of(jdn)) % 7
        yield jdn, HijriMonth(hijri, *hijri.add_months(hijri_year, month, day < 0))


@cache
def _keys() -> Mapping[str, str]:
    return {name: key for key, datings in NAMED_DAYS.items() for named in datings for name in named.holiday}
