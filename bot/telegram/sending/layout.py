"""A Reply in Telegram's terms: messages within its limits, a bold first line, and keyboards."""

from dataclasses import dataclass, replace

from telegram import (
    ForceReply,
    InlineKeyboardButton,
    InlineKeyboardMarkup,
    KeyboardButton,
    KeyboardButtonRequestChat,
    MessageEntity,
    ReplyKeyboardMarkup,
)
from telegram.constants import MessageLimit

from bot.meaning.codec import encode
from bot.model import Attachment, Chat, ChatKind, Prompt, Reply

Markup = InlineKeyboardMarkup | ReplyKeyboardMarkup | ForceReply


@dataclass(frozen=True)
class Part:
    """One message. No parse mode is ever used, so whatever a user typed stays as typed."""

    text: str
    entities: tuple[MessageEntity, ...] = ()
    attachment: Attachment | None = None
    markup: Markup | None = None


def utf16_length(text: str) -> int:
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def cut(text: str, limit: int) -> tuple[str, str]:
    """As much as fits in `limit` UTF-16 units, ending at a paragraph, line or word where one is near; and the rest."""
    if utf16_length(text) <= limit:
        return text, ""
    head = text.encode("utf-16-le", "surrogatepass")[: 2 * limit].decode("utf-16-le", "ignore")
    for separator in ("\n\n", "\n", " "):
        if (end := head.rfind(separator)) > len(head) // 3:
            return head[:end], text[end + len(separator) :]
    return head, text[len(head) :]


def heading(text: str) -> tuple[MessageEntity, ...]:
    """The first line in bold, when others follow."""
    first, _, rest = text.partition("\n")
    return (MessageEntity(MessageEntity.BOLD, 0, utf16_length(first)),) if first and rest else ()


def lay_out(reply: Reply, chat: Chat) -> list[Part]:
    """The file goes with the first message and the buttons with the last."""
    text, rest = cut(reply.text, MessageLimit.CAPTION_LENGTH if reply.attachment else MessageLimit.MAX_TEXT_LENGTH)
    parts = [Part(text, heading(text), reply.attachment)]
    while rest.strip():
        text, rest = cut(rest, MessageLimit.MAX_TEXT_LENGTH)
        parts.append(Part(text))
    prompt = reply.prompt if chat.kind is ChatKind.PRIVATE else None
    if reply.buttons:
        parts[-1] = replace(parts[-1], markup=_inline_keyboard(reply))
        if prompt:
            # A message carries one keyboard, so the second needs a message of its own.
            parts.append(Part(f"{prompt.label} 👇", markup=_share_keyboard(prompt)))
    elif prompt:
        parts[-1] = replace(parts[-1], markup=_share_keyboard(prompt))
    elif chat.kind is ChatKind.GROUP and reply.memory and reply.memory.awaiting:
        # In privacy mode the answer reaches the bot only as a reply to its question.
        parts[-1] = replace(parts[-1], markup=ForceReply(selective=True))
    return parts


def _inline_keyboard(reply: Reply) -> InlineKeyboardMarkup:
    return InlineKeyboardMarkup(
        [[InlineKeyboardButton(key.label, callback_data=encode(key.request)) for key in row] for row in reply.buttons]
    )


def _share_keyboard(prompt: Prompt) -> ReplyKeyboardMarkup:
    if prompt.share == "location":
        key = KeyboardButton(prompt.label, request_location=True)
    else:
        channel = KeyboardButtonRequestChat(request_id=1, chat_is_channel=True, bot_is_member=True, request_title=True)
        key = KeyboardButton(prompt.label, request_chat=channel)
    return ReplyKeyboardMarkup([[key]], resize_keyboard=True, one_time_keyboard=True)
