"""Starting early on a minute that has more notices than can be sent in it."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from itertools import accumulate, groupby
from math import ceil, floor
from typing import NamedTuple

from bot.store import Database
from bot.store.outbox.crowding import Crowd, Move, bring_forward
from bot.store.outbox.queue import Priority

LOOK_EVERY = timedelta(seconds=5)
EARLIEST = timedelta(hours=1)

_AT_ONCE = 1.5 * LOOK_EVERY  # enough to keep sending until the next look
_MINUTE = timedelta(minutes=1)
_SHARE_FOR_NOTICES = 0.9


class _Minute(NamedTuple):
    start: datetime
    excess: int  # movable notices beyond what the minute itself has room for
    slack: float  # how many more could be sent between now and its deadline, after all that is due by then


def move_overflow(database: Database, per_second: float, now: datetime) -> bool:
    """Make due now whatever cannot wait for the next look. False if that is nothing."""
    rate = per_second * _SHARE_FOR_NOTICES
    return bring_forward(database, now, now + EARLIEST, lambda coming: _moves(coming, rate, now))


def _moves(coming: Sequence[Crowd], per_second: float, now: datetime) -> list[Move]:
    # Sehri is reckoned by itself first, since it goes ahead of any backlog of the rest.
    for last in (Priority.SEHRI, Priority.TIMELY):
        if moves := overflow([crowd for crowd in coming if crowd.priority <= last], per_second, now):
            return [Move(minute, count, last) for minute, count in moves.items()]
    return []


def overflow(coming: Sequence[Crowd], per_second: float, now: datetime) -> dict[datetime, int]:
    """How many notices to take now from each minute: as few and as late as will let every minute end on time.

    They come only from minutes that are themselves too full, and only a few seconds' worth at once, so that a quiet
    minute on the way is neither moved nor held up.
    """
    backlog = sum(crowd.size for crowd in coming if crowd.send_at <= now)
    minutes = list(_minutes([crowd for crowd in coming if crowd.send_at > now], backlog, per_second, now))
    until_next_look = per_second * LOOK_EVERY.total_seconds()
    excess_so_far = accumulate(minute.excess for minute in minutes)
    behind = (min(until_next_look - m.slack, excess) for m, excess in zip(minutes, excess_so_far, strict=True))
    wanted = ceil(min(max(behind, default=0), per_second * _AT_ONCE.total_seconds() - backlog))
    moves = {}
    for minute in minutes:
        if (count := min(minute.excess, wanted)) > 0:
            moves[_whole_minute(minute.start)] = count
            wanted -= count
        if minute.start < now + _AT_ONCE:  # what is taken from later minutes would still be in its way
            wanted = min(wanted, floor(minute.slack))
    return moves


def _minutes(future: Sequence[Crowd], ahead: int, per_second: float, now: datetime) -> Iterator[_Minute]:
    in_order = sorted(future, key=lambda crowd: crowd.send_at)
    for _, members in groupby(in_order, key=lambda crowd: _whole_minute(crowd.send_at)):
        together = list(members)
        start, size = together[0].send_at, sum(crowd.size for crowd in together)
        deadline = min([start + _MINUTE, *(crowd.expires for crowd in together if crowd.expires)])
        ahead += size
        excess = min(ceil(size - per_second * (deadline - start).total_seconds()), sum(c.movable for c in together))
        yield _Minute(start, max(0, excess), per_second * (deadline - now).total_seconds() - ahead)


def _whole_minute(instant: datetime) -> datetime:
    return instant.replace(second=0, microsecond=0)
