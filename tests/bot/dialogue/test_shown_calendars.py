import pytest

from bot.dialogue.wording.shown_calendars import shown_calendars
from tests.bot.dialogue.asking import LAHORE, TEHRAN, city, context_at

SOLAR_FIRST = ["solar_hijri", "hijri", "gregorian"]


@pytest.mark.parametrize(
    ("name", "language", "shown"),
    [("Cairo", "ar", ["gregorian", "hijri"]), ("Berlin", "fa", SOLAR_FIRST), ("Kabul", "en", SOLAR_FIRST)],
)
def test_the_solar_date_is_for_those_who_use_it(name, language, shown):
    context = context_at(city(name), language=language)
    assert shown_calendars(context.almanac, context.today) == shown


def test_asking_about_iran_does_not_change_ones_calendars():
    context = context_at(LAHORE)
    assert shown_calendars(context.almanac.visiting(TEHRAN, None), context.today) == ["gregorian", "hijri"]
