"""Conversions: which day a date is."""

from dataclasses import replace

from bot.model import FlatRequest, Intent, Problem, When
from bot.reading.dates import Weight, Written
from bot.reading.dates.marks import HIJRI_YEARS, WESTERN_YEARS
from bot.reading.dates.written import is_month, is_year
from bot.reading.message import QUESTION_WEIGHT, Message
from bot.reading.words import Sentence, Tag

_EVENING_FROM_HOUR = 17
_WHITE_DAYS = (13, 15)
_UNCONVERTIBLE = "unconvertible"


def convert(message: Message) -> FlatRequest | None:
    sentence, found = message.sentence, message.dates.found
    target = message.dates.target or ("hijri" if asks_moon_date(sentence) else None)
    _split_range(message)
    _add_white_days(message)
    evidence = _evidence_of_conversion(message, target)
    if not message.is_command and (evidence is None or not message.is_request(evidence)):
        return None
    if target == _UNCONVERTIBLE:
        return FlatRequest(Intent.CONVERT, problem=Problem.UNCONVERTIBLE)
    if message.is_command and not (found or message.place) and any(word.unknown for word in sentence.words):
        return FlatRequest(Intent.CONVERT, problem=Problem.UNREADABLE_DATE)
    is_dateline = len(found) > 1 and found[1].when.calendar != found[0].when.calendar and found[1].when.day
    second = found[1].when if is_dateline else None
    target, topic = (None, "all") if target == "all" else (target, _time_of_day(message))
    if not is_dateline and len(found) > 1 and found[0].when.day and found[1].when.day and len(found[1].readings) == 1:
        second, topic = found[1].when, "white_days" if sentence.has(Tag.WHITE_DAYS) else "both"
    return message.request(
        *(FlatRequest(Intent.CONVERT, when or When(), second, target, topic=topic) for when in message.whens)
    )


def asks_moon_date(sentence: Sentence) -> bool:
    """The "moon's date", or just "the moon's how-many-th", is the Hijri date."""
    if Tag.MOON not in sentence.tags:
        return False
    moons = [index for index in sentence.find(Tag.MOON) if Tag.UNIT not in sentence[index]]
    if not moons or sentence.has(Tag.DATE):
        return bool(moons)
    is_counted = sentence.has(Tag.HOW_MANY) and not sentence.has(Tag.AGE, Tag.PHASE, Tag.SEEN, Tag.UNIT, Tag.TIME)
    return is_counted and any(Tag.OF in sentence[index + 1] for index in moons)


def asks_which_day(sentence: Sentence) -> bool:
    return sentence.has(Tag.ASK, Tag.HOW_MANY) and not {"day", "month", "year"}.isdisjoint(sentence.all_of(Tag.UNIT))


def is_after_sunset(sentence: Sentence) -> bool:
    sunsets = [*sentence.find(Tag.PRAYER, "maghrib"), *sentence.find(Tag.SUN, "sunset")]
    return any(Tag.AFTER in sentence[index + step] for index in sunsets for step in (-1, 1, 2))


def _split_range(message: Message) -> None:
    """Makes two dates of "1 to 10 Muharram" or "5 and 6 March"."""
    sentence, found = message.sentence, message.dates.found
    if len(found) != 1 or not found[0].first or len(found[0].readings) != 1 or not found[0].when.month:
        return
    written, start = found[0], found[0].first
    is_linked = sentence[start - 1].any(Tag.TO, Tag.AND, Tag.UNTIL, Tag.FROM_AFTER)
    index = start - 1 - is_linked
    day = sentence[index].number if is_linked or sentence[start].gap == "-" else None
    if day and sentence[start].amount == written.when.day and day < (written.when.day or 0):
        sentence.use(index, start - 1)
        found.insert(0, replace(written, first=index, readings=[replace(written.when, day=day)]))


