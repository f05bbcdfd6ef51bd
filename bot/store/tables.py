"""The schema. A change here needs a new file in `migrations/versions`."""

import re
from datetime import UTC, datetime

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    DateTime,
    Dialect,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    PrimaryKeyConstraint,
    Table,
    Text,
    TypeDecorator,
    UniqueConstraint,
    text,
)


class Instant(TypeDecorator[datetime]):
    """An aware datetime, kept in UTC."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)  # PostgreSQL sessions are in UTC


class UserText(TypeDecorator[str]):
    """Text from a user. PostgreSQL cannot hold a NUL, and neither database half a surrogate pair."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return value and re.sub("[\0\ud800-\udfff]", "\ufffd", value)


# SQLite uses a partial index only for a query that spells out its condition.
IS_OPERATORS = "kind = 'operator'"

# SQLite counts up only a key declared as INTEGER, which there has 64 bits.
_ID = BigInteger().with_variant(Integer, "sqlite")


def _chat(*, nullable: bool = False) -> Column[int]:
    """Rows go with their chat when it is forgotten or becomes a supergroup."""
    return Column(
        "chat_id", BigInteger, ForeignKey("chats.id", ondelete="CASCADE", onupdate="CASCADE"), nullable=nullable
    )


def _partial(name: str, *columns: str, where: str, unique: bool = False) -> Index:
    return Index(name, *columns, unique=unique, sqlite_where=text(where), postgresql_where=text(where))


metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    }
)

chats = Table(
    "chats",
    metadata,
    Column("id", _ID, primary_key=True, autoincrement=False),
    Column("kind", Text, nullable=False),
    Column("title", UserText),
    Column("language", Text, nullable=False),
    Column("lat", Double),
    Column("lon", Double),
    Column("tz", Text),
    Column("country", Text),
    Column("place_name", UserText),
    Column("city_id", BigInteger),
    Column("settings", Text, nullable=False),  # JSON: the rest of the profile, where it is not the default
    Column("authority", Text, nullable=False),  # follows from the profile; finds the chats that a sighting moves
    Column("memory", UserText, nullable=False, default=""),
    Column("paused_at", Instant),
    Column("refused_since", Instant),  # a locked group has let no message through since then
    Index(None, "authority", "id"),
)

subscriptions = Table(
    "subscriptions",
    metadata,
    Column("id", _ID, primary_key=True),
    _chat(),
    Column("slot", Text, nullable=False),
    Column("thread_id", BigInteger),
    Column("topic_closed", Boolean, nullable=False, default=False),  # and the chat has been told
    Column("kind", Text, nullable=False),
    Column("subject", Text),
    Column("text", UserText),
    Column("admin_id", BigInteger),  # who set it up in a group or channel, to be told if the bot is locked out
    Column("reminder_id", BigInteger),  # NULL where that is the row's own id
    Column("schedule", Text),  # a `Schedule` tree; NULL for the bot's own notices, unless they are paused
    UniqueConstraint("chat_id", "slot"),
    _partial("ix_subscriptions_admin", "admin_id", where="admin_id IS NOT NULL"),
    _partial("ix_subscriptions_operator", "subject", where=IS_OPERATORS),
    sqlite_autoincrement=True,
)

# For Undo: each reminder that a change touched, as it was before.
revisions = Table(
    "revisions",
    metadata,
    Column("id", _ID, primary_key=True),
    _chat(),
    Column("reminders", Text, nullable=False),  # JSON: rows of `subscriptions` by reminder; none for a new one
    Column("keep_until", Instant, nullable=False, index=True),
    Index(None, "chat_id"),
    sqlite_autoincrement=True,
)

# The next thing that each subscription has to say. A row with neither `send_at` nor `plan_at` is paused, or
# has a request in flight.
outbox = Table(
    "outbox",
    metadata,
    Column("subscription_id", _ID, ForeignKey("subscriptions.id", ondelete="CASCADE"), primary_key=True),
    _chat(),
    Column("key", Text),
    Column("due_at", Instant, nullable=False),  # nothing is owed before this
    Column("send_at", Instant),  # `due_at`, or earlier for overflow, or later for a retry
    Column("plan_at", Instant),  # when to work the row out again: it has changed, been sent or expired
    Column("priority", Integer, nullable=False, default=0),
    Column("movable", Boolean, nullable=False, default=False),
    Index(None, "chat_id"),
    _partial("ix_outbox_send", "priority", "send_at", "plan_at", "movable", "chat_id", where="send_at IS NOT NULL"),
    _partial("ix_outbox_plan", "plan_at", where="plan_at IS NOT NULL"),
)

# What became of each notice. It outlives its subscription, so that subscribing again repeats nothing.
deliveries = Table(
    "deliveries",
    metadata,
    Column("id", _ID, primary_key=True),
    _chat(),
    Column("slot", Text, nullable=False),
    Column("key", Text, nullable=False),
    Column("number", Integer, nullable=False),  # above 1 for a correction or a repeat
    Column("claim", Text, nullable=False),
    Column("fate", Text, nullable=False),
    Column("worker", Integer),  # while the request is in flight
    Column("due_at", Instant, nullable=False),
    Column("tried_at", Instant, nullable=False, index=True),
    Column("lateness_s", Double, nullable=False),  # negative when it went early
    Column("keep_until", Instant, nullable=False, index=True),
    UniqueConstraint("chat_id", "slot", "key", "number"),
    _partial("ix_deliveries_worker", "worker", where="worker IS NOT NULL"),
    sqlite_autoincrement=True,
)

