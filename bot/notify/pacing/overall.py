"""The limit on all of a bot's messages together."""

import heapq
from collections import deque
from collections.abc import Callable

_WINDOW_S = 1.01
_CATCH_UP_S = 0.1
POLL_S = 0.005


class Overall:
    """So many places a second, evenly spread.

    The server counts a request when it arrives, which may be well after it left. A place is therefore held until a
    second after the latest moment at which its request can have arrived: its end, less the quickest recent round trip.
    """

    def __init__(self, places: Callable[[], int]) -> None:
        self._places = places
        self._in_flight = 0
        self._held_until: list[float] = []
        self._next_at = 0.0
        self._round_trips_s: deque[float] = deque(maxlen=100)

    def in_use(self, now: float) -> int:
        while self._held_until and self._held_until[0] <= now:
            heapq.heappop(self._held_until)
        return self._in_flight + len(self._held_until)

    def wait_s(self, now: float) -> float:
        if self.in_use(now) < self._places():
            return self._next_at - _CATCH_UP_S - now
        return self._held_until[0] - now if self._held_until else POLL_S

    def take(self, now: float) -> None:
        self._in_flight += 1
        self._next_at = max(self._next_at, now) + 1 / self._places()

    def give_back(self) -> None:
        self._in_flight -= 1
        self._next_at -= 1 / self._places()

    def release(self, began_at: float, now: float) -> None:
        self._in_flight -= 1
        self._round_trips_s.append(now - began_at)
        heapq.heappush(self._held_until, now - min(self._round_trips_s) + _WINDOW_S)
