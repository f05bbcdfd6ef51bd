"""The tick: each second, see what the database says is due, and set the work going."""

import asyncio
import logging
from collections import Counter
from collections.abc import Awaitable, Callable, Collection
from datetime import UTC, datetime, timedelta

from apscheduler.schedulers.asyncio import AsyncIOScheduler

from bot.model import Clock, StorageError
from bot.notify.budget import Budget
from bot.notify.dispatch import Dispatcher, Observer
from bot.notify.operators import enrol_operators
from bot.notify.outlooks import Outlooks
from bot.notify.overflow import LOOK_EVERY, move_overflow
from bot.notify.pacing import FREE, Pacer
from bot.notify.parcels import Packer
from bot.notify.planning import Planning
from bot.notify.reports import Reports
from bot.notify.rules import rules_version
from bot.notify.sender import Sender
from bot.notify.settling import Settler
from bot.notify.threads import Threads
from bot.store import Database
from bot.store.mosques.spreading import continue_spread
from bot.store.outbox.queue import Queue, Survey
from bot.store.outbox.replanning import continue_sweep, note_version
from bot.store.upkeep.pruning import prune

log = logging.getLogger(__name__)

TICK_S = 1

_PRUNE_EVERY = timedelta(minutes=10)
_ENROL_EVERY = timedelta(hours=1)
_BETWEEN_BATCHES_S = 0.004  # lets other writers at a SQLite file
_STALLED_S = 3 * TICK_S

_Job = Callable[[], Awaitable[object]]


