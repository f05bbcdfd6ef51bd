"""`/remind`. With no details it is a menu, and the topics "prayers" and "own" are its further pages."""

from dataclasses import replace
from datetime import time

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.dates import reading_notes, resolve
from bot.dialogue.reminders.listing import describe, held
from bot.dialogue.reminders.wishes import wished
from bot.dialogue.wording.civil_day import civil_day
from bot.model import (
    MAX_SUBSCRIPTIONS,
    Button,
    FlatRequest,
    Intent,
    Kind,
    Memory,
    Notice,
    Repeat,
    Reply,
    Status,
    Subscription,
)
from bot.model.almanac import HIJRI
from bot.schedule import next_notice
from bot.schedule.days import WHITE_DAYS
from bot.schedule.doubt import Doubt
from engine.prayer import PRAYERS

_WARNINGS_MIN = (0, 10, 30)
_ALERTS, _MOST_ALIKE = (Kind.PRAYER, Kind.SEHRI, Kind.IFTAR), 3
_DIGEST_HOURS = (5, 6, 7, 8)
_SHORTEST_MONTH_DAYS = 28


def remind(request: FlatRequest, context: Context) -> Reply:
    words = context.words
    if request.topic == "prayers":
        return _prayer_menu(context)
    if request.topic == "own":
        return Reply(words("remind-ask-text"), memory=Memory(FlatRequest(Intent.REMIND), "text"))
    subscriptions = wished(request, context)
    if not subscriptions and request.text:
        return Reply(words("remind-ask-when"), status=Status.AMBIGUOUS, memory=Memory(request, "date"))
    if not subscriptions:
        return _menu(context)
    records, place = context.admin_records(), context.place
    if request.place and request.place.city_id != place.city_id:
        raise RefusalError(words("remind-other-place", place=words.city(place), other=words.city(request.place)))
    notices = [next_notice(subscription, context.almanac, context.now) for subscription in subscriptions]
    if subscriptions[0].repeat is Repeat.ONCE and notices[0] is None:
        raise RefusalError(words("remind-past", what=describe(subscriptions[0], words)))
    earlier = list(held(context).values())
    if len({s.slot for s in (*earlier, *subscriptions)}) > MAX_SUBSCRIPTIONS:
        raise RefusalError(words("remind-too-many", limit=MAX_SUBSCRIPTIONS))
    records.subscribe(context.chat, subscriptions, context.now)
    first = min(filter(None, notices), key=lambda notice: notice.due, default=None)
    return _confirmation(request, subscriptions, earlier, first, context)


def _confirmation(
    request: FlatRequest,
    subscriptions: list[Subscription],
    earlier: list[Subscription],
    first: Notice | None,
    context: Context,
) -> Reply:
    words, almanac, subscription = context.words, context.almanac, subscriptions[0]
    lines: list[str | None] = [words("remind-saved"), *(describe(each, words) for each in subscriptions), ""]
    if first:
        due = first.due.astimezone(almanac.zone)
        lines.append(
            words(
                "remind-first",
                day=civil_day(almanac, words, almanac.day_of(due)),
                time=words.time(due),
                place=words.city(context.place),
            )
        )
        lines.append(words("remind-if-begun") if first.detail == Doubt.MAY_HAVE_BEGUN else None)
    else:
        lines.append(words("remind-no-time"))
    if almanac.hijri.by_sighting and (
        subscription.calendar == HIJRI or subscription.kind in (Kind.SEHRI, Kind.IFTAR, Kind.OCCASION)
    ):
        lines.append(words("remind-follows-moon", authority=words.authority(almanac.authority)))
    if subscription.kind is Kind.PERSONAL and _may_be_missing(subscription, context):
        lines.append(words("remind-short-month", day=subscription.day or 0))
    alerts = {(each.kind, each.subject) for each in subscriptions if each.kind in _ALERTS}
    twins = [each for each in earlier if (each.kind, each.subject) in alerts and each not in subscriptions]
    lines += [words("remind-also", what=describe(each, words)) for each in twins[:_MOST_ALIKE]]
    if request.when and request.when.assumed and request.when.year is not None:
        lines += reading_notes(request.when, resolve(request.when, context), context)
    buttons = [
        [
            Button(words("remind-list"), FlatRequest(Intent.REMINDERS)),
            Button(words("remind-another"), FlatRequest(Intent.REMIND)),
        ]
    ]
    if subscription.kind is Kind.DAILY:
        others = [time(hour) for hour in _DIGEST_HOURS if time(hour) != subscription.at]
        buttons.insert(0, [Button(words.time(at), FlatRequest(Intent.REMIND, topic="daily", at=at)) for at in others])
    return Reply(words.lines(*lines), buttons)


def _may_be_missing(subscription: Subscription, context: Context) -> bool:
    """Whether some month in which it should fall lacks the day."""
    if (subscription.day or 0) <= _SHORTEST_MONTH_DAYS or subscription.calendar is None:
        return False
    if subscription.calendar == HIJRI:
        return subscription.day == 30
    calendar = context.almanac.calendar(subscription.calendar)
    this_year = calendar.from_jdn(context.today).year
    years = range(this_year, this_year + 4) if subscription.year is None else [subscription.year]
    return any(
        len(calendar.month_days(year, month)) < (subscription.day or 0)
        for year in years
        for month in calendar.months(year)
        if subscription.repeat is Repeat.MONTHLY or month == subscription.month
    )


def _menu(context: Context) -> Reply:
    words, base = context.words, FlatRequest(Intent.REMIND)
    rows = [
        {"daily": replace(base, topic="daily"), "prayers": replace(base, topic="prayers")},
        {"sehri": replace(base, prayer="sehri"), "iftar": replace(base, prayer="iftar")},
        {"friday": replace(base, topic="friday"), "occasions": replace(base, topic="occasions")},
        {"weekly-fasts": replace(base, topic="fast"), "white-days": replace(base, topic="fast", args=(WHITE_DAYS,))},
        {"own": replace(base, topic="own"), "list": FlatRequest(Intent.REMINDERS)},
    ]
    buttons = [[Button(words(f"remind-{label}"), wish) for label, wish in row.items()] for row in rows]
    return Reply(words("remind-menu"), buttons)


def _prayer_menu(context: Context) -> Reply:
    words = context.words

    def button(prayer: str, minutes: int) -> Button:
        label = words("remind-minutes-before", count=minutes) if minutes else words.prayer(prayer)
        return Button(label, FlatRequest(Intent.REMIND, prayer=prayer, minutes_before=minutes))

    return Reply(
        words("remind-prayer-menu"), [[button(prayer, minutes) for minutes in _WARNINGS_MIN] for prayer in PRAYERS]
    )
