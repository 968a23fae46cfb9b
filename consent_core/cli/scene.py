"""``consent decide`` for a scene."""

import json
import math
from fractions import Fraction
from typing import Any

from consent_core.model.errors import ConsentError, whole_number
from consent_core.model.exact import exact_text
from consent_core.model.message import msg
from consent_core.model.polytope import Polytope, typed
from consent_core.model.scene import Scene
from consent_core.rules import Rule
from consent_core.spaces.files import read_point
from consent_core.spaces.point import PointVerdict, judge_point
from consent_core.spaces.polytope.body import body_of
from consent_core.spaces.polytope.files import read_place
from consent_core.spaces.polytope.point import PlaceVerdict, judge_place
from consent_core.spaces.polytope.volumes import CONFIDENCE
from consent_core.views.plane import point_reason
from consent_core.views.polytope import place_reason


def decide_scene(
    scene: Scene | Polytope, points: list[str], rule: Rule, as_json: bool, seed: int
) -> None:
    """Judge some points, each named as it was typed."""
    if isinstance(scene, Polytope):
        told, options = _in_polytope(
            scene, points, rule, whole_number(seed, "--seed", 0, 2**63 - 1)
        )
    else:
        told, options = _in_polygon(scene, points, rule)
    if not as_json:
        print(msg("scene-rule", rule=rule.title), *told, sep="\n")
        return
    data = {"format": 1, "rule": rule.id, "omega": None, "alpha": None, "voters": scene.n}
    data |= {key: exact_text(value) for key, value in rule.parameters.items()}
    if isinstance(scene, Polytope):
        data |= {"dimension": body_of(scene).dimension, "seed": seed}
    data["consented"] = [option["name"] for option in options if option["consent"]]
    print(json.dumps(data | {"options": options}, indent=1))


_Judged = tuple[list[object], list[dict[str, Any]]]
"""Each point in words, and as JSON."""


def _in_polygon(scene: Scene, points: list[str], rule: Rule) -> _Judged:
    if not points:
        raise ConsentError(msg("scene-name-a-point"))
    verdicts = {text: judge_point(scene, read_point(text, "--at"), rule) for text in points}
    return [*map(point_reason, verdicts.values())], [_option(*each) for each in verdicts.items()]


def _in_polytope(scene: Polytope, points: list[str], rule: Rule, seed: int) -> _Judged:
    if not points:
        body = body_of(scene)
        example = typed(body.rounded(body.lifted(body.centre))).replace(" ", "")
        raise ConsentError(msg("polytope-name-a-point", example=example))
    places = {text: read_place(text, scene, "--at") for text in points}
    verdicts = {text: judge_place(scene, at, rule, seed) for text, at in places.items()}
    return [*map(place_reason, verdicts.values())], [_place(*each) for each in verdicts.items()]


def _number(value: float | Fraction) -> float | str:
    return "inf" if value == math.inf else float(value)


def _option(name: str, verdict: PointVerdict) -> dict[str, Any]:
    voters, group = verdict.scene.voters, verdict.group
    evidence: dict[str, Any] = {
        "coalition": [{"ballot": i + 1, "count": voters[i].count} for i in group.members],
        "area": group.area,
        "critical_endowment_range": list(map(_number, verdict.endowments)),
    }
    if verdict.price is not None:
        evidence["price"] = _number(verdict.price)
    return {
        "name": name,
        "consent": verdict.consent,
        "on_edge": verdict.on_edge,
        "on_grid": verdict.on_grid,
        "approvals": verdict.approvals,
        "critical_endowment": _number(verdict.endowments[1]),
        "evidence": evidence,
    }


def _place(name: str, verdict: PlaceVerdict) -> dict[str, Any]:
    voters, group, (low, estimate, high) = (
        verdict.scene.voters,
        verdict.strength,
        verdict.endowments,
    )
    points = max(group.points, verdict.objection.points)
    evidence: dict[str, Any] = {
        "coalition": [{"ballot": i + 1, "count": voters[i].count} for i in group.members],
        "area": 1 - group.must_go[1],
        "critical_endowment_range": [_number(low), _number(high)],
        "method": "sample" if points else "qhull" if group.size else "exact",
        "samples": points,
        "confidence": CONFIDENCE if points else None,
    }
    if verdict.price is not None:
        evidence["price"] = _number(verdict.price)
    if verdict.rivals is not None:
        evidence["contests"] = {"sampled_points": verdict.rivals, "confidence": None}
    if verdict.unanimous is not None:
        evidence["unanimous_point"] = list(map(float, verdict.unanimous))
    return {
        "name": name,
        "consent": verdict.consent,
        "on_edge": verdict.vetoed is None,
        "on_grid": verdict.rivals is not None,
        "approvals": verdict.approvals,
        "critical_endowment": _number(estimate),
        "evidence": evidence,
    }
