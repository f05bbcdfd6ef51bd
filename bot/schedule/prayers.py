"""Notices that hang on a prayer time. `event_at` is the time itself."""

from collections.abc import Iterator
from datetime import UTC, datetime, timedelta

from bot.model import Kind, Notice, Repeat, Subscription
from bot.model.almanac import RAMADAN, Almanac
from bot.schedule.doubt import fasting_days
from bot.schedule.moments import YEAR_DAYS, has_come
from engine.calendars import GREGORIAN
from engine.days import weekday_of

_USEFUL_FOR = timedelta(minutes=15)
_MAY_PASS_MIDNIGHT = ("asr", "maghrib", "isha")
_SMALL_HOURS = timedelta(hours=9)


def time_key(subscription: Subscription) -> str:
    """The key of `PrayerDay.times` that it follows."""
    return {Kind.SEHRI: "sehri_end", Kind.IFTAR: "iftar"}.get(subscription.kind, subscription.subject or "")


def alerts(subscription: Subscription, almanac: Almanac, after: datetime) -> Iterator[Notice]:
    if subscription.repeat is Repeat.ONCE:
        yield from _single_alert(subscription, almanac)
        return
    first = almanac.day_of(after - _SMALL_HOURS if subscription.subject in _MAY_PASS_MIDNIGHT else after)
    for jdn in range(first, first + YEAR_DAYS):  # In the far north a prayer may have no time for months.
        if _is_its_day(subscription, almanac, jdn) and (notice := _alert(subscription, almanac, jdn)):
            yield notice


def ramadan_alerts(subscription: Subscription, almanac: Almanac, after: datetime) -> Iterator[Notice]:
    """`detail` marks the days that are in Ramadan only if the moon was, or was not, seen."""
    today = almanac.day_of(after)
    if subscription.repeat is Repeat.ONCE:
        yield from _single_alert(subscription, almanac)
        return
    this_year = almanac.hijri.from_jdn(today).year
    for year in (this_year, this_year + 1):
        if today > almanac.hijri.to_jdn(year, RAMADAN + 1, 3):
            continue
        for jdn, doubt in fasting_days(almanac, year):
            if jdn >= today - 1 and (notice := _alert(subscription, almanac, jdn, doubt or "")):
                yield notice


def _is_its_day(subscription: Subscription, almanac: Almanac, jdn: int) -> bool:
    """An alert may be for one weekday, or for Ramadan, whose first Isha is on the evening before the first fast."""
    if subscription.month == RAMADAN:
        return almanac.in_ramadan(jdn + (subscription.subject == "isha"))
    return subscription.weekday in (None, weekday_of(jdn))


def _single_alert(subscription: Subscription, almanac: Almanac) -> Iterator[Notice]:
    calendar = almanac.calendar(subscription.calendar or GREGORIAN.key)
    jdn = calendar.to_jdn(subscription.year or 1, subscription.month or 1, subscription.day or 1)
    if notice := _alert(subscription, almanac, jdn):
        yield notice


def _alert(subscription: Subscription, almanac: Almanac, jdn: int, detail: str = "") -> Notice | None:
    if almanac.place is None:
        return None
    prayers, key = almanac.prayers(jdn), time_key(subscription)
    shown, event_at = prayers.times[key], has_come(prayers, key)
    if shown is None or event_at is None:
        return None
    warning = timedelta(minutes=subscription.minutes_before)
    due = shown.astimezone(UTC) - warning if warning else event_at
    expires = shown.astimezone(UTC) if subscription.kind is Kind.SEHRI else due + _USEFUL_FOR
    return Notice(str(jdn), due, jdn, expires, event_at, detail, movable=True)
