from collections import Counter
from datetime import UTC, datetime, time, timedelta

import pytest

from bot.model import Profile
from bot.model.almanac import Almanac
from engine.places import Place
from tests.bot.notify.world import LONDON, MONTHS
from tests.subscriptions import post

# Each digest is at a time that the place's clocks skip or repeat, where they do.
CITIES = [
    (LONDON, time(1, 30)),
    (Place(30.06, 31.25, "Africa/Cairo", "EG", "Cairo"), time(0, 0)),
    (Place(33.59, -7.61, "Africa/Casablanca", "MA", "Casablanca"), time(2, 30)),
    (Place(69.65, 18.96, "Europe/Oslo", "NO", "Tromsø"), time(2, 30)),
    (Place(-13.83, -171.77, "Pacific/Apia", "WS", "Apia"), time(23, 30)),
]
FIRST, DAYS = datetime(2027, 1, 1, 12, tzinfo=UTC), 366


@pytest.fixture
def cities(database):
    """Every notice costs a tick, so the databases share the cities between them."""
    return CITIES[1:] if database.path else CITIES[:1]


async def test_a_year_has_one_digest_a_day_and_one_announcement_a_month(world, cities):
    world.now = FIRST
    for chat_id, (place, at) in enumerate(cities, 1):
        world.join(chat_id, post(at), place=place)
        world.join(-chat_id, MONTHS, place=place)
    for _ in range(6):
        await world.live(days=DAYS / 6)
        await world.restart()

    for chat_id, (place, at) in enumerate(cities, 1):
        local = [message.at.astimezone(place.zone) for message in world.sent(chat_id)]
        assert [moment.date() for moment in local] == [local[0].date() + timedelta(days=n) for n in range(DAYS)]
        assert sum(moment.time() != at for moment in local) <= 1
        assert all(
            f"{moment.day} {moment:%B %Y}" in m.text for moment, m in zip(local, world.sent(chat_id), strict=True)
        )

        almanac = Almanac(Profile(place=place))
        days = range(almanac.day_of(FIRST), almanac.day_of(world.now))
        months = [almanac.hijri.from_jdn(jdn)[:2] for jdn in days if almanac.hijri.from_jdn(jdn).day == 1]
        announcements = [message for message in world.sent(-chat_id) if "Moon watch" not in message.text]
        told = Counter(almanac.hijri.from_jdn(almanac.day_of(message.at) + 1)[:2] for message in announcements)
        assert told == Counter(months)
        assert len(world.sent(-chat_id)) == len(months) * (2 if almanac.hijri.by_sighting else 1)
