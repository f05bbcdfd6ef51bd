"""What the dialogue and the Telegram adapter keep."""

import hashlib
import json
import secrets
from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict
from datetime import datetime, time, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Connection, Table, delete, insert, select, update

from bot.model import Chat, ChatKind, Kind, Memory, Profile, SavedChat, Sighting, Subscription
from bot.model.memory import dump_memory, load_memory
from bot.store.chats import exporting, lockouts, membership, rows, waiting
from bot.store.chats.month_words import changed_agreement, listen_for_disagreement
from bot.store.chats.reminders import ReminderStore
from bot.store.database import Database
from bot.store.mosques import keeper, news
from bot.store.mosques.loading import mosques_of, with_mosque
from bot.store.mosques.store import MosqueStore
from bot.store.outbox.replanning import AT_ONCE, INSTANT, begin_sweep, replan, set_version
from bot.store.tables import chats, deliveries, files, outbox, revisions, seen_updates, sightings, subscriptions

_KEPT_BY_THE_STORE = (Kind.MOSQUE, Kind.DISAGREEMENT)
_FILE_KEPT = timedelta(days=40)
_UPDATE_KEPT = timedelta(days=2)  # Telegram redelivers for one


class Store:
    """`Records`, and a little more. Every method blocks, is one transaction, and may raise `StorageError`."""

    def __init__(self, database: Database, admin_id: int | None = None) -> None:
        self._database, self._admin_id = database, admin_id
        self.mosques = MosqueStore(database)
        self.reminders = ReminderStore(database, admin_id)

    def signed_by(self, admin_id: int) -> "Store":
        return Store(self._database, admin_id)

    def load(self, chat_id: int) -> SavedChat | None:
        query = select(chats.c.kind, chats.c.title, chats.c.memory, *rows.PROFILE_COLUMNS).where(chats.c.id == chat_id)
        with self._database.connect() as connection:
            row = connection.execute(query).first()
            mosque = mosques_of(connection, [chat_id]).get(chat_id)
        if row is None:
            return None
        chat = Chat(chat_id, ChatKind(row.kind), row.title)
        return SavedChat(chat, with_mosque(rows.profile_of(tuple(row[3:])), mosque), load_memory(row.memory))

    def save(self, chat: Chat, profile: Profile, now: datetime) -> None:
        values = rows.profile_row(profile) | {"kind": chat.kind, "title": chat.title}
        saving = self._database.insert(chats).values(id=chat.id, **values)
        with self._database.write() as connection:
            connection.execute(saving.on_conflict_do_update(index_elements=["id"], set_=values))
            keeper.settings_saved(connection, chat.id, profile, now)
            replan(connection, outbox.c.chat_id == chat.id, now)

    def meet(self, chat: Chat, profile: Profile, now: datetime) -> None:
        self.save(chat, profile, now)

    def remember(self, chat_id: int, memory: Memory) -> None:
        with self._database.write() as connection:
            connection.execute(update(chats).where(chats.c.id == chat_id).values(memory=dump_memory(memory)))

    def subscriptions(self, chat_id: int) -> Mapping[int, Subscription]:
        query = select(subscriptions.c.id, *rows.SUBSCRIPTION_COLUMNS).where(subscriptions.c.chat_id == chat_id)
        with self._database.connect() as connection:
            found = connection.execute(
                query.where(subscriptions.c.kind.not_in(_KEPT_BY_THE_STORE)).order_by(subscriptions.c.id)
            )
            return {row.id: rows.subscription_of(tuple(row[1:])) for row in found}

    def subscribe(self, chat: Chat, subscriptions: Sequence[Subscription], now: datetime) -> None:
        with self._database.write() as connection:
            connection.execute(select(chats.c.id).where(chats.c.id == chat.id).with_for_update(key_share=True))
            membership.resume(connection, chat.id, now)
            for subscription in subscriptions:
                _subscribe(connection, chat, subscription, now)
            lockouts.sign(connection, chat.id, [subscription.slot for subscription in subscriptions], self._admin_id)
            news.keep_moves(connection, chat.id, now)

    def unsubscribe(self, chat_id: int, ids: Collection[int]) -> None:
        with self._database.write() as connection:
            own = connection.scalars(select(subscriptions.c.id).where(subscriptions.c.chat_id == chat_id))
            _delete_subscriptions(connection, set(own).intersection(ids))
            news.keep_moves(connection, chat_id)

    def sightings(self, authority: str, chat_id: int | None) -> tuple[Sighting, ...]:
        whose = sightings.c.chat_id.is_(None) | (sightings.c.chat_id == chat_id)
        return self._sightings(whose & (sightings.c.authority == authority))

    def operator_sightings(self) -> tuple[Sighting, ...]:
        """With those of the feeds, and the groups' agreements."""
        return self._sightings(sightings.c.chat_id.is_(None))

    def record(self, sightings: Sequence[Sighting]) -> None:
        with self._database.write() as connection:
            changed_at: dict[tuple[str, int | None], datetime] = {}
            for sighting in sorted(sightings, key=lambda sighting: sighting.recorded_at):
                self._record(connection, sighting)
                changed_at.setdefault((sighting.authority, sighting.chat_id), sighting.recorded_at)
                if sighting.chat_id is not None and (agreement := changed_agreement(connection, sighting)):
                    self._record(connection, agreement)
                    changed_at.setdefault((sighting.authority, None), sighting.recorded_at)
            for (authority, chat_id), instant in changed_at.items():
                if chat_id is None:
                    set_version(self._database, connection, "sightings", secrets.token_hex(8))
                    begin_sweep(connection, authority, instant)
                else:
                    listen_for_disagreement(self._database, connection, chat_id, instant)
                    keeper.word_given(connection, chat_id, instant)
                    replan(connection, outbox.c.chat_id == chat_id, instant)

    def export(self, chat_id: int) -> Mapping[str, object]:
        with self._database.connect() as connection:
            chat = next(iter(_plain_rows(connection, chats, chats.c.id == chat_id)), None)
            owned = (subscriptions, revisions, outbox, deliveries, sightings)
            plain = {table.name: _plain_rows(connection, table, table.c.chat_id == chat_id) for table in owned}
            rest: dict[str, object] = {
                **plain,
                "subscriptions": list(map(exporting.subscription, plain["subscriptions"])),
                "revisions": list(map(exporting.revision, plain["revisions"])),
            }
            rest |= keeper.exported(connection, chat_id) | lockouts.exported(connection, chat_id)
            rest |= waiting.exported(connection, chat_id)
        return {"chat": chat and chat | {"settings": json.loads(chat["settings"])}, **rest}

    def forget(self, chat_id: int, now: datetime) -> None:
        with self._database.write() as connection:
            keeper.forgotten(connection, chat_id, now)
            lockouts.forget_admin(connection, chat_id)
            waiting.forget(connection, chat_id)
            connection.execute(delete(outbox).where(outbox.c.chat_id == chat_id))  # the order in which workers lock
            connection.execute(delete(chats).where(chats.c.id == chat_id))
        self._database.scrub()

    def pause(self, chat_id: int, now: datetime) -> None:
        """Send the chat nothing, and keep all that it has."""
        with self._database.write() as connection:
            membership.pause(connection, chat_id, now)

    def resume(self, chat_id: int, now: datetime) -> None:
        """Only a read, unless the chat is paused or has been refusing messages."""
        with self._database.connect() as connection:
            troubles = connection.execute(select(*chats.c["paused_at", "refused_since"]).where(chats.c.id == chat_id))
            if not any(troubles.first() or ()):
                return
        with self._database.write() as connection:
            membership.resume(connection, chat_id, now)

    def is_active(self, chat_id: int) -> bool:
        """Saved, and not paused."""
        query = select(chats.c.id).where(chats.c.id == chat_id, chats.c.paused_at.is_(None))
        with self._database.connect() as connection:
            return connection.scalar(query) is not None

    def migrate(self, old_id: int, new_id: int, now: datetime) -> None:
        """Move all that a group has to its supergroup. Doing it again does nothing."""
        with self._database.write() as connection:
            membership.migrate(connection, old_id, new_id, now)

    def file_id(self, key: str) -> str | None:
        with self._database.connect() as connection:
            found: str | None = connection.scalar(select(files.c.file_id).where(files.c.digest == _digest(key)))
        return found

    def keep_file_id(self, key: str, file_id: str, now: datetime) -> None:
        """Only a digest of the key is stored, since it may hold a place or a title."""
        values = {"file_id": file_id, "keep_until": now + _FILE_KEPT}
        keeping = self._database.insert(files).values(digest=_digest(key), **values)
        with self._database.write() as connection:
            connection.execute(keeping.on_conflict_do_update(index_elements=["digest"], set_=values))

    def first_sight(self, update_key: str, now: datetime) -> bool:
        """True once for each key, among all processes."""
        seeing = self._database.insert(seen_updates).values(key=update_key, keep_until=now + _UPDATE_KEPT)
        with self._database.write() as connection:
            return connection.scalar(seeing.on_conflict_do_nothing().returning(seen_updates.c.key)) is not None

    def _sightings(self, which: ColumnElement[bool]) -> tuple[Sighting, ...]:
        query = select(*rows.SIGHTING_COLUMNS).where(which).order_by(*sightings.c["authority", "year", "month"])
        with self._database.connect() as connection:
            return tuple(map(rows.sighting_of, connection.execute(query)))

    def _record(self, connection: Connection, sighting: Sighting) -> None:
        values, month = asdict(sighting), ["authority", "year", "month"]
        recording = self._database.insert(sightings).values(values)
        if sighting.chat_id is None:
            operators = sightings.c.chat_id.is_(None)
            connection.execute(
                recording.on_conflict_do_update(index_elements=[*month, "source"], index_where=operators, set_=values)
            )
        else:
            connection.execute(recording.on_conflict_do_update(index_elements=["chat_id", *month], set_=values))


