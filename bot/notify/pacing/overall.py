"""The limit on all of a bot's messages together."""

import math
from collections import deque
from collections.abc import Callable

_WINDOW_S = 1.01
_CATCH_UP_S = 0.1
_QUICKEST_KEPT_S = 60


class Overall:
    """So many places a second, evenly spread.

    The server counts a request when it arrives, which may be well after it left. A place is therefore held until a
    second after the latest moment at which its request can have arrived: its end, less the quickest recent round trip.
    In a rush all are slowed by our own work, so "recent" reaches back a minute or two, and forward to the last moment.
    """

    def __init__(self, places: Callable[[], int]) -> None:
        self._places = places
        self._in_flight = 0
        self._ended_at: deque[float] = deque()
        self._next_at = 0.0
        self._quickest_s = self._quickest_lately_s = math.inf
        self._lately_since = 0.0

    def in_use(self, now: float) -> int:
        while self._ended_at and self._freed_at(0) <= now:
            self._ended_at.popleft()
        return self._in_flight + len(self._ended_at)

    def wait_s(self, now: float) -> float:
        """Until the next place that has not been taken is free. Infinite while that depends on a request in flight."""
        excess, spacing_s = self.in_use(now) - self._places(), self._next_at - _CATCH_UP_S - now
        if excess < 0:
            return spacing_s
        return max(spacing_s, self._freed_at(excess) - now) if excess < len(self._ended_at) else math.inf

    def take(self, now: float) -> float:
        """Returns when the place may be used, which is later if it is taken ahead."""
        free_at = now + max(0, self.wait_s(now))
        self._in_flight += 1
        self._next_at = max(self._next_at, free_at) + 1 / self._places()
        return free_at

    def give_back(self) -> None:
        self._in_flight -= 1
        self._next_at -= 1 / self._places()

    def release(self, began_at: float, now: float) -> None:
        self._in_flight -= 1
        self._ended_at.append(now)
        if now > self._lately_since + _QUICKEST_KEPT_S:
            self._quickest_s, self._quickest_lately_s, self._lately_since = self._quickest_lately_s, math.inf, now
        self._quickest_lately_s = min(self._quickest_lately_s, now - began_at)
        self._quickest_s = min(self._quickest_s, self._quickest_lately_s)

    def _freed_at(self, position: int) -> float:
        return self._ended_at[position] - self._quickest_s + _WINDOW_S
