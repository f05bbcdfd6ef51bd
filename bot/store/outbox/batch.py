"""Rows of the outbox that one transaction has locked, with all that is needed to plan or word them."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row, bindparam, delete, select, update

from bot.model import Chat, ChatKind, Notice, Profile, Sighting, Subscription
from bot.model.mosque import Mosque
from bot.store.among import among
from bot.store.chats import rows
from bot.store.mosques.loading import mosques_of, with_mosque
from bot.store.outbox import ledger
from bot.store.outbox.ledger import Attempt, Delivery, Fate
from bot.store.tables import chats, deliveries, outbox, sightings, subscriptions, versions

_IDS = among(subscriptions.c.id)
_HEAD = (
    *subscriptions.c["id", "chat_id", "slot", "thread_id", "topic_closed"],
    *outbox.c["key", "due_at"],
    *chats.c["kind", "title", "paused_at"],
)
_PROFILE = slice(len(_HEAD), len(_HEAD) + len(rows.PROFILE_COLUMNS))
_ENTRIES = (
    select(*_HEAD, *rows.PROFILE_COLUMNS, *rows.SUBSCRIPTION_COLUMNS)
    .select_from(subscriptions.join(outbox).join(chats, chats.c.id == subscriptions.c.chat_id))
    .where(_IDS)
)
_HISTORY = (
    select(subscriptions.c.id, *deliveries.c[Delivery._fields])
    .join(deliveries, (deliveries.c.chat_id == subscriptions.c.chat_id) & (deliveries.c.slot == subscriptions.c.slot))
    .where(_IDS)
)
_OWN_SIGHTINGS = select(*rows.SIGHTING_COLUMNS).where(among(sightings.c.chat_id))
_OPERATOR_SIGHTINGS = select(*rows.SIGHTING_COLUMNS).where(sightings.c.chat_id.is_(None))
_SIGHTINGS_VERSION = select(versions.c.version).where(versions.c.name == "sightings")
_REWRITE = update(outbox).where(outbox.c.subscription_id == bindparam("id"))
_REWRITE_MANY = update(outbox).where(among(outbox.c.subscription_id))
_WORTH_A_STATEMENT = 10  # rows with one plan


class Plan(NamedTuple):
    """A row of the outbox, as described in `tables`."""

    due_at: datetime
    plan_at: datetime | None = None
    key: str | None = None
    send_at: datetime | None = None
    priority: int = 0
    movable: bool = False


@dataclass(slots=True)
class Entry:
    """A subscription in the outbox. Its properties decode on use, so that a damaged row fails alone."""

    id: int
    chat_id: int
    slot: str
    thread_id: int | None
    topic_closed: bool
    key: str | None
    due_at: datetime
    chat_kind: str
    _title: str | None
    paused_at: datetime | None
    _profile: tuple[Any, ...]
    _subscription: tuple[Any, ...]
    _sightings: Sequence[Row[Any]]
    history: Sequence[Delivery]
    _mosque: Mosque | None

    @property
    def chat(self) -> Chat:
        return Chat(self.chat_id, ChatKind(self.chat_kind), self._title, self.thread_id)

    @property
    def profile(self) -> Profile:
        return with_mosque(rows.profile_of(self._profile), self._mosque)

    @property
    def subscription(self) -> Subscription:
        return rows.subscription_of(self._subscription)

    @property
    def own_sightings(self) -> tuple[Sighting, ...]:
        return tuple(map(rows.sighting_of, self._sightings))


class Batch:
    """Reading follows locking in a statement of its own, and so sees every change that the lock waited for."""

    def __init__(self, connection: Connection, ids: Sequence[int]) -> None:
        self._connection = connection
        self._plans: dict[Plan, list[int]] = defaultdict(list)
        self._finished: list[int] = []
        self._unsent: dict[tuple[Attempt, Fate], list[int]] = defaultdict(list)
        self.entries = self._read(ids) if ids else []

    def sightings_version(self) -> str:
        """Changes whenever the operator's sightings do."""
        return self._connection.scalar(_SIGHTINGS_VERSION) or ""

    def operator_sightings(self) -> list[Sighting]:
        return [rows.sighting_of(row) for row in self._connection.execute(_OPERATOR_SIGHTINGS)]

    def plan(self, entry: Entry, plan: Plan) -> None:
        self._plans[plan].append(entry.id)

    def finish(self, entry: Entry) -> None:
        """Delete the subscription."""
        self._finished.append(entry.id)

    def give_up(self, entry: Entry, notice: Notice, fate: Fate, now: datetime) -> None:
        self._unsent[_attempt(entry, notice, now), fate].append(entry.id)

    def begin_deliveries(self, notices: Sequence[tuple[Entry, Notice]], worker: int, now: datetime) -> list[int]:
        """Each for a different chat. Returns their ids, for `ledger` to settle."""
        alike: dict[Attempt, list[int]] = defaultdict(list)
        for entry, notice in notices:
            alike[_attempt(entry, notice, now)].append(entry.id)
        by_chat: dict[int, int] = {}
        for attempt, ids in alike.items():
            by_chat |= ledger.add(self._connection, ids, attempt, Fate.SENDING, worker)
        return [by_chat[entry.chat_id] for entry, _ in notices]

    def flush(self) -> None:
        singly: list[dict[str, Any]] = []
        for plan, ids in self._plans.items():
            if len(ids) >= _WORTH_A_STATEMENT:
                self._connection.execute(_REWRITE_MANY, {"ids": ids, **plan._asdict()})
            else:
                singly += ({"id": id_, **plan._asdict()} for id_ in ids)
        if singly:
            self._connection.execute(_REWRITE, singly)
        for (attempt, fate), ids in self._unsent.items():
            ledger.add(self._connection, ids, attempt, fate)
        if self._finished:
            self._connection.execute(delete(subscriptions).where(_IDS), {"ids": self._finished})

    def _read(self, ids: Sequence[int]) -> list[Entry]:
        found = {row[0]: row for row in self._connection.execute(_ENTRIES, {"ids": ids}).all()}
        history, own = defaultdict(list), defaultdict(list)
        for row in self._connection.execute(_HISTORY, {"ids": ids}).all():
            history[row[0]].append(Delivery._make(row[1:]))
        for row in self._connection.execute(_OWN_SIGHTINGS, {"ids": [row[1] for row in found.values()]}).all():
            own[row.chat_id].append(row)
        mosques = mosques_of(self._connection, {row[1] for row in found.values()})
        return [_entry(row, own[row[1]], history[row[0]], mosques.get(row[1])) for row in map(found.__getitem__, ids)]


def _entry(
    row: Sequence[Any], own_sightings: Sequence[Row[Any]], history: Sequence[Delivery], mosque: Mosque | None
) -> Entry:
    values: list[Any] = [*row[: _PROFILE.start], row[_PROFILE], row[_PROFILE.stop :], own_sightings, history, mosque]
    return Entry(*values)


def _attempt(entry: Entry, notice: Notice, now: datetime) -> Attempt:
    number = 1 + max((told.number for told in entry.history if told.key == notice.key), default=0)
    lateness_s, keep_until = (now - notice.due).total_seconds(), now + ledger.kept_for(entry.subscription.kind)
    return Attempt(notice.key, number, notice.claim, notice.due, now, lateness_s, keep_until)
