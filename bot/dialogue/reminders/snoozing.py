"""Saying a notice again a little later."""

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.reminders import keeping
from bot.dialogue.reminders.describing import coming, instant
from bot.dialogue.reminders.referring import at_hand
from bot.dialogue.reminders.wishes import check, wished
from bot.dialogue.wording.schedules import time_name
from bot.meaning.moments import NOW, Offset
from bot.meaning.reminders import Remind, Snooze
from bot.meaning.schedules import anchored
from bot.model import Kind, Reply, Subscription
from bot.model.reminder import Reminder


def snooze(request: Snooze, context: Context) -> Reply:
    words = context.words
    context.admin_records()
    if (part := _snoozed(request, context)) is None or part.at is None:
        raise RefusalError(words("remind-nothing-to-snooze"), toast=context.tapped)
    own = Reminder((part,))
    is_alert = own.topic is None and part.kind is not Kind.PERSONAL
    text = part.text or (time_name(words, anchored(part.at)[0]) if is_alert else None)
    wish = Remind((Offset(NOW, request.minutes),), text=text)
    check(wish, context)
    reminders = wished(wish, context)
    revision = keeping.revise(context, {}, reminders)
    when = instant(coming(reminders[0].parts, context, 1)[0].due, context)
    buttons = [[keeping.undo_button(revision, context)]]
    return Reply(words("remind-snoozed", when=when), buttons, memory=keeping.spoken_of(revision.added, context))


def _snoozed(request: Snooze, context: Context) -> Subscription | None:
    if request.mark is None:
        last, told = at_hand(context), context.admin_records().reminders.told(context.chat.id)
        meant = (each.part for each in reversed(told) if each.reminder_id in last.ids)
        return next((part for part in meant if not last.times or part.at in last.times), None)
    parts = (part for reminder in keeping.stored(context).values() for part in reminder.parts)
    return next((part for part in parts if part.mark == request.mark), None)
