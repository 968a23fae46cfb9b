"""A round records what its changed list did to the veto, and a room may ask its question on a map."""

import sqlalchemy as sql
from alembic import op

revision, down_revision = "4", "3"


def upgrade() -> None:
    op.add_column("consent_rounds", sql.Column("list_change", sql.JSON))
    op.execute(sql.table("consent_schema", sql.column("version")).update().values(version=4))
