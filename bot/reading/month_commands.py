"""`/sighted`, `/notsighted`, `/undo` and `/announce`."""

from collections.abc import Iterator
from typing import NamedTuple

from bot.meaning import Request
from bot.meaning.months import Announcements, ChooseFirstDay, RecordMonth, Report, WithdrawMonth
from bot.meaning.when import Dated, Night, Shifted, Today, Weekday, When
from bot.reading.grammar import WHEN
from bot.reading.message import Message
from bot.reading.places import PLACE
from bot.reading.situation import Situation
from bot.reading.words import Tag, sentence_of
from bot.resolving import resolve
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
    """Nearness to today settles whether 9/2 is in February."""
    message = Message(sentence_of(text, situation.almanac.profile.language), situation, frozenset({Tag.SEEN}))
    dates, places = (message.phrases(message.chart.items(part)) for part in (WHEN, PLACE))
    country = next((place.values[0].country for place in places), None)
    read = {index for phrase in (*dates[:1], *places) for index in phrase.indices}
    if any(word.unknown or word.digits for index, word in enumerate(message.sentence) if index not in read):
        return _Named(country, bool(dates or country), None, False)
    whens = dates[0].values if dates else ()
    days = {day for when in whens for day in _days_near_today(when, situation)}
    is_written_out = any(isinstance(when, Dated) and when.month for when in whens)
    return _Named(country, bool(whens), days.pop() if len(days) == 1 else None, is_written_out)


def _days_near_today(when: When, situation: Situation) -> Iterator[int]:
    today = situation.today
    match when:
        case Dated(key, year, int(month), int(day)):
            calendar = situation.almanac.calendar(key)
            for jdn in range(today - _DAYS_BACK, today + _DAYS_AHEAD + 1):
                if (date := calendar.from_jdn(jdn))[1:] == (month, day) and year in (None, date.year):
                    yield jdn
        case Weekday(weekday, 0):
            yield today - (weekday_of(today) - weekday) % 7
        case Today() | Shifted(Today()) | Night(Today() | Shifted(Today())):
            yield resolve(when, situation.standpoint).jdn
