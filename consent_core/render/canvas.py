"""What the map's script is sent: the scene, the layers, and every word that it shows."""

from collections.abc import Callable
from typing import Any

from consent_core.model.message import Message, Text, msg, sentences, tr
from consent_core.render.plane import Layer, budget_layers, consent_layer, heat_layers, share_text
from consent_core.render.style import BLOCKED, CONSENT, GREY
from consent_core.spaces.field import Field
from consent_core.spaces.files import scene_data
from consent_core.spaces.point import Group, PointVerdict
from consent_core.views.plane import budget_sentences

VIEWS = ("consent", "strength", "budget", "two")
"""What the map can show, as links name it."""
Fields = Callable[[bool], Field]
"""The best field that is ready: of the objectors, or of everyone."""
_HATCH = f"repeating-linear-gradient(135deg, {BLOCKED} 0 1px, transparent 1px 4px)"  # not shown


def _layers(view: str, verdict: PointVerdict, field: Fields) -> tuple[list[Layer], list[Message]]:
    """A view's layers, and its finding."""
    scene, rule = verdict.scene, verdict.rule
    if view == "budget":
        return budget_layers(verdict), budget_sentences(verdict)
    consent = consent_layer(scene, field(rule.everyone), rule, view != "strength")
    finding = msg("plane-caption", share=share_text(consent.region))
    if view == "strength":
        return [*heat_layers(scene, field(False)), consent], [
            finding,
            msg("plane-caption-strength"),
        ]
    return [consent], [finding]


def _entry(words: Text, swatch: str, stroke: str, dashed: bool = False) -> dict[str, Any]:
    return {"words": str(words), "swatch": swatch, "stroke": stroke, "dashed": dashed}


def _label(layer: Layer) -> dict[str, Any] | None:
    """A layer's label, and a place for it inside its largest part."""
    from shapely import Polygon

    if not layer.label or not layer.region.rings:
        return None
    inside = max(map(Polygon, layer.region.rings), key=lambda part: part.area).point_on_surface()
    return {"words": tr("plane-canvas-bought", buyer=layer.label), "at": [inside.x, inside.y]}


def _words() -> dict[str, str]:
    """The script fills in what stands in braces."""
    plain = ("map", "move", "add", "outline", "remove", "tap", "point", "reach")
    return {key: tr(f"plane-canvas-{key}") for key in plain} | {
        "voter": tr("scene-voter", number="{number}"),
        "corner": tr("scene-corner", number="{number}"),
        "edge": tr("plane-canvas-edge", number="{number}"),
        "handle": tr("plane-canvas-handle", name="{name}", place="{place}"),
        "share": tr("plane-all-to", name="{name}"),
    }


def canvas_data(
    view: str, verdict: PointVerdict, field: Fields, ticked: Group | None, notation: bool
) -> dict[str, Any]:
    """One map. It marks what the ``ticked`` group all prefer, or else the strongest one."""
    layers, finding = _layers(view, verdict, field)
    groups, everyone = verdict.price is not None, verdict.rule.everyone
    discs = view == "budget" or (view == "consent" and groups)
    legend = [_entry(each.words, each.swatch or each.fill, each.stroke) for each in layers]
    if groups:
        legend.append(_entry(msg("plane-legend-better", notation=notation), _HATCH, BLOCKED))
    if discs:
        legend.append(_entry(msg("plane-legend-prefers", everyone=everyone), "none", GREY))
    legend.append(_entry(msg("plane-legend-accepts"), "none", GREY, dashed=True))
    return {
        "scene": scene_data(verdict.scene),
        "point": verdict.point,
        "layers": [
            {
                "rings": [ring.tolist() for ring in layer.region.rings],
                "fill": layer.fill,
                "stroke": layer.stroke,
                "label": _label(layer),
            }
            for layer in layers
        ],
        "legend": legend,
        "caption": sentences(finding),
        "words": _words(),
        "groups": groups,
        "discs": discs,
        "members": (ticked or verdict.group).members,
        "ticked": ticked is not None,
        "everyone": everyone,
        "sign": "?" if verdict.undecided else "✓" if verdict.consent else "✕",
        "colours": {"objects": BLOCKED, "accepts": CONSENT},
    }
