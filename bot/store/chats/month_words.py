"""What follows from a chat's word on a month: other groups may agree with it, and its authority may not."""

from dataclasses import replace
from datetime import datetime

from sqlalchemy import Connection, func, insert, select

from bot.model import ChatKind, Kind, Sighting, Subscription, Word
from bot.model.sighting import AGREEING_GROUPS, GROUPS
from bot.store.chats import rows
from bot.store.database import Database
from bot.store.outbox.replanning import AT_ONCE
from bot.store.tables import chats, outbox, sightings, subscriptions


def changed_agreement(connection: Connection, latest: Sighting) -> Sighting | None:
    """After a chat's word has been stored: the record of the groups' agreement on that month, if it must change."""
    of_month = (
        (sightings.c.authority == latest.authority)
        & (sightings.c.year == latest.year)
        & (sightings.c.month == latest.month)
    )
    counts = (
        select(sightings.c.first_day, func.count().label("groups"))
        .join(chats)
        .where(of_month, sightings.c.word != Word.WITHDRAWN, chats.c.kind != ChatKind.PRIVATE)
        .group_by(sightings.c.first_day)
        .having(func.count() >= AGREEING_GROUPS)
    )
    groups_by_day = {row.first_day: row.groups for row in connection.execute(counts)}
    offered = connection.scalar(
        select(sightings.c.first_day).where(of_month, sightings.c.source == GROUPS, sightings.c.word == Word.AGREED)
    )
    agreed = max(groups_by_day, key=lambda day: (groups_by_day[day], day == offered), default=None)
    if agreed == offered:
        return None
    word = Word.WITHDRAWN if agreed is None else Word.AGREED
    return replace(latest, first_day=agreed or latest.first_day, word=word, chat_id=None, source=GROUPS)


def listen_for_disagreement(database: Database, connection: Connection, chat_id: int, now: datetime) -> None:
    """The chat will be told in the topic of its month announcements, or else in that of another of its notices."""
    topics = select(subscriptions.c.thread_id).where(subscriptions.c.chat_id == chat_id)
    thread_id = connection.scalar(topics.order_by(subscriptions.c.kind != Kind.HIJRI_MONTH).limit(1))
    values = rows.subscription_row(Subscription(Kind.DISAGREEMENT)) | {"chat_id": chat_id, "thread_id": thread_id}
    adding = database.insert(subscriptions).values(values).on_conflict_do_nothing().returning(subscriptions.c.id)
    if (added := connection.scalar(adding)) is not None:
        connection.execute(insert(outbox).values(subscription_id=added, chat_id=chat_id, due_at=now, plan_at=AT_ONCE))
