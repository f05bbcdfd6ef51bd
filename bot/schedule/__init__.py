"""When a subscription is next due. Pure: it is given the time, and reads no database."""

from collections.abc import Callable, Iterator, Mapping
from datetime import datetime, timedelta

from bot.model import Kind, Notice, Subscription
from bot.model.almanac import Almanac
from bot.schedule import disagreements, months, mosque, reminders
from bot.schedule.months import worth_saying

# Each yields its notices in order, beginning with those due at about the given instant, or a little earlier.
Series = Callable[[Subscription, Almanac, datetime], Iterator[Notice]]

# Every other kind is a reminder.
_SERIES: Mapping[Kind, Series] = {
    Kind.HIJRI_MONTH: months.announcements,
    Kind.SOLAR_MONTH: months.solar_announcements,
    Kind.MOSQUE: mosque.news,
    Kind.DISAGREEMENT: disagreements.disagreements,
    Kind.OPERATOR: months.operator_questions,
}


def next_notice(subscription: Subscription, almanac: Almanac, after: datetime) -> Notice | None:
    """The first that is due later than `after`, and not in a pause. None if there is none in the coming year."""
    notices = _SERIES.get(subscription.kind, reminders.notices)(subscription, almanac, after)
    notice = next((notice for notice in notices if notice.due > after), None)
    for quiet in subscription.pauses:
        if notice and quiet.covers(notice.due):
            return next_notice(subscription, almanac, quiet.end - timedelta(microseconds=1)) if quiet.end else None
    return notice


def finished(subscription: Subscription, almanac: Almanac, after: datetime) -> bool:
    """Whether it will never be due again, whatever changes."""
    if subscription.kind in _SERIES:
        return subscription.is_once and next_notice(subscription, almanac, after) is None
    return reminders.is_over(subscription, almanac, after)


__all__ = ["finished", "next_notice", "worth_saying"]
