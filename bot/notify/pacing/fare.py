"""Whether to ask for Telegram's paid rate, which costs Stars."""

import logging

from bot.notify.pacing.limits import Limits

log = logging.getLogger(__name__)

FREE_IF_WITHIN_S = 60
RETRY_AFTER_S = 600

_REACHED = 0.97  # of the limit, in a fan-out
_REPORT_EVERY_S = 24 * 3600


class Fare:
    """`paid` is None where the operator has not allowed it."""

    def __init__(self, free: Limits, paid: Limits | None) -> None:
        self._free, self._paid = free, paid
        self.is_paid = False
        self._refused_at: float | None = None
        self._reported_at: float | None = None

    @property
    def limits(self) -> Limits:
        return self._paid if self._paid and self.is_paid else self._free

    @property
    def dependable(self) -> Limits:
        """What to plan a crowded minute by: after a refusal the free rate, until the paid one has worked again."""
        return self._paid if self._paid and self._refused_at is None else self._free

    @property
    def most_for_free(self) -> int | None:
        """The longest queue that does not call for the paid rate. None if none does."""
        return int(self._free.per_second * _REACHED * FREE_IF_WITHIN_S) if self._paid else None

    def review(self, due: int, last_second: int, now: float, *, is_crowded: bool = False) -> None:
        """Once begun, a fan-out stays paid to its end. `is_crowded` says that the queue alone understates the need."""
        if (most := self.most_for_free) is None:
            return
        if self.is_paid:
            # The paid rate outlasts the queue by a moment, or replies would find the free allowance spent.
            self.is_paid = max(due, last_second) >= min(most, self._free.per_second)
        elif self._refused_at is None or now >= self._refused_at + RETRY_AFTER_S:
            self.is_paid = due > most or (is_crowded and due > self._free.per_second)
            if self.is_paid:
                log.info("More is due than the free rate can send in a minute, so the paid rate is asked for")

    def accepted(self) -> None:
        if self.is_paid and self._refused_at is not None:
            log.info("Paid broadcast works again")
            self._refused_at = None

    def refused(self, now: float) -> None:
        if self.is_paid:
            log.error(
                "Telegram refused paid broadcast: check in @BotFather that it is on and that the bot has Stars. "
                "Sending at the free rate, and trying again in %d minutes or when next needed",
                RETRY_AFTER_S // 60,
            )
            self.is_paid, self._refused_at = False, now

    def take_refusal(self) -> bool:
        """Whether there is a refusal to tell the operators of. They hear at most once a day."""
        refused_at, reported_at = self._refused_at, self._reported_at
        if refused_at is None or (reported_at is not None and refused_at < reported_at + _REPORT_EVERY_S):
            return False
        self._reported_at = refused_at
        return True

    def unreport(self) -> None:
        """They were not reached, and hear of the next refusal."""
        if self._reported_at is not None:
            self._reported_at -= _REPORT_EVERY_S - RETRY_AFTER_S
