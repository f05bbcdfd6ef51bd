"""Whether words that match a name in the city index were meant as that place.

The index holds so many towns that about one everyday word in twenty-five matches one.
"""

from dataclasses import dataclass

from bot.reading.places import gazetteer
from bot.reading.words import Sentence, Tag
from bot.reading.words.tokens import bare
from bot.reading.words.vocabulary import ENGLISH, vocabulary
from engine.places import CityMatch, fold

_SHORT_WORD, _LONG_WORD = 3, 7
_SMALLEST_TOWN = 10_000
_OF_MOVING = frozenset({"home", "moved", "use"})
_DETERMINERS = frozenset({"a", "an", "my", "our", "his", "her", "their"})


@dataclass(frozen=True)
class Mention:
    """It `is_marked` by "in" or the like, and `is_expected` in a question about the sky.

    It `is_named` when it can be nothing but a place: with its country, after a command, or as an answer.
    """

    sentence: Sentence
    first: int
    last: int
    is_marked: bool
    is_expected: bool
    is_named: bool

    @property
    def typed(self) -> str:
        return self.sentence.typed(self.first, self.last)

    @property
    def is_apart(self) -> bool:
        """Where a place may be, with no unknown word beside it."""
        beside = (self.sentence[self.first - 1], self.sentence[self.last + 1])
        is_adjoined = any(word.unknown and _OF_MOVING.isdisjoint(word.values(Tag.SETTING)) for word in beside)
        return (self.is_expected or self.is_marked) and not is_adjoined

    @property
    def is_everyday(self) -> bool:
        word = bare(fold(self.typed))
        return word in self.sentence.usage.everyday_words or word in vocabulary(ENGLISH).usage.everyday_words


def as_region(cities: tuple[CityMatch, ...], mention: Mention, home: str | None) -> tuple[str, ...]:
    """The countries of a state or province that is likelier than any city of its name: Florida is not in Cuba."""
    countries = gazetteer.region(mention.typed) if mention.is_marked or mention.is_apart else ()
    if not countries or mention.is_everyday:
        return ()
    is_local = _is_local(cities, mention, home)
    if gazetteer.size(cities) >= (gazetteer.LARGE if is_local and home not in countries else gazetteer.MAJOR):
        return ()
    return (home,) if home and home in countries else countries


def believable(matches: tuple[CityMatch, ...], mention: Mention, home: str | None) -> tuple[CityMatch, ...]:
    """The less that says a word is a place, the larger or the nearer to the `home` country the place must be."""
    words = mention.sentence.words[mention.first : mention.last + 1]
    if mention.sentence[mention.first - 1].text in _DETERMINERS and not mention.is_named:
        matches = tuple(match for match in matches if match.is_own_name and match.population >= gazetteer.MAJOR)
    if words[0].text in _DETERMINERS and not mention.is_named:  # "a care home" sounds like Assaré
        matches = tuple(match for match in matches if match.population >= gazetteer.LARGE)
    if mention.sentence[mention.first - 1].has(Tag.VILLAGE) and home:  # a village is no namesake abroad
        matches = tuple(match for match in matches if match.place.country == home)
    is_vouched_for = len(words) == 1 and words[0].senses.keys() == {Tag.CITY} and mention.is_expected
    if not matches or is_vouched_for:
        return matches
    if len(words) == 1 and not mention.is_named and not words[0].has(Tag.CITY):
        matches = _beyond_chance(matches, mention, home)
    is_short = len(words) == 1 and len(words[0].text) <= _SHORT_WORD
    is_code = is_short and words[0].text.isascii()
    is_all_that_is_said = mention.is_named and len(mention.sentence) == 1
    is_listed = all(word.senses and not word.has(Tag.CITY) for word in words) and not is_all_that_is_said
    is_local = mention.is_expected and _is_local(matches, mention, home)
    is_signalled = mention.is_marked or ((mention.is_apart or is_local) and not is_code)
    if gazetteer.size(matches) >= (gazetteer.LARGE if is_signalled else gazetteer.MAJOR):
        return matches
    has_a_plain_word = any(word.has(Tag.PLAIN) for word in words) and not mention.is_marked
    is_likely = mention.is_apart and not (is_listed or has_a_plain_word) and (mention.is_marked or not is_short)
    return tuple(match for match in matches if is_likely and (match.is_own_name or mention.is_marked))


def _is_local(cities: tuple[CityMatch, ...], mention: Mention, home: str | None) -> bool:
    return any(city.place.country in (home, *mention.sentence.usage.countries) for city in cities)


def _beyond_chance(matches: tuple[CityMatch, ...], mention: Mention, home: str | None) -> tuple[CityMatch, ...]:
    """All the namesakes of a lone word, if one of them is more than a chance likeness."""
    word, is_marked = mention.typed, mention.is_marked
    is_everyday, is_exact = mention.is_everyday, gazetteer.is_as_typed(word, matches)

    def stands(match: CityMatch) -> bool:
        is_large, is_home = match.population >= gazetteer.LARGE, match.place.country == home
        if is_everyday:
            is_familiar = word.isascii() or _is_local((match,), mention, home)  # بالای sounds like Bhilai
            return is_marked and match.is_own_name and ((is_large and is_familiar) or is_home)
        if match.population >= gazetteer.MAJOR:
            return True
        if is_marked and (is_home or (is_large and (match.is_own_name or len(word) > _SHORT_WORD + 1))):
            return True
        # A foreign name looks like many a word of another language, the more so without its vowels.
        is_near = is_exact if mention.sentence.language == ENGLISH else _is_local((match,), mention, home)
        is_notable = match.population >= _SMALLEST_TOWN or (is_exact and len(word) >= _LONG_WORD)
        return match.is_own_name and is_notable and (is_near or (is_exact and (is_large or is_marked)))

    return matches if any(map(stands, matches)) else ()
