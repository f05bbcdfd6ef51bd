import pytest

from bot.meaning import Intent
from bot.meaning.moments import At, Sign
from bot.meaning.questions import HERE, DayTimes, WhatTime, Where, WhichDay
from bot.meaning.settings import SetPlace
from bot.meaning.unclear import Problem, UnknownPlace
from tests.bot.reading.reading import reading


@pytest.mark.parametrize(
    ("text", "name", "country"),
    [
        ("مواقيت الصلاة بالدمام", "Dammam", "SA"),
        ("مواقيت الصلاة في المدينة", "Madinah", "SA"),
        ("مواقيت الصلاة في عمان", "Amman", "JO"),
        ("مواقيت الصلاة طرابلس لبنان", "Tripoli", "LB"),
        ("مکہ مکرمہ میں نماز کے اوقات", "Makkah", "SA"),
        ("اذان مغرب قم", "Qom", "IR"),
        ("سمت قبله در شهر یزد", "Yazd", "IR"),
        ("اوقات شرعی در قم", "Qom", "IR"),
        ("مواقيت الصلاة خميس مشيط", "Khamis Mushait", "SA"),
        ("مواقيت الصلاة لمدينة قسنطينة", "Constantine", "DZ"),
        ("fajr in Ho Chi Minh City", "Ho Chi Minh City", "VN"),
        ("sunset nyc", "New York City", "US"),
        ("asr hyderabad india", "Hyderabad", "IN"),
        ("prayer times in London on 21 June", "London", "GB"),
        ("prayer times London ON", "London", "CA"),
        ("prayer times Stoke on Trent", "Stoke-on-Trent", "GB"),
        ("prayer times in Mexico City", "Mexico City", "MX"),
        ("prayer times 24.86, 67.01", "Karachi", "PK"),
    ],
)
def test_finds_the_city(text, name, country):
    place = reading(text).where.place
    assert (place.name, place.country) == (name, country)


@pytest.mark.parametrize(("name", "countries"), [("Hyderabad", {"IN", "PK"}), ("Tripoli", {"LY", "LB"})])
def test_comparable_namesakes_are_a_choice(name, countries):
    assert {option.place.country for option in reading(f"/location {name}").readings} == countries


def test_the_chats_country_settles_namesakes():
    assert reading("fajr in Hyderabad", city="Lahore").where.place.country == "PK"


@pytest.mark.parametrize(
    ("text", "country", "kind", "moment"),
    [
        ("islamic date today in india", "IN", WhichDay, None),
        ("متى رمضان في المغرب", "MA", WhichDay, None),
        ("الفجر في المغرب", "MA", WhatTime, At(Sign.FAJR)),
    ],
)
def test_a_country_alone(text, country, kind, moment):
    request = reading(text)
    assert (type(request), request.where, getattr(request, "moment", None)) == (kind, Where(country=country), moment)


@pytest.mark.parametrize("text", ["fajr in Lahroe", "fajr time Lahroe", "/times Lahroe"])
def test_an_unknown_city_is_not_answered_for_the_saved_one(text):
    request = reading(text, city="Karachi")
    assert (type(request), request.intent, request.name) == (UnknownPlace, Intent.PRAYER_TIMES, "Lahroe")
    assert request.near[0].where.place.name == "Lahore"


@pytest.mark.parametrize("text", ["/location 95, 74", "qibla 95, 10", "prayer times 31.5, 190.2"])
def test_coordinates_out_of_range(text):
    assert reading(text).problem is Problem.BAD_COORDINATES


@pytest.mark.parametrize(
    "text",
    [
        "وہاں مغرب کب ہے",
        "انا بفندق وين اتجاه القبلة",
        "متى أذان المغرب بدون تأخير",
        "اذان مغرب تازه ساعت چنده",
        "ghar k bahar maghrib ka time kya hai",
    ],
)
def test_an_everyday_word_is_not_a_far_town(text):
    request = reading(text, city="Lahore")
    assert request.intent in (Intent.PRAYER_TIMES, Intent.QIBLA)
    assert request.where == HERE


def test_an_everyday_word_that_stands_where_a_place_would_is_asked_about():
    request = reading("what time is maghrib college", city="Lahore")
    assert (type(request), request.name) == (UnknownPlace, "college")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("maghrib in Tank", "Tank"),
        ("/location Rain", "Rain"),
        ("maghrib time Dewsbury", "Dewsbury"),
        ("اذان مغرب ژنو", "Geneva"),
        ("اذان المغرب بصيدا", "Sidon"),
        ("انا بفندق في كوالالمبور وين اتجاه القبلة", "Kuala Lumpur"),
    ],
)
def test_a_town_is_found_where_the_words_point_to_it(text, name):
    request = reading(text, city="Lahore")
    assert (request if isinstance(request, SetPlace) else request.where).place.name == name


@pytest.mark.parametrize(
    ("region", "country"), [("Florida", "US"), ("New Jersey", "US"), ("Ontario", "CA"), ("Punjab", "PK")]
)
def test_a_state_or_province_stands_for_its_country(region, country):
    request = reading(f"prayer times in {region}", city="Lahore")
    assert request == DayTimes(where=Where(country=country))


@pytest.mark.parametrize("name", ["Newark New Jersey", "Atlanta, Georgia", "Texas, Houston", "Ontario California"])
def test_a_state_beside_its_city(name):
    assert reading(f"prayer times in {name}").where.place.country == "US"
