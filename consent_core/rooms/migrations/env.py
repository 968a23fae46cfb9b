"""What Alembic runs."""

from alembic import context

context.configure(
    connection=context.config.attributes["connection"], version_table="consent_alembic"
)
context.run_migrations()
