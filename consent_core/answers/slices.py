"""The Map page's screen for a polytope."""

from functools import lru_cache

from markupsafe import Markup

from consent_core import workers
from consent_core.model.message import Text
from consent_core.model.polytope import typed
from consent_core.render.controls import Dial
from consent_core.render.slices import Look, slice_drawing, slider
from consent_core.render.templates import fill
from consent_core.rules import Rule
from consent_core.spaces.polytope.point import judge_place
from consent_core.spaces.polytope.slices import Slice, consent_in
from consent_core.views.polytope import place_reason, weighing_words
from consent_core.views.terms import Terms

_FEW = 8
"""Voters. So many are named, and are measured in the server itself."""


def look_at(cut: Slice, rule: Rule) -> Look:
    """The point's verdict, and the region around it."""
    return Look(cut, judge_place(cut.scene, cut.point, rule), consent_in(cut, rule))


@lru_cache(maxsize=32)
def look_from_server(cut: Slice, rule: Rule) -> Look:
    """The same, in another process if it is long work."""
    return look_at(cut, rule) if len(cut.scene.voters) <= _FEW else workers.run(look_at, cut, rule)


def slice_html(
    look: Look,
    dial: Dial | None,
    notes: list[Text],
    notation: bool,
    refused: tuple[str, Text] | None,
) -> Markup:
    """The slice, the verdict and the controls. ``refused`` is a typed point with its mistake."""
    cut, verdict, scene = look.cut, look.verdict, look.cut.scene
    told = place_reason(verdict, brief=True, notation=notation)
    return fill(
        "parts/slice.html",
        cut=cut,
        verdict=verdict,
        told=told,
        sign={True: "yes", False: "no", None: "open"}[verdict.consent],
        bar=weighing_words(told.weighing) if told.weighing else None,
        drawing=slice_drawing(look),
        caption=look.caption,
        terms=Terms(scene.n, scene.n),
        named=range(len(scene.voters)) if len(scene.voters) <= _FEW else (),
        sliders=[slider(cut, j) for j in cut.sliders],
        rule_dial=dial,
        typed=refused[0] if refused else typed(cut.point),
        mistake=refused[1] if refused else "",
        notes=notes,
    )
