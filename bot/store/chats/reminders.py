"""A chat's reminders, and the revisions by which each change to them can be undone."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import Connection, delete, func, insert, select

from bot.model import Chat, Subscription
from bot.model.reminder import ASKED_FOR, Reminder, Revision, Told
from bot.store.chats import membership, rows
from bot.store.database import Database
from bot.store.mosques import news
from bot.store.outbox.ledger import Fate
from bot.store.outbox.replanning import AT_ONCE, INSTANT
from bot.store.tables import chats, deliveries, outbox, revisions, subscriptions

UNDO_WITHIN = timedelta(days=7)
_MOST_REVISIONS = 200

_REMINDER_ID = func.coalesce(subscriptions.c.reminder_id, subscriptions.c.id).label("reminder")
_SAME_SLOT = (deliveries.c.chat_id == subscriptions.c.chat_id) & (deliveries.c.slot == subscriptions.c.slot)
_TOLD = (
    select(deliveries.c.tried_at, _REMINDER_ID, deliveries.c.key, *rows.SUBSCRIPTION_COLUMNS)
    .select_from(subscriptions.join(deliveries, _SAME_SLOT))
    .where(subscriptions.c.kind.in_(ASKED_FOR), deliveries.c.fate.in_((Fate.SENDING, Fate.SENT, Fate.UNKNOWN)))
    .order_by(deliveries.c.tried_at)
)


@dataclass(frozen=True)
class _Part:
    """`slot` is the stored one, which for a reminder of the first release is not the subscription's own."""

    subscription: Subscription
    slot: str
    thread_id: int | None
    row_id: int | None = None
    due_at: datetime | None = None

    @property
    def own_slot(self) -> str:
        return self.subscription.slot


_Held = Mapping[int, Sequence[_Part]]
_Wanted = Sequence[tuple[int | None, Sequence[_Part]]]


class ReminderStore:
    """`ReminderRecords`. `admin_id` is who is making the changes in a group or channel."""

    def __init__(self, database: Database, admin_id: int | None) -> None:
        self._database, self._admin_id = database, admin_id

    def held(self, chat_id: int) -> Mapping[int, Reminder]:
        with self._database.connect() as connection:
            return {key: _reminder(parts) for key, parts in _held(connection, chat_id).items()}

    def revise(
        self, chat: Chat, revised: Mapping[int, Reminder | None], added: Sequence[Reminder], now: datetime
    ) -> Revision:
        with self._database.write() as connection:
            held = _locked(connection, chat.id, now)
            kept = {key: _parts(new, held[key][0].thread_id) for key, new in revised.items() if key in held}
            wanted = [*kept.items(), *((None, _parts(new, chat.thread_id)) for new in added)]
            before = self._rewrite(connection, chat.id, held, wanted, now)
            return _revision(_keep_revision(connection, chat.id, before, now), before)

    def revision(self, chat_id: int, revision_id: int | None, now: datetime) -> Revision | None:
        with self._database.connect() as connection:
            found = _stored_revision(connection, chat_id, revision_id, now)
        return found and _revision(*found)

    def undo(self, chat_id: int, revision_id: int, now: datetime) -> bool:
        with self._database.write() as connection:
            held = _locked(connection, chat_id, now)
            if found := _stored_revision(connection, chat_id, revision_id, now):
                connection.execute(delete(revisions).where(revisions.c.id == revision_id))
                self._rewrite(connection, chat_id, held, list(found[1].items()), now)
        return found is not None

    def told(self, chat_id: int) -> Sequence[Told]:
        with self._database.connect() as connection:
            found = connection.execute(_TOLD.where(subscriptions.c.chat_id == chat_id))
            return [Told(at, own, rows.subscription_of(tuple(part)), key) for at, own, key, *part in found]

    def _rewrite(self, connection: Connection, chat_id: int, held: _Held, wanted: _Wanted, now: datetime) -> _Held:
        """Returns what each reminder that it touched was before. A new part takes its slot from whichever held it."""
        revised = {key for key, _ in wanted}
        taken = {part.subscription.slot for _, parts in wanted for part in parts}
        ending = [
            (key, part) for key, parts in held.items() for part in parts if key in revised or part.own_slot in taken
        ]
        row_ids, replaced = [part.row_id for _, part in ending], {part.own_slot: part for _, part in ending}
        connection.execute(delete(outbox).where(outbox.c.subscription_id.in_(row_ids)))  # as workers lock them
        connection.execute(delete(subscriptions).where(subscriptions.c.id.in_(row_ids)))
        before = {key: held[key] for key, _ in ending}
        for key, parts in wanted:
            own_id = key
            for part in parts:
                if part.own_slot in taken:
                    taken.remove(part.own_slot)
                    row_id = self._insert(connection, chat_id, own_id, part, replaced.get(part.own_slot), now)
                    own_id = own_id or row_id
            if own_id is not None:
                before.setdefault(own_id, ())
        news.keep_moves(connection, chat_id, now)
        return before

    def _insert(
        self, connection: Connection, chat_id: int, key: int | None, part: _Part, old: _Part | None, now: datetime
    ) -> int:
        """In place of an `old` part it keeps that one's record of deliveries, and any notice waiting in the queue."""
        row = rows.subscription_row(part.subscription) | {"slot": (old or part).slot, "thread_id": part.thread_id}
        adding = insert(subscriptions).values(**row, chat_id=chat_id, reminder_id=key, admin_id=self._admin_id)
        row_id: int = connection.execute(adding.returning(subscriptions.c.id)).scalar_one()
        owed_from = old.due_at if old and old.subscription == part.subscription else None
        plan = {"due_at": min(owed_from or now + INSTANT, now + INSTANT), "plan_at": AT_ONCE}
        connection.execute(insert(outbox).values(subscription_id=row_id, chat_id=chat_id, **plan))
        return row_id


