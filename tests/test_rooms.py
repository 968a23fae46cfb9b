"""Storage and rights, on SQLite and on Postgres."""

import io
import json
import os
import secrets
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest
import sqlalchemy as sql

from consent_core import ConsentError, decide
from consent_core.report.decision import report
from consent_core.rooms import database
from consent_core.rooms import room as limits
from consent_core.rooms.host import Host
from consent_core.rooms.room import Closed, NoRoom
from consent_core.rooms.store import Store, pass_key
from consent_core.rooms.tally import what_changed
from consent_core.rules import RULES
from tests.conftest import unavailable


@pytest.fixture(params=["sqlite", "postgres"])
def url(request, tmp_path):
    if request.param == "sqlite":
        yield f"sqlite:///{tmp_path}/rooms.db"
        return
    server = os.environ.get("CONSENT_TEST_POSTGRES_URL") or unavailable(
        "CONSENT_TEST_POSTGRES_URL is not set"
    )
    name, engine = (
        f"test_{secrets.token_hex(6)}",
        sql.create_engine(server, isolation_level="AUTOCOMMIT"),
    )
    with engine.connect() as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
        yield sql.make_url(server).set(database=name).render_as_string(hide_password=False)
        connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def host(url):
    store = Store(url)
    return Host(
        store,
        *store.create(
            "Lunch?", ["a", "b'); --", "c"], RULES["awvc"], Fraction(1), ["Sales", "IT", "HR"]
        ),
    )


def vote(host, voter, serial=1, store=None, **more):
    ballot = {"token": f"{voter:016}", "serial": serial, "round": 1, "places": [1, 2, 3], "line": 2}
    return (store or host.store).vote(host.code, ballot | more)


def revealed(host):
    host.reveal()
    return host.store.revealed(host.code)[-1]


def test_a_ballot_counts_once_and_the_latest_version_wins(host):
    assert [vote(host, 1), vote(host, 1), vote(host, 1, 3, line=1), vote(host, 1, 2)] == [
        1,
        1,
        3,
        3,
    ]
    host.set_open(False)
    assert vote(host, 1, 3, line=1) == 3, "a reply that was lost can be asked for again"
    with pytest.raises(Closed):
        vote(host, 1, 4)
    assert revealed(host).profile.approvals == (1, 0, 0)


