"""The Map page's screen for a polytope."""

from functools import lru_cache

from markupsafe import Markup

from consent_core import jobs
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.geometry.polytope.slices import Slice, consent_in
from consent_core.engine.model.message import Text
from consent_core.engine.model.spatial import typed
from consent_core.engine.rules import Rule
from consent_core.explanation.pictures import unit_for
from consent_core.explanation.terms import Terms
from consent_core.screens.map.canvas import sign
from consent_core.screens.map.reason import claim_of, in_our_language, point_reason
from consent_core.screens.map.slice_picture import Look, slice_drawing, slider
from consent_core.ui.controls import Dial
from consent_core.ui.templates import fill

_FEW = 8
"""Voters. So many are named, and are measured in the server itself."""


def look_at(cut: Slice, rule: Rule) -> Look:
    """Return the point's verdict, and the region around it."""
    return Look(cut, judge_point(cut.scene, cut.point, rule), consent_in(cut, rule))


@lru_cache(maxsize=32)
def look_from_server(cut: Slice, rule: Rule) -> Look:
    """Like :func:`look_at`, but cached, and in another process if there are many voters."""
    return look_at(cut, rule) if len(cut.scene.voters) <= _FEW else jobs.run(look_at, cut, rule)


def slice_html(
    look: Look,
    dial: Dial | None,
    notes: list[Text],
    notation: bool,
    refused: tuple[str, Text] | None,
) -> Markup:
    """Return the slice, the verdict and the controls. ``refused`` is a typed point with its mistake."""
    cut, verdict, scene = look.cut, look.verdict, look.cut.scene
    told = point_reason(verdict, notation)
    return fill(
        "slice.html",
        cut=cut,
        verdict=verdict,
        told=told,
        sign=sign(verdict),
        question=in_our_language(scene.wording.question),
        claim=None if verdict.by_numbers or verdict.contest else claim_of(verdict, verdict.group),
        notation=notation,
        drawing=slice_drawing(look),
        caption=look.caption,
        terms=Terms(scene.n, scene.n),
        unit=unit_for(scene.n, 30),
        named=range(len(scene.voters)) if len(scene.voters) <= _FEW else (),
        sliders=[slider(cut, j) for j in cut.sliders],
        rule_dial=dial,
        typed=refused[0] if refused else typed(cut.point),
        mistake=refused[1] if refused else "",
        notes=notes,
    )
