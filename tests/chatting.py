"""Talking to the real conversation and notifier, on a real database, under a clock that the test moves."""

import asyncio
import re
from datetime import UTC, datetime, timedelta

import pytest

from bot.conversation import Conversation
from bot.meaning.codec import encode, fits_button
from bot.model import Chat, ChatKind, Incoming, Person
from bot.notify import UNLIMITED, Notifier, Outcome, Pacer, Result
from bot.store import Store, open_database

OPERATOR_ID = 900


def plain(text):
    """Without direction marks."""
    return re.sub("[\u200e\u200f\u2066-\u2069]", "", text)


class World:
    def __init__(self, database):
        self.now = datetime(2026, 12, 21, 7, tzinfo=UTC)
        self.store = Store(database)
        self.conversation = Conversation(self.store, lambda: self.now)
        self.sent = []
        self._database = database

    def private(self, user_id=1, language="en", admin_of=()):
        person = Person(user_id, language, user_id == OPERATOR_ID, lambda chat_id: chat_id in admin_of)
        return Talker(self, Chat(user_id), person)

    def group(self, chat_id=-100, admin=True, language="en"):
        return Talker(self, Chat(chat_id, ChatKind.GROUP, "Masjid"), Person(7, language, False, lambda _: admin))

    def at(self, moment):
        self.now = datetime.fromisoformat(moment).astimezone(UTC)

    def run(self, until=None, step=timedelta(hours=1)):
        """Tick now, and at each step up to `until`."""
        end = datetime.fromisoformat(until).astimezone(UTC) if until else self.now

        async def tick():
            notifier = Notifier(self._database, self, lambda: self.now, Pacer(UNLIMITED), operators=[OPERATOR_ID])
            await notifier.tick()
            while self.now < end:
                self.now = min(self.now + step, end)
                await notifier.tick()

        asyncio.run(tick())

    async def send(self, chat, reply):
        self.sent.append((chat.id, reply))
        return Outcome(Result.SENT)


class Talker:
    def __init__(self, world, chat, person):
        self.world, self.chat, self.person = world, chat, person
        self.reply = None

    def send(self, **incoming):
        self.world.now += timedelta(milliseconds=1)
        self.reply = self.world.conversation.respond(Incoming(self.chat, self.person, **incoming))
        if self.reply is None:
            return None
        assert all(fits_button(button.request) for row in self.reply.buttons for button in row)
        return plain(self.reply.text)

    def say(self, *texts):
        return [self.send(text=text) for text in texts][-1]

    def tap(self, label, reply=None):
        buttons = [button for row in (reply or self.reply).buttons for button in row]
        return self.send(button=encode(next(b for b in buttons if label in plain(b.label)).request))

    def received(self):
        """The texts of the notices that have come since this was last called. The last becomes `reply`."""
        own = [reply for chat_id, reply in self.world.sent if chat_id == self.chat.id]
        self.world.sent = [entry for entry in self.world.sent if entry[0] != self.chat.id]
        self.reply = own[-1] if own else self.reply
        return [plain(reply.text) for reply in own]

    @property
    def profile(self):
        return self.world.store.load(self.chat.id).profile


@pytest.fixture
def world(tmp_path):
    with open_database(f"sqlite:///{tmp_path}/taqwim.db") as database:
        yield World(database)


@pytest.fixture
def user(world):
    return world.private()


@pytest.fixture
def lahori(user):
    user.say("/language en", "/location Lahore")
    return user
