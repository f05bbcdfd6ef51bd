"""Roman day names: the Ides of March, a.d. XII Kal. Ian."""

from dataclasses import replace

from bot.model import When
from bot.reading.words import Sentence, Tag
from engine.calendars import CALENDARS
from engine.calendars.roman import RomanDay, RomanMarker, from_roman

_NUMERALS = {"i": 1, "v": 5, "x": 10}
_LONGEST_NUMERAL = 5


def take_roman_day(sentence: Sentence) -> RomanDay | None:
    """The marker and the count before it. The month and year that follow are read like any others."""
    for index in sentence.find(Tag.ROMAN):
        month_at = sentence.skip(index + 1, 1, Tag.OF, Tag.FROM)
        month = sentence[month_at + (sentence[month_at].value(Tag.UNIT) == "month")].value(Tag.MONTH)
        lacks_full_stop = sentence[index].doubtful and not sentence[index + 1].gap.startswith(".")  # Kal., Non., Id.
        if lacks_full_stop or not (month or "").startswith("gregorian"):
            continue
        marker = RomanMarker[sentence[index].all_of(Tag.ROMAN)[0].upper()]
        first, count = _count_before(sentence, index)
        bis = bool(sentence.take(Tag.BIS))
        first -= sentence[first - 1 - bis].value(Tag.ERA) == "ad" and 1 + bis
        sentence.use(first, month_at - 1)
        return RomanDay(0, 0, marker, count, bis)
    return None


def on_roman_day(month: When, day: RomanDay, this_year: int) -> When:
    """Raises `NoSuchDateError` or `OutOfRangeError`."""
    calendar = CALENDARS[month.calendar or "gregorian"]
    year = this_year if month.year is None else month.year
    date = calendar.from_jdn(from_roman(calendar, replace(day, year=year, month=month.month or 1)))
    return replace(month, year=date.year, month=date.month, day=date.day)


def _count_before(sentence: Sentence, marker_at: int) -> tuple[int, int]:
    """Where the day's name starts, and how many days it counts, both ends included."""
    index = sentence.skip(marker_at - 1, -1, Tag.FILLER, Tag.OF, Tag.FROM)
    is_before = Tag.BEFORE in sentence[index]
    index -= is_before
    has_noun = sentence[index].value(Tag.UNIT) == "day"
    word = sentence[index - has_noun]
    if count := word.number or numeral(word.text):
        first = index - has_noun
        return first - (sentence[first - 1].value(Tag.UNIT) == "day"), count
    return (index + (not has_noun), 2) if is_before else (marker_at, 1)


def numeral(text: str) -> int | None:
    if not text or len(text) > _LONGEST_NUMERAL or not set(text) <= _NUMERALS.keys():
        return None
    values = [_NUMERALS[letter] for letter in text]
    return sum(
        -value if value < following else value for value, following in zip(values, [*values[1:], 0], strict=True)
    )