def _add_white_days(message: Message) -> None:
    """The 13th and the 15th of the Hijri month that is named, or else the next that come."""
    sentence, when = message.sentence, message.when
    if not sentence.has(Tag.WHITE_DAYS) or (when and not (is_month(when) and (when.span or when.calendar == "hijri"))):
        return
    index, months = sentence.find(Tag.WHITE_DAYS)[0], int(message.situation.today_in("hijri").day > _WHITE_DAYS[-1])
    month = replace(when, calendar="hijri", span=None) if when else When("hijri", months=months)
    message.dates.found[:] = [Written(index, index, [replace(month, day=day)], Weight.STRONG) for day in _WHITE_DAYS]


def _time_of_day(message: Message) -> str | None:
    """A Hijri date's night is the one before it. Any other date's evening belongs to the next Hijri date."""
    sentence, when, clocks = message.sentence, message.when, message.dates.clocks
    if not clocks and sentence.said.isdisjoint((Tag.NIGHT, Tag.HALF_DAY, Tag.AFTER)):
        return None
    is_tonight = any(Tag.DAYS in word.listed and word.meant(Tag.HALF_DAY, "night") for word in sentence.words)
    is_night = (is_tonight or Tag.NIGHT in sentence.said) and not clocks
    if when and when.calendar == "hijri":
        return "night" if is_night else None
    is_late = bool(clocks) and clocks[0].hour >= _EVENING_FROM_HOUR
    return "evening" if is_night or is_late or is_after_sunset(sentence) else None


def _evidence_of_conversion(message: Message, target: str | None) -> int | None:
    """None if nothing asks for one: a bare "May", or a calendar's name in passing."""
    sentence, found = message.sentence, message.dates.found
    is_explicit = sentence.has(Tag.WEEKDAY_NOUN) or sentence.surely_has(Tag.CONVERT)
    is_dated = is_explicit or sentence.has(Tag.DATE) or asks_which_day(sentence)
    is_dated |= bool(target) and Tag.DATE in sentence.said  # one phrase may name both
    is_asked = is_explicit or sentence.has(Tag.ASK, Tag.WHEN, Tag.HOW_MANY)
    numbers = sum(bool(word.digits) for word in sentence.words)
    if not found and len(sentence) == 3 and sentence[1].unknown and 0 < sentence[0].digits <= 2:
        return Weight.STRONG if sentence[2].number in (*HIJRI_YEARS, *WESTERN_YEARS) else None  # "3 Blorp 2020"
    if not found and _is_of_something_unknown(sentence):
        return None
    if not found:
        is_named = is_dated or (target and (is_asked or numbers or sentence.has(Tag.PAGE) or len(sentence) == 1))
        return (is_dated + bool(target)) * (2 if numbers > 1 else 1) + numbers * bool(target) if is_named else None
    is_bare_name = found[0].weight is Weight.NONE and not (found[0].is_relative or found[0].when.day)
    if is_bare_name and not (is_dated or is_asked or target):
        return None
    if is_year(found[0].when) and not found[0].is_relative:
        return message.date_weight  # beside unknown words, a year is more likely part of a date that was not read
    return (
        message.date_weight
        + (2 + is_dated) * bool(target)
        + is_dated * (1 + QUESTION_WEIGHT * (is_asked or _is_date_of(sentence, found[0])))
    )


def _is_of_something_unknown(sentence: Sentence) -> bool:
    """As in "the Hijri date of Independence Day", which is not today's."""
    links = (
        index + 1
        for index in sentence.find(Tag.DATE)
        if Tag.OF in sentence[index + 1] and Tag.IN not in sentence[index + 1]
    )
    return any(word.unknown or Tag.PLAIN in word for link in links for word in sentence.words[link + 1 : link + 4])


def _is_date_of(sentence: Sentence, written: Written) -> bool:
    """As in "today's date", unlike "the date of tomorrow's exam"."""
    before, after = (
        sentence.skip(written.first - 1, -1, Tag.CALENDAR),
        sentence.skip(written.last + 1, 1, Tag.OF, Tag.CALENDAR),
    )
    return Tag.DATE in sentence[before] or Tag.DATE in sentence[after]
