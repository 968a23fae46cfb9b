"""The map's words and regions against the verdicts, its actions, and the route for drafts."""

import json
import re
from dataclasses import replace

import pytest
import shapely
from starlette.applications import Starlette
from starlette.testclient import TestClient

from consent_core.answers.plane import MapQuestion, judged
from consent_core.model.message import sentences
from consent_core.model.scene import Scene, Voter
from consent_core.rules import RULES
from consent_core.spaces.edits import blank_scene
from consent_core.spaces.field import field_over, grid_over
from consent_core.spaces.files import presets, scene_data, write_scene
from consent_core.spaces.point import PLANE_RULES, judge_point
from consent_core.spaces.regions import consent_mask, worst_part
from consent_core.spaces.survey import rough_field
from consent_core.views.plane import claim_of, point_reason
from consent_core.workspace.drafts import DRAFTS
from consent_core.workspace.exploring import Exploring
from consent_core.workspace.scenes import SceneWorkspace
from consent_core.workspace.session import Session

SCHOOL, DVC = presets()["far-minority"].scene, RULES["dvc"]


def exploring(rule="dvc", **place):
    state = Session(places={"map": place})
    state.use_rule(RULES[rule])
    return Exploring(SceneWorkspace.from_link(place), state)


def test_the_sentence_of_the_list_with_area():
    assert str(point_reason(judge_point(SCHOOL, (0.18, 0.2), DVC))) == (
        "The point (0.18, 0.2) is blocked, although 15 of 20 accept it. Objectors may rule out a "
        "smaller share of the map than their share of the voters. Its objectors (Hill farms) rank "
        "it in their worst 8% of the map. They are 25% of voters. It takes 2; they are 5."
    )


@pytest.mark.parametrize("rule", ["dvc", "omega-dvc", "awvc", "pvc", "alpha-awvc"])
@pytest.mark.parametrize("key", presets())
def test_what_it_takes_decides_and_the_reason_is_short(key, rule):
    scene = presets()[key].scene
    for point in (*scene.polygon, *map(tuple, grid_over(scene, 3).points.round(2).tolist())):
        verdict = judge_point(scene, scene.nearest(point), RULES[rule])
        claim, reason = claim_of(verdict, verdict.group), sentences(point_reason(verdict).sentences)
        if claim:
            assert (claim.group.size >= claim.takes) == verdict.vetoed
        assert len(reason.split()) <= 45 and len(re.findall(r"\d[\d.,]*", reason)) <= 6, reason
        assert not re.search("coin|budget|buy|list", reason)


def test_the_reach_is_a_region_only_for_one_ranking_and_only_where_it_objects():
    def shown(scene, point):
        told = judged(MapQuestion(scene, point, (DVC,)))
        return [layer["label"] for layer in told["maps"][0]["layers"]], "cc-area-bar" in told[
            "more"
        ]

    assert shown(SCHOOL, (0.18, 0.2)) == (["their reach:\nthe worst 25%"], False)
    assert shown(SCHOOL, (0.95, 0.95)) == ([], True)
    easy = Scene(SCHOOL.polygon, (Voter((1, 0), 0.1, True), Voter((0, 0), 2)))
    assert shown(easy, (0.05, 0.5)) == (["their reach:\nall they object to"], False)
    for everyone, width in ((False, 0.1), (True, 0.5)):
        (ring,) = worst_part(easy, easy.voters[:1], 0.5, everyone).rings
        assert shapely.Polygon(ring).bounds == pytest.approx((0, 0, width, 1), abs=1e-5)


@pytest.mark.parametrize("key", presets())
def test_a_rough_field_is_close_to_a_fine_one(key):
    scene = presets()[key].scene
    rough, fine = rough_field(scene, False), field_over(scene, 44)
    for rule in PLANE_RULES[:4]:
        assert (consent_mask(scene, rough, rule) != consent_mask(scene, fine, rule)).mean() < 0.03


@pytest.mark.parametrize("rule", PLANE_RULES, ids=lambda rule: rule.id)
def test_every_view_under_every_rule(rule):
    visit = exploring(rule.id)
    for show in ("strength", "budget", "consent"):
        visit.actions["layer"](show)
        data = visit.data()
        assert (data["maps"][0]["sign"] == "yes") == judge_point(SCHOOL, (0.18, 0.2), rule).consent
        assert (
            not rule.everyone or "objector" not in data["html"] + data["more"] + visit.panel().html
        )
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
    visit.scenes.edit(replace(SCHOOL, voters=SCHOOL.voters[:1]))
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
    visit.actions["name"]("  Our  valley ")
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
    assert answer["regions"] == json.loads(json.dumps(data["regions"]))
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
