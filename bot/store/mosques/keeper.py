"""What happens to a mosque when something happens to the chat that keeps it."""

import json
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Connection, delete, func, select, update

from bot.model import Profile
from bot.model.almanac import authority_of
from bot.model.mosque.news import News
from bot.store.chats.rows import choices_json
from bot.store.mosques import news
from bot.store.mosques.loading import STANDS, mosques_of
from bot.store.mosques.spreading import CHATS_AT_ONCE, changed, new_version, wake
from bot.store.tables import mosque_chats, mosque_drafts, mosque_removals, mosques


def kept_by(chat_id: int) -> ColumnElement[bool]:
    return (mosques.c.chat_id == chat_id) & STANDS


def settings_saved(connection: Connection, chat_id: int, profile: Profile, now: datetime) -> None:
    """The mosque takes its keeper's method and calendar, except while the keeper is in another town."""
    mosque = profile.mosque
    if mosque and mosque.is_own and mosque.serves(profile.place):
        prayer, authority = json.dumps(choices_json(profile.prayer)), authority_of(profile)
        differs = (mosques.c.prayer != prayer) | (mosques.c.authority != authority)
        changed(connection, kept_by(chat_id) & differs, now, prayer=prayer, authority=authority)


def word_given(connection: Connection, chat_id: int, now: datetime) -> None:
    changed(connection, kept_by(chat_id), now)


def set_standing(
    connection: Connection, which: ColumnElement[bool], gone_at: datetime | None, now: datetime
) -> int | None:
    """Remove a mosque, to be deleted at `gone_at`, or with None restore it. Its followers are told. Returns its id."""
    writing = update(mosques).where(which).values(keep_until=gone_at, version=new_version())
    if (mosque := connection.execute(writing.returning(mosques.c.id, mosques.c.chat_id)).first()) is None:
        return None
    chat_ids = connection.scalars(select(mosque_chats.c.chat_id).where(mosque_chats.c.mosque_id == mosque.id)).all()
    for first in range(0, len(chat_ids), CHATS_AT_ONCE):
        some = chat_ids[first : first + CHATS_AT_ONCE]
        wake(connection, some, now, now)
        followers = [chat_id for chat_id in some if chat_id != mosque.chat_id]
        news.tell_once(connection, followers, News.REMOVED if gone_at else News.RESTORED, now)
    return int(mosque.id)


def forgotten(connection: Connection, chat_id: int, now: datetime) -> None:
    """Before the chat's rows are deleted, and its mosque's with them."""
    set_standing(connection, kept_by(chat_id), now, now)


def absorbed(connection: Connection, kept_id: int, other_id: int, now: datetime) -> None:
    """Two records of one group become one, which has room for one mosque."""
    if mosques_of(connection, [kept_id]):
        forgotten(connection, other_id, now)
        return
    connection.execute(delete(mosque_chats).where(mosque_chats.c.chat_id == kept_id))
    for table in (mosques, mosque_chats, mosque_drafts, mosque_removals):
        connection.execute(update(table).where(table.c.chat_id == other_id).values(chat_id=kept_id))


def count_followers(connection: Connection, chat_id: int) -> int:
    others = select(func.count()).select_from(mosque_chats).join(mosques, mosques.c.id == mosque_chats.c.mosque_id)
    return connection.scalar(others.where(kept_by(chat_id), mosque_chats.c.chat_id != chat_id)) or 0


def exported(connection: Connection, chat_id: int) -> dict[str, Any]:
    """A follower's export holds nothing of the keeper, and a keeper's only the number of followers."""
    own = select(*mosques.c["name", "token", "authority", "place", "prayer", "times", "keep_until"])
    removals = select(mosque_removals.c.times, mosque_removals.c.keep_until).where(mosque_removals.c.chat_id == chat_id)
    drafts = select(func.length(mosque_drafts.c.content).label("bytes"), mosque_drafts.c.keep_until)
    queries = {
        "mosques": own.where(mosques.c.chat_id == chat_id),
        "mosque_removals": removals,
        "mosque_drafts": drafts.where(mosque_drafts.c.chat_id == chat_id),
    }
    found: dict[str, Any] = {
        name: [{key: _plain(key, value) for key, value in row.items()} for row in connection.execute(query).mappings()]
        for name, query in queries.items()
    }
    found["mosque_chats"] = []
    if mosque := mosques_of(connection, [chat_id]).get(chat_id):
        tie = {"followers": count_followers(connection, chat_id)} if mosque.is_own else {"place": vars(mosque.place)}
        found["mosque_chats"].append({"name": mosque.name, "is_own": mosque.is_own, **tie})
    return found


def _plain(key: str, value: Any) -> Any:
    if isinstance(value, datetime):
        return value.isoformat()
    return json.loads(value) if value and key in ("place", "prayer", "times") else value
