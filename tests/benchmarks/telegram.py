"""Times `taqwim run` over HTTP, against the fake Bot API with its limits on: `python -m tests.benchmarks.telegram`."""

import asyncio
import statistics
import sys
import tempfile
import time
from datetime import timedelta
from functools import partial

from sqlalchemy import text

from bot.notify import FREE
from bot.store import Database
from tests.e2e.crowd import DIGEST_DUE, gather_crowd
from tests.e2e.process import BotProcess, ShiftedClock
from tests.fake_telegram import FakeTelegram, User, eventually
from tests.fake_telegram.limits import FREE_PER_S

ROUND_TRIP_S = 0.05
SHARE_OF_LIMIT, REPLY_MS, IDLE_MB = 0.97, 300, 150
QUESTIONS = ("/today", "14 August 1947 in hijri", "prayer times in Cairo", "آج کیا تاریخ ہے", "۱۵ جوزا ۱۳۴۲ به میلادی")
PICTURES = ("/calendar", "/timetable", "/qibla", "/moon")


def rate_per_s(telegram):
    """Over whole seconds, so that a burst at either end does not flatter it."""
    arrivals = [message.arrived_s for message in telegram.sent]
    start = arrivals[0] + 1
    seconds = int(arrivals[-1] - start)
    return sum(start <= at < start + seconds for at in arrivals) / seconds


def in_doubt(url):
    """The notices that a killed bot left on record as being sent. Every release's schema can answer this."""
    with Database(url) as database, database.connect() as connection:
        return connection.scalar(text("SELECT count(*) FROM deliveries WHERE fate = 'sending'"))


async def reply_ms(user, question):
    """From the update being ready at the server to the reply arriving there."""
    asked_s, before = time.monotonic(), len(user.messages)
    user.write(question)
    await eventually(lambda: len(user.messages) > before, timeout_s=60)
    return 1000 * (user.messages[before].arrived_s - asked_s)


async def fan_out(url, crowd, seconds):
    """The fake after so many seconds of sending, and the latency of questions asked meanwhile, three a second.

    The bot is then killed in mid fan-out.
    """
    gather_crowd(url, crowd)
    clock = ShiftedClock(DIGEST_DUE - timedelta(seconds=15))
    async with FakeTelegram(clock, limits=True, latency_s=ROUND_TRIP_S) as telegram, BotProcess(telegram, url, clock):
        await eventually(lambda: telegram.sent, timeout_s=60)
        questions = []
        while time.monotonic() < telegram.sent[0].arrived_s + seconds:
            user = User(telegram, None, crowd + 1 + len(questions))
            questions.append(asyncio.create_task(reply_ms(user, QUESTIONS[len(questions) % len(QUESTIONS)])))
            await asyncio.sleep(1 / 3)
        return telegram, await asyncio.gather(*questions)


async def free_limit(url):
    telegram, latencies = await fan_out(url, 1200, 30)
    rate, p95, floods = rate_per_s(telegram), statistics.quantiles(latencies, n=20)[-1], len(telegram.refused(429))
    print(
        f"Fan-out for 30 s, {1000 * ROUND_TRIP_S:.0f} ms round trip (target: {SHARE_OF_LIMIT:.0%} of the limit, no 429)"
    )
    print(f"  {rate:.1f} a second, {rate / FREE_PER_S:.1%} of the limit, {floods} 429s")
    print(f"  {len(latencies)} replies meanwhile: median {statistics.median(latencies):.0f} ms, ", end="")
    print(f"95th percentile {p95:.0f} ms (target: under {REPLY_MS} ms)")
    print(f"  kill -9 then left {(doubts := in_doubt(url))} in doubt (at most {FREE.in_flight})")
    return rate >= SHARE_OF_LIMIT * FREE_PER_S and not floods and p95 < REPLY_MS and doubts <= FREE.in_flight


async def memory(url):
    print(f"Resident memory (target: under {IDLE_MB} MB when idle)")
    async with FakeTelegram() as telegram, BotProcess(telegram, url) as bot:
        await bot.ready()
        await asyncio.sleep(3)
        print(f"  after starting: {bot.memory_mb:.0f} MB")
        asks = [partial(reply_ms, User(telegram, None, n, code)) for n, code in enumerate(("en", "ur", "ar", "fa"), 1)]
        for label, questions in (("text", ("/location Lahore", "/times", "/today")), ("pictures", PICTURES)):
            for question in questions:
                await asyncio.gather(*(ask(question) for ask in asks))
            await asyncio.sleep(3)
            print(f"  idle after {label} in four languages: {bot.memory_mb:.0f} MB")
        return bot.memory_mb < IDLE_MB


async def main():
    with tempfile.TemporaryDirectory() as folder:
        is_met = await free_limit(f"sqlite:///{folder}/fan-out.db")
        is_met &= await memory(f"sqlite:///{folder}/idle.db")
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(asyncio.run(main()))
