"""Requests for a picture or a file: a month's calendar, a timetable, an .ics file."""

from dataclasses import replace

from bot.model import FlatRequest, Intent, When
from bot.reading.dates.marks import TARGETS_ONLY
from bot.reading.dates.written import RAMADAN, is_month, is_year
from bot.reading.message import Message
from bot.reading.words import Tag

_WEIGHT = 3


def month_calendar(message: Message) -> FlatRequest | None:
    when, target = message.when, message.dates.target
    if not (message.is_command or _asks_for_page(message)) or not message.is_request(_WEIGHT if when or target else 1):
        return None
    target = None if target in TARGETS_ONLY else target
    if when is None:
        return message.request(FlatRequest(Intent.MONTH_CALENDAR, when=When(target, span="month")))
    return message.request(FlatRequest(Intent.MONTH_CALENDAR, target=None if target == when.calendar else target))


def timetable(message: Message) -> FlatRequest | None:
    sentence, when = message.sentence, message.when
    of_prayers = sentence.has(Tag.PRAYERS) or len(set(sentence.all_of(Tag.PRAYER))) > 1
    is_monthly = "monthly" in sentence.all_of(Tag.REPEAT) or sentence.has(Tag.PDF)
    if sentence.has(Tag.TIMETABLE) and (of_prayers or not sentence.has(Tag.PAGE)):
        is_asked = is_monthly or is_month(when) or (when is None and (sentence.has(Tag.PRAYER) or not of_prayers))
    else:
        is_asked = of_prayers and (is_monthly or (is_month(when) and sentence.has(Tag.TIME, Tag.PAGE)))
    if not (message.is_command or is_asked):
        return None
    if not message.is_request(1 + is_month(when) + 2 * of_prayers, needs_place=True):
        return None
    request = FlatRequest(Intent.TIMETABLE, topic="pdf" if sentence.has(Tag.PDF) else None)
    is_for_fasting = (
        "ramadan" in sentence.all_of(Tag.OCCASION) or sentence.has(Tag.FAST) or "iftar" in sentence.all_of(Tag.PRAYER)
    )
    return message.request(replace(request, when=RAMADAN) if when is None and is_for_fasting else request)


def ics(message: Message) -> FlatRequest | None:
    sentence = message.sentence
    if not (message.is_command or sentence.has(Tag.ICS)) or not message.is_request(_WEIGHT):
        return None
    topic = "prayers" if sentence.has(Tag.PRAYERS, Tag.TIME) else None
    return message.request(FlatRequest(Intent.ICS, topic="occasions" if sentence.has(Tag.OCCASIONS) else topic))


def _asks_for_page(message: Message) -> bool:
    """As against a day "in the Persian calendar"."""
    sentence, when, target = message.sentence, message.when, message.dates.target
    if not sentence.has(Tag.PAGE) or sentence.has(Tag.DATE, Tag.CONVERT, Tag.OCCASIONS) or target in TARGETS_ONLY:
        return False
    if when is not None and not (is_month(when) or is_year(when)):
        return False
    return not (target and all(_is_wanted_in(message, index) for index in sentence.find(Tag.PAGE)))


def _is_wanted_in(message: Message, page_at: int) -> bool:
    sentence = message.sentence
    first = page_at - (Tag.CALENDAR in sentence[page_at - 1].listed)
    link = sentence[sentence.skip(first - 1, -1, Tag.FILLER)]
    is_led = (link.any(Tag.IN, Tag.TO) and Tag.OF not in link) or sentence[first].attached in (Tag.IN, Tag.TO)
    return is_led or Tag.IN_AFTER in sentence[page_at + 1]
