"""Dates built around a month: its name, its number (شهر ٧), or "next month"."""

from dataclasses import replace
from typing import NamedTuple

from bot.model import LAST, Assumed, When
from bot.reading.dates.written import Weight, Written
from bot.reading.words import Sentence, Tag, Word

STEPS = {Tag.THIS: 0, Tag.NEXT: 1, Tag.PREVIOUS: -1}

_LINKS = (Tag.OF, Tag.IN, Tag.FROM, Tag.FILLER, Tag.HONORIFIC)
_MOST_LINKS = 3
_MOST_DATES = 4

_Month = tuple[str | None, int]


class Day(NamedTuple):
    """A day of a month, or the `nth` of one of its weekdays. `edge` is its word furthest from the month."""

    edge: int
    day: int | None = None
    nth: int | None = None
    weekday: int | None = None


def take_named_dates(sentence: Sentence) -> list[Written]:
    dates: list[Written] = []
    for index in sorted(sentence.find(Tag.MONTH), key=lambda index: _doubt(sentence, index)):
        if Tag.MONTH in sentence[index] and len(dates) < _MOST_DATES:
            dates += _named_date(sentence, index, is_first=not dates)
    return dates or _numbered_month(sentence)


def take_relative_month(sentence: Sentence) -> list[Written]:
    """Reads "next month", "the last day of the month", "the 5th of next month"."""
    for index in sentence.find(Tag.UNIT, "month"):
        first, last, step = step_around(sentence, index)
        day = day_beside(sentence, first, last)
        if day is None and step is None:
            continue
        if day and day.day and day.day > 0 and day.edge == first - 1 and Tag.ORDINAL not in sentence[day.edge]:
            continue  # "3 months" counts them
        when = When(months=step or 0, span="month")
        if day:
            when = replace(when, day=day.day, nth=day.nth, weekday=day.weekday, span="month" if day.nth else None)
            first, last = min(first, day.edge), max(last, day.edge)
        _use(sentence, first, last)
        return [Written(first, last, [when], Weight.FAINT if day else Weight.NONE, is_relative=True)]
    return []


def take_day_alone(sentence: Sentence) -> list[Written]:
    """Reads "on the 15th", "۱۵ تاریخ"."""
    for index in sentence.numbers():
        word = sentence[index]
        is_ordinal = Tag.ORDINAL in word and (word.digits or not word.doubtful) and not sentence[index + 1].unknown
        is_marked = Tag.DATE in sentence[index + 1] or (
            word.digits > 0 and sentence[index - 1].value(Tag.UNIT) == "day"
        )
        is_marked |= Tag.NIGHT in sentence[index - 1] and not sentence.has(Tag.REMIND)
        is_marked |= Tag.MOON in sentence[index - 2] and Tag.OF in sentence[index - 1]
        if _is_day(word) and (is_ordinal or is_marked) and not sentence[index + 1].any(Tag.UNIT, Tag.PRAYERS):
            written = Written(
                index, index + (Tag.DATE in sentence[index + 1]), [When(day=word.number)], is_relative=True
            )
            sentence.use(written.first, written.last)
            return [written]
    return []


def step_around(sentence: Sentence, index: int) -> tuple[int, int, int | None]:
    """The extent of a word with its "this", "next" or "last", and the step that makes. A calendar may stand between."""
    governed = (Tag.UNIT,) if Tag.UNIT in sentence[index] else (Tag.UNIT, Tag.WEEKDAY)  # هفتهٔ آینده چهارشنبه
    for position in (sentence.skip(index - 1, -1, Tag.CALENDAR), sentence.skip(index + 1, 1, Tag.CALENDAR)):
        for tag, step in STEPS.items():
            governs_next = position > index and sentence[position + 1].any(*governed)
            governs_next &= not sentence[position + 2].any(Tag.ASK, Tag.HOW_MANY)  # الشهر الجاي يوم ايه
            if tag in sentence[position] and not governs_next:
                return min(index, position), max(index, position), step
    return index, index, 0 if sentence[index].attached is Tag.THIS else None


def day_beside(sentence: Sentence, first: int, last: int) -> Day | None:
    return _day_before(sentence, first) or _day_after(sentence, last)


