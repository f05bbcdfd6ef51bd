"""Files that are sent to the bot. Nothing is downloaded until the conversation asks for it."""

import asyncio
import logging
from typing import cast

import telegram
from telegram.error import TelegramError

from bot.model import Document
from bot.sheets.limits import MAX_BYTES
from bot.telegram.api.client import Client
from bot.telegram.api.failures import describe

logger = logging.getLogger(__name__)


def document_of(message: telegram.Message) -> Document | None:
    """The message's own file or photo, or the file that its `/mosque` replies to."""
    answered = message.reply_to_message
    if answered and answered.document and (message.text or "").partition("@")[0].strip() == "/mosque":
        message = answered
    file = message.photo[-1] if message.photo else None if message.animation else message.document
    if file is None:
        return None
    loop, client = asyncio.get_running_loop(), cast(Client, message.get_bot())

    def fetch() -> bytes:
        """Called from the conversation's thread."""
        try:
            return asyncio.run_coroutine_threadsafe(client.download(file.file_id, MAX_BYTES + 1), loop).result()
        except TelegramError as error:
            logger.warning("A file could not be fetched: %s", describe(error))
            raise OSError from None

    kind = (message.document.mime_type or "") if message.document else "image/"
    return Document(file.file_size or 0, fetch, is_picture=kind.startswith("image/"), is_pdf=kind == "application/pdf")
