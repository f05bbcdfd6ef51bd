"""Adding, listing, changing, pausing and removing reminders."""

from collections.abc import Callable, Mapping
from typing import Any

from bot.dialogue.context import Context
from bot.dialogue.reminders import adding, changing, listing, menus, pausing, removing, snoozing
from bot.meaning.reminders import Change, ListReminders, Pause, Remind, RemindMenu, Remove, Resume, Show, Snooze, Undo
from bot.model import Reply, Request

_ANSWERS: Mapping[type[Request], Callable[[Any, Context], Reply]] = {
    Remind: adding.remind,
    RemindMenu: lambda request, context: menus.menu(request.page, context),
    ListReminders: listing.show_list,
    Show: listing.show,
    Change: changing.change,
    Pause: pausing.pause,
    Resume: pausing.resume,
    Remove: removing.remove,
    Undo: removing.undo,
    Snooze: snoozing.snooze,
}


def answer(request: Request, context: Context) -> Reply:
    return _ANSWERS[type(request)](request, context)
