"""The script that Alembic runs to apply the steps in ``versions``. A released step never changes."""

from alembic import context

context.configure(
    connection=context.config.attributes["connection"], version_table="consent_alembic"
)
context.run_migrations()
