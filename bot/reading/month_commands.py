"""`/sighted`, `/notsighted`, `/undo` and `/announce`."""

from collections.abc import Iterator
from typing import NamedTuple

from bot.meaning.months import Announcements, ChooseFirstDay, RecordMonth, Report, WithdrawMonth
from bot.model import Request, When
from bot.reading.message import Message
from bot.reading.situation import Situation
from bot.reading.words import Tag, sentence_of
from engine.days import weekday_of
from engine.months import is_authority

MONTH_COMMANDS = ("announce", "sighted", "notsighted", "undo", "unsighted")

_REPORTS = {"sighted": Report.SIGHTED, "notsighted": Report.NOT_SIGHTED}
_DAYS_BACK, _DAYS_AHEAD = 33, 3


class _Named(NamedTuple):
    """What follows the command. `day` is None unless it names just one of the days that can be recorded."""

    country: str | None
    has_date: bool
    day: int | None
    is_written_out: bool


def read_month_command(name: str, rest: str, situation: Situation) -> Request:
    """After a sighting's command come "[undo] [AUTHORITY] [DAY]".

    A date that is written out is the first day itself, and "yesterday" or a weekday is the evening of the watch.
    """
    if name == "announce":
        return _announce(rest, situation)
    words = [word for word in rest.split() if word.lower() != "undo"]
    is_undo = name not in _REPORTS or len(words) < len(rest.split())
    authority = next(filter(is_authority, (words[0].upper(), words[0].lower())), None) if words else None
    words = words[authority is not None :]
    named = _read_rest(" ".join(words), situation) if words else _Named(None, False, None, False)
    authority = named.country or authority
    if words and not (named.has_date or named.country):
        if authority or len(words) > 1 or not words[0].replace("-", "").isalpha():
            return ChooseFirstDay(authority, after_bad_date=True)
        authority = words[0]  # to be refused as one
    if named.has_date and named.day is None:
        return ChooseFirstDay(authority, after_bad_date=True)
    if is_undo:
        return WithdrawMonth(named.day, authority)
    return RecordMonth(Report.FIRST_DAY if named.is_written_out else _REPORTS[name], named.day, authority)


def _announce(rest: str, situation: Situation) -> Announcements:
    sentence = sentence_of(rest, situation.almanac.profile.language)
    is_solar = "solar_hijri" in sentence.all_of(Tag.CALENDAR)
    is_on = "on" in rest.lower().split() or sentence.has(Tag.SWITCH_ON) or is_solar
    return Announcements(False if sentence.has(Tag.STOP) else is_on or None, is_solar)


def _read_rest(text: str, situation: Situation) -> _Named:
    """The only call into the reader of dates and places. Nearness to today settles whether 9/2 is in February."""
    message = Message.of(text, situation, command="sighted")
    whens = [when for when in message.whens if when] if message.when else []
    if any(word.unknown or word.digits for word in message.sentence.words):
        return _Named(message.place.country, bool(whens or message.place.country), None, False)
    days = {day for when in whens for day in _days_near_today(when, situation)}
    day = days.pop() if len(days) == 1 else None
    return _Named(message.place.country, bool(whens), day, any(when.month for when in whens))


def _days_near_today(when: When, situation: Situation) -> Iterator[int]:
    today = situation.almanac.day_of(situation.now)
    if when.month:
        calendar = situation.almanac.calendar(when.calendar or "gregorian")
        for jdn in range(today - _DAYS_BACK, today + _DAYS_AHEAD + 1):
            year, month, day = calendar.from_jdn(jdn)
            if (month, day) == (when.month, when.day) and when.year in (None, year):
                yield jdn
    elif when == When(weekday=when.weekday) and when.weekday is not None:
        yield today - (weekday_of(today) - when.weekday) % 7
    elif when == When(days=when.days):
        yield today + when.days
