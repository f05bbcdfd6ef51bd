"""Days named by their relation to today: tomorrow, next Friday, Christmas."""

from dataclasses import replace

from bot.model import LAST, When
from bot.reading.dates.named import step_around
from bot.reading.dates.written import Weight, Written
from bot.reading.words import Sentence, Tag
from engine.days import FRIDAY


def take_day_word(sentence: Sentence, *, looks_ahead: bool) -> list[Written]:
    """Today, tomorrow and the like. In "tomorrow, not today" or "a week from now", today gives way."""
    positions = sorted(sentence.find(Tag.DAYS), key=lambda index: sentence[index].all_of(Tag.DAYS) == ("0",))
    if not positions:
        return []
    index = positions[0]
    offsets = [int(value) for value in sentence[index].all_of(Tag.DAYS)]
    if len(offsets) > 1 and (sign := _tense(sentence, index, looks_ahead)):
        offsets = [offset for offset in offsets if offset * sign > 0]
    sentence.use(index)
    return [Written(index, index, [When(days=offset) for offset in offsets], is_relative=True)]


def take_named_day(sentence: Sentence) -> list[Written]:
    """Christmas, تاسوعا: a day that is simply a date. A month's "farewell" is its last Friday."""
    for index in sentence.find(Tag.NAMED_DAY):
        calendar, month, day = sentence.take(Tag.NAMED_DAY)[0].split("-")
        when = When(calendar, None, int(month))
        if day == "farewell":
            when = replace(when, weekday=FRIDAY, nth=LAST)
        else:
            when = replace(when, day=LAST if day == "last" else int(day))
        return [Written(index, index, [when], Weight.FAINT)]
    return []


def take_weekday(sentence: Sentence) -> list[Written]:
    for index in sentence.find(Tag.WEEKDAY):
        if Tag.UNIT in sentence[index] and sentence[index - 1].number is not None:
            continue  # ہفتے is both Saturday and weeks
        weekday = int(sentence[index].all_of(Tag.WEEKDAY)[0])
        first, last, step = step_around(sentence, index)
        nth = LAST if step is None and sentence.has(Tag.PAST) else step or None
        first -= sentence[first - 1].value(Tag.UNIT) == "day"
        sentence.use(first, last)
        return [Written(first, last, [When(weekday=weekday, nth=nth)], is_relative=True)]
    return []


def _tense(sentence: Sentence, index: int, looks_ahead: bool) -> int:
    """Which way کل points. "What is the date kal" asks about tomorrow, but "what is kal's date" does not tell."""
    if sentence.has(Tag.PAST, Tag.PREVIOUS) and not sentence.has(Tag.REMIND):
        return -1
    is_present = sentence.has(Tag.PRESENT) and Tag.OF not in sentence[index + 1]
    return int(looks_ahead or is_present or sentence.has(Tag.FUTURE, Tag.NEXT))
