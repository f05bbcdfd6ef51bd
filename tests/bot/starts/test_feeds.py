"""Feeds are served on loopback. In Pakistan, 29 Sha'ban 1448 is forecast for 7 February 2027."""

import asyncio
import gzip
import json
from datetime import datetime, timedelta

import pytest
from aiohttp import ClientSession, web
from aiohttp.test_utils import TestServer

from bot.cli.database import describe
from bot.cli.doctor.feeds import month_feeds
from bot.cli.doctor.findings import Setup
from bot.config import Settings
from bot.model import Profile
from bot.model.almanac import Almanac
from bot.network import Route
from bot.starts.address import read_feeds
from bot.starts.fetching import MAX_BYTES
from bot.starts.following import USUAL_WAIT, WATCH_NIGHT_WAIT, Follower
from bot.store import Store, open_database
from bot.store.feeds import feed_states
from engine.days import date_of
from tests.e2e.world import World
from tests.fake_telegram import TOKEN, eventually

HEADER = "authority,year,month,first_day\n"


def record(**days):
    months = {f"1448-{name[1:]}-01": {"date": day, "sources": ["https://example.org"]} for name, day in days.items()}
    return json.dumps({"coverage_start": "2025-06-27", "months": months})


async def slow(request):
    await asyncio.sleep(30)


async def missing(request):
    raise web.HTTPNotFound


async def circling(request):
    raise web.HTTPFound(request.path)


async def swelling(request):
    return web.Response(body=gzip.compress(b" " * 20 * MAX_BYTES), headers={"Content-Encoding": "gzip"})


async def cut_short(request):
    response = web.StreamResponse(headers={"Content-Length": "5000"})
    await response.prepare(request)
    await response.write(record().encode())
    request.transport.close()
    return response


@pytest.fixture
async def site():
    """`site.pages[name]` is a text or a handler."""

    async def serve(request):
        page = server.pages[request.match_info["name"]]
        return await page(request) if callable(page) else web.Response(text=page)

    app = web.Application()
    app.router.add_get("/{name}", serve)
    async with TestServer(app, host="127.0.0.1") as server:
        server.pages, server.host_and_port = {}, f"127.0.0.1:{server.port}"
        yield server


class Bot:
    def __init__(self, database, site):
        self.database, self.store, self.site = database, Store(database), site
        self.setting = f"PK={site.make_url('/pk')}"

    async def poll(self, now, timeout_s=10):
        now = datetime.fromisoformat(f"{now}+05:00")
        feeds = read_feeds(self.setting)
        due = await Follower(feeds, lambda url: Route(), self.database, lambda: now, timeout_s=timeout_s).poll()
        return due and due - now

    def ramadan(self, asked_at="2027-02-20T12:00"):
        asked_at = asked_at and datetime.fromisoformat(f"{asked_at}+05:00")
        almanac = Almanac(Profile(hijri="PK"), lambda key: self.store.sightings(key, None), asked_at=asked_at)
        return date_of(almanac.hijri.to_jdn(1448, 9, 1)).day, almanac.month_source(1448, 9)


@pytest.fixture
def bot(sqlite_url, site):
    with open_database(sqlite_url) as database:
        yield Bot(database, site)


async def test_a_start_is_stored_once_and_counts_from_its_eve(database_url, site):
    site.pages["pk"] = record(m09="2027-02-08")
    with open_database(database_url) as database:
        bot = Bot(database, site)
        await bot.poll("2027-01-20T12:00")
        stored = bot.store.operator_sightings()
        assert bot.ramadan("2027-02-06T23:00") == bot.ramadan(None) == (9, None)
        assert bot.ramadan("2027-02-07T20:00") == (8, site.host_and_port)
        assert await bot.poll("2027-02-06T23:50") == timedelta(minutes=10)
        assert bot.store.operator_sightings() == stored
        await bot.poll("2027-02-07T00:00")
        assert bot.ramadan(None) == (8, site.host_and_port)


@pytest.mark.parametrize(
    ("page", "fault"),
    [
        (missing, "answered 404"),
        (slow, "took longer"),
        (circling, "TooManyRedirects"),
        (cut_short, "could not be read"),
        (swelling, "larger than 1 MB"),
        ("<html>Sign in</html>", "not JSON"),
        pytest.param("[" * 100_000, "not JSON", id="deep"),
        ('{"months": {"1448-09-02": {"date": "2027-02-10"}}}', "expected an entry"),
        ('{"months": {"1448-09-01": null}}', "expected an entry"),
        (record(m13="2027-06-06"), "too far from the new moon"),
        (record(m09="2027-02-01"), "too far from the new moon"),
        (record(m09="2027-02-09", m10="2027-03-09"), "a month of 28 days"),
    ],
)
async def test_a_bad_feed_changes_nothing_and_shows_in_status(bot, site, page, fault):
    site.pages["pk"] = record(m09="2027-02-08")
    await bot.poll("2027-02-07T20:00")
    stored, site.pages["pk"] = bot.store.operator_sightings(), page
    await bot.poll("2027-02-07T21:00", timeout_s=0.1 if page is slow else 10)
    assert bot.store.operator_sightings() == stored
    line = dict(describe(bot.database, stored[0].recorded_at))["Month feed"]
    assert line.startswith(f"{site.host_and_port}/pk: last read 2027-02-07 15:00 UTC; failing: ")
    assert fault in line


