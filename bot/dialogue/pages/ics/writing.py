"""Events as an iCalendar file (RFC 5545)."""

from collections.abc import Iterable
from datetime import UTC, datetime, timedelta

import icalendar

from bot.dialogue.pages.ics.events import Event

_FIRST_ISSUE = datetime(2026, 1, 1, tzinfo=UTC)


def write_calendar(name: str, events: Iterable[Event], issued: datetime) -> bytes:
    """Times are in UTC, which every app shows in its own zone and which needs no zone rules in the file."""
    calendar = icalendar.Calendar()
    for key, text in {"prodid": "-//Taqwim//Taqwim//EN", "version": "2.0", "name": name, "x-wr-calname": name}.items():
        calendar.add(key, text)
    # An app replaces an event only with one of a higher sequence number.
    sequence = max(0, (issued - _FIRST_ISSUE) // timedelta(minutes=1))
    for event in events:
        start = event.start.astimezone(UTC) if isinstance(event.start, datetime) else event.start
        properties = {
            "uid": f"{event.id}@taqwim",
            "dtstamp": issued.astimezone(UTC),
            "sequence": sequence,
            "dtstart": start,
            "dtend": start + event.length,
            "summary": event.summary,
            "description": event.description,
            "status": "TENTATIVE" if event.tentative else "CONFIRMED",
            "transp": "TRANSPARENT",
        }
        component = icalendar.Event()
        for key, value in properties.items():
            component.add(key, value)
        calendar.add_component(component)
    return bytes(calendar.to_ical())
