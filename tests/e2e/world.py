"""The real bot, a fake Telegram, a real database and a clock that moves only when told to.

async with World(url, "2027-02-01T12:00+05:00") as world:
    ali = world.user("ur")
    await ali.say("/location Lahore")
    await ali.say("/remind maghrib")
    await world.run_for(days=30)
    for message in ali.unread():
        print(message.at, message.text)
"""

import itertools
import logging
from contextlib import AsyncExitStack
from datetime import UTC, datetime, timedelta

from bot.config import Settings
from bot.notify import UNLIMITED
from bot.store import Store, open_database
from bot.telegram.application import running
from tests.fake_telegram import TOKEN, FakeTelegram, Group, User, eventually
from tests.fake_telegram.chats import ChatState

START = "2027-01-04T12:00+05:00"  # a Monday noon in Lahore, late in Rajab 1448
OPERATOR_ID = 900


def instant(when):
    return (datetime.fromisoformat(when) if isinstance(when, str) else when).astimezone(UTC)


class Faults(logging.Handler):
    def __init__(self):
        super().__init__(logging.ERROR)
        self.exceptions = []

    def emit(self, record):
        if record.exc_info:
            self.exceptions.append(record.exc_info[1])


class World:
    """`limits` switches on Telegram's rate limits and the bot's pacing, both in real time. `settings` are the bot's.

    The bot hides its exceptions behind an apology, so leaving the world raises any that `take_faults` has not taken.
    """

    def __init__(self, database_url, start=START, *, limits=False, read_timeout_s=15, **settings):
        self.now = instant(start)
        self.telegram = FakeTelegram(self.clock, limits)
        self.database_url = database_url
        self.bot = self.database = self.store = None
        self._options = {"limits": None if limits else UNLIMITED, "read_timeout_s": read_timeout_s}
        self._settings = {"token": TOKEN, "metrics_port": 0, "operators": {OPERATOR_ID}, "webhook_url": None} | settings
        self._ids = itertools.count(7_000_001_001)  # like Telegram's, too long for 32 bits
        self._running = AsyncExitStack()
        self._faults = Faults()

    def clock(self):
        return self.now

    def take_faults(self):
        """The exceptions that the bot has logged since this was last called."""
        taken, self._faults.exceptions = self._faults.exceptions, []
        return taken

    def user(self, language="en", user_id=None):
        return User(self.telegram, self.settle, user_id or next(self._ids), language)

    def operator(self, language="en"):
        return self.user(language, OPERATOR_ID)

    async def group(self, admin, title="Masjid Noor", *, kind="supergroup", forum=False, with_bot=True):
        """A "group", "supergroup" or "channel" to which its admin has just added the bot."""
        chat_id = -next(self._ids) - (0 if kind == "group" else 10**12)
        group = Group(self.telegram, self.settle, ChatState(chat_id, kind, title, forum), admin)
        if with_bot:
            await group.add_bot()
        return group

    def configure(self, **settings):
        """For the next start."""
        self._settings |= settings

    async def start(self):
        settings = Settings(api_url=self.telegram.url, database_url=self.database_url, **self._settings)
        self.database = self._running.enter_context(open_database(self.database_url, exclusive=True))
        self.store = Store(self.database)
        self.bot = await self._running.enter_async_context(
            running(settings, self.database, self.clock, **self._options)
        )

    async def stop(self):
        await self._running.aclose()
        self.bot = None

    async def restart(self, at=None):
        """The bot is down until `at`."""
        await self.stop()
        self.now = instant(at or self.now)
        await self.start()

    async def settle(self):
        """Wait until every update so far has been answered."""
        await eventually(lambda: not (self.telegram.updates.unconfirmed or self.bot.dispatcher.lanes), timeout_s=60)

    async def run_for(self, **length):
        await self.run_until(self.now + timedelta(**length))

    async def run_until(self, when):
        """Tick at each moment when something is due, and skip the time between."""
        end = instant(when)
        await self.bot.notifier.tick()
        while self.now < end:
            self.now = min(end, max(await self.bot.notifier.next_due() or end, self.now + timedelta(seconds=1)))
            await self.bot.notifier.tick()

    async def __aenter__(self):
        logging.getLogger("bot").addHandler(self._faults)
        await self.telegram.__aenter__()
        try:
            await self.start()
        except BaseException:
            await self.__aexit__()
            raise
        return self

    async def __aexit__(self, *exception):
        await self.stop()
        await self.telegram.__aexit__()
        logging.getLogger("bot").removeHandler(self._faults)
        if faults := self.take_faults():
            raise ExceptionGroup("the bot met faults", faults)