def _doubt(sentence: Sentence, index: int) -> int:
    """The surest month takes its numbers first, as in "May I have 5 June" or "mai 13 rajab ko"."""
    if not sentence[index].doubtful:
        return 0
    is_after_number, is_before_number = (sentence[index + step].number is not None for step in (-1, 1))
    is_everyday = sentence[index].any(Tag.FILLER, Tag.PLAIN, Tag.IN_AFTER)
    return 0 if is_after_number or (is_before_number and not is_everyday) else 2 - is_before_number


def _named_date(sentence: Sentence, index: int, *, is_first: bool) -> list[Written]:
    word, last = sentence[index], index
    months = word.all_of(Tag.MONTH)
    if shared := tuple(month for month in sentence[index + 1].all_of(Tag.MONTH) if month in months):
        months, last = shared, index + 1  # آب/أغسطس
    first = index - (sentence[index - 1].value(Tag.UNIT) == "month")
    first -= first < index and Tag.HONORIFIC in sentence[first - 1]
    if Tag.HONORIFIC in sentence[index - 1] and sentence[index - 2].value(Tag.UNIT) == "month":
        first = index - 2  # ماه مبارک رمضان
    last = sentence.skip(last + 1, 1, Tag.HONORIFIC) - 1
    if sentence[last + 1].value(Tag.UNIT) == "month":
        last += 1
    is_sure = not word.doubtful or (first, last) != (index, index)
    written = _around(sentence, first, last, [_month(month) for month in months], is_sure=is_sure)
    if Tag.FAST in word and (written.first == index or (Tag.REMIND in sentence.tags and not sentence.has(Tag.PRAYER))):
        return []  # only "15 roza" is a date
    if word.any(Tag.WHEN, Tag.DAYS, Tag.THIS) and written.weight < Weight.FULL:
        return []  # کب is "when" far more often than it is the Pashto month
    is_everyday = word.any(Tag.FILLER, Tag.PLAIN, Tag.IN_AFTER) or (word.guessed and len(word.text) < 7)
    if written.weight is Weight.NONE and (is_everyday or not is_first):
        return []
    if sentence.has(Tag.ENDS) and not (written.when.day or written.when.nth or sentence.has(Tag.PRAYER, Tag.STARTS)):
        written.amend(day=LAST)
    _use(sentence, written.first, written.last)
    return [written]


def _month(value: str) -> _Month:
    calendar, _, number = value.rpartition("-")
    return calendar, int(number)


def _numbered_month(sentence: Sentence) -> list[Written]:
    for index in sentence.find(Tag.UNIT, "month"):
        number = sentence[index + 1].number
        if number and number <= 12 and (sentence[index + 3].digits or not sentence[index + 2].any(Tag.UNIT, Tag.DATE)):
            written = _around(sentence, index, index + 1, [(None, number)], is_sure=True)
            _use(sentence, written.first, written.last)
            return [written]
    return []


def _around(sentence: Sentence, first: int, last: int, months: list[_Month], *, is_sure: bool) -> Written:
    """The month with the day and the year on either side of it."""
    is_guessed = sentence[first].guessed or sentence[last].guessed
    day = _day_before(sentence, first)
    year_at = first - 1 if day is None and sentence[first - 1].digits in (3, 4) else None
    if day := day or _day_after(sentence, last):
        is_sure |= day.edge < first - 1
        first, last = min(first, day.edge), max(last, day.edge)
    if (after := _year_after(sentence, last)) is not None:
        year_at = last = after
        if day is None and Tag.OF in sentence[last + 1] and (day := _day_after(sentence, last)):
            last = day.edge  # اپریل 2025 کی آخری تاریخ
    elif year_at is not None:
        first = year_at
    year = None if year_at is None else sentence[year_at].number
    _, number, nth, weekday = day or Day(0)
    assumed = frozenset({Assumed.SPELLING} if is_guessed else ())
    readings = [When(key, year, month, number, weekday=weekday, nth=nth, assumed=assumed) for key, month in months]
    if (
        year
        and sentence[last + 1].gap == "/"
        and sentence[last + 1].digits
        and str(year + 1).endswith(sentence[last + 1].text)
    ):
        # 10 February 1671/2 is Old Style, from when the year began in March.
        last += 1
        readings = [
            replace(when, calendar="julian", year=year + 1) if when.calendar == "gregorian" else when
            for when in readings
        ]
    is_short = year_at is not None and (year or 0) < 100 and sentence[year_at].digits <= 2
    return Written(first, last, readings, _weight(day is not None, year is not None, is_sure), is_short)


