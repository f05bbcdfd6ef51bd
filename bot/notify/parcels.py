"""The transaction before the requests: claiming notices, and wording them."""

from collections.abc import Set
from dataclasses import dataclass
from datetime import datetime

from bot.model import Chat, Notice, Profile, Reply
from bot.notify.outlooks import Outlooks
from bot.notify.planning import Planner, log_fault
from bot.notify.wordings import Wordings
from bot.store.outbox.batch import Batch, Entry, Plan
from bot.store.outbox.ledger import Fate
from bot.store.outbox.queue import Queue
from bot.store.outbox.replanning import INSTANT


@dataclass(frozen=True)
class Parcel:
    """A worded notice that is on record as being sent."""

    delivery_id: int
    chat: Chat
    profile: Profile
    notice: Notice
    reply: Reply
    lateness_s: float
    topic_was_closed: bool


class Packer:
    """Each notice is worked out afresh, so a plan that a change has overtaken is corrected and never sent."""

    def __init__(self, queue: Queue, outlooks: Outlooks, worker: int) -> None:
        self._queue, self._outlooks, self._worker = queue, outlooks, worker
        self._wordings = Wordings()

    def claim(self, most: int, resting: Set[int], now: datetime) -> list[Parcel]:
        """The first that are due, one for each chat. Empty only if none can go."""
        while True:
            with self._queue.to_send(now, most, resting) as batch:
                if not batch.entries:
                    return []
                parcels = self._pack(batch, now)
            if parcels:
                return parcels

    def _pack(self, batch: Batch, now: datetime) -> list[Parcel]:
        planner = Planner(batch, self._outlooks, now)
        ready = [(entry, *worded) for entry in batch.entries if (worded := self._word(batch, planner, entry, now))]
        ids = batch.begin_deliveries([(entry, notice) for entry, notice, _ in ready], self._worker, now)
        return [
            Parcel(
                id_, entry.chat, entry.profile, notice, reply, (now - notice.due).total_seconds(), entry.topic_closed
            )
            for id_, (entry, notice, reply) in zip(ids, ready, strict=True)
        ]

    def _word(self, batch: Batch, planner: Planner, entry: Entry, now: datetime) -> tuple[Notice, Reply] | None:
        if (telling := planner.decide(entry)) is None:
            return None
        notice = telling.notice
        brought_forward = notice.movable and notice.due == entry.due_at
        if notice.due > now and not brought_forward:
            planner.queue(entry, notice)
            return None
        try:
            reply = self._wordings.of(entry.subscription, notice, planner.almanac(entry), entry.chat, now, telling.said)
        except Exception as error:
            log_fault("worded", entry, error)
            batch.give_up(entry, notice, Fate.REFUSED, now)
            batch.plan(entry, Plan(notice.due + INSTANT, plan_at=now))
            return None
        batch.plan(entry, Plan(notice.due + INSTANT))
        return notice, reply
