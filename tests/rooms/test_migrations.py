"""A database of release 1 migrates whole, however the servers start or end."""

import json
import re
import subprocess
import sys
import time

import pytest
import sqlalchemy as sql
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from consent_core.rooms.storage import database
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Store
from tests.conftest import TESTS

KEYS = json.loads((TESTS / "stored/keys-1.json").read_text(encoding="utf-8"))
START = """
import os, signal, sys
import alembic.command, sqlalchemy as sql
from consent_core.rooms.storage.database import Database

@sql.event.listens_for(sql.Engine, "after_cursor_execute")
def die(connection, cursor, statement, *_):
    if sys.argv[2] and sys.argv[2] in statement:
        os.kill(os.getpid(), signal.SIGKILL)

print(flush=True)
input()
Database(sys.argv[1])
"""


def restore(url, version=1):
    """The samples are SQLite's dumps. Postgres needs the rooms first, and truth values by name."""
    text = (TESTS / f"stored/rooms-{version}.sql").read_text(encoding="utf-8")
    statements = re.split(r";\n", text)[1:-2]
    if url.startswith("postgresql"):
        plain = (s.replace("WITHOUT ROWID", "") for s in statements)
        plain = (re.sub(r",0\)$", ",false)", s) for s in plain)
        statements = sorted(plain, key=lambda s: "consent_rooms" not in s[:30])
    engine = sql.create_engine(url, poolclass=sql.NullPool)
    with engine.begin() as connection:
        for statement in statements:
            connection.exec_driver_sql(statement)
    return engine


def contents(engine):
    tables = sql.MetaData()
    tables.reflect(engine)
    with engine.connect() as connection:
        return {
            name: sorted(map(dict, connection.execute(table.select()).mappings()), key=repr)
            for name, table in tables.tables.items()
        }


def start(url, servers=1, die_after=""):
    command = [sys.executable, "-c", START, url, die_after]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "cwd": TESTS.parent}
    started = [subprocess.Popen(command, **pipes) for _ in range(servers)]
    for each in started:
        each.stdout.readline()
    for each in started:
        each.stdin.write(b"\n")
        each.stdin.flush()
    return [each.communicate() and each.returncode for each in started]


def assert_whole(url, engine, before, monkeypatch):
    after = contents(engine)
    for name in before.keys() - {"consent_schema"}:
        assert [{key: row[key] for key in before[name][0]} for row in after[name]] == before[name]
    assert after["consent_schema"] == [{"version": database.VERSION}]
    monkeypatch.setattr(time, "time", lambda: KEYS["time"])
    host = Host(Store(url), KEYS["code"], KEYS["secret"])
    sent = {"token": KEYS["token"], "serial": 3, "round": 2, "places": [1, 2], "line": 1}
    with host.store.find(host.code) as rows:
        assert rows.ballot(KEYS["token"], 2).serial == 2
    assert host.store.vote(host.code, sent) == 3
    host.reveal()
    assert [each.decision.consented for each in host.store.revealed(host.code)] == [("Tea",)] * 2


@pytest.mark.slow
def test_servers_that_start_at_once(url, monkeypatch):
    engine = restore(url)
    before = contents(engine)
    assert start(url, servers=3) == [0, 0, 0]
    assert_whole(url, engine, before, monkeypatch)


@pytest.mark.slow
def test_servers_that_start_at_once_on_nothing(url):
    assert start(url, servers=3) == [0, 0, 0]


@pytest.mark.slow
@pytest.mark.parametrize("step", ["ADD COLUMN seed", "UPDATE consent_schema"])
def test_a_server_that_is_killed_in_the_middle(url, monkeypatch, step):
    engine = restore(url)
    before = contents(engine)
    assert start(url, die_after=step) == [-9]
    assert contents(engine) == before
    database.Database(url)
    assert_whole(url, engine, before, monkeypatch)


@pytest.mark.parametrize("old", [False, True])
def test_the_steps_lead_to_the_tables_that_the_code_uses(url, old):
    if old:
        restore(url)
    with database.Database(url).reading() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": "consent_alembic"})
        assert compare_metadata(context, database.rooms.metadata) == []


def test_a_meeting_of_version_3_opens_and_goes_on(tmp_path, monkeypatch):
    keys = json.loads((TESTS / "stored/keys-3.json").read_text(encoding="utf-8"))
    monkeypatch.setattr(time, "time", lambda: keys["time"])
    restore(url := f"sqlite:///{tmp_path}/rooms.db", 3)
    host = Host(Store(url), keys["code"], keys["secret"])
    (first,) = host.store.revealed(host.code)
    assert (first.decision.chosen, first.turnout.has_quorum) == ("Tiles", False)
    assert host.store.own_ballot(host.room(), keys["receipt"])["places"] == [1, 2]
    assert host.seats()[2].code(host.secret) == keys["member"]
    sent = {"token": "t" * 16, "serial": 1, "round": 2, "places": [1, 2], "line": 1}
    host.store.vote(host.code, sent | {"member": keys["member"]})
    assert host.store.turnout(host.room()).has_quorum


def test_rooms_of_version_4_open_and_go_on(tmp_path, monkeypatch):
    keys = json.loads((TESTS / "stored/keys-4.json").read_text(encoding="utf-8"))
    monkeypatch.setattr(time, "time", lambda: keys["time"])
    restore(url := f"sqlite:///{tmp_path}/rooms.db", 4)
    listed, mapped = (Host(Store(url), *keys[kind]) for kind in ("list", "map"))
    room, (first,) = listed.room(), listed.store.revealed(listed.code)
    assert (first.decision.chosen, first.profile.source.wishes) == ("Gas", (("Pump", "Quieter"),))
    assert (room.procedure.fallback, room.is_meeting) == ("amend", False)
    assert (room.list_change.took, room.list_change.takes, room.list_change.gain) == (
        "1",
        "2",
        ["Pump"],
    )
    (voter,) = mapped.store.scene(mapped.room(), 1).voters
    assert (voter.vector, mapped.store.scene(mapped.room(), 1).shares) == (
        (0.5, 0.2),
        ("A", "B", "C"),
    )
    sent = {"token": "t" * 16, "serial": 1, "round": 2, "ideal": [0.5, 0.3], "radius": 0.1}
    assert mapped.store.vote(mapped.code, sent) == 1
