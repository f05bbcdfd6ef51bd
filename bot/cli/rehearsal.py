"""`before` and `until` of `taqwim ask --json`: a real chat, in a database that is thrown away."""

import asyncio
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, tzinfo
from tempfile import TemporaryDirectory

from bot.cli.question import Question
from bot.conversation import Conversation
from bot.model import Chat, Incoming, Person, Reply, Sighting
from bot.notify import TERMINAL_CHAT_ID, UNLIMITED, Notifier, Outcome, Pacer, Result
from bot.store import Database, Store, open_database

_CHAT, _PERSON = Chat(TERMINAL_CHAT_ID), Person(TERMINAL_CHAT_ID)


@dataclass
class _Inbox:
    """The chat's clock, and what it has been sent."""

    now: datetime
    zone: tzinfo
    notices: list[dict[str, str]] = field(default_factory=list)

    async def send(self, chat: Chat, reply: Reply) -> Outcome:
        self.notices.append({"at": self.now.astimezone(self.zone).isoformat(timespec="minutes"), "text": reply.text})
        return Outcome(Result.SENT)


def rehearse(question: Question, database: Database) -> tuple[Reply, str]:
    """The reply to the last message, with any `notices` among its facts, and the chat's language."""
    store, now, placeless_zone = Store(database), question.now.astimezone(UTC), question.now.tzinfo or UTC
    conversation = Conversation(store, lambda: now, placeless_zone)
    store.save(_CHAT, question.profile, now)
    try:
        for text in (*(question.before or ()), question.text):
            reply = conversation.respond(Incoming(_CHAT, _PERSON, text)) or Reply("")
        profile = saved.profile if (saved := store.load(_CHAT.id)) else question.profile
        if question.until:
            inbox = _Inbox(now, profile.place.zone if profile.place else placeless_zone)
            asyncio.run(_live(database, inbox, question.until))
            reply = replace(reply, facts={**reply.facts, "notices": inbox.notices})
        return reply, profile.language
    finally:
        store.forget(_CHAT.id, now)


async def _live(database: Database, inbox: _Inbox, until: datetime) -> None:
    notifier = Notifier(database, inbox, lambda: inbox.now, Pacer(UNLIMITED), terminal=True)
    try:
        await notifier.tick()
        while notifier.healthy and (due := await notifier.next_due()) and due <= until:
            inbox.now = max(inbox.now, due)
            await notifier.tick()
        if not notifier.healthy:
            raise RuntimeError("the notices could not be worked out")
    finally:
        await notifier.stop()


@contextmanager
def scratch_database(recorded: Sequence[Sighting]) -> Iterator[Database]:
    """Knows the months that the operator has recorded, and nothing else."""
    with TemporaryDirectory(prefix="taqwim-") as folder, open_database(f"sqlite:///{folder}/taqwim.db") as database:
        Store(database).record(recorded)
        yield database
