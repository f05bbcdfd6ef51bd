"""Setting up a channel from a private chat: the usual menus, with the channel's id on every button."""

from collections.abc import Callable
from dataclasses import replace

from bot.dialogue.context import Context, stored_almanac
from bot.model import Button, Chat, ChatKind, FlatRequest, Intent, Memory, Profile, Prompt, Reply, Request, Status

_FOR_CHANNELS = {
    Intent.CHANNEL,
    Intent.LOCATION,
    Intent.LANGUAGE,
    Intent.SETTINGS,
    Intent.ANNOUNCE,
    Intent.SIGHTING,
    Intent.REMIND,
    Intent.REMINDERS,
    Intent.EXPORT,
    Intent.FORGET,
}


def answer(request: FlatRequest, context: Context) -> Reply:
    words = context.words
    if context.chat.kind is ChatKind.GROUP:
        return Reply(words("channel-in-private"))
    if context.chat.kind is ChatKind.PRIVATE:
        return Reply(words("channel-how"), prompt=Prompt("channel", words("channel-choose")))
    rows = [
        {"welcome-set-place": FlatRequest(Intent.LOCATION), "common-settings": FlatRequest(Intent.SETTINGS)},
        {"welcome-announcements": FlatRequest(Intent.ANNOUNCE), "common-remind-me": FlatRequest(Intent.REMIND)},
        {
            "announce-set-first-day": FlatRequest(Intent.SIGHTING, topic="choose"),
            "sighting-undo": FlatRequest(Intent.SIGHTING, topic="undo"),
        },
        {"remind-list": FlatRequest(Intent.REMINDERS)},
        {"privacy-export": FlatRequest(Intent.EXPORT), "privacy-forget": FlatRequest(Intent.FORGET)},
    ]
    return Reply(words("channel-menu"), [[Button(words(key), wish) for key, wish in row.items()] for row in rows])


def shared(channel: Chat, context: Context) -> FlatRequest:
    """Start a channel's record from its admin's language."""
    if context.records and context.person.administers(channel.id):
        saved = context.records.load(channel.id)
        context.records.save(channel, saved.profile if saved else Profile(context.profile.language), context.now)
    return FlatRequest(Intent.CHANNEL, chat_id=channel.id)


def on_behalf(
    channel_id: int, request: FlatRequest, context: Context, answer: Callable[[FlatRequest, Context], Reply]
) -> Reply:
    """Answer as if the request had been made in the channel. Rights are checked every time."""
    records = context.records
    saved = records.load(channel_id) if records else None
    is_channel = saved is not None and saved.chat.kind is ChatKind.CHANNEL
    if not (
        records and saved and is_channel and request.intent in _FOR_CHANNELS and context.person.administers(channel_id)
    ):
        return Reply(context.words("channel-not-admin"), status=Status.ERROR, toast=context.tapped)
    almanac = stored_almanac(records, channel_id, saved.profile, context.now)
    reply = answer(request, replace(context, chat=saved.chat, profile=saved.profile, almanac=almanac))

    def marked(wish: Request) -> Request:
        return replace(wish, chat_id=channel_id) if isinstance(wish, FlatRequest) else wish

    rows = [
        [Button(b.label, marked(b.request)) for b in row if b.request.intent in _FOR_CHANNELS] for row in reply.buttons
    ]
    if request.intent is not Intent.CHANNEL:
        rows.append([Button(context.words("channel-back"), marked(FlatRequest(Intent.CHANNEL)))])
    memory = reply.memory or Memory()
    title = context.words("channel-title", title=context.words.typed(saved.chat.title or str(channel_id)))
    return replace(
        reply,
        text=reply.text if reply.toast else context.words.lines(title, reply.text),
        buttons=[row for row in rows if row],
        memory=Memory(marked(memory.flat), memory.awaiting) if memory.flat and memory.awaiting else Memory(),
    )
