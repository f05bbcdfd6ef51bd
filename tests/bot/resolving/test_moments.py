from datetime import UTC, datetime, time, timedelta

import pytest

from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, Clock, EndOf, Jamaat, Offset, Sign
from bot.model import Profile
from bot.model.almanac import Almanac
from bot.resolving import instant_on
from engine.calendars import GREGORIAN
from engine.prayer import Choices, HighLatitude
from tests.bot.dialogue.asking import city

DAY = GREGORIAN.to_jdn(2027, 3, 27)  # the eve of Britain's summer time


def almanac(name, **settings):
    return Almanac(Profile(place=city(name), **settings))


@pytest.mark.parametrize(
    ("place", "sign", "end", "days_on"),
    [
        ("Lahore", Sign.FAJR, Sign.SUNRISE, 0),
        ("Lahore", Sign.DHUHR, Sign.ASR, 0),
        ("Lahore", Sign.ISHA, Sign.FAJR, 1),
        ("Lahore", Sign.SEHRI, Sign.SEHRI, 0),
        ("Tehran", Sign.DHUHR, Sign.SUNSET, 0),
        ("Tehran", Sign.ISHA, Sign.MIDNIGHT, 0),
    ],
)
def test_a_prayer_ends_by_the_school_of_the_place(place, sign, end, days_on):
    there = almanac(place)
    assert instant_on(EndOf(sign), DAY, there) == instant_on(At(end), DAY + days_on, there) is not None


def test_an_offset_is_real_time_across_a_clock_change():
    later = instant_on(Offset(Clock(time(23)), 180), DAY, almanac("London"))
    assert (later.time(), later.astimezone(UTC)) == (time(3), datetime(2027, 3, 28, 2, tzinfo=UTC))


def test_duha_is_midway_from_sunrise_to_noon():
    sunrise, duha, noon = (
        instant_on(At(sign), DAY, almanac("Cairo")) for sign in (Sign.SUNRISE, Sign.DUHA, Sign.ZAWAL)
    )
    assert abs((noon - duha) - (duha - sunrise)) <= timedelta(minutes=1)


def test_a_time_that_there_is_not_is_none():
    north = almanac("Oslo", prayer=Choices("mwl", high_latitude=HighLatitude.NONE))
    moments = (At(Sign.ISHA), Offset(At(Sign.ISHA), 10), Jamaat(Congregation.FAJR))
    assert [instant_on(moment, GREGORIAN.to_jdn(2027, 6, 21), north) for moment in moments] == [None] * 3
