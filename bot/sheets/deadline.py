"""The cap on the time that reading takes in the bot's own process. Every loop that a file can lengthen checks it."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from time import thread_time

from bot.sheets import limits
from bot.sheets.faults import Fault, SheetError

_deadline_s = ContextVar("deadline_s", default=inf)


@contextmanager
def time_capped() -> Iterator[None]:
    """Only this thread's CPU time counts, so a busy machine refuses no more than an idle one."""
    token = _deadline_s.set(thread_time() + limits.READING_CPU_S)
    try:
        yield
    finally:
        _deadline_s.reset(token)


def check_time() -> None:
    if thread_time() > _deadline_s.get():
        raise SheetError(Fault.TOO_HEAVY)
