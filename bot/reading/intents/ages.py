"""Ages, and the time between two days."""

import math
from dataclasses import replace

from bot.model import FlatRequest, Intent, When
from bot.reading.dates import Weight, Written
from bot.reading.dates.written import is_month, is_ramadan, is_year
from bot.reading.intents.days import asks_which_day
from bot.reading.intents.occasions import asks_for_first_fast
from bot.reading.message import QUESTION_WEIGHT, Message
from bot.reading.words import Tag


def age(message: Message) -> FlatRequest | None:
    """The topic is "between" two dates, "until" or since one, or the days "left" of a month or year."""
    sentence, found = message.sentence, message.dates.found
    counts = sentence.has(Tag.HOW_MANY) and sentence.has(Tag.UNIT)
    asks_age = sentence.has(Tag.AGE) or (sentence.has(Tag.BORN) and counts and "year" in sentence.all_of(Tag.UNIT))
    if counts or sentence.has(Tag.BETWEEN):
        _add_unwritten_dates(message)
    is_measured = counts or sentence.has(Tag.BETWEEN, Tag.LENGTH)
    if len(found) > 1 and not asks_age and (is_measured or message.is_command):
        topic = "between"
    elif message.when and message.when.years and not found[0].is_relative:
        return None  # the day on which somebody turns so old
    elif asks_age or message.is_command:
        topic = None
    elif counts and sentence.has(Tag.UNTIL, Tag.ENDS) and _is_under_way(message):
        topic = "left"
    elif _counts_to_a_date(message):
        topic = "until"
    else:
        return None
    is_asked = bool(found) or message.is_command or sentence.has(Tag.ASK, Tag.HOW_MANY, Tag.CONVERT)
    if not (is_asked and message.is_request(message.date_weight + QUESTION_WEIGHT if found else 0)):
        return None
    request = FlatRequest(Intent.AGE, topic=topic, target=message.dates.target)
    if len(found) > 1 and _is_later(found[0].when, found[1].when) and topic is None:
        found.reverse()  # as in "how old on 1 May 2030 if born 5 May 1990"
    seconds = found[1].readings if len(found) > 1 else []
    return message.request(*([replace(request, second=second) for second in seconds] or [request]))


def _add_unwritten_dates(message: Message) -> None:
    """Of "between Eid al-Fitr and Eid al-Adha", and of "how many days are left of the year"."""
    sentence, found = message.sentence, message.dates.found
    occasions = sentence.find(Tag.OCCASION)
    if sentence.has(Tag.BETWEEN) and len(occasions) + len(found) == 2:
        for index in occasions:
            found.append(
                Written(index, index, [When(occasion=key) for key in sentence.take(Tag.OCCASION)], Weight.FAINT)
            )
    elif not (found or occasions) and sentence.has(Tag.UNTIL) and "day" in sentence.all_of(Tag.UNIT):
        spans = [*sentence.find(Tag.UNIT, "year"), *sentence.find(Tag.UNIT, "month")]
        if spans:
            when = When(
                message.dates.target or sentence.usage.everyday_calendar, span=sentence[spans[0]].value(Tag.UNIT)
            )
            found.append(Written(spans[0], spans[0], [when], is_relative=True))


def _is_under_way(message: Message) -> bool:
    when = message.when
    if when is None or not (is_month(when) or is_year(when)) or when.months or when.years:
        return False
    year, month, _ = message.situation.today_in(when.calendar or "gregorian")
    return when.year in (None, year) and when.month in (None, month)


def _is_later(one: When, other: When) -> bool:
    return one.calendar == other.calendar and (one.year or 0) > (other.year or math.inf)


def _counts_to_a_date(message: Message) -> bool:
    """As in "how many days until 25 December"."""
    sentence, when = message.sentence, message.when
    if when is None or is_ramadan(when) or sentence.has(Tag.OCCASION) or asks_for_first_fast(message):
        return False
    if message.dates.found[0].is_relative and not (when.day or when.weekday is not None):
        return False
    if sentence.has(Tag.UNTIL, Tag.SINCE):
        return sentence.has(Tag.HOW_MANY) or (sentence.has(Tag.UNIT) and not asks_which_day(sentence))
    counts = (
        sentence.has(Tag.HOW_MANY) and sentence.has(Tag.UNIT) and not (message.dates.target or sentence.has(Tag.DATE))
    )
    return counts and sentence.has(Tag.BEFORE, Tag.FROM, Tag.FROM_AFTER, Tag.TO)
