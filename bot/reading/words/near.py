"""Free transliterations and slips of the finger. A near spelling counts only where a single meaning is close."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import groupby, takewhile

from bot.reading.words.sentence import Word
from bot.reading.words.tags import Senses, Tag
from bot.reading.words.vocabulary import ENGLISH, Entry, vocabulary
from engine.months import OCCASIONS
from engine.places import find_cities

# A word that is like one of their months is likelier something else.
RARE_CALENDARS = ("armenian", "egyptian", "ethiopic", "coptic")

_NAMES = frozenset({Tag.MONTH, Tag.OCCASION, Tag.PRAYER, Tag.CALENDAR, Tag.WEEKDAY, Tag.DAYS, Tag.QIBLA})
_KEYWORDS = _NAMES | {Tag.DATE, Tag.CONVERT, Tag.PRAYERS, Tag.PAGE, Tag.TIMETABLE, Tag.REMIND, Tag.TIME, Tag.DIRECTION}
_SHORT_KEYWORDS = (
    Tag.WHEN,
    Tag.WHAT,
    Tag.TIME,
    Tag.DATE,
    Tag.WHETHER,
    Tag.STARTS,
    Tag.ENDS,
    Tag.UNTIL,
    Tag.LEFT,
    Tag.UNIT,
)
_SAME_SOUND = str.maketrans("eyoqwذضظثصطحقعڈٹڑےں", "iiukvزززسستهکادترین")
_DIGRAPHS = (("dh", "z"), ("th", "s"), ("kh", "k"), ("gh", "g"), ("ph", "f"))
# How many words before and after the unknown one may be part of the same name, the most first.
_WINDOWS = ((2, 0), (1, 1), (0, 2), (1, 0), (0, 1), (0, 0))
_REACH = 2
_MOST_TRIES = 20  # a message with more unknown words than this is not a request with a slip in it
_SHORTEST, _ONE_SLIP, _TWO_SLIPS, _LONGEST = 4, 5, 9, 24
_WELL_KNOWN_CITY = 100_000


def mend(words: list[Word], language: str) -> list[Word]:
    """Joins each unknown word, with its neighbours if that helps, into the listed spelling that it is near."""
    mended: list[Word] = []
    resume_at, tries_left = 0, _MOST_TRIES
    for index, word in enumerate(words):
        if index < resume_at:
            continue
        if word.unknown and not word.senses and tries_left and len(word.text) <= _LONGEST:
            tries_left -= 1
            before, after = _joinable(mended[: -_REACH - 1 : -1]), _joinable(words[index + 1 : index + 1 + _REACH])
            if senses := _transposed(word.text, language):
                word = replace(word, senses=senses)
            elif found := _near_window(before[::-1], word.text, after, language):
                back, ahead, text, senses = found
                first, resume_at = mended[-back] if back else word, index + 1 + ahead
                del mended[len(mended) - back :]
                word = Word(text, first.start, words[index + ahead].end, first.gap, senses, guessed=True)
        mended.append(word)
    return mended


@lru_cache(maxsize=4096)
def _transposed(text: str, language: str) -> Senses:
    """A common word with two letters the wrong way round: "wehn", "tiem". Without vowels it would be another."""
    if len(text) < _SHORTEST or not text.isascii() or find_cities(text):
        return {}
    swaps = (text[:at] + text[at + 1] + text[at] + text[at + 2 :] for at in range(1, len(text) - 1))
    known = (vocabulary(each).senses(swap) for swap in swaps for each in (language, ENGLISH))
    return next((senses for senses in known if not senses.keys().isdisjoint(_SHORT_KEYWORDS)), {})


def _joinable(neighbours: list[Word]) -> tuple[str, ...]:
    return tuple(word.text for word in takewhile(lambda word: word.number is None and not word.guessed, neighbours))


@lru_cache(maxsize=4096)
def _near_window(
    before: tuple[str, ...], text: str, after: tuple[str, ...], language: str
) -> tuple[int, int, str, Senses] | None:
    """How many words before and after it the spelling takes in, the whole of it, and its senses."""
    names = {text, text + "".join(after[:1]), "".join(before[-1:]) + text}
    if any(match.population > _WELL_KNOWN_CITY and match.is_own_name for name in names for match in find_cities(name)):
        return None
    for back, ahead in _WINDOWS:
        joined = "".join((*before[len(before) - back :], text, *after[:ahead]))
        fits = back <= len(before) and ahead <= len(after) and _SHORTEST <= len(joined) <= _LONGEST
        if fits and (senses := _near(joined, language, is_phrase=back + ahead > 0)):
            return back, ahead, joined, senses
    return None


def _near(text: str, language: str, *, is_phrase: bool) -> Senses:
    sound = _sound(text)
    known = _spellings(language, sound[0], is_phrase)
    slips = 1 if is_phrase else (len(text) >= _ONE_SLIP) + (len(text) >= _TWO_SLIPS)
    closest = known.get(sound) or _closest(sound if is_phrase else text, known, slips)
    if not (closest or slips or text.isascii()):  # with no short vowels, four letters may be a month less one
        months = {key: senses for key, senses in known.items() if len(key) > len(text) and Tag.MONTH in senses[0]}
        closest = _closest(text, months, 1)
    return closest[0] if closest and all(_gist(senses) == _gist(closest[0]) for senses in closest) else {}


def _closest(text: str, known: Mapping[str, list[Senses]], slips: int) -> list[Senses]:
    if not (known and slips):
        return []
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extract

    found = extract(text, known.keys(), scorer=OSA.distance, score_cutoff=slips, limit=8)
    return [senses for key, distance, _ in found if distance == found[0][1] for senses in known[key]]


def _gist(senses: Senses) -> set[tuple[Tag, tuple[str, ...]]]:
    return {(tag, values) for tag, values in senses.items() if tag in _KEYWORDS}


@lru_cache(maxsize=512)
def _spellings(language: str, first_sound: str, phrases_only: bool) -> Mapping[str, list[Senses]]:
    """The keywords that start with a sound, under both their spelling and their sound."""
    spellings: dict[str, list[Senses]] = {}
    for known in map(vocabulary, dict.fromkeys((ENGLISH, language))):
        initials = [initial for initial in known.initials if first_sound in (_sound(initial), _sound(initial + "h"))]
        for key, entries in (item for initial in initials for item in known.shelf(initial).entries.items()):
            if len(key) >= _SHORTEST and any(_is_target(entry, phrases_only) for entry in entries):
                for spelling in {key, _sound(key)}:
                    spellings.setdefault(spelling, []).append(known.senses(key))
    return spellings


def _is_target(entry: Entry, phrases_only: bool) -> bool:
    if entry.tag is Tag.MONTH and entry.value.startswith(RARE_CALENDARS):
        return False
    if entry.tag is Tag.OCCASION and entry.value not in OCCASIONS:
        return False  # there are so many lesser days that most words are near one
    if entry.tag is Tag.CALENDAR and entry.doubtful:
        return False  # India is no slip for "Indian"
    return (
        (entry.tag in _NAMES or entry.tag is Tag.REMIND) and bool(entry.breaks)
        if phrases_only
        else entry.tag in _KEYWORDS
    )


def _sound(text: str) -> str:
    """One form for letters that are pronounced or transliterated alike, written once or twice."""
    for digraph, letter in _DIGRAPHS:
        text = text.replace(digraph, letter)
    return "".join(letter for letter, _ in groupby(text.translate(_SAME_SOUND))).removesuffix("h") or text
