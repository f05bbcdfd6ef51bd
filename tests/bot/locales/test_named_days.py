import tomllib
from pathlib import Path

import pytest

import bot.reading
from bot.locales import LANGUAGES, words_for
from bot.model import Profile
from engine.months.named_days import NAMED_DAYS, Holiday


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_named_day_has_a_name_and_spellings(language):
    words = words_for(Profile(language))
    assert all(map(words.occasion, NAMED_DAYS))
    file = Path(bot.reading.__file__).parent / "vocabulary" / "named_days" / f"{language}.toml"
    assert tomllib.loads(file.read_text("utf-8"))["occasion"].keys() == NAMED_DAYS.keys()


def test_a_holiday_has_our_name_where_there_is_one():
    words = words_for(Profile("en"))
    assert words.holiday(Holiday(0, "Christmas Day", ("christmas",), in_lieu=True)) == "Christmas (day off in lieu)"
    assert words.holiday(Holiday(0, "Diwali")) == "Diwali"
