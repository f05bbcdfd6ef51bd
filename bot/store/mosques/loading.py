"""Reading chats' mosques. Each version of a mosque is decoded once, however many follow it."""

from collections.abc import Collection
from dataclasses import replace
from threading import Lock

from sqlalchemy import Connection, select

from bot.model import Profile
from bot.model.mosque import Mosque
from bot.store.among import among
from bot.store.chats import rows as chat_rows
from bot.store.mosques.rows import mosque_of
from bot.store.tables import mosque_chats, mosques, sightings

_MOST_KEPT = 256

STANDS = mosques.c.keep_until.is_(None)

_OF_CHATS = (
    select(mosque_chats.c.chat_id, mosques.c.id, mosques.c.version, mosques.c.chat_id)
    .join(mosques, mosques.c.id == mosque_chats.c.mosque_id)
    .where(STANDS, among(mosque_chats.c.chat_id))
)

_decoded: dict[str, tuple[Mosque, Mosque]] = {}  # by version, which is random: the keeper's view and a follower's
_decoded_lock = Lock()


def mosques_of(connection: Connection, chat_ids: Collection[int]) -> dict[int, Mosque]:
    """By chat, for those that have one."""
    found = {}
    for chat_id, mosque_id, version, keeper_id in connection.execute(_OF_CHATS, {"ids": list(chat_ids)}).all():
        if views := _decoded.get(version) or views_of(connection, mosque_id):
            found[chat_id] = views[chat_id != keeper_id]
    return found


def with_mosque(profile: Profile, mosque: Mosque | None) -> Profile:
    return replace(profile, mosque=mosque) if mosque else profile


def views_of(connection: Connection, mosque_id: int) -> tuple[Mosque, Mosque] | None:
    """The keeper's and a follower's."""
    if (row := connection.execute(select(mosques).where(mosques.c.id == mosque_id)).first()) is None:
        return None
    words = connection.execute(select(*chat_rows.SIGHTING_COLUMNS).where(sightings.c.chat_id == row.chat_id))
    own = mosque_of(row, tuple(map(chat_rows.sighting_of, words)))
    views = own, replace(own, is_own=False)
    with _decoded_lock:
        _decoded[own.version] = views
        if len(_decoded) > _MOST_KEPT:
            del _decoded[next(iter(_decoded))]
    return views
