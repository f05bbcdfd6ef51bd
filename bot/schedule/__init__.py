"""When a subscription is next due. Pure: it is given the time, and reads no database."""

from collections.abc import Callable, Iterator, Mapping
from datetime import datetime

from bot.model import Kind, Notice, Repeat, Subscription
from bot.model.almanac import Almanac
from bot.schedule import days, months, mosque, personal, prayers
from bot.schedule.months import worth_saying

# Each yields its notices in order, beginning with those due at about the given instant, or a little earlier.
Series = Callable[[Subscription, Almanac, datetime], Iterator[Notice]]

_SERIES: Mapping[Kind, Series] = {
    Kind.DAILY: days.digests,
    Kind.FRIDAY: days.fridays,
    Kind.OCCASION: days.occasion_eves,
    Kind.FAST: days.fast_eves,
    Kind.PRAYER: prayers.alerts,
    Kind.SEHRI: prayers.ramadan_alerts,
    Kind.IFTAR: prayers.ramadan_alerts,
    Kind.PERSONAL: personal.reminders,
    Kind.HIJRI_MONTH: months.announcements,
    Kind.SOLAR_MONTH: months.solar_announcements,
    Kind.MOSQUE: mosque.news,
    Kind.OPERATOR: months.operator_questions,
}


def next_notice(subscription: Subscription, almanac: Almanac, after: datetime) -> Notice | None:
    """The first that is due later than `after`. None if there is none in the coming year, or ever."""
    notices = _SERIES[subscription.kind](subscription, almanac, after)
    return next((notice for notice in notices if notice.due > after), None)


def finished(subscription: Subscription, almanac: Almanac, after: datetime) -> bool:
    """Whether it will never be due again, whatever changes."""
    return subscription.repeat is Repeat.ONCE and next_notice(subscription, almanac, after) is None


__all__ = ["finished", "next_notice", "worth_saying"]
