"""From a request for a reminder to the subscriptions that it means."""

from dataclasses import replace
from datetime import time
from itertools import product

from bot.dialogue.answers.prayer_times import covered_day
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.dates import resolve
from bot.dialogue.wording.civil_day import civil_calendar
from bot.model import LAST, MAX_REMINDER_CHARS, FlatRequest, Kind, Repeat, Subscription, When
from bot.model.almanac import HIJRI, RAMADAN
from bot.schedule import next_notice
from bot.schedule.days import FASTS, USUAL_TIMES
from engine.days import WEEKDAYS
from engine.months import occasions_of
from engine.prayer import PRAYERS

_TOPICS = {"daily": Kind.DAILY, "friday": Kind.FRIDAY, "occasions": Kind.OCCASION}
_MAX_WARNING_MIN = 240
_USUAL_SEHRI_WARNING_MIN = 30
_LEAST_SEHRI_WARNING_MIN = 5
_LEAP_CYCLE_YEARS = 8


def wished(request: FlatRequest, context: Context) -> list[Subscription]:
    """Empty if the request does not yet say when."""
    if request.text and len(request.text) > MAX_REMINDER_CHARS:
        raise RefusalError(context.words("remind-too-long", limit=MAX_REMINDER_CHARS, length=len(request.text)))
    if request.args and not request.topic:
        return [subscription for single in _singly(request, context) for subscription in wished(single, context)]
    if request.prayer:
        return [_at_prayer(request.prayer, request, context)]
    if request.topic in _TOPICS:
        return [_at_time(_TOPICS[request.topic], None, request.at)]
    if request.topic == "fast" and set(request.args) <= set(FASTS):
        return [_at_time(Kind.FAST, fast, request.at) for fast in request.args or FASTS[:2]]
    if request.topic:
        raise context.stale_button()
    if request.occasion and not request.text:
        return [_at_time(Kind.OCCASION, request.occasion, request.at)]
    if request.repeat is Repeat.DAILY and not request.text:
        return [_at_time(Kind.DAILY, None, request.at)]
    when = When(occasion=request.occasion) if request.occasion else request.when
    if when is None and request.at is None and request.repeat is None:
        return []
    return [_personal(when, request, context)]


def _singly(request: FlatRequest, context: Context) -> list[FlatRequest]:
    """Without a topic, `args` lists prayers ("fajr", "sehri=30"), weekdays and further times, to be combined."""
    prayers: list[tuple[str | None, int | None]] = []
    days: list[When | None] = []
    times = [request.at]
    try:
        for name, _, minutes in (arg.partition("=") for arg in dict.fromkeys(request.args)):
            if name in (*PRAYERS, "sehri", "iftar"):
                prayers.append((name, int(minutes) if minutes else request.minutes_before))
            elif name in WEEKDAYS:
                days.append(When(weekday=WEEKDAYS.index(name)))
            else:
                times.append(time.fromisoformat(name).replace(tzinfo=None))
    except ValueError:
        raise context.stale_button() from None
    combinations = product(prayers or [(request.prayer, request.minutes_before)], days or [request.when], times)
    return [
        replace(request, prayer=prayer, minutes_before=minutes, when=when, at=at, args=())
        for (prayer, minutes), when, at in combinations
    ]


def _at_time(kind: Kind, subject: str | None, at: time | None) -> Subscription:
    return Subscription(kind, subject, USUAL_TIMES[kind] if at is None else at)


def _at_prayer(prayer: str, request: FlatRequest, context: Context) -> Subscription:
    minutes = request.minutes_before
    if minutes is not None and not 0 <= minutes <= _MAX_WARNING_MIN:
        raise RefusalError(context.words("remind-bad-minutes", limit=_MAX_WARNING_MIN))
    if prayer == "sehri":
        # At the very end it would be no warning at all.
        minutes = _USUAL_SEHRI_WARNING_MIN if minutes is None else max(minutes, _LEAST_SEHRI_WARNING_MIN)
    kind = {"sehri": Kind.SEHRI, "iftar": Kind.IFTAR}.get(prayer, Kind.PRAYER)
    alert = Subscription(kind, prayer if kind is Kind.PRAYER else None, minutes_before=minutes or 0, text=request.text)
    if request.when is None and request.repeat is Repeat.ONCE:
        return _next_time_only(alert, context)
    if request.when and request.when.weekday is not None and request.repeat is Repeat.WEEKLY and kind is Kind.PRAYER:
        return replace(alert, repeat=Repeat.WEEKLY, weekday=request.when.weekday)
    if request.when == When(HIJRI, month=RAMADAN):
        return replace(alert, repeat=Repeat.YEARLY, calendar=HIJRI, month=RAMADAN) if kind is Kind.PRAYER else alert
    if request.repeat in (Repeat.WEEKLY, Repeat.MONTHLY) or (request.repeat is Repeat.YEARLY and request.when):
        raise RefusalError(context.words("common-unkept_schedule"))
    if (
        request.when is None
        or request.repeat not in (None, Repeat.ONCE)
        or len(days := resolve(request.when, context).days) > 1
    ):
        return alert
    return _on(covered_day(days[0], context), alert, context)


