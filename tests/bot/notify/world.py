"""A notifier on a real database, with a clock that the test moves and a sender that it scripts."""

import asyncio
from collections import defaultdict, deque
from contextlib import asynccontextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta

from bot.meaning.days import During
from bot.meaning.when import Dated
from bot.model import Chat, ChatKind, Kind, Profile, Subscription
from bot.model.almanac import Almanac
from bot.notify import UNLIMITED, Notifier, Outcome, Pacer, Result
from bot.schedule import next_notice
from bot.store import Store
from bot.store.outbox.statistics import queue_statistics
from engine.places import Place
from tests.subscriptions import alert, own, post

LAHORE = Place(31.55, 74.34, "Asia/Karachi", "PK", "Lahore")
LONDON = Place(51.51, -0.13, "Europe/London", "GB", "London")

START = datetime(2027, 1, 20, tzinfo=UTC)  # 05:00 in Lahore, on about 11 Sha'ban 1448

DIGEST = post(time(6))
MAGHRIB = alert("maghrib")
SEHRI = alert("sehri", 30)
MONTHS = Subscription(Kind.HIJRI_MONTH)


def reminder(text, at=time(6), day=20):
    return own(text, at, During(Dated("gregorian", 2027, 1, day)))


async def until(condition, seconds=20):
    async with asyncio.timeout(seconds):
        while not condition():  # noqa: ASYNC110
            await asyncio.sleep(0.01)


@dataclass(frozen=True)
class Attempt:
    chat: Chat
    text: str
    at: datetime
    result: Result


class World:
    """`script[chat_id]` holds the results of a chat's next sends; `during_send` is awaited in each."""

    def __init__(self, database):
        self.database, self.store, self.now = database, Store(database), START
        self.attempts, self.script, self.during_send = [], defaultdict(deque), None
        self.notifiers = []
        self.notifier = self.another()

    def another(self, limits=UNLIMITED, database=None, **options):
        self.pacer = Pacer(limits)
        self.notifiers.append(Notifier(database or self.database, self, lambda: self.now, self.pacer, **options))
        return self.notifiers[-1]

    async def restart(self, limits=UNLIMITED, **options):
        await self.notifier.stop()
        self.notifier = self.another(limits, **options)

    async def send(self, chat, reply):
        outcome = self.script[chat.id].popleft() if self.script[chat.id] else Result.SENT
        outcome = Outcome(outcome) if isinstance(outcome, Result) else outcome
        self.attempts.append(Attempt(chat, reply.text, self.now, outcome.result))
        if self.during_send:
            await self.during_send(chat)
        return outcome

    def join(self, chat_id, *subscriptions, place=LAHORE, thread_id=None, **settings):
        chat = Chat(chat_id, ChatKind.GROUP if chat_id < 0 else ChatKind.PRIVATE, thread_id=thread_id)
        self.store.save(chat, Profile(place=place, **settings), self.now)
        self.store.subscribe(chat, subscriptions, self.now)

    def coming(self, subscription, place=LAHORE):
        return next_notice(subscription, Almanac(Profile(place=place)), self.now)

    def sent(self, chat_id=None):
        return [a for a in self.attempts if a.result is Result.SENT and chat_id in (None, a.chat.id)]

    def statistics(self):
        return queue_statistics(self.database, self.now, timedelta(days=400))

    async def jump(self, to=None, **by):
        """Plan, move the clock at one stroke, and tick."""
        await self.notifier.tick()
        self.now = to or self.now + timedelta(**by)
        await self.notifier.tick()

    async def live(self, **span):
        """Tick at every instant at which there is something to do."""
        end = self.now + timedelta(**span)
        while (due := await self.notifier.next_due()) and due <= end:
            self.now = max(self.now, due)
            await self.notifier.tick()
        self.now = end


@asynccontextmanager
async def world_on(database):
    world = World(database)
    try:
        yield world
    finally:
        for notifier in world.notifiers:
            await notifier.stop()