def _parts(reminder: Reminder | None, thread_id: int | None) -> list[_Part]:
    return [_Part(part, part.slot, thread_id) for part in reminder.parts] if reminder else []


def _keep_revision(connection: Connection, chat_id: int, before: _Held, now: datetime) -> int:
    snapshot = {key: [_as_json(part) for part in parts] for key, parts in before.items()}
    row = {"chat_id": chat_id, "reminders": json.dumps(snapshot), "keep_until": now + UNDO_WITHIN}
    revision_id: int = connection.execute(insert(revisions).values(row).returning(revisions.c.id)).scalar_one()
    newest_first = select(revisions.c.id).where(revisions.c.chat_id == chat_id).order_by(revisions.c.id.desc())
    connection.execute(delete(revisions).where(revisions.c.id.in_(newest_first.offset(_MOST_REVISIONS))))
    return revision_id


def _held(connection: Connection, chat_id: int) -> _Held:
    query = (
        select(_REMINDER_ID, *subscriptions.c["slot", "thread_id", "id"], outbox.c.due_at, *rows.SUBSCRIPTION_COLUMNS)
        .select_from(subscriptions.outerjoin(outbox))
        .where(subscriptions.c.chat_id == chat_id, subscriptions.c.kind.in_(ASKED_FOR))
        .order_by(_REMINDER_ID, subscriptions.c.id)
    )
    held = defaultdict(list)
    for key, slot, thread_id, row_id, due_at, *values in connection.execute(query):
        held[key].append(_Part(rows.subscription_of(tuple(values)), slot, thread_id, row_id, due_at))
    return dict(held)


def _locked(connection: Connection, chat_id: int, now: datetime) -> _Held:
    connection.execute(select(chats.c.id).where(chats.c.id == chat_id).with_for_update(key_share=True))
    membership.resume(connection, chat_id, now)
    return _held(connection, chat_id)


def _stored_revision(
    connection: Connection, chat_id: int, revision_id: int | None, now: datetime
) -> tuple[int, _Held] | None:
    query = select(*revisions.c["id", "reminders"]).where(revisions.c.chat_id == chat_id, revisions.c.keep_until > now)
    if revision_id is not None:
        query = query.where(revisions.c.id == revision_id)
    row = connection.execute(query.order_by(revisions.c.id.desc()).limit(1)).first()
    if row is None:
        return None
    return row.id, {int(key): [_from_json(part) for part in parts] for key, parts in json.loads(row.reminders).items()}


def _as_json(part: _Part) -> dict[str, Any]:
    return rows.subscription_row(part.subscription) | {"slot": part.slot, "thread_id": part.thread_id}


def _from_json(row: Mapping[str, Any]) -> _Part:
    subscription = rows.subscription_of(tuple(row[column.name] for column in rows.SUBSCRIPTION_COLUMNS))
    return _Part(subscription, row["slot"], row["thread_id"])


def _reminder(parts: Sequence[_Part]) -> Reminder:
    return Reminder(tuple(part.subscription for part in parts))


def _revision(revision_id: int, before: _Held) -> Revision:
    return Revision(revision_id, {key: _reminder(parts) if parts else None for key, parts in before.items()})
