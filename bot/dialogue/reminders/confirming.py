"""Saying a saved reminder back."""

from collections.abc import Mapping, Sequence
from datetime import time

from bot.dialogue.context import Context
from bot.dialogue.reminders import hours
from bot.dialogue.reminders.describing import coming, described, next_line, pause_of, period, schedule_of, with_subject
from bot.dialogue.reminders.keeping import list_button, spoken_of, undo_button
from bot.meaning.days import InCalendar, NthOfMonth
from bot.meaning.moments import At, Clock, Offset, Sign
from bot.meaning.reminders import Change, Target, Topic
from bot.meaning.schedules import anchored
from bot.meaning.trees import walk
from bot.meaning.when import HIJRI
from bot.model import Button, ChatKind, Kind, Notice, Reply
from bot.model.reminder import Reminder, Revision
from bot.schedule.anchors import follows_moon
from bot.schedule.doubt import Doubt

_MOST_LINES = 4
_WARNINGS_MIN = (0, 10, 30)
_SEHRI_WARNINGS_MIN = (30, 45, 60)
_POST_TIMES = (time(5), time(6), time(7))
_BEFORE_FAJR = Offset(At(Sign.FAJR), -30)
_LEAP_CYCLE_YEARS = 4
_SURE_WEEKS = 4


def confirmation(
    saved: Mapping[int, Reminder],
    revision: Revision | None,
    context: Context,
    headline: str = "remind-saved",
    notes: Sequence[str] = (),
    *,
    half_assumed: bool = False,
) -> Reply:
    words, (key, first) = context.words, next(iter(saved.items()))
    notices = coming(tuple(part for reminder in saved.values() for part in reminder.parts), context)
    quiet = pause_of(first.parts[0], context.now)
    lines = [
        with_subject(words(headline, schedule=schedule_of(first, context)), first, context, whole=True),
        *(described(other, context) for other in list(saved.values())[1:]),
        next_line(notices, context) or (None if quiet else words("remind-no-time")),
    ]
    paused = [words("remind-still-paused", period=period(quiet, context))] if quiet else []
    caveats = [*paused, *notes, *_caveats(first, notices, context)]
    lines += caveats[: max(1, _MOST_LINES - len(lines))]
    undo = [undo_button(revision, context)] if revision else []
    rows = [variants(key, first, context, half_assumed=half_assumed), [*undo, list_button(context)]]
    return Reply(words.lines(*lines), [row for row in rows if row], memory=spoken_of(saved, context))


def variants(key: int, reminder: Reminder, context: Context, *, half_assumed: bool = False) -> list[Button]:
    """The changes that are most often wanted."""
    words, target = context.words, Target((key,))
    anchors, offsets = zip(*map(anchored, reminder.times), strict=True) if reminder.times else ((), ())
    if reminder.parts[0].kind is Kind.DAILY:
        return _post_variants(target, reminder, context)
    if half_assumed and len(anchors) == 1 and isinstance(anchors[0], Clock):
        other = hours.other_half(anchors[0].at)
        return [Button(words.time(other.at), Change(target, (other,)))]
    if len(set(offsets)) != 1 or offsets[0] > 0 or any(isinstance(anchor, Clock) for anchor in anchors):
        return []
    return [
        Button(words("remind-minutes-before", count=minutes), Change(target, minutes=-minutes))
        for minutes in (_SEHRI_WARNINGS_MIN if At(Sign.SEHRI) in anchors else _WARNINGS_MIN)
        if -minutes != offsets[0]
    ]


def _post_variants(target: Target, reminder: Reminder, context: Context) -> list[Button]:
    words, evening = context.words, Clock(hours.USUAL_TIMES[Topic.TOMORROWS_TIMES])
    clocks = _POST_TIMES if context.chat.kind is ChatKind.PRIVATE else _POST_TIMES[1:2]
    options = {
        **{words.time(at): Change(target, (Clock(at),), topic=Topic.TIMES) for at in clocks},
        words("remind-before-fajr"): Change(target, (_BEFORE_FAJR,), topic=Topic.TIMES),
        words("remind-evening-before"): Change(target, (evening,), topic=Topic.TOMORROWS_TIMES),
    }
    return [Button(label, change) for label, change in options.items() if change.times != reminder.times][-3:]


def _caveats(reminder: Reminder, notices: list[Notice], context: Context) -> list[str]:
    words, hijri, caveats = context.words, context.almanac.hijri, []
    for days in walk(reminder.days):
        if isinstance(days, InCalendar) and _may_be_missing(days, context):
            caveats.append(words("remind-short-month", day=days.day or 0))
        if isinstance(days, NthOfMonth) and days.n > _SURE_WEEKS:
            caveats.append(words("remind-skips-months"))
    if notices and notices[0].detail == Doubt.MAY_HAVE_BEGUN:
        caveats.append(words("remind-if-begun"))
    elif notices and follows_moon(reminder.days) and hijri.is_forecast(*hijri.from_jdn(notices[-1].day)[:2]):
        caveats.append(words("remind-follows-moon"))
    return caveats


def _may_be_missing(days: InCalendar, context: Context) -> bool:
    """Whether some month in which it should fall lacks the day."""
    if days.calendar == HIJRI:
        return days.day == 30
    calendar = context.almanac.calendar(days.calendar)
    this_year = calendar.from_jdn(context.today).year
    return any(
        len(calendar.month_days(year, month)) < (days.day or 0)
        for year in range(this_year, this_year + _LEAP_CYCLE_YEARS)
        for month in calendar.months(year)
        if days.month in (None, month)
    )
