"""What the map's script draws: regions with their labels, groups, and every word that it shows."""

from collections.abc import Iterable
from typing import Any

from markupsafe import Markup

from consent_core.model.message import msg, templates, tr
from consent_core.model.scene import Floats, Scene
from consent_core.render.plane import Layer
from consent_core.render.templates import fill
from consent_core.spaces.outline import Outline
from consent_core.spaces.point import Group, PointVerdict
from consent_core.views.plane import area_share, outline_notes

_FEW, _FIGURES, _FIGURES_IN_A_CROWD = 24, 12, 3


def is_crowded(scene: Scene) -> bool:
    """Whether the voters are too many for labels."""
    return len(scene.voters) > _FEW


def figure_unit(scene: Scene) -> int:
    """The round number of voters that one figure stands for."""
    most = _FIGURES_IN_A_CROWD if is_crowded(scene) else _FIGURES
    largest = max((voter.count for voter in scene.voters), default=1)
    rounds = (digit * 10**power for power in range(13) for digit in (1, 2, 5))
    return int(next(unit for unit in rounds if largest <= unit * most))


def layers_data(layers: Iterable[Layer]) -> list[dict[str, Any]]:
    """Regions, each with its kind and the words that stand on it."""
    return [
        {
            "kind": layer.kind,
            "rings": [ring.tolist() for ring in layer.region.rings],
            "label": str(layer.label),
        }
        for layer in layers
    ]


def group_data(scene: Scene, group: Group, kind: str) -> dict[str, Any]:
    """A group whose B_S(c) the script draws. The script measures it only while this is behind."""
    named = len(group.members) == 1
    by = scene.voter_name(group.members[0]) if named else ""
    return {
        "kind": kind,
        "members": group.members,
        "share": str(area_share(group)),
        "who": tr("map-preferred-by", named=named, name=by),
    }


def sign(verdict: PointVerdict) -> str:
    """What the point shows."""
    return "open" if verdict.undecided else "yes" if verdict.consent else "no"


def script_words(notation: bool) -> dict[str, str]:
    """The script fills in what stands in braces."""
    return templates("canvas", notation="yes" if notation else "no") | {
        "voter": tr("scene-voter", number="{number}"),
        "corner": tr("scene-corner", number="{number}"),
        "share": tr("plane-all-to", name="{name}"),
    }


def outline_html(outline: Outline, offered: bool) -> Markup:
    """What was read from a GeoJSON file. If its hull is only ``offered``, both are drawn."""
    corners = outline.scene.corners
    left, top = corners[:, 0].min(), corners[:, 1].max()

    def path(rings: Iterable[Floats]) -> str:
        placed = ((ring - (left, top)) * (1, -1) * 100 / outline.scene.width for ring in rings)
        return "".join(f"M{' '.join(f'{v:.1f}' for v in ring.ravel())}Z" for ring in placed)

    return fill(
        "parts/outline.html",
        offered=offered,
        notes=outline_notes(outline, offered),
        hull=path([corners]),
        outline=path(outline.rings),
        height=f"{(top - corners[:, 1].min()) * 100 / outline.scene.width + 4:.1f}",
        described=msg("map-hull-picture"),
    )
