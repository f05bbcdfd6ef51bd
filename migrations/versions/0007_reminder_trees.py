"""Keep a subscription's days and time of day as a tree, and keep revisions for Undo.

Slots, the outbox and the deliveries stay as they are, so nothing that was sent is sent again.
"""

from typing import Any

import sqlalchemy as sa
from alembic import op

from engine.calendars import CALENDARS

revision = "0007"
down_revision = "0006"

_ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
_ROWS_AT_ONCE = 10_000
_FLAT = ("at", "minutes_before", "repeat", "calendar", "year", "month", "day", "weekday")
_SUBSCRIPTIONS = sa.table(
    "subscriptions",
    *(sa.column(name, sa.Time() if name == "at" else None) for name in _FLAT),
    *map(sa.column, ("id", "kind", "subject", "text", "schedule")),
)
_LAST = -1
_RAMADAN = "D(hijri,,9)"
_USUAL_TIMES = {"daily": "0600", "friday": "0900", "occasion": "1500", "fast": "2000", "personal": "0900"}
_FASTS = {"monday": "W((0))", "thursday": "W((3))", "white_days": "N(white_days)"}
_ALERTS = ("prayer", "sehri", "iftar")


def upgrade() -> None:
    op.add_column("subscriptions", sa.Column("reminder_id", sa.BigInteger()))
    op.add_column("subscriptions", sa.Column("schedule", sa.Text()))
    _write_trees(op.get_bind())
    for name in _FLAT:
        op.drop_column("subscriptions", name)
    op.create_table(
        "revisions",
        sa.Column("id", _ID, nullable=False),
        sa.Column("chat_id", sa.BigInteger(), nullable=False),
        sa.Column("reminders", sa.Text(), nullable=False),
        sa.Column("keep_until", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_revisions"),
        sa.ForeignKeyConstraint(
            ["chat_id"], ["chats.id"], name="fk_revisions_chat_id", ondelete="CASCADE", onupdate="CASCADE"
        ),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_revisions_chat_id", "revisions", ["chat_id"])
    op.create_index("ix_revisions_keep_until", "revisions", ["keep_until"])


def _write_trees(connection: sa.Connection) -> None:
    table, last_id = _SUBSCRIPTIONS, 0
    reminders = sa.select(table).where(table.c.kind.in_((*_USUAL_TIMES, *_ALERTS))).order_by(table.c.id)
    rewrite = sa.update(table).where(table.c.id == sa.bindparam("row"))
    while rows := connection.execute(reminders.where(table.c.id > last_id).limit(_ROWS_AT_ONCE)).all():
        connection.execute(rewrite, [_rewritten(row) for row in rows])
        last_id = rows[-1].id


def _rewritten(row: Any) -> dict[str, Any]:
    kind = "personal" if row.text and row.kind in ("prayer", "iftar") else row.kind
    return {"row": row.id, "kind": kind, "subject": None, "schedule": f"~r({_days(row)},{_time(row)})"}


def _time(row: Any) -> str:
    if row.kind not in _ALERTS:
        return f"h({_USUAL_TIMES[row.kind] if row.at is None else format(row.at, '%H%M')})"
    sign = f"s({row.subject or row.kind})"
    return f"o({sign},{-row.minutes_before})" if row.minutes_before else sign


def _days(row: Any) -> str:
    """Every day is the default, and so is left empty."""
    match row.kind, row.repeat:
        case "friday", _:
            return "W((4))"
        case "occasion", _:
            return f"V({row.subject})" if row.subject else "V"
        case "fast", _:
            return f"M({_FASTS[row.subject]},-1)"
        case "personal", _:
            return _own_days(row)
        case _, "once":
            return f"I(j({CALENDARS[row.calendar].to_jdn(row.year, row.month, row.day)}))"
        case "prayer", _ if row.month is None:
            return "" if row.weekday is None else f"W(({row.weekday}))"
        case "daily", _:
            return ""
    return _RAMADAN


def _own_days(row: Any) -> str:
    """A day that its month lacks fell on the month's last."""
    calendar, month, day = row.calendar or "gregorian", row.month or 1, row.day or 1
    match row.repeat:
        case "daily":
            return ""
        case "weekly":
            return f"W(({row.weekday or 0}))"
        case "monthly":
            return f"D({calendar},{day},,1)"
    if row.year is None:
        return f"D({calendar},{day},{month},1)"
    if calendar == "hijri":
        return f"I(d(hijri,{row.year},{month},{_LAST if day == 30 else day}))"
    month = min(month, max(CALENDARS[calendar].months(row.year)))
    return f"I(d({calendar},{row.year},{month},{min(day, len(CALENDARS[calendar].month_days(row.year, month)))}))"
