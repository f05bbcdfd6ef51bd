"""Timetable files for London, and a chat that sends them."""

import re
from datetime import date, time, timedelta

from bot.meaning.codec import encode
from bot.meaning.mosque import JamaatTime, SetJamaats
from bot.model import Document, Profile
from bot.model.almanac import Almanac
from bot.model.mosque import Congregation
from engine.days import jdn_of
from engine.places import find_cities
from engine.prayer import PRAYERS

LONDON = find_cities("London", "GB")[0].place
JANUARY = date(2027, 1, 1)
MONDAY = "2027-01-04T09:00Z"


def calculated(day):
    return Almanac(Profile(place=LONDON)).prayers(jdn_of(day)).times


def sheet(first=JANUARY, days=31, *, dates="%Y-%m-%d", jamaats=None, moved=None, only=None):
    """`moved` gives minutes to add to a prayer, on the days of the month in `only`. A jamaat may vary with the day."""
    jamaats, moved = {"Dhuhr Jamaat": "13:00", "Isha Jamaat": "19:30"} if jamaats is None else jamaats, moved or {}
    lines = [",".join(["Date", *map(str.title, PRAYERS), *jamaats])]
    for day in (first + timedelta(n) for n in range(days)):
        shifts, times = moved if only is None or day.day in only else {}, calculated(day)
        starts = [f"{times[name] + timedelta(minutes=shifts.get(name, 0)):%H:%M}" for name in PRAYERS]
        lines.append(
            ",".join([f"{day:{dates}}", *starts, *(at(day) if callable(at) else at for at in jamaats.values())])
        )
    return "\n".join(lines).encode()


def send_file(talker, content, caption=None, **kind):
    return talker.send(text=caption, document=Document(len(content), lambda: content, **kind))


def keeper(world, talker=None, content=None):
    """In London on a Monday in January, with the `content` saved."""
    world.at(MONDAY)
    talker = talker or world.private()
    talker.say("/language en", "/location London", "/settings hours 24")
    if content:
        send_file(talker, content, "/mosque")
        talker.tap("Use")
    return talker


def order(talker, request):
    return talker.send(button=encode(request))


def say_jamaat(talker, which, *clocks, after_min=None, **scope):
    given = JamaatTime(which and Congregation(which), tuple(map(time.fromisoformat, clocks)), after_min)
    return order(talker, SetJamaats((given,), **scope))


def link_of(talker):
    """What a tap on the link sends."""
    text = talker.say("/mosque link")
    return re.search(r"/start m\S+", text if "/start" in text else talker.tap("Yes"))[0]


def almanac(talker):
    return Almanac(talker.profile)


def jamaats(talker, day, which=None):
    return [f"{j.at:%H:%M}" for j in almanac(talker).jamaats(jdn_of(day), which and Congregation(which))]


def start(talker, day, name):
    return almanac(talker).prayers(jdn_of(day)).times[name]
