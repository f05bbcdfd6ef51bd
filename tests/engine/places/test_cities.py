from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.places import (
    Place,
    city,
    country_zone,
    find_cities,
    fold,
    local_name,
    principal_city,
    region_name,
    similar_cities,
)
from engine.places.indexing.sources import own_names


def best(name, country=None):
    return find_cities(name, country)[0].place


@pytest.mark.parametrize(
    ("typed", "name", "country"),
    [
        ("LAHORE", "Lahore", "PK"),
        ("لاهور", "Lahore", "PK"),
        ("اسلاماباد", "Islamabad", "PK"),
        ("کوئتہ", "Quetta", "PK"),
        ("pindi", "Rawalpindi", "PK"),
        ("خانیوال", "Khanewal", "PK"),
        ("سہارنپور", "Saharanpur", "IN"),
        ("nyc", "New York City", "US"),
        ("new york", "New York City", "US"),
        ("mecca", "Makkah", "SA"),
        ("مَكَّة", "Makkah", "SA"),
        ("Medina", "Madinah", "SA"),
        ("الاسكندريه", "Alexandria", "EG"),
        ("زقازيق", "Zagazig", "EG"),
        ("خرم آباد", "Khorramabad", "IR"),
        ("آبادان", "Abadan", "IR"),
        ("sao paulo", "São Paulo", "BR"),
        ("İstanbul", "Istanbul", "TR"),
        ("saint louis missouri", "St. Louis", "US"),
        ("london", "London", "GB"),
        ("London, Ontario", "London", "CA"),
        ("حیدرآباد سندھ", "Hyderabad", "PK"),
        ("paris tx", "Paris", "US"),
    ],
)
def test_a_city_is_found_as_people_write_it(typed, name, country):
    assert (best(typed).name, best(typed).country) == (name, country)


def test_an_own_name_outranks_the_alias_of_a_larger_city():
    first, *others = find_cities("Salisbury")
    harare = next(match for match in others if match.place.name == "Harare")
    assert (first.place.name, first.is_own_name, harare.is_own_name) == ("Salisbury", True, False)
    assert harare.population > first.population


def test_namesakes_can_be_told_apart():
    assert [match.place.country for match in find_cities("طرابلس")[:2]] == ["LY", "LB"]
    assert best("Hyderabad", "PK").tz == "Asia/Karachi"
    assert [region_name(match.place, "ur") for match in find_cities("Aurangabad")[:2]] == ["مہاراشٹر", "بہار"]
    assert region_name(best("Portland"), "fa") == "Oregon"
    assert region_name(best("Cairo"), "en") is None


def test_a_small_namesake_does_not_pass_for_the_large_city():
    assert best("Sahiwal").lat == pytest.approx(30.67, abs=0.05)
    assert region_name(best("Gorakhpur"), "en") == "Uttar Pradesh"


@pytest.mark.parametrize("text", ["", "123", "'; DROP TABLE cities; --", "london narnia", "a " * 3000, "lxr"])
def test_what_is_no_city_finds_none(text):
    assert find_cities(text) == []


@given(st.text())
def test_any_text_can_be_searched(text):
    assert all(city(match.place.city_id) == match.place for match in find_cities(text))
    assert len(similar_cities(text)) <= 4


@pytest.mark.parametrize(("typed", "meant"), [("karchi", "Karachi"), ("Peshwaar", "Peshawar"), ("اصفحان", "Isfahan")])
def test_a_slip_suggests_the_city(typed, meant):
    assert similar_cities(typed)[0].name == meant


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("Lahore", ["لاہور", "لاهور", "لاهور"]),
        ("Tehran", ["تہران", "طهران", "تهران"]),
        ("Cairo", ["قاہرہ", "القاهرة", "قاهره"]),
        ("Shahrud", ["شاہرود", "شاهرود", "شاهرود"]),  # not in our list: chosen among GeoNames' alternates
        ("Maghaghah", ["مغاغہ", "مغاغة", "مغاغه"]),
    ],
)
def test_each_language_has_its_own_spelling(name, spellings):
    assert [local_name(best(name), language) for language in ("ur", "ar", "fa")] == spellings


def test_every_name_of_ours_leads_back_to_its_city():
    for (country, name), row in own_names("cities.txt").items():
        place = city(int(name)) if name.isdigit() else best(name, country)
        for language, spelling in row.local.items():
            assert local_name(place, language) == spelling
        for spelling in [*row.local.values(), *row.others]:
            assert best(spelling, country) == place, spelling


def test_a_place_outside_the_index_has_no_local_name():
    assert local_name(Place(0, -30, "Etc/GMT+2"), "ar") is None
    assert city(1) is None
    assert city(10**30) is None


def test_a_country_is_stood_for_by_its_capital():
    assert principal_city("PK").name == "Islamabad"
    assert str(country_zone("IR")) == "Asia/Tehran"
    assert country_zone("ZZ") is None
    assert country_zone(None) is None


def test_folding_joins_letter_forms_and_digit_sets():
    assert fold("\u200fكَراچـي ٤۴4 Şa‘bān") == "کراچی 444 sa'ban"
    assert fold("مكة") == fold("مکہ") == fold("مکه")
    assert fold("کے") != fold("کی")


def test_threads_can_search_at_once():
    names = ["Lahore", "Cairo", "Tehran", "Oslo"] * 200
    with ThreadPoolExecutor(8) as pool:
        assert [place.name for place in pool.map(best, names)] == names


def test_the_article_may_be_al_or_el():
    assert find_cities("Deir al-Balah")[0].place == find_cities("Deir el-Balah")[0].place
