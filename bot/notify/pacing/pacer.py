"""The one rate limiter for everything that a process sends."""

import asyncio
import logging
import math
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from bot.notify.pacing.chats import Chats
from bot.notify.pacing.fare import Fare
from bot.notify.pacing.limits import FREE, Limits
from bot.notify.pacing.line import Line, Probe
from bot.notify.pacing.overall import Overall
from bot.notify.sender import Outcome, Result

log = logging.getLogger(__name__)

# So many groups refused in a row, and at once, point to the overall limit.
_SEVERAL_GROUPS = 3
_AT_ONCE_S = 2.0
# They may yet be groups in slow mode that share a Maghrib, so on their word alone the rest wait no longer than this.
_LONGEST_PAUSE_FOR_GROUPS_S = 30.0
_KEPT_POLL_S = 0.25
_POLL_S = 0.005


def _now() -> float:
    return asyncio.get_running_loop().time()


class Turn:
    """The right to make one request. It is either used, or given back."""

    def __init__(self, overall: Overall, chats: Chats) -> None:
        self._overall, self._chats, self.began_at = overall, chats, _now()
        self._free_at = overall.take(self.began_at)

    async def come(self) -> None:
        """A turn that was taken ahead must be waited for."""
        if (wait_s := self._free_at - _now()) > 0:
            await asyncio.sleep(wait_s)

    def begin(self, chat_id: int, *, is_notice: bool = True) -> None:
        self.began_at = _now()
        self._chats.count(chat_id, self.began_at, is_notice=is_notice)

    def end(self) -> None:
        self._overall.release(self.began_at, _now())

    def give_back(self) -> None:
        self._overall.give_back()


