"""A scene as a table in words, and as a chart with axes."""

from collections.abc import Sequence

import numpy as np

from consent_core.engine.geometry.areas import View
from consent_core.engine.geometry.core import Core
from consent_core.engine.geometry.point import PointVerdict
from consent_core.engine.model.exact import percent
from consent_core.engine.model.message import Text, tr
from consent_core.engine.model.scene import Floats, Polytope, Scene, Voter, typed
from consent_core.screens.map.layers import cover_text, visible_rings
from consent_core.screens.map.reason import Verdict, place_text
from consent_core.ui.chart import Axis, Chart, Line, Marker, Plot
from consent_core.ui.style import BLOCKED, CONSENT, GREY, clipped, tinted
from consent_core.ui.table import Table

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


def area(name: Text, rings: Sequence[Floats], colour: str, opacity: float) -> Line:
    """Return some rings as a filled area of a chart."""
    x, y = ([v for ring in rings for v in (*ring[:, k].tolist(), ring[0, k], None)] for k in (0, 1))
    return Line(str(name), x, y, colour, 1.5, fill=tinted(colour, opacity))


def plane_chart(verdict: PointVerdict[Scene], core: Core) -> Chart:
    """Plot the region with consent, what the strongest group prefers to the point, the voters and the point."""
    scene, point, group = verdict.scene, verdict.point, verdict.group
    cover, rings = cover_text(scene, core), visible_rings(scene, core.shape)
    areas = [
        area(tr("plane-legend-all"), [scene.corners], GREY, 0),
        area(tr("plane-legend-consent", share=cover), rings, CONSENT, 0.3),
    ]
    if group.agrees and verdict.price is not None:
        better = View(scene, point, group.members).outline() + np.array(point)
        areas.append(area(tr("plane-legend-better"), [better], BLOCKED, 0.1))
    places = [
        (voter.vector, scene.voter_name(i), *_LOOK_OF_OBJECTOR[i in verdict.objectors])
        for i, voter in enumerate(scene.voters)
        if not voter.linear
    ]
    for name, corner in zip(scene.shares, scene.polygon, strict=False):
        places.append((corner, tr("plane-all-to", name=name), GREY, "diamond"))
    marks = [
        Marker(x, y, colour, symbol, "" if places[20:] else clipped(name, 10), name)
        for (x, y), name, colour, symbol in (*places, (point, "c", GREY, "x"))
    ]
    plot = Plot(Axis("x"), Axis("y"), areas, marks, is_map=True)
    return Chart(tr("plane-finding", share=cover), plot, voter_table(verdict))
