"""Removing reminders, and undoing that or any other change."""

from collections.abc import Iterable
from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.reminders import changing, keeping
from bot.dialogue.reminders.choosing import Chosen, chosen
from bot.dialogue.reminders.describing import described, listed
from bot.dialogue.reminders.listing import show_list
from bot.dialogue.reminders.pinning import pinned
from bot.dialogue.reminders.wishes import standpoint
from bot.meaning.days import During, Weekdays
from bot.meaning.reminders import EVERYTHING, Change, ListReminders, Remove, Target, Undo
from bot.meaning.schedules import layers
from bot.meaning.when import Named, Weekday
from bot.model import Reply
from bot.model.reminder import Reminder

_MOST_NAMED = 3


def remove(request: Remove, context: Context) -> Reply:
    words = context.words
    if request.from_list:
        return _from_list(request, context)
    found = chosen(request, context)
    if request.target == EVERYTHING:
        revision = keeping.revise(context, dict.fromkeys(keeping.stored(context)))
        text = words("remind-stopped")
    elif request.target.days and _outlasts(found, request.target, context):
        return changing.apply(Change(without=request.target.days), found, context)
    else:
        held = keeping.held(context)
        revision = keeping.revise(context, {key: changing.rest(held[key], meant) for key, meant in found.items()})
        text = _naming("removed", (described(reminder, context) for reminder in found.values()), context)
    buttons = [keeping.undo_button(revision, context), keeping.list_button(context)]
    return Reply(text, [buttons[: 1 if request.target == EVERYTHING else 2]], memory=keeping.spoken_of((), context))


def undo(request: Undo, context: Context) -> Reply:
    words, reminders = context.words, context.admin_records().reminders
    revision = reminders.revision(context.chat.id, request.revision, context.now)
    if revision:
        keeping.check_room(context, revision.before)
    if revision is None or not reminders.undo(context.chat.id, revision.id, context.now):
        raise RefusalError(words("remind-nothing-to-undo"), toast=context.tapped)
    back = {key: old for key, old in revision.before.items() if old}
    lines = [listed(old, context) for old in back.values() if not keeping.is_over(old, context)]
    text = _naming("restored", lines, context) if lines else words("remind-restored-past" if back else "remind-unset")
    return Reply(text, [[keeping.list_button(context)]], memory=keeping.spoken_of(back, context))


def _from_list(request: Remove, context: Context) -> Reply:
    """The list again. A second tap on the same button finds nothing to remove."""
    context.admin_records()
    ending = [key for key in request.target.ids if key in keeping.held(context)]
    undoing = [[keeping.undo_button(keeping.revise(context, dict.fromkeys(ending)), context)]] if ending else []
    reply = show_list(ListReminders(), context)
    return replace(reply, buttons=[*undoing, *reply.buttons], in_place=context.tapped)


def _outlasts(found: Chosen, target: Target, context: Context) -> bool:
    """Whether they come on other days too, so that "cancel tomorrow's" or "Monday's" ends only those."""
    at = standpoint(context)
    match target.days:
        case During(span) if not isinstance(span, Named):
            is_weekly = all(_has_one_weekday(reminder) for reminder in found.values()) and isinstance(span, Weekday)
            return not is_weekly and not all(reminder.parts[0].is_once for reminder in found.values())
        case days if days and isinstance(named := pinned(days, at, at.today), Weekdays):
            cores = [layers(reminder.days).core for reminder in found.values()]
            return not all(isinstance(core, Weekdays) and core.weekdays <= named.weekdays for core in cores)
    return False


def _has_one_weekday(reminder: Reminder) -> bool:
    core = layers(reminder.days).core
    return isinstance(core, Weekdays) and len(core.weekdays) == 1


def _naming(deed: str, reminders: Iterable[str], context: Context) -> str:
    words, lines = context.words, list(reminders)
    if len(lines) == 1:
        return words(f"remind-{deed}", what=lines[0])
    return words.lines(words(f"remind-{deed}-several", count=len(lines)), *(lines if len(lines) <= _MOST_NAMED else ()))
