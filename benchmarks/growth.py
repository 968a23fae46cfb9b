"""CPU time and memory at ten times the usual size: each page, the report, ``publish`` and a room.

Pages are drawn in this process, with all that their screens fetch afterwards. Each measurement has
ballots of its own, so that nothing is remembered. Name some cases to run only those.
"""

import logging
import os
import random
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from importlib import import_module
from itertools import count
from typing import Any

import psutil
from starlette.applications import Starlette
from starlette.testclient import TestClient

from benchmarks.maps import random_scene
from benchmarks.measure import cpu_seconds, megabytes
from consent_core import Profile, decide
from consent_core.engine.rules import RULES
from consent_core.export.published import published_decision
from consent_core.export.report import report
from consent_core.formats.generate import Recipe
from consent_core.formats.link import pack
from consent_core.formats.scenes import write_scene
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import store
from consent_core.rooms.voting.routes import ROUTES
from consent_core.session import visits
from consent_core.session.prefetch import PREFETCH_ROUTE
from consent_core.session.session import Session

Work = Callable[[], object]
Case = Callable[[int, int], Work]
"""Prepares the work for so many voters and options."""
_apptest: Any = import_module("tests.apptest")
_client, _seeds = TestClient(Starlette(routes=[*ROUTES, PREFETCH_ROUTE])), count(1)
BALLOTS = (300, 10), (3_000, 10), (300, 100)


def ballots(n: int, m: int) -> Profile:
    """Always the same votes, under new names."""
    drawn, seed = Recipe("linear", n, m).draw(1), next(_seeds)
    names = [f"Plan {seed}.{d}" for d in range(m)]
    return Profile.from_utilities(-drawn.ranks, approvals=drawn.accepts, options=names)


def draw(app: Any) -> None:
    """A page, and its frames."""
    if "Something went wrong" in _apptest.text(app.run()):
        raise SystemExit("A page has failed")
    for data in _apptest.component_data(app):
        for name in (data.get("ahead") or "").split():
            _client.get(f"/ahead/{name}").raise_for_status()


def page(path: str, n: int, m: int) -> Work:
    """With its sections open."""
    app = _apptest.open_page(path)
    visit = visits.find(app.session_state["visit"])
    assert visit is not None
    visit.values["session"] = Session(ballots(n, m), "", places={path: {"view": ""}})
    return partial(draw, app)


def plane(n: int, _: int) -> Work:
    """The map, up to its sharp regions."""
    session = Session(places={"map": {"scene": pack(write_scene(random_scene(n, next(_seeds))))}})
    return lambda: draw(_apptest.open_page("map", session))


def room(n: int, m: int) -> Work:
    """Everyone votes, and then gets the reveal. The host's page shows it."""
    app = _apptest.open_page("room")
    options, chance = [f"Plan {d}" for d in range(m)], random.Random(1)
    host = Host(store(), *store().create("Which?", options, RULES["dvc"]))
    votes = [
        {"token": f"{k:016}", "places": chance.sample(range(1, m + 1), m), "line": m // 2}
        for k in range(n)
    ]

    def meet() -> None:
        for vote in votes:
            store().vote(host.code, vote | {"serial": 1, "round": 1})
        host.reveal()
        with _client:
            for _ in votes:
                _client.get(f"/vote/{host.code}/state").raise_for_status()
        _apptest.held(app).places["room"] = {"host": f"{host.code}.{host.secret}"}
        draw(app.run())

    return meet


def document(write: Callable[[Any], str], n: int, m: int) -> Work:
    """From the ballots to its text."""
    profile = ballots(n, m)
    return lambda: write(decide(profile))


CASES: dict[str, tuple[Case, tuple[tuple[int, int], ...]]] = {
    **{
        path: (partial(page, path), BALLOTS)
        for path in ("start", "ballots", "results", "why", "veto-power", "budget-game")
    },
    "map": (plane, ((12, 0), (120, 0))),
    "room": (room, ((200, 6), (2_000, 6))),
    "report": (partial(document, report), BALLOTS),
    "publish": (partial(document, published_decision), BALLOTS),
}


def with_workers(work: Work) -> float:
    """The CPU time of this process and of its workers."""

    def theirs() -> float:
        ended = sum(os.times()[2:4])
        return float(ended + sum(sum(each.cpu_times()[:2]) for each in psutil.Process().children()))

    before = theirs()
    return cpu_seconds(work) + theirs() - before


def compare(name: str) -> None:
    """The usual size, and then the larger ones as multiples of it."""
    case, sizes = CASES[name]
    case(*sizes[0])()  # For the imports and the templates.
    found = [(with_workers(case(*size)), megabytes(case(*size))) for size in sizes]
    (time, memory), larger = found[0], zip(sizes[1:], found[1:], strict=True)
    ratios = [f"{size}: {t / time:.1f} × and {mb / memory:.1f} ×" for size, (t, mb) in larger]
    print(f"{name} {sizes[0]}: {time:.2f} s and {memory:.1f} MB", *ratios, sep="; ", flush=True)


def main() -> None:
    """With a database of its own."""
    logging.disable(logging.WARNING)
    for module in ("scipy.optimize", "scipy.sparse.csgraph"):
        import_module(module)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["CONSENT_DATABASE_URL"] = f"sqlite:///{folder}/rooms.db"
        for name in sys.argv[1:] or CASES:
            compare(name)


if __name__ == "__main__":
    main()
