from datetime import UTC, time

import pytest

from bot.locales import words_for
from bot.model import Profile


@pytest.mark.parametrize(
    ("language", "zone", "name"),
    [
        ("ur", "Asia/Riyadh", "سعودی عرب"),
        ("en", "Asia/Kolkata", "India"),
        ("en", "Asia/Shanghai", "Shanghai"),
        ("ar", UTC, "غرينتش"),
    ],
)
def test_a_zone_is_named_by_its_country_or_city(language, zone, name):
    assert words_for(Profile(language)).zone(zone) == name


def test_a_winter_maghrib_is_in_the_evening():
    assert words_for(Profile("ur")).time(time(16, 58)) == "شام 4:58"
