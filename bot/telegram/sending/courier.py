"""Putting one message into a chat."""

from collections.abc import Awaitable, Callable
from typing import Any

from telegram import InlineKeyboardMarkup, InputFile, InputMediaPhoto, Message, ReplyParameters
from telegram.error import BadRequest

from bot.model import Attachment, Chat
from bot.telegram.api.client import Client
from bot.telegram.api.failures import is_about_the_file
from bot.telegram.sending.files import FileFailed, Files, is_picture
from bot.telegram.sending.layout import NO_PREVIEW, Part


class Courier:
    """Raises `TelegramError` as it comes, or `FileFailed`."""

    def __init__(self, client: Client, files: Files) -> None:
        self._client, self._files = client, files

    async def post(self, chat: Chat, part: Part, *, quoting: int | None = None, has_turn: bool = False) -> None:
        quote = ReplyParameters(quoting, allow_sending_without_reply=True) if quoting else None
        if part.attachment is None:
            where = {
                "chat_id": chat.id,
                "message_thread_id": chat.thread_id,
                "reply_parameters": quote and quote.to_json(),
            }
            await self._client.send_text({**where, **part.text_parameters}, has_turn=has_turn)
            return
        send = self._client.send_photo if is_picture(part.attachment) else self._client.send_document
        options: dict[str, Any] = {
            "message_thread_id": chat.thread_id,
            "reply_markup": part.markup,
            "reply_parameters": quote,
            "caption": part.text,
            "caption_entities": part.entities or None,
            "rate_limit_args": has_turn or None,
        }
        await self._with_file(part.attachment, lambda file: send(chat.id, file, **options))

    async def edit(self, message: Message, part: Part) -> bool:
        """False when the message cannot become this one, and a new one should be sent."""
        markup = part.markup
        if not (markup is None or isinstance(markup, InlineKeyboardMarkup)):
            return False
        where: dict[str, Any] = {"chat_id": message.chat_id, "message_id": message.id, "reply_markup": markup}

        def swap_picture(file: str | InputFile) -> Awaitable[Message | bool]:
            media = InputMediaPhoto(file, part.text, caption_entities=part.entities or None)
            return self._client.edit_message_media(media, **where)

        try:
            if part.attachment is None and not message.effective_attachment:
                entities = part.entities or None
                await self._client.edit_message_text(
                    part.text, entities=entities, link_preview_options=NO_PREVIEW, **where
                )
            elif part.attachment and is_picture(part.attachment) and message.photo:
                await self._with_file(part.attachment, swap_picture, attach=True)
            else:
                return False
        except BadRequest as error:
            return "not modified" in error.message.lower()
        return True

    async def _with_file(
        self, attachment: Attachment, send: Callable[[str | InputFile], Awaitable[Message | bool]], attach: bool = False
    ) -> None:
        if file_id := await self._files.id_of(attachment):
            try:
                await send(file_id)
                return
            except BadRequest as error:
                # Ids die with a change of token or server.
                if not is_about_the_file(error):
                    raise
        upload = InputFile(await self._files.render(attachment), attachment.name, attach)
        try:
            sent = await send(upload)
        except BadRequest as error:
            if is_about_the_file(error):
                raise FileFailed from error
            raise
        if isinstance(sent, Message):
            await self._files.keep(attachment, sent)
