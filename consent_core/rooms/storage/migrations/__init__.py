"""The steps from one version of the tables to the next. A step that is released never changes."""

from pathlib import Path

import sqlalchemy as sql


def upgrade(connection: sql.Connection) -> None:
    """Take all steps that are missing, inside the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(Path(__file__).parent).replace("%", "%%"))
    command.upgrade(config, "head")
