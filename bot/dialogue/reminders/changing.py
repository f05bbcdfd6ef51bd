"""Changing a reminder's time, days or text."""

from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.reminders import hours, keeping, pausing
from bot.dialogue.reminders.choosing import Chosen, chosen, names_any
from bot.dialogue.reminders.confirming import confirmation
from bot.dialogue.reminders.describing import described
from bot.dialogue.reminders.pinning import pinned
from bot.dialogue.reminders.wishes import check, is_some_day_of, names_occasion, standpoint, wished
from bot.meaning.days import EVERY_DAY, Bounded, Common, During, Except, Moved, Weekdays, every
from bot.meaning.moments import NOW, At, Clock, Moment, Now, Offset
from bot.meaning.reminders import BareHour, Change, Pause, Remind, Sometime, Target, Topic
from bot.meaning.schedules import anchored, either, is_season, layers, unmoved
from bot.meaning.when import Days, Length, Shifted, Weekday
from bot.model import Memory, Reply, Status
from bot.model.reminder import Reminder


def change(request: Change, context: Context) -> Reply:
    found = chosen(_aimed(request, context), context)
    if request == Change(request.target):
        key, reminder = next(iter(found.items()))
        text = context.words.lines(context.words("remind-ask-change"), described(reminder, context))
        whole = reminder == keeping.held(context)[key]
        asked = Change(Target((key,), () if whole else reminder.times))
        return Reply(text, status=Status.AMBIGUOUS, memory=Memory(asked, "change"))
    return apply(request, found, context)


def _aimed(request: Change, context: Context) -> Change:
    """ "15 minutes before Maghrib instead" is for Maghrib's alert if there is one, whichever was last spoken of."""
    if names_any(request.target) or request.adds or len(request.times) != 1:
        return request
    anchor, minutes = anchored(request.times[0])
    alerts = (part for each in keeping.held(context).values() for part in each.parts if part.at and not part.text)
    has_alert = isinstance(anchor, At) and any(part.at and anchored(part.at)[0] == anchor for part in alerts)
    return replace(request, target=Target(times=(anchor,))) if minutes and has_alert else request


def apply(request: Change, found: Chosen, context: Context) -> Reply:
    found = {key: reminder for key, reminder in found.items() if reminder.topic is not Topic.MONTHS}
    if not found:
        raise RefusalError(context.words("remind-months-fixed"))
    if isinstance(request.without, During) and not is_season(request.without) and not request.days:
        span = request.without.span
        if not (isinstance(span, Weekday) and all(_is_on_several_weekdays(each) for each in found.values())):
            return pausing.apply(Pause(first=span, last=span), found, context)
        request = replace(request, without=every(span.weekday))
    if is_some_day_of(request.days, context) and all(each.parts[0].is_once for each in found.values()):
        asked = Memory(Change(Target(tuple(found))), "change")
        return Reply(context.words("remind-ask-day"), status=Status.AMBIGUOUS, memory=asked)
    held = keeping.held(context)
    revised: dict[int, Reminder | None] = {}
    added: list[Reminder] = []
    for key, meant in found.items():
        revised[key], *further = _revised(request, held[key], meant, context)
        added += further
    revision = keeping.revise(context, revised, added)
    saved = dict(zip(revision.added, added, strict=False)) or {key: new for key, new in revised.items() if new}
    return confirmation(saved, revision, context, "remind-changed")


def rest(whole: Reminder, meant: Reminder) -> Reminder | None:
    parts = tuple(part for part in whole.parts if part not in meant.parts)
    return Reminder(parts) if parts else None


def _is_on_several_weekdays(reminder: Reminder) -> bool:
    core = layers(reminder.days).core
    return isinstance(core, Weekdays) and len(core.weekdays) > 1


def _revised(request: Change, whole: Reminder, meant: Reminder, context: Context) -> list[Reminder]:
    """What it becomes, and then whatever splits off from it."""
    request = _settled(request, meant)
    meant = _narrowed(request, meant)
    times = _times(request, meant)
    is_wait = any(isinstance(anchored(moment)[0], Now) for moment in times)
    wish = Remind(times, None if is_wait else _days(request, meant, context), request.topic or meant.topic)
    wish = replace(wish, text=request.text or meant.text, topic=None if request.text else wish.topic)
    if wish.topic is Topic.OCCASION and (request.days or is_wait) and not names_occasion(wish.days):
        wish = replace(wish, topic=None)  # on a plain day there is no occasion to tell of
    check(wish, context)
    first, *others = wished(wish, context)
    if first.parts[0].is_once and not meant.parts[0].is_once and times != meant.times:
        # "Tomorrow, make it 7" is for that day alone.
        return [pausing.skipping(whole, meant, first, context), first, *others]
    first = Reminder(tuple(replace(part, pauses=meant.parts[0].pauses) for part in first.parts))
    if (left := rest(whole, meant)) is None:
        return [first, *others]
    if (left.days, left.text) != (first.days, first.text):
        return [left, first, *others]
    place = whole.parts.index(meant.parts[0])
    return [Reminder((*left.parts[:place], *first.parts, *left.parts[place:])), *others]


