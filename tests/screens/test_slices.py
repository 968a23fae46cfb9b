"""Polytopes on the Map page, without a browser."""

import re
from itertools import permutations

import numpy as np
import pytest
import shapely

from consent_core.engine.geometry.point import PLANE_RULES, judge_point
from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.model.scene import Polytope, Voter, exact
from consent_core.engine.rules import RULES
from consent_core.formats.scenes import polytope_presets, write_scene
from consent_core.screens.map.scene_history import SceneWorkspace
from consent_core.screens.map.slice import Slicing, look_at, slice_chart, slice_html, slider
from consent_core.screens.map.state import MapState
from consent_core.session.session import Session

BUDGET = polytope_presets()["budget-four"]


def scene(vertices=(), bounds=()):
    vertices = tuple(map(tuple, np.array(vertices, float).tolist()))
    size = len(vertices[0] if vertices else bounds)
    voters = (
        Voter((0.3,) * size, 0.4, count=2, name="<b>"),
        Voter((1.0,) + (0.0,) * (size - 1), 0.3, True),
    )
    return Polytope(vertices, bounds, voters, features=tuple(f"<i>{j}" for j in range(size)))


SHAPES = {
    "line": scene(bounds=((0, 1),)),
    "box": scene(bounds=((0, 1), (5, 5), (-100, 3000), (0, 0.01))),
    "three shares": scene(np.eye(3)),
    "five shares": scene(np.eye(5) * 100),
    "capped shares": scene(sorted(set(permutations([0.5, 0.5, 0, 0])))),
    "octahedron": scene(np.vstack([np.eye(3), -np.eye(3)])),
    "tilted": scene(
        np.random.default_rng(0).normal(size=(8, 3)) @ [[1, 0, 0, 1], [0, 1, 0, 2], [0, 0, 1, 0]]
    ),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_any_move_leaves_an_option_that_can_be_drawn_and_linked(shape):
    rng, here = np.random.default_rng(1), Slicing(SHAPES[shape])
    for turn in range(12):
        here.actions["at"]("{:.4f},{:.4f}".format(*rng.uniform(-0.2, 1.2, 2)))
        here.actions["axis"](f"{turn % 2}:{rng.integers(here.scene.size)}")
        if here.cut.sliders:
            feature = int(rng.choice(here.cut.sliders))
            stop = slider(here.cut, feature).stops[[0, -1, 7, 12][turn % 4]]
            here.actions["set"](stop.action.removeprefix("set:"))
            wanted = float(stop.action.rpartition(":")[2])
            assert float(here.point[feature]) == pytest.approx(wanted, abs=1e-9)
        assert body_of(here.scene).holds(here.point)
        again, query = Slicing(here.scene), {}
        here.write_link(query)
        again.read_link(query)
        assert again.cut == here.cut
        if turn < 4:
            look = look_at(here.cut, PLANE_RULES[turn])
            html = slice_html(look, None, [], True, None)
            assert "<i>0" not in html and "<b><" not in html and not re.search(r"\bnan\b", html)
            assert "<i>" not in str(slice_chart(look).spec)


def test_a_slider_takes_from_the_drawn_shares_and_a_drag_leaves_the_rest():
    here = Slicing(BUDGET.scene, exact([0.4, 0.2, 0.2, 0.2]))
    here.actions["set"]("3:0.6")
    assert here.point == exact([0.2, 0.1, 0.1, 0.6])
    here.actions["at"]("1.3,-0.1")
    assert here.point == exact([0, 0.4, 0, 0.6])
    here.actions["typed"]("1, 1, 1, 1")
    assert here.refused[0] == "1, 1, 1, 1" and "add up to 4" in str(here.refused[1])


def test_the_regions_are_those_of_the_whole_space():
    cut, rule = Slicing(BUDGET.scene, exact([0.4, 0.2, 0.2, 0.2])).cut, RULES["awvc"]
    look = look_at(cut, rule)
    (region,) = look.consent.geoms
    seen = set()
    for spot in map(shapely.Point, np.random.default_rng(0).dirichlet([2] * 3, 25) @ cut.frame):
        point = cut.pointed_at(spot.coords[0])
        if region.boundary.distance(spot) > 0.03:
            seen.add(consent := judge_point(cut.scene, point, rule).consent)
            assert consent == region.contains(spot)
        if cut.preferred([0, 1]).boundary.distance(spot) > 0.02:
            utilities = cut.scene.utilities(np.array([point, cut.point], float))[0][:2]
            assert cut.preferred([0, 1]).contains(spot) == (utilities[:, 0] > utilities[:, 1]).all()
    assert seen == {True, False}


def test_one_history_and_one_link_serve_polygons_and_polytopes():
    here = SceneWorkspace.from_link({})
    polygon, visit = here.title, MapState(here, Session())
    here.load_file(write_scene(SHAPES["octahedron"]).encode())
    here.slicing.actions["set"]("2:0.5")
    here.write_link(query := {})
    assert SceneWorkspace.from_link(query).slicing.cut == here.slicing.cut
    visit.actions["scene"]("budget-four")
    assert (here.preset, "Clinics" in here.file_text()) == ("budget-four", True)
    visit.actions["scene"]("far-minority")
    assert (here.slicing, here.title) == (None, polygon)
    here.undo()
    here.undo()
    assert here.slicing.point == exact([0, 0, 0.5])
    here.load_file(b'{"bounds": [[0, 1]], "voters": []}')
    assert "no voters" in str(here.mistake) and here.slicing.scene == SHAPES["octahedron"]


@pytest.mark.parametrize(("opposed", "share"), [(False, 0), (True, 1)])
def test_a_slice_agrees_with_the_point_where_everyone_objects(opposed, share):
    """What they all prefer is a speck that no sample meets, or else nothing."""
    ways = np.vstack([np.eye(20), -np.ones((int(opposed), 20))])
    voters = tuple(Voter(tuple(way), 99, True) for way in ways.tolist())
    look = look_at(Slicing(Polytope((), ((-1, 1),) * 20, voters)).cut, RULES["dvc"])
    assert (look.verdict.consent is False) == (not opposed)
    assert look.consent.area == pytest.approx(share, abs=0.15 * opposed)


def test_a_slider_at_the_whole_budget_gives_the_other_shares_back():
    here = Slicing(BUDGET.scene, start := exact([0.5, 0.2, 0.1, 0.2]))
    for value in ("0.85", "1", "1", "0.6"):
        here.actions["set"](f"3:{value}")
    assert here.point == exact([0.25, 0.1, 0.05, 0.6])
    here.actions["set"]("3:0.2")
    assert here.point == start
