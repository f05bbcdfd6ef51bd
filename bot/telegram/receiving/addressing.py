"""Which messages are meant for the bot, and what they say."""

import re
from dataclasses import replace

import telegram
from telegram.constants import ChatType

from bot.model import Chat, ChatKind, Incoming, Person
from bot.model.chat import Media
from bot.telegram.receiving.documents import document_of

_KINDS: dict[str, ChatKind] = {ChatType.PRIVATE: ChatKind.PRIVATE, ChatType.CHANNEL: ChatKind.CHANNEL}
_COMMAND = re.compile(r"/\w+(?:@(?P<bot>\w+))?")


def chat_of(chat: telegram.Chat, message: telegram.MaybeInaccessibleMessage | None = None) -> Chat:
    # `message_thread_id` also marks ordinary reply threads, which cannot be sent to.
    in_topic = isinstance(message, telegram.Message) and message.is_topic_message and message.message_thread_id
    return Chat(chat.id, _KINDS.get(chat.type, ChatKind.GROUP), chat.title, in_topic or None)


def incoming_of(message: telegram.Message, person: Person, me: telegram.User) -> Incoming | None:
    """None for what the bot should not answer."""
    if not _may_be_ours(message, me):
        return None
    text, answered = message.text or message.caption or "", _answered(message, me)
    sent = Incoming(
        chat_of(message.chat, message),
        person,
        sent_at=message.date,
        replied_at=answered.date if answered else None,
        is_forwarded=message.forward_origin is not None,
        is_addressed=message.chat.type == ChatType.PRIVATE or bool(answered or _mention(me).search(text)),
        document=document_of(message),
        quoted=(answered.text or answered.caption) if answered else None,
    )
    if pin := message.venue.location if message.venue else message.location:
        return replace(sent, pin=(pin.latitude, pin.longitude))
    if shared := message.chat_shared:
        return replace(sent, channel=Chat(shared.chat_id, ChatKind.CHANNEL, shared.title))
    if text:
        return replace(sent, text=_mention(me).sub("", text).strip() or "/help")
    # An album would be told to type once for each picture.
    if message.effective_attachment and (message.document or not message.media_group_id):
        return replace(sent, media=Media.VOICE if message.voice or message.video_note or message.audio else Media.OTHER)
    return None


def _answered(message: telegram.Message, me: telegram.User) -> telegram.Message | None:
    """The bot's message that this one replies to."""
    answered = message.reply_to_message
    return answered if answered and answered.from_user and answered.from_user.id == me.id else None


def _mention(me: telegram.User) -> re.Pattern[str]:
    return re.compile(rf"@{re.escape(me.username or '')}(?![a-z0-9_])", re.IGNORECASE)


def _may_be_ours(message: telegram.Message, me: telegram.User) -> bool:
    if message.via_bot and message.via_bot.id == me.id:
        return False
    if message.chat.type == ChatType.PRIVATE:
        return True
    from_another_bot = message.from_user and message.from_user.is_bot and not message.sender_chat
    if from_another_bot or message.is_automatic_forward or message.forward_origin:
        return False
    text = message.text or message.caption or ""
    if command := _COMMAND.match(text):
        return command["bot"] is None or command["bot"].lower() == (me.username or "").lower()
    return bool(_mention(me).search(text) or _answered(message, me))
