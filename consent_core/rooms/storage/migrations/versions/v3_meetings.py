"""Rolls, quorums, dates and the choice of one option. No row that exists is rewritten."""

import sqlalchemy as sql
from alembic import op

revision, down_revision = "3", "1"


def _room_key() -> sql.Column[str]:
    room = sql.ForeignKey("consent_rooms.code", ondelete="CASCADE")
    return sql.Column("code", sql.String(16), room, primary_key=True)


def upgrade() -> None:
    op.add_column("consent_rooms", sql.Column("procedure", sql.JSON))
    op.add_column("consent_rounds", sql.Column("details", sql.JSON))
    for name in ("seed", "closes", "revealed"):
        op.add_column("consent_rounds", sql.Column(name, sql.BigInteger))
    op.create_table(
        "consent_members",
        _room_key(),
        sql.Column("number", sql.Integer, primary_key=True),
        sql.Column("name", sql.Text, nullable=False),
        sql.Column("email", sql.Text, nullable=False),
        sql.Column("shares", sql.BigInteger, nullable=False),
        sql.Column("issue", sql.Integer, nullable=False),
        sql.Column("code_hash", sql.String(64), nullable=False, unique=True),
    )
    op.create_table(
        "consent_used",
        _room_key(),
        sql.Column("round", sql.Integer, primary_key=True),
        sql.Column("member", sql.Integer, primary_key=True),
        sql.Column("on_paper", sql.Boolean, nullable=False),
        sqlite_with_rowid=False,
    )
    op.execute(sql.table("consent_schema", sql.column("version")).update().values(version=3))
