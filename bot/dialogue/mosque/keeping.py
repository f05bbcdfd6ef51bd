"""The mosque that a chat keeps: who may change it, and what every change has in common."""

from collections.abc import Sequence
from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.wording.mosque import mosque_name
from bot.meaning.mosque import LeaveMosque, ShowMosque, UndoRemoval
from bot.model import Button, ChatKind, Memory, Reply, Status
from bot.model.almanac import Almanac
from bot.model.mosque import Mosque
from bot.model.mosque.records import Edit
from bot.pictures.fonts import one_line

MAX_NAME_CHARS = 64


def refusal(
    text: str, buttons: Sequence[Button], status: Status = Status.INVALID, memory: Memory | None = None
) -> RefusalError:
    return RefusalError.of(Reply(text, [[button] for button in buttons], status, memory=memory))


def own_mosque(context: Context) -> Mosque:
    """For an admin, in a chat that keeps one."""
    mosque = _unless_followed(context)
    if mosque is None:
        words = context.words
        raise refusal(words("mosque-none"), [Button(words("mosque-button"), ShowMosque())])
    return mosque


def mosque_here(context: Context) -> Mosque:
    """For an admin: the chat's own, or the one that it would get. Times are given only for the town that it is in."""
    mosque, words, place = _unless_followed(context), context.words, context.place
    if mosque is None:
        title = None if context.chat.kind is ChatKind.PRIVATE else context.chat.title
        name = one_line(title or "")[:MAX_NAME_CHARS] or None
        return Mosque(place, name, prayer=context.profile.prayer, authority=context.almanac.authority)
    if not mosque.serves(place):
        text = words("mosque-elsewhere", there=words.city(mosque.place), here=words.city(place))
        raise refusal(words.lines(text, words("mosque-elsewhere-how")), [Button(words("mosque-button"), ShowMosque())])
    return mosque


def change(context: Context, mosque: Mosque, edit: Edit) -> Context:
    """Store the edit, and return the context that follows from it."""
    context.admin_records().mosques.change(context.chat, mosque, edit, context.now)
    return context.reloaded()


def seen_with(mosque: Mosque, context: Context) -> Almanac:
    """The almanac as it would be with that mosque."""
    return replace(context.almanac, profile=replace(context.almanac.profile, mosque=mosque))


def followers(context: Context) -> int:
    return context.records.mosques.followers(context.chat.id) if context.records else 0


def followers_line(context: Context) -> str | None:
    count = followers(context)
    return context.words("mosque-reaches", count=count) if count else None


def undoable(text: str, number: int, context: Context, *rows: Sequence[Button]) -> Reply:
    """With the button, and remembered, so that the word serves as well."""
    undo = UndoRemoval(number)
    return Reply(text, [*rows, [Button(context.words("mosque-undo"), undo)]], memory=Memory(undo))


def _unless_followed(context: Context) -> Mosque | None:
    context.admin_records()
    mosque, words = context.profile.mosque, context.words
    if mosque and not mosque.is_own:
        text = words("mosque-not-yours", name=mosque_name(words, mosque))
        raise refusal(text, [Button(words("mosque-leave"), LeaveMosque())])
    return mosque
