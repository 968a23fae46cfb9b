"""Storage and rights, on SQLite and on Postgres."""

import io
import json
import sqlite3
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
import sqlalchemy as sql
from hypothesis import given
from hypothesis import strategies as st

from consent_core import ConsentError, decide
from consent_core.engine.model.errors import Question
from consent_core.engine.rules import RULES
from consent_core.export.report import report
from consent_core.rooms import model as limits
from consent_core.rooms import validation
from consent_core.rooms.codes import pass_key
from consent_core.rooms.documents import paper_ballots
from consent_core.rooms.model import Closed, Room, TooLate
from consent_core.rooms.paper import Entry, read_entries
from consent_core.rooms.screens.projector import warnings, what_changed
from consent_core.rooms.storage import database
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Store
from consent_core.session.workspace import NoRoom
from tests.conftest import TESTS


@pytest.fixture
def host(url):
    store = Store(url)
    return Host(
        store,
        *store.create("Lunch?", ["a", "b'); --", "c"], RULES["awvc"], ["Sales", "IT", "HR"]),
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
    assert host.store.revealed(host.code) == []
    with pytest.raises(ConsentError, match="revealed"):
        host.tick([0], True)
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
        ("enter", "A |", "x"),
        ("withdraw", []),
        ("paper",),
        ("correct", None, "A |"),
        ("put_back", None),
        ("tick", 0, True),
        ("seats",),
        ("mark_paper", None, True),
        ("reissue", None),
        ("set_dates", None, None),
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
        assert [len(entry.keys) for entry in host.enter("2: C > a | B\nb |", "first")] == [2, 1]
    host.withdraw(host.enter("A |", "second"))
    assert host.store.turnout(host.room()).sources == {"phone": 1, "passed": 1, "paper": 3}
    with pytest.raises(ConsentError, match="Line 2"):
        host.enter("A |\nA > D |", "third")
    assert revealed(host).profile.approvals == (4, 3, 2)


def test_rounds_and_notes(host):
    vote(host, 1, notes=["not rejected", "", "<b>cheaper</b>"])
    first = revealed(host)
    assert (first.profile.source.wishes, first.notes) == ((), [("c", "<b>cheaper</b>")])
    host.tick([0, 1], True)
    first = host.store.revealed(host.code)[0]
    text = report(decide(first.profile))
    assert "&lt;b&gt;cheaper" in text
    assert first.ticked == {0}, "only a note that exists can be ticked"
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
        host.tick([0], bool(ticked))
        source = other.round(host.code, ticket, 1).profile.source
        assert (str(source.title), list(source.wishes)) == ("Lunch? (round 1)", ticked)
    for wrong in (("", 1), (ticket, 0), (ticket, 2)):
        with pytest.raises(NoRoom):
            other.round(host.code, *wrong)
    host.delete()
    with pytest.raises(NoRoom):
        other.round(host.code, ticket, 1)


def listed(host):
    return [(entry.number, entry.text) for entry in host.paper()]


def test_paper_ballots_are_listed_corrected_and_removed(host, url):
    vote(host, 1)
    host.enter("b > a | c\n3 x sales: A = B |\n| C", "first")
    later = Host(Store(url), host.code, host.secret)
    assert listed(later) == [(1, "B > A | C"), (2, "3 x Sales: A = B |"), (3, "| C")]
    one, two, three = later.paper()
    later.correct(two, "2 x: C | A")
    later.withdraw([one])
    for outdated in (lambda: host.correct(two, "A |"), lambda: host.withdraw([three, one])):
        with pytest.raises(ConsentError, match="corrected or removed meanwhile"):
            outdated()
    for wrong, message in (
        ("D |", "“D” is not among"),
        ("A |\nB |", "one line"),
        ("", "no ballot"),
    ):
        with pytest.raises(ConsentError, match=message):
            host.correct(three, wrong)
    assert listed(host) == [(2, "2 x: C | A"), (3, "| C")]
    host.put_back(one)
    host.put_back(one)
    assert (revealed(host).profile.approvals, host.paper()) == ((2, 2, 2), [])
    with pytest.raises(Closed):
        host.withdraw([three])


@given(st.data())
def test_a_listed_entry_reads_back_as_itself(data):
    room = Room(
        "", "", "dvc", ('R&D: "x"', "2024"), 1, "?", ("one", "two", "six"), "open", 0, False
    )
    given_places = data.draw(st.lists(st.none() | st.integers(1, 3), min_size=3, max_size=3))
    levels = sorted(set(filter(None, given_places)))
    content = {
        "places": [place and levels.index(place) + 1 for place in given_places],
        "line": data.draw(st.integers(0, len(levels))),
        "group": data.draw(st.sampled_from(["", *room.groups])),
        "notes": [""] * 3,
    }
    count = data.draw(st.integers(1, 3))
    entry = Entry(count, content, ("key",) * count)
    assert read_entries(room, entry.text, count, lambda: "key") == [entry]


@pytest.mark.parametrize(
    ("text", "totals"),
    [
        ("1: A |\n2: B |\n3: C |\n4: A |", [4, 10]),
        ("11: IT: A |\n\n13: HR: B |", [2, None]),
        ("1: A |\n2: B |\n1: C |\nA |", [4, 5]),
    ],
)
def test_numbered_lines_are_asked_about(host, text, totals):
    with pytest.raises(Question) as asked:
        host.enter(text, "batch")
    assert host.paper() == []
    for choice, total in zip(asked.value.choices, totals, strict=True):
        if total:
            added = host.enter(text, choice.text, **choice.settings)
            assert sum(len(entry.keys) for entry in added) == total
            assert str(choice.text).endswith(f": {total} ballots")


def test_only_doubtful_numbers_are_asked_about(host):
    host.enter("5: A |\n3: B |", "falling")
    with pytest.raises(Question):
        host.enter("3: C |", "goes on from entry 2")
    host.enter("1 x: A |\n2 x: B |", "marked as counts")
    assert host.store.turnout(host.room()).sources == {"paper": 11}


def test_options_named_by_letters_or_digits(host):
    def room(*options):
        return Host(host.store, *host.store.create("?", options, RULES["dvc"]))

    assert room("10", "20").enter("20 | 10", "x")[0].text == "B | A"
    swapped = room("B", "A")
    with pytest.raises(Question) as asked:
        swapped.enter("A | B", "x")
    read = [swapped.enter("A | B", c.text, **c.settings)[0].text for c in asked.value.choices]
    assert read == ["A | B", "B | A"]


def test_a_fault_on_paper_names_its_line(host):
    with pytest.raises(ConsentError, match=r"Line 4: There is no group “Sails”.*Sales"):
        host.enter("# pile one\nIT: A |\n\nSails: B |", "x")


def test_two_equal_notes_are_two_notes_in_any_round(host):
    for voter in (1, 2):
        vote(host, voter, notes=["", "", "cheaper"])
    host.reveal()
    host.next_round("Again?", "ab")
    first, note, shown = host.in_round(1), ("c", "cheaper"), []
    assert [each.notes for each in host.store.revealed(host.code)] == [[note, note]]
    for place, ticked in ((1, True), (1, True), (0, True), (1, False), (7, True)):
        first.tick([place], ticked)
        shown.append(host.store.revealed(host.code)[0].profile.source.wishes.count(note))
    assert shown == [1, 1, 2, 1, 1]
    rows = zipfile.ZipFile(io.BytesIO(host.export())).read("round-1-notes.csv").decode().split()
    assert rows[1:] == ["c,cheaper,yes", "c,cheaper,no"]


def test_an_action_applies_to_its_own_round_only(host):
    vote(host, 1)
    first = host.in_round(1)
    first.reveal()
    first.next_round("Again?", "ab")
    vote(host, 1, round=2, places=[1, 2])
    for action in (first.reveal, lambda: first.set_open(False), lambda: first.enter("A |", "x")):
        with pytest.raises(Closed, match="meant for round 1"):
            action()
    assert (host.room().state, host.store.turnout(host.room()).sources) == ("open", {"phone": 1})


def test_an_amended_option_is_the_same_option(host):
    vote(host, 1)
    first = revealed(host)
    host.next_round("Again?", ["a", "c2", "new"], {"a": "a", "b'); --": "", "c": " c2 "})
    assert host.room().amended == (("c2", "c"),)
    assert "c2</bdi> (amended from “c”)" in paper_ballots(host.room())
    vote(host, 1, round=2)
    assert [
        (name, old[0], new[0]) for name, old, new in what_changed(first, revealed(host)).rows
    ] == [
        ("a", "✓", "✓"),
        ("c2 (amended from “c”)", "✕", "✓"),
        ("new", "n", "✕"),
        ("b'); --", "✓", "t"),
    ]


def test_an_option_may_take_the_name_of_one_that_is_taken_off(host):
    vote(host, 1)
    first = revealed(host)
    host.next_round("Again?", ["c", "new"], {"a": "c", "b'); --": "", "c": ""})
    assert host.room().amended == (("c", "a"),)
    vote(host, 1, round=2, places=[1, 2], line=1)
    rows = what_changed(first, revealed(host)).rows
    assert [(name, old[0], new[0]) for name, old, new in rows] == [
        ("c (amended from “a”)", "✓", "✓"),
        ("new", "n", "✕"),
        ("b'); --", "✓", "t"),
        ("c", "✕", "t"),
    ]


def test_two_devices_that_change_a_ballot_at_once_get_different_serials(host):
    vote(host, 1)
    assert [vote(host, 1, 2, line=line) for line in (3, 1, 3)] == [2, 3, 3]
    assert revealed(host).profile.approvals == (1, 0, 0)


def test_what_is_stored_is_no_failure_when_the_disk_is_too_full_to_empty_the_log(tmp_path, caplog):
    store = Store(f"sqlite:///{tmp_path}/rooms.db")
    host = Host(store, *store.create("Lunch?", "abc", RULES["dvc"]))

    @sql.event.listens_for(store.database.engine, "before_cursor_execute")
    def fail(_connection, _cursor, statement, *_):
        if "wal_checkpoint" in statement:
            raise sqlite3.OperationalError("database or disk is full")

    vote(host, 1)
    assert revealed(host).number == 1
    host.delete()
    with pytest.raises(NoRoom):
        host.room()
    assert caplog.text.count("disk is full") == 2


def test_a_late_ballot_learns_what_counts(host):
    vote(host, 1, 2)
    host.set_open(False)
    for voter, counts in ((1, 2), (2, 0)):
        with pytest.raises(TooLate) as late:
            vote(host, voter, 3)
        assert late.value.serial == counts


def test_the_projector_says_when_a_block_rests_on_blanks(host):
    host.enter("4 x: A | B", "x")
    assert [str(line)[:29] for line in warnings(revealed(host).decision)] == [
        "c: This block rests on blanks"
    ]


def test_the_reveal_erases_the_order_of_arrival(host):
    for voter in range(20):
        vote(host, voter)
    host.enter("A |\nB |", "x")
    host.reveal()
    with host.store.database.reading() as connection:
        assert {row.serial for row in connection.execute(database.ballots.select())} == {1}
        if connection.dialect.name == "postgresql":
            query = "SELECT voter, xmin::text FROM consent_ballots ORDER BY ctid"
            keys, written = zip(*connection.exec_driver_sql(query), strict=True)
            assert (len(keys), len(set(written)), list(keys)) == (22, 1, sorted(keys))


@pytest.mark.parametrize("version", [1, 2])
def test_stored_databases_open_and_go_on(version, tmp_path, monkeypatch):
    keys = json.loads((TESTS / "stored/keys-1.json").read_text(encoding="utf-8"))
    monkeypatch.setattr(time, "time", lambda: keys["time"])
    with closing(sqlite3.connect(tmp_path / "rooms.db")) as connection:
        connection.executescript(
            (TESTS / f"stored/rooms-{version}.sql").read_text(encoding="utf-8")
        )
    host = Host(Store(f"sqlite:///{tmp_path}/rooms.db"), keys["code"], keys["secret"])
    assert host.store.revealed(host.code)[0].profile.source.wishes == (("Coffee", "decaf"),)
    if version == 2:
        assert host.room().amended == (("Green tea", "Tea"),)
        assert listed(host) == [(1, "2 x IT: A | B"), (2, "B |")]
    host.in_round(1).tick([0], False)
    assert host.store.revealed(host.code)[0].profile.source.wishes == ()


def test_limits(host, monkeypatch):
    monkeypatch.setattr(validation, "MAX_BALLOTS", 1)
    monkeypatch.setattr(limits, "MAX_ROOMS", 1)
    assert [vote(host, 1), vote(host, 1, 2)] == [1, 2]
    for action, message in (
        (lambda: vote(host, 2), "full"),
        (lambda: vote(host, 1, 3, notes=["", "", "x" * 281]), "280"),
        (lambda: host.store.create("?", "ab", RULES["dvc"]), "limit of 1 rooms"),
        (lambda: host.store.create("?", map(str, range(21)), RULES["dvc"]), "2 to 20 options"),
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
    host = Host(store, *store.create("Lunch?", "abc", RULES["dvc"]))
    vote(host, 1, notes=["", "", "a private remark"])
    for deleted in (False, True):
        assert any(b"private remark" in path.read_bytes() for path in tmp_path.iterdir()) != deleted
        if not deleted:
            host.delete()
