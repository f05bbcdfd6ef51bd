"""Noticing that several groups of one authority have recorded the same first day."""

from dataclasses import replace

from sqlalchemy import Connection, func, select

from bot.model import ChatKind, Sighting, Word
from bot.model.sighting import AGREEING_GROUPS, GROUPS
from bot.store.tables import chats, sightings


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
