"""Setting up a channel from a private chat: the usual menus, with the channel's id on every button.

No feature and no reading rule knows of this. When a reply for a channel asks for something, the private chat's
`Memory.channel_id` says whose answer the next message is.
"""

from collections.abc import Callable
from dataclasses import replace

from bot.dialogue.context import Context, stored_almanac
from bot.meaning.chat import ChannelMenu, Export, ForChannel, Forget
from bot.meaning.months import Announcements, ChooseFirstDay, WithdrawMonth
from bot.meaning.mosque import ShowMosque
from bot.meaning.reminders import ListReminders, RemindMenu
from bot.meaning.settings import SetPlace, SettingsMenu
from bot.model import Button, Chat, ChatKind, Intent, Memory, Profile, Prompt, Reply, Request, Status

_FOR_CHANNELS = {
    Intent.CHANNEL,
    Intent.LOCATION,
    Intent.LANGUAGE,
    Intent.SETTINGS,
    Intent.ANNOUNCE,
    Intent.SIGHTING,
    Intent.MOSQUE,
    Intent.REMIND,
    Intent.REMINDERS,
    Intent.STOP,
    Intent.EXPORT,
    Intent.FORGET,
    Intent.CHOOSE,
}
_REMINDING = {Intent.REMIND, Intent.REMINDERS}


def menu(context: Context) -> Reply:
    words = context.words
    if context.chat.kind is ChatKind.GROUP:
        return Reply(words("channel-in-private"))
    if context.chat.kind is ChatKind.PRIVATE:
        return Reply(words("channel-how"), prompt=Prompt("channel", words("channel-choose")))
    rows: list[dict[str, Request]] = [
        {"welcome-set-place": SetPlace(), "common-settings": SettingsMenu()},
        {"welcome-announcements": Announcements(), "common-remind-me": RemindMenu()},
        {
            "announce-set-first-day": ChooseFirstDay(),
            "sighting-undo": WithdrawMonth(),
        },
        {"remind-list": ListReminders(), "mosque-button": ShowMosque()},
        {"privacy-export": Export(), "privacy-forget": Forget()},
    ]
    return Reply(words("channel-menu"), [[Button(words(key), wish) for key, wish in row.items()] for row in rows])


def lacks_bot(title: str, context: Context) -> Reply:
    words = context.words
    text = words.lines(words("channel-lacks-bot", title=words.typed(title)), words("channel-add-me"))
    return Reply(text, status=Status.ERROR, prompt=Prompt("channel", words("channel-choose")))


def shared(channel: Chat, context: Context) -> ForChannel:
    """Start a channel's record from its admin's language."""
    if context.records and context.person.administers(channel.id):
        saved = context.records.load(channel.id)
        context.records.save(
            channel, saved.profile if saved else Profile(context.language or context.profile.language), context.now
        )
    return ForChannel(channel.id, ChannelMenu())


def own_context(context: Context) -> Context:
    """What was said for a channel is no part of the private chat's own conversation."""
    return context if context.memory.channel_id is None else replace(context, memory=Memory())


def read_for_either(read: Callable[[Context], Request], context: Context) -> Request:
    """A message is for the channel when it answers what was asked for the channel, and is then read as from there."""
    memory = context.memory
    if memory.channel_id is not None and memory.awaiting and (there := _as_channel(memory.channel_id, context)):
        request = read(there)
        if _answers(request, memory):
            return ForChannel(memory.channel_id, request)
    return read(own_context(context))


def on_behalf(asked: ForChannel, context: Context, answer: Callable[[Request, Context], Reply]) -> Reply:
    """Answer as if the request had been made in the channel. Rights are checked every time."""
    words, channel_id, there = context.words, asked.chat_id, _as_channel(asked.chat_id, context)
    if there is None or asked.intent not in _FOR_CHANNELS or not context.person.administers(channel_id):
        return Reply(words("channel-not-admin"), status=Status.ERROR, toast=context.tapped)
    reply = answer(asked.request, there)
    if reply.toast:
        return replace(reply, buttons=(), memory=None)
    rows = [
        [Button(b.label, ForChannel(channel_id, b.request)) for b in row if b.request.intent in _FOR_CHANNELS]
        for row in reply.buttons
    ]
    if asked.intent is not Intent.CHANNEL:
        rows.append([Button(words("channel-back"), ForChannel(channel_id, ChannelMenu()))])
    title = words("channel-title", title=words.typed(there.chat.title or str(channel_id)))
    return replace(
        reply,
        text=words.lines(title, reply.text),
        buttons=[row for row in rows if row],
        memory=replace(reply.memory or Memory(), channel_id=channel_id),
    )


def _as_channel(channel_id: int, context: Context) -> Context | None:
    saved = context.records.load(channel_id) if context.records else None
    if context.records is None or saved is None or saved.chat.kind is not ChatKind.CHANNEL:
        return None
    memory = context.memory
    return replace(
        context,
        chat=saved.chat,
        profile=saved.profile,
        almanac=stored_almanac(context.records, channel_id, saved.profile, context.now),
        memory=memory if memory.channel_id == channel_id else Memory(),
        from_private=True,
        language=None,
    )


def _answers(request: Request, memory: Memory) -> bool:
    """Anything else is the admin's own business, and must not be posted in public."""
    asked = memory.request.intent if memory.request else None
    return (
        request.intent in (asked, Intent.CHOOSE)
        or {request.intent, asked} <= _REMINDING
        or (memory.awaiting == "place" and request.intent is Intent.LOCATION)
    )
