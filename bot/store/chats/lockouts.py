"""Groups and channels in which the bot may not write. Many lock overnight, and no update says when they reopen."""

from collections.abc import Collection
from datetime import datetime, timedelta

from sqlalchemy import Connection, func, literal, select, update

from bot.store.chats import membership
from bot.store.outbox.replanning import INSTANT
from bot.store.tables import Instant, chats, subscriptions

PATIENCE = timedelta(weeks=1)


def note_refusal(connection: Connection, chat_id: int, now: datetime) -> list[int]:
    """After a week of nothing else this pauses the chat, and returns the admins who set up its notices."""
    noting = update(chats).where(chats.c.id == chat_id, chats.c.paused_at.is_(None))
    noting = noting.values(refused_since=func.coalesce(chats.c.refused_since, literal(now, Instant)))
    since = connection.scalar(noting.returning(chats.c.refused_since))
    if since is None or now - since < PATIENCE:
        return []
    membership.pause(connection, chat_id, now)
    admins = select(subscriptions.c.admin_id).distinct().where(subscriptions.c.chat_id == chat_id)
    return sorted(filter(None, connection.scalars(admins)))


def end(connection: Connection, chat_ids: Collection[int]) -> None:
    """A message got through to each."""
    if chat_ids:
        refusing = update(chats).where(chats.c.id.in_(chat_ids), chats.c.refused_since.is_not(None))
        connection.execute(refusing.values(refused_since=None))


def postpone_pause(connection: Connection, chat_id: int, now: datetime) -> None:
    """Until the next refusal, because its admins could not be told."""
    membership.resume(connection, chat_id, now + INSTANT)
    connection.execute(update(chats).where(chats.c.id == chat_id).values(refused_since=now - PATIENCE))


def sign(connection: Connection, chat_id: int, slots: Collection[str], admin_id: int | None) -> None:
    """The id is kept with the subscriptions, and so goes when they do."""
    if admin_id is not None:
        theirs = update(subscriptions).where(subscriptions.c.chat_id == chat_id, subscriptions.c.slot.in_(slots))
        connection.execute(theirs.values(admin_id=admin_id))


def exported(connection: Connection, user_id: int) -> dict[str, list[int]]:
    """For a user's own export: the chats in which their id is kept."""
    theirs = select(subscriptions.c.chat_id).distinct().where(subscriptions.c.admin_id == user_id)
    chat_ids = sorted(connection.scalars(theirs))
    return {"admin_of": chat_ids} if chat_ids else {}


def forget_admin(connection: Connection, user_id: int) -> None:
    connection.execute(update(subscriptions).where(subscriptions.c.admin_id == user_id).values(admin_id=None))
