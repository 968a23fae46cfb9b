"""A scene's pictures: the layers of the map, its table, and the same as a Plotly figure for export."""

import math
from collections.abc import Container, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import count

import numpy as np

from consent_core.model.exact import percent, plain_text
from consent_core.model.message import Message, Percent, Text, msg, percents, tr
from consent_core.model.polytope import Polytope
from consent_core.model.scene import Floats, Scene, Voter, point_text
from consent_core.render.chart import Chart, Spec, axis, figure, plot_text
from consent_core.render.style import BLOCKED, CONSENT, GREY, tinted
from consent_core.render.table import Table
from consent_core.rules import Rule
from consent_core.spaces.areas import View
from consent_core.spaces.budget import bought_areas
from consent_core.spaces.field import Field
from consent_core.spaces.point import PointVerdict
from consent_core.spaces.regions import Region, consent_region, region, worst_part
from consent_core.views.plane import Claim, place_text

_HATCH = {"shape": "/", "fgcolor": BLOCKED, "bgcolor": "rgba(0,0,0,0)", "solidity": 0.1}
_LOOK_OF_OBJECTOR = {True: (BLOCKED, "circle"), False: (CONSENT, "circle-open")}
_BANDS = (Fraction(1, 2), Fraction(1), Fraction(3, 2), Fraction(2), Fraction(3))


@dataclass(frozen=True)
class Layer:
    """A region, its kind for the style sheet, and the words that stand on it."""

    region: Region
    kind: str
    label: Text


@lru_cache(maxsize=32)
def consent_layer(scene: Scene, field: Field, rule: Rule) -> Layer:
    """Where a rule consents."""
    return Layer(consent_region(scene, field, rule), "consent", msg("reason-consent"))


def reach_layer(verdict: PointVerdict, claim: Claim) -> Layer:
    """What a group with one ranking can rule out: its worst part of the map, where it objects."""
    voters = [verdict.scene.voters[i] for i in claim.group.members]
    found = worst_part(verdict.scene, voters, float(claim.reach), verdict.rule.everyone)
    clipped = found.share < claim.reach - 1e-4
    share = percents(claim.reach, claim.must_go)[0]
    return Layer(found, "reach", msg("plane-label-reach", clipped=clipped, share=share))


def share_text(found: Region) -> Message:
    """``about 41% of the map``."""
    if found.unanimous and found.share < 0.0001:
        return msg("plane-cover-unanimous-speck")
    if found.unanimous:
        share = Fraction(f"{found.share:.2g}")
        places = next(k for k in count() if (share * 10 ** (k + 2)).denominator == 1)
        return msg("plane-cover-unanimous", share=Percent(share, places))
    if found.share < 0.01:
        return msg("plane-cover-little" if found.share else "plane-cover-nothing")
    return msg("plane-cover", share=Percent(Fraction(found.share)))


@lru_cache(maxsize=8)
def heat_layers(scene: Scene, field: Field) -> list[Layer]:
    """Bands of ω*, darker where a point survives a stronger veto."""
    return [
        Layer(
            region(scene, field.grid, field.strength <= float(scene.n / omega)),
            "band",
            f"ω* ≥ {plain_text(omega)}",
        )
        for omega in _BANDS
    ]


def budget_layers(verdict: PointVerdict) -> list[Layer]:
    """What each objector buys away."""
    scene, price, everyone = verdict.scene, verdict.price, verdict.rule.everyone
    if price is None or not 0 < price < math.inf:
        return []
    layers = []
    for i, bought in bought_areas(scene, verdict.point, Fraction(price), everyone).items():
        buyer = scene.voter_name(i) if i >= 0 else msg("plane-all-buyers", everyone=everyone)
        words = msg("plane-label-bought", buyer=buyer, share=Percent(Fraction(bought.share)))
        layers.append(Layer(bought, "bought", words))
    return layers


