"""A line of input to `taqwim ask --json`."""

import json
from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import lru_cache
from typing import Any, TypeGuard
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from bot.locales import LANGUAGES
from bot.model import Profile
from engine.months import is_authority
from engine.places import Place, place_at
from engine.prayer import METHODS, Asr, Choices, HighLatitude

_NOW_YEARS = range(700, 2900)
_FURTHEST = timedelta(days=500)


@dataclass(frozen=True)
class Question:
    """With `before`, even if empty, it is the last message of a chat, which then lives on `until` that instant."""

    text: str
    now: datetime
    profile: Profile
    before: tuple[str, ...] | None = None
    until: datetime | None = None


def parse_question(line: str) -> Question:
    """Raises `ValueError` with a sentence that names the key at fault."""
    try:
        fields = json.loads(line.removeprefix("\ufeff"))
    except (ValueError, RecursionError):
        raise ValueError("The line is not JSON.") from None
    if not isinstance(fields, dict) or not isinstance(fields.get("text"), str):
        raise ValueError('The line must be an object with a string under "text".')
    language = _choice(fields, "language", LANGUAGES)
    settings = _object(fields, "settings") or {}
    hijri = settings.get("hijri")
    if hijri is not None and not (isinstance(hijri, str) and is_authority(hijri)):
        raise ValueError('"hijri" must be umm_al_qura, unified, a tabular rule or an authority such as PK.')
    asr, rule = _choice(settings, "asr", list(Asr)), _choice(settings, "high_latitude", list(HighLatitude))
    if not isinstance(settings.get("cap_twilight"), bool | None):
        raise ValueError('"cap_twilight" must be true or false.')
    choices = Choices(
        method=_choice(settings, "method", METHODS),
        asr=Asr(asr) if asr else None,
        high_latitude=HighLatitude(rule) if rule else None,
        cap_twilight=bool(settings.get("cap_twilight")),
    )
    place = _object(fields, "place")
    profile = Profile(
        language or "en",
        language_chosen=language is not None,
        place=None if place is None else _place(place),
        hijri=hijri,
        prayer=choices,
    )
    now = _instant(fields, "now", profile) or datetime.now().astimezone()
    before, until = fields.get("before"), _instant(fields, "until", profile)
    if before is not None and not (isinstance(before, list) and all(isinstance(text, str) for text in before)):
        raise ValueError('"before" must be a list of strings.')
    if until and before is None:
        raise ValueError('"until" needs "before", which may be an empty list.')
    if until and not now <= until <= now + _FURTHEST:
        raise ValueError(f'"until" must lie in the {_FURTHEST.days} days from "now".')
    return Question(fields["text"], now, profile, None if before is None else tuple(before), until)


def _object(fields: dict[str, Any], key: str) -> dict[str, Any] | None:
    value = fields.get(key)
    if value is not None and not isinstance(value, dict):
        raise ValueError(f'"{key}" must be an object.')
    return value


def _choice(fields: dict[str, Any], key: str, allowed: Collection[str]) -> str | None:
    value = fields.get(key)
    if value is not None and not (isinstance(value, str) and value in allowed):
        raise ValueError(f'"{key}" must be one of: {", ".join(allowed)}.')
    return value


def _instant(fields: dict[str, Any], key: str, profile: Profile) -> datetime | None:
    """A time with no offset is local to the place, or else to this machine."""
    if fields.get(key) is None:
        return None
    try:
        instant = datetime.fromisoformat(str(fields[key]))
    except ValueError:
        raise ValueError(f'"{key}" must be an ISO time, such as 2027-02-08T12:00:00+05:00.') from None
    if instant.year not in _NOW_YEARS:
        raise ValueError(f'"{key}" must lie in the years {_NOW_YEARS[0]} to {_NOW_YEARS[-1]}.')
    if instant.tzinfo:
        return instant
    return instant.replace(tzinfo=profile.place.zone) if profile.place else instant.astimezone()


def _place(fields: dict[str, Any]) -> Place:
    lat, lon, tz, country = (fields.get(key) for key in ("lat", "lon", "tz", "country"))
    if not (_is_number(lat) and _is_number(lon) and -90 <= lat <= 90 and -180 <= lon <= 180):
        raise ValueError('"place" needs "lat" from -90 to 90 and "lon" from -180 to 180.')
    if country is not None and not (isinstance(country, str) and len(country) == 2 and country.isalpha()):
        raise ValueError('"country" must be a two-letter code, such as PK.')
    if tz is not None:
        try:
            ZoneInfo(tz)
        except (ZoneInfoNotFoundError, ValueError, TypeError, OSError):
            raise ValueError('"tz" must be a time zone name, such as Asia/Karachi.') from None
    return _located(lat, lon, tz, country)


@lru_cache(maxsize=256, typed=True)
def _located(lat: float, lon: float, tz: str | None, country: str | None) -> Place:
    found = place_at(lat, lon)
    return replace(found, tz=tz or found.tz, country=country.upper() if country else found.country)


def _is_number(value: object) -> TypeGuard[float]:
    return isinstance(value, int | float) and not isinstance(value, bool)
