"""Sending what is due: wait for a turn, claim one notice, start its request."""

import asyncio
import logging
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from statistics import median

from bot.dialogue.notices import word_topic_closed
from bot.model import Chat, Clock, Reply, StorageError
from bot.notify import parcels
from bot.notify.budget import Budget
from bot.notify.outlooks import Outlooks
from bot.notify.pacing import Pacer, Turn
from bot.notify.parcels import Parcel
from bot.notify.sender import Outcome, Result, Sender
from bot.notify.threads import Threads
from bot.store import Database
from bot.store.outbox.queue import Queue, Survey

log = logging.getLogger(__name__)

# No more than this many notices are between their claim and their record, so a hard kill leaves no more unknown.
MAX_IN_FLIGHT = 8

Observer = Callable[[Outcome, float], None]

_POLL_S = 0.05
_DATABASE_RETRY_S = 0.5
_USUAL_REQUEST_S = 0.1


@dataclass
class Dispatcher:
    database: Database
    queue: Queue
    outlooks: Outlooks
    sender: Sender
    clock: Clock
    pacer: Pacer
    budget: Budget
    threads: Threads
    on_outcome: Observer | None
    flights: dict[int, asyncio.Task[None]] = field(default_factory=dict)
    _claiming: asyncio.Lock = field(default_factory=asyncio.Lock)
    _costs_s: deque[float] = field(default_factory=lambda: deque([_USUAL_REQUEST_S / MAX_IN_FLIGHT] * 20, maxlen=200))
    _reports: set[asyncio.Task[None]] = field(default_factory=set)
    _unsettled: set[int] = field(default_factory=set)
    _stopping: bool = False

    @property
    def tasks(self) -> set[asyncio.Task[None]]:
        return {*self.flights.values(), *self._reports}

    @property
    def per_second(self) -> float:
        """What all the workers can send: the limit, or less if requests are too slow to reach it."""
        return min(self.pacer.limits.per_second, len(self.budget.workers) / median(self._costs_s))

    async def send_due(self) -> None:
        """Returns when all that is due has been started."""
        while not self._stopping:
            if len(self.flights) >= MAX_IN_FLIGHT:
                await asyncio.wait(self.flights.values(), return_when=asyncio.FIRST_COMPLETED)
            elif not await self._start_one():
                if not (await self.threads.run(self.queue.survey, self.clock())).to_send:
                    return
                await asyncio.sleep(_POLL_S)  # only chats that must wait are left

    async def recover(self, survey: Survey) -> bool:
        """Settle the deliveries in a survey that no running worker has in hand. False if there were none."""
        me, running = self.budget.worker, self.budget.workers
        if all(id_ in self.flights if worker == me else worker in running for id_, worker in survey.in_flight.items()):
            return False
        async with self._claiming:
            abandoned = self._unsettled - self.flights.keys()
            unknown = await self.threads.run(self.queue.recover, me, set(self.flights), abandoned, self.clock())
            self._unsettled -= abandoned
        if unknown:
            log.warning("%d notices were left in flight, and whether they arrived is unknown", unknown)
        return True

    async def stop(self) -> None:
        """Claim no more, and see through what is in flight."""
        async with self._claiming:
            self._stopping = True
        while self.tasks:
            await asyncio.wait(self.tasks)

    async def _start_one(self) -> bool:
        turn, parcel = await self.pacer.spare_turn(), None
        try:
            if len(self.budget.workers) > 1:
                await self.budget.share_pauses()
            async with self._claiming:
                if self._stopping or self.pacer.paused_for_s:
                    return False
                began = time.monotonic()
                claiming = (self.queue, self.outlooks, self.budget.worker, self.pacer.resting(), self.clock())
                if parcel := await self.threads.run(parcels.claim, *claiming):
                    turn.begin(parcel.chat.id)
                    self.flights[parcel.delivery_id] = asyncio.create_task(self._fly(parcel, turn, began))
        finally:
            if parcel is None:
                turn.give_back()
        return parcel is not None

    async def _fly(self, parcel: Parcel, turn: Turn, began: float) -> None:
        claim_s = time.monotonic() - began
        self._unsettled.add(parcel.delivery_id)
        try:
            outcome = await self._request(parcel, turn)
            if await self._settle(parcel, outcome):
                self._reports.add(report := asyncio.create_task(self._report_closed_topic(parcel)))
                report.add_done_callback(self._reports.discard)
            if outcome.result is Result.SENT:
                self._costs_s.append(max(claim_s, (time.monotonic() - began) / MAX_IN_FLIGHT))
        finally:
            del self.flights[parcel.delivery_id]

    async def _request(self, parcel: Parcel, turn: Turn) -> Outcome:
        if self.pacer.paused_for_s:  # a 429 came during the claim
            turn.give_back()
            return Outcome(Result.FLOODED)
        outcome = await self._attempt(parcel.chat, parcel.reply)
        turn.end()
        if self.on_outcome:
            asyncio.get_running_loop().call_soon(self.on_outcome, outcome, parcel.lateness_s)
        if outcome.result is Result.FLOODED:
            with suppress(StorageError):  # the next tick tries again
                await self.budget.share_pauses()
        return outcome

    async def _attempt(self, chat: Chat, reply: Reply) -> Outcome:
        try:
            outcome = await self.sender.send(chat, reply)
        except Exception as error:
            log.error("Sending a notice raised %s. Whether it arrived is unknown", type(error).__name__)
            return Outcome(Result.UNKNOWN)
        if outcome.result is Result.FLOODED:
            self.pacer.flooded(outcome.retry_after_s)
        return outcome

    async def _settle(self, parcel: Parcel, outcome: Outcome) -> bool:
        """The outcome is held until the database takes it. If the bot stops first, it becomes unknown."""
        while True:
            last_try = self._stopping
            try:
                must_report = await self.threads.run(parcels.settle, self.database, parcel, outcome, self.clock())
                self._unsettled.discard(parcel.delivery_id)
                return must_report
            except StorageError as error:
                if last_try:
                    log.error("The outcome of a notice could not be recorded: %s", error)
                    return False
            await asyncio.sleep(_DATABASE_RETRY_S)

    async def _report_closed_topic(self, parcel: Parcel) -> None:
        report = word_topic_closed(parcel.profile)
        async with self.pacer.turn(parcel.chat.id):
            outcome = await self._attempt(replace(parcel.chat, thread_id=None), report)
        if outcome.result in (Result.FAILED, Result.FLOODED):
            with suppress(StorageError):
                await self.threads.run(parcels.unreport_topic, self.database, parcel.chat)
