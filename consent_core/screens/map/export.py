"""A scene as a table in words, and as a Plotly figure with axes."""

from collections.abc import Sequence

import numpy as np

from consent_core.engine.geometry.areas import View
from consent_core.engine.geometry.core import Core
from consent_core.engine.geometry.point import PointVerdict
from consent_core.engine.model.exact import percent
from consent_core.engine.model.message import Text, msg, tr
from consent_core.engine.model.scene import Floats, Polytope, Scene, Voter, typed
from consent_core.screens.map.layers import cover_text, visible_rings
from consent_core.screens.map.reason import Verdict, place_text
from consent_core.ui.chart import Chart, Spec, axis, figure, plot_text
from consent_core.ui.style import BLOCKED, CONSENT, GREY, tinted
from consent_core.ui.table import Table

_HATCH = {"shape": "/", "fgcolor": BLOCKED, "bgcolor": "rgba(0,0,0,0)", "solidity": 0.1}
_LOOK_OF_OBJECTOR = {True: (BLOCKED, "circle"), False: (CONSENT, "circle-open")}


def _likes(scene: Scene | Polytope, voter: Voter) -> str:
    place = f"({typed(voter.vector, 4)})"
    if isinstance(scene, Scene) and scene.shares:
        if voter.linear:
            favourite = int((np.array(scene.polygon) @ voter.vector).argmax())
            return tr("plane-likes-share", name=scene.shares[favourite])
        place = place_text(scene, voter.vector) if scene.holds(voter.vector) else place
    return tr("plane-likes-towards" if voter.linear else "plane-likes-near", place=place)


def voter_table(verdict: Verdict) -> Table:
    """Return a row for each voter: how many they are, what they like, and where they stand."""
    scene, strongest = verdict.scene, () if verdict.price is None else verdict.group.members
    rows = [
        (
            scene.voter_name(i),
            tr("plane-count", count=voter.count, share=percent(voter.count, scene.n)),
            _likes(scene, voter),
            tr("plane-stance", objects=i in verdict.objectors, strongest=i in strongest),
        )
        for i, voter in enumerate(scene.voters)
    ]
    head = [tr(f"plane-column-{key}") for key in ("voter", "count", "likes", "stance")]
    return Table(tr("plane-table"), head, rows)


def shape_trace(name: Text, rings: Sequence[Floats], fill: str, stroke: str) -> Spec:
    """Return some rings as a filled trace."""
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


def plane_chart(verdict: PointVerdict[Scene], core: Core) -> Chart:
    """Plot the region with consent, the strongest group's B_S(c), the voters and the point."""
    scene, point, group = verdict.scene, verdict.point, verdict.group
    data = [shape_trace(tr("plane-legend-all"), [scene.corners], "rgba(0,0,0,0)", GREY)]
    cover = cover_text(scene, core)
    words, rings = msg("plane-legend-consent", share=cover), visible_rings(scene, core.shape)
    data.append(shape_trace(words, rings, tinted(CONSENT, 0.3), CONSENT))
    if group.agrees and verdict.price is not None:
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
            "textposition": "top center",
            "marker": {"color": colours, "symbol": symbols, "size": 11},
            "hoverinfo": "text",
            "showlegend": False,
        }
    )
    spec = figure(data, 440, xaxis=axis("x"), yaxis=axis("y", scaleanchor="x"))
    return Chart(tr("plane-finding", share=cover), spec, voter_table(verdict))
