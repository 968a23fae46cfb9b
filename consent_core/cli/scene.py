"""``consent decide`` for a scene."""

import json
import math
from fractions import Fraction
from typing import Any

from consent_core.engine.geometry.core import core_of
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.geometry.polytope.volumes import CONFIDENCE
from consent_core.engine.model.errors import ConsentError, whole_number
from consent_core.engine.model.exact import exact_text
from consent_core.engine.model.message import msg
from consent_core.engine.model.scene import Polytope, Scene, typed
from consent_core.engine.rules import Rule
from consent_core.formats.geojson import multipolygon, region_in_degrees
from consent_core.formats.scenes import read_place, read_point
from consent_core.screens.map.layers import cover_text
from consent_core.screens.map.reason import Verdict, point_reason


def decide_scene(
    scene: Scene | Polytope, points: list[str], rule: Rule, as_json: bool, seed: int, region: bool
) -> None:
    """Print the verdict on each point, named as it was typed. With ``region``, add the consented region."""
    seed = whole_number(seed, "--seed", 0, 2**63 - 1)
    if not (points or region):
        example = typed(_middle(scene)).replace(" ", "")
        raise ConsentError(msg("scene-name-a-point", example=example))
    verdicts = {text: judge_point(scene, _read(scene, text), rule, seed) for text in points}
    told: list[object] = [point_reason(each, is_shown=False) for each in verdicts.values()]
    data = {"format": 1, "rule": rule.id, "omega": None, "alpha": None, "voters": scene.n}
    data |= {key: exact_text(value) for key, value in rule.parameters.items()}
    if isinstance(scene, Polytope):
        if region:
            raise ConsentError(msg("scene-region-needs-polygon"))
        data |= {"dimension": body_of(scene).dimension, "seed": seed}
    options = [_option(name, verdict) for name, verdict in verdicts.items()]
    data |= {"consented": [each["name"] for each in options if each["consent"]], "options": options}
    if region and isinstance(scene, Scene):
        core = core_of(scene, rule)
        told.append(msg("plane-caption", share=cover_text(scene, core)))
        if core.method in ("refined", "contests"):
            told.append(msg(f"plane-method-{core.method}"))
        data |= {"region_share": core.shape.area / scene.area, "region_method": core.method}
        data["region"] = multipolygon(core.shape)
        if scene.origin:
            data["region_in_degrees"] = region_in_degrees(scene, core.shape)
    if as_json:
        print(json.dumps(data, indent=1))
    else:
        print(msg("scene-rule", rule=rule.title), *told, sep="\n")


def _middle(scene: Scene | Polytope) -> tuple[Any, ...]:
    if isinstance(scene, Scene):
        return scene.middle
    body = body_of(scene)
    return body.rounded(body.lifted(body.centre))


def _read(scene: Scene | Polytope, text: str) -> tuple[Any, ...]:
    return read_point(text, "--at") if isinstance(scene, Scene) else read_place(text, scene, "--at")


def _number(value: float | Fraction) -> float | str:
    return "inf" if value == math.inf else float(value)


def _option(name: str, verdict: Verdict) -> dict[str, Any]:
    group, contest, (low, estimate, high) = verdict.group, verdict.contest, verdict.endowments
    is_polytope, rivals = isinstance(verdict.scene, Polytope), contest and contest.rivals
    voters = verdict.scene.voters
    evidence: dict[str, Any] = {
        "coalition": [{"ballot": i + 1, "count": voters[i].count} for i in group.members],
        "area": group.area,
        "critical_endowment_range": [_number(low), _number(high)],
    }
    if is_polytope:
        samples = max(group.samples, verdict.objection.samples)
        method = "sample" if samples else "qhull" if group.size else "exact"
        confidence = CONFIDENCE if samples else None
        evidence |= {"method": method, "samples": samples, "confidence": confidence}
    if verdict.price is not None:
        evidence["price"] = _number(verdict.price)
    if rivals is not None:
        evidence["contests"] = {"sampled_points": rivals, "confidence": None}
    if contest and contest.unanimous is not None:
        evidence["unanimous_point"] = list(map(float, contest.unanimous))
    return {
        "name": name,
        "consent": None if is_polytope and verdict.undecided else verdict.consent,
        "on_edge": verdict.vetoed is None,
        "on_grid": rivals is not None,
        "approvals": verdict.approvals,
        "critical_endowment": _number(estimate),
        "evidence": evidence,
    }
