"""Adding a reminder: asking what must be asked, and saving it."""

from dataclasses import replace
from datetime import time

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.reminders import keeping, menus
from bot.dialogue.reminders.confirming import confirmation
from bot.dialogue.reminders.describing import coming, described, instant
from bot.dialogue.reminders.wishes import check, is_some_day_of, wished, with_each_jamaat
from bot.meaning.days import EVERY_DAY, During
from bot.meaning.moments import At, EndOf, Jamaat
from bot.meaning.reminders import BareHour, Page, Remind
from bot.meaning.schedules import anchored, on_day
from bot.meaning.when import Whole, days_from_today
from bot.model import Button, ChatKind, Kind, Memory, Reply, Status
from bot.model.reminder import Reminder

_SMALL_HOURS_END = time(4)
_NOON = time(12)


def remind(request: Remind, context: Context) -> Reply:
    words, request = context.words, with_each_jamaat(request, context)
    check(request, context)
    if not (request.times or request.days or request.topic or request.text or request.wakes):
        return menus.menu(Page.FIRST, context)
    context.admin_records()
    if request.place and request.place.city_id != context.place.city_id:
        other, home = words.city(request.place), words.city(context.place)
        raise RefusalError(words("remind-other-place", place=home, other=other))
    if _lacks_its_day(request, context):
        key = "remind-ask-day" if request.days else "remind-ask-time" if request.wakes else "remind-ask-when"
        return Reply(words(key), status=Status.AMBIGUOUS, memory=Memory(replace(request, days=None), "date"))
    _ = context.place
    reminders = wished(request, context)
    return _question(request, context) or _save(reminders, request, context)


def _lacks_its_day(request: Remind, context: Context) -> bool:
    """A task for "next week" is for some one day of it."""
    if request.topic:
        return False
    if not request.times:
        return request.days is None or is_some_day_of(request.days, context)
    is_a_week = isinstance(request.days, During) and isinstance(request.days.span, Whole)
    return is_a_week and bool(request.text) and not _is_at_prayer(request)


def _is_at_prayer(request: Remind) -> bool:
    return any(isinstance(anchored(moment)[0], At | Jamaat | EndOf) for moment in request.times)


def _question(request: Remind, context: Context) -> Reply | None:
    words = context.words
    if request.text and request.days is None and _is_at_prayer(request) and not request.once:
        options = {
            words("remind-next-time"): replace(request, once=True),
            words("remind-every-time"): replace(request, days=EVERY_DAY),
        }
        return _asking("remind-ask-repeat", options, Memory(request, "date"), context)
    local = context.said_at.astimezone(context.almanac.zone)
    if request.days != During(days_from_today(1)) or local.time() >= _SMALL_HOURS_END or not request.times:
        return None
    # After midnight, "tomorrow morning" may be the coming one.
    options = {}
    for jdn in (context.today, context.today + 1):
        option = replace(request, days=on_day(jdn))
        try:
            [notice] = coming(wished(option, context)[0].parts, context, 1)
        except (RefusalError, ValueError):
            return None
        if notice.due.astimezone(context.almanac.zone).time() >= _NOON:
            return None
        label = instant(notice.due, context)
        options[label[0].upper() + label[1:]] = option
    return _asking("remind-ask-which-morning", options, Memory(replace(request, days=None), "date"), context)


def _asking(key: str, options: dict[str, Remind], memory: Memory, context: Context) -> Reply:
    buttons = [[Button(label, option)] for label, option in options.items()]
    return Reply(context.words(key), buttons, Status.AMBIGUOUS, memory=memory)


def _save(reminders: list[Reminder], request: Remind, context: Context) -> Reply:
    words, earlier = context.words, keeping.held(context)
    parts = [part for reminder in reminders for part in reminder.parts]
    for key, old in earlier.items():
        wanted = Reminder(tuple(part for part in old.parts if not part.at or anchored(part.at)[0] not in request.but))
        if set(parts) <= set(wanted.parts) and wanted != old:
            return confirmation({key: wanted}, keeping.revise(context, {key: wanted}), context, "remind-changed")
        if set(parts) <= set(old.parts) and context.chat.kind is ChatKind.PRIVATE:
            return confirmation({key: old}, None, context, "remind-already")
    slots = {part.slot for part in parts}
    alerts = {anchored(part.at)[0] for part in parts if part.at and not (part.text or part.kind is Kind.PERSONAL)}
    notes = []
    for old in earlier.values():
        if any(part.slot in slots and replace(part, pauses=()) not in parts for part in old.parts):
            notes.append(words("remind-in-place-of", what=described(old, context)))
        elif twins := [
            p for p in old.parts if p.at and not p.text and p.slot not in slots and anchored(p.at)[0] in alerts
        ]:
            notes.append(words("remind-also", what=described(Reminder(tuple(twins)), context)))
    revision = keeping.revise(context, {}, reminders)
    saved = dict(zip(revision.added, reminders, strict=False))
    half_assumed = any(isinstance(moment, BareHour) for moment in request.times)
    return confirmation(saved, revision, context, notes=notes, half_assumed=half_assumed)
