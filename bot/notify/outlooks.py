"""Almanacs and next notices, worked out once for all the chats that see the same sky."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime, tzinfo
from functools import lru_cache
from typing import NamedTuple

from bot.model import Notice, Profile, Sighting, Subscription
from bot.model.almanac import Almanac
from bot.schedule import next_notice
from bot.store.outbox.batch import Batch


class View(NamedTuple):
    """All of a chat that its almanac depends on."""

    profile: Profile
    own_sightings: tuple[Sighting, ...]


class Outlook:
    """Holds for as long as the operator's sightings do."""

    def __init__(self, operator_sightings: Iterable[Sighting]) -> None:
        self._operators: dict[str, list[Sighting]] = defaultdict(list)
        for sighting in operator_sightings:
            self._operators[sighting.authority].append(sighting)
        self._zones: set[tzinfo] = set()  # zoneinfo reads a file again unless it is in use or among the last eight
        self.almanac = lru_cache(maxsize=1024)(self._almanac)
        self.next_notice = lru_cache(maxsize=16384)(self._next_notice)

    def _almanac(self, view: View) -> Almanac:
        def sightings_of(authority: str) -> tuple[Sighting, ...]:
            own = (sighting for sighting in view.own_sightings if sighting.authority == authority)
            return (*self._operators.get(authority, ()), *own)

        almanac = Almanac(view.profile, sightings_of)
        self._zones.add(almanac.zone)
        return almanac

    def _next_notice(self, view: View, subscription: Subscription, after: datetime) -> Notice | None:
        return next_notice(subscription, self.almanac(view), after)


class Outlooks:
    """Every transaction checks the database, so a sighting recorded in any process takes effect in all."""

    def __init__(self) -> None:
        self._latest = ("not yet read", Outlook(()))

    def current(self, batch: Batch) -> Outlook:
        known, outlook = self._latest
        if (version := batch.sightings_version()) != known:
            outlook = Outlook(batch.operator_sightings())
            self._latest = version, outlook
        return outlook
