"""A scene's pictures: the layers of the map, and the same as a Plotly figure for export."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np

from consent_core.model.exact import Extended, percent, plain_text
from consent_core.model.scene import Floats, Scene, point_text
from consent_core.render.bars import Bars
from consent_core.render.chart import Chart, Spec, axis, figure, plot_text
from consent_core.render.style import BLOCKED, CONSENT, GREY, option_colour, tinted
from consent_core.render.table import Table
from consent_core.rules import Rule
from consent_core.spaces.areas import View
from consent_core.spaces.budget import bought_areas
from consent_core.spaces.field import Field
from consent_core.spaces.point import Group, PointVerdict
from consent_core.spaces.regions import Region, consent_region, region
from consent_core.views.plane import area_words, place_text

_HATCH = {"shape": "/", "fgcolor": BLOCKED, "bgcolor": "rgba(0,0,0,0)", "solidity": 0.1}
_BANDS = (Fraction(1, 2), Fraction(1), Fraction(3, 2), Fraction(2), Fraction(3))


@dataclass(frozen=True)
class Layer:
    """A region with its look and its line in the legend."""

    region: Region
    words: str
    fill: str
    stroke: str = "none"
    swatch: str = ""
    """Its colour in the legend, if it lies on top of others."""

    def data(self) -> dict[str, Any]:
        """As the map's script takes it."""
        look = {"fill": self.fill, "stroke": self.stroke, "swatch": self.swatch or self.fill}
        return {"rings": [ring.tolist() for ring in self.region.rings], "words": self.words, **look}


@lru_cache(maxsize=32)
def consent_layer(scene: Scene, field: Field, rule: Rule, filled: bool = True) -> Layer:
    """Where a rule consents."""
    found = consent_region(scene, field, rule)
    words = f"consent: {share_text(found)}"
    return Layer(found, words, tinted(CONSENT, 0.3 * filled), CONSENT if filled else "currentColor")


def share_text(found: Region) -> str:
    """``about 41% of the map``."""
    if found.unanimous:
        size = "under 0.01%"
        if found.share >= 0.0001:
            size = f"about {float(f'{100 * found.share:.2g}'):g}%"
        return f"what everyone accepts, {size} of the map"
    if not found.share:
        return "no point of the grid"
    return "under 1% of the map" if found.share < 0.01 else f"about {found.share:.0%} of the map"


@lru_cache(maxsize=8)
def heat_layers(scene: Scene, field: Field) -> list[Layer]:
    """Bands of ω*, darker where a point survives a stronger veto."""
    return [
        Layer(
            region(scene, field.grid, field.strength <= float(scene.n / omega)),
            f"ω* ≥ {plain_text(omega)}",
            tinted(CONSENT, 0.2),
            swatch=tinted(CONSENT, round(1 - 0.8**depth, 2)),
        )
        for depth, omega in enumerate(_BANDS, 1)
    ]


def budget_layers(verdict: PointVerdict) -> list[Layer]:
    """What each objector buys away."""
    scene, price = verdict.scene, verdict.price
    if not isinstance(price, Fraction) or price <= 0:
        return []
    buyers = "the voters" if verdict.rule.everyone else "the objectors"
    return [
        Layer(
            bought,
            f"bought by {scene.voter_name(i) if i >= 0 else buyers}: {bought.share:.0%}",
            tinted(option_colour(i), 0.45),
        )
        for i, bought in bought_areas(scene, verdict.point, price, verdict.rule.everyone).items()
    ]


def area_bars(group: Group, price: Extended | None) -> Bars | None:
    """The area that a group all prefer, against the area that a block takes."""
    if not isinstance(price, Fraction) or not 0 < group.size < price:
        return None
    has, needs = area_words(group, price)
    area, bar = Fraction(group.area), Fraction(group.needs(price))
    return Bars(area, f"They all prefer {has}", bar, f"A block takes more than {needs}", BLOCKED)


def voter_table(verdict: PointVerdict) -> Table:
    """The map in words."""
    scene, rows = verdict.scene, []
    for i, voter in enumerate(scene.voters):
        likes = f"{'going towards' if voter.linear else 'being near'} {point_text(voter.vector)}"
        if scene.shares and voter.linear:
            likes = (
                "more for "
                + max(
                    zip(scene.polygon, scene.shares, strict=True),
                    key=lambda pair: np.dot(pair[0], voter.vector),
                )[1]
            )
        elif scene.shares and scene.holds(voter.vector):
            likes = f"being near {place_text(scene, voter.vector)}"
        view = "objects" if i in verdict.objectors else "accepts"
        if verdict.price is not None and i in verdict.group.members:
            view += ", in the strongest group"
        rows.append(
            (scene.voter_name(i), f"{voter.count:,} ({percent(voter.count, scene.n)})", likes, view)
        )
    return Table("The voters at this point", ("Voter", "Count", "Likes", "At this point"), rows)


def _shape(name: str, rings: Sequence[Floats], fill: str, stroke: str) -> Spec:
    x, y = ([v for ring in rings for v in (*ring[:, k].tolist(), ring[0, k], None)] for k in (0, 1))
    look = {"fill": "toself", "fillcolor": fill, "line": {"color": stroke, "width": 1.5}}
    return {
        "type": "scatter",
        "mode": "lines",
        "name": plot_text(name),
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
    data = [
        _shape("all options", [scene.corners], "rgba(0,0,0,0)", GREY),
    ]
    if layer:
        words = layer.words if layer.region.unanimous else f"{layer.words}, on a grid"
        data.append(_shape(words, layer.region.rings, layer.fill, CONSENT))
    if layer and group.agrees and verdict.price is not None:
        better = View(scene, point, group.members).outline() + np.array(point)
        data.append(
            _shape("what the group all prefer, B_S(c)", [better], tinted(BLOCKED, 0), BLOCKED)
            | {"fillpattern": _HATCH}
        )
    ideals = [(i, voter) for i, voter in enumerate(scene.voters) if not voter.linear]
    marks = [
        (*voter.vector, scene.voter_name(i), option_colour(i), "circle") for i, voter in ideals
    ]
    marks += [
        (*corner, f"All to {name}", GREY, "diamond")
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
            "textposition": "top center",
            "marker": {"color": colours, "symbol": symbols, "size": 11},
            "hoverinfo": "text",
            "showlegend": False,
        }
    )
    spec = figure(data, 440, xaxis=axis("x"), yaxis=axis("y", scaleanchor="x"))
    return Chart(
        f"Consent covers {share_text(layer.region)}" if layer else "The voters and the point",
        spec,
        voter_table(verdict),
    )
