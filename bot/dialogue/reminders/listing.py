"""`/reminders` and `/stop`. The topic "remove" takes a subscription's id, and "page" a page's number."""

from bot.dialogue.context import Context
from bot.dialogue.wording.layout import in_rows
from bot.locales import Words
from bot.model import LAST, Button, FlatRequest, Intent, Kind, Repeat, Reply, Subscription
from bot.schedule.days import time_of
from engine.calendars import Date

_PAGE = 20
_EXCERPT_CHARS = 100


def held(context: Context) -> dict[int, Subscription]:
    """What the chat itself asked for. An operator's questions come with the office."""
    stored = context.records.subscriptions(context.chat.id) if context.records else {}
    return {key: subscription for key, subscription in stored.items() if subscription.kind is not Kind.OPERATOR}


def show_list(request: FlatRequest, context: Context) -> Reply:
    words, number = context.words, _number(request, context)
    if request.topic == "remove":
        context.admin_records().unsubscribe(context.chat.id, [number])
    entries = list(enumerate(held(context).items(), 1))
    add = Button(words("remind-another" if entries else "common-remind-me"), FlatRequest(Intent.REMIND))
    if not entries:
        return Reply(words("remind-none"), [[add]], in_place=context.tapped)
    pages = (len(entries) - 1) // _PAGE + 1
    page = number % pages if request.topic == "page" else 0
    shown = entries[page * _PAGE : (page + 1) * _PAGE]
    lines = [f"{words.digits(n)}. {describe(subscription, words, _EXCERPT_CHARS)}" for n, (_, subscription) in shown]
    removers = [
        Button(words("remind-remove", number=n), FlatRequest(Intent.REMINDERS, topic="remove", args=(str(key),)))
        for n, (key, _) in shown
    ]
    more = [Button(words("remind-more"), FlatRequest(Intent.REMINDERS, topic="page", args=(str(page + 1),)))] * (
        pages > 1
    )
    text = words.lines(words("remind-heading"), *lines)
    return Reply(text, [*in_rows(removers, 4), [*more, add]], in_place=context.tapped and bool(request.topic))


def stop(request: FlatRequest, context: Context) -> Reply:
    records, ending = context.admin_records(), held(context)
    records.unsubscribe(context.chat.id, ending)
    return Reply(context.words("remind-stopped" if ending else "remind-none"))


def describe(subscription: Subscription, words: Words, text_chars: int | None = None) -> str:
    """When it comes, and the user's own words if it has any."""
    what, text = _timing(subscription, words), subscription.text
    if text is None:
        return what
    excerpt = text if text_chars is None or len(text) <= text_chars else f"{text[:text_chars]}…"
    return f"{what}: {words.typed(excerpt)}"


def _timing(subscription: Subscription, words: Words) -> str:
    kind, subject = subscription.kind, subscription.subject
    if kind in (Kind.HIJRI_MONTH, Kind.SOLAR_MONTH):
        return words(f"remind-is-{kind}")
    if kind in (Kind.PRAYER, Kind.SEHRI, Kind.IFTAR):
        prayer = words("remind-end-of-sehri") if kind is Kind.SEHRI else words.prayer(subject or kind)
        moment = words("remind-is-before", prayer=prayer, count=subscription.minutes_before)
        if subscription.repeat is Repeat.ONCE:
            return words.commas([moment, _date(subscription, words)])
        if subscription.weekday is not None:
            return words("remind-is-weekly", moment=moment, weekday=words.weekday(subscription.weekday))
        return words(
            "remind-is-prayer" if kind is Kind.PRAYER and not subscription.month else "remind-is-ramadan", moment=moment
        )
    at = words.time(time_of(subscription))
    if kind is Kind.OCCASION and subject:
        return words("remind-is-one-occasion", occasion=words.occasion(subject), time=at)
    if kind is not Kind.PERSONAL:
        return words(f"remind-is-{kind}", time=at, fast=subject or "")
    return words(f"remind-is-own-{subscription.repeat}", time=at, date=_date(subscription, words))


def _date(subscription: Subscription, words: Words) -> str:
    calendar, year, month, day = (
        subscription.calendar or "gregorian",
        subscription.year,
        subscription.month,
        subscription.day,
    )
    if day is None or month is None:
        return words.weekday(subscription.weekday or 0)
    if subscription.repeat is Repeat.MONTHLY:
        return words("remind-day-of-month", day=day, calendar=words.calendar(calendar))
    if day == LAST:
        return words("remind-last-of", month=words.month(calendar, month))
    return words.day_month(calendar, month, day) if year is None else words.date(calendar, Date(year, month, day))


def _number(request: FlatRequest, context: Context) -> int:
    if request.topic is None:
        return 0
    digits = request.args[0] if request.args else ""
    if request.topic not in ("remove", "page") or not (digits.isdecimal() and len(digits) < 10):
        raise context.stale_button()
    return int(digits)
