"""The tables of versions 1 and 2, which had no Alembic. A database that has them keeps them."""

import sqlalchemy as sql
from alembic import op

revision, down_revision = "1", None


def _room_key() -> sql.Column[str]:
    room = sql.ForeignKey("consent_rooms.code", ondelete="CASCADE")
    return sql.Column("code", sql.String(16), room, primary_key=True)


def upgrade() -> None:
    if sql.inspect(op.get_bind()).has_table("consent_schema"):
        return
    schema = op.create_table("consent_schema", sql.Column("version", sql.Integer, primary_key=True))
    op.bulk_insert(schema, [{"version": 1}])
    op.create_table(
        "consent_rooms",
        sql.Column("code", sql.String(16), primary_key=True),
        sql.Column("ticket", sql.String(32), nullable=False),
        sql.Column("secret_hash", sql.String(64), nullable=False),
        sql.Column("pass_hash", sql.String(64), nullable=False),
        sql.Column("agreed", sql.Text, nullable=False),
        sql.Column("groups", sql.JSON, nullable=False),
        sql.Column("round", sql.Integer, nullable=False),
        sql.Column("state", sql.String(16), nullable=False),
        sql.Column("expires", sql.BigInteger, nullable=False),
        sql.Column("reached", sql.Boolean, nullable=False),
    )
    op.create_table(
        "consent_rounds",
        _room_key(),
        sql.Column("number", sql.Integer, primary_key=True),
        sql.Column("question", sql.Text, nullable=False),
        sql.Column("options", sql.JSON, nullable=False),
        sql.Column("shown_notes", sql.JSON, nullable=False),
    )
    op.create_table(
        "consent_ballots",
        _room_key(),
        sql.Column("round", sql.Integer, primary_key=True),
        sql.Column("voter", sql.String(64), primary_key=True),
        sql.Column("serial", sql.Integer, nullable=False),
        sql.Column("source", sql.String(16), nullable=False),
        sql.Column("content", sql.JSON, nullable=False),
        sqlite_with_rowid=False,
    )
