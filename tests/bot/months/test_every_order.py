"""Sha'ban to Shawwal 1448 in Lahore, with admins, the operator and a feed saying yes, no or nothing in every order.

One run has one order of the operator and the feed for each month, and a group for each way of placing an admin's word
among theirs. Only Ramadan's outcome bears on Shawwal, so each Shawwal is walked after each outcome, and the orders that
lead to an outcome take turns.
"""

import re
from datetime import UTC, datetime, time, timedelta
from functools import cache
from itertools import cycle, permutations, product

import pytest

from bot.model import Profile, Sighting, Word
from bot.model.almanac import Almanac
from bot.schedule.doubt import doubt_on
from bot.schedule.months import evening_of_29th
from bot.starts.merging import changes
from bot.starts.table import Row
from bot.store import open_database
from engine.days import date_of, jdn_of
from engine.months import MonthStart
from tests.bot.notify.world import LAHORE, MONTHS, world_on

YES, NO = Word.SIGHTED, Word.NOT_SIGHTED
NUMBERS = {"Sha'ban": 8, "Ramadan": 9, "Shawwal": 10}
MONTH, DAY = "(?P<month>Sha'ban|Ramadan|Shawwal)", r"\w+ (?P<day>\d+ \w+ 2027)"
STATEMENTS = {
    rf"first day of {MONTH} 1448 AH is (?:expected to be )?{DAY}": 1,
    rf"{MONTH} began on {DAY}": 1,
    rf"{DAY} is 30 {MONTH}": 30,
    rf"today (?:is|should be) 29 {MONTH}": 29,
}

ORDERS = [
    tuple(zip(voices, verdicts, strict=True))
    for count in range(3)
    for voices in permutations(("operator", "feed"), count)
    for verdicts in product((YES, NO), repeat=count)
]
ADMINS = [None, *product(range(3), (YES, NO))]  # before, between or after the others


def in_pairs(ways, outcome):
    by_outcome = [cycle([way for way in ways if outcome(way) == each]) for each in (None, YES, NO)]
    return [(next(first), second) for first in by_outcome for second in ways]


RUNS = in_pairs(ORDERS, lambda order: dict(order).get("operator") or dict(order).get("feed"))
GROUPS = dict(zip(range(-1, -99, -1), in_pairs(ADMINS, lambda admin: admin and admin[1]), strict=False))


def at(jdn, hour, minute=0):
    return datetime.combine(date_of(jdn), time(hour, minute), LAHORE.zone).astimezone(UTC)


class Walk:
    """Keeps the date that each group was last told for each day, by a notice or by its morning's calendar."""

    def __init__(self, world):
        self.world, self.feed, self.heard = world, [], 0
        self.told = {chat_id: {} for chat_id in GROUPS}
        self.greeted = {chat_id: set() for chat_id in GROUPS}
        self.almanac = cache(self._almanac)

    def record(self, words):
        if words:
            self.world.store.record(words)
            self.almanac.cache_clear()

    def _almanac(self, chat_id):
        return Almanac(Profile(place=LAHORE), lambda key: self.world.store.sightings(key, chat_id))

    def tell(self, chat_id, jdn, date, text):
        assert self.told[chat_id].setdefault(jdn, date) == date, (GROUPS[chat_id], str(date_of(jdn)), text)

    async def until(self, instant):
        await self.world.live(seconds=max(0, (instant - self.world.now).total_seconds()))
        messages, self.heard = self.world.attempts[self.heard :], len(self.world.attempts)
        for message in messages:
            self.hear(message.chat.id, message.text, message.at)

    def hear(self, chat_id, text, when):
        hijri, today = self.almanac(chat_id).hijri, jdn_of(when.astimezone(LAHORE.zone))
        if "Correction" in text:
            self.told[chat_id].clear()
        for pattern, number in STATEMENTS.items():
            for match in re.finditer(pattern, text):
                written = match.groupdict().get("day")
                jdn = jdn_of(datetime.strptime(written, "%d %B %Y").replace(tzinfo=UTC)) if written else today
                assert hijri.from_jdn(jdn) == (1448, NUMBERS[match["month"]], number), (GROUPS[chat_id], text)
                self.tell(chat_id, jdn, (NUMBERS[match["month"]], number), text)
        if "Mubarak" in text:
            assert hijri.from_jdn(today + 1).day <= 3, text
            self.greeted[chat_id].add(hijri.from_jdn(today + 1).month)

    def morning(self, jdn):
        for chat_id in GROUPS:
            almanac = self.almanac(chat_id)
            if doubt_on(almanac, jdn) is None:
                self.tell(chat_id, jdn, almanac.hijri.from_jdn(jdn)[1:], "the morning's date")

    def speak(self, voice, month, verdict, evening):
        start = MonthStart(1448, month, evening + (1 if verdict is YES else 2))
        if voice == "feed":
            self.feed.append(Row(None, "PK", start))
            self.poll()
        else:
            self.record([Sighting("PK", *start, verdict, self.world.now, None if voice == "operator" else voice)])

    def poll(self):
        stored = [word for word in self.world.store.operator_sightings() if word.is_fetched and word.stands]
        self.record(changes(stored, {"example.org/": self.feed}, self.world.now))

    async def month(self, month, order):
        """Each speaks on their own 29th, which the feed takes from what it said of the month before."""
        own = {chat_id: evening_of_29th(self.almanac(chat_id), 1448, month) for chat_id in (*GROUPS, None)}
        evenings = own | {"operator": own[None], "feed": self.feed[-1].start.jdn + 28 if self.feed else own[None]}
        turns = [(2 * place + 1, *turn) for place, turn in enumerate(order)]
        turns += [(2 * a[0], chat_id, a[1]) for chat_id, admins in GROUPS.items() if (a := admins[month - 9])]
        for jdn in range(min(evenings.values()), max(evenings.values()) + 3):
            await self.until(at(jdn, 0))
            self.poll()
            await self.until(at(jdn, 6))
            self.morning(jdn)
            for slot in range(5):  # the last comes after the evening's forecast
                await self.until(at(jdn, 19) + slot * timedelta(minutes=40))
                for turn, voice, verdict in turns:
                    if (turn, evenings[voice]) == (slot, jdn):
                        self.speak(voice, month, verdict, jdn)
        await self.until(at(jdn, 23))


def test_the_runs_hold_every_order_of_each_month():
    assert {ramadan for ramadan, _ in RUNS} == {shawwal for _, shawwal in RUNS} == set(ORDERS)
    assert {ramadan for ramadan, _ in GROUPS.values()} == {shawwal for _, shawwal in GROUPS.values()} == set(ADMINS)


@pytest.mark.parametrize(("ramadan", "shawwal"), RUNS)
async def test_no_chat_is_told_two_dates_for_one_day_without_a_correction(sqlite_url, ramadan, shawwal):
    with open_database(sqlite_url) as database:
        async with world_on(database) as world:
            for chat_id in GROUPS:
                world.join(chat_id, MONTHS)
            walk = Walk(world)
            await walk.month(9, ramadan)
            await walk.month(10, shawwal)
            for chat_id, month in product(GROUPS, (9, 10)):
                almanac = walk.almanac(chat_id)
                day = date_of(almanac.hijri.to_jdn(1448, month, 1))
                assert any(f"{day.day} {day:%B} 2027" in message.text for message in world.sent(chat_id))
                if word := almanac.deciding_word(1448, month):
                    assert month in walk.greeted[chat_id], (GROUPS[chat_id], word)
