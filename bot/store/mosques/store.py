"""`MosqueRecords`, on the database."""

from dataclasses import replace
from datetime import datetime
from itertools import accumulate

from sqlalchemy import Connection, delete, func, insert, select, update

from bot.model import Chat, Profile
from bot.model.mosque import Mosque, Timetable
from bot.model.mosque.news import News
from bot.model.mosque.records import DRAFT_KEPT, UNDO_KEPT, Edit
from bot.store.chats.rows import profile_row
from bot.store.database import Database
from bot.store.mosques import keeper, news, rows
from bot.store.mosques.loading import STANDS, mosques_of, views_of
from bot.store.mosques.spreading import changed, new_version, wake
from bot.store.tables import chats, mosque_chats, mosque_drafts, mosque_removals, mosques

_MOST_DRAFTS = 12  # a file for each month, sent together
_DRAFT_BYTES = 2 << 20


class MosqueStore:
    def __init__(self, database: Database) -> None:
        self._database = database

    def change(self, chat: Chat, blank: Mosque, edit: Edit, now: datetime) -> None:
        with self._database.write() as connection:
            mosque = _own(connection, chat.id) or _found(connection, chat.id, blank, now)
            _write(connection, chat, edit(replace(mosque, edition=mosque.edition + 1)), now)

    def take_out(self, chat: Chat, edit: Edit, now: datetime) -> int | None:
        with self._database.write() as connection:
            if (before := _own(connection, chat.id)) is None:
                return None
            after = edit(replace(before, edition=before.edition + 1))
            table = before.table if not after.table else Timetable()
            rules = tuple(rule for rule in before.rules if rule not in after.rules)
            if not table and not rules and after.rules == before.rules:
                return None
            _write(connection, chat, after, now)
            return _note_removal(connection, chat.id, before.id, now, rows.times_json(table, rules), after.edition)

    def remove(self, chat_id: int, now: datetime) -> int | None:
        with self._database.write() as connection:
            _lock(connection, chat_id)
            if (mosque := mosques_of(connection, [chat_id]).get(chat_id)) is None:
                return None
            if mosque.is_own:
                keeper.set_standing(connection, keeper.kept_by(chat_id), now + UNDO_KEPT, now)
            _attach(connection, chat_id, None, now)
            return _note_removal(connection, chat_id, mosque.id, now)

    def undo(self, chat: Chat, number: int, now: datetime) -> bool:
        removals = mosque_removals.c
        that = (removals.id == number) & (removals.chat_id == chat.id) & (removals.keep_until > now)
        with self._database.write() as connection:
            _lock(connection, chat.id)
            if (removal := connection.execute(select(mosque_removals).where(that)).first()) is None:
                return False
            if removal.times is None:
                is_undone = _return_to(connection, chat, removal.mosque_id, now)
            else:
                is_undone = _put_back(connection, chat, removal.mosque_id, removal.times, removal.edition, now)
            if is_undone:
                connection.execute(delete(mosque_removals).where(that))
            return is_undone

    def shared(self, token: str) -> Mosque | None:
        with self._database.connect() as connection:
            mosque_id = connection.scalar(select(mosques.c.id).where(mosques.c.token == token, STANDS))
            views = views_of(connection, mosque_id) if mosque_id else None
        return views[1] if views else None

    def follow(self, chat: Chat, profile: Profile, token: str, now: datetime) -> bool:
        linked = select(mosques.c.id).where(mosques.c.token == token, STANDS).with_for_update(read=True)
        with self._database.write() as connection:
            if _own(connection, chat.id) or (mosque_id := connection.scalar(linked)) is None:
                return False
            connection.execute(update(chats).where(chats.c.id == chat.id).values(profile_row(profile)))
            _attach(connection, chat.id, mosque_id, now)
            return True

    def followers(self, chat_id: int) -> int:
        with self._database.connect() as connection:
            return keeper.count_followers(connection, chat_id)

    def keep_draft(self, chat_id: int, content: bytes, now: datetime) -> int:
        drafts = mosque_drafts.c
        keeping = insert(mosque_drafts).values(chat_id=chat_id, content=content, keep_until=now + DRAFT_KEPT)
        with self._database.write() as connection:
            number = int(connection.execute(keeping.returning(drafts.id)).scalar_one())
            own = select(drafts.id, func.length(drafts.content)).where(drafts.chat_id == chat_id)
            ids, sizes = zip(*connection.execute(own.order_by(drafts.id.desc())), strict=True)
            kept = sum(total <= _DRAFT_BYTES for total in accumulate(sizes[:_MOST_DRAFTS]))
            connection.execute(delete(mosque_drafts).where(drafts.id.in_(ids[max(kept, 1) :])))
            return number

    def draft(self, chat_id: int, number: int, now: datetime) -> bytes | None:
        drafts = mosque_drafts.c
        query = select(drafts.content).where(drafts.id == number, drafts.chat_id == chat_id, drafts.keep_until > now)
        with self._database.connect() as connection:
            content: bytes | None = connection.scalar(query)
        return content

    def drop_draft(self, chat_id: int, number: int) -> None:
        drafts = mosque_drafts.c
        with self._database.write() as connection:
            connection.execute(delete(mosque_drafts).where(drafts.id == number, drafts.chat_id == chat_id))


