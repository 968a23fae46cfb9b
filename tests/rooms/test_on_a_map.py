"""Rooms that ask their question on a map."""

import io
import json
import math
import zipfile

import pytest
from starlette.applications import Starlette
from starlette.testclient import TestClient

from consent_core import ConsentError
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.rules import RULES
from consent_core.formats.scenes import presets, read_scene
from consent_core.rooms import validation
from consent_core.rooms.model import Closed
from consent_core.rooms.on_map import outline_of, triangle_for
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Meeting, Store
from consent_core.rooms.voting import routes
from consent_core.screens.map.reason import point_reason
from consent_core.session.workspace import NoRoom

SQUARE = outline_of(presets()["far-minority"].scene)


def opened(url, scene=SQUARE):
    store = Store(url)
    return Host(
        store, *store.create("Where <b>now</b>?", (), RULES["dvc"], (), Meeting(scene=scene))
    )


def vote(host, who, ideal, radius=0.2, serial=1, number=1):
    sent = {
        "token": f"{who:016}",
        "serial": serial,
        "round": number,
        "ideal": ideal,
        "radius": radius,
    }
    return host.store.vote(host.code, sent)


def test_points_outlast_a_restart_and_stay_hidden_until_the_reveal(url):
    host = opened(url)
    for who, ideal in enumerate(([0.9, 0.9], [0.2, 0.2], [0.2, 0.2], [0.5, 0.5])):
        vote(host, who, ideal)
    vote(host, 3, [0.1, 0.7], serial=2)
    host = Host(Store(url), host.code, host.secret)
    with pytest.raises(NoRoom):
        host.store.scene(host.room(), 1)
    host.reveal()
    host.next_round("And now?", ())
    vote(host, 1, [0.4, 0.4], number=2)
    scene = host.store.scene(host.room(), 1)
    assert [(v.vector, v.count) for v in scene.voters] == [
        ((0.1, 0.7), 1),
        ((0.2, 0.2), 2),
        ((0.9, 0.9), 1),
    ]
    archive = zipfile.ZipFile(io.BytesIO(host.export()))
    assert archive.namelist() == ["round-1-scene.json"]
    assert read_scene(archive.read("round-1-scene.json").decode()) == scene
    room = host.room()
    host.delete()
    with pytest.raises(NoRoom):
        host.store.scene(room, 1)


@pytest.mark.parametrize(
    ("ideal", "radius"),
    [
        ([3, 3], 0.2),
        ([0.5], 0.2),
        ([math.nan, 0], 0.2),
        ([0.5, 0.5], -1),
        ([0.5, 0.5], math.inf),
        (None, 0),
    ],
)
def test_a_ballot_without_a_point_on_the_map_is_refused(tmp_path, ideal, radius):
    with pytest.raises(ConsentError, match="no point on the map"):
        vote(opened(f"sqlite:///{tmp_path}/rooms.db"), 1, ideal, radius)


def test_a_full_room_still_takes_changes(tmp_path, monkeypatch):
    monkeypatch.setattr(validation, "MAX_BALLOTS_ON_A_MAP", 1)
    host = opened(f"sqlite:///{tmp_path}/rooms.db", triangle_for(["A", "B", "", "C"]))
    assert [vote(host, 1, [0.5, 0.2]), vote(host, 1, [0.5, 0.3], serial=2)] == [1, 2]
    with pytest.raises(Closed):
        vote(host, 2, [0.5, 0.2])
    with pytest.raises(ConsentError, match="exactly three"):
        triangle_for(["A", "B"])


def test_a_phone_gets_the_verdict_on_any_place_once_it_is_revealed(tmp_path, monkeypatch):
    host = opened(f"sqlite:///{tmp_path}/rooms.db")
    monkeypatch.setattr(routes, "store", lambda: host.store)
    client = TestClient(Starlette(routes=routes.ROUTES))
    vote(host, 1, [0.123, 0.2])
    vote(host, 2, [0.8, 0.8])
    assert client.get(f"/vote/{host.code}/place").status_code == 404
    assert "0.123" not in client.get(f"/vote/{host.code}/state").text
    host.reveal()
    assert client.get(f"/vote/{host.code}/state").json()["scene"] == json.loads(SQUARE)
    html = client.get(f"/vote/{host.code}/place?at=0.9,0.1").json()["html"]
    told = point_reason(judge_point(host.store.scene(host.room(), 1), (0.9, 0.1), RULES["dvc"]))
    assert str(told.sentences[0]) in html and "<b>now" not in html
    assert client.get(f"/vote/{host.code}/place?at=x").status_code == 400
