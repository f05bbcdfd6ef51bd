"""Reminders at or before prayers."""

from dataclasses import replace

from bot.model import FlatRequest, Repeat, When
from bot.reading.clock import take_lengths
from bot.reading.dates.written import RAMADAN
from bot.reading.intents.sky import named_prayers
from bot.reading.words import Sentence, Tag
from engine.days import FRIDAY
from engine.prayer import PRAYERS

_FIVE = tuple(prayer for prayer in PRAYERS if prayer != "sunrise")
_RAMADAN = "hijri-9"


def names_prayers(sentence: Sentence) -> bool:
    """بكرة الصبح is "tomorrow morning", but قبل الصبح is before the prayer."""
    if not sentence.has(Tag.PRAYER):
        return _names_all(sentence)
    is_vague = all(Tag.HALF_DAY in sentence[index] for index in sentence.find(Tag.PRAYER))
    is_morning = sentence.all_of(Tag.PRAYER) == ["fajr"]
    return not (is_vague and is_morning) or sentence.has(Tag.PRAYERS, Tag.BEFORE, Tag.TIME)


def at_prayers(sentence: Sentence, request: FlatRequest) -> FlatRequest | None:
    """None if no such alert can be kept. Several prayers go into `args`, each with its minutes if those differ."""
    is_all = _names_all(sentence)
    prayers = list(dict.fromkeys(named_prayers(sentence)))
    if is_all and (not prayers or _take_exception(sentence)):
        prayers = [prayer for prayer in _FIVE if prayer not in prayers]
    elif not any(word.joins for word in sentence.words):
        del prayers[1:]
    if not prayers:
        return None
    if sentence.take(Tag.LAPSES) and prayers[0] not in ("sehri", "iftar"):
        if prayers != ["fajr"]:
            return None
        prayers = ["sunrise"]
    lengths = take_lengths(sentence) or _take_bare_minutes(sentence)
    if sentence.has(Tag.AFTER) and not sentence.has(Tag.BEFORE):
        lengths = [-minutes for minutes in lengths]
    is_unread = not {"minute", "hour"}.isdisjoint(sentence.all_of(Tag.UNIT)) and sentence.has(Tag.BEFORE)
    if (is_unread and not lengths) or len(lengths) not in (0, 1, len(prayers)):
        return None
    request = _with_its_days(sentence, request)
    for tag in (Tag.PRAYERS, Tag.TIME, Tag.PRAYER, *([Tag.ALL] if is_all else [])):
        for index in sentence.find(tag):
            sentence.use(index - (sentence[index - 1].number == len(_FIVE)), index)
    args = (
        [f"{prayer}={minutes}" for prayer, minutes in zip(prayers, lengths, strict=False)] if lengths[1:] else prayers
    )
    return replace(
        request,
        prayer=prayers[0],
        minutes_before=next(iter(lengths), None),
        args=(*args, *request.args) if len(prayers) > 1 else request.args,
    )


def _names_all(sentence: Sentence) -> bool:
    """As in "every prayer", or "10 minutes before the adhan". "All the prayer times" are the digest."""
    for index in sentence.find(Tag.PRAYERS):
        before = (sentence[index - 1], sentence[index - 2] if Tag.FILLER in sentence[index - 1] else sentence[-1])
        is_counted = any(word.any(Tag.EVERY, Tag.ALL) or word.number == len(_FIVE) for word in before)
        if sentence.has(Tag.BEFORE) or (is_counted and Tag.TIME not in sentence[index + 1]):
            return True
    return False


def _take_exception(sentence: Sentence) -> bool:
    """Of "except Fajr"."""
    for index in sentence.find(Tag.EXCEPT):
        if any(Tag.PRAYER in sentence[index + step] for step in (1, 2, -1, -2)):
            sentence.use(index)
            return True
    return False


def _take_bare_minutes(sentence: Sentence) -> list[int]:
    """Of "/remind maghrib 10"."""
    for index in sentence.find(Tag.PRAYER):
        if sentence[index + 1].digits and (minutes := sentence[index + 1].number) is not None:
            sentence.use(index + 1)
            return [minutes]
    return []


def _with_its_days(sentence: Sentence, request: FlatRequest) -> FlatRequest:
    if request.when is not None:
        return request
    if "friday" in sentence.all_of(Tag.CONGREGATION):
        return replace(request, when=When(weekday=FRIDAY), repeat=Repeat.WEEKLY)
    names_ramadan = any(word.used and word.meant(Tag.MONTH, _RAMADAN) for word in sentence.words)
    return replace(request, when=RAMADAN) if names_ramadan else request
