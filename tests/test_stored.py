"""What earlier releases stored opens whole. Add samples to ``tests/stored``; never change one."""

import json
import sqlite3
import time
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest

from consent_core import decide, read_profile
from consent_core.formats import link
from consent_core.formats.scenes import read_any_scene, read_scene
from consent_core.learn.exercises import exercises
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Store
from tests.apptest import held, open_page, text

STORED = Path(__file__).with_name("stored")
KEYS = json.loads((STORED / "keys-1.json").read_text(encoding="utf-8"))


def test_ballots_and_their_certificates(consent):
    profile = read_profile(STORED / "ballots-1.json")
    assert (profile.voters, profile.labels[0], profile.source.inverted) == (4, "Sales", 1)
    assert (profile.scores[0].tolist(), profile.score_scale, bool(profile.blanks.any())) == (
        [95, 60, 10],
        10,
        True,
    )
    for certificate in STORED.glob("certificate-1-*.json"):
        ran = consent("verify", certificate, STORED / "ballots-1.json")
        assert (ran.code, "old scaling" in ran.out) == (0, "aru" in certificate.name)


def test_a_certificate_of_a_file_that_now_raises_a_question(consent, tmp_path):
    certificate, ballots = STORED / "namesakes-certificate-1.json", STORED / "namesakes.csv"
    assert "answered twice" in consent("decide", ballots).err
    ran = consent("verify", certificate, ballots)
    assert (ran.code, "read with --repeats all" in ran.out) == (0, True)
    (other := tmp_path / "other.csv").write_text(ballots.read_text().replace("Bo,no", "Bo,yes"))
    assert "answered twice" in consent("verify", certificate, other).err


TABLE_CERTIFICATES = (STORED / "table-certificates-2.jsonl").read_text("utf-8").splitlines()


@pytest.mark.parametrize(
    "case", [*map(json.loads, TABLE_CERTIFICATES)], ids=lambda case: case["file"]
)
def test_a_certificate_of_a_table_that_is_now_read_differently(case, consent, tmp_path):
    decision, ballots = tmp_path / "decision.json", STORED.parent / "data" / "tables" / case["file"]
    decision.write_text(json.dumps(case["certificate"]))
    ran = consent("verify", decision, ballots)
    assert ran.code == 0, ran.err
    decision.write_text(json.dumps(case["certificate"] | {"ballots_sha256": "0" * 64}))
    assert consent("verify", decision, ballots).code


def test_ballots_with_thresholds_and_names(consent):
    profile = read_profile(STORED / "ballots-2.json")
    assert (profile.thresholds.tolist(), profile.score_scale) == ([500, 625], 100)
    assert (profile.names, profile.labels) == (("Ana", "Ben"), ("Sales", "IT"))
    ran = consent("verify", STORED / "certificate-thresholds-aru.json", STORED / "ballots-2.json")
    assert (ran.code, "old scaling" in ran.out) == (0, False)


def test_a_link():
    app = open_page("why", query=dict(parse_qsl(urlsplit(KEYS["link"]).query)))
    assert held(app).rule.text == "omega-dvc 3/2"
    assert "Hypothetical: 1 new voter joins who accepts only Café." in text(app)
    assert "only 1 of 5 accepts it" in text(app)


def test_a_scene():
    scene = read_scene((STORED / "scene-1.json").read_text(encoding="utf-8"))
    assert (scene.n, scene.shares[0], scene.sites, scene.voters[3].linear) == (
        21,
        "Schools",
        (("Here", (0.5, 0.3)),),
        True,
    )
    assert read_scene(link.unpack(KEYS["scene"])) == scene


def test_scenes_of_any_dimension():
    budget, box = (
        read_any_scene((STORED / name).read_text(encoding="utf-8"))
        for name in ("scene-2.json", "scene-2-box.json")
    )
    assert (budget.n, budget.features[3], budget.vertices[3]) == (12, "Clinics", (0, 0, 0, 100))
    assert (box.bounds[1], box.voters[0].vector, box.voters[0].linear) == (
        (0, 10),
        (1, -0.5, 0),
        True,
    )
    first = (STORED / "scene-1.json").read_text(encoding="utf-8")
    assert read_any_scene(first) == read_scene(first)


def test_an_exercise_number_keeps_its_sheet():
    assert exercises(7).profile.digest == KEYS["sheet-7"]


def test_a_room_database(tmp_path, monkeypatch):
    monkeypatch.setattr(time, "time", lambda: KEYS["time"])
    connection = sqlite3.connect(tmp_path / "rooms.db")
    connection.executescript((STORED / "rooms-1.sql").read_text(encoding="utf-8"))
    connection.close()
    store = Store(f"sqlite:///{tmp_path}/rooms.db")
    room, (first,) = Host(store, KEYS["code"], KEYS["secret"]).room(), store.revealed(KEYS["code"])
    with store.reading(room) as rows:
        serial = rows.ballot(KEYS["token"], room.round).serial
    assert (room.round, room.options, serial) == (
        2,
        ("Tea", "Water"),
        2,
    )
    assert (decide(first.profile).consented, first.profile.source.wishes) == (
        ("Tea",),
        (("Coffee", "decaf"),),
    )
