"""A chat's part of the inbox, for `/export` and `/forget`."""

import json
from typing import Any

from sqlalchemy import Connection, select, update

from bot.store.tables import inbox


def exported(connection: Connection, chat_id: int) -> dict[str, list[dict[str, Any]]]:
    """Without their senders: the whole group sees the file, and a tap would give an anonymous admin away."""
    rows = connection.execute(select(inbox).where(inbox.c.chat_id == chat_id).order_by(inbox.c.id))
    return {
        inbox.name: [
            {
                "content": json.loads(row.content, object_hook=_without_people),
                "reply": row.reply and json.loads(row.reply),
                "keep_until": row.keep_until.isoformat(),
            }
            for row in rows
        ]
    }


def forget(connection: Connection, chat_id: int) -> None:
    """The emptied rows stay, so that the process which holds these updates still answers them."""
    connection.execute(update(inbox).where(inbox.c.chat_id == chat_id).values(chat_id=None, content=None, reply=None))


def _without_people(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if name not in ("from", "user")}
