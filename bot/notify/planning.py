"""Deciding what each subscription says next, and when."""

import logging
import time
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial

from bot.model import ChatKind, Kind, Notice
from bot.model.almanac import Almanac, authority_of
from bot.notify.outlooks import Outlooks, View
from bot.schedule import finished, worth_saying
from bot.store.outbox.batch import Batch, Entry, Plan
from bot.store.outbox.ledger import Fate
from bot.store.outbox.queue import Priority, Queue
from bot.store.outbox.replanning import INSTANT

log = logging.getLogger(__name__)

_BATCH_S = 0.1
_MOST_ROWS = 1000
_LOOK_BACK = timedelta(days=3)
_SNOOZE_WITHIN = timedelta(days=2)
_OVER = "over"  # in place of the key of a next notice
_AFTER_A_FAULT = timedelta(minutes=10)
_WHEN_NOTHING_IS_COMING = timedelta(days=100)  # the schedule looks only a year ahead


@dataclass(frozen=True)
class Telling:
    """A notice that is worth saying. `said` is the claim that the chat last had under its key."""

    notice: Notice
    said: str | None


class Planner:
    """Works on one batch, at one instant."""

    def __init__(self, batch: Batch, outlooks: Outlooks, now: datetime) -> None:
        self._batch, self._outlook, self._now = batch, outlooks.current(batch), now

    def almanac(self, entry: Entry) -> Almanac:
        return self._outlook.almanac(View(entry.profile, entry.own_sightings))

    def decide(self, entry: Entry) -> Telling | None:
        """The entry's next notice, for the caller to `queue` or send. With None, the entry has been dealt with."""
        try:
            return self._decide(entry)
        except Exception as error:
            log_fault("planned", entry, error)
            self._batch.plan(entry, Plan(entry.due_at, plan_at=self._now + _AFTER_A_FAULT, key=entry.key))
            return None

    def queue(self, entry: Entry, notice: Notice) -> None:
        priority = _priority(entry, notice)
        self._batch.plan(entry, Plan(notice.due, notice.expires, notice.key, notice.due, priority, notice.movable))

    def _decide(self, entry: Entry) -> Telling | None:
        # Resuming the chat, or settling the request in flight, wakes the entry.
        if entry.paused_at or any(told.fate == Fate.SENDING for told in entry.history):
            self._batch.plan(entry, Plan(entry.due_at, key=entry.key))
            return None
        subscription, after = entry.subscription, entry.due_at - INSTANT
        notice_after = partial(self._outlook.next_notice, View(entry.profile, entry.own_sightings), subscription)
        notice = notice_after(after)
        if entry.key is not None and (notice is None or notice.key != entry.key):
            notice = self._moved_back(entry, notice_after) or notice
        while notice:
            if telling := self._telling(entry, notice):
                return telling
            after = notice.due
            notice = notice_after(after)
        if finished(subscription, self.almanac(entry), max(after, self._now) if subscription.pauses else after):
            self._retire(entry)
        else:
            later = self._now + _WHEN_NOTHING_IS_COMING
            self._batch.plan(entry, Plan(later, plan_at=later))
        return None

    def _retire(self, entry: Entry) -> None:
        """A reminder that is over stays a little longer, so that its last notice can be snoozed."""
        since = entry.due_at if entry.key == _OVER else self._now
        if entry.subscription.at is None or self._now >= since + _SNOOZE_WITHIN:
            self._batch.finish(entry)
        else:
            self._batch.plan(entry, Plan(since, plan_at=since + _SNOOZE_WITHIN, key=_OVER))

    def _moved_back(self, entry: Entry, notice_after: Callable[[datetime], Notice | None]) -> Notice | None:
        """The notice that was queued, if a change has put it in the past and it is still of use."""
        found, notice = None, notice_after(entry.due_at - _LOOK_BACK)
        while notice and notice.due < entry.due_at:
            if notice.key == entry.key and not self._expired(notice) and worth_saying(notice, _said(entry, notice)):
                found = notice
            notice = notice_after(notice.due)
        return found

    def _telling(self, entry: Entry, notice: Notice) -> Telling | None:
        if not worth_saying(notice, said := _said(entry, notice)):
            return None
        if not self._expired(notice):
            return Telling(notice, said)
        if notice.key == entry.key and notice.due == entry.due_at:
            self._batch.give_up(entry, notice, Fate.EXPIRED, self._now)
        return None

    def _expired(self, notice: Notice) -> bool:
        return notice.expires is not None and notice.expires <= self._now


class Planning:
    """Works through the rows that need planning. `announced` gathers the authorities of the announcements it queues."""

    def __init__(self, queue: Queue, outlooks: Outlooks) -> None:
        self.announced: frozenset[str] = frozenset()
        self._queue, self._outlooks, self._rows = queue, outlooks, _MOST_ROWS

    def step(self, now: datetime) -> bool:
        """One short transaction, since on SQLite every other writer waits for it. False if there was nothing to do."""
        with self._queue.to_plan(now, self._rows) as batch:
            if not batch.entries:
                return False
            planner, stop_at = Planner(batch, self._outlooks, now), time.monotonic() + _BATCH_S
            for done, entry in enumerate(batch.entries, 1):
                self._plan(planner, entry)
                if time.monotonic() > stop_at:
                    self._rows = done  # reading more than there is time for is wasted
                    return True
        self._rows = min(_MOST_ROWS, self._rows * 3 // 2 + 1)
        return True

    def _plan(self, planner: Planner, entry: Entry) -> None:
        if telling := planner.decide(entry):
            planner.queue(entry, telling.notice)
            if entry.subscription.kind is Kind.HIJRI_MONTH:
                self.announced |= {authority_of(entry.profile)}


def log_fault(step: str, entry: Entry, error: Exception) -> None:
    """Without the exception's message, which may quote a place or a reminder."""
    where = "".join(traceback.format_tb(error.__traceback__))
    log.error("Subscription %d could not be %s: %s\n%s", entry.id, step, type(error).__name__, where)


def _said(entry: Entry, notice: Notice) -> str | None:
    """What the chat must be taken to have heard. An unknown outcome counts, unless it is owed its one repeat."""
    heard = sorted(told for told in entry.history if told.key == notice.key and told.fate in (Fate.SENT, Fate.UNKNOWN))
    if notice.repeat_if_unknown and heard and (heard[-1].fate, heard[-1].claim) == (Fate.UNKNOWN, notice.claim):
        heard.pop()  # after the repeat, the first attempt is left, and counts
    return heard[-1].claim if heard else None


def _priority(entry: Entry, notice: Notice) -> Priority:
    kind = entry.subscription.kind
    if entry.chat_kind != ChatKind.PRIVATE:
        return Priority.GROUP_MOMENT if notice.movable else Priority.GROUP
    if kind is Kind.SEHRI:
        return Priority.SEHRI
    return Priority.TIMELY if notice.movable or kind in (Kind.PERSONAL, Kind.OPERATOR) else Priority.ROUTINE
