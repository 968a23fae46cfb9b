"""The tables, their version, and transactions on SQLite or Postgres."""

import logging
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import cache
from pathlib import Path
from typing import Any

import sqlalchemy as sql
from platformdirs import user_data_path

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.rooms.model import Unavailable

VERSION = 4
"""What the last of the ``migrations`` writes to ``consent_schema``. Every release checks it."""
_migrating = threading.Lock()  # Alembic keeps its context in a global.
_metadata = sql.MetaData()
schema = sql.Table(
    "consent_schema", _metadata, sql.Column("version", sql.Integer, primary_key=True)
)
rooms = sql.Table(
    "consent_rooms",
    _metadata,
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
    sql.Column("procedure", sql.JSON),
)


def _room_key() -> sql.Column[str]:
    return sql.Column("code", sql.ForeignKey(rooms.c.code, ondelete="CASCADE"), primary_key=True)


rounds = sql.Table(
    "consent_rounds",
    _metadata,
    _room_key(),
    sql.Column("number", sql.Integer, primary_key=True),
    sql.Column("question", sql.Text, nullable=False),
    # Each is a name, or if it amends an option of the round before, {"name": …, "was": …}.
    sql.Column("options", sql.JSON, nullable=False),
    # Indices into the round's sorted notes. Version 1 wrote pairs of an option and a note.
    sql.Column("shown_notes", sql.JSON, nullable=False),
    # For some options' names, a description and a link.
    sql.Column("details", sql.JSON),
    sql.Column("seed", sql.BigInteger),
    sql.Column("closes", sql.BigInteger),
    sql.Column("revealed", sql.BigInteger),
    # The fields of a VetoShift, if the host was warned about this round's list and went on.
    sql.Column("list_change", sql.JSON),
)
members = sql.Table(
    "consent_members",
    _metadata,
    _room_key(),
    sql.Column("number", sql.Integer, primary_key=True),
    sql.Column("name", sql.Text, nullable=False),
    sql.Column("email", sql.Text, nullable=False),
    sql.Column("shares", sql.BigInteger, nullable=False),
    # How many codes the member has been given. Only the last one's hash is kept.
    sql.Column("issue", sql.Integer, nullable=False),
    sql.Column("code_hash", sql.String(64), nullable=False, unique=True),
)
# Who has voted. No column here leads to a ballot.
used = sql.Table(
    "consent_used",
    _metadata,
    _room_key(),
    sql.Column("round", sql.Integer, primary_key=True),
    sql.Column("member", sql.Integer, primary_key=True),
    sql.Column("on_paper", sql.Boolean, nullable=False),
    sqlite_with_rowid=False,
)
# No time or address is kept, and a voter's key differs from round to round.
ballots = sql.Table(
    "consent_ballots",
    _metadata,
    _room_key(),
    sql.Column("round", sql.Integer, primary_key=True),
    sql.Column("voter", sql.String(64), primary_key=True),
    # The version of a voter's ballot. On paper, the number of its entry until the reveal.
    sql.Column("serial", sql.Integer, nullable=False),
    sql.Column("source", sql.String(16), nullable=False),
    sql.Column("content", sql.JSON, nullable=False),
    sqlite_with_rowid=False,
)


@cache
def default_url() -> str:
    """Return the URL of an SQLite file in the user's data folder."""
    folder = user_data_path("collective-consent", appauthor=False)
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError:
        raise Unavailable(msg("room-folder-locked")) from None
    return sql.URL.create("sqlite", database=str(folder / "rooms.db")).render_as_string()


def _prepare_sqlite(connection: Any, _: object) -> None:
    connection.isolation_level = None
    # This pragma ignores the busy timeout, and two servers may create the file at once, so retry.
    for patience in reversed(range(100)):
        try:
            connection.execute("PRAGMA journal_mode=WAL")
            break
        except sqlite3.OperationalError as error:
            if not patience or error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
            time.sleep(0.05)
    for pragma in ("synchronous=FULL", "foreign_keys=ON", "secure_delete=ON"):
        connection.execute(f"PRAGMA {pragma}")


class Database:
    """A database with our tables in it."""

    def __init__(self, url: str) -> None:
        try:
            address = sql.make_url(url)
            if address.drivername in ("postgres", "postgresql"):
                address = address.set(drivername="postgresql+psycopg")
            self._sqlite = address.get_backend_name() == "sqlite"
            patience = {"timeout": 20} if self._sqlite else {"connect_timeout": 10}
            self.engine = sql.create_engine(
                address, pool_pre_ping=not self._sqlite, hide_parameters=True, connect_args=patience
            )
        except (sql.exc.ArgumentError, ValueError):
            raise Unavailable(msg("room-bad-database-url")) from None
        except ImportError:
            raise Unavailable(msg("room-no-driver")) from None
        if self._sqlite:
            sql.event.listen(self.engine, "connect", _prepare_sqlite)
        # SQLite allows one writer, and waits by sleeping and retrying. A lock queues our writers fairly.
        self._turn = threading.Lock() if self._sqlite else nullcontext()
        self._migrate()

    def _migrate(self) -> None:
        """Migrate in one locked transaction, so a second server waits and a killed one leaves no trace."""
        with self.writing() as connection:
            if not self._sqlite:
                connection.execute(sql.text("SELECT pg_advisory_xact_lock(20260101)"))
            is_new = not sql.inspect(connection).has_table(schema.name)
            found = 0 if is_new else connection.scalar(sql.select(schema.c.version)) or 0
            if found > VERSION:
                raise ConsentError(msg("room-database-newer"))
            if found < VERSION:
                from alembic import command, config

                steps = config.Config(attributes={"connection": connection})
                folder = str(Path(__file__).with_name("migrations")).replace("%", "%%")
                steps.set_main_option("script_location", folder)
                with _migrating:
                    command.upgrade(steps, "head")

    @contextmanager
    def reading(self) -> Iterator[sql.Connection]:
        """Open a connection. Whatever goes wrong with the database becomes our own error."""
        try:
            with self.engine.begin() as connection:
                yield connection
        except (sql.exc.DBAPIError, sql.exc.TimeoutError, sqlite3.Error) as error:
            # A connection that was opened on a read-only folder stays so after that is repaired.
            self.engine.dispose()
            raise Unavailable(msg("room-database-silent")) from error

    @contextmanager
    def writing(self) -> Iterator[sql.Connection]:
        """Open a transaction that is on the disk when the block ends."""
        with self._turn, self.reading() as connection:
            if self._sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection

    def scrub(self) -> None:
        """Truncate SQLite's write-ahead log, which still holds deleted data and the order of writes.

        This runs after a change has been committed, so a failure is only logged, and the hourly sweep tries again.
        """
        if not self._sqlite:
            return
        try:
            with self._turn, self.reading() as connection:
                connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
        except Unavailable as error:
            logging.getLogger(__name__).warning(error.__cause__)
