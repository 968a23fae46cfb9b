"""``consent decide`` for a scene."""

import json
import math
from fractions import Fraction
from typing import Any

from consent_core.model.errors import ConsentError
from consent_core.model.exact import exact_text
from consent_core.model.message import msg
from consent_core.model.scene import Scene
from consent_core.rules import Rule
from consent_core.spaces.files import read_point
from consent_core.spaces.point import PointVerdict, judge_point
from consent_core.views.plane import point_reason


def decide_scene(scene: Scene, points: list[str], rule: Rule, as_json: bool) -> None:
    """Judge some points, each named as it was typed."""
    if not points:
        raise ConsentError(msg("scene-name-a-point"))
    verdicts = {text: judge_point(scene, read_point(text, "--at"), rule) for text in points}
    if not as_json:
        print(msg("scene-rule", rule=rule.title), *map(point_reason, verdicts.values()), sep="\n")
        return
    data = {"format": 1, "rule": rule.id, "omega": None, "alpha": None, "voters": scene.n}
    data |= {key: exact_text(value) for key, value in rule.parameters.items()}
    data["consented"] = [name for name, verdict in verdicts.items() if verdict.consent]
    data["options"] = [_option(name, verdict) for name, verdict in verdicts.items()]
    print(json.dumps(data, indent=1))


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
