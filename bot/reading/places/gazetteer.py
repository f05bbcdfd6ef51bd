"""Names as people type them, looked up in the city index and in CLDR's countries."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import islice

from bot.reading.words.lookup import without_prefix
from bot.reading.words.vocabulary import ENGLISH, vocabulary
from engine.places import CityMatch, Place, find_cities, fold, local_name, region_countries, similar_cities

# The index holds every town, so an everyday word has to name a large one before it is taken for a place.
LARGE, MAJOR = 100_000, 500_000

_MOST_CHOICES = 4
# A namesake is comparable at a third of the size, or at a sixth if it is a large city in its own right (Tripoli).
_COMPARABLE, _COMPARABLE_IF_LARGE, _LARGE_NAMESAKE = 3, 6, 220_000
_FAR_LARGER = 20
_SAME_CITY_DEG = 0.2
_SHORTEST_WITH_SUFFIX = 5
_LONGEST_CODE, _LONGEST_NAME = 3, 60
_NOT_COUNTRIES = ("EU", "EZ", "UN", "ZZ", "QO")


def cities(name: str, language: str, country: str | None) -> tuple[CityMatch, ...]:
    """As typed, unless the name without its affix is a far larger place."""
    return _cities(name, language, country) if len(name) <= _LONGEST_NAME else ()


def is_as_typed(name: str, matches: Sequence[CityMatch]) -> bool:
    """Whether the name found these with no affix taken off."""
    return matches[0] in _find(fold(name), None)


def country(name: str, language: str) -> str | None:
    return _country(name, language) if len(name) <= _LONGEST_NAME else None


def region(name: str) -> tuple[str, ...]:
    """The countries that have such a state or province. A code such as UP counts only after a city."""
    return _region(name) if _LONGEST_CODE < len(name) <= _LONGEST_NAME else ()


def similar(name: str) -> tuple[Place, ...]:
    return _similar(name[:_LONGEST_NAME])


def is_slip(name: str, language: str) -> bool:
    """Whether one slip of the finger would make a major city of it."""
    from rapidfuzz.distance import OSA

    typed = fold(name)
    for city in similar(name)[:1]:
        spellings = filter(None, (city.name, local_name(city, language)))
        if any(OSA.distance(typed, known) <= 1 and typed[0] == known[0] for known in map(fold, spellings)):
            return size(cities(city.name or "", ENGLISH, city.country)) > MAJOR
    return False


def size(matches: Sequence[CityMatch]) -> int:
    return max((match.population for match in matches), default=0)


def comparable(matches: Sequence[CityMatch], country: str | None) -> tuple[Place, ...]:
    """The namesakes that could be meant, unless `country` settles it.

    A city's own name outranks another's alias, unless it is a village's: Mecca is not the one in California.
    """
    own = [match for match in matches if match.is_own_name]
    if own and size(own) * _FAR_LARGER > size(matches):
        matches = own
    largest = size(matches)
    rivals = [
        match.place
        for match in sorted(matches, key=lambda match: -match.population)
        if match.population * (_COMPARABLE_IF_LARGE if match.population > _LARGE_NAMESAKE else _COMPARABLE) >= largest
    ]
    rivals = [place for place in rivals if place.country == country] or rivals
    distinct = (
        place for rank, place in enumerate(rivals) if not any(_is_beside(place, other) for other in rivals[:rank])
    )
    return tuple(islice(distinct, _MOST_CHOICES))


def _is_beside(one: Place, other: Place) -> bool:
    """The index lists some cities twice, as a town and as its district."""
    return abs(one.lat - other.lat) + abs(one.lon - other.lon) < _SAME_CITY_DEG


@lru_cache(maxsize=4096)
def _find(spelling: str, country: str | None) -> tuple[CityMatch, ...]:
    return tuple(find_cities(spelling, country))


@lru_cache(maxsize=4096)
def _cities(name: str, language: str, country: str | None) -> tuple[CityMatch, ...]:
    best: tuple[CityMatch, ...] = ()
    for spelling in _spellings(name, language):
        matches = _find(spelling, country)
        if matches and (not best or size(matches) > _FAR_LARGER * size(best)):
            best = matches
        if size(best) >= LARGE:
            break
    return best


@lru_cache(maxsize=4096)
def _country(name: str, language: str) -> str | None:
    names = _country_names(ENGLISH if name[0].isascii() else language)
    return next((names[key] for key in map(_country_key, _spellings(name, language)) if key in names), None)


@lru_cache(maxsize=4096)
def _region(name: str) -> tuple[str, ...]:
    return tuple(region_countries(name))


@lru_cache(maxsize=512)
def _similar(name: str) -> tuple[Place, ...]:
    return tuple(similar_cities(name))


def _spellings(name: str, language: str) -> Iterator[str]:
    name, usage = fold(name), vocabulary(language).usage
    yield name
    yield from (stem for _, stem in without_prefix(name, usage))
    if len(name) >= _SHORTEST_WITH_SUFFIX:
        yield from (name.removesuffix(suffix) for suffix in usage.suffixes if name.endswith(suffix))


@cache
def _country_names(language: str) -> Mapping[str, str]:
    from babel import Locale

    names = Locale.parse(language).territories
    return {_country_key(name): code for code, name in names.items() if code.isalpha() and code not in _NOT_COUNTRIES}


def _country_key(name: str) -> str:
    return "".join(filter(str.isalnum, fold(name)))
