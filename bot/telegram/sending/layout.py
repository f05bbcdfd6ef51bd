"""A Reply in Telegram's terms: messages within its limits, a bold first line, and keyboards."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from telegram import (
    ChatAdministratorRights,
    ForceReply,
    InlineKeyboardButton,
    InlineKeyboardMarkup,
    KeyboardButton,
    KeyboardButtonRequestChat,
    LinkPreviewOptions,
    MessageEntity,
    ReplyKeyboardMarkup,
    User,
)
from telegram.constants import MessageLimit

from bot.meaning.codec import encode
from bot.model import Attachment, Chat, ChatKind, Prompt, Reply

Markup = InlineKeyboardMarkup | ReplyKeyboardMarkup | ForceReply

NO_PREVIEW = LinkPreviewOptions(is_disabled=True)

_NO_PREVIEW_JSON = NO_PREVIEW.to_json()
_MAY_POST = {"can_manage_chat": True, "can_post_messages": True}


@dataclass(frozen=True)
class Part:
    """One message. No parse mode is ever used, so whatever a user typed stays as typed."""

    text: str
    entities: tuple[MessageEntity, ...] = ()
    attachment: Attachment | None = None
    markup: Markup | None = None

    @cached_property
    def text_parameters(self) -> Mapping[str, str | None]:
        """For `sendMessage`, as they go on the wire."""
        return {
            "text": self.text,
            "entities": json.dumps([entity.to_dict() for entity in self.entities]) if self.entities else None,
            "reply_markup": self.markup.to_json() if self.markup else None,
            "link_preview_options": _NO_PREVIEW_JSON,
        }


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


def opens_reply(reply: Reply, chat: Chat) -> bool:
    """In privacy mode an answer reaches the bot only as a reply to its question. A message has one keyboard."""
    return chat.kind is ChatKind.GROUP and bool(reply.memory and reply.memory.awaiting) and not reply.buttons


def lay_out(reply: Reply, chat: Chat, *, quotes_asker: bool = False, asker: User | None = None) -> list[Part]:
    """The file goes with the first message and the buttons with the last.

    A question opens a reply for the member whom it quotes, or else for the `asker` whom it names, or else for all.
    """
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
    elif opens_reply(reply, chat):
        last = _naming(parts[-1], asker) if asker else parts[-1]
        parts[-1] = replace(last, markup=ForceReply(selective=quotes_asker or last is not parts[-1] or None))
    return parts


def _naming(part: Part, user: User) -> Part:
    start, name = f"{part.text}\n", f"↩️ {user.first_name}".strip()
    if utf16_length(start + name) > (MessageLimit.CAPTION_LENGTH if part.attachment else MessageLimit.MAX_TEXT_LENGTH):
        return part
    mention = MessageEntity(MessageEntity.TEXT_MENTION, utf16_length(start), utf16_length(name), user=user)
    return replace(part, text=start + name, entities=(*part.entities, mention))


def _inline_keyboard(reply: Reply) -> InlineKeyboardMarkup:
    return InlineKeyboardMarkup(
        [[InlineKeyboardButton(key.label, callback_data=encode(key.request)) for key in row] for row in reply.buttons]
    )


def _share_keyboard(prompt: Prompt) -> ReplyKeyboardMarkup:
    if prompt.share == "location":
        key = KeyboardButton(prompt.label, request_location=True)
    else:
        # `bot_is_member` does nothing for a channel. Asking for a right makes the app offer to add the bot with it.
        posting = ChatAdministratorRights.de_json(ChatAdministratorRights.no_rights().to_dict() | _MAY_POST)
        channel = KeyboardButtonRequestChat(
            request_id=1,
            chat_is_channel=True,
            user_administrator_rights=posting,
            bot_administrator_rights=posting,
            request_title=True,
        )
        key = KeyboardButton(prompt.label, request_chat=channel)
    return ReplyKeyboardMarkup([[key]], resize_keyboard=True, one_time_keyboard=True)