def _weight(has_day: bool, has_year: bool, is_sure: bool) -> Weight:
    if has_day and has_year:
        return Weight.CERTAIN if is_sure else Weight.FULL
    if is_sure and (has_day or has_year):
        return Weight.STRONG if has_day else Weight.FAIR
    return Weight.FAINT if has_day or has_year or is_sure else Weight.NONE


def _is_day(word: Word) -> bool:
    """Days such as 32 are read too, to be refused with the month's real length."""
    return word.number is not None and word.number < (100 if 0 < word.digits <= 2 else 40)


def _day_before(sentence: Sentence, first: int) -> Day | None:
    index = first - 1
    while first - index <= _MOST_LINKS and sentence[index].number is None and sentence[index].any(*_LINKS):
        index -= 1
    word, before = sentence[index], sentence[index - 1]
    if (weekday := word.value(Tag.WEEKDAY)) and (nth := _rank(before)):
        return Day(index - 1, nth=nth, weekday=int(weekday))
    if (weekday := before.value(Tag.WEEKDAY)) and (nth := _rank(word)) and _counts_weekdays(sentence, index, first):
        return Day(index - 1, nth=nth, weekday=int(weekday))
    if word.value(Tag.UNIT) == "day" and (Tag.ORDINAL in before or Tag.FINAL in before):
        index, word = index - 1, before
    if Tag.FINAL in word and (Tag.PREVIOUS not in word or index < first - 1 or Tag.FAST in sentence[first]):
        return Day(index - (sentence[index - 1].value(Tag.UNIT) == "day"), LAST)
    is_linked = index < first - 1 and Tag.ORDINAL not in word and not sentence[index + 1].any(Tag.OF, Tag.FROM)
    if not _is_day(word) or is_linked or (word.any(Tag.FILLER, Tag.BEFORE) and not sentence[first].any(Tag.MONTH)):
        return None
    return Day(index - (sentence[index - 1].value(Tag.UNIT) == "day"), word.number)


def _counts_weekdays(sentence: Sentence, index: int, month_at: int) -> bool:
    """الجمعة الأولى من رجب is a month's first Friday, but الجمعة الأول من رجب is a Friday that is the 1st."""
    word = sentence[index]
    return not word.digits and index < month_at - 1 and word.any(Tag.FINAL, Tag.RANK)


def _day_after(sentence: Sentence, last: int) -> Day | None:
    index = (
        last
        + 1
        + (Tag.OF in sentence[last + 1] or (Tag.FILLER in sentence[last + 1] and Tag.ORDINAL in sentence[last + 2]))
    )
    word, following = sentence[index], sentence[index + 1]
    if (weekday := following.value(Tag.WEEKDAY)) and not word.digits and (nth := _rank(word)):
        return Day(index + 1, nth=nth, weekday=int(weekday))
    has_noun = Tag.DATE in following or following.value(Tag.UNIT) == "day"
    if Tag.FINAL in word and (has_noun or index > last + 1):
        return Day(index + has_noun, LAST)
    if word.number is None or word.number > 31 or word.digits > 2 or word.gap.endswith("'") or Tag.FILLER in word:
        return None
    if Tag.ERA in following or (Tag.UNIT in following and Tag.ORDINAL not in word and not sentence[index + 2].digits):
        return None
    return Day(index + (has_noun and index > last + 1), word.number)


def _rank(word: Word) -> int | None:
    if Tag.FINAL in word:
        return LAST
    return word.number if Tag.ORDINAL in word and word.number and word.number <= 5 else None


def _year_after(sentence: Sentence, last: int) -> int | None:
    index = sentence.skip(last + 1, 1, *_LINKS)
    is_named = sentence[index].value(Tag.UNIT) == "year"
    index += is_named
    word, following = sentence[index], sentence[index + 1]
    if word.number is None or word.digits > 5:
        return None
    if is_named or word.number >= 100 or following.any(Tag.ERA, Tag.CALENDAR):
        return index
    is_short_year = word.digits == 2 or (not word.digits and word.number > 31 and Tag.NUMBER in word)
    return (
        index if is_short_year and index == last + 1 and not following.any(Tag.UNIT, Tag.MONTH, Tag.OFF_TOPIC) else None
    )


def _use(sentence: Sentence, first: int, last: int) -> None:
    """Uses a date's words, but leaves a calendar's name among them to be read as such."""
    for index in range(first, last + 1):
        if Tag.CALENDAR not in sentence[index] or Tag.MONTH in sentence[index]:
            sentence.use(index)
