"""The subscriptions through which a chat hears of its mosque. Nobody asks for them, and no list shows them."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import ColumnElement, Connection, delete, insert, select

from bot.model import Kind, Subscription
from bot.model.mosque.news import News
from bot.store.chats import rows
from bot.store.outbox.replanning import AT_ONCE
from bot.store.tables import mosque_chats, outbox, subscriptions

_IS_NEWS = subscriptions.c.kind == Kind.MOSQUE


def keep_moves(connection: Connection, chat_id: int, now: datetime | None = None) -> None:
    """A chat hears that a jamaat moves for as long as it has a mosque, and a daily post or a jamaat reminder.

    It is paused while they all are. A change that only removes subscriptions needs no `now`.
    """
    found = []
    if connection.scalar(select(mosque_chats.c.mosque_id).where(mosque_chats.c.chat_id == chat_id)) is not None:
        own = select(subscriptions.c.thread_id, *rows.SUBSCRIPTION_COLUMNS).where(subscriptions.c.chat_id == chat_id)
        found = [(row.thread_id, rows.subscription_of(tuple(row[1:]))) for row in connection.execute(own)]
    reasons = [(thread_id, each) for thread_id, each in found if each.kind in (Kind.DAILY, Kind.JAMAAT)]
    if not reasons:
        end(connection, chat_id, News.MOVES)
        return
    thread_id, first = reasons[0]
    pauses = tuple(pause for pause in first.pauses if all(pause in each.pauses for _, each in reasons))
    wanted = Subscription(Kind.MOSQUE, News.MOVES, pauses=pauses)
    if now and (thread_id, wanted) not in found:
        end(connection, chat_id, News.MOVES)
        _insert(connection, [chat_id], wanted, now, thread_id)


def begin(connection: Connection, chat_id: int, thread_id: int | None, news: News, now: datetime) -> None:
    if connection.scalar(select(subscriptions.c.id).where(_of(chat_id, news))) is None:
        _insert(connection, [chat_id], Subscription(Kind.MOSQUE, news), now, thread_id)


def end(connection: Connection, chat_id: int, news: News) -> None:
    _delete(connection, _of(chat_id, news))


def tell_once(connection: Connection, chat_ids: Sequence[int], news: News, now: datetime) -> None:
    """A removal and its undoing cancel out for a chat that has not yet been told of the first."""
    other = News.REMOVED if news is News.RESTORED else News.RESTORED
    untold = _IS_NEWS & subscriptions.c.chat_id.in_(chat_ids) & subscriptions.c.subject.startswith(f"{other}@")
    spared = set(connection.scalars(select(subscriptions.c.chat_id).where(untold)))
    _delete(connection, untold)
    once = Subscription(Kind.MOSQUE, news.subject(now))
    _insert(connection, [chat_id for chat_id in chat_ids if chat_id not in spared], once, now)


def _of(chat_id: int, news: News) -> ColumnElement[bool]:
    return (subscriptions.c.chat_id == chat_id) & _IS_NEWS & (subscriptions.c.subject == news)


def _insert(
    connection: Connection, chat_ids: Sequence[int], news: Subscription, now: datetime, thread_id: int | None = None
) -> None:
    if not chat_ids:
        return
    values = rows.subscription_row(news) | {"thread_id": thread_id}
    adding = insert(subscriptions).returning(subscriptions.c.id, subscriptions.c.chat_id)
    added = connection.execute(adding, [values | {"chat_id": chat_id} for chat_id in chat_ids]).all()
    plans = [{"subscription_id": id_, "chat_id": chat_id, "due_at": now, "plan_at": AT_ONCE} for id_, chat_id in added]
    connection.execute(insert(outbox), plans)


def _delete(connection: Connection, which: ColumnElement[bool]) -> None:
    if ids := connection.scalars(select(subscriptions.c.id).where(which)).all():
        connection.execute(delete(outbox).where(outbox.c.subscription_id.in_(ids)))  # the order in which workers lock
        connection.execute(delete(subscriptions).where(subscriptions.c.id.in_(ids)))
