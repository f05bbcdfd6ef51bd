"""Pausing reminders, and resuming them."""

from dataclasses import replace
from datetime import UTC, datetime, time, timedelta

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.reminders import hours, keeping
from bot.dialogue.reminders.choosing import Chosen, chosen, names_any
from bot.dialogue.reminders.describing import coming, described, instant, next_line, pause_of, period
from bot.dialogue.reminders.wishes import standpoint
from bot.meaning.days import EVERY_DAY
from bot.meaning.leaning import leaning
from bot.meaning.moments import Moment
from bot.meaning.reminders import Pause, Remind, Resume, Target, Undo
from bot.meaning.schedules import Quiet
from bot.meaning.when import Lean, Length, On, Shifted, When
from bot.model import Button, Reply, Subscription
from bot.model.reminder import Reminder, Revision
from bot.resolving import resolve
from bot.resolving.days import extent
from bot.schedule import next_notice
from bot.schedule.moments import local_moment

_MOST_PAUSES = 10
_LONGEST_DAYS = 10 * 366
_SECOND = timedelta(seconds=1)


def pause(request: Pause, context: Context) -> Reply:
    return apply(request, chosen(request, context), context)


def apply(request: Pause, found: Chosen, context: Context) -> Reply:
    words, parts = context.words, tuple(part for reminder in found.values() for part in reminder.parts)
    quiet = _quiet(request, parts, context)
    if quiet.end and quiet.end <= max(quiet.start, context.now):
        raise RefusalError(words("remind-pause-past"))
    lost = [
        each for each in found.values() if each.parts[0].is_once and quiet.end and _is_silenced(each, quiet, context)
    ]
    if request.next_only:
        headline = words("remind-skipped", when=instant(quiet.start, context))
    else:
        headline = words("remind-paused", period=period(quiet, context))
    revision, paused = _with_pauses(found, {part: _joined(part, quiet, context) for part in parts}, context)
    lines = [
        headline,
        _subject(found, context),
        next_line(coming(paused, context, 1), context),
        words("remind-falls-in-pause", what=described(lost[0], context)) if lost and len(found) > 1 else None,
    ]
    resuming = [Button(words("remind-resume"), Resume(Target(tuple(found))))] * (quiet.end is None)
    buttons = [[*resuming, keeping.undo_button(revision, context)]]
    return Reply(words.lines(*lines), buttons, memory=keeping.spoken_of(found, context))


def resume(request: Resume, context: Context) -> Reply:
    words, records = context.words, context.admin_records()
    paused = {key: each for key, each in keeping.held(context).items() if _has_pause(each, context)}
    if not paused:
        last = records.reminders.revision(context.chat.id, None, context.now)
        is_removal = last and not set(last.before) & set(keeping.stored(context))
        offer = (
            Button(words("remind-bring-back"), Undo(last.id)) if last and is_removal else keeping.list_button(context)
        )
        return Reply(words("remind-none-paused"), [[offer]])
    order = request if names_any(request.target) else replace(request, target=replace(request.target, every=True))
    found = {key: each for key, each in chosen(order, context, paused).items() if key in paused}
    if not found:
        return Reply(words("remind-not-paused"), [[keeping.list_button(context)]])
    end = _start_of(request.on, context) if request.on else None
    pauses = (Quiet(context.now, end),) if end and end > context.now else ()
    parts = [part for reminder in found.values() for part in reminder.parts]
    revision, resumed = _with_pauses(found, dict.fromkeys(parts, pauses), context)
    headline = words("remind-paused", period=period(pauses[0], context)) if pauses else words("remind-resumed")
    text = words.lines(headline, _subject(found, context), next_line(coming(resumed, context), context))
    buttons = [[keeping.undo_button(revision, context), keeping.list_button(context)]]
    return Reply(text, buttons, memory=keeping.spoken_of(found, context))


