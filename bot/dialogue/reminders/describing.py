"""A reminder, and when it comes next, in words."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta
from heapq import merge
from itertools import islice

from bot.dialogue.context import Context
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.schedules import Schedules, time_name
from bot.meaning.reminders import Topic
from bot.meaning.schedules import Quiet, anchored
from bot.model import Notice, Subscription
from bot.model.reminder import Reminder
from bot.schedule import next_notice

_EXCERPT_CHARS = 100
_NEAR_DAYS = ("remind-today", "remind-tomorrow")
_WRITTEN = (Topic.TIMES, Topic.TOMORROWS_TIMES, Topic.FRIDAY, Topic.FAST)


def schedule_of(reminder: Reminder, context: Context) -> str:
    if reminder.topic is Topic.MONTHS:
        return context.words(f"remind-is-{reminder.parts[0].kind}")
    return Schedules(context.words, context.almanac).whole(reminder.days, reminder.times)


def with_subject(line: str, reminder: Reminder, context: Context, *, whole: bool = False) -> str:
    """The line, and then what the reminder says, if its schedule does not tell."""
    words, text = context.words, reminder.text
    if text:
        return f"{line}: {words.typed(text if whole or len(text) <= _EXCERPT_CHARS else f'{text[:_EXCERPT_CHARS]}…')}"
    return f"{line}: {words(f'remind-what-{reminder.topic.name.lower()}')}" if reminder.topic in _WRITTEN else line


def described(reminder: Reminder, context: Context) -> str:
    """To begin a line."""
    schedule = schedule_of(reminder, context)
    return with_subject(schedule[0].upper() + schedule[1:], reminder, context)


def listed(reminder: Reminder, context: Context) -> str:
    """With its pause, if it has one."""
    words, line = context.words, described(reminder, context)
    paused = [(part, quiet) for part in reminder.parts if (quiet := pause_of(part, context.now))]
    if not paused:
        return line
    note = words("remind-is-paused", period=period(paused[0][1], context))
    if len(paused) < len(reminder.parts):
        note = f"{words.join(time_name(words, anchored(part.at)[0]) for part, _ in paused if part.at)}: {note}"
    return f"{line} ({note})"


def pause_of(part: Subscription, now: datetime) -> Quiet | None:
    """The present one, or the next."""
    return next((quiet for quiet in part.pauses if quiet.end is None or quiet.end > now), None)


def period(quiet: Quiet, context: Context) -> str:
    words = context.words
    start, end, zone = quiet.start, quiet.end, context.almanac.sited().zone
    is_ahead, from_midnight = start > context.now, start.astimezone(zone).time() == time()
    if end is None:
        until = words("remind-for-now")
    elif end.astimezone(zone).time() != time():
        if end - start < timedelta(minutes=1):
            return words("remind-for-day", when=instant(start, context))
        until = words("remind-until", when=instant(end, context))
    else:
        last = _day(end - timedelta(minutes=1), context)
        if is_ahead and from_midnight and last == _day(start, context):
            return words("remind-for-day", when=last)
        until = words("remind-until-day", when=last)
    since = _day(start, context) if from_midnight else instant(start, context)
    return words("remind-from", when=since, until=until) if is_ahead else until


def instant(moment: datetime, context: Context) -> str:
    local = moment.astimezone(context.almanac.sited().zone)
    return context.words("remind-day-at", day=_day(moment, context), time=context.words.time(local))


def _day(moment: datetime, context: Context) -> str:
    words, almanac = context.words, context.almanac.sited()
    jdn = almanac.day_of(moment)
    ahead = jdn - almanac.day_of(context.now)
    return words(_NEAR_DAYS[ahead]) if ahead in (0, 1) else civil_day(context.almanac, words, jdn)


def coming(parts: tuple[Subscription, ...], context: Context, count: int = 2) -> list[Notice]:
    """The next notices, without any that the chat has had already."""
    told = context.records.reminders.told(context.chat.id) if context.records else ()
    heard = {(each.part.slot, each.key) for each in told}

    def notices(part: Subscription) -> Iterator[Notice]:
        after = context.now
        while notice := next_notice(part, context.almanac, after):
            if (part.slot, notice.key) not in heard:
                yield notice
            after = notice.due

    return list(islice(merge(*map(notices, parts), key=lambda notice: notice.due), count))


def next_line(notices: list[Notice], context: Context) -> str | None:
    if not notices:
        return None
    words, times = context.words, [instant(notice.due, context) for notice in notices]
    if notices[1:] and _day(notices[0].due, context) == _day(notices[1].due, context):
        times[1] = words("schedule-at-clock", what=words.time(notices[1].due.astimezone(context.almanac.sited().zone)))
    when = words("remind-then", first=times[0], second=times[1]) if times[1:] else times[0]
    return words("remind-next", when=when, place=words.city(context.almanac.sited().place or context.place))
