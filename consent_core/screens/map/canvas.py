"""Data for the map's script: groups, figures, and every word that it shows."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from markupsafe import Markup

from consent_core.engine.geometry.group import PointGroup
from consent_core.engine.model.message import Message, msg, percents, templates, tr
from consent_core.engine.model.scene import MAX_SITES, Scene
from consent_core.engine.model.spatial import Floats
from consent_core.formats.geojson import Outline
from consent_core.screens.map.reason import Verdict, area_share
from consent_core.ui.templates import fill

_FEW, _FIGURES, _FIGURES_IN_A_CROWD = 24, 12, 3


def is_crowded(scene: Scene) -> bool:
    """Say whether the voters are too many for labels."""
    return len(scene.voters) > _FEW


def figure_unit(scene: Scene) -> int:
    """Return the round number of voters that one figure stands for."""
    most = _FIGURES_IN_A_CROWD if is_crowded(scene) else _FIGURES
    largest = max((voter.count for voter in scene.voters), default=1)
    rounds = (digit * 10**power for power in range(13) for digit in (1, 2, 5))
    return int(next(unit for unit in rounds if largest <= unit * most))


def group_data(scene: Scene, group: PointGroup, kind: str) -> dict[str, Any]:
    """Describe a group whose B_S(c) the script draws.

    The script measures the area only while it waits for this.
    """
    named = len(group.members) == 1
    by = scene.voter_name(group.members[0]) if named else ""
    return {
        "kind": kind,
        "members": group.members,
        "share": str(area_share(group)),
        "who": tr("map-preferred-by", named=named, name=by),
    }


def sign(verdict: Verdict) -> str:
    """Return the sign that the point shows for its verdict."""
    return "open" if verdict.undecided else "yes" if verdict.consent else "no"


def script_words(notation: bool) -> dict[str, str]:
    """Return the script's messages. It fills in what stands in braces."""
    return templates("canvas", notation="yes" if notation else "no") | {
        "voter": tr("scene-voter", number="{number}"),
        "corner": tr("scene-corner", number="{number}"),
        "share": tr("plane-all-to", name="{name}"),
    }


def _outline_notes(outline: Outline, offered: bool) -> list[Message]:
    """Say what was read from a GeoJSON file, and what its hull adds."""
    added, (longitude, latitude) = percents(Fraction(outline.added))[0], outline.centre
    if offered:
        return [msg("map-not-convex", share=added)]
    area = outline.scene.area
    notes = [
        msg(
            "map-outline-read",
            area=round(area) if area >= 100 else f"{area:.3g}",
            longitude=f"{longitude:.4f}",
            latitude=f"{latitude:.4f}",
        )
    ]
    if not outline.is_convex:
        notes.append(msg("map-hull-in-use", share=added))
    if outline.left_out:
        notes.append(msg("map-points-left-out", count=outline.left_out, most=MAX_SITES))
    return notes


def outline_html(outline: Outline, offered: bool) -> Markup:
    """Draw what was read from a GeoJSON file. If its hull is only ``offered``, both are shown."""
    corners = outline.scene.corners
    left, top = corners[:, 0].min(), corners[:, 1].max()

    def path(rings: Iterable[Floats]) -> str:
        placed = ((ring - (left, top)) * (1, -1) * 100 / outline.scene.width for ring in rings)
        return "".join(f"M{' '.join(f'{v:.1f}' for v in ring.ravel())}Z" for ring in placed)

    return fill(
        "outline.html",
        offered=offered,
        notes=_outline_notes(outline, offered),
        hull=path([corners]),
        outline=path(outline.rings),
        height=f"{(top - corners[:, 1].min()) * 100 / outline.scene.width + 4:.1f}",
        described=msg("map-hull-picture"),
    )
