"""Mosques, the chats that keep or follow them, files that wait for a tap, and removals that can be undone."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

_ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
_INSTANT = sa.DateTime(timezone=True)


def _of_chat(table: str) -> sa.ForeignKeyConstraint:
    name = f"fk_{table}_chat_id"
    return sa.ForeignKeyConstraint(["chat_id"], ["chats.id"], name=name, ondelete="CASCADE", onupdate="CASCADE")


def _of_mosque(table: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint(["mosque_id"], ["mosques.id"], name=f"fk_{table}_mosque_id", ondelete="CASCADE")


def upgrade() -> None:
    op.create_table(
        "mosques",
        sa.Column("id", _ID, nullable=False),
        sa.Column("chat_id", sa.BigInteger(), nullable=False),
        sa.Column("version", sa.Text(), nullable=False),
        sa.Column("token", sa.Text()),
        sa.Column("name", sa.Text()),
        sa.Column("place", sa.Text(), nullable=False),
        sa.Column("prayer", sa.Text(), nullable=False),
        sa.Column("authority", sa.Text()),
        sa.Column("times", sa.Text(), nullable=False),
        sa.Column("edition", sa.Integer(), nullable=False),
        sa.Column("edited_at", _INSTANT),
        sa.Column("changed_at", _INSTANT),
        sa.Column("last_chat_id", sa.BigInteger()),
        sa.Column("keep_until", _INSTANT),
        sa.PrimaryKeyConstraint("id", name="pk_mosques"),
        sa.UniqueConstraint("token", name="uq_mosques_token"),
        _of_chat("mosques"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "mosque_chats",
        sa.Column("chat_id", sa.BigInteger(), nullable=False),
        sa.Column("mosque_id", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("chat_id", name="pk_mosque_chats"),
        _of_chat("mosque_chats"),
        _of_mosque("mosque_chats"),
    )
    op.create_table(
        "mosque_drafts",
        sa.Column("id", _ID, nullable=False),
        sa.Column("chat_id", sa.BigInteger(), nullable=False),
        sa.Column("content", sa.LargeBinary(), nullable=False),
        sa.Column("keep_until", _INSTANT, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_mosque_drafts"),
        _of_chat("mosque_drafts"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "mosque_removals",
        sa.Column("id", _ID, nullable=False),
        sa.Column("chat_id", sa.BigInteger(), nullable=False),
        sa.Column("mosque_id", sa.BigInteger(), nullable=False),
        sa.Column("times", sa.Text()),
        sa.Column("edition", sa.Integer(), nullable=False),
        sa.Column("keep_until", _INSTANT, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_mosque_removals"),
        _of_chat("mosque_removals"),
        _of_mosque("mosque_removals"),
        sqlite_autoincrement=True,
    )
    for table in ("mosques", "mosque_drafts", "mosque_removals"):
        for column in ("chat_id", "keep_until"):
            op.create_index(f"ix_{table}_{column}", table, [column])
    op.create_index("ix_mosques_changed_at", "mosques", ["changed_at"])
    op.create_index("ix_mosque_chats_mosque_id_chat_id", "mosque_chats", ["mosque_id", "chat_id"])
    op.create_index("ix_mosque_removals_mosque_id", "mosque_removals", ["mosque_id"])