sightings = Table(
    "sightings",
    metadata,
    Column("id", _ID, primary_key=True),
    _chat(nullable=True),  # NULL for the operator's word
    Column("authority", Text, nullable=False),
    Column("year", Integer, nullable=False),
    Column("month", Integer, nullable=False),
    Column("first_day", Integer, nullable=False),
    Column("word", Text, nullable=False),
    Column("recorded_at", Instant, nullable=False),
    Column("source", Text, nullable=False, server_default=""),  # a feed, or the groups that agree
    UniqueConstraint("chat_id", "authority", "year", "month"),
    Index(None, "authority", "year", "month"),
    _partial("uq_sightings_operator", "authority", "year", "month", "source", where="chat_id IS NULL", unique=True),
)

# `chat_id` is its keeper. `place`, `prayer` and `times` are JSON.
mosques = Table(
    "mosques",
    metadata,
    Column("id", _ID, primary_key=True),
    _chat(),
    Column("version", Text, nullable=False),  # random, and new at every change
    Column("token", Text, unique=True),
    Column("name", UserText),
    Column("place", Text, nullable=False),
    Column("prayer", Text, nullable=False),
    Column("authority", Text),
    Column("times", Text, nullable=False),
    Column("edition", Integer, nullable=False),
    Column("edited_at", Instant),
    Column("changed_at", Instant, index=True),  # while its chats after `last_chat_id` are still to be replanned
    Column("last_chat_id", BigInteger),
    Column("keep_until", Instant, index=True),  # once it has been removed, for Undo
    Index(None, "chat_id"),
    sqlite_autoincrement=True,
)

# The mosque that each chat keeps or follows.
mosque_chats = Table(
    "mosque_chats",
    metadata,
    _chat(),
    Column("mosque_id", BigInteger, ForeignKey("mosques.id", ondelete="CASCADE"), nullable=False),
    PrimaryKeyConstraint("chat_id"),
    Index(None, "mosque_id", "chat_id"),
)

# A file that has been previewed, until it is accepted.
mosque_drafts = Table(
    "mosque_drafts",
    metadata,
    Column("id", _ID, primary_key=True),
    _chat(),
    Column("content", LargeBinary, nullable=False),
    Column("keep_until", Instant, nullable=False, index=True),
    Index(None, "chat_id"),
    sqlite_autoincrement=True,
)

# What Undo would bring back: the `times` that were taken out, or with none the chat's tie to the mosque.
mosque_removals = Table(
    "mosque_removals",
    metadata,
    Column("id", _ID, primary_key=True),
    _chat(),
    Column("mosque_id", BigInteger, ForeignKey("mosques.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("times", Text),
    Column("edition", Integer, nullable=False),
    Column("keep_until", Instant, nullable=False, index=True),
    Index(None, "chat_id"),
    sqlite_autoincrement=True,
)

# How the last reading of each month feed went.
feeds = Table(
    "feeds",
    metadata,
    Column("name", Text, primary_key=True),
    Column("tried_at", Instant, nullable=False),
    Column("read_at", Instant),
    Column("fault", Text),
)

# A change that moves too many chats for one transaction, and how far through them it has got.
sweeps = Table(
    "sweeps",
    metadata,
    Column("id", _ID, primary_key=True),
    Column("authority", Text),  # NULL for every chat
    Column("changed_at", Instant, nullable=False),
    Column("last_chat_id", BigInteger),
)

# Telegram's 429s, for other processes and the next start to see.
pauses = Table(
    "pauses",
    metadata,
    Column("id", _ID, primary_key=True),
    Column("started_at", Instant, nullable=False),
    Column("ends_at", Instant, nullable=False),
    sqlite_autoincrement=True,
)

# Of what plans rest on: the release and its time zone data, and the operator's sightings.
versions = Table(
    "versions",
    metadata,
    Column("name", Text, primary_key=True),
    Column("version", Text, nullable=False),
)

files = Table(
    "files",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("file_id", Text, nullable=False),
    Column("keep_until", Instant, nullable=False, index=True),
)

seen_updates = Table(
    "seen_updates",
    metadata,
    Column("key", Text, primary_key=True),
    Column("keep_until", Instant, nullable=False, index=True),
)

# Updates that were taken from Telegram and are not yet answered. Their chat may not be saved, so it is no foreign key.
inbox = Table(
    "inbox",
    metadata,
    Column("id", _ID, primary_key=True),
    Column("chat_id", BigInteger),  # NULL, like the next, once the chat is forgotten
    Column("content", Text),  # JSON: the update
    Column("reply", Text),  # JSON, once the update has changed something
    Column("worker", Integer, nullable=False),
    Column("handovers", Integer, nullable=False, default=0),
    Column("keep_until", Instant, nullable=False),
    sqlite_autoincrement=True,
)