class Pacer:
    """Replies go ahead of other chats' notices, and a pause holds back both. For use on one event loop.

    `paid` is the overall limit that may be bought. `floods` counts 429s, and `pauses` those that paused everything.
    """

    def __init__(self, limits: Limits = FREE, paid: Limits | None = None, probe: Probe | None = None) -> None:
        self.fare = Fare(limits, paid)
        self.line = Line(probe, limits.relapse_pause_s, _now)
        self.floods = self.pauses = 0
        self._overall = Overall(self._places)
        self._chats = Chats(limits)
        self._position = 0
        self._paused_until = self._next_lot_at = 0.0
        self._refused_groups: dict[int, float] = {}
        self._reply_queue = asyncio.Lock()
        self._replies_waiting = 0
        self._waiting_for_chat: Counter[int] = Counter()

    @asynccontextmanager
    async def turn(self, chat_id: int | None) -> AsyncIterator[float]:
        """Make one request of a reply inside this. One that writes to no chat waits only for a pause to end.

        It gives the time at which the turn began, for `learn`.
        """
        if chat_id is None:
            await self._unpaused()
            yield _now()
            return
        turn = await self._reply_turn(chat_id)
        turn.begin(chat_id, is_notice=False)
        try:
            yield turn.began_at
        finally:
            turn.end()

    async def spare_turns(self, most: int, ahead_s: float = 0) -> list[Turn]:
        """At least one turn that no reply wants, for notices to any chats that are not `resting`.

        They are handed out up to `ahead_s` before they `come`, so that preparing the requests wastes none of the limit.
        """
        if (wait_s := self._next_lot_at - _now()) > 0:
            await asyncio.sleep(wait_s)
        while (wait_s := self._wait_s(ahead_s)) > 0 or self._replies_waiting:  # noqa: ASYNC110
            await asyncio.sleep(wait_s if wait_s > 0 else _POLL_S)
        self._next_lot_at = _now() + self.fare.limits.lot_s
        turns = [Turn(self._overall, self._chats)]
        while len(turns) < most and self._wait_s(ahead_s) <= 0:
            turns.append(Turn(self._overall, self._chats))
        return turns

    def learn(self, chat_id: int | None, began_at: float, outcome: Outcome) -> None:
        """What became of a request, whether a reply's or a notice's."""
        match outcome.result:
            case Result.FAILED:
                return
            case Result.UNKNOWN:
                self.line.unanswered(began_at)
                return
            case Result.FLOODED:
                self.flooded(outcome.retry_after_s, chat_id)
            case Result.UNPAID:
                self.fare.refused(_now())
            case Result.SENT if chat_id is not None:
                self.fare.accepted()
                self._refused_groups.clear()
        self.line.answered(began_at)

    def flooded(self, retry_after_s: float, chat_id: int | None = None) -> None:
        """A 429 does not say which limit was hit. Groups and channels have their own, such as slow mode."""
        self.floods += 1
        if chat_id is None or chat_id >= 0:
            self._pause_all(retry_after_s, "outside any group")
            return
        now = _now()
        log.warning("Telegram answered 429 in a group or channel, which rests for %.0f s", retry_after_s)
        self._chats.rest(chat_id, now + retry_after_s)
        recent = {group: at for group, at in self._refused_groups.items() if at > now - _AT_ONCE_S}
        self._refused_groups = recent | {chat_id: now}
        if len(self._refused_groups) >= _SEVERAL_GROUPS:
            shortest_s = min(map(self.rest_s, self._refused_groups))
            self._pause_all(min(shortest_s, _LONGEST_PAUSE_FOR_GROUPS_S), "in several groups at once")

    def pause(self, seconds: float) -> None:
        self._paused_until = max(self._paused_until, _now() + seconds)

    @property
    def paused_for_s(self) -> float:
        return max(0, self._paused_until - _now())

    def rest_s(self, chat_id: int) -> float:
        """What remains of that chat's own 429."""
        return self._chats.rest_s(chat_id, _now())

    def resting(self) -> set[int]:
        """The chats that must not be sent a notice just now."""
        return self._chats.resting(_now())

    def contested(self) -> set[int]:
        """The chats in which replies could keep a notice waiting."""
        return self._chats.flooded(_now()) | self._waiting_for_chat.keys()

    def keep_for_notice(self, chat_id: int) -> None:
        """A notice is due in that chat, and gets its next turn."""
        self._chats.keep_for_notice(chat_id, _now())

    def review_fare(self, due: int, *, is_crowded: bool) -> None:
        self.fare.review(due, self._overall.in_use(_now()) * self._chats.processes, _now(), is_crowded=is_crowded)

    def share(self, position: int, processes: int) -> None:
        """Keep to one process's part of the limits. The parts at positions 0, 1... add up to the whole."""
        self._position, self._chats.processes = position, processes

    def _places(self) -> int:
        each, remainder = divmod(self.fare.limits.per_second, self._chats.processes)
        return max(1, each + (self._position < remainder))

    def _pause_all(self, seconds: float, where: str) -> None:
        if not self.paused_for_s:
            log.warning("Telegram answered 429 %s, so all sending pauses for %.0f s", where, seconds)
        self.pauses += 1
        self.pause(seconds)

    def _wait_s(self, ahead_s: float = 0) -> float:
        wait_s = self._overall.wait_s(_now())
        return max(self.paused_for_s, _POLL_S if math.isinf(wait_s) else wait_s - ahead_s)

    async def _unpaused(self) -> None:
        while self.paused_for_s:  # noqa: ASYNC110 - the pause may have been lengthened
            await asyncio.sleep(self.paused_for_s)

    async def _reply_turn(self, chat_id: int) -> Turn:
        # A reply waits for its own chat outside the queue, so that a busy chat delays no other.
        while True:
            await self._wait_for_chat(chat_id)
            await self._reach_head_of_queue()
            if self._chats.reply_wait_s(chat_id, _now()) <= 0:
                return Turn(self._overall, self._chats)

    async def _wait_for_chat(self, chat_id: int) -> None:
        self._waiting_for_chat[chat_id] += 1
        try:
            while (wait_s := self._chats.reply_wait_s(chat_id, _now())) > 0:  # noqa: ASYNC110
                await asyncio.sleep(min(wait_s, _KEPT_POLL_S))  # the notice that it waits for may go sooner
        finally:
            self._waiting_for_chat[chat_id] -= 1
            if not self._waiting_for_chat[chat_id]:
                del self._waiting_for_chat[chat_id]

    async def _reach_head_of_queue(self) -> None:
        self._replies_waiting += 1
        try:
            async with self._reply_queue:
                while (wait_s := self._wait_s()) > 0:  # noqa: ASYNC110 - it waits for time to pass
                    await asyncio.sleep(wait_s)
        finally:
            self._replies_waiting -= 1
