"""Thirty days of sehri and iftar for 240 chats, with every trouble at random, held to the guarantees of delivery."""

import asyncio
import random
from collections import Counter, defaultdict
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta

import psycopg
import pytest

from bot.model import Chat, ChatKind, Profile, StorageError
from bot.model.almanac import Almanac
from bot.notify import FREE, PAID_BROADCAST, UNLIMITED, settling
from bot.notify.pacing import fare, pacer
from bot.schedule import next_notice
from tests.bot.notify.world import LAHORE, LONDON
from tests.databases import postgres_server
from tests.e2e.world import OPERATOR_ID, World
from tests.fake_telegram import Group, Trouble, errors, eventually
from tests.fake_telegram.chats import ChatState
from tests.fake_telegram.server import Fault
from tests.subscriptions import alert

EVE = datetime(2027, 2, 7, 20, tzinfo=UTC)
ALERTS = (alert("sehri", 30), alert("iftar"))
CITIES = {LAHORE: 170, LONDON: 70}
MOST_FOR_FREE = 60  # so that Lahore's alerts call for the paid rate, and London's do not
START_WITHIN = timedelta(seconds=5)
TROUBLES = ("outage", "relay", "no_stars", "flood", "lost_connections", "kill", "slow mode")
EVENTS = ("move", "stop", "block", "supergroup")


def profile(place, language="en"):
    return Profile(language, place=place, hijri="umm_al_qura")


def moments():
    """Each (notice, city, alert), in order. No two overlap."""
    for place in CITIES:
        for wish in ALERTS:
            after, almanac = EVE, Almanac(profile(place))
            while (notice := next_notice(wish, almanac, after)).due < EVE + timedelta(days=31):
                after = notice.due
                yield notice, place, wish


@dataclass
class Midway(Fault):
    """Lets `spared` requests through, and then calls `action` and begins to strike."""

    spared: int = 0
    action: object = None
    struck: list = field(default_factory=list)

    def strikes(self, method, params):
        self.spared -= method.startswith("send")
        if self.spared < 0 and self.action:
            action, self.action = self.action, None
            action()
        if strikes := self.spared < 0 and super().strikes(method, params):
            self.struck.append(params.get("chat_id"))
        return strikes


