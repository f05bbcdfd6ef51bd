"""Cities by name, by id and by country."""

import re
from dataclasses import dataclass
from datetime import tzinfo

from engine.places.folding import search_key
from engine.places.index import LANGUAGES, PLACE_COLUMNS, first_place, query
from engine.places.place import Place

_ARTICLE_VOWEL = re.compile(r"\b[ae](?=l[ -]\w)")
_LONGEST_NAME = 100
_LONGEST_REGION_WORDS = 3
_MOST_SIMILAR = 4


@dataclass(frozen=True)
class CityMatch:
    """`is_own_name` is false for an alias: a former name, a nickname, or its name in some other language."""

    place: Place
    population: int
    is_own_name: bool


def city(city_id: int) -> Place | None:
    return first_place("WHERE id = ?", city_id) if 0 < city_id < 2**63 else None


def principal_city(country: str) -> Place | None:
    """The capital, or the largest city where the index lacks it."""
    return first_place("JOIN countries ON principal = id WHERE code = ?", country)


def country_zone(country: str | None) -> tzinfo | None:
    """The zone of the principal city."""
    place = principal_city(country) if country else None
    return place.zone if place else None


def find_cities(name: str, country: str | None = None) -> list[CityMatch]:
    """Own names before aliases, then the largest first. A region may follow the name: "London, Ontario"."""
    if len(name) > _LONGEST_NAME:
        return []
    matches = _named(name) or _named_with_other_article(name) or _named_with_region(name)
    return [match for match in matches if country in (None, match.place.country)]


def similar_cities(name: str) -> list[Place]:
    """A few sizeable cities whose name is a slip or two away, the closest first."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    key = search_key(name[:_LONGEST_NAME])
    slips = 1 if len(key) < 6 else 2
    rows = query("SELECT keys FROM suggestions WHERE length BETWEEN ? AND ?", len(key) - slips, len(key) + slips)
    keys = [known for (joined,) in rows for known in joined.split()]
    near = process.extract(key, keys, scorer=OSA.distance, score_cutoff=slips, limit=40)
    found = [(distance, match) for known, distance, _ in near for match in _named(known)[:1]]
    found.sort(key=lambda pair: (pair[0], -pair[1].population))
    return list(dict.fromkeys(match.place for _, match in found))[:_MOST_SIMILAR]


def local_name(place: Place, language: str) -> str | None:
    """The city's name in that language, or None if the index has no trustworthy one."""
    if language not in LANGUAGES:
        return place.name
    rows = query(f"SELECT {language} FROM cities WHERE id = ?", place.city_id)
    return rows[0][0] if rows else None


def region_name(place: Place, language: str) -> str | None:
    """The state or province, in the countries where namesakes are common; in English if it has no other name."""
    column = f"regions.{language}" if language in LANGUAGES else "NULL"
    sql = f"SELECT coalesce({column}, regions.name) FROM cities JOIN regions ON code = region WHERE id = ?"
    rows = query(sql, place.city_id)
    return rows[0][0] if rows else None


def region_countries(name: str) -> list[str]:
    """The countries that have a state or province of that name, among those whose regions the index knows."""
    return sorted(region[:2] for (region,) in query("SELECT region FROM region_names WHERE key = ?", search_key(name)))


def _named(name: str, condition: str = "", *parameters: str) -> list[CityMatch]:
    sql = f"""SELECT {PLACE_COLUMNS}, population, own FROM names JOIN cities ON id = city
              WHERE names.key = ? {condition} ORDER BY own DESC, population DESC"""
    rows = query(sql, search_key(name), *parameters)
    return [CityMatch(Place(*place), population, bool(own)) for *place, population, own in rows]


def _named_with_other_article(name: str) -> list[CityMatch]:
    """The Arabic article is written both al and el, and GeoNames often lists only one."""
    swapped = _ARTICLE_VOWEL.sub(lambda vowel: "e" if vowel[0] == "a" else "a", name.lower())
    return _named(swapped) if swapped != name.lower() else []


def _named_with_region(name: str) -> list[CityMatch]:
    words = name.replace(",", " ").replace("،", " ").split()
    in_region = "AND region IN (SELECT region FROM region_names WHERE key = ?)"
    for split in range(max(1, len(words) - _LONGEST_REGION_WORDS), len(words)):
        if matches := _named("".join(words[:split]), in_region, search_key("".join(words[split:]))):
            return matches
    return []