def _likes(scene: Scene, voter: Voter) -> str:
    if scene.shares and voter.linear:
        favourite = int((np.array(scene.polygon) @ voter.vector).argmax())
        return tr("plane-likes-share", name=scene.shares[favourite])
    if voter.linear:
        return tr("plane-likes-towards", place=point_text(voter.vector))
    inside = scene.holds(voter.vector)
    place = place_text(scene, voter.vector) if inside else point_text(voter.vector)
    return tr("plane-likes-near", place=place)


def voter_table(verdict: PointVerdict) -> Table:
    """The map in words."""
    scene = verdict.scene
    strongest = () if verdict.price is None else verdict.group.members
    likes = [_likes(scene, voter) for voter in scene.voters]
    return stance_table(scene, likes, verdict.objectors, strongest)


def stance_table(
    scene: Scene | Polytope,
    likes: Sequence[str],
    objectors: Container[int],
    strongest: Container[int],
) -> Table:
    """A row for each voter of a scene: how many they are, what they like, and where they stand."""
    rows = [
        (
            scene.voter_name(i),
            tr("plane-count", count=size, share=percent(size, scene.n)),
            likes[i],
            tr("plane-stance", objects=i in objectors, strongest=i in strongest),
        )
        for i, size in enumerate(voter.count for voter in scene.voters)
    ]
    head = [tr(f"plane-column-{key}") for key in ("voter", "count", "likes", "stance")]
    return Table(tr("plane-table"), head, rows)


def shape_trace(name: Text, rings: Sequence[Floats], fill: str, stroke: str) -> Spec:
    """Some rings as a filled trace."""
    x, y = ([v for ring in rings for v in (*ring[:, k].tolist(), ring[0, k], None)] for k in (0, 1))
    look = {"fill": "toself", "fillcolor": fill, "line": {"color": stroke, "width": 1.5}}
    return {
        "type": "scatter",
        "mode": "lines",
        "name": plot_text(str(name)),
        "x": x,
        "y": y,
        "hoverinfo": "name",
        **look,
    }


def plane_chart(verdict: PointVerdict, layer: Layer | None) -> Chart:
    """The region with consent, the strongest group's B_S(c), the voters and the point.

    Without a layer it gives no verdict away.
    """
    scene, point, group = verdict.scene, verdict.point, verdict.group
    data = [shape_trace(tr("plane-legend-all"), [scene.corners], "rgba(0,0,0,0)", GREY)]
    if layer:
        words = msg("plane-legend-consent", share=share_text(layer.region))
        if not layer.region.unanimous:
            words = msg("plane-legend-on-grid", what=words)
        data.append(shape_trace(words, layer.region.rings, tinted(CONSENT, 0.3), CONSENT))
    if layer and group.agrees and verdict.price is not None:
        better = View(scene, point, group.members).outline() + np.array(point)
        data.append(
            shape_trace(tr("plane-legend-better"), [better], tinted(BLOCKED, 0), BLOCKED)
            | {"fillpattern": _HATCH}
        )
    ideals = [(i, voter) for i, voter in enumerate(scene.voters) if not voter.linear]
    marks = [
        (*voter.vector, scene.voter_name(i), *_LOOK_OF_OBJECTOR[i in verdict.objectors])
        for i, voter in ideals
    ]
    marks += [
        (*corner, tr("plane-all-to", name=name), GREY, "diamond")
        for name, corner in zip(scene.shares, scene.polygon, strict=False)
    ]
    x, y, names, colours, symbols = map(list, zip(*marks, (*point, "c", GREY, "x"), strict=True))
    data.append(
        {
            "type": "scatter",
            "mode": "markers+text" if len(marks) <= 20 else "markers",
            "x": x,
            "y": y,
            "text": [plot_text(name, 10) for name in names],
            "textposition": "top center",  # not shown
            "marker": {"color": colours, "symbol": symbols, "size": 11},
            "hoverinfo": "text",
            "showlegend": False,
        }
    )
    spec = figure(data, 440, xaxis=axis("x"), yaxis=axis("y", scaleanchor="x"))
    return Chart(
        tr("plane-finding", share=share_text(layer.region)) if layer else tr("plane-untold"),
        spec,
        voter_table(verdict),
    )
