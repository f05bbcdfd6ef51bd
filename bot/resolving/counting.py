"""Calendar arithmetic: months and years on from a day, and between two."""

from dataclasses import dataclass

from bot.meaning.when import HIJRI, Length, Term
from engine.calendars import Calendar, OutOfRangeError

_MAX_MONTH_SHIFT = 120_000


@dataclass(frozen=True)
class Counting:
    """A term ends `length` after its first day. One that `recurs` is asked about for its next end."""

    length: Length
    recurs: bool = False


# The nth day counts the day itself as the first.
TERMS = {
    Term.THIRD: Counting(Length(2)),
    Term.SEVENTH: Counting(Length(6)),
    Term.AQIQAH: Counting(Length(6)),
    Term.TENTH: Counting(Length(9)),
    Term.FORTIETH: Counting(Length(39)),
    Term.IDDAH: Counting(Length(10, months=4, calendar=HIJRI)),  # a widow's: Qur'an 2:234
    Term.HAWL: Counting(Length(years=1, calendar=HIJRI), recurs=True),
    Term.KHUMS: Counting(Length(years=1, calendar=HIJRI), recurs=True),
}


def shift_months(calendar: Calendar, year: int, month: int, *, years: int = 0, months: int = 0) -> tuple[int, int]:
    """A month that the new year lacks, such as Adar II, becomes the one before it."""
    if abs(months) > _MAX_MONTH_SHIFT or not calendar.first_year <= year + years <= calendar.last_year:
        raise OutOfRangeError(calendar)
    year += years
    if years:
        month = min(month, max(calendar.months(year)))
    calendar.month_days(year, month)
    return calendar.add_months(year, month, months)


def same_day(calendar: Calendar, jdn: int, *, years: int = 0, months: int = 0) -> int:
    """The same day of a later or earlier month, or that month's last if it is too short."""
    year, month, day = calendar.from_jdn(jdn)
    days = calendar.month_days(*shift_months(calendar, year, month, years=years, months=months))
    return days[min(day, len(days)) - 1]


def years_to_next(calendar: Calendar, jdn: int, today: int) -> int:
    """Which anniversary of a day is the first on or after today."""
    years = max(1, calendar.from_jdn(today).year - calendar.from_jdn(jdn).year)
    return years + (same_day(calendar, jdn, years=years) < today)


def elapsed(calendar: Calendar, first: int, last: int) -> dict[str, int]:
    """Whole years, then whole months, then days. A month is complete on its last day if it is too short."""
    start, end = calendar.from_jdn(first), calendar.from_jdn(last)

    def anniversary(year: int, month: int) -> int:
        days = calendar.month_days(year, month)
        return days[min(start.day, len(days)) - 1]

    def birth_month(year: int) -> tuple[int, int]:
        return year, min(start.month, max(calendar.months(year)))

    years = end.year - start.year - (anniversary(*birth_month(end.year)) > last)
    month, months = birth_month(start.year + years), 0
    while month != end[:2] and anniversary(*(following := calendar.add_months(*month, 1))) <= last:
        month, months = following, months + 1
    return {"years": years, "months": months, "days": last - anniversary(*month)}