def _subscribe(connection: Connection, chat: Chat, subscription: Subscription, now: datetime) -> None:
    values = rows.subscription_row(subscription) | {"chat_id": chat.id, "thread_id": chat.thread_id}
    in_slot = (subscriptions.c.chat_id == chat.id) & (subscriptions.c.slot == values["slot"])
    old = connection.execute(select(subscriptions.c.id, *rows.SUBSCRIPTION_COLUMNS).where(in_slot)).first()
    if old and rows.subscription_of(tuple(old[1:])) == subscription:
        # Asking twice must not lose a notice that is waiting in the queue.
        connection.execute(update(subscriptions).where(in_slot).values(thread_id=chat.thread_id, topic_closed=False))
        return
    if old:
        _delete_subscriptions(connection, [old.id])
    new_id = connection.scalar(insert(subscriptions).values(values).returning(subscriptions.c.id))
    connection.execute(
        insert(outbox).values(subscription_id=new_id, chat_id=chat.id, due_at=now + INSTANT, plan_at=AT_ONCE)
    )


def _delete_subscriptions(connection: Connection, ids: Collection[int]) -> None:
    connection.execute(delete(outbox).where(outbox.c.subscription_id.in_(ids)))  # the order in which workers lock
    connection.execute(delete(subscriptions).where(subscriptions.c.id.in_(ids)))


def _digest(text: str) -> str:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=16).hexdigest()


def _plain_rows(connection: Connection, table: Table, which: ColumnElement[bool]) -> list[dict[str, Any]]:
    found = connection.execute(select(table).where(which).order_by(*table.primary_key)).mappings()
    return [
        {name: value.isoformat() if isinstance(value, datetime | time) else value for name, value in row.items()}
        for row in found
    ]
