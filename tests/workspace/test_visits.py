"""Visits and caches are bounded in bytes."""

import time

import numpy as np
import pytest

from consent_core.formats.generate import Recipe
from consent_core.model.measures import cached
from consent_core.model.size import size_of
from consent_core.workspace import visits
from consent_core.workspace.session import Session

MB = 2**20


@pytest.fixture
def arrive(monkeypatch):
    monkeypatch.setenv("CONSENT_VISITS_MB", "40")
    monkeypatch.setattr(visits, "_visits", {})
    dropped = []

    def visit(name, megabytes, present):
        made = visits.Visit(lambda: present, lambda link: dropped.append(link["name"]))
        with made.running(lambda: {"upload": bytes(megabytes * MB)}):
            made.token = made.offer({"name": name})["value"]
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
    with busy.running(lambda: {"upload": bytes(15 * MB)}):
        visits.tidy()
    assert arrive.dropped == ["idle"]


def test_a_reload_takes_the_values_over_once(arrive):
    token = arrive("a", 1, False).token
    assert visits.Visit.left(token, {"name": "other"}) == {}
    assert list(visits.Visit.left(token, {"name": "a"})) == ["upload"]
    visits.tidy()
    assert (visits.Visit.left(token, {"name": "a"}), arrive.dropped) == ({}, ["a"])


def test_a_sessions_size_is_about_its_arrays():
    profile = Recipe("impartial", 2000, 100).draw(1)
    arrays = sum(v.nbytes for v in vars(profile).values() if isinstance(v, np.ndarray))
    assert arrays < size_of(Session(profile)) < 2 * arrays


def test_a_profiles_answers_are_bounded(town):
    for k in range(100):
        cached(town, ("large", k), lambda: bytes(MB))
    assert 0 < size_of(town.measures["recent:large"]) < 9 * MB
    del town.measures["recent:large"]
