"""Reading and revising the chat's reminders."""

from collections.abc import Iterable, Mapping, Sequence

from bot.dialogue.context import Context, RefusalError
from bot.meaning.reminders import ListReminders, Show, Target, Undo
from bot.model import MAX_SUBSCRIPTIONS, Button, Memory
from bot.model.reminder import Reminder, Revision
from bot.schedule import finished


def stored(context: Context) -> Mapping[int, Reminder]:
    """With those that are over, which are kept a little longer for Snooze."""
    return context.records.reminders.held(context.chat.id) if context.records else {}


def held(context: Context) -> dict[int, Reminder]:
    return {key: reminder for key, reminder in stored(context).items() if not is_over(reminder, context)}


def is_over(reminder: Reminder, context: Context) -> bool:
    return all(finished(part, context.almanac, context.now) for part in reminder.parts)


def revise(context: Context, revised: Mapping[int, Reminder | None], added: Sequence[Reminder] = ()) -> Revision:
    records = context.admin_records()
    check_room(context, revised, added)
    return records.reminders.revise(context.chat, revised, added, context.now)


def check_room(context: Context, revised: Mapping[int, Reminder | None], added: Sequence[Reminder] = ()) -> None:
    def slots(reminders: Iterable[Reminder | None]) -> int:
        return len({part.slot for reminder in reminders if reminder for part in reminder.parts})

    before = held(context)
    if slots([*{**before, **revised}.values(), *added]) > max(MAX_SUBSCRIPTIONS, slots(before.values())):
        raise RefusalError(context.words("remind-too-many", limit=MAX_SUBSCRIPTIONS))


def spoken_of(ids: Iterable[int], context: Context) -> Memory:
    """So that "it" in the next message is these."""
    return Memory(Show(Target(tuple(ids)), int(context.now.timestamp())))


def undo_button(revision: Revision, context: Context) -> Button:
    return Button(context.words("remind-undo"), Undo(revision.id))


def list_button(context: Context) -> Button:
    return Button(context.words("remind-list"), ListReminders())
