"""The first release's buttons about reminders."""

from datetime import time

from bot.meaning.days import EVERY_DAY, FASTS, During, Eves, InCalendar, NamedDays, every
from bot.meaning.moments import At, Clock, Moment, Offset, Sign
from bot.meaning.node import Request
from bot.meaning.released.questions import when_of
from bot.meaning.released.request import FlatRequest, Repeat
from bot.meaning.released.when import When
from bot.meaning.reminders import ListReminders, Page, Remind, RemindMenu, Remove, Target, Topic
from bot.meaning.schedules import either
from bot.meaning.when import HIJRI, Days
from engine.days import WEEKDAYS

_PAGES = {"prayers": Page.PRAYERS, "own": Page.OWN}
_TOPICS = {"daily": Topic.TIMES, "friday": Topic.FRIDAY, "occasions": Topic.OCCASION, "fast": Topic.FAST}
_FASTS = {"monday": every(0), "thursday": every(3), "white_days": NamedDays("white_days")}
_RAMADAN = When(HIJRI, month=9)


def remind(old: FlatRequest) -> Request | None:
    """With no topic, `args` listed further prayers ("sehri=30"), weekdays and clock times."""
    if old.topic in _PAGES:
        return RemindMenu(_PAGES[old.topic])
    clocks: list[Moment] = [] if old.at is None else [Clock(old.at)]
    if old.topic:
        if old.topic not in _TOPICS or not set(old.args) <= set(_FASTS):
            return None
        fasts = either(*(_FASTS[fast] for fast in old.args)) if old.args else None
        return Remind(tuple(clocks), fasts, _TOPICS[old.topic], place=old.place)
    prayers, weekdays = [], []
    for name, _, minutes in (arg.partition("=") for arg in old.args):
        if name in WEEKDAYS:
            weekdays.append(WEEKDAYS.index(name))
        elif name.isalpha():
            prayers.append(_at_prayer(name, int(minutes) if minutes else old.minutes_before))
        else:
            clocks.append(Clock(time.fromisoformat(name).replace(tzinfo=None)))
    times = prayers or ([_at_prayer(old.prayer, old.minutes_before)] if old.prayer else clocks)
    days = every(*weekdays) if weekdays else _days(old)
    topic = Topic.TIMES if days == EVERY_DAY and not (old.text or old.prayer) else None
    return Remind(tuple(times), days, topic, old.text, old.place, once=old.repeat is Repeat.ONCE and days is None)


def listing(old: FlatRequest) -> Request | None:
    digits = old.args[0] if old.args else ""
    if old.topic is None:
        return ListReminders()
    if old.topic not in ("remove", "page") or not (digits.isdecimal() and len(digits) < 10):
        return None
    return ListReminders(int(digits)) if old.topic == "page" else Remove(Target((int(digits),)), from_list=True)


def _at_prayer(name: str, minutes_before: int | None) -> Moment:
    return At(Sign(name)) if minutes_before is None else Offset(At(Sign(name)), -minutes_before)


def _days(old: FlatRequest) -> Days | None:
    when = When(occasion=old.occasion) if old.occasion else old.when
    if old.occasion and not old.text:
        return Eves(old.occasion)
    if when == _RAMADAN and old.prayer:
        return FASTS
    if old.repeat is Repeat.DAILY or when is None:
        return EVERY_DAY if old.repeat is Repeat.DAILY else None
    if old.repeat is Repeat.WEEKLY and when.weekday is not None:
        return every(when.weekday)
    if old.repeat is Repeat.YEARLY and when.occasion:
        return NamedDays(when.occasion)
    if old.repeat in (Repeat.MONTHLY, Repeat.YEARLY):
        month = when.month if old.repeat is Repeat.YEARLY else None
        return InCalendar(when.calendar or "gregorian", when.day or 1, month)
    return During(when_of(when))
