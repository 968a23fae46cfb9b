"""The voting routes, the address for phones, and a server that is killed."""

import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
from starlette.applications import Starlette
from starlette.testclient import TestClient

from consent_core.engine.rules import RULES
from consent_core.explanation.answer import answer, overview
from consent_core.rooms.screens.visit import Notices
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Store, store
from consent_core.rooms.voting import public_url, routes
from tests.apptest import held, open_page, press, text
from tests.browser.chromium import serving


def opened(where):
    return Host(where, *where.create("Lunch?", "abc", RULES["dvc"]))


def ballot(voter):
    return {"token": f"{voter:016}", "serial": 1, "round": 1, "places": [1, 2, 3], "line": 1}


@pytest.fixture
def client(monkeypatch):
    monkeypatch.setattr(routes, "wrong_codes", routes.Allowance(5, 3600))
    return TestClient(Starlette(routes=routes.ROUTES))


def test_the_page_is_light_and_the_same_for_any_code(client):
    page = client.get(f"/vote/{opened(store()).code}")
    assert 5_000 < len(page.content) < 50_000
    assert page.content == client.get("/vote/NOSUCH").content


def test_results_come_only_after_the_reveal(client):
    host = opened(store())
    path = f"/vote/{host.room().shown_code.lower()}"
    assert client.post(f"{path}/ballot", json=ballot(1)).json() == {"serial": 1}
    state = client.get(f"{path}/state", headers={"x-token": ballot(1)["token"]}).json()
    assert (state["serial"], state["results"]) == (1, None)
    host.reveal()
    assert client.get(f"{path}/state").json()["results"]["finding"] == "“a” has consent"
    assert client.post(f"{path}/ballot", json=ballot(2)).status_code == 409


def test_a_result_can_be_asked_for_by_its_round_once_it_is_revealed(client):
    host = opened(store())
    for line, question in (("A | B > C", "Supper?"), ("B | A > C", "Tea?")):
        host.enter(line, line)
        host.reveal()
        host.next_round(question, "abc")
    host.enter("C | A > B", "x")
    found = [
        client.get(f"/vote/{host.code}/state", headers={"x-round": asked}).json()["results"]
        for asked in ("1", "2", "3", "x")
    ]
    assert [each and (each["question"], each["finding"]) for each in found] == [
        ("Lunch?", "“a” has consent"),
        ("Supper?", "“b” has consent"),
        None,
        None,
    ]


def test_phones_get_every_warning_and_only_ticked_notes(client):
    host = Host(store(), *store().create("Lunch?", "abc", RULES["dvc"]))
    path = f"/vote/{host.code}"
    for voter, (places, note) in enumerate(
        [([1, 2, 3], "cheaper"), ([2, 1, 3], "dearer, I am Ann")]
    ):
        client.post(
            f"{path}/ballot", json=ballot(voter) | {"places": places, "notes": ["", "", note]}
        )
    host.enter("3 x: A | B\n3 x: B | A\n| A = B", "x")
    host.reveal()
    for ticked, wishes in ((True, ["cheaper"]), (False, [])):
        host.tick([0], ticked)
        reply = client.get(f"{path}/state")
        assert reply.json()["results"]["options"][2]["wishes"] == wishes
        assert "I am Ann" not in reply.text
    results, decision = reply.json()["results"], store().revealed(host.code)[0].decision
    views = [answer(decision, column) for column in range(3)]
    for option, view in zip(results["options"], views, strict=True):
        assert option["warnings"] == list(map(str, view.notes))
    assert "rests on blanks: 7 voters left" in results["options"][2]["warnings"][0]
    assert results["cautions"] == list(map(str, overview(decision).cautions)) != []
    assert "7 voters left at least one option blank" in " ".join(results["notes"])
    host.delete()
    assert client.get(f"{path}/state").status_code == 404


def test_an_action_is_done_once_however_often_its_click_arrives():
    done = []
    click = Notices().once("opening", lambda: done.append("opened"))
    click()
    click()
    assert done == ["opened"]


@pytest.mark.parametrize(
    ("body", "status"),
    [
        (b"[", 400),
        (b"[" * 30_000, 400),
        (b'{"token": 1}', 400),
        (b"\xff", 400),
        (b" " * 50_000, 413),
    ],
    ids=range(5),
)
def test_bad_requests(client, body, status):
    reply = client.post(f"/vote/{opened(store()).code}/ballot", content=body)
    assert (reply.status_code, list(reply.json())) == (status, ["error"])


