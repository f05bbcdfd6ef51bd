"""Which messages are meant for the bot, and what they say."""

import re

import telegram
from telegram.constants import ChatType

from bot.model import Chat, ChatKind, Incoming, Person

_KINDS: dict[str, ChatKind] = {ChatType.PRIVATE: ChatKind.PRIVATE, ChatType.CHANNEL: ChatKind.CHANNEL}
_COMMAND = re.compile(r"/\w+(?:@(?P<bot>\w+))?")


def chat_of(chat: telegram.Chat, message: telegram.MaybeInaccessibleMessage | None = None) -> Chat:
    # `message_thread_id` also marks ordinary reply threads, which cannot be sent to.
    in_topic = isinstance(message, telegram.Message) and message.is_topic_message and message.message_thread_id
    return Chat(chat.id, _KINDS.get(chat.type, ChatKind.GROUP), chat.title, in_topic or None)


def is_anonymous_admin(message: telegram.Message) -> bool:
    """Only the group itself as sender marks an admin: anybody may post as a channel of their own."""
    return message.sender_chat is not None and message.sender_chat.id == message.chat.id


def incoming_of(message: telegram.Message, person: Person, me: telegram.User) -> Incoming | None:
    """None for what the bot should not answer."""
    if not _is_addressed(message, me):
        return None
    chat = chat_of(message.chat, message)
    if pin := message.venue.location if message.venue else message.location:
        return Incoming(chat, person, pin=(pin.latitude, pin.longitude))
    if shared := message.chat_shared:
        return Incoming(chat, person, channel=Chat(shared.chat_id, ChatKind.CHANNEL, shared.title))
    if text := message.text or message.caption:
        return Incoming(chat, person, text=_mention(me).sub("", text).strip() or "/help")
    # A sticker or a voice note gets the hint. An album would get it once for each picture.
    if message.effective_attachment and not message.media_group_id:
        return Incoming(chat, person, text="")
    return None


def _mention(me: telegram.User) -> re.Pattern[str]:
    return re.compile(rf"@{re.escape(me.username or '')}(?![a-z0-9_])", re.IGNORECASE)


def _is_addressed(message: telegram.Message, me: telegram.User) -> bool:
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
    answered = message.reply_to_message
    return bool(_mention(me).search(text) or (answered and answered.from_user and answered.from_user.id == me.id))
