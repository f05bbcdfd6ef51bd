"""Attachments: drawn off the event loop, uploaded once, and from then on sent by Telegram's file id."""

import asyncio
import contextlib
from concurrent.futures import ThreadPoolExecutor

from telegram import Message

from bot.model import Attachment, Clock, StorageError
from bot.store import Store

_IDS_AT_HAND = 1000


class FileFailed(Exception):
    """The file could not be drawn, or Telegram refused it. Nothing was sent; the text alone may get through."""


def is_picture(attachment: Attachment) -> bool:
    return attachment.name.endswith(".png")


class Files:
    """File ids are only a saving, so a database that is down costs an upload and no more."""

    def __init__(self, store: Store, clock: Clock, bot_id: int) -> None:
        self._store, self._clock, self._bot_id = store, clock, bot_id
        # Threads of their own, so that a queue of pictures keeps no text answer waiting.
        self._painters = ThreadPoolExecutor(max_workers=2, thread_name_prefix="render")
        self._drawing: dict[str, asyncio.Future[bytes]] = {}
        self._ids: dict[str, str] = {}  # so that an announcement's card is not looked up for each chat

    async def id_of(self, attachment: Attachment) -> str | None:
        if attachment.key not in self._ids:
            with contextlib.suppress(StorageError):
                if file_id := await asyncio.to_thread(self._store.file_id, self._key(attachment)):
                    self._remember(attachment, file_id)
        return self._ids.get(attachment.key)

    async def render(self, attachment: Attachment) -> bytes:
        """Those who ask for one file at the same time share one drawing of it."""
        key = attachment.key
        if key not in self._drawing:
            self._drawing[key] = asyncio.get_running_loop().run_in_executor(self._painters, attachment.render)
            self._drawing[key].add_done_callback(lambda _: self._drawing.pop(key))
        try:
            return await asyncio.shield(self._drawing[key])
        except Exception as error:
            raise FileFailed from error

    async def keep(self, attachment: Attachment, sent: Message) -> None:
        file = sent.photo[-1] if sent.photo else sent.document
        # An export is one chat's own data, and /forget must leave no way back to it.
        if file and not attachment.name.endswith(".json"):
            self._remember(attachment, file.file_id)
            with contextlib.suppress(StorageError):
                await asyncio.to_thread(self._store.keep_file_id, self._key(attachment), file.file_id, self._clock())

    def _remember(self, attachment: Attachment, file_id: str) -> None:
        self._ids[attachment.key] = file_id
        if len(self._ids) > _IDS_AT_HAND:
            del self._ids[next(iter(self._ids))]

    def _key(self, attachment: Attachment) -> str:
        """A file id is good only for the bot that uploaded the file."""
        return f"{self._bot_id}:{attachment.key}"

    def close(self) -> None:
        self._painters.shutdown(wait=False, cancel_futures=True)
