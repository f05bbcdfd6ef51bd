"""Questions about the calendars themselves: leap years, lengths, first weekdays, Easter, cycles."""

from dataclasses import replace

from bot.model import FlatRequest, Intent, When
from bot.reading.dates.marks import TARGETS_ONLY
from bot.reading.dates.written import is_month, is_ramadan, is_year
from bot.reading.message import Message
from bot.reading.words import Tag

_WEIGHT = 4
_ORTHODOX = "orthodox"
_WESTERN = ("gregorian", "julian")
_COUNTDOWN = (Tag.UNTIL, Tag.SINCE, Tag.AGE, Tag.BORN, Tag.STARTS, Tag.TO, Tag.BEFORE, Tag.AFTER)


def chronology(message: Message) -> FlatRequest | None:
    sentence, target = message.sentence, message.dates.target
    topic = _named_topic(message) or _implied_topic(message)
    is_asked = sentence.has(Tag.ASK, Tag.WHEN, Tag.HOW_MANY) or message.when is not None
    if topic is None or not message.is_request(_WEIGHT if is_asked else 1):
        return None
    if topic == "adoption":
        where = message.place
        return FlatRequest(
            Intent.CHRONOLOGY, topic=topic, country=where.places[0].country if where.places else where.country
        )
    is_orthodox = topic == "easter" and (_ORTHODOX in sentence.all_of(Tag.CHRONOLOGY) or target == "julian")
    request = FlatRequest(Intent.CHRONOLOGY, topic=topic, args=("julian",) if is_orthodox else ())
    calendar = None if target in TARGETS_ONLY or topic == "easter" else target
    return message.request(*(replace(request, when=_subject(message, when, topic, calendar)) for when in message.whens))


def _named_topic(message: Message) -> str | None:
    sentence, target = message.sentence, message.dates.target
    is_a_day = bool(message.when and message.when.day)
    applies = {
        _ORTHODOX: False,
        "adoption": (target in _WESTERN or sentence.has(Tag.PAGE, Tag.UNIT))
        and not is_a_day
        and not sentence.has(Tag.DATE),
        "same_calendar": sentence.surely_has(Tag.CHRONOLOGY) or sentence.has(Tag.PAGE),
        "leap": not (is_a_day and target),
    }
    return next((topic for topic in sentence.all_of(Tag.CHRONOLOGY) if applies.get(topic, True)), None)


def _implied_topic(message: Message) -> str | None:
    sentence, when, weekday = message.sentence, message.when, message.dates.weekday
    units = sentence.all_of(Tag.UNIT)
    if weekday is not None and "year" in units and sentence.has(Tag.STARTS):
        return "years_starting"
    is_span = (is_month(when) or is_year(when)) and len(message.dates.found) == 1
    if not is_span or sentence.has(Tag.OCCASION, Tag.PRAYERS, Tag.PRAYER, Tag.PAGE):
        return None
    if weekday is not None:
        return "first_weekday" if sentence.has(Tag.STARTS) else "weekday_dates" if is_month(when) else None
    asks_which_day = "day" in units and sentence.has(Tag.ASK) and not is_ramadan(when)
    if sentence.has(Tag.STARTS) and (asks_which_day or sentence.has(Tag.WEEKDAY_NOUN)):
        return "first_weekday"
    counts_days = sentence.has(Tag.LENGTH) or (sentence.has(Tag.HOW_MANY) and "day" in units)
    if counts_days and not sentence.has(*_COUNTDOWN):
        return "month_length" if is_month(when) else "year_length"
    return None


def _subject(message: Message, when: When | None, topic: str, calendar: str | None) -> When:
    """The month or year that is asked about."""
    if when is None or (when.year, when.month, when.span) == (None, None, None):
        everyday = message.sentence.usage.everyday_calendar if topic == "leap" else None
        when = When(calendar or everyday, span="year")
    elif calendar in _WESTERN and when.calendar in _WESTERN:
        when = replace(when, calendar=calendar, assumed=frozenset())
    return replace(when, weekday=message.dates.weekday) if topic in ("years_starting", "weekday_dates") else when