async def test_a_feed_that_is_down_is_reported_without_its_secrets(bot, site, caplog):
    bot.setting = f"http://user:hunter2@{site.host_and_port}/months.csv?key=hunter2"
    await site.close()
    await bot.poll("2027-01-20T12:00")
    [state] = feed_states(bot.database)
    assert (state.read_at, state.fault) == (None, "it could not be reached")
    assert state.name in caplog.text
    assert "hunter2" not in caplog.text


async def test_the_first_feed_wins_even_while_it_is_down_and_may_take_a_start_back(bot, site):
    bot.setting += f", {site.make_url('/export.csv')}"
    site.pages |= {"pk": record(), "export.csv": f"{HEADER}PK,1448,9,2027-02-09\n"}
    for page, day in ((record(), 9), (record(m09="2027-02-08"), 8), (missing, 8), (record(), 9)):
        site.pages["pk"] = page
        await bot.poll("2027-02-09T12:00")
        assert bot.ramadan() == (day, site.host_and_port)
    site.pages["export.csv"] = HEADER
    await bot.poll("2027-02-09T13:00")
    assert bot.ramadan() == (9, None)


async def test_an_old_start_outlives_its_feed(bot, site):
    for page in (record(m09="2027-02-08"), record()):
        site.pages["pk"] = page
        await bot.poll("2027-06-20T12:00")
    bot.setting = ""
    assert await bot.poll("2027-06-20T13:00") is None
    assert (bot.ramadan(), feed_states(bot.database)) == ((8, site.host_and_port), [])


async def test_it_is_read_more_often_on_the_night_of_a_moon_watch(bot, site):
    site.pages["pk"] = record()
    assert await bot.poll("2027-02-07T12:00") == await bot.poll("2027-02-10T12:00") == USUAL_WAIT
    assert WATCH_NIGHT_WAIT < await bot.poll("2027-02-07T17:30") < USUAL_WAIT
    assert await bot.poll("2027-02-07T19:00") == await bot.poll("2027-02-08T04:00") == WATCH_NIGHT_WAIT


@pytest.mark.parametrize("setting", ["example.org/m.csv", "file:///m.csv", "ZZ=https://example.org", "http://:1/x"])
def test_a_setting_that_names_no_feed_is_refused(setting):
    with pytest.raises(ValueError, match="expected"):
        read_feeds(setting)


async def test_the_running_bot_announces_a_fetched_start_and_names_its_source(sqlite_url, site):
    site.pages["pk"] = record(m09="2027-02-08")
    async with World(sqlite_url, "2027-02-07T12:00+05:00", month_feeds=f"PK={site.make_url('/pk')}") as world:
        await eventually(lambda: feed_states(world.database))
        user = world.user()
        for command in ("/location Lahore", "/announce on"):
            await user.say(command)
        await world.run_until("2027-02-09T12:00+05:00")
        [announcement] = user.unread()
    assert "Monday 8 February 2027. Ramadan Mubarak!" in announcement.text
    assert f"according to {site.host_and_port}" in announcement.text


async def test_the_doctor_and_the_metrics_tell_a_good_feed_from_a_bad_one(sqlite_url, site, unused_tcp_port):
    site.pages |= {"pk": record(m09="2027-02-08"), "gone.csv": missing}
    feeds = f"PK={site.make_url('/pk')},{site.make_url('/gone.csv')}"
    async with World(sqlite_url, month_feeds=feeds, metrics_port=unused_tcp_port) as world, ClientSession() as http:
        await eventually(lambda: feed_states(world.database))
        metrics = await (await http.get(f"http://127.0.0.1:{unused_tcp_port}/metrics")).text()
    assert f'taqwim_month_feed_up{{feed="{site.host_and_port}/pk"}} 1.0' in metrics
    assert f'taqwim_month_feed_up{{feed="{site.host_and_port}/gone.csv"}} 0.0' in metrics
    good, bad = await asyncio.to_thread(list, month_feeds(Setup(world.now, Settings(token=TOKEN, month_feeds=feeds))))
    assert (good.verdict, bad.verdict) == ("ok", "warn")
    assert "2027-02-08" in good.text
    assert "it answered 404" in bad.text