def test_two_servers_share_a_room_and_close_it_cleanly(host, url):
    stores = [host.store, Store(url)]

    def attempt(k):
        if k == 120:
            host.reveal()
        try:
            return vote(host, k // 2, store=stores[k % 2]) and k // 2 + 1
        except Closed:
            return 0

    with ThreadPoolExecutor(8) as pool:
        acknowledged = set(pool.map(attempt, range(200))) - {0}
    assert 50 < len(acknowledged) == stores[1].revealed(host.code)[0].profile.voters < 100


def test_nothing_is_seen_before_it_is_revealed(host):
    vote(host, 1, notes=["", "", "cheaper"])
    host.set_open(False)
    assert (host.store.revealed(host.code), host.notes()) == ([], [])
    assert zipfile.ZipFile(io.BytesIO(host.export())).namelist() == []
    host.reveal()
    with pytest.raises(Closed):
        host.set_open(True)
    assert "round-1.csv" in zipfile.ZipFile(io.BytesIO(host.export())).namelist()


@pytest.mark.parametrize(
    "action",
    [
        ("set_open", False),
        ("reveal",),
        ("export",),
        ("delete",),
        ("notes",),
        ("show_notes", []),
        ("enter", "A |", "x"),
        ("withdraw", "x", 1),
        ("next_round", "?", "ab"),
    ],
)
def test_only_the_secret_gives_rights(host, action):
    for wrong in ("", host.room().ticket, pass_key(host.secret)):
        with pytest.raises(NoRoom):
            getattr(Host(host.store, host.code, wrong), action[0])(*action[1:])


def test_no_secret_or_token_is_stored(host):
    vote(host, 1234567890123456)
    with host.store.database.reading() as connection:
        stored = repr(
            [
                connection.execute(table.select()).all()
                for table in (database.rooms, database.ballots)
            ]
        )
    assert host.code in stored
    assert not any(
        word in stored for word in (host.secret, pass_key(host.secret), "1234567890123456")
    )


@pytest.mark.parametrize(
    ("sizes", "named"),
    [
        ({"Sales": 5, "IT": 4, "": 1}, {"Sales"}),
        ({"Sales": 6, "HR": 5, "IT": 1}, {"Sales"}),
        ({"Sales": 5, "": 1}, {"Sales"}),
        ({"IT": 4}, set()),
    ],
)
def test_small_groups_stay_unnamed(host, sizes, named):
    for voter, group in enumerate(group for group, size in sizes.items() for _ in range(size)):
        vote(host, voter, group=group)
    assert set(revealed(host).profile.labels) - {""} == named


def test_every_source_feeds_the_room(host):
    vote(host, 1)
    vote(host, 2, **{"pass": pass_key(host.secret)})
    for _ in range(2):
        assert host.enter("2: C > a | B\nb |", "first") == 3
    host.withdraw("second", host.enter("A |", "second"))
    assert host.store.counts(host.room()) == {"phone": 1, "passed": 1, "paper": 3}
    with pytest.raises(ConsentError, match="Line 2"):
        host.enter("A |\nA > D |", "third")
    assert revealed(host).profile.approvals == (4, 3, 2)


def test_rounds_and_notes(host):
    vote(host, 1, notes=["not rejected", "", "<b>cheaper</b>"])
    assert (revealed(host).profile.source.wishes, host.notes()) == ((), [("c", "<b>cheaper</b>")])
    host.show_notes([*host.notes(), ("c", "made up")])
    first = host.store.revealed(host.code)[0]
    text = report(decide(first.profile))
    assert "&lt;b&gt;cheaper" in text
    assert "made up" not in text
    assert "Only a comparison" in text
    assert "Only a comparison" not in report(first.decision)
    host.next_round("Again?", ["a", "d"])
    with pytest.raises(Closed):
        vote(host, 2)
    with pytest.raises(ConsentError, match="Place every option"):
        vote(host, 1, round=2, places=[1, None])
    with pytest.raises(ConsentError, match="Nobody has voted"):
        host.reveal()
    vote(host, 1, round=2, places=[2, 1], line=1)
    rows = what_changed(first, revealed(host)).rows
    assert [(row[0], row[1][0], row[2][0]) for row in rows[:2]] == [
        ("a", "✓", "✕"),
        ("d", "n", "✓"),
    ]


def test_a_round_is_shown_as_it_is_now_on_every_server(host, url):
    other, ticket = Store(url), host.room().ticket
    vote(host, 1, notes=["", "", "cheaper"])
    with pytest.raises(NoRoom):
        other.round(host.code, ticket, 1)
    host.reveal()
    for ticked in ([("c", "cheaper")], []):
        host.show_notes(ticked)
        source = other.round(host.code, ticket, 1).profile.source
        assert (source.title, list(source.wishes)) == ("Lunch? (round 1)", ticked)
    for wrong in (("", 1), (ticket, 0), (ticket, 2)):
        with pytest.raises(NoRoom):
            other.round(host.code, *wrong)
    host.delete()
    with pytest.raises(NoRoom):
        other.round(host.code, ticket, 1)


def test_limits(host, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BALLOTS", 1)
    monkeypatch.setattr(limits, "MAX_ROOMS", 1)
    assert [vote(host, 1), vote(host, 1, 2)] == [1, 2]
    for action, message in (
        (lambda: vote(host, 2), "full"),
        (lambda: vote(host, 1, 3, notes=["", "", "x" * 281]), "280"),
        (lambda: host.store.create("?", "ab", RULES["dvc"], 1), "limit of 1 rooms"),
        (lambda: host.store.create("?", map(str, range(21)), RULES["dvc"], 1), "2 to 20 options"),
    ):
        with pytest.raises(ConsentError, match=message):
            action()


@pytest.mark.parametrize("expire", [False, True])
def test_a_room_goes_with_all_its_ballots(host, expire, monkeypatch):
    vote(host, 1)
    if expire:
        later = host.room().expires
        monkeypatch.setattr(time, "time", lambda: later)
    else:
        host.delete()
    with pytest.raises(NoRoom):
        host.store.room(host.code)
    host.store.sweep()
    with host.store.database.reading() as connection:
        assert json.dumps(connection.execute(database.ballots.select()).all()) == "[]"


def test_a_newer_schema_is_refused(host, url):
    with host.store.database.writing() as connection:
        connection.execute(database.schema.update().values(version=99))
    with pytest.raises(ConsentError, match="newer release"):
        Store(url)


def test_a_deleted_room_leaves_nothing_in_the_files(tmp_path):
    store = Store(f"sqlite:///{tmp_path}/rooms.db")
    host = Host(store, *store.create("Lunch?", "abc", RULES["dvc"], Fraction(1)))
    vote(host, 1, notes=["", "", "a private remark"])
    for deleted in (False, True):
        assert any(b"private remark" in path.read_bytes() for path in tmp_path.iterdir()) != deleted
        if not deleted:
            host.delete()
