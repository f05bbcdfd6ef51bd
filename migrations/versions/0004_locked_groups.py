"""Since when a group has refused the bot's messages, and which admin to tell."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("chats", sa.Column("refused_since", sa.DateTime(timezone=True)))
    op.add_column("subscriptions", sa.Column("admin_id", sa.BigInteger))
    is_known = sa.text("admin_id IS NOT NULL")
    op.create_index(
        "ix_subscriptions_admin", "subscriptions", ["admin_id"], sqlite_where=is_known, postgresql_where=is_known
    )
