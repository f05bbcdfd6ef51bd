"""The subscriptions through which operators are asked for each authority's word."""

from datetime import datetime

from sqlalchemy import select, text

from bot.model import Kind, Word
from bot.store.database import Database
from bot.store.tables import IS_OPERATORS, chats, sightings, subscriptions

_QUESTIONS = select(*subscriptions.c["chat_id", "subject", "id"]).where(text(IS_OPERATORS))


def announced_authorities(database: Database) -> set[str]:
    """Those that some chat, not paused, has month announcements under. This reads every subscription."""
    query = select(chats.c.authority).distinct().join(subscriptions)
    with database.connect() as connection:
        return set(
            connection.scalars(query.where(subscriptions.c.kind == Kind.HIJRI_MONTH, chats.c.paused_at.is_(None)))
        )


def agreed_authorities(database: Database, since: datetime) -> set[str]:
    """Those of which several groups have lately recorded the same first day."""
    agreed = sightings.c.chat_id.is_(None) & (sightings.c.word == Word.AGREED) & (sightings.c.recorded_at >= since)
    with database.connect() as connection:
        return set(connection.scalars(select(sightings.c.authority).where(agreed)))


def operator_questions(database: Database) -> dict[tuple[int, str], int]:
    """Subscription ids, by operator and authority."""
    with database.connect() as connection:
        return {(row.chat_id, row.subject): row.id for row in connection.execute(_QUESTIONS)}
