"""The first release's buttons for month announcements and sightings."""

from bot.meaning.months import Announcements, ChooseFirstDay, RecordMonth, Report, WithdrawMonth
from bot.meaning.node import Request
from bot.meaning.released.request import FlatRequest
from bot.meaning.released.when import When
from engine.calendars import CALENDARS

_SWITCHES = {None: None, "on": True, "off": False}
_REPORTS = {"sighted": Report.SIGHTED, "not_sighted": Report.NOT_SIGHTED, "first_day": Report.FIRST_DAY}


def announce(request: FlatRequest) -> Request | None:
    if request.topic not in _SWITCHES or request.args not in ((), ("solar",)):
        return None
    return Announcements(_SWITCHES[request.topic], is_solar=bool(request.args))


def sighting(request: FlatRequest) -> Request | None:
    authority, when = next(iter(request.args), None), request.when
    if request.topic == "choose":
        return ChooseFirstDay(authority)
    try:
        day = _day(when) if when else None
        if request.topic == "undo":
            return WithdrawMonth(day, authority)
        report = _REPORTS[request.topic or ""]
        return RecordMonth(Report.FIRST_DAY if when and when.month else report, day, authority)
    except (ValueError, LookupError):
        return None


def _day(when: When) -> int:
    """A button named its day outright, or was one reading of a date in figures."""
    if when.julian_day is not None:
        return int(when.julian_day)
    return CALENDARS[when.calendar or ""].to_jdn(when.year or 0, when.month or 0, when.day or 0)
