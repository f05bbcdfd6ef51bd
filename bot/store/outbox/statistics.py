"""The state of the queue, for `taqwim status` and the metrics."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import case, func, select

from bot.store.database import Database
from bot.store.outbox.ledger import Fate
from bot.store.outbox.queue import LONGEST_RETRY, served, waiting
from bot.store.tables import deliveries, outbox


@dataclass(frozen=True)
class QueueStatistics:
    """The terminal's chat is left out.

    `depth` counts notices that are due and unsent, and `unplanned` subscriptions whose next notice is yet to be worked
    out. The rest cover the window. Lateness is that of sent notices, and one that went early counts as on time.
    """

    depth: int
    oldest_wait_s: float
    unplanned: int
    sent: int
    unknown: int
    refused: int
    expired: int
    mean_lateness_s: float
    max_lateness_s: float


def queue_statistics(database: Database, now: datetime, window: timedelta = timedelta(hours=1)) -> QueueStatistics:
    """It costs in proportion to the queue and to what the window holds."""
    ours = served(outbox.c.chat_id, terminal=False)
    due_or_retrying = waiting(now, now + LONGEST_RETRY) & (outbox.c.due_at <= now)
    queued = select(func.count(), func.min(outbox.c.due_at)).where(ours, due_or_retrying)
    to_plan = select(func.count()).where(ours, outbox.c.plan_at <= now)
    lateness_s = case((deliveries.c.lateness_s > 0, deliveries.c.lateness_s), else_=0.0)
    by_fate = (
        select(deliveries.c.fate, func.count(), func.avg(lateness_s), func.max(lateness_s))
        .where(served(deliveries.c.chat_id, terminal=False), deliveries.c.tried_at >= now - window)
        .group_by(deliveries.c.fate)
    )
    with database.connect() as connection:
        depth, oldest = connection.execute(queued).one()
        unplanned = connection.execute(to_plan).scalar_one()
        fates = {fate: rest for fate, *rest in connection.execute(by_fate)}
    (sent, mean_s, max_s), (unknown, *_), (refused, *_), (expired, *_) = (
        fates.get(fate, (0, 0.0, 0.0)) for fate in (Fate.SENT, Fate.UNKNOWN, Fate.REFUSED, Fate.EXPIRED)
    )
    oldest_wait_s = (now - oldest).total_seconds() if oldest else 0.0
    return QueueStatistics(depth, oldest_wait_s, unplanned, sent, unknown, refused, expired, mean_s, max_s)
