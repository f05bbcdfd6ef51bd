"""Which words of a sentence name a place. Only those that the vocabulary does not list are looked up."""

from collections.abc import Collection, Iterator

from bot.meaning.questions import Where
from bot.reading.chart import Item, Part
from bot.reading.places import gazetteer
from bot.reading.places.marks import is_marked, is_stayed_at
from bot.reading.places.plausibility import Mention, as_region, believable
from bot.reading.words import Sentence, Tag, Word
from engine.places import CityMatch

PLACE = Part[Where]("PLACE")

_LONGEST_NAME, _LONGEST_NAME_BY_A_DATE = 4, 3
_MOST_STRAY_WORDS = 30
# No city's name has these beside an unknown word.
_NOT_IN_NAMES = (
    Tag.IN, Tag.IN_AFTER, Tag.FROM, Tag.FROM_AFTER, Tag.WHEN, Tag.TIME, Tag.ASK, Tag.HOW_MANY, Tag.PRESENT, Tag.PAST,
    Tag.PRAYERS, Tag.PRAYER, Tag.QIBLA, Tag.DATE, Tag.CONVERT, Tag.CALENDAR, Tag.DAYS, Tag.OFF_TOPIC, Tag.OR, Tag.NOT,
    Tag.DIRECTION,
)  # fmt: skip


def mentions(
    sentence: Sentence, home: str | None, taken: Collection[int], *, expected: bool, is_asked_for: bool
) -> Iterator[Item[Where]]:
    """Namesakes are rival items. Words that are `taken` belong to a date.

    Where a place is not `expected`, a stray word is one only after "in", or if it names a major city. After a command
    or the bot's question it `is_asked_for`, and even an everyday word may be one.
    """
    spans = _spans(sentence, taken, _LONGEST_NAME if expected else _LONGEST_NAME_BY_A_DATE)
    if is_asked_for and len(sentence) == 1 and sentence[0].has(Tag.OFF_TOPIC) and sentence.text.istitle():
        spans = [(0, 0)]  # /location Rain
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
            bool(beside) or is_marked(sentence, first, last),
            expected,
            is_asked_for or bool(beside),
        )
        matches = _at_home(sentence, first, last, home) or _cities(sentence, first, last, country)
        if not beside and _is_a_quarter(sentence, first, last, home):
            continue
        if beside and not matches:
            beside, country = None, None
            mention = Mention(sentence, first, last, is_marked(sentence, first, last), expected, is_asked_for)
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
    starts = (start for start in range(max(first - 2, 0), first) if _may_be_city(sentence[start]))
    names = (sentence.typed(start, last) for start in starts if sentence[start].text)
    return any(gazetteer.region(name) or gazetteer.cities(name, sentence.language, None) for name in names)


def _spans(sentence: Sentence, taken: Collection[int], longest: int) -> list[tuple[int, int]]:
    """Runs of words that hold one the vocabulary does not list as it stands, the longest first."""
    strays = [index for index in range(len(sentence)) if index not in taken and _is_looked_up(sentence, index)]
    spans: set[tuple[int, int, int]] = set()
    for stray in strays[:_MOST_STRAY_WORDS]:
        rightmost = _reach(sentence, taken, stray, 1)
        for first in range(_reach(sentence, taken, stray, -1), stray + 1):
            spans.update((first - last, first, last) for last in range(stray, min(rightmost + 1, first + longest)))
    return [(first, last) for _, first, last in sorted(spans) if not sentence[last].has(Tag.AND)]


def _is_looked_up(sentence: Sentence, index: int) -> bool:
    """An everyday word is, if it has a capital and somebody is there: "just landed in Nice"."""
    word = sentence[index]
    is_a_name = word.has(Tag.PLAIN) and sentence.typed(index, index).istitle() and is_stayed_at(sentence, index, index)
    return word.unknown or word.has(Tag.CITY) or word.guessed or (word.derived and _may_be_city(word)) or is_a_name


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


def _is_a_quarter(sentence: Sentence, first: int, last: int, home: str | None) -> bool:
    """East London is in South Africa, but not to somebody in Britain."""
    is_qualified = bool(home) and last > first and sentence[first].has(Tag.FILLER)
    return is_qualified and gazetteer.size(_cities(sentence, first + 1, last, home)) >= gazetteer.MAJOR


def _at_home(sentence: Sentence, first: int, last: int, country: str | None) -> tuple[CityMatch, ...]:
    """وجدة is Oujda, but in Saudi Arabia it is "and Jeddah"."""
    may_continue = country and sentence.usage.prefixes.get(sentence[first].text[0]) is Tag.AND
    return _cities(sentence, first, last, country) if may_continue else ()
