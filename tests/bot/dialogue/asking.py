"""Puts requests to the dialogue as a chat in some city would."""

from datetime import datetime

from bot.dialogue import router
from bot.dialogue.context import Context
from bot.meaning.when import Dated
from bot.model import Profile, Sighting, Word
from bot.model.almanac import Almanac
from engine.calendars import GREGORIAN
from engine.places import Place, find_cities

LAHORE = Place(31.52, 74.36, "Asia/Karachi", "PK", "Lahore")
RIYADH = Place(24.69, 46.72, "Asia/Riyadh", "SA", "Riyadh")
TEHRAN = Place(35.69, 51.39, "Asia/Tehran", "IR", "Tehran")
SVALBARD = Place(78.22, 15.65, "Arctic/Longyearbyen", "SJ", "Longyearbyen")


def _operators(recorded, instant):
    sightings = [Sighting(*month, GREGORIAN.to_jdn(*day), Word.FIRST_DAY, instant) for *month, day in recorded]
    return lambda authority: tuple(each for each in sightings if each.authority == authority)


def context_at(place=LAHORE, now="2026-12-21T12:00+05:00", recorded=(), **settings):
    """`recorded` holds the operator's (authority, year, month, Gregorian date)."""
    profile, instant = Profile(place=place, **settings), datetime.fromisoformat(now)
    return Context(profile, Almanac(profile, _operators(recorded, instant)), instant)


def reply_to(request, **situation):
    return router.answer(request, context_at(**situation))


def city(name):
    return find_cities(name)[0].place


def ask(request, place="Lahore", now="2026-12-21T12:00", *, sent=None, recorded=(), records=None, **settings):
    """From a place or a city's name, at a local time, on the 24-hour clock. It may have been `sent` earlier."""
    place = city(place) if isinstance(place, str) else place
    instant, sent_at = (datetime.fromisoformat(at).replace(tzinfo=(place or LAHORE).zone) for at in (now, sent or now))
    profile = Profile(place=place, clock_hours=24, **settings)
    almanac = Almanac(profile, _operators(recorded, instant), asked_at=instant)
    return router.answer(request, Context(profile, almanac, instant, records=records, sent_at=sent_at))


def lines(request, *situation, **more):
    return ask(request, *situation, **more).text.splitlines()


def buttons(reply):
    return {button.label: button.request for row in reply.buttons for button in row}


def western(*date, **more):
    return Dated("gregorian", *date, **more)


def hijri(*date, **more):
    return Dated("hijri", *date, **more)