def test_guessing_is_slowed_and_the_hall_still_gets_in(client):
    room = opened(store()).room()
    assert {client.get("/vote/22222222/state").status_code for _ in range(50)} == {404}
    assert {client.get(f"/vote/{room.code}/state").status_code for _ in range(50)} == {200}
    assert [client.get(f"/vote/3333333{k}/state").status_code for k in "ABCDEF"] == [404] * 4 + [
        429
    ] * 2
    assert client.get(f"/vote/{room.code}/state").status_code == 429, "a lucky guess learns nothing"
    assert (
        client.post(
            f"/vote/{room.code}/ballot", json=ballot(1), headers={"x-ticket": room.ticket}
        ).status_code
        == 200
    )


def test_the_address_for_phones(monkeypatch):
    monkeypatch.setattr(public_url, "own_address", lambda: "192.168.1.9")
    assert public_url.public_base("http://localhost:1", "localhost", 1) is None
    assert public_url.public_base("http://localhost:1", "0.0.0.0", 1) == "http://192.168.1.9:1"
    assert (
        public_url.public_base("http://localhost:1/sub", "0.0.0.0", 1) == "http://192.168.1.9:1/sub"
    )
    assert public_url.public_base("https://vote.example", "localhost", 1) == "https://vote.example"
    monkeypatch.setenv("CONSENT_PUBLIC_URL", "https://example.org/consent/")
    assert (
        public_url.public_base("http://localhost:1", "localhost", 1)
        == "https://example.org/consent"
    )


def test_the_page_keeps_what_was_typed_and_says_that_phones_cannot_reach_it():
    app = open_page("room")
    app.text_area[0].set_value("Pizza\nLeave things as they are, for now")
    assert "The question is empty" in text(press(app, "Open the room"))
    app.text_input[0].set_value("Lunch?")
    assert "0 ballots" in text(press(app, "Open the room"))
    assert "Phones cannot reach this app" in text(app), "nothing shows that the browser is local"
    assert held(app, "room_visit").hosted()[0].rule == RULES["awvc"]
    assert held(app, "room_visit").hosted()[0].options == (
        "Pizza",
        "Leave things as they are, for now",
        "Leave things as they are",
    )


def test_boxes_carry_their_text_in_every_run_and_a_host_link_shows_any_round():
    host = opened(store())
    host.enter("A |", "x")
    host.reveal()
    app = open_page("room")
    held(app).places["room"] = {"host": f"{host.code}.{host.secret}"}
    app.run().run()
    held(app).place("room")["view"] = "next-round"
    held(app).opened += 1
    assert sorted(box.proto.default for box in app.run().text_input) == ["Lunch?", "a", "b", "c"]
    host.next_round("Supper?", "ab")
    for number, shown in (
        ("1", "Lunch? Round 1"),
        ("2", "Supper? Round 2"),
        ("3", "Supper? Round 2"),
    ):
        held(app).place("room")["round"] = number
        assert shown in text(app.run())


@pytest.mark.slow
def test_every_acknowledged_ballot_outlives_a_killed_server(tmp_path):
    host = opened(Store(f"sqlite:///{tmp_path}/rooms.db"))
    acknowledged = []
    with serving(tmp_path) as (url, process), httpx.Client(trust_env=False, timeout=30) as http:

        def send(voter):
            try:
                if (
                    http.post(f"{url}/vote/{host.code}/ballot", json=ballot(voter)).status_code
                    == 200
                ):
                    acknowledged.append(voter)
            except httpx.TransportError:
                pass

        with ThreadPoolExecutor(12) as pool:
            sent = pool.map(send, range(1500))
            deadline = time.monotonic() + 120
            while len(acknowledged) < 100 and time.monotonic() < deadline:
                time.sleep(0.001)
            process.kill()
            list(sent)
    assert 100 <= len(acknowledged) < 1500
    with serving(tmp_path) as (url, _), httpx.Client(trust_env=False, timeout=30) as http:
        for voter in acknowledged:
            state = http.get(
                f"{url}/vote/{host.code}/state", headers={"x-token": ballot(voter)["token"]}
            )
            assert state.json()["serial"] == 1
