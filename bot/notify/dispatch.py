"""Sending what is due: wait for turns, claim as many notices, start their requests."""

import asyncio
import logging
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta
from statistics import median

from bot.model import Clock, StorageError
from bot.notify.budget import Budget
from bot.notify.pacing import Limits, Pacer, Turn
from bot.notify.parcels import Packer, Parcel
from bot.notify.reports import Reports
from bot.notify.sender import Outcome, Result, Sender, attempt
from bot.notify.settling import Settler
from bot.notify.threads import Threads
from bot.store.outbox.queue import Queue, Survey

log = logging.getLogger(__name__)

Observer = Callable[[Outcome, float], None]

_POLL_S = 0.05
_TRIAL_S = 2.0
_WORTH_PUTTING_OFF_S = 2.0
_TIMED = 200
_LONGEST_AHEAD_S = 0.02


@dataclass
class Dispatcher:
    """A claim is timed to end as its turn comes, so all that is on record as being sent is really on its way."""

    queue: Queue
    packer: Packer
    settler: Settler
    reports: Reports
    sender: Sender
    clock: Clock
    pacer: Pacer
    budget: Budget
    threads: Threads
    on_outcome: Observer | None
    flights: dict[int, asyncio.Task[None]] = field(default_factory=dict)
    _claiming: asyncio.Lock = field(default_factory=asyncio.Lock)
    _costs_s: dict[Limits, deque[float]] = field(default_factory=dict)
    _unsettled: set[int] = field(default_factory=set)
    _last_claim_s: float = 0
    _stopping: bool = False

    @property
    def tasks(self) -> set[asyncio.Task[None]]:
        return {*self.flights.values(), *self.reports.tasks}

    @property
    def per_second(self) -> float:
        """What all the workers can send: the limit, or less if they have proved too slow to reach it."""
        limits = self.pacer.fare.dependable
        return min(limits.per_second, len(self.budget.workers) / median(self._costs_at(limits)))

    async def send_due(self) -> None:
        """Returns when all that is due has been started, or Telegram is not answering."""
        line = self.pacer.line
        while not self._stopping and await line.is_clear():
            room, is_trial = self.pacer.fare.limits.in_flight - len(self.flights), line.on_trial
            if room <= 0:
                await asyncio.wait(self.flights.values(), return_when=asyncio.FIRST_COMPLETED)
            elif started := await self._start(1 if is_trial else room):
                if is_trial:
                    await asyncio.wait(started, timeout=_TRIAL_S)
            elif (await self.threads.run(self.queue.survey, self.clock())).to_send:
                await asyncio.sleep(_POLL_S)  # only chats that must wait are left
            else:
                return

    async def make_way(self) -> None:
        """Where a chat's own limit keeps a notice waiting, keep its next turn from replies."""
        if not (contested := self.pacer.contested()):
            return
        now = self.clock()
        owed = await self.threads.run(self.queue.owed, contested, now)
        for chat_id in owed:
            self.pacer.keep_for_notice(chat_id)
        rests_s = {chat_id: self.pacer.rest_s(chat_id) for chat_id in owed}
        if until := {id_: now + timedelta(seconds=s) for id_, s in rests_s.items() if s > _WORTH_PUTTING_OFF_S}:
            await self.threads.run(self.queue.put_off, until, now)

    async def recover(self, survey: Survey) -> bool:
        """Settle the deliveries in a survey that no running worker has in hand. False if there were none."""
        me, running = self.budget.worker, self.budget.workers
        if all(id_ in self.flights if worker == me else worker in running for id_, worker in survey.in_flight.items()):
            return False
        async with self._claiming:
            abandoned = self._unsettled - self.flights.keys()
            flying = set(self.flights)
            unknown = await self.threads.run(self.queue.recover, me, running, flying, abandoned, self.clock())
            self._unsettled -= abandoned
        if unknown:
            log.warning("%d notices were left in flight, and whether they arrived is unknown", unknown)
        return True

    async def stop(self) -> None:
        """Claim no more, and see through what is in flight."""
        async with self._claiming:
            self._stopping = self.settler.stopping = True
        while self.tasks:
            await asyncio.wait(self.tasks)

    @property
    def _is_held(self) -> bool:
        return bool(self.pacer.paused_for_s) or self.pacer.line.in_doubt

    def _costs_at(self, limits: Limits) -> deque[float]:
        """The time that each recent notice took from a worker. It starts as if the limit were just reached."""
        if limits not in self._costs_s:
            self._costs_s[limits] = deque([1 / limits.per_second] * 20, maxlen=_TIMED)
        return self._costs_s[limits]

    async def _start(self, most: int) -> list[asyncio.Task[None]]:
        limits = self.pacer.fare.limits
        turns, started = await self.pacer.spare_turns(most, min(self._last_claim_s, _LONGEST_AHEAD_S)), []
        try:
            if len(self.budget.workers) > 1:
                await self.budget.share_pauses()
            async with self._claiming:
                if self._stopping or self._is_held or (self.pacer.line.on_trial and most > 1):
                    return []
                began = time.monotonic()
                parcels = await self.threads.run(self.packer.claim, len(turns), self.pacer.resting(), self.clock())
                self._last_claim_s = time.monotonic() - began
                claim_s = self._last_claim_s / len(turns)
                for parcel, turn in zip(parcels, turns, strict=False):
                    self._unsettled.add(parcel.delivery_id)
                    started.append(asyncio.create_task(self._fly(parcel, turn, limits, began, claim_s)))
                    self.flights[parcel.delivery_id] = started[-1]
        finally:
            for turn in turns[len(started) :]:
                turn.give_back()
        await asyncio.sleep(0)  # so that they have begun before the next turns are taken
        return started

    async def _fly(self, parcel: Parcel, turn: Turn, limits: Limits, began: float, claim_s: float) -> None:
        try:
            outcome = await self._request(parcel, turn, limits)
            if settled := await self.settler.settle(parcel, outcome):
                self._unsettled.discard(parcel.delivery_id)
                self.reports.follow(parcel, settled)
            if outcome.result is Result.SENT:
                self._costs_at(limits).append(max(claim_s, (time.monotonic() - began) / limits.in_flight))
        finally:
            del self.flights[parcel.delivery_id]

    async def _request(self, parcel: Parcel, turn: Turn, limits: Limits) -> Outcome:
        await turn.come()
        expires = parcel.notice.expires
        if self._is_held or limits is not self.pacer.fare.limits or (expires and expires <= self.clock()):
            turn.give_back()  # things changed during the claim
            return Outcome(Result.FLOODED)
        turn.begin(parcel.chat.id)
        outcome = await attempt(self.sender, parcel.chat, parcel.reply)
        turn.end()
        self.pacer.learn(parcel.chat.id, turn.began_at, outcome)
        if self.on_outcome:
            asyncio.get_running_loop().call_soon(self.on_outcome, outcome, parcel.lateness_s)
        if outcome.result is Result.FLOODED:
            self.pacer.keep_for_notice(parcel.chat.id)
            with suppress(StorageError):  # the next tick tries again
                await self.budget.publish_pause()
        return outcome
