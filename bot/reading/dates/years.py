"""Years that stand apart from any month."""

from bot.model import When
from bot.reading.dates.marks import AD, HIJRI_YEARS, WESTERN_YEARS
from bot.reading.dates.written import Weight, Written
from bot.reading.words import Sentence, Tag

_MOST_YEARS = 2
_YEARS_IN_WORDS = range(1001, 6000)
_YEAR_TOPICS = (
    Tag.OCCASION, Tag.OCCASIONS, Tag.CHRONOLOGY, Tag.AGE, Tag.BORN, Tag.ICS, Tag.PAGE, Tag.STARTS, Tag.CALENDAR,
    Tag.CONVERT, Tag.EXPLAIN, Tag.UNIT, Tag.LENGTH, Tag.METHOD, Tag.WEEKDAY,
)  # fmt: skip


def take_years(sentence: Sentence, found: list[Written], *, expected: bool) -> list[Written]:
    """Such a year completes the first date that was `found`, if that has none, or else is a date itself."""
    years: list[Written] = []
    for index in sentence.numbers():
        word, following = sentence[index], sentence[index + 1]
        is_long = word.digits in (3, 4) or (not word.digits and word.number in _YEARS_IN_WORDS)
        weight = _weight(sentence, index, is_long)
        if (
            weight is None
            or (word.digits and Tag.ORDINAL in word)
            or Tag.OFF_TOPIC in following
            or len(years) == _MOST_YEARS
        ):
            continue
        first = index - (sentence[index - 1].value(Tag.UNIT) == "year")
        is_of_unknown_month = sentence[index - 1].unknown and sentence[index - 2].number is not None
        if (
            found
            and found[0].when.year is None
            and found[0].when.month
            and (first < index or word.digits == 4 or (is_long and not word.digits))
        ):
            _complete(found[0], sentence, index)
        elif (weight or expected or sentence.has(*_YEAR_TOPICS)) and not is_of_unknown_month:
            years.append(Written(first, index, [When(year=word.number)], weight, short_year=not is_long))
        else:
            continue
        sentence.use(first, index)
    return years


def _weight(sentence: Sentence, index: int, is_long: bool) -> Weight | None:
    """How surely a number is a year, or None if it cannot be one."""
    before, word, following = sentence[index - 1], sentence[index], sentence[index + 1]
    if Tag.ERA in following or before.value(Tag.ERA) == AD or (is_long and Tag.CALENDAR in following):
        return Weight.FAIR
    is_announced = before.value(Tag.UNIT) == "year" or (Tag.BORN in before and word.digits > 1)  # متولد ۷۵
    is_alone = len(sentence) == 1 and (word.number in HIJRI_YEARS or word.number in WESTERN_YEARS)
    if is_alone or (is_announced and (is_long or word.digits)):
        return Weight.FAINT
    return Weight.NONE if is_long else None


def _complete(written: Written, sentence: Sentence, index: int) -> None:
    written.amend(year=sentence[index].number)
    written.weight = max(written.weight, Weight.FAIR)
    if sentence[index + 1].any(Tag.ERA, Tag.CALENDAR):
        written.first, written.last = min(written.first, index), index
