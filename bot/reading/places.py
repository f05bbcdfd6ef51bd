"""The city, country or coordinates that a sentence names."""

import re
from dataclasses import dataclass

from bot.model import Problem
from bot.reading import gazetteer
from bot.reading.plausibility import Mention, as_region, believable
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag, Word
from bot.reading.words.lookup import without_prefix
from engine.places import CityMatch, Place, fold, place_at

_LONGEST_NAME, _LONGEST_NAME_BY_A_DATE = 4, 3
_MOST_STRAY_WORDS = 6
_SHORTEST_SLIP = 5
# No city's name has these beside an unknown word.
_NOT_IN_NAMES = (
    Tag.IN, Tag.IN_AFTER, Tag.FROM, Tag.FROM_AFTER, Tag.WHEN, Tag.TIME, Tag.ASK, Tag.HOW_MANY, Tag.PRESENT,
    Tag.PAST, Tag.PRAYERS, Tag.PRAYER, Tag.QIBLA, Tag.DATE, Tag.CONVERT, Tag.CALENDAR, Tag.DAYS, Tag.OFF_TOPIC,
)  # fmt: skip
_DEGREES = r"([-+−]?\d{1,3}(?:\.\d+)?)\s{0,2}°?\s{0,2}([nsew](?![a-z]))?"
_COORDINATES = re.compile(rf"(?<![\w.:/-]){_DEGREES}[,،; ]\s{{0,3}}{_DEGREES}(?![\w.:/-])")


@dataclass(frozen=True)
class Where:
    """Several `places` are a choice: between namesakes, or between the near matches of an unknown `name`."""

    places: tuple[Place, ...] = ()
    country: str | None = None
    problem: Problem | None = None
    name: str | None = None
    words: range = range(0)

    def __bool__(self) -> bool:
        return bool(self.places or self.country or self.problem)


NOWHERE = Where()


def take_coordinates(sentence: Sentence, *, expected: bool) -> Where | None:
    """Two decimal numbers. Where a place is `expected`, whole degrees will do."""
    has_decimals = sentence.text.count(".") + sentence.text.count("٫") >= 2
    if not (expected or (has_decimals and not sentence.has(Tag.REMIND, Tag.MOSQUE))):
        return None
    match = _COORDINATES.search("".join(fold(char)[:1] or " " for char in sentence.text).replace("٫", "."))
    if match is None or not (expected or ("." in match[1] and "." in match[3])):
        return None
    for index, word in sentence.items():
        if match.start() <= word.start < match.end():
            sentence.use(index)
    lat, lon = (float(match[i].replace("−", "-")) * (-1 if match[i + 1] in ("s", "w") else 1) for i in (1, 3))
    if match[2] in ("e", "w"):
        lat, lon = lon, lat
    if abs(lat) > 90 or abs(lon) > 180:
        return Where(problem=Problem.BAD_COORDINATES)
    return Where((place_at(lat, lon),))


def take_place(sentence: Sentence, situation: Situation, *, expected: bool, is_asked_for: bool) -> Where:
    """Where a place is not `expected`, a stray word is one only after "in", or if it names a major city.

    After a command or the bot's question it `is_asked_for`, and even an everyday word may be one.
    """
    spans = _spans(sentence, _LONGEST_NAME if expected else _LONGEST_NAME_BY_A_DATE)
    if not (spans or Tag.COUNTRY in sentence.tags):
        return NOWHERE
    country_at, country = _take_country(sentence, spans)
    region = NOWHERE
    for first, last in spans:
        if first <= country_at <= last or sentence[first].used or first in region.words:
            continue
        has_country = country is not None and abs(country_at - last) <= 2
        is_marked = has_country or _is_marked(sentence, first, last)
        mention = Mention(sentence, first, last, is_marked, expected, is_named=is_asked_for or has_country)
        matches = _at_home(sentence, first, last, situation.country) if first == 0 else ()
        matches = matches or _cities(sentence, first, last, country if country_at > last else None)
        if countries := as_region(matches, mention, country or situation.country):
            region = Where(country=countries[0] if len(countries) == 1 else None, words=range(first, last + 1))
        elif matches and (matches := believable(matches, mention, situation.country)):
            sentence.use(first, last)
            cities = gazetteer.comparable(matches, country or situation.country)
            return Where((*cities, *_joined_city(sentence, first, last)) if expected else cities)
    if region:
        sentence.use(region.words[0], region.words[-1])
    return Where(country=country) if country else Where(country=region.country)


def unknown_place(sentence: Sentence, *, expected: bool) -> Where | None:
    """The unknown words after "in", or a lone one that is a slip away from a major city, with the near matches."""
    runs = _unknown_runs(sentence)
    for first, last in runs[:2]:
        name = sentence.typed(first, last)
        is_named = expected or (last - first < _LONGEST_NAME - 1 and _is_marked(sentence, first, last))
        is_lone = len(runs) == 1 and first == last and len(name) >= _SHORTEST_SLIP
        if is_named or (is_lone and gazetteer.is_slip(name, sentence.language)):
            return Where(gazetteer.similar(name), None, Problem.UNKNOWN_PLACE, name, range(first, last + 1))
    return None


