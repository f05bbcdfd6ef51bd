"""Calendar words: which say what a date is written in, and which what it is wanted in."""

from bot.reading.grammar.parts import Written
from bot.reading.words import Sentence, Tag, Word

CHRISTIAN, AD, BC = "christian", "ad", "bc"
WESTERN = (CHRISTIAN, AD, BC)
HIJRI_YEARS = range(1200, 1501)
SOLAR_YEARS = range(1300, 1431)  # later than these, even in Persian, a feast's year is lunar
WESTERN_YEARS = range(1800, 2200)
TARGETS_ONLY = ("julian_day", "roman", "all", "unconvertible")

# The calendars that borrow another's month names.
_SHARING = {"gregorian": ("gregorian", "julian", "world", *WESTERN), "coptic": ("coptic", "egyptian")}
_LAST_LIKELY_YEAR = {"hijri": 1600, "solar_hijri": 1600, "saka": 1975, "coptic": 1800, "armenian": 1600}
_ARROWS = frozenset(">=→←")


def plain(mark: str) -> str:
    return "gregorian" if mark in WESTERN else mark


def marks_of(word: Word, sentence: Sentence) -> list[str]:
    """The likeliest first: Persian هجری is either."""
    marks = word.values(Tag.ERA) or word.values(Tag.CALENDAR)
    return sorted(marks, key=lambda mark: mark != sentence.usage.calendar)


def fits(mark: str, calendar: str | None) -> bool:
    """Whether a date with a month of `calendar` can be written in the calendar that a mark names."""
    return calendar is None or mark in _SHARING.get(calendar, (calendar,))


def source_mark(word: Word, written: Written, sentence: Sentence) -> str | None:
    """What the word would say the date is written in, if it can say that."""
    for mark in marks_of(word, sentence):
        is_era = word.has(Tag.ERA) or (mark == "saka" and written.is_year_first)  # Saka years look like Western ones
        if fits(mark, written.calendar) and (written.calendar or is_era or _is_likely(mark, written.year)):
            return mark
    return None


def _is_likely(mark: str, year: int | None) -> bool:
    """Not in "14/8/1947 hijri", which asks for a Hijri date, nor in "1445/9/1 ميلادي", which asks for a Western one."""
    if mark in TARGETS_ONLY or year is None:
        return mark not in TARGETS_ONLY
    if mark == CHRISTIAN:
        return year not in HIJRI_YEARS
    if mark == "hebrew":
        return year > WESTERN_YEARS.stop
    return year not in WESTERN_YEARS or year <= _LAST_LIKELY_YEAR.get(mark, year)


def is_wanted(sentence: Sentence, index: int) -> bool:
    """By "to", "in", an arrow, or a possessive: قمریش."""
    word = sentence[index]
    before = sentence.skip(index - 1, -1, Tag.FILLER, Tag.PAGE, Tag.DATE)
    after = sentence.skip(index + 1, 1, Tag.PAGE, Tag.DATE)
    is_led = any(sentence[position].has(Tag.TO, Tag.IN) for position in range(before, index))
    is_era = word.has(Tag.ERA) and sentence[index - 1].number is not None
    is_its = word.derived and word.text.endswith(sentence.usage.possessives)
    return is_led or is_its or not _ARROWS.isdisjoint(word.gap) or (sentence[after].has(Tag.IN_AFTER) and not is_era)


def is_origin(sentence: Sentence, index: int) -> bool:
    before = sentence.skip(index - 1, -1, Tag.FILLER, Tag.PAGE, Tag.DATE)
    after = sentence.skip(index + 1, 1, Tag.PAGE, Tag.DATE)
    return sentence[before].has(Tag.FROM) or sentence[after].has(Tag.FROM_AFTER)


def origin_and_target(sentence: Sentence) -> tuple[Word | None, str | None]:
    """As in "hijri to gregorian", or "in the Julian calendar: what is that in Gregorian"."""
    named = [index for index in sentence.find(Tag.CALENDAR) if not sentence[index].has(Tag.CITY)]
    if not named:
        return None, None
    first, last = named[0], named[-1]
    origin = next((index for index in named if is_origin(sentence, index)), None)
    if origin is None and marks_of(sentence[first], sentence)[0] != marks_of(sentence[last], sentence)[0]:
        between = sentence.words[first + 1 : last]
        is_asked_again = any(word.has(Tag.ASK, Tag.HOW_MANY, Tag.CONVERT, Tag.TO) for word in between)
        if not any(word.has(Tag.AND) for word in between) and (is_asked_again or not is_wanted(sentence, first)):
            origin = first
    target = max((index for index in named if index != origin), key=lambda i: (is_wanted(sentence, i), i), default=None)
    return (
        None if origin is None else sentence[origin],
        None if target is None else plain(sentence[target].values(Tag.CALENDAR)[0]),
    )
