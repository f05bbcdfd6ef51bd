"""Reminders and their revisions as `/export` gives them."""

import json
from collections.abc import Mapping
from typing import Any

from bot.meaning.days import EVERY_DAY, During, Eves, InCalendar, Moved, NamedDays, Weekdays, every
from bot.meaning.moments import At, Clock
from bot.meaning.schedules import anchored
from bot.meaning.when import Dated, Days, On
from bot.model import Kind
from bot.store.chats import rows
from engine.calendars import GREGORIAN

_FLAT_KEYS = ("at", "repeat", "calendar", "year", "month", "day", "weekday")
_FASTS: Mapping[Days, str] = {every(0): "monday", every(3): "thursday", NamedDays("white_days"): "white_days"}


def subscription(row: Mapping[str, Any]) -> dict[str, Any]:
    """Beside its `schedule` it has the first release's keys, filled as far as they can say the same."""
    own = rows.subscription_of(tuple(row[column.name] for column in rows.SUBSCRIPTION_COLUMNS))
    flat: dict[str, Any] = {**dict.fromkeys(_FLAT_KEYS), "minutes_before": 0}
    if own.at:
        anchor, minutes = anchored(own.at)
        flat |= {"minutes_before": -minutes, "at": anchor.at.isoformat() if isinstance(anchor, Clock) else None}
        if isinstance(anchor, At) and own.kind in (Kind.PRAYER, Kind.PERSONAL):
            flat["subject"] = anchor.sign
        if isinstance(own.days, Eves):
            flat["subject"] = own.days.key
        if isinstance(own.days, Moved) and own.kind is Kind.FAST:
            flat["subject"] = _FASTS.get(own.days.days)
        if own.kind in (Kind.PRAYER, Kind.PERSONAL):
            flat |= _flat_days(own.days, own.kind)
    return {**row, **flat}


def revision(row: Mapping[str, Any]) -> dict[str, Any]:
    return {**row, "reminders": json.loads(row["reminders"])}


def _flat_days(days: Days, kind: Kind) -> dict[str, Any]:
    match days:
        case During(On(jdn)):
            return _flat_days(During(Dated(GREGORIAN.key, *GREGORIAN.from_jdn(jdn))), kind)
        case During(Dated(calendar, year, month, int(day))):
            return {"repeat": "once", "calendar": calendar, "year": year, "month": month, "day": day}
        case Weekdays(weekdays) if len(weekdays) == 1:
            return {"repeat": "weekly", "weekday": min(weekdays)}
        case InCalendar(calendar, day, month):
            return {"repeat": "yearly" if month else "monthly", "calendar": calendar, "month": month, "day": day}
    return {"repeat": "daily"} if days == EVERY_DAY and kind is Kind.PERSONAL else {}