def _joined_city(sentence: Sentence, first: int, last: int) -> tuple[Place, ...]:
    """The other of "Karachi and Lahore", which makes a choice of them."""
    for link, index in ((last + 1, last + 2), (first - 1, first - 2)):
        if Tag.AND in sentence[link] and sentence[index].unknown:
            matches = _cities(sentence, index, index, None)
            if gazetteer.size(matches) >= gazetteer.MAJOR:
                return gazetteer.comparable(matches, None)[:1]
    return ()


def _take_country(sentence: Sentence, spans: list[tuple[int, int]]) -> tuple[int, str | None]:
    """Where a country is named, and its code. The vocabularies have the short names, and CLDR the rest."""
    for index in sentence.find(Tag.COUNTRY):
        is_prayer = Tag.PRAYER in sentence[index] and not sentence.follows(index, Tag.IN)  # المغرب
        is_pronoun = Tag.POLITE in sentence[index] and not sentence.typed(index, index).isupper()  # us
        if not (is_prayer or is_pronoun):
            country = sentence[index].value(Tag.COUNTRY)
            sentence.use(index)
            return index, country
    for first, last in (span for span in spans if Tag.CITY not in sentence[span[0]]):
        country = gazetteer.country(sentence.typed(first, last), sentence.language)
        if country and _ends_another_name(sentence, first, last):
            continue
        # Singapore and تونس are cities as well, and Mexico is the start of one.
        end = last + (sentence[last + 1].text == "city")
        if country and gazetteer.size(_cities(sentence, first, end, None if end > last else country)) < gazetteer.LARGE:
            sentence.use(first, last)
            return first, country
    return -1, None


def _ends_another_name(sentence: Sentence, first: int, last: int) -> bool:
    """As Jersey does "New Jersey", and Georgia "Atlanta, Georgia"."""
    names = (sentence.typed(start, last) for start in range(max(first - 2, 0), first))
    return any(gazetteer.region(name) or gazetteer.cities(name, sentence.language, None) for name in names)


def _spans(sentence: Sentence, longest: int) -> list[tuple[int, int]]:
    """Runs of words that hold one the vocabulary does not list as it stands, the longest first."""
    strays = [
        index
        for index, word in sentence.items()
        if not word.used and (word.unknown or Tag.CITY in word or word.guessed or (word.derived and _may_be_city(word)))
    ]
    if not strays:
        return []
    spans = set()
    for stray in strays[:_MOST_STRAY_WORDS]:
        rightmost = _reach(sentence, stray, 1)
        for first in range(_reach(sentence, stray, -1), stray + 1):
            for last in range(stray, min(rightmost + 1, first + longest)):
                spans.add((first - last, first, last))
    return [(first, last) for _, first, last in sorted(spans)]


def _may_be_city(word: Word) -> bool:
    """Losing an affix can turn a city into a listed word, though hardly into one of those that no name has."""
    return word.keys().isdisjoint(_NOT_IN_NAMES)


def _reach(sentence: Sentence, stray: int, step: int) -> int:
    """How far to one side a name that includes this word could stretch."""
    for index in range(stray + step, stray + step * _LONGEST_NAME, step):
        word = sentence[index]
        if word.used or word.digits or not (word.derived or _may_be_city(word)):
            return index - step
        # "London on Friday" is not in Ontario, though "London ON" is.
        is_link = step > 0 and word and len(word.text) <= 2 and not sentence.typed(index, index).isupper()
        if is_link and not sentence[index + 1].unknown:
            return index - step
    return index


def _cities(sentence: Sentence, first: int, last: int, country: str | None) -> tuple[CityMatch, ...]:
    if first == last and Tag.FILLER in sentence[first] and sentence[first + 1].unknown:
        return ()  # لمدينة قسنطينة is "for the city of", not Madinah
    if first == last and (listed := sentence[first].value(Tag.CITY)):
        return gazetteer.cities(listed, sentence.language, country)[:1]
    return gazetteer.cities(sentence.typed(first, last), sentence.language, country)


def _at_home(sentence: Sentence, first: int, last: int, country: str | None) -> tuple[CityMatch, ...]:
    """وجدة is Oujda, but in Saudi Arabia it is "and Jeddah?"."""
    may_continue = country and sentence.usage.prefixes.get(sentence[first].text[0]) is Tag.AND
    return _cities(sentence, first, last, country) if may_continue else ()


def _is_marked(sentence: Sentence, first: int, last: int) -> bool:
    """By "in" or "from". A lone attached letter may be part of the name, but not with the article: بالدمام."""
    before = first - 1 - (Tag.FILLER in sentence[first - 1] and not sentence[first].text.isascii())  # در شهر یزد
    if sentence[before].any(Tag.IN, Tag.FROM, Tag.HOME) or sentence[last + 1].any(Tag.IN_AFTER, Tag.FROM_AFTER):
        return True
    text, usage = sentence[first].text, sentence.usage
    stems = (stem for tag, stem in without_prefix(text, usage) if tag is Tag.IN and text.endswith(stem))
    return any(stem.startswith(usage.article) for stem in stems)


def _unknown_runs(sentence: Sentence) -> list[tuple[int, int]]:
    runs: list[tuple[int, int]] = []
    for index, word in sentence.items():
        if word.unknown:
            runs.append((runs.pop()[0] if runs and runs[-1][1] == index - 1 else index, index))
    return runs
