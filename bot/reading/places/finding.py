"""Which words of a sentence name a place. Only those that the vocabulary does not list are looked up."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from bot.meaning.questions import Where
from bot.reading.chart import Item, Part
from bot.reading.places import gazetteer
from bot.reading.places.plausibility import Mention, as_region, believable
from bot.reading.words import Sentence, Tag, Word
from bot.reading.words.lookup import without_prefix
from engine.places import CityMatch, Place

PLACE = Part[Where]("PLACE")

_LONGEST_NAME, _LONGEST_NAME_BY_A_DATE = 4, 3
_MOST_STRAY_WORDS = 30
_SHORTEST_NAME, _SHORTEST_SLIP = 4, 5
# No city's name has these beside an unknown word.
_NOT_IN_NAMES = (
    Tag.IN, Tag.IN_AFTER, Tag.FROM, Tag.FROM_AFTER, Tag.WHEN, Tag.TIME, Tag.ASK, Tag.HOW_MANY, Tag.PRESENT, Tag.PAST,
    Tag.PRAYERS, Tag.PRAYER, Tag.QIBLA, Tag.DATE, Tag.CONVERT, Tag.CALENDAR, Tag.DAYS, Tag.OFF_TOPIC, Tag.OR, Tag.NOT,
    Tag.DIRECTION,
)  # fmt: skip


@dataclass(frozen=True)
class Unfound:
    """A name that the index lacks, the words that it takes up, and the places that it is near."""

    name: str
    words: range
    near: tuple[Place, ...]
    is_marked: bool  # by "in" or "village"


def mentions(
    sentence: Sentence, home: str | None, taken: Collection[int], *, expected: bool, is_asked_for: bool
) -> Iterator[Item[Where]]:
    """Namesakes are rival items. Words that are `taken` belong to a date.

    Where a place is not `expected`, a stray word is one only after "in", or if it names a major city. After a command
    or the bot's question it `is_asked_for`, and even an everyday word may be one.
    """
    spans = _spans(sentence, taken, _LONGEST_NAME if expected else _LONGEST_NAME_BY_A_DATE)
    countries = dict(_countries(sentence, spans))
    covered = {index for span in countries for index in span}
    for first, last in spans:
        if not covered.isdisjoint(range(first, last + 1)):
            continue
        beside = next((span for span in countries if 0 < span.start - last <= 2 or 0 < first - span[-1] <= 2), None)
        country = countries[beside] if beside else None
        mention = Mention(
            sentence,
            first,
            last,
            bool(beside) or _is_marked(sentence, first, last),
            expected,
            is_asked_for or bool(beside),
        )
        matches = _at_home(sentence, first, last, home) or _cities(sentence, first, last, country)
        if beside and not matches:
            beside, country = None, None
            mention = Mention(sentence, first, last, _is_marked(sentence, first, last), expected, is_asked_for)
            matches = _cities(sentence, first, last, None)
        if regions := as_region(matches, mention, country or home):
            found = [Where(country=code) for code in regions[:1]] if len(regions) == 1 else []
        else:
            cities = believable(matches, mention, home) if matches else ()
            found = [Where(city) for city in gazetteer.comparable(cities, country or home)] if cities else []
        if found or regions:
            covered.update(range(first, last + 1))
        if found and beside:
            first, last = min(first, beside.start), max(last, beside[-1])
            del countries[beside]
        yield from (Item(PLACE, where, first, last + 1) for where in found)
    yield from (Item(PLACE, Where(country=code), span.start, span.stop) for span, code in countries.items())


def unfound(sentence: Sentence, strays: Collection[int], *, is_asked_for: bool) -> Unfound | None:
    """Unknown words after "in" or beside "village"; or the only unknown ones, unless they look like a verb."""
    runs = _runs(sorted(index for index in strays if _may_be_a_name(sentence, index)))
    for run in runs[:3]:
        first, last, name = run[0], run[-1], sentence.typed(run[0], run[-1])
        is_village = sentence[first - 1].has(Tag.VILLAGE) or sentence[last + 1].has(Tag.VILLAGE)
        is_marked = _is_marked(sentence, first, last) and len(run) < _LONGEST_NAME and len(strays) <= len(run) + 1
        is_only = len(strays) == len(run) < _LONGEST_NAME and len(name) >= _SHORTEST_NAME
        is_noun = is_only and not _names_a_prayer(sentence, last) and _is_nounlike(sentence, run)
        if is_village or is_asked_for or is_noun or (is_marked and sentence[last].unknown):
            return Unfound(name, run, gazetteer.similar(name), is_village or is_marked)
    return None


def _names_a_prayer(sentence: Sentence, index: int) -> bool:
    """It does in "the X prayer", but not in "X prayer times"."""
    after, beyond = sentence[index + 1], sentence[index + 2]
    return after.has(Tag.PRAYERS) and not (after.has(Tag.TIME) or beyond.has(Tag.TIME))


def _may_be_a_name(sentence: Sentence, index: int) -> bool:
    is_of_village = any(sentence[index - back].has(Tag.VILLAGE) for back in (-1, 1, 2, 3))
    return sentence[index].unknown or is_of_village


def _is_nounlike(sentence: Sentence, run: range) -> bool:
    typed = sentence.typed(run[0], run[-1])
    if len(typed) >= _SHORTEST_SLIP and gazetteer.is_slip(typed, sentence.language):
        return True
    return not any(sentence.usage.verbs.search(sentence[index].text) for index in run)


def _runs(indices: list[int]) -> list[range]:
    runs: list[range] = []
    for index in indices:
        runs.append(range(runs.pop().start if runs and runs[-1].stop == index else index, index + 1))
    return runs


def _countries(sentence: Sentence, spans: list[tuple[int, int]]) -> Iterator[tuple[range, str]]:
    """The vocabularies have the short names, and CLDR the rest."""
    covered: set[int] = set()
    for index in sentence.find(Tag.COUNTRY):
        word, before = sentence[index], sentence[index - 1]
        is_prayer = word.has(Tag.PRAYER) and not (
            before.has(Tag.IN, Tag.CLOCK_OF) and (before.text or len(sentence.find(Tag.PRAYER)) > 1)
        )
        is_pronoun = word.has(Tag.POLITE) and not sentence.typed(index, index).isupper()  # us
        if not (is_prayer or is_pronoun):
            covered.add(index)
            yield range(index, index + 1), word.values(Tag.COUNTRY)[0]
    for first, last in spans:
        if sentence[first].has(Tag.CITY) or not covered.isdisjoint(range(first, last + 1)):
            continue
        country = gazetteer.country(sentence.typed(first, last), sentence.language)
        # Singapore and تونس are cities as well, and Mexico is the start of one.
        end = last + (sentence[last + 1].text == "city")
        if not country or _ends_another_name(sentence, first, last):
            continue
        if gazetteer.size(_cities(sentence, first, end, None if end > last else country)) < gazetteer.LARGE:
            covered.update(range(first, last + 1))
            yield range(first, last + 1), country


def _ends_another_name(sentence: Sentence, first: int, last: int) -> bool:
    """As Jersey does "New Jersey", and Georgia "Atlanta, Georgia"."""
    names = (sentence.typed(start, last) for start in range(max(first - 2, 0), first) if sentence[start].text)
    return any(gazetteer.region(name) or gazetteer.cities(name, sentence.language, None) for name in names)


def _spans(sentence: Sentence, taken: Collection[int], longest: int) -> list[tuple[int, int]]:
    """Runs of words that hold one the vocabulary does not list as it stands, the longest first."""
    strays = [
        index
        for index, word in enumerate(sentence)
        if index not in taken
        and (word.unknown or word.has(Tag.CITY) or word.guessed or (word.derived and _may_be_city(word)))
    ]
    spans = set()
    for stray in strays[:_MOST_STRAY_WORDS]:
        rightmost = _reach(sentence, taken, stray, 1)
        for first in range(_reach(sentence, taken, stray, -1), stray + 1):
            spans.update((first - last, first, last) for last in range(stray, min(rightmost + 1, first + longest)))
    return [(first, last) for _, first, last in sorted(spans)]


def _may_be_city(word: Word) -> bool:
    """Losing an affix can turn a city into a listed word, though hardly into one of those that no name has."""
    return not word.has(*_NOT_IN_NAMES)


def _reach(sentence: Sentence, taken: Collection[int], stray: int, step: int) -> int:
    """How far to one side a name that includes this word could stretch."""
    for index in range(stray + step, stray + step * _LONGEST_NAME, step):
        word = sentence[index]
        if index in taken or not word.text or word.digits or not (word.derived or _may_be_city(word)):
            return index - step
        # "London on Friday" is not in Ontario, though "London ON" is.
        is_link = step > 0 and word.senses and len(word.text) <= 2 and not sentence.typed(index, index).isupper()
        if is_link and not sentence[index + 1].unknown:
            return index - step
    return index


def _cities(sentence: Sentence, first: int, last: int, country: str | None) -> tuple[CityMatch, ...]:
    word = sentence[first]
    if first == last and word.has(Tag.FILLER) and (sentence[first + 1].unknown or not word.has(Tag.CITY)):
        return ()  # لمدينة قسنطينة is "for the city of", not Madinah
    if first == last and (listed := word.value(Tag.CITY)):
        return gazetteer.cities(listed, sentence.language, country)[:1]
    return gazetteer.cities(sentence.typed(first, last), sentence.language, country)


def _at_home(sentence: Sentence, first: int, last: int, country: str | None) -> tuple[CityMatch, ...]:
    """وجدة is Oujda, but in Saudi Arabia it is "and Jeddah"."""
    may_continue = country and sentence.usage.prefixes.get(sentence[first].text[0]) is Tag.AND
    return _cities(sentence, first, last, country) if may_continue else ()


def _is_marked(sentence: Sentence, first: int, last: int) -> bool:
    """By "in" or "from". A lone attached letter may be part of the name, but not with the article: بالدمام."""
    before = first - 1 - (sentence[first - 1].has(Tag.FILLER) and not sentence[first].text.isascii())  # در شهر یزد
    is_led = sentence[before].has(Tag.IN, Tag.FROM, Tag.HOME, Tag.CLOCK_OF, Tag.VILLAGE) and bool(sentence[before].text)
    if is_led or sentence[last + 1].has(Tag.IN_AFTER, Tag.FROM_AFTER):
        return True
    text, usage = sentence[first].text, sentence.usage
    stems = (stem for tag, stem in without_prefix(text, usage) if tag is Tag.IN and text.endswith(stem))
    return any(stem.startswith(usage.article) for stem in stems)