def _settled(request: Change, meant: Reminder) -> Change:
    """A bare number is an hour for a reminder at a clock time, and minutes for one at a prayer."""
    if not request.times or request.gap is None:
        return request
    is_at_clock = any(isinstance(anchored(moment)[0], Clock) for moment in meant.times)
    return replace(request, gap=None) if is_at_clock else replace(request, times=())


def _narrowed(request: Change, meant: Reminder) -> Reminder:
    """One new time, for a reminder that has several, takes the place of the one that it is most like."""
    if len(request.times) != 1 or request.adds or len(meant.parts) == 1:
        return meant
    new, anchors = anchored(request.times[0])[0], [anchored(moment)[0] for moment in meant.times]
    if new in anchors:
        return Reminder((meant.parts[anchors.index(new)],))
    if isinstance(new, Clock) and (clocks := [anchor for anchor in anchors if isinstance(anchor, Clock)]):
        nearest = min(clocks, key=lambda clock: abs(hours.minute_of(clock.at) - hours.minute_of(new.at)))
        return Reminder((meant.parts[anchors.index(nearest)],))
    return meant


def _times(request: Change, meant: Reminder) -> tuple[Moment, ...]:
    times = tuple(_like(new, meant.times[0]) for new in request.times)
    times = (*meant.times, *times) if request.adds or not times else times
    later = request.later.minutes if request.later else 0
    return tuple(_distanced(moment, request, later, is_once=meant.parts[0].is_once) for moment in times)


def _like(new: Moment, old: Moment) -> Moment:
    """What the new time leaves open is as it was: the half of the day, or the minutes before a prayer."""
    anchor, minutes = anchored(old)
    if isinstance(new, Sometime) and isinstance(anchor, Clock):
        return hours.in_other_half(anchor, new.part) or new
    if isinstance(new, BareHour):
        return hours.nearer_half(new, anchor.at) if isinstance(anchor, Clock) else new
    return Offset(new, minutes) if minutes and type(new) is type(anchor) and new != anchor else new


def _distanced(moment: Moment, request: Change, later: int, *, is_once: bool) -> Moment:
    anchor, minutes = anchored(moment)
    if request.gap is not None and isinstance(anchor, Clock) and is_once:
        return Offset(NOW, request.gap)
    if request.gap is not None:
        return Offset(anchor, request.gap if minutes > 0 else -request.gap)
    if request.minutes is not None:
        return Offset(anchor, request.minutes)
    return Offset(anchor, minutes + later) if later else moment


def _days(request: Change, meant: Reminder, context: Context) -> Days:
    days = _new_days(request, meant, context) if request.days else meant.days
    if request.without:
        days = Except(days, request.without)
    later = replace(request.later, minutes=0) if request.later else Length()
    if not any(later.amounts):
        return days
    if isinstance(days, During):
        return During(Shifted(days.span, later))
    if later != Length(later.days) or layers(days).core == EVERY_DAY or abs(later.days) > 31:
        raise RefusalError(context.words("common-unkept_schedule"))
    return Moved(days, later.days)


def _new_days(request: Change, meant: Reminder, context: Context) -> Days:
    """Limits alone, such as "only in Ramadan", go round the days that it has. New days keep its limits."""
    days, old = request.days or EVERY_DAY, layers(meant.days)
    match days:
        case During(Weekday(weekday)) if isinstance(unmoved(old.core)[0], Weekdays):
            days = every(weekday)
        case During() if not is_season(days):
            return either(meant.days, days) if request.adds and meant.parts[0].is_once else days
    if meant.parts[0].is_once:
        return days
    if request.adds:
        at = standpoint(context)
        return replace(old, core=either(old.core, pinned(days, at, at.today)), but=()).days
    if isinstance(days, Bounded) and days.days == EVERY_DAY:
        return replace(days, days=replace(old, last=None, first=None if days.first else old.first).days)
    if is_season(days):
        return Common(replace(old, among=()).days, days)
    if days == EVERY_DAY and old.core == EVERY_DAY:
        return days
    return days if isinstance(days, Bounded | Common) else replace(old, core=days, but=()).days