def _found(connection: Connection, chat_id: int, blank: Mosque, now: datetime) -> Mosque:
    founding = insert(mosques).values(chat_id=chat_id, version=new_version(), **rows.mosque_row(blank))
    mosque_id = connection.execute(founding.returning(mosques.c.id)).scalar_one()
    _attach(connection, chat_id, mosque_id, now)
    return replace(blank, id=mosque_id)


def _return_to(connection: Connection, chat: Chat, mosque_id: int, now: datetime) -> bool:
    that = mosques.c.id == mosque_id
    mosque = connection.execute(select(mosques.c.chat_id, mosques.c.keep_until).where(that)).one()
    is_own, present = mosque.chat_id == chat.id, mosques_of(connection, [chat.id]).get(chat.id)
    if (present and (present.is_own or not is_own)) or (mosque.keep_until and not is_own):
        return False
    if is_own:
        keeper.set_standing(connection, that, None, now)
    _attach(connection, chat.id, mosque_id, now)
    if is_own:
        news.begin(connection, chat.id, chat.thread_id, News.ENDING, now)
    return True


def _attach(connection: Connection, chat_id: int, mosque_id: int | None, now: datetime) -> None:
    connection.execute(delete(mosque_chats).where(mosque_chats.c.chat_id == chat_id))
    if mosque_id is not None:
        connection.execute(insert(mosque_chats).values(chat_id=chat_id, mosque_id=mosque_id))
    news.end(connection, chat_id, News.ENDING)
    news.keep_moves(connection, chat_id, now)
    wake(connection, [chat_id], now)


def _lock(connection: Connection, chat_id: int) -> None:
    """Two admins' changes take turns."""
    connection.execute(select(chats.c.id).where(chats.c.id == chat_id).with_for_update(key_share=True))


def _own(connection: Connection, chat_id: int) -> Mosque | None:
    _lock(connection, chat_id)
    mosque = mosques_of(connection, [chat_id]).get(chat_id)
    return mosque if mosque and mosque.is_own else None


def _write(connection: Connection, chat: Chat, mosque: Mosque, now: datetime) -> None:
    changed(connection, mosques.c.id == mosque.id, now, edited_at=now, **rows.mosque_row(mosque))
    if mosque.table.dated or any(rule.at for rule in mosque.rules):
        news.begin(connection, chat.id, chat.thread_id, News.ENDING, now)


def _note_removal(
    connection: Connection, chat_id: int, mosque_id: int, now: datetime, times: str | None = None, edition: int = 0
) -> int:
    values = {"chat_id": chat_id, "mosque_id": mosque_id, "times": times, "edition": edition}
    noting = insert(mosque_removals).values(**values, keep_until=now + UNDO_KEPT)
    return int(connection.execute(noting.returning(mosque_removals.c.id)).scalar_one())


def _put_back(connection: Connection, chat: Chat, mosque_id: int, times: str, edition: int, now: datetime) -> bool:
    """What the removal itself said goes, and whatever was sent or said after it still holds."""
    if (mosque := _own(connection, chat.id)) is None or mosque.id != mosque_id:
        return False
    table, rules = rows.times_of(times)
    later = (rule for rule in mosque.rules if rule.edition != edition)
    _write(connection, chat, replace(mosque, table=table.overlaid(mosque.table), rules=(*rules, *later)), now)
    return True
