"""The notices of a reminder: one at its time of day, on each of its days."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from itertools import islice

from bot.meaning.days import FASTS, During, Moved
from bot.meaning.moments import At, Clock, Jamaat, Moment, Sign
from bot.meaning.schedules import Layers, anchored, layers
from bot.meaning.trees import rewritten
from bot.meaning.when import HIJRI, Dated, Days
from bot.model import Kind, Notice, Subscription
from bot.model.almanac import RAMADAN, Almanac
from bot.model.subscription import TOMORROW
from bot.resolving import Standpoint, days_among, instant_on
from bot.resolving.days import extent
from bot.resolving.named import UnknownThereError
from bot.schedule.anchors import anchor_of, follows_moon
from bot.schedule.doubt import fasting_days
from bot.schedule.moments import YEAR_DAYS, day_end, has_come, once_known
from engine.months import HijriCalendar, fasting_forbidden

# A schedule with no day this soon after its start is refused.
SEARCHED_DAYS = 3 * YEAR_DAYS
FASTING_TIMES = (At(Sign.SEHRI), At(Sign.IFTAR))

_NIGHTLY = (Sign.ISHA, Sign.MIDNIGHT, Sign.LAST_THIRD)
_MORNING = (Sign.SEHRI, Sign.FAJR, Sign.SUNRISE, Sign.DHUHR)
_SMALL_HOURS = timedelta(hours=9)
_CATCH_UP_DAYS = 3
_ALERT_USEFUL_FOR = timedelta(minutes=15)
_GIVES_WAY_WITHIN_DAYS = 7


def notices(subscription: Subscription, almanac: Almanac, after: datetime) -> Iterator[Notice]:
    if subscription.at is None:
        return
    anchor, minutes = anchored(subscription.at)
    if almanac.place is None and not isinstance(anchor, Clock):
        return
    at, shape = Standpoint(almanac, almanac.day_of(after), after), layers(subscription.days)
    follows = subscription.kind in (Kind.PERSONAL, Kind.OCCASION) and follows_moon(shape.core)
    first = _first_day(anchor, after - timedelta(minutes=minutes), almanac) - _CATCH_UP_DAYS * follows
    with suppress(UnknownThereError):  # a national day, after a move abroad
        for jdn, doubt in islice(_days(shape, anchor, first, at), YEAR_DAYS):
            if notice := _notice(subscription, shape.core, jdn, at):
                yield replace(notice, detail=doubt) if doubt else notice


def is_over(subscription: Subscription, almanac: Almanac, after: datetime) -> bool:
    """Whether its days have an end, and none of them is still to come."""
    today = almanac.day_of(after)
    try:
        last = extent(subscription.days, Standpoint(almanac, today, after))[1]
    except UnknownThereError:
        return False
    if last is None or last > today + 1:
        return False
    return not any(notice.due > after for notice in notices(subscription, almanac, after))


def is_nightly(anchor: Moment) -> bool:
    """Whether it belongs to the night, which comes before its day: the first Isha of Ramadan is on the eve."""
    return (isinstance(anchor, At) and anchor.sign in _NIGHTLY) or (isinstance(anchor, Jamaat) and _is_late(anchor))


def _is_late(jamaat: Jamaat) -> bool:
    return jamaat.congregation is not None and jamaat.congregation.start == Sign.ISHA


def _first_day(anchor: Moment, instant: datetime, almanac: Almanac) -> int:
    """The earliest whose `anchor` may be after that instant."""
    keeps_to_its_day = isinstance(anchor, Clock) or (isinstance(anchor, At) and anchor.sign in _MORNING)
    return almanac.day_of(instant if keeps_to_its_day else instant - _SMALL_HOURS)


def _days(shape: Layers, anchor: Moment, first: int, at: Standpoint) -> Iterator[tuple[int, str]]:
    """Each with a mark if it is in Ramadan only if the moon was, or was not, seen."""
    ramadan = next(filter(_is_ramadan, shape.among), None)
    if ramadan is None or anchor not in FASTING_TIMES:
        days = shape.days
        if ramadan and is_nightly(anchor):
            days = rewritten(days, lambda node: Moved(ramadan, -1) if node == ramadan else None)
        yield from ((jdn, "") for jdn in days_from(days, first, at))
        return
    hijri, others = at.almanac.hijri, replace(shape, among=tuple(days for days in shape.among if days != ramadan)).days
    this_year = hijri.from_jdn(first).year
    for year in (this_year, this_year + 1) if ramadan == FASTS else [_year_of(ramadan)]:
        if first <= hijri.to_jdn(year, RAMADAN + 1, 3):
            doubts = dict(fasting_days(at.almanac, year))
            searched = range(max(first, min(doubts)), max(doubts) + 1)
            yield from ((jdn, doubts[jdn] or "") for jdn in days_among(others, searched, at))


def days_from(days: Days, first: int, at: Standpoint) -> Iterator[int]:
    start, last = extent(days, at)
    start = max(first, start or first)
    return days_among(days, range(start, min(start + SEARCHED_DAYS, (last or start + SEARCHED_DAYS) + 1)), at)


def _is_ramadan(days: Days) -> bool:
    return days == FASTS or days == During(Dated(HIJRI, _year_of(days), RAMADAN))


def _year_of(days: Days) -> int:
    return days.span.year or 0 if isinstance(days, During) and isinstance(days.span, Dated) else 0


def _notice(subscription: Subscription, core: Days, jdn: int, at: Standpoint) -> Notice | None:
    almanac, kind = at.almanac, subscription.kind
    if subscription.at is None or (timing := _timing(subscription.at, jdn, almanac)) is None:
        return None
    due, event_at = timing
    anchor = anchor_of(core, jdn, at)
    if kind is Kind.FAST and not _is_free_for_fasting(almanac.hijri, anchor.day):
        return None
    if kind is Kind.DAILY:
        day = jdn + (subscription.subject == TOMORROW)
        return Notice(str(day), due, day, max(day_end(jdn, almanac.zone), due + _ALERT_USEFUL_FOR))
    told_at = due
    if anchor.hijri_month and kind in (Kind.PERSONAL, Kind.OCCASION):
        told_at = once_known(due, almanac, *anchor.hijri_month)
    if kind in (Kind.FRIDAY, Kind.OCCASION, Kind.FAST):
        expires = max(day_end(jdn, almanac.zone), due + _ALERT_USEFUL_FOR)
        return Notice(anchor.key, told_at, anchor.day, expires, detail=anchor.occasion or "")
    if kind is Kind.PERSONAL:
        return Notice(anchor.key, told_at, jdn, _successor(subscription, jdn, due, at), event_at)
    is_warning = event_at is not None and due <= event_at
    sehri_ends = instant_on(At(Sign.SEHRI), jdn, almanac) if kind is Kind.SEHRI else None
    expires = sehri_ends.astimezone(UTC) if sehri_ends else due + _ALERT_USEFUL_FOR
    return Notice(anchor.key, due, jdn, expires, event_at, movable=is_warning)


def _timing(moment: Moment, jdn: int, almanac: Almanac) -> tuple[datetime, datetime | None] | None:
    """When it is due, and the instant that it tells of. A notice at a prayer waits until the time has truly come."""
    anchor, minutes = anchored(moment)
    if isinstance(anchor, At) and anchor.sign and anchor.sign.key in (prayers := almanac.prayers(jdn)).exact:
        shown, event_at = prayers.times[anchor.sign.key], has_come(prayers, anchor.sign.key)
    else:
        shown = event_at = instant_on(anchor, jdn, almanac)
    if shown is None or event_at is None:
        return None
    due = (shown if minutes else event_at).astimezone(UTC) + timedelta(minutes=minutes)
    return due, None if isinstance(anchor, Clock) else event_at.astimezone(UTC)


def _successor(subscription: Subscription, jdn: int, due: datetime, at: Standpoint) -> datetime | None:
    """One that comes again within a week gives way to the next. Any other is sent however late."""
    coming = days_among(subscription.days, range(jdn + 1, jdn + 1 + _GIVES_WAY_WITHIN_DAYS), at)
    return next((due + timedelta(days=day - jdn) for day in coming), None)


def _is_free_for_fasting(hijri: HijriCalendar, jdn: int) -> bool:
    """Outside Ramadan, and not a forbidden day even if a close forecast proves a day out."""
    year, month, day = date = hijri.from_jdn(jdn)
    other_start = hijri.other_start(year, month)
    other_date = hijri.from_jdn(jdn + (jdn - day + 1) - other_start) if other_start else date
    return month != RAMADAN and not fasting_forbidden(date) and not fasting_forbidden(other_date)
