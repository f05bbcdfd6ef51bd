"""Rewrites kept.csv from the installed `holidays` package: `python -m engine.months.known`."""

from collections.abc import Iterator
from datetime import UTC, date, datetime

import holidays

from engine.calendars import TABULAR
from engine.days import date_of, jdn_of
from engine.months.authorities import default_authority, forecast_criterion
from engine.months.calendar import hijri_calendar
from engine.months.criteria import ChangedPractice, Visibility
from engine.months.known import KEPT_FILE, Evidence
from engine.months.lunations import MonthStart
from engine.months.records import ImpossibleMonthError, check_starts

# Other days off, such as the Mawlid's, are often moved to make a long weekend.
_FEASTS = {"ramadan_beginning": (9, 1), "eid_al_fitr": (10, 1), "eid_al_adha": (12, 10)}
_FIRST_YEAR = 1970
# Their days off are fixed ahead, and say little of the feast itself: Bangladesh's list has the wrong Eid for 2024.
_PASSED_OVER = {"AR", "BD", "ES"}


def _holidays(country: str, today: date) -> Iterator[MonthStart]:
    """Those that are past and marked as confirmed. The public lists do not say which feast is which."""
    calendar = getattr(holidays.country_holidays(country), "_islamic_calendar", None)
    for feast, (month, day_of_month) in _FEASTS.items() if calendar else ():
        years = range(_FIRST_YEAR, today.year + 1)
        for day, is_estimate in {found for year in years for found in getattr(calendar, f"{feast}_dates")(year)}:
            if day < today and not is_estimate:
                yield MonthStart(TABULAR.from_jdn(jdn_of(day)).year, month, jdn_of(day) - day_of_month + 1)


def _kept(country: str, today: date) -> list[MonthStart]:
    """A day off is not the feast's own day if it makes an impossible month, or is two days from the forecast.

    A break may also begin the day before its feast. So where a country is forecast by what it can see, a day earlier
    than the forecast counts only if that crescent was a close call.
    """
    forecast, kept = hijri_calendar(country), list[MonthStart]()
    criterion = forecast_criterion(country, None)
    by_eye = isinstance(criterion.after if isinstance(criterion, ChangedPractice) else criterion, Visibility)
    for start in sorted(_holidays(country, today)):
        try:
            check_starts(country, [*kept[-1:], start])
        except ImpossibleMonthError:
            continue
        days_late = start.jdn - forecast.to_jdn(start.year, start.month, 1)
        may_be_early = not by_eye or forecast.other_start(start.year, start.month) == start.jdn
        if days_late in (0, 1) or (days_late == -1 and may_be_early):
            kept.append(start)
    return kept


def main() -> None:
    today, lines = datetime.now(UTC).date(), ["authority,year,month,first_day,evidence,source"]
    for country in sorted(set(holidays.list_supported_countries(include_aliases=False)) - _PASSED_OVER):
        if default_authority(country) == country:
            lines += [
                f"{country},{year},{month},{date_of(jdn)},{Evidence.KEPT},holidays"
                for year, month, jdn in _kept(country, today)
            ]
    KEPT_FILE.write_text("\n".join(lines) + "\n", "utf-8")


if __name__ == "__main__":
    main()
