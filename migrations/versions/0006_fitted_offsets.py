"""Four countries' defaults gained margins. A chat that had already added its own must not get them twice."""

import json

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"

_FORMER_DEFAULTS = {"IQ": "mwl", "BD": "karachi"}
_DEFAULTS = {"JO": "jordan", "MA": "morocco"}
_MOVED_MIN = {"jordan": {"sunrise": -6, "maghrib": 1}, "morocco": {"sunrise": -3}}


def upgrade() -> None:
    connection = op.get_bind()
    adjusted = sa.text("SELECT id, country, settings FROM chats WHERE settings LIKE '%offsets_min%'")
    for chat_id, country, stored in connection.execute(adjusted).all():
        settings = json.loads(stored)
        prayer = settings["prayer"]
        if country in _FORMER_DEFAULTS:
            prayer.setdefault("method", _FORMER_DEFAULTS[country])
        moved_min = _MOVED_MIN.get(prayer.get("method") or _DEFAULTS.get(country, ""), {})
        offsets = ([name, minutes - moved_min.get(name, 0)] for name, minutes in prayer["offsets_min"])
        prayer["offsets_min"] = [offset for offset in offsets if offset[1] or offset[0] not in moved_min]
        if settings != json.loads(stored):
            update = sa.text("UPDATE chats SET settings = :settings WHERE id = :id")
            connection.execute(update, {"settings": json.dumps(settings), "id": chat_id})
