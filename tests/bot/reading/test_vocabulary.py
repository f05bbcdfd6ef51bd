import pytest

from bot.reading.words.tags import Tag
from bot.reading.words.vocabulary import Vocabulary, languages, vocabulary
from engine.calendars import CALENDARS
from engine.months import OCCASIONS
from engine.months.named_days import NAMED_DAYS
from engine.places import find_cities


def values(language, tag):
    known = vocabulary(language)
    shelves = (known.shelf(initial).entries.values() for initial in known.initials)
    return {entry.value for shelf in shelves for entries in shelf for entry in entries if entry.tag is tag}


@pytest.mark.parametrize("language", languages())
def test_names_every_occasion_and_calendar(language):
    assert values(language, Tag.OCCASION) == {*OCCASIONS, *NAMED_DAYS}
    assert values(language, Tag.CALENDAR) >= {key for key in CALENDARS if not key.startswith("tabular")}


@pytest.mark.parametrize("language", languages())
@pytest.mark.parametrize("tag", [Tag.MONTH, Tag.WEEKDAY, Tag.PRAYER, Tag.SUN, Tag.CHRONOLOGY, Tag.METHOD, Tag.COMMAND])
def test_can_say_all_that_english_can(language, tag):
    assert values(language, tag) == values("en", tag)


@pytest.mark.parametrize("language", languages())
def test_listed_cities_are_in_the_index(language):
    assert all(map(find_cities, values(language, Tag.CITY)))


def test_a_line_of_data_lists_spellings():
    known = Vocabulary({"usage": {"verbs": ""}, "month": {"hijri-12": "(dhu(l|)|zil) hijja(h|), hajj?"}})
    assert known.senses("dhulhijjah") == known.senses("zilhijja", breaks=1 << 3) == {Tag.MONTH: ("hijri-12",)}
    assert known.senses("zilhijja", breaks=1 << 2) == {}
    assert Tag.DOUBTFUL in known.senses("hajj")


@pytest.mark.parametrize("language", languages())
def test_folding_makes_no_two_numbers_alike(language):
    known = vocabulary(language)
    keys = (key for initial in known.initials for key in known.shelf(initial).entries)
    assert [key for key in keys if len(known.senses(key).get(Tag.NUMBER, ())) > 1] == []