def skipping(whole: Reminder, meant: Reminder, stand_in: Reminder, context: Context) -> Reminder:
    """With the times that are `meant` left out on the one day of `stand_in`."""
    jdn = extent(stand_in.days, standpoint(context))[0] or context.today
    quiet = Quiet(_midnight(jdn, context), _midnight(jdn + 1, context))
    skipped = {part: replace(part, pauses=_joined(part, quiet, context)) for part in meant.parts}
    return Reminder(tuple(skipped.get(part, part) for part in whole.parts))


def _has_pause(reminder: Reminder, context: Context) -> bool:
    return any(pause_of(part, context.now) for part in reminder.parts)


def _quiet(request: Pause, parts: tuple[Subscription, ...], context: Context) -> Quiet:
    if request.next_only:
        if not (notices := coming(parts, context, 1)):
            raise RefusalError(context.words("remind-pause-past"))
        return Quiet(notices[0].due, notices[0].due + _SECOND)
    start = max(context.now, _start_of(request.first, context)) if request.first else context.now
    if request.last:
        return Quiet(start, _midnight(_days(request.last, context)[-1] + 1, context))
    if isinstance(request.until, When):
        days = _days(request.until, context)
        return Quiet(start, _midnight(days[0] if days[0] > context.today else days[-1] + 1, context))
    if request.until:
        return Quiet(start, _next_time(request.until, context))
    return Quiet(start, _after(start, request.length, context) if request.length else None)


def _days(when: When, context: Context) -> range:
    days = resolve(leaning(when, Lean.AHEAD), standpoint(context)).days
    if abs(days[-1] - context.today) > _LONGEST_DAYS:
        raise RefusalError(context.words("remind-too-far" if days[-1] > context.today else "remind-pause-past"))
    return days


def _midnight(jdn: int, context: Context) -> datetime:
    return local_moment(jdn, time(), context.almanac.sited().zone)


def _start_of(when: When, context: Context) -> datetime:
    return _midnight(_days(when, context)[0], context)


def _next_time(moment: Moment, context: Context) -> datetime:
    at, _ = hours.exact(moment, Remind(), context.now.astimezone(context.almanac.zone))
    notice = next_notice(Reminder.of(EVERY_DAY, [at]).parts[0], context.almanac, context.now)
    return notice.due if notice else context.now


def _after(start: datetime, length: Length, context: Context) -> datetime:
    """The same time of day, that much later."""
    zone, first = context.almanac.sited().zone, context.almanac.day_of(start)
    whole_days, minutes = divmod(length.minutes, hours.DAY_MIN)
    jdn = _days(Shifted(On(first), replace(length, days=length.days + whole_days, minutes=0)), context)[0]
    return local_moment(jdn, start.astimezone(zone).time().replace(second=0, microsecond=0), zone) + timedelta(
        minutes=minutes
    )


def _is_silenced(reminder: Reminder, quiet: Quiet, context: Context) -> bool:
    return any(quiet.covers(notice.due) for notice in coming(reminder.parts, context, 1))


def _joined(part: Subscription, quiet: Quiet, context: Context) -> tuple[Quiet, ...]:
    """A new pause from now replaces the present one."""
    kept = [
        old
        for old in part.pauses
        if (old.end is None or old.end > context.now) and not (quiet.covers(context.now) and old.covers(context.now))
    ]
    utc = Quiet(quiet.start.astimezone(UTC), quiet.end and quiet.end.astimezone(UTC))
    return tuple(sorted({*kept[-_MOST_PAUSES:], utc}, key=lambda each: each.start))


def _with_pauses(
    found: Chosen, pauses: dict[Subscription, tuple[Quiet, ...]], context: Context
) -> tuple[Revision, tuple[Subscription, ...]]:
    held, changed = keeping.held(context), {part: replace(part, pauses=new) for part, new in pauses.items()}
    revised = {key: Reminder(tuple(changed.get(part, part) for part in held[key].parts)) for key in found}
    return keeping.revise(context, revised), tuple(changed.values())


def _subject(found: Chosen, context: Context) -> str:
    if len(found) == 1:
        return described(next(iter(found.values())), context)
    held = keeping.held(context)
    is_all = all(key in found and len(found[key].parts) == len(each.parts) for key, each in held.items())
    return context.words("remind-these-all") if is_all else context.words("remind-these", count=len(found))
