"""Visits and caches are bounded in bytes."""

import gc
import time
import weakref

import numpy as np
import pytest

from consent_core.engine.model.cache import cached, size_of
from consent_core.formats import read_text
from consent_core.formats.generate import Recipe
from consent_core.session import visits
from consent_core.session.session import Session
from pages.parts.navigation import PATHS
from tests.apptest import held, open_page

MB = 2**20


@pytest.fixture
def arrive(monkeypatch):
    monkeypatch.setenv("CONSENT_VISITS_MB", "40")
    monkeypatch.setattr(visits, "_visits", {})
    dropped = []

    def visit(name, megabytes, present):
        made = visits.Visit(lambda: present, lambda: dropped.append(name))
        made.values["upload"] = bytes(megabytes * MB)
        made.note_link({"name": name})
        return made

    visit.dropped = dropped
    return visit


def later(monkeypatch, seconds):
    now = time.monotonic()
    monkeypatch.setattr(time, "monotonic", lambda: now + seconds)


def test_those_who_left_go_first_and_the_oldest_of_them(arrive, monkeypatch):
    arrive("here", 20, True)
    for name in "abcd":
        arrive(name, 4, False)
    visits.tidy()
    assert arrive.dropped == ["a", "b"]
    later(monkeypatch, visits.LINGER_SECONDS + 1)
    visits.tidy()
    assert arrive.dropped == ["a", "b", "c", "d"]


def test_of_those_present_only_large_idle_ones_go(arrive, monkeypatch):
    arrive("small", 0, True)
    busy = arrive("busy", 15, True)
    for name in ("idle", "newer"):
        arrive(name, 15, True)
    assert visits.tidy() == 0
    later(monkeypatch, visits.IDLE_SECONDS + 1)
    with busy.running():
        visits.tidy()
    assert arrive.dropped == ["idle"]


def test_a_reload_takes_the_values_over_once(arrive):
    old, other, first, second = arrive("a", 1, False), *(visits.Visit() for _ in range(3))
    other.take_over(old.id, {"name": "other"})
    first.take_over(old.id, {"name": "a"})
    second.take_over(old.id, {"name": "a"})
    visits.tidy()
    assert [list(visit.values) for visit in (other, first, second)] == [[], ["upload"], []]
    assert arrive.dropped == ["a"]


@pytest.mark.parametrize("path", PATHS)
def test_a_dropped_visit_frees_its_ballots_and_goes_on_from_its_link(path):
    ballots = read_text(f"3: Pond {path} > Lawn | Shed\n2: Shed | Lawn > Pond {path}")
    app = open_page(path, Session(ballots, places={path: {"view": ""}}))
    session = weakref.ref(held(app))
    for label in [tab.label for tab in app.tabs]:
        app.session_state[list(held(app, "tabs"))[-1]] = label
        app.run()
    visits.find(app.session_state["visit"])._drop()
    gc.collect()
    assert session() is None
    assert not app.run().exception
    assert held(app).ballots.options == ballots.options


def test_a_sessions_size_is_about_its_arrays():
    profile = Recipe("impartial", 2000, 100).draw(1)
    arrays = sum(v.nbytes for v in vars(profile).values() if isinstance(v, np.ndarray))
    assert arrays < size_of(Session(profile)) < 2 * arrays


def test_a_profiles_answers_are_bounded(town):
    for k in range(100):
        cached(town, ("large", k), lambda: bytes(MB))
    assert 0 < size_of(town.measures["recent:large"]) < 9 * MB
    del town.measures["recent:large"]
