"""A date as the first release held it."""

from dataclasses import dataclass

LAST = -1


@dataclass(frozen=True)
class When:
    """An anchor, then a shift from it. `When()` is today.

    The anchor is the first of these that is given:

    - `julian_day`, which may have a fraction;
    - `occasion`, in `year` of `calendar` if given, otherwise the next one;
    - `year`, `month` and `day` of `calendar`. Without `day` it is a month, and without `month` a year. A missing
      year, or a missing month before a `day`, is the present one. `day` may be `LAST`. In place of `day`, `nth`
      (1 to 5, or `LAST`) picks that `weekday` of the month;
    - `weekday` alone: the first on or after today, or with `nth` 1 the first after it, with `LAST` the last before it;
    - today. With `span`, its whole "month" or "year" in `calendar`.

    Beside a full date, `weekday` (0 is Monday) is what the writer claims, and is checked.

    `years` and `months` shift in `calendar` (Gregorian if none), before `day` or `nth` is looked up; `days` after.
    `onto` then carries on, in the direction of `days`, to that weekday: the Friday after a date is 1 day, onto Friday.
    `calendar` is "hijri", for the chat's own Hijri calendar, or a key of `engine.calendars.CALENDARS`.
    """

    calendar: str | None = None
    year: int | None = None
    month: int | None = None
    day: int | None = None
    days: int = 0
    weekday: int | None = None
    nth: int | None = None
    months: int = 0
    years: int = 0
    span: str | None = None
    occasion: str | None = None
    julian_day: float | None = None
    new_style: bool = False  # marked as Gregorian, so it is that even where the Julian calendar was still kept
    onto: int | None = None
