"""The transaction after the requests: recording what became of each notice."""

import asyncio
import logging
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.model import Clock, Notice, StorageError
from bot.notify.pacing.fare import Fare
from bot.notify.parcels import Parcel
from bot.notify.sender import Outcome, Result
from bot.notify.threads import Threads
from bot.store import Database
from bot.store.chats import lockouts, membership
from bot.store.outbox import ledger
from bot.store.outbox.ledger import Fate
from bot.store.outbox.queue import LONGEST_RETRY

log = logging.getLogger(__name__)

_SHORTEST_RETRY = timedelta(seconds=2)
_DATABASE_RETRY_S = 0.5
_FINAL = {
    Result.SENT: Fate.SENT,
    Result.UNKNOWN: Fate.UNKNOWN,
    Result.REFUSED: Fate.REFUSED,
    Result.LOCKED: Fate.REFUSED,
    Result.TOPIC_CLOSED: Fate.REFUSED,
}


@dataclass(frozen=True)
class Settled:
    """Who has yet to be told: the chat that its topic is closed, or its admins that it has been paused."""

    topic_closed: bool = False
    admins_of_paused: Sequence[int] = ()


class Settler:
    """Outcomes that come together share a transaction. They are held until the database takes them."""

    def __init__(self, database: Database, clock: Clock, threads: Threads, fare: Fare) -> None:
        self._database, self._clock, self._threads, self._fare = database, clock, threads, fare
        self._waiting: list[tuple[Parcel, Outcome, asyncio.Future[Settled | None]]] = []
        self._working: asyncio.Task[None] | None = None
        self.stopping = False

    async def settle(self, parcel: Parcel, outcome: Outcome) -> Settled | None:
        """None if it could not be recorded, through a fault or because the bot is `stopping`. It becomes unknown."""
        done: asyncio.Future[Settled | None] = asyncio.get_running_loop().create_future()
        self._waiting.append((parcel, outcome, done))
        self._working = self._working or asyncio.create_task(self._work())
        return await asyncio.shield(done)

    async def _work(self) -> None:
        while self._waiting:
            await asyncio.sleep(self._fare.limits.lot_s)
            lot, self._waiting = self._waiting, []
            results = await self._record([(parcel, outcome) for parcel, outcome, _ in lot])
            for (*_, done), result in zip(lot, results, strict=True):
                done.set_result(result)
        self._working = None

    async def _record(self, lot: Sequence[tuple[Parcel, Outcome]]) -> Sequence[Settled | None]:
        while True:
            last_try, now = self.stopping, self._clock()
            plan_at = now + timedelta(seconds=self._fare.limits.replan_after_s)
            try:
                return await self._threads.run(record, self._database, lot, now, plan_at)
            except StorageError as error:
                if not last_try:
                    await asyncio.sleep(_DATABASE_RETRY_S)
                    continue
                log.error("The outcomes of %d notices could not be recorded: %s", len(lot), error)
            except Exception:
                log.exception("The outcomes of %d notices could not be recorded", len(lot))
            return [None] * len(lot)


def record(
    database: Database, lot: Sequence[tuple[Parcel, Outcome]], now: datetime, plan_at: datetime
) -> list[Settled]:
    with database.write() as connection:
        ledger.close(connection, {p.delivery_id: _FINAL[o.result] for p, o in lot if o.result in _FINAL}, plan_at)
        lockouts.end(connection, [p.chat.id for p, o in lot if o.result is Result.SENT and p.chat.id < 0])

        def follow_up(parcel: Parcel, outcome: Outcome) -> Settled:
            chat, notice = parcel.chat, parcel.notice
            if outcome.result not in _FINAL:
                ledger.retry(connection, parcel.delivery_id, notice, _retry_at(notice, outcome, now))
            match outcome:
                case Outcome(Result.MIGRATED, new_chat_id=int(new_id)) if new_id != chat.id:
                    membership.migrate(connection, chat.id, new_id, now)
                case Outcome(Result.CHAT_GONE | Result.MIGRATED):
                    membership.pause(connection, chat.id, now)
                case Outcome(Result.LOCKED):
                    return Settled(admins_of_paused=lockouts.note_refusal(connection, chat.id, now))
                case Outcome(Result.TOPIC_CLOSED):
                    return Settled(topic_closed=ledger.mark_topic(connection, chat.id, chat.thread_id, closed=True))
                case Outcome(Result.SENT) if parcel.topic_was_closed:
                    ledger.mark_topic(connection, chat.id, chat.thread_id, closed=False)
            return Settled()

        return [follow_up(parcel, outcome) for parcel, outcome in lot]


def _retry_at(notice: Notice, outcome: Outcome, now: datetime) -> datetime:
    """After a failure the delay grows with the outage, which needs no count of attempts. The pacer times the rest."""
    if outcome.result is not Result.FAILED:
        return min(notice.due, now)
    return now + min(max((now - notice.due) / 4, _SHORTEST_RETRY), LONGEST_RETRY)
