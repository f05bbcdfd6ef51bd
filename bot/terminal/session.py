"""The terminal's chat: lines in, replies out, and reminders when they fall due."""

import asyncio
import logging
import threading
from collections.abc import Callable, Iterable

from bot.conversation import Conversation
from bot.meaning.codec import encode
from bot.model import Chat, Clock, Incoming, Person, Reply
from bot.notify import TERMINAL_CHAT_ID, UNLIMITED, Notifier, Pacer
from bot.store import Database, Store
from bot.terminal.files import named_file
from bot.terminal.screen import Screen

logger = logging.getLogger(__name__)

_CHAT = Chat(TERMINAL_CHAT_ID)


async def converse(
    database: Database, clock: Clock, lines: Iterable[str], write: Callable[[str], None], language_code: str | None
) -> None:
    """Until `lines` ends. Whoever has the terminal has the database too, and so counts as an operator."""
    screen, person = Screen(write), Person(TERMINAL_CHAT_ID, language_code, is_operator=True)
    conversation = Conversation(Store(database), clock, placeless_zone=clock().astimezone().tzinfo)
    notifier = Notifier(database, screen, clock, Pacer(UNLIMITED), terminal=True)
    await notifier.tick()
    notifier.start()
    try:
        typed = _read_in_background(lines)
        while (line := await typed.get()) is not None:
            if text := line.strip():
                _turn(conversation, _incoming(text, person, screen), screen)
                await notifier.tick()
    finally:
        await notifier.stop()


def _incoming(text: str, person: Person, screen: Screen) -> Incoming:
    if button := screen.button(text):
        return Incoming(_CHAT, person, button=encode(button.request))
    if document := named_file(text):
        return Incoming(_CHAT, person, "/mosque", document=document)
    return Incoming(_CHAT, person, text)


def _turn(conversation: Conversation, incoming: Incoming, screen: Screen) -> None:
    try:
        if reply := conversation.respond(incoming):
            screen.show(reply)
    except BrokenPipeError:
        raise
    except Exception as error:
        logger.error("A message could not be answered: %s", type(error).__name__)
        screen.show(Reply(conversation.words_for(_CHAT.id, incoming.person.language_code)("common-apology")))


def _read_in_background(lines: Iterable[str]) -> asyncio.Queue[str | None]:
    """None ends the queue. The thread is a daemon, since a read of the keyboard cannot be cancelled."""
    loop, queue = asyncio.get_running_loop(), asyncio.Queue[str | None]()

    def pump() -> None:
        try:
            for line in lines:
                loop.call_soon_threadsafe(queue.put_nowait, line)
        finally:
            loop.call_soon_threadsafe(queue.put_nowait, None)

    threading.Thread(target=pump, daemon=True).start()
    return queue