class Notifier:
    """Delivers for every chat but the terminal's, or with `terminal` for that one alone. It cannot be restarted.

    `operators` are the users who are asked about the moon. `on_outcome` is told each request's outcome,
    and how many seconds after its due time it started.
    """

    def __init__(
        self,
        database: Database,
        sender: Sender,
        clock: Clock,
        pacer: Pacer,
        *,
        terminal: bool = False,
        operators: Collection[int] = (),
        on_outcome: Observer | None = None,
    ) -> None:
        self._database, self._clock, self._pacer, self._terminal = database, clock, pacer, terminal
        self._threads = threads = Threads()
        self._queue = Queue(database, terminal=terminal)
        self._budget = Budget(database, pacer, clock, threads, terminal=terminal)
        outlooks = Outlooks()
        self._planning = Planning(self._queue, outlooks)
        self._reports = Reports(database, sender, clock, pacer, threads)
        packer = Packer(self._queue, outlooks, self._budget.worker)
        settler = Settler(database, clock, threads, pacer.fare)
        self._dispatcher = Dispatcher(
            self._queue, packer, settler, self._reports, sender, clock, pacer, self._budget, threads, on_outcome
        )
        self._scheduler = AsyncIOScheduler(timezone=UTC)
        self._watchdog: asyncio.TimerHandle | None = None
        self._running: dict[_Job, asyncio.Task[None]] = {}
        self._failing: set[_Job] = set()
        self._looked_at: datetime | None = None
        self._pruned_at: datetime | None = None
        self._enrolled_at: datetime | None = None
        self._operators = operators
        self._enrolled_for, self._has_swept = self._planning.announced, False
        self._look_again = self._rules_checked = self._stopping = self._found_work = self._is_crowded = False

    @property
    def healthy(self) -> bool:
        """Whether the last tick, and the work that it began, could use the database."""
        return not self._failing

    def start(self) -> None:
        """Tick every second from now on. Needs a running event loop."""
        logging.getLogger("apscheduler").setLevel(logging.WARNING)
        self._scheduler.add_job(
            self._on_tick, "interval", seconds=TICK_S, id="tick", coalesce=True, misfire_grace_time=None
        )
        self._scheduler.start()
        self._begin(self._beat)
        self._watch()

    async def tick(self) -> None:
        """Deal with all that is due, and return when it is done, or the database or Telegram has failed."""
        if under_way := self._running.get(self._beat):
            await asyncio.wait([under_way])  # it may have read the clock too soon
        while not self._stopping:
            was_busy = bool(self._tasks())
            await asyncio.wait([self._begin(self._beat)])
            if tasks := self._tasks():
                await asyncio.wait(tasks, timeout=TICK_S)
            is_stuck = self._failing or (self._pacer.line.is_down and not self._tasks())
            if is_stuck or not (was_busy or tasks or self._found_work):
                return

    async def next_due(self) -> datetime | None:
        """When a tick will next have something to plan or send. It may be long past."""
        return await self._threads.run(self._queue.next_due)

    async def stop(self) -> None:
        """Finish and record the requests in flight. All the rest stays in the outbox."""
        if self._stopping:
            return
        self._stopping = True
        if self._watchdog:
            self._watchdog.cancel()
            self._scheduler.shutdown(wait=False)
        await self._dispatcher.stop()
        if sending := self._running.get(self._dispatcher.send_due):
            sending.cancel()  # it can only be waiting for a turn
        if self._running:
            await asyncio.wait(self._running.values())
        await self._budget.leave()
        await self._threads.close()

    async def _on_tick(self) -> None:
        if not self._stopping:
            self._begin(self._beat)
            self._watch()

    def _watch(self) -> None:
        """APScheduler waits for the system's time, and would fall silent for as long as that was set back."""
        if self._watchdog:
            self._watchdog.cancel()
        self._watchdog = asyncio.get_running_loop().call_later(_STALLED_S, self._restart_ticks)

    def _restart_ticks(self) -> None:
        self._scheduler.reschedule_job("tick", trigger="interval", seconds=TICK_S)
        self._watch()

    async def _beat(self) -> None:
        """When nothing is due, this only reads."""
        self._found_work = False
        if not self._rules_checked:
            await self._threads.run(self._check_rules)
        await self._budget.count_workers()
        await self._budget.share_pauses()
        now = self._clock()
        survey = await self._threads.run(self._queue.survey, now)
        recovered = await self._dispatcher.recover(survey)
        await self._review_fare(survey, now)
        await self._dispatcher.make_way()
        self._found_work = recovered or survey.to_plan or survey.to_send
        may_look = _elapsed(self._looked_at, now, LOOK_EVERY) or (self._look_again and not self._found_work)
        may_enrol = _elapsed(self._enrolled_at, now, _ENROL_EVERY) or self._planning.announced != self._enrolled_for
        wanted: dict[_Job, bool] = {
            self._plan: survey.to_plan or recovered,
            self._dispatcher.send_due: survey.to_send,
            self._look_ahead: may_look and not self._terminal,
            self._enrol: may_enrol and not self._terminal,
            self._prune: _elapsed(self._pruned_at, now, _PRUNE_EVERY) and not self._found_work,
        }
        for job, is_wanted in wanted.items():
            if is_wanted and not self._stopping:
                self._begin(job)
            else:
                self._failing.discard(job)

    async def _review_fare(self, survey: Survey, now: datetime) -> None:
        fare = self._pacer.fare
        if fare.most_for_free is None:
            return
        due = await self._threads.run(self._queue.due, now, fare.most_for_free + 1) if survey.to_send else 0
        # Starting a minute early keeps the queue short, and so does a worker that is already sending at the paid rate.
        others = Counter(worker for worker in survey.in_flight.values() if worker != self._budget.worker)
        is_crowded = self._is_crowded or max(others.values(), default=0) > FREE.in_flight
        self._pacer.review_fare(due, is_crowded=is_crowded)
        if not self._stopping and fare.take_refusal():
            self._reports.unpaid(self._operators)

    def _check_rules(self) -> None:
        # The terminal may be another installation than the bot, and the two must not keep undoing each other's entry.
        note_version(self._database, "terminal" if self._terminal else "bot", rules_version(), self._clock())
        self._rules_checked = True

    async def _plan(self) -> None:
        while not self._stopping and await self._threads.run(self._plan_step):  # noqa: ASYNC110
            await asyncio.sleep(_BETWEEN_BATCHES_S)
        if self._has_swept:  # perhaps because several groups agree, which their operator must hear at once
            self._has_swept, self._enrolled_at = False, None

    def _plan_step(self) -> bool:
        now, database = self._clock(), self._database
        if self._planning.step(now) or continue_spread(database, now):
            return True
        is_sweeping = continue_sweep(database, now)
        self._has_swept |= is_sweeping
        return is_sweeping

    async def _enrol(self) -> None:
        now, announced = self._clock(), self._planning.announced
        await self._threads.run(enrol_operators, self._database, self._operators, now)
        self._enrolled_at, self._enrolled_for = now, announced

    async def _look_ahead(self) -> None:
        now, per_second = self._clock(), self._dispatcher.per_second
        self._look_again = self._plan in self._running  # then this look sees only part of what is coming
        self._is_crowded = await self._threads.run(move_overflow, self._database, per_second, now)
        if self._is_crowded:
            self._look_again = True
            self._begin(self._dispatcher.send_due)
        self._looked_at = now

    async def _prune(self) -> None:
        now = self._clock()
        while not self._stopping and await self._threads.run(prune, self._database, now):  # noqa: ASYNC110
            await asyncio.sleep(_BETWEEN_BATCHES_S)
        self._pruned_at = now

    def _tasks(self) -> set[asyncio.Task[None]]:
        return {*self._running.values(), *self._dispatcher.tasks}

    def _begin(self, job: _Job) -> asyncio.Task[None]:
        """Unless it is running already."""
        if job not in self._running:
            self._running[job] = asyncio.create_task(self._guarded(job))
            self._running[job].add_done_callback(lambda task: self._running.pop(job))
        return self._running[job]

    async def _guarded(self, job: _Job) -> None:
        """A job that fails is begun again by a later tick. An outage is logged when it starts and when it ends."""
        try:
            await job()
        except StorageError as error:
            if not self._failing:
                log.error("Notices are waiting: %s", error)
            self._failing.add(job)
        except Exception:
            if job not in self._failing:
                log.exception("A tick failed")
            self._failing.add(job)
        else:
            if self._failing == {job}:
                log.info("Notices are going out again")
            self._failing.discard(job)


def _elapsed(last: datetime | None, now: datetime, interval: timedelta) -> bool:
    """A clock that was set back counts too."""
    return last is None or abs(now - last) >= interval
