"""The listener that lets phones into one room. These tests keep it on loopback."""

import socket

import httpx
import pytest

from consent_core import ConsentError
from consent_core.engine.rules import RULES
from consent_core.rooms.storage.store import store
from consent_core.rooms.voting import listener
from tests.browser.chromium import free_port

OWN = {"Host": "localhost:8501", "Origin": "http://localhost:8501"}


@pytest.fixture(autouse=True)
def _on_loopback(monkeypatch):
    monkeypatch.setenv("CONSENT_PHONE_ADDRESS", "127.0.0.1")


def test_it_serves_one_rooms_voting_routes_until_it_is_stopped():
    ours, other = (store().create("Lunch?", "ab", RULES["awvc"])[0] for _ in range(2))
    ballot = {"token": "t" * 16, "serial": 1, "round": 1, "places": [1, 2], "line": 1}
    with socket.create_server(("127.0.0.1", 0)) as taken:
        for _ in range(2):  # A double click.
            listener.start(ours, taken.getsockname()[1] - 1)
    with httpx.Client(base_url=listener.url_of(ours), trust_env=False) as http:
        try:
            assert http.post(f"/vote/{ours}/ballot", json=ballot).json() == {"serial": 1}
            assert http.get("/", follow_redirects=True).text == http.get(f"/vote/{other}").text
            assert http.get(f"/vote/{ours}/map").status_code == 200
            assert http.post(f"/vote/{other}/ballot", json=ballot).status_code == 404
            elsewhere = [
                f"/vote/{other}/{path}" for path in ("state", "receipt", "published/1", "place")
            ]
            elsewhere += ["/room", "/_stcore/health", "/plotly.min.js"]
            assert {http.get(path).status_code for path in elsewhere} == {404}
        finally:
            listener.stop(ours)
        with pytest.raises(httpx.TransportError):
            http.get("/vote")
    assert (listener.url_of(ours), store().turnout(store().room(other)).sources) == (None, {})


def test_a_computer_without_a_network_is_told_so(monkeypatch):
    monkeypatch.delenv("CONSENT_PHONE_ADDRESS")
    monkeypatch.setattr(listener, "own_address", lambda: None)
    with pytest.raises(ConsentError, match="on no network"):
        listener.start("ABCDEFGH", free_port())


@pytest.mark.parametrize(
    "header",
    [
        {"X-Forwarded-For": "127.0.0.1"},
        {"X-Forwarded-Proto": "https"},
        {"Forwarded": "for=127.0.0.1"},
        {"X-Real-IP": "127.0.0.1"},
        {"Via": "1.1 proxy"},
        {"Host": "vote.example"},
        {"Host": "localhost.example"},
        {"Host": "["},
        {"Host": ""},
        {"Origin": "https://vote.example"},
        {"Origin": "null"},
    ],
)
def test_a_visitor_behind_a_proxy_may_not_start_it(header):
    assert not listener.is_own_browser(OWN | header, None, "")


def test_only_a_browser_on_this_computer_may_start_it(monkeypatch):
    assert listener.is_own_browser(OWN, None, "")
    assert listener.is_own_browser({"host": "[::1]:8501"}, "::1", "/")
    assert not listener.is_own_browser(OWN, "192.168.1.7", "")
    assert not listener.is_own_browser(OWN, None, "consent")
    monkeypatch.setenv("CONSENT_PUBLIC_URL", "https://vote.example")
    assert not listener.is_own_browser(OWN, None, "")
