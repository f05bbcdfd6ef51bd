"""The feeds that TAQWIM_MONTH_FEEDS names."""

import re
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from engine.months import hijri_calendar, is_authority
from engine.months.authorities import deciding_body

_ENTRY = re.compile(r"(?:([A-Za-z_-]+)\s*=\s*)?(https?://\S+)", re.IGNORECASE)
_EXPECTED = "expected URL or COUNTRY=URL, separated by commas, each beginning with https:// or http://"


@dataclass(frozen=True)
class Feed:
    """With an `authority` it is JSON for that one; without, a CSV. `name` has no credentials and no query."""

    url: str = field(repr=False)
    name: str
    authority: str | None = None


def read_feeds(setting: str) -> tuple[Feed, ...]:
    """In order of rank. The `ValueError` repeats no part of an address."""
    feeds: list[Feed] = []
    for entry in filter(None, map(str.strip, setting.split(","))):
        if (match := _ENTRY.fullmatch(entry)) is None:
            raise ValueError(_EXPECTED)
        name = _name(match[2])
        is_taken = any(feed.name == name for feed in feeds)
        feeds.append(
            Feed(match[2], f"{name}#{len(feeds) + 1}" if is_taken else name, match[1] and _authority(match[1]))
        )
    return tuple(feeds)


def _name(url: str) -> str:
    try:
        parts = urlsplit(url)
        is_valid = parts.hostname and parts.port != 0
    except ValueError:
        is_valid = False
    if not is_valid:
        raise ValueError(_EXPECTED)
    return parts.netloc.rpartition("@")[2] + (parts.path or "/")


def _authority(code: str) -> str:
    if not (is_authority(code.upper()) and hijri_calendar(code.upper()).by_sighting):
        raise ValueError("expected a country's code such as PK, or a body's such as GB-NCS, before the =")
    return deciding_body(code.upper())
