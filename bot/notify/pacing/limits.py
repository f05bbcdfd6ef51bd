"""Telegram's published limits, and how the bot works within them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    """A chat may get `chat_burst` messages in a row before `chat_interval_s` applies.

    At most `in_flight` notices are between their claim and their record, so a hard kill leaves no more in doubt.
    Notices are claimed, and their outcomes recorded, in lots of `lot_s` seconds' worth. Working out a subscription's
    next notice waits for `replan_after_s`, to leave the processor to the fan-out. See `Line` for `relapse_pause_s`.
    """

    per_second: int = 30
    chat_interval_s: float = 1.05
    chat_burst: int = 3
    group_per_minute: int = 20
    in_flight: int = 8
    lot_s: float = 0
    replan_after_s: float = 0
    relapse_pause_s: float = 2


# Each has a quarter of a second's worth in flight at most, and so reaches its rate at round trips up to about that.
FREE = Limits()
PAID_BROADCAST = Limits(per_second=1000, in_flight=256, lot_s=0.025, replan_after_s=60)
UNLIMITED = Limits(per_second=10**6, chat_interval_s=0, group_per_minute=10**6, relapse_pause_s=0)