class Ramadan:
    def __init__(self, world, chance, monkeypatch):
        self.world, self.telegram, self.chance, self.monkeypatch = world, world.telegram, chance, monkeypatch
        self.admin = world.user()
        self.listeners = defaultdict(list)  # rooms, by city and alert
        self.doubts = []  # the chats of requests whose outcome the bot could not know
        self.met = Counter()

    def gather(self):
        for place, size in CITIES.items():
            for number in range(size):
                room, kind, store = self.world.user(), ChatKind.PRIVATE, self.world.store
                if number % 10 < 2:
                    room = Group(self.telegram, self.world.settle, ChatState(-room.id, "group", "Masjid"), self.admin)
                    room.chat.bot_status, room.chat.refusal = "member", None
                    kind, store = ChatKind.GROUP, store.signed_by(self.admin.id)
                chat, wish = Chat(room.id, kind, room.chat.title), ALERTS[number % 2]
                store.save(chat, profile(place, self.chance.choice(["en", "ur", "ar", "fa"])), EVE)
                store.subscribe(chat, [wish], EVE)
                self.listeners[place, wish].append(room)
        self.listeners[LAHORE, ALERTS[0]][0].chat.is_locked = True  # for the whole month

    def some(self, rooms, kind, count=1):
        sound = [room for room in rooms if (room.chat.type == "private") == (kind == "private") and is_open(room)]
        return self.chance.sample(sound, count)

    async def daily_life(self):
        """Before the day's first alert somebody moves, somebody leaves, or a group becomes a supergroup."""
        wish = self.chance.choice(ALERTS)
        rooms = self.listeners[LAHORE, wish]
        (user,), (group,) = self.some(rooms, "private"), self.some(rooms, "group")
        self.met[event := self.chance.choice(EVENTS)] += 1
        if event == "move":
            saved = self.world.store.load(user.id)
            self.world.store.save(saved.chat, replace(saved.profile, place=LONDON), self.world.now)
            self.listeners[LONDON, wish].append(user)
        elif event == "stop":
            assert await user.say("/stop")
        elif event == "block":
            user.chat.refusal = errors.BLOCKED
        elif group.chat.type == "group":
            await group.become_supergroup(tell_bot=False)
        if event != "supergroup":
            rooms.remove(user)

    @asynccontextmanager
    async def outage(self, rooms):
        answer = self.chance.choice([errors.BAD_GATEWAY, errors.Page(504), Trouble.DISCONNECT])
        async with self._striking(answer, rooms) as sends:
            yield
        self.doubts += sends.struck

    @asynccontextmanager
    async def relay(self, rooms):
        async with self._striking(errors.Page(self.chance.choice([400, 403, 404, 429])), rooms):
            yield

    @asynccontextmanager
    async def no_stars(self, rooms):
        self.telegram.has_stars = False
        yield
        self.telegram.has_stars = True

    @asynccontextmanager
    async def flood(self, rooms):
        self.telegram.fail(errors.too_many_requests(0), chat_id=self.some(rooms, "private")[0].id, times=1)
        yield

    @asynccontextmanager
    async def lost_connections(self, rooms):
        def cut():
            name = self.world.database_url.rpartition("/")[2].partition("?")[0]
            with psycopg.connect(postgres_server(), autocommit=True) as server:
                server.execute("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = %s", [name])

        if not self.world.database.path:
            self.telegram.faults.append(Midway(None, "", None, 0, self.chance.randrange(len(rooms) // 2), cut))
        yield

    @asynccontextmanager
    async def _striking(self, answer, rooms):
        spared = self.chance.randrange(len(rooms) // 2)
        self.telegram.faults += [Midway(answer, method, None, 10**6, spared) for method in ("getMe", "send")]
        yield self.telegram.faults[-1]
        self.telegram.faults.clear()

    async def die_midway(self, due):
        """What a hard kill leaves behind: requests made, and no record of their outcome."""

        def fail(*arguments):
            raise StorageError("killed")

        await self.world.run_until(due - timedelta(seconds=1))
        self.world.now, before = due, len(self.telegram.calls)
        with self.monkeypatch.context() as patch:
            patch.setattr(settling, "record", fail)
            patch.setattr(settling, "_DATABASE_RETRY_S", 0.01)
            self.world.bot.notifier.start()
            await eventually(lambda: any(c.method == "sendMessage" for c in self.telegram.calls[before:]), timeout_s=60)
            await self.world.stop()
        self.doubts += [call.params["chat_id"] for call in self.telegram.called("send")]
        await self.world.start()

    async def live_through(self, notice, rooms):
        world, chance = self.world, self.chance
        locked, slow = self.some(rooms, "group", 2)
        locked.chat.is_locked = chance.random() < 0.3
        if chance.random() < 0.2 and self.world.store.load(slow.id):
            self.met["slow mode"] += 1
            await self.admin.say("/today", slow)
            slow.chat.slow_mode_s = chance.choice([90, 300, 600])
        self.telegram.sent.clear()
        self.telegram.calls.clear()
        self.doubts.clear()
        troubles = [t for t in (self.no_stars, self.flood, self.lost_connections) if chance.random() < 0.1]
        troubles += chance.choice([[self.outage], [self.relay], [], [], []])
        self.met.update(trouble.__name__ for trouble in troubles)
        if not troubles and chance.random() < 0.12:
            self.met["kill"] += 1
            await self.die_midway(notice.due)
        async with AsyncExitStack() as stack:
            for trouble in troubles:
                await stack.enter_async_context(trouble(rooms))
            await world.run_until(notice.due + timedelta(seconds=4))
        await world.run_until(notice.expires)
        self.check(notice, rooms, is_smooth=not {self.outage, self.relay, self.lost_connections} & set(troubles))
        locked.chat.is_locked, slow.chat.slow_mode_s = False, 0

    def check(self, notice, rooms, is_smooth):
        alerts = [message for message in self.telegram.sent if message.chat.id not in (self.admin.id, OPERATOR_ID)]
        told, owed = Counter(message.chat.id for message in alerts), {room.id for room in rooms if is_open(room)}
        assert set(told.values()) <= {1}, "doubled"
        assert told.keys() <= owed, "sent to a chat that had moved or stopped"
        assert all(notice.due <= message.at < notice.expires for message in alerts), "early, or of no use"
        risked = set(self.doubts)
        assert owed - told.keys() <= risked | {group_id - 10**12 for group_id in risked}, "lost"  # or its supergroup
        was_paid = any(call.params.get("allow_paid_broadcast") for call in self.telegram.called("send"))
        assert len(self.doubts) <= (PAID_BROADCAST if was_paid else FREE).in_flight
        assert len(rooms) > MOST_FOR_FREE or not was_paid
        for message in alerts:
            allowed = START_WITHIN if is_smooth else timedelta(seconds=30)
            assert message.at - notice.due <= allowed + timedelta(seconds=message.chat.slow_mode_s), "late"
        self.met.update(told=len(told), paid=was_paid, doubts=len(self.doubts))


def is_open(room):
    return not room.chat.is_locked


@pytest.mark.parametrize(("url", "seed"), [("sqlite_url", 1448), ("postgres_database_url", 2027)])
async def test_a_troubled_ramadan(request, url, seed, monkeypatch):
    world = World(request.getfixturevalue(url), EVE, paid_broadcast=True)
    loop = asyncio.get_running_loop()
    world.telegram.monotonic = lambda: loop.time() + (world.now - EVE).total_seconds()  # days that are skipped pass too
    monkeypatch.setattr(pacer, "_now", world.telegram.monotonic)
    monkeypatch.setattr(fare, "FREE_IF_WITHIN_S", MOST_FOR_FREE / UNLIMITED.per_second)
    async with world:
        ramadan = Ramadan(world, random.Random(seed), monkeypatch)
        ramadan.gather()
        for notice, place, wish in sorted(moments(), key=lambda moment: moment[0].due):
            before = len(world.telegram.sent)
            await world.run_until(notice.due - timedelta(minutes=1))
            assert len(world.telegram.sent) == before, "sent between the alerts"
            if (place, wish) == (LAHORE, ALERTS[0]):
                await ramadan.daily_life()
            await ramadan.live_through(notice, ramadan.listeners[place, wish])

    assert ["Masjid" in message.text for message in ramadan.admin.messages] == [True]
    assert world.telegram.chat(OPERATOR_ID).messages
    assert ramadan.met["told"] > 6000
    assert (+ramadan.met).keys() >= {*TROUBLES, *EVENTS, "paid", "doubts"}
