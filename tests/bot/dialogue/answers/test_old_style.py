import pytest

from bot.locales import LANGUAGES
from bot.meaning.questions import Where, WhichDay
from bot.meaning.subjects import Chronology, Fact
from bot.meaning.when import Assumed, Dated
from bot.model import Status
from engine.calendars.adoption import ADOPTIONS
from tests.bot.dialogue.asking import city, hijri, reply_to, western


def convert(when, country=None, **situation):
    return reply_to(WhichDay(when, where=Where(country=country)), **situation)


def chronology(topic, when, country, **situation):
    return reply_to(Chronology(Fact(topic), when, where=Where(country=country)), **situation)


@pytest.mark.parametrize(
    ("date", "country", "gregorian"),
    [
        ((1917, 10, 25), "RU", [1917, 11, 7]),
        ((1700, 2, 29), "GB", [1700, 3, 11]),
        ((1752, 9, 2), "GB", [1752, 9, 13]),
        ((1752, 9, 14), "GB", [1752, 9, 14]),
        ((1671, 10, 16), "FR", [1671, 10, 16]),
        ((1671, 10, 16), "JP", [1671, 10, 16]),
        ((1752, 9, 5), None, [1752, 9, 5]),
    ],
)
def test_a_date_is_read_as_the_named_country_kept_it(date, country, gregorian):
    reply = convert(western(*date), country, place=city("London"))
    assert reply.facts["day"]["gregorian"] == gregorian
    assert ("kept the Julian calendar" in reply.text) == (list(date) != gregorian)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(("date", "country"), [((1752, 9, 3), "GB"), ((1752, 9, 13), "US"), ((1700, 2, 29), "DK")])
def test_a_skipped_day_is_refused(date, country, language):
    assert convert(western(*date), country, language=language).status is Status.INVALID


def test_the_days_that_rome_skipped_existed_in_england():
    when = Dated("julian", 1582, 10, 10, assumed=frozenset({Assumed.JULIAN}))
    assert [convert(when, country).status for country in ("IT", "GB")] == [Status.INVALID, Status.OK]


def test_a_hijri_date_is_given_in_the_countrys_style():
    assert convert(hijri(1082, 6, 22), "GB").text.startswith("Monday 16 October 1671 (Julian)")


@pytest.mark.parametrize(
    ("topic", "date", "country", "part"),
    [
        ("leap", (1700,), "GB", "1700 (Julian) is a leap year"),
        ("leap", (1700,), "FR", "1700 is not a leap year"),
        ("leap", (1700,), "DK", "It had no 29 February."),
        ("leap", (1700,), "SE", "Sweden left out the leap day of 1700"),
        ("leap", (1752,), "GB", "had only 355 days.\nIt was a leap year"),
        ("month_length", (1752, 9), "GB", "September 1752 began on a Tuesday and had only 19 days."),
        ("month_length", (1916, 3), "BG", "March 1916 (Julian) has 31 days."),
        ("month_length", (1916, 4), "BG", "only 17 days"),
        ("easter", (1671,), "GB", "Easter: Sunday 23 April 1671 (Julian)"),
        ("easter", (1753,), "GB", "Western Easter: Sunday 22 April 1753"),
    ],
)
def test_chronology_follows_the_country(topic, date, country, part):
    assert part in chronology(topic, western(*date), country).text
    for language in LANGUAGES:
        assert chronology(topic, western(*date), country, language=language).status is Status.OK


@pytest.mark.parametrize("adoption", [each for each in ADOPTIONS if each.from_julian])
def test_the_months_of_the_changing_year_fill_it_exactly(adoption):
    year = adoption.first_day.year
    assert [jdn for month in range(1, 13) for jdn in adoption.days(year, month)] == list(adoption.days(year))


@pytest.mark.parametrize("order", [1, -1])
def test_a_dateline_in_old_style_agrees_whichever_date_comes_first(order):
    first, second = (hijri(1082, 6, 22), western(1671, 10, 16))[::order]
    reply = reply_to(WhichDay(first, second=second))
    assert "The two dates agree: 16 October 1671 is Julian (Old Style)." in reply.text and "apart" not in reply.text
    assert reply.facts["day"]["gregorian"] == [1671, 10, 26]


def test_a_roman_name_says_that_it_is_of_the_gregorian_date():
    first = reply_to(WhichDay(western(1671, 10, 26), ("roman",))).text.partition("\n")[0]
    assert "a.d. VII Kal. Nov." in first and first.endswith("1671 (Gregorian)")
