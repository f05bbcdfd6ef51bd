"""A day picked out of something longer: the last day of the year, the third day of Eid."""

from dataclasses import replace

from bot.model import LAST, Assumed, When
from bot.reading.dates.named import day_beside, step_around
from bot.reading.dates.shifts import Shift
from bot.reading.dates.written import Weight, Written, is_ramadan, is_year
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag

_TWELVE_MONTHS = ("gregorian", "julian", "hijri", "solar_hijri", "saka")
_FEAST_DAYS = range(2, 5)


def take_day_of_year(sentence: Sentence, situation: Situation, found: list[Written], target: str | None) -> None:
    """Reads "the first Friday of 2027" or "the last day of next year" into `found`."""
    if found:
        first, last, when = found[0].first, found[0].last, found[0].when
        if not is_year(when) or when.year is None:
            return
        readings = found[0].readings
    else:
        index = min((*sentence.find(Tag.UNIT, "year"), *sentence.find(Tag.YEARS)), default=None)
        calendar = target or sentence.usage.everyday_calendar
        if index is None or calendar not in _TWELVE_MONTHS:
            return
        first, last, step = step_around(sentence, index)
        step = int(sentence[index].value(Tag.YEARS) or step or 0)
        first -= sentence[first - 1].meant(Tag.CALENDAR, target)
        readings = [When(calendar, situation.today_in(calendar).year + step)]
    day = day_beside(sentence, first, last)
    if day is None or any(when.calendar not in _TWELVE_MONTHS for when in readings):
        return
    is_first = day.day == 1 and day.edge < first - 1 and Tag.ORDINAL in sentence[day.edge]
    if not (day.nth or day.day == LAST or is_first):
        return
    month = 12 if LAST in (day.day, day.nth) else 1
    readings = [replace(when, month=month, day=day.day, nth=day.nth, weekday=day.weekday) for when in readings]
    first, last = min(first, day.edge), max(last, day.edge)
    sentence.use(first, last)
    found[:1] = [Written(first, last, readings, Weight.FAIR)]


def take_day_of_feast(sentence: Sentence) -> Shift | None:
    for index in sentence.find(Tag.OCCASION):
        day = day_beside(sentence, index, index)
        if day and day.day and day.day in _FEAST_DAYS and abs(day.edge - index) > 1:
            first, last = sorted((day.edge, index + (1 if day.edge > index else -1)))
            if any(sentence[at].value(Tag.UNIT) == "day" for at in range(first, last + 1)):
                sentence.use(first, last)
                return Shift(first, last, days=day.day - 1)
    return None


def take_count_from_end(sentence: Sentence, written: Written) -> Shift | None:
    """Reads the "second" of "the second last day"."""
    index = written.first - 1 - (Tag.TO in sentence[written.first - 1])
    if written.when.day != LAST or Tag.ORDINAL not in sentence[index] or not (count := sentence[index].number):
        return None
    sentence.use(index)
    return Shift(index, index, days=1 - count)


def in_nearest_year(when: When, situation: Situation, *, is_past: bool) -> When:
    """A day or month with no year is the next one, or with `is_past` the latest. Ramadan is left to its occasion."""
    if when.year is not None or when.calendar is None or when.month is None or is_ramadan(when):
        return when
    year, *today = situation.today_in(when.calendar)
    day = [when.month, 31 if when.day == LAST else when.day or today[1]]
    return replace(
        when, year=year - (day > today) if is_past else year + (day < today), assumed=when.assumed | {Assumed.YEAR}
    )
