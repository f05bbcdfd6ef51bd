"""The model's values as rows, and back."""

import json
from collections.abc import Callable, Sequence
from dataclasses import fields
from functools import lru_cache
from typing import Any

from bot.meaning.codec import read_tree, write_tree
from bot.meaning.schedules import Schedule
from bot.model import Kind, Profile, Sighting, Subscription, Word
from bot.model.almanac import authority_of
from bot.store.tables import chats, sightings, subscriptions
from engine.places import Place
from engine.prayer.choices import Asr, Choices, HighLatitude, Midnight

PROFILE_COLUMNS = tuple(chats.c["language", "settings", "lat", "lon", "tz", "country", "place_name", "city_id"])
SUBSCRIPTION_COLUMNS = tuple(subscriptions.c["kind", "subject", "schedule", "text"])
SIGHTING_COLUMNS = tuple(sightings.c[field.name] for field in fields(Sighting))

_PLACE_COLUMNS = ("lat", "lon", "tz", "country", "place_name", "city_id")
_CHOICE_TYPES: dict[str, Callable[[Any], Any]] = {"asr": Asr, "high_latitude": HighLatitude, "midnight": Midnight}


def profile_row(profile: Profile) -> dict[str, Any]:
    """Coordinates are rounded to 0.01°, about a kilometre: enough for the minute, and not for the house."""
    row: dict[str, Any] = dict.fromkeys(_PLACE_COLUMNS)
    if place := profile.place:
        values = (round(place.lat, 2), round(place.lon, 2), place.tz, place.country, place.name, place.city_id)
        row.update(zip(_PLACE_COLUMNS, values, strict=True))
    settings = _changed(profile, Profile(), leaving={"language", "place", "prayer", "mosque"})
    if prayer := choices_json(profile.prayer):
        settings["prayer"] = prayer
    return row | {"language": profile.language, "authority": authority_of(profile), "settings": json.dumps(settings)}


def choices_json(choices: Choices) -> dict[str, Any]:
    return _changed(choices, Choices(), leaving=set())


def choices_of(stored: dict[str, Any]) -> Choices:
    return Choices(**{name: _CHOICE_TYPES.get(name, _frozen)(value) for name, value in stored.items()})


def _changed(value: Profile | Choices, default: Profile | Choices, leaving: set[str]) -> dict[str, Any]:
    names = (field.name for field in fields(value) if field.name not in leaving)
    return {name: getattr(value, name) for name in names if getattr(value, name) != getattr(default, name)}


@lru_cache(maxsize=4096)
def profile_of(values: tuple[Any, ...]) -> Profile:
    """From `PROFILE_COLUMNS`."""
    language, settings_json, *place = values
    settings = json.loads(settings_json)
    return Profile(
        language=language,
        place=None if place[0] is None else Place(*place),
        prayer=choices_of(settings.pop("prayer", {})),
        **{name: _frozen(value) for name, value in settings.items()},
    )


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def subscription_row(subscription: Subscription) -> dict[str, Any]:
    schedule = Schedule(subscription.days, subscription.at, subscription.pauses)
    return {
        "slot": subscription.slot,
        "kind": subscription.kind,
        "subject": subscription.subject,
        "schedule": None if schedule == Schedule() else write_tree(schedule),
        "text": subscription.text,
    }


@lru_cache(maxsize=4096)
def subscription_of(values: tuple[Any, ...]) -> Subscription:
    """From `SUBSCRIPTION_COLUMNS`."""
    kind, subject, written, text = values
    if (schedule := read_tree(written, Schedule) if written else Schedule()) is None:
        raise ValueError("a stored schedule is damaged")
    return Subscription(Kind(kind), subject, schedule.days, schedule.at, text, schedule.pauses)


def sighting_of(values: Sequence[Any]) -> Sighting:
    """From `SIGHTING_COLUMNS`."""
    authority, year, month, first_day, word, recorded_at, chat_id, source = values
    return Sighting(authority, year, month, first_day, Word(word), recorded_at, chat_id, source)
