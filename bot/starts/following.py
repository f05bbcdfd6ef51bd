"""Following the month feeds: reading each in its turn, and recording what has changed."""

import asyncio
import logging
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime, timedelta

from bot.model import Clock, Profile, Sighting, StorageError
from bot.model.almanac import Almanac
from bot.network import Route
from bot.schedule.moments import maghrib
from bot.schedule.months import evening_of_29th
from bot.starts.address import Feed
from bot.starts.fetching import TIMEOUT_S, FeedError, fetch
from bot.starts.merging import changes
from bot.starts.table import Row
from bot.store import Database, Store
from bot.store.feeds import FeedState, feed_states, save_feed_states
from engine.days import jdn_of

log = logging.getLogger(__name__)

USUAL_WAIT, WAIT_AFTER_FAULT, WATCH_NIGHT_WAIT = timedelta(hours=1), timedelta(minutes=15), timedelta(minutes=3)

_WATCH_LASTS = timedelta(hours=36)  # to the dawn after the 30th
_LOOK_AT_CLOCK_S = 30
_EARLIEST_TO_SIGHT = "SA"  # stands in for a feed that has yet to name an authority


class Follower:
    """Every process of a bot has one. Only a change is recorded, so they do not disturb each other."""

    def __init__(
        self,
        feeds: Sequence[Feed],
        route_to: Callable[[str], Route],
        database: Database,
        clock: Clock,
        on_state: Callable[[FeedState], None] = lambda state: None,
        timeout_s: float = TIMEOUT_S,
    ) -> None:
        self._feeds, self._route_to, self._timeout_s = feeds, route_to, timeout_s
        self._database, self._store, self._clock = database, Store(database), clock
        self._on_state, self._has_polled = on_state, False

    async def run(self) -> None:
        """Until it is cancelled, or has no feed and no start that waits for its eve."""
        while True:
            began = self._clock()
            try:
                due = await self.poll()
            except StorageError as error:
                log.warning("Month feeds are waiting: %s", error)
                due = began + WATCH_NIGHT_WAIT
            except Exception:
                log.exception("Month feeds could not be followed")
                due = began + WAIT_AFTER_FAULT
            if due is None:
                return
            while began <= self._clock() < due:  # noqa: ASYNC110
                await asyncio.sleep(_LOOK_AT_CLOCK_S)

    async def poll(self) -> datetime | None:
        """Read every feed once. Returns when to do so again."""
        results = await asyncio.gather(*map(self._try, self._feeds))
        return await asyncio.to_thread(self._record, dict(zip((f.name for f in self._feeds), results, strict=True)))

    async def _try(self, feed: Feed) -> list[Row] | FeedError:
        try:
            return await fetch(feed, self._route_to(feed.url), jdn_of(self._clock()), self._timeout_s)
        except FeedError as error:
            return error
        except ValueError as error:  # from a proxy variable
            return FeedError(str(error))

    def _record(self, results: Mapping[str, list[Row] | FeedError]) -> datetime | None:
        now, read = self._clock(), {name: rows if isinstance(rows, list) else None for name, rows in results.items()}
        if changed := changes(_fetched(self._store.operator_sightings()), read, now):
            self._store.record(changed)
            log.info("Month starts changed by feeds: %d", len(changed))
        self._note(results, now)
        recorded = self._store.operator_sightings()
        times = [word.eve for word in _fetched(recorded) if word.eve > now]
        if self._feeds:
            times.append(now + (WAIT_AFTER_FAULT if None in read.values() else USUAL_WAIT))
            named = {word.authority for word in _fetched(recorded)}
            for authority in named.union(feed.authority or _EARLIEST_TO_SIGHT for feed in self._feeds):
                times.append(max(now + WATCH_NIGHT_WAIT, _next_watch(authority, recorded, now)))
        return min(times, default=None)

    def _note(self, results: Mapping[str, list[Row] | FeedError], now: datetime) -> None:
        """A fault is logged when it begins or changes, and when it ends."""
        before, states = {state.name: state for state in feed_states(self._database)}, []
        for name, result in results.items():
            old, fault = before.get(name, FeedState(name, now)), None if isinstance(result, list) else str(result)
            if fault and (fault != old.fault or not self._has_polled):
                log.warning("The month feed %s changed nothing: %s", name, fault)
            elif old.fault and not fault:
                log.info("The month feed %s is read again", name)
            states.append(FeedState(name, now, old.read_at if fault else now, fault))
            self._on_state(states[-1])
        self._has_polled = True
        if states or before:
            save_feed_states(self._database, states)


def _fetched(sightings: Sequence[Sighting]) -> list[Sighting]:
    return [sighting for sighting in sightings if sighting.is_fetched and sighting.stands]


def _next_watch(authority: str, recorded: Sequence[Sighting], now: datetime) -> datetime:
    """When the authority's moon watch begins: in the past, while one lasts."""
    almanac = Almanac(Profile(hijri=authority), lambda key: tuple(s for s in recorded if s.authority == key)).sited()
    year, month, _ = almanac.hijri.from_jdn(almanac.day_of(now))
    months = (almanac.hijri.add_months(year, month, ahead) for ahead in range(3))
    watches = (maghrib(almanac, evening_of_29th(almanac, *month)) for month in months)
    return next(watch for watch in watches if now < watch + _WATCH_LASTS)
