"""A reminder's time of day, where that is not a prayer's."""

from dataclasses import replace
from datetime import time, timedelta
from itertools import takewhile

from bot.model import FlatRequest, Repeat, When
from bot.reading.clock import Clock, duration_at, take_minutes
from bot.reading.message import Message
from bot.reading.words import Sentence, Tag
from engine.days import FRIDAY, jdn_of

_EARLY = frozenset({"sehri", "fajr", "last_third"})
_AFTERNOON_HOURS = range(1, 6)
_USUAL_HOURS = {"am": 9, "noon": 13, "pm": 17, "night": 20}
_LONGEST_WAIT_MIN = 366 * 24 * 60


def timed(message: Message, request: FlatRequest) -> FlatRequest:
    """Raises `ValueError`. Further times go into `args`."""
    sentence, clocks = message.sentence, message.dates.clocks
    if clocks:
        joined = list(takewhile(lambda clock: Tag.AND in sentence[clock.first - 1], clocks[1:]))
        for clock in clocks[1 + len(joined) :]:  # any other is among the user's own words
            sentence.release(clock.first, clock.last)
        at, *others = (clock_time(clock, sentence) for clock in (clocks[0], *joined))
        if _is_a_warning(sentence):
            at = time(*divmod(at.hour * 60 + at.minute - (take_minutes(sentence) or 0), 60))
        return replace(request, at=at, args=(*request.args, *(f"{other:%H:%M}" for other in others)))
    if _is_a_warning(sentence):
        if request.when != When(weekday=FRIDAY):  # which here is Jumu'ah
            return request
        return replace(request, prayer="dhuhr", minutes_before=take_minutes(sentence), repeat=Repeat.WEEKLY)
    if (minutes := take_minutes(sentence)) is not None:
        return _after_minutes(message, request, minutes)
    return replace(request, at=_take_part_of_day(message))


def clock_time(clock: Clock, sentence: Sentence) -> time:
    """Raises `ValueError`. A bare "at 3" is in the afternoon, unless it is to wake up, or for sehri or Fajr."""
    named = sentence.all_of(Tag.PRAYER) + sentence.all_of(Tag.SUN)
    is_early = Tag.WAKE in sentence.said or not _EARLY.isdisjoint(named)
    hour = clock.hour + 12 * (clock.hour in _AFTERNOON_HOURS and not (clock.is_exact or is_early))
    return time(0 if (hour, clock.minute) == (24, 0) else hour, clock.minute)


def _is_a_warning(sentence: Sentence) -> bool:
    """As in "10 minutes before", which is not "in 10 minutes"."""
    lengths = (duration_at(sentence, index) for index in (*sentence.find(Tag.UNIT), *sentence.find(Tag.DURATION)))
    return any(
        length and length.unit in ("minute", "hour") and Tag.BEFORE in sentence[length.last + 1] for length in lengths
    )


def _after_minutes(message: Message, request: FlatRequest, minutes: int) -> FlatRequest:
    if minutes > _LONGEST_WAIT_MIN:
        raise ValueError("too far ahead")
    situation = message.situation
    due = (situation.now + timedelta(minutes=minutes, seconds=30)).astimezone(situation.almanac.zone)
    return replace(request, at=time(due.hour, due.minute), when=When(days=jdn_of(due) - situation.today))


def _take_part_of_day(message: Message) -> time | None:
    """Of "tomorrow evening" or "every night"."""
    sentence, found = message.sentence, message.dates.found
    beside = range(found[0].first - 1, found[0].last + 2) if found else [at + 1 for at in sentence.find(Tag.EVERY)]
    for index in beside:
        senses = sentence[index].listed
        if halves := ("night",) if Tag.NIGHT in senses else senses.get(Tag.HALF_DAY):
            sentence.use(index)
            return time(_USUAL_HOURS[halves[0]])
    return None
