"""Telegram's published sending limits, in real time."""

import math
import time
from collections import defaultdict, deque

from tests.fake_telegram import errors

FREE_PER_S, PAID_PER_S, GROUP_PER_MIN = 30, 1000, 20
CHAT_BURST = 4  # Telegram says "1 a second, short bursts tolerated", and gives no figure


class Window:
    def __init__(self, allowed, span_s):
        self.times, self.span_s = deque(maxlen=allowed), span_s

    def wait_s(self, now):
        return self.times[0] + self.span_s - now if len(self.times) == self.times.maxlen else 0

    def count(self, now):
        self.times.append(now)


class Bucket:
    """One a second, after a burst."""

    def __init__(self, burst):
        self.burst, self.empty_at = burst, 0

    def wait_s(self, now):
        return self.empty_at - now - (self.burst - 1)

    def count(self, now):
        self.empty_at = max(self.empty_at, now) + 1


class Limits:
    def __init__(self):
        self._overall = {False: Window(FREE_PER_S, 1), True: Window(PAID_PER_S, 1)}
        self._chats = defaultdict(lambda: Bucket(CHAT_BURST))
        self._groups = defaultdict(lambda: Window(GROUP_PER_MIN, 60))

    def admit(self, chat_id, paid):
        """Count one message, or refuse it with a 429."""
        now = time.monotonic()
        windows = [self._overall[paid], self._chats[chat_id]] + ([self._groups[chat_id]] if chat_id < 0 else [])
        if (wait_s := max(window.wait_s(now) for window in windows)) > 0:
            raise errors.Refusal(errors.too_many_requests(math.ceil(wait_s)))
        for window in (*windows, self._overall[not paid]):  # paying raises the limit, and does not make a second one
            window.count(now)