def _on(jdn: int, alert: Subscription, context: Context) -> Subscription:
    key = civil_calendar(context.almanac, jdn)
    year, month, day = context.almanac.calendar(key).from_jdn(jdn)
    return replace(alert, repeat=Repeat.ONCE, calendar=key, year=year, month=month, day=day)


def _next_time_only(alert: Subscription, context: Context) -> Subscription:
    today = _on(context.today, alert, context)
    return today if next_notice(today, context.almanac, context.now) else _on(context.today + 1, alert, context)


def _personal(when: When | None, request: FlatRequest, context: Context) -> Subscription:
    repeat = request.repeat or Repeat.ONCE
    own = replace(_at_time(Kind.PERSONAL, None, request.at), repeat=repeat, text=request.text)
    if repeat is Repeat.DAILY:
        return own
    if repeat is Repeat.WEEKLY:
        return replace(own, weekday=resolve(when, context).jdn % 7)
    if when is None and repeat is Repeat.ONCE:
        has_passed = (own.at or time()) <= context.now.astimezone(context.almanac.zone).time()
        when = When(days=int(has_passed))
    when = when or When()
    if when.occasion and when.year is None and not when.days:
        occasion = occasions_of(context.almanac.country, context.almanac.hijri)[when.occasion]
        calendar_key = occasion.calendar(context.almanac.hijri).key
        when = When(calendar_key, month=occasion.month, day=occasion.day - (occasion.is_night and occasion.day > 1))
    if when.year is None and when.day is not None and not (when.days or when.months or when.years):
        return _coming(own, when, context)
    resolved = resolve(when, context)
    key = resolved.calendar if when.calendar else civil_calendar(context.almanac, resolved.jdn)
    jdn = covered_day(resolved.jdn, context) if repeat is Repeat.ONCE else resolved.jdn
    year, month, day = context.almanac.calendar(key).from_jdn(jdn)
    return replace(own, calendar=key, year=year if repeat is Repeat.ONCE else None, month=month, day=day)


def _coming(own: Subscription, when: When, context: Context) -> Subscription:
    """A day with no year. It need not exist this year: the 30th of a short month falls on the 29th."""
    calendar = context.almanac.calendar(when.calendar or "gregorian")
    dated = replace(own, calendar=calendar.key, month=when.month, day=when.day)
    _check_exists(dated, context)
    if own.repeat is not Repeat.ONCE:
        return replace(dated, month=when.month or calendar.from_jdn(context.today).month)
    recurring = replace(dated, repeat=Repeat.YEARLY if when.month else Repeat.MONTHLY)
    notice = next_notice(recurring, context.almanac, context.now)
    year, month, _ = calendar.from_jdn(notice.day if notice else context.today)
    return replace(dated, year=year, month=month)


def _check_exists(dated: Subscription, context: Context) -> None:
    """Raises `NoSuchDateError` for a day that no year has, such as 31 Ramadan."""
    calendar, day = context.almanac.calendar(dated.calendar or "gregorian"), dated.day or 0
    year, month, _ = calendar.from_jdn(context.today)
    if day == LAST or (calendar.key == HIJRI and day == 30 and (dated.month or month) in calendar.months(year)):
        return
    for ahead in range(_LEAP_CYCLE_YEARS):
        for candidate in calendar.months(year + ahead):
            if dated.month in (None, candidate) and 1 <= day <= len(calendar.month_days(year + ahead, candidate)):
                return
    calendar.to_jdn(year, dated.month or month, day)
