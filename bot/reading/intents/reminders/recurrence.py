"""How often a reminder comes, and the schedules that the bot cannot keep."""

from dataclasses import replace

from bot.model import LAST, Repeat, When
from bot.reading.clock import duration_at
from bot.reading.message import Message
from bot.reading.words import Sentence, Tag

_MONTHLY_IN = ("gregorian", "hijri", "solar_hijri")
_REPEAT_BY_UNIT = {"day": Repeat.DAILY, "week": Repeat.WEEKLY, "month": Repeat.MONTHLY, "year": Repeat.YEARLY}


def take_repeat(message: Message) -> Repeat | None:
    sentence, when = message.sentence, message.when
    if repeat := sentence.take(Tag.REPEAT):
        return Repeat(repeat[0])
    for index in sentence.find(Tag.EVERY):
        following = sentence.skip(index + 1, 1, Tag.CALENDAR)
        if (unit := sentence[following].value(Tag.UNIT)) in _REPEAT_BY_UNIT:
            sentence.use(index, following)
            return Repeat.WEEKLY if unit == "day" and when and when.weekday is not None else _REPEAT_BY_UNIT[unit]
        if when and when.month:
            return Repeat.YEARLY
        if when and (when.day or when.weekday is not None):
            return Repeat.MONTHLY if when.day else Repeat.WEEKLY
        if not sentence[following].listed.keys().isdisjoint((Tag.HALF_DAY, Tag.NIGHT)):
            return Repeat.DAILY
    return Repeat.WEEKLY if _is_every_such_day(message) else None


def take_weekdays(message: Message) -> list[int]:
    """All of "Mondays and Thursdays" or "Monday to Friday". Empty if the date is not a bare weekday."""
    sentence, when = message.sentence, message.when
    if when is None or when.weekday is None or when != When(weekday=when.weekday):
        return []
    weekdays, last = [when.weekday], message.dates.found[0].last
    while True:
        link = sentence[last + 1]
        index = last + 1 + link.any(Tag.AND, Tag.TO, Tag.UNTIL, Tag.FROM_AFTER)
        if (value := sentence[index].value(Tag.WEEKDAY)) is None:
            return list(dict.fromkeys(weekdays))
        steps = (int(value) - weekdays[-1]) % 7
        is_range = index > last + 1 and Tag.AND not in link
        weekdays += [(weekdays[-1] + step) % 7 for step in range(1 if is_range else steps, steps + 1)]
        sentence.use(last + 1, index)
        last = index


def take_day_of_month(message: Message) -> When | None:
    """Of a monthly reminder: "the last day of every month", "اول هر ماه قمری"."""
    sentence, when = message.sentence, message.when
    calendar = message.dates.target if message.dates.target in _MONTHLY_IN else None
    if calendar:
        sentence.take(Tag.CALENDAR)
    elif any(Tag.UNIT not in sentence[index] for index in sentence.find(Tag.MOON)):  # ہر چاند کی پہلی
        calendar = "hijri"
        sentence.take(Tag.MOON)
    if when is not None:
        return replace(when, calendar=calendar) if calendar and when.month is None else when
    for index in (*sentence.find(Tag.FINAL), *sentence.find(Tag.ORDINAL)):
        last = index + (sentence[index + 1].value(Tag.UNIT) == "day" or Tag.DATE in sentence[index + 1])
        if sentence[sentence.skip(last + 1, 1, Tag.OF, Tag.IN, Tag.FROM)].used or Tag.OF in sentence[index - 1]:
            day = sentence[index].number or LAST
            sentence.use(index, last)
            return When(calendar or sentence.usage.everyday_calendar, day=day)
    return When(calendar) if calendar else None


def take_start(message: Message) -> bool:
    """Whether the date is only that of "starting tomorrow", which is as good as from now on."""
    sentence, found = message.sentence, message.dates.found
    if not (found and found[0].when in (When(), When(days=1)) and sentence.has(Tag.PRAYER, Tag.PRAYERS)):
        return False
    before, after = sentence.skip(found[0].first - 1, -1, Tag.FROM), found[0].last + 1
    if not (before < found[0].first - 1 or Tag.STARTS in sentence[before] or Tag.FROM_AFTER in sentence[after]):
        return False
    sentence.take(Tag.STARTS)
    found.clear()
    return True


def names_white_days(sentence: Sentence) -> bool:
    """As "13 14 15", beside a word for fasting or for the Hijri calendar."""
    amounts = [word.amount for word in sentence.words if word.amount is not None]
    return amounts[:3] == [13, 14, 15] and not sentence.said.isdisjoint((Tag.FAST, Tag.CALENDAR, Tag.MOON))


def has_gaps(message: Message) -> bool:
    """As in "every 2 days", "every other Friday", "every first Friday of the month" or "every weekday"."""
    sentence, when = message.sentence, message.when
    for index in sentence.find(Tag.EVERY):
        following = sentence[index + 1]
        duration = duration_at(sentence, index + 1 + (following.number is not None))
        is_timed = duration is not None and (duration.amount > 1 or duration.unit not in _REPEAT_BY_UNIT)
        if is_timed or following.any(Tag.EXCEPT, Tag.WEEKDAY_NOUN):
            return True
    if any(sentence.follows(index, Tag.OF) for index in (*sentence.find(Tag.WEEKDAY_NOUN), *sentence.find(Tag.EXCEPT))):
        return True
    is_ranked = when is not None and bool(when.nth and (when.span or when.month))
    return is_ranked and not sentence.said.isdisjoint((Tag.EVERY, Tag.REPEAT))


def has_limits(message: Message) -> bool:
    """As in "until 5 January", "for 10 days" or "except on Fridays", beside a schedule that would go on for ever."""
    sentence, found = message.sentence, message.dates.found
    for written in found:
        before = sentence[sentence.skip(written.first - 1, -1, Tag.FILLER)]
        if before.any(Tag.UNTIL, Tag.STARTS) and Tag.BEFORE not in before:
            return True
    for index in sentence.find(Tag.EXCEPT):
        beside = (
            sentence[sentence.skip(index + 1, 1, Tag.OF, Tag.IN, Tag.FILLER)],
            sentence[index - 1],
            sentence[index - 2],
        )
        if any(Tag.WEEKDAY in word.listed or Tag.EXCEPT in word for word in beside):
            return True
    for index in sentence.find(Tag.UNIT):
        duration = duration_at(sentence, index)
        if duration and duration.amount > 1 and duration.unit in _REPEAT_BY_UNIT:
            before = sentence[duration.first - 1]
            if before.any(Tag.IN, Tag.UNTIL) and sentence[duration.first - 2].used:
                return True
    return False


def _is_every_such_day(message: Message) -> bool:
    """As in "Mondays", or in a set phrase such as كل اثنين."""
    sentence, found = message.sentence, message.dates.found
    word = sentence[found[0].last] if found and found[0].when.weekday is not None and found[0].is_relative else None
    is_plural = word is not None and word.derived and word.attached is None and word.text.isascii()
    return is_plural or (word is not None and Tag.EVERY in word.listed)
