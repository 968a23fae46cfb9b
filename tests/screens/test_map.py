"""The map's words and regions against the verdicts, its actions, and the route for drafts."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
import shapely
from starlette.applications import Starlette
from starlette.testclient import TestClient

from benchmarks.maps import random_scene
from consent_core import jobs
from consent_core.engine.geometry.field import grid_over
from consent_core.engine.geometry.point import PLANE_RULES, judge_point
from consent_core.engine.model.message import msg, sentences
from consent_core.engine.model.scene import Scene, Voter
from consent_core.engine.rules import RULES
from consent_core.formats.scenes import presets, scene_data, write_scene
from consent_core.screens.map import core_cache
from consent_core.screens.map.drag_preview import DRAFTS
from consent_core.screens.map.edits import blank_scene
from consent_core.screens.map.reason import claim_of, point_reason
from consent_core.screens.map.scene_history import SceneWorkspace
from consent_core.screens.map.screen import MapQuestion, judged
from consent_core.screens.map.state import MapState
from consent_core.session.session import Session

SCHOOL, DVC = presets()["far-minority"].scene, RULES["dvc"]


def exploring(rule="dvc", **place):
    state = Session(places={"map": place})
    state.use_rule(RULES[rule])
    return MapState(SceneWorkspace.from_link(place), state)


def test_the_reason_names_the_point_and_the_share():
    assert str(point_reason(judge_point(SCHOOL, (0.18, 0.2), DVC))) == (
        "A school here is blocked, although 15 of 20 accept it. 5 objectors (Hill farms) are a "
        "quarter of the voters, so they may veto the quarter of the map that they like least. "
        "That includes this place."
    )


@pytest.mark.parametrize("rule", ["dvc", "omega-dvc", "awvc", "pvc", "alpha-awvc"])
@pytest.mark.parametrize("key", presets())
def test_the_shares_in_the_reason_decide_and_the_reason_is_short(key, rule):
    scene = presets()[key].scene
    for point in (*scene.polygon, *map(tuple, grid_over(scene, 3).points.round(2).tolist())):
        verdict = judge_point(scene, scene.nearest(point), RULES[rule])
        claim, reason = claim_of(verdict, verdict.group), sentences(point_reason(verdict).sentences)
        if claim:
            assert (claim.may_veto > claim.must_go or verdict.by_numbers) == verdict.vetoed
        assert len(reason.split()) <= 55 and len(re.findall(r"\d[\d.,]*", reason)) <= 6, reason
        assert not re.search("coin|budget|buy|list|reach", reason)


def test_a_territory_lies_only_where_its_group_objects():
    easy = Scene(SCHOOL.polygon, (Voter((1, 0), 0.1, True), Voter((0, 0), 2)))
    for rule, width in (("dvc", 0.1), ("pvc", 0.5)):
        (layer,) = judged(MapQuestion(easy, (0.05, 0.5), (RULES[rule],)))["maps"][0]["layers"]
        assert shapely.Polygon(*layer["rings"]).bounds == pytest.approx((0, 0, width, 1), abs=1e-4)
        assert layer["label"] == "blocked by 1 voter"


def test_the_switch_and_the_notation_shade_what_the_group_prefers():
    visit = exploring()
    assert not visit.data()["asked"]["shades"] and "cc-area-bar" not in visit.data()["more"]
    visit.actions["line"]("prefers:1")
    assert "covers 92%. To block, it must cover more than 75%." in visit.data()["more"]
    visit.actions["line"]("prefers:")
    visit.state.notation = True
    assert visit.data()["asked"]["shades"] and not re.search(r"\.\d{6}", visit.data()["more"])


def crowded(seed):
    visit = exploring()
    visit.scenes.load(random_scene(8, seed))
    return visit


def test_thirty_visitors_share_one_piece_of_work(monkeypatch):
    calls, offload = [], core_cache.offload
    monkeypatch.setattr(core_cache, "offload", lambda *given: calls.append(1) or offload(*given))
    visits = [crowded(71) for _ in range(30)]
    assert not any(visit.data()["regions"]["sharp"] for visit in visits)
    with ThreadPoolExecutor(30) as threads:
        assert all(threads.map(lambda visit: visit.sharpen(lambda: None), visits))
    assert len(calls) == 1 and all(visit.data()["regions"]["sharp"] for visit in visits)


def test_a_map_that_cannot_be_sharpened_says_why(monkeypatch):
    def too_slow(*_):
        raise jobs.TooSlow(msg("job-too-slow", seconds=300))

    visit = crowded(72)
    with monkeypatch.context() as patched:
        patched.setattr(core_cache, "offload", too_slow)
        assert [visit.sharpen(print), visit.sharpen(print)] == [True, False]
    assert "The map stays rough" in visit.panel() and visit.data()["regions"]["failed"]
    visit.actions["sharpen"]("")
    assert visit.sharpen(print) and visit.data()["regions"]["sharp"]


@pytest.mark.parametrize("key", presets())
def test_a_preset_opens_sharp(key):
    assert exploring(preset=key).data()["regions"]["sharp"]


def test_a_loaded_scene_starts_with_its_point_inside():
    here = SceneWorkspace.from_link({})
    here.load_file(write_scene(Scene(((10, 10), (30, 10), (20, 40)), SCHOOL.voters)).encode())
    assert here.point == (20, 20)


@pytest.mark.parametrize("rule", PLANE_RULES, ids=lambda rule: rule.id)
def test_every_view_under_every_rule(rule):
    visit = exploring(rule.id)
    for show in ("strength", "budget", "consent"):
        visit.actions["layer"](show)
        data = visit.data()
        assert (data["maps"][0]["sign"] == "yes") == judge_point(SCHOOL, (0.18, 0.2), rule).consent
        assert not rule.everyone or "objector" not in data["html"] + data["more"] + visit.panel()
    visit.actions["layer"]("four")
    assert str(rule.title) in visit.data()["titles"]
    visit.actions["layer"]("build")
    for step, kinds in enumerate(("a", "aa", "aat", "t"), 1):
        visit.place["step"] = str(step)
        assert "".join(group["kind"][0] for group in visit.data()["maps"][0]["groups"]) == kinds
    visit.actions["layer"]("consent")
    visit.actions["nearby"]("")
    assert visit.verdict.consent


def test_where_there_is_no_consent_or_no_pair_it_says_so():
    visit = exploring("awvc", preset="empty-core")
    visit.actions["nearby"]("")
    assert "No point with consent" in visit.data()["mistake"]
    visit.scenes.change(lambda _: replace(SCHOOL, voters=SCHOOL.voters[:1]))
    visit.actions["layer"]("build")
    assert "takes two objectors" in visit.data()["html"]


def test_a_link_to_two_rules_shows_both():
    assert exploring("threshold", show="two", beside="dss").asked.rules[-2:] == (
        RULES["threshold"],
        RULES["dss"],
    )


def test_a_blank_scene_travels_but_cannot_be_judged(consent, tmp_path):
    visit, link = exploring(), {}
    visit.actions["scene"]("blank")
    visit.actions["title"]("  Our  valley ")
    visit.scenes.write_link(link)
    assert exploring(**link).scenes.scene == replace(blank_scene(), title="Our valley")
    assert "Nobody is on the map" in visit.data()["html"] and not visit.sharpen(print)
    (tmp_path / "blank.json").write_text(write_scene(blank_scene()))
    assert "has no voters" in consent("decide", tmp_path / "blank.json", "--at", "0,0").err


def test_drafts():
    client, data = TestClient(Starlette(routes=[DRAFTS])), exploring().data()
    asked = data["asked"] | {"scene": data["scene"], "point": data["point"], "regions": True}

    def post(**change):
        return client.post("/map/draft", json=asked | change)

    answer = post().json()
    assert answer["verdict"]["html"] == data["html"]
    assert not answer["regions"]["sharp"] and answer["regions"]["maps"][0]["layers"][0]["rings"]
    assert list(post(regions=False).json()) == ["verdict"]
    assert list(post(scene=scene_data(replace(SCHOOL, voters=SCHOOL.voters * 7))).json()) == [
        "regions"
    ]
    bent = post(scene=data["scene"] | {"polygon": [[0, 0], [1, 0], [0.2, 0.2], [0, 1]]})
    assert bent.status_code == 200 and "not convex" in bent.json()["mistake"]
    for change in (
        {"rules": ["aru"]},
        {"rules": []},
        {"point": [0]},
        {"show": "x"},
        {"language": "xx"},
    ):
        assert post(**change).status_code == 400
    assert post(show="x" * 1_000_000).status_code == 413
    assert client.post("/map/draft", content=json.dumps(asked)).status_code == 415
