"""The transactions on either side of a request: claiming a notice, and recording what became of it."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.dialogue.notices import word_notice
from bot.model import Chat, Notice, Profile, Reply
from bot.notify.outlooks import Outlooks
from bot.notify.planning import Planner, log_fault
from bot.notify.sender import Outcome, Result
from bot.store import Database
from bot.store.chats import membership
from bot.store.outbox import ledger
from bot.store.outbox.batch import Batch, Plan
from bot.store.outbox.ledger import Fate
from bot.store.outbox.queue import LONGEST_RETRY, Queue
from bot.store.outbox.replanning import INSTANT

_SHORTEST_RETRY = timedelta(seconds=2)
_FINAL = {
    Result.SENT: Fate.SENT,
    Result.UNKNOWN: Fate.UNKNOWN,
    Result.REFUSED: Fate.REFUSED,
    Result.TOPIC_CLOSED: Fate.REFUSED,
}


@dataclass(frozen=True)
class Parcel:
    """A worded notice that is on record as being sent."""

    delivery_id: int
    chat: Chat
    profile: Profile
    notice: Notice
    reply: Reply
    lateness_s: float
    topic_was_closed: bool


def claim(queue: Queue, outlooks: Outlooks, worker: int, resting: Collection[int], now: datetime) -> Parcel | None:
    """The notice is worked out afresh, so a plan that a change has overtaken is corrected and never sent."""
    while True:
        with queue.to_send(now, resting) as batch:
            if not batch.entries:
                return None
            parcel = _wrap(batch, outlooks, worker, now)
        if parcel:
            return parcel


def _wrap(batch: Batch, outlooks: Outlooks, worker: int, now: datetime) -> Parcel | None:
    planner, (entry,) = Planner(batch, outlooks, now), batch.entries
    if (telling := planner.decide(entry)) is None:
        return None
    notice = telling.notice
    brought_forward = notice.movable and notice.due == entry.due_at
    if notice.due > now and not brought_forward:
        planner.queue(entry, notice)
        return None
    try:
        reply = word_notice(entry.subscription, notice, planner.almanac(entry), entry.chat, now, telling.said)
    except Exception as error:
        log_fault("worded", entry, error)
        batch.give_up(entry, notice, Fate.REFUSED, now)
        batch.plan(entry, Plan(notice.due + INSTANT, plan_at=now))
        return None
    batch.plan(entry, Plan(notice.due + INSTANT))
    delivery_id = batch.begin_delivery(entry, notice, worker, now)
    lateness_s = (now - notice.due).total_seconds()
    return Parcel(delivery_id, entry.chat, entry.profile, notice, reply, lateness_s, entry.topic_closed)


def settle(database: Database, parcel: Parcel, outcome: Outcome, now: datetime) -> bool:
    """True if the chat has yet to be told that its topic is closed."""
    chat, notice, result = parcel.chat, parcel.notice, outcome.result
    with database.write() as connection:
        if result in _FINAL:
            ledger.close(connection, parcel.delivery_id, _FINAL[result], now)
        else:
            send_at = now + _retry_delay(notice, now) if result is Result.FAILED else min(notice.due, now)
            ledger.retry(connection, parcel.delivery_id, notice, send_at)
        if result is Result.MIGRATED and outcome.new_chat_id not in (None, chat.id):
            membership.migrate(connection, chat.id, outcome.new_chat_id or chat.id, now)
        elif result in (Result.CHAT_GONE, Result.MIGRATED):
            membership.pause(connection, chat.id, now)
        elif result is Result.SENT and parcel.topic_was_closed:
            ledger.mark_topic(connection, chat.id, chat.thread_id, closed=False)
        return result is Result.TOPIC_CLOSED and ledger.mark_topic(connection, chat.id, chat.thread_id, closed=True)


def unreport_topic(database: Database, chat: Chat) -> None:
    """The report did not go out, so the next notice for the topic tries again."""
    with database.write() as connection:
        ledger.mark_topic(connection, chat.id, chat.thread_id, closed=False)


def _retry_delay(notice: Notice, now: datetime) -> timedelta:
    """It grows with the outage, which needs no count of attempts."""
    return min(max((now - notice.due) / 4, _SHORTEST_RETRY), LONGEST_RETRY)
