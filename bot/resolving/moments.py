"""The instant of a `Moment` on a day."""

from datetime import UTC, datetime, timedelta

from bot.meaning.moments import At, Clock, EndOf, Equinox, Jamaat, Moment, Offset, Sign
from bot.model.almanac import Almanac
from bot.model.schools import SHIA_METHODS
from engine.calendars import GREGORIAN
from engine.days import date_of
from engine.prayer import PrayerDay
from engine.sky.seasons import march_equinox

_ENDS = {
    Sign.FAJR: Sign.SUNRISE,
    Sign.ISHRAQ: Sign.ZAWAL,
    Sign.DUHA: Sign.ZAWAL,
    Sign.DHUHR: Sign.ASR,
    Sign.ASR: Sign.SUNSET,
    Sign.MAGHRIB: Sign.ISHA,
    Sign.ISHA: Sign.FAJR,
    Sign.LAST_THIRD: Sign.FAJR,
}
_JAFARI_ENDS = _ENDS | {Sign.DHUHR: Sign.SUNSET, Sign.MAGHRIB: Sign.MIDNIGHT, Sign.ISHA: Sign.MIDNIGHT}


def end_of(sign: Sign, day: PrayerDay) -> Sign:
    """The sign at which that one's time ends, by the day's school. What is only an instant ends with itself."""
    return (_JAFARI_ENDS if day.method.key in SHIA_METHODS else _ENDS).get(sign, sign)


def shown(day: PrayerDay, name: str) -> datetime | None:
    """One of the day's times or further times, to the minute."""
    if name == Sign.DUHA:
        sunrise, noon = day.times["sunrise"], day.extras.times["zawal"]
        return sunrise and noon and (sunrise + (noon - sunrise) / 2).replace(second=0)
    return (day if name in day.times else day.extras).times[name]


def instant_on(moment: Moment, jdn: int, almanac: Almanac) -> datetime | None:
    """On that day, whatever `day` the moment names; a time of the night may be after midnight. None if there is none.

    A sign needs the almanac to have a place. Of several jamaats it is the first.
    """
    match moment:
        case Clock(at):
            return datetime.combine(date_of(jdn), at, almanac.zone)
        case At(Sign() as sign):
            return shown(almanac.prayers(jdn), sign.key)
        case EndOf(sign):
            end = end_of(sign, almanac.prayers(jdn))
            return instant_on(At(end), jdn + (end is Sign.FAJR), almanac)
        case Jamaat(congregation):
            return next((each.at for each in almanac.jamaats(jdn, congregation)), None)
        case Equinox():
            return march_equinox(GREGORIAN.from_jdn(jdn).year).astimezone(almanac.zone)
        case Offset(inner, minutes) if (start := instant_on(inner, jdn, almanac)) is not None:
            return (start.astimezone(UTC) + timedelta(minutes=minutes)).astimezone(almanac.zone)
    return None
