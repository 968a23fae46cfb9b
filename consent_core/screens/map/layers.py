"""The regions that the map draws, each with its label."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import count
from typing import Any

import shapely

from consent_core.engine.geometry.core import Core, blocked_by
from consent_core.engine.geometry.places import bought_areas
from consent_core.engine.geometry.point import PointVerdict
from consent_core.engine.geometry.shapes import NOTHING, Shape, rings_of, solid
from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import Message, Percent, Text, listed, msg
from consent_core.engine.model.scene import Floats, Scene
from consent_core.engine.rules import RULES, Rule
from consent_core.screens.map.core_cache import bare

BAND_RULES = [RULES["omega-dvc"].at(omega) for omega in ("1/2", "1", "3/2", "2", "3")]
"""A point has ω* ≥ ω where it has consent under ω-DVC."""
_VISIBLE = 1 / 250
"""The radius, as a share of the map's width, of the dot around what is too small to see."""


@dataclass(frozen=True)
class Layer:
    """A shape, its kind for the style sheet, and its label."""

    shape: Shape
    kind: str
    label: Text
    members: tuple[int, ...] | None = None
    """For a territory: the group that blocks it."""

    def data(self, scene: Scene) -> dict[str, Any]:
        """Return what the map's script is sent."""
        rings = (visible_rings if self.kind == "consent" else rings_of)(scene, self.shape)
        data = {"kind": self.kind, "rings": _rounded(scene, rings), "label": str(self.label)}
        if self.members is None:
            return data
        caption = msg("plane-pointed", blocked=blockers_text(scene, self.members, 6))
        return data | {"members": self.members, "caption": str(caption)}


def _rounded(scene: Scene, rings: list[Floats]) -> list[Any]:
    return [ring.round(4 - math.floor(math.log10(scene.width))).tolist() for ring in rings]


def visible_rings(scene: Scene, shape: Shape) -> list[Floats]:
    """Return a shape's rings. A shape that is too small to see is enlarged first."""
    radius = scene.width * _VISIBLE
    return rings_of(scene, shape.buffer(radius) if shape.area < (2 * radius) ** 2 else shape)


def consent_layers(core: Core) -> list[Layer]:
    """Return the layer of consent. If contests follow a veto, a layer for what the veto spares comes first."""
    consent = Layer(core.shape, "consent", msg("reason-consent"))
    if core.after_veto is None:
        return [consent]
    return [Layer(core.after_veto, "beaten", msg("plane-label-beaten")), consent]


def cover_text(scene: Scene, core: Core) -> Message:
    """Say how much has consent, such as "about 41% of the map"."""
    share = core.shape.area / scene.area
    if core.method == "unanimous" and share >= 0.0001:
        short = Fraction(f"{share:.2g}")
        places = next(k for k in count() if (short * 10 ** (k + 2)).denominator == 1)
        return msg("plane-cover-unanimous", share=Percent(short, places))
    if core.method == "unanimous":
        return msg("plane-cover-unanimous-speck")
    if share < 0.01:
        return msg("plane-cover-little" if share else "plane-cover-nothing")
    return msg("plane-cover", share=Percent(Fraction(share)))


def blockers_text(scene: Scene, members: tuple[int, ...], most_named: int = 2) -> Message:
    """Say who blocks a territory: by name if that is short, and otherwise by number."""
    if not members:
        return msg("plane-label-outnumbered")
    names = [scene.voters[i].name for i in members]
    if all(names) and len(names) <= most_named and sum(map(len, names)) <= 14 * most_named:
        return msg("plane-label-blocked", who=listed(names, most_named))
    voters = msg("common-voters", count=int(scene.counts[list(members)].sum()))
    groups = msg("plane-groups", count=len(names), voters=voters)
    who = groups if all(names) and names[1:] else voters
    return msg("plane-label-blocked", who=who)


_territory = lru_cache(maxsize=256)(blocked_by)


def territory_layer(verdict: PointVerdict[Scene], members: tuple[int, ...]) -> Layer:
    """Return everything that one group blocks."""
    shape = _territory(bare(verdict.scene), members, verdict.rule)
    return Layer(shape, "territory", blockers_text(verdict.scene, members), members)


def territories_data(scene: Scene, core: Core) -> list[dict[str, Any]]:
    """Return the territories that the pointer can reveal, largest first. Only the large ones get a label."""
    found, covered = [], NOTHING
    for each in sorted(core.territories, key=lambda each: (bool(each.members), -each.shape.area)):
        own, covered = solid(each.shape - covered), shapely.union(covered, each.shape)
        layer = Layer(each.shape, "pointed", blockers_text(scene, each.members), each.members)
        labelled = _rounded(scene, rings_of(scene, own)) if own.area > 0.03 * scene.area else []
        found.append(layer.data(scene) | {"own": labelled})
    return found


def band_layers(core: Callable[[Rule], Core]) -> list[Layer]:
    """Return bands of the critical endowment ω*, which are darker where a point survives a stronger veto."""
    return [
        Layer(core(rule).shape, "band", f"ω* ≥ {plain_text(rule.value)}") for rule in BAND_RULES
    ]


def budget_layers(verdict: PointVerdict[Scene]) -> list[Layer]:
    """Return a layer for the region that each objector buys in the budget game."""
    scene, price, everyone = verdict.scene, verdict.price, verdict.rule.everyone
    if price is None or not 0 < price < math.inf:
        return []
    layers = []
    for i, bought in bought_areas(scene, verdict.point, Fraction(price), everyone).items():
        buyer = scene.voter_name(i) if i >= 0 else msg("plane-all-buyers", everyone=everyone)
        share = Percent(Fraction(bought.area / scene.area))
        layers.append(Layer(bought, "bought", msg("plane-label-bought", buyer=buyer, share=share)))
    return layers
