"""Month starts from feeds and from groups that agree; and a country's code now means its default body."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

_INSTANT = sa.DateTime(timezone=True)
_BODIES = {"GB": "GB-WIFAQ", "US": "US-CHC"}
_TO_BODY = """
    UPDATE sightings SET authority = :body WHERE authority = :country AND NOT EXISTS (
        SELECT 1 FROM sightings AS theirs
        WHERE theirs.authority = :body AND theirs.year = sightings.year AND theirs.month = sightings.month
        AND (theirs.chat_id = sightings.chat_id OR (theirs.chat_id IS NULL AND sightings.chat_id IS NULL))
    )
"""


def upgrade() -> None:
    op.add_column("sightings", sa.Column("source", sa.Text(), nullable=False, server_default=""))
    op.drop_index("uq_sightings_operator", "sightings")
    op.create_index(
        "uq_sightings_operator",
        "sightings",
        ["authority", "year", "month", "source"],
        unique=True,
        sqlite_where=sa.text("chat_id IS NULL"),
        postgresql_where=sa.text("chat_id IS NULL"),
    )
    op.create_index("ix_sightings_authority_year_month", "sightings", ["authority", "year", "month"])
    op.create_table(
        "feeds",
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("tried_at", _INSTANT, nullable=False),
        sa.Column("read_at", _INSTANT),
        sa.Column("fault", sa.Text()),
        sa.PrimaryKeyConstraint("name", name="pk_feeds"),
    )
    for country, body in _BODIES.items():
        for statement in (_TO_BODY, "UPDATE chats SET authority = :body WHERE authority = :country"):
            op.execute(sa.text(statement).bindparams(country=country, body=body))
