"""Occasions on the civil days on which they are kept."""

from typing import NamedTuple

from bot.dialogue.context import Context
from bot.model import FlatRequest
from bot.model.almanac import HIJRI
from engine.months import occasions_in, occasions_of

_NIGHTS_SPAN_DAYS = 10


class KeptDay(NamedTuple):
    """A night is kept on `jdn`, the day before `dated_jdn`. For any other occasion the two are the same."""

    jdn: int
    dated_jdn: int
    key: str
    name: str


def country_of(request: FlatRequest, context: Context) -> str | None:
    return context.almanac.place.country if context.almanac.place else request.country


def kept_days(days: range, country: str | None, context: Context, *, every_night: bool = False) -> list[KeptDay]:
    """With `every_night`, a night that is sought on several dates is listed on each."""
    words, hijri, kept = context.words, context.almanac.hijri, []
    for jdn, key in occasions_in(range(days.start - _NIGHTS_SPAN_DAYS, days.stop + _NIGHTS_SPAN_DAYS), hijri, country):
        occasion = occasions_of(country, hijri)[key]
        if every_night and occasion.nights:
            for night in occasion.nights:
                dated = jdn + night - occasion.day
                which = words("hijri-night-of", date=words.day_month(HIJRI, occasion.month, night))
                name = words("calendar-night", occasion=words.commas([words.occasion(key), which]))
                kept.append(KeptDay(dated - 1, dated, key, name))
        elif occasion.is_night:
            kept.append(KeptDay(jdn - 1, jdn, key, words("calendar-night", occasion=words.occasion(key))))
        else:
            kept.append(KeptDay(jdn, jdn, key, words("calendar-ramadan") if key == "ramadan" else words.occasion(key)))
    return sorted(day for day in kept if day.jdn in days)
