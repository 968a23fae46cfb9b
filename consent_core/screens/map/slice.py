"""The Map page's screen for a polytope: a slice through the point, with a slider for each other feature."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np
import shapely
from markupsafe import Markup

from consent_core import jobs
from consent_core.engine.geometry.point import PointVerdict, judge_point
from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.geometry.polytope.slices import TRIANGLE, Slice, axes_for, consent_in
from consent_core.engine.geometry.shapes import Shape
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import local_text, read_number
from consent_core.engine.model.message import Message, Percent, Text, msg, sentences, tr
from consent_core.engine.model.scene import Exact, Floats, Polytope, typed
from consent_core.engine.rules import Rule
from consent_core.explanation.pictures import unit_for
from consent_core.explanation.terms import Terms
from consent_core.formats.scenes import read_place, read_point
from consent_core.screens.map.export import area, voter_table
from consent_core.screens.map.reason import claim_of, in_our_language, point_reason, sign
from consent_core.ui.chart import Axis, Chart, Marker, Plot
from consent_core.ui.controls import Dial, Stop
from consent_core.ui.style import BLOCKED, CONSENT, GREY, clipped, svg_path, text_width
from consent_core.ui.templates import fill


class Slicing:
    """The point and the axes in a polytope. Actions set absolute values, so repeating one is harmless."""

    def __init__(self, scene: Polytope, point: Exact | None = None) -> None:
        body = body_of(scene)
        if not scene.voters:
            raise ConsentError(msg("scene-no-voters"))
        self.scene, self.axes = scene, axes_for(body)
        self.point = point or body.rounded(body.lifted(body.centre))
        self.refused: tuple[str, Text] | None = None
        """A point that was typed, and what is wrong with it."""
        self._slid: dict[tuple[str, Slice], Slice] = {}
        """Maps the slider that moved last, and the slice that it led to, to the slice at which its moves began."""

    @property
    def cut(self) -> Slice:
        """The slice that is drawn."""
        return Slice(self.scene, self.point, self.axes)

    @property
    def actions(self) -> Mapping[str, Callable[[str], object]]:
        """The handlers of the controls' actions, by their verbs."""
        return {"at": self._drag, "set": self._set, "axis": self._draw, "typed": self.type_point}

    def type_point(self, text: str) -> None:
        """Move to typed coordinates, or keep them with their mistake."""
        try:
            self.point, self.refused = read_place(text, self.scene, msg("scene-point")), None
        except ConsentError as error:
            self.refused = text, error.message

    def _drag(self, spot: str) -> None:
        with suppress(ConsentError):
            self.point, self.refused = self.cut.pointed_at(read_point(spot, "")), None

    def _set(self, setting: str) -> None:
        """Apply a slider's value to the slice at which its moves began, as 100% erases the other shares' ratios."""
        feature, _, value = setting.partition(":")
        start = self._slid.get((feature, self.cut), self.cut)
        if feature in map(str, self.cut.sliders):
            with suppress(ConsentError):
                moved = start.with_feature(int(feature), float(read_number(value, "")))
                self.point, self.refused = moved, None
                self._slid = {(feature, self.cut): start}

    def _draw(self, setting: str) -> None:
        """Put a feature on an axis. If it was on another, the two change places."""
        slot, _, feature = setting.partition(":")
        if slot in map(str, range(len(self.axes))) and feature in map(str, range(self.scene.size)):
            old, new = self.axes[int(slot)], int(feature)
            wanted = [new if j == old else old if j == new else j for j in self.axes]
            self.axes = axes_for(body_of(self.scene), wanted)

    def write_link(self, query: dict[str, str]) -> None:
        """Put the point and the axes among a link's parameters. Features count from 1 there."""
        query["at"] = typed(self.point).replace(" ", "")
        if self.axes != axes_for(body_of(self.scene)):
            query["axes"] = ",".join(str(feature + 1) for feature in self.axes)

    def read_link(self, query: Mapping[str, str]) -> None:
        """Take the point and the axes from a link's parameters."""
        if "at" in query:
            self.type_point(query["at"])
        parts = query.get("axes", "")[:20].split(",")
        self.axes = axes_for(body_of(self.scene), [int(j) - 1 for j in parts if j.isdecimal()])


_SIDE, _FONT = 440, 16
_LEFT, _TOP = 46, 30


@dataclass(frozen=True)
class Look:
    """A slice with its point's verdict and its region of consent."""

    cut: Slice
    verdict: PointVerdict[Polytope]
    consent: Shape | None

    @property
    def preferred(self) -> Any:
        """The part of the slice that the strongest group prefers to the point, or None if there is none to draw."""
        group = self.verdict.group
        if self.verdict.price is None or not group.size or self.cut.plane is None:
            return None
        shape = self.cut.preferred(group.members)
        return shape if shape.area > 1e-6 else None

    @property
    def caption(self) -> list[Message]:
        """The caption: how much of the slice has consent, and that points are judged in the whole polytope."""
        body, found = self.cut.body, self.consent
        whole = body.dimension <= 2
        told = [msg("polytope-whole-space", whole=whole, dimensions=body.dimension)]
        if found is None:
            return [*told, msg("polytope-thin-slice")]
        part = found.area / self.cut.outline.area
        extent = "none" if not part else "little" if part < 0.01 else "some"
        cover = msg("polytope-cover", extent=extent, share=Percent(Fraction(part)), whole=whole)
        return [*told, cover]


def value_text(cut: Slice, feature: int, value: float) -> str:
    """Return a feature's value, or its share of the budget."""
    if cut.body.total:
        hundredths = 100 * value / cut.body.total
        is_round = abs(hundredths - round(hundredths)) < 1e-6
        return str(Percent(Fraction(value / cut.body.total), 0 if is_round else 1))
    places = max(0, 3 - math.floor(math.log10(cut.body.span[feature] or 1)))
    return local_text(Fraction(value), places).replace("-", "−")


def slider(cut: Slice, feature: int) -> Dial:
    """Return a feature's slider, with round stops from end to end and one where the point is."""
    low, span, now = cut.body.low[feature], cut.body.span[feature], float(cut.point[feature])
    unit = 10.0 ** math.floor(math.log10(span / 20))
    step = next(unit * k for k in (1, 2, 5, 10) if span / (unit * k) < 50.5)
    rounds = np.arange(math.ceil(low / step), math.floor((low + span) / step) + 1) * step
    values = sorted({float(f"{each:.12g}") for each in (low, low + span, now, *rounds)})
    stops = {
        v: Stop(f"set:{feature}:{v!r}", round((v - low) / span, 5), value_text(cut, feature, v))
        for v in values
    }
    return Dial(cut.scene.feature_name(feature), tuple(stops.values()), stops[float(f"{now:.12g}")])


def _rings(shape: Any) -> list[Floats]:
    rings = shapely.get_rings(shapely.get_parts(shape.simplify(2e-4)))
    return [shapely.get_coordinates(ring) for ring in rings] or [shapely.get_coordinates(shape)]


def slice_drawing(look: Look) -> dict[str, Any]:
    """Return what the template draws, in the units of its SVG."""
    cut, high = look.cut, look.cut.frame[:, 1].max()

    def placed(spots: Floats) -> Floats:
        return np.asarray((spots - (0, high)) * (_SIDE, -_SIDE) + (_LEFT, _TOP))

    def path(rings: list[Floats]) -> str:
        return svg_path(map(placed, rings))

    labels, taken = [], shapely.Point(cut.here).buffer(0.05)
    preferred, consent = look.preferred, _rings(look.consent) if look.consent else []
    regions = [(preferred, "polytope-label-preferred", "area")] if preferred else []
    if consent:
        regions.append((look.consent, "reason-consent", "on-consent"))
    for shape, key, look_of in regions:
        half = text_width(tr(key)) * _FONT / _SIDE / 2
        others = shapely.union_all([taken, *(other for other, *_ in regions if other is not shape)])
        if spot := _room_for(shape - others, half) or _room_for(shape - taken, half):
            labels.append((spot, 0, tr(key), look_of))
            taken |= shapely.box(spot[0] - half, spot[1] - 0.03, spot[0] + half, spot[1] + 0.03)
    marks, lines = (_triangle_marks if len(cut.axes) == 3 else _square_marks)(cut)
    return {
        "size": (_SIDE + _LEFT + 24, round(_SIDE * high) + _TOP + 52),
        "frame": (_LEFT, _TOP + _SIDE * high, _SIDE),
        "ground": path(_rings(cut.outline)),
        "grid": path([cut.frame, *lines]),
        "consent": path(consent),
        "preferred": path(_rings(preferred)) if preferred else "",
        "labels": [(*placed(np.array(at)).round(1), *rest) for at, *rest in marks + labels],
        "point": placed(cut.here).round(1).tolist(),
    }


def _room_for(shape: Any, half: float) -> tuple[float, float] | None:
    """Return a centre at which a label of half-width ``half`` fits inside a shape, or None if there is none."""
    if shape.area < 1e-3:
        return None
    squeeze = 0.025 / half
    narrow = shapely.transform(shape.buffer(0), lambda spots: spots * (squeeze, 1))
    radius = shapely.maximum_inscribed_circle(narrow, 1e-3)
    x, y = radius.coords[0]
    return (x / squeeze, y) if radius.length > 0.024 else None


_Marks = tuple[list[tuple[Any, int, str, str]], list[Floats]]
"""The labels, each with its position, rotation in degrees, text and kind; and the lines of the grid."""


def _square_marks(cut: Slice) -> _Marks:
    marks, high = list[tuple[Any, int, str, str]](), cut.frame[:, 1].max()
    for side, feature in enumerate(cut.axes):
        low, span = cut.body.low[feature], cut.body.span[feature]
        flip = slice(None, None, 1 - 2 * side)
        name = clipped(cut.scene.feature_name(feature), 22)
        marks.append(((0.5, -0.08)[flip], -90 * side, name, "name"))
        for share in (0, 0.25, 0.5, 0.75, 1):
            text = value_text(cut, feature, low + share * span)
            inset = min(max(share, len(text) / 110), 1 - len(text) / 110)
            marks.append(((inset, -0.033)[flip], -90 * side, text, "tick"))
    lines = [np.array([[at, 0], [at, high]]) for at in (0.25, 0.5, 0.75)]
    return marks, lines + [line[:, ::-1] for line in lines if len(cut.axes) == 2]


def _triangle_marks(cut: Slice) -> _Marks:
    marks, lines = list[tuple[Any, int, str, str]](), []
    pot = float(sum(cut.point[feature] for feature in cut.axes))
    for k, feature in enumerate(cut.axes):
        a, b, c = np.roll(TRIANGLE, -k, axis=0)
        name = clipped(cut.scene.feature_name(feature), 9)
        most = tr("plane-share", name=name, share=value_text(cut, feature, pot))
        inwards = (text_width(most) * _FONT / _SIDE / 2 - 0.04) * np.sign(0.5 - a[0])
        marks.append((a + np.array([inwards, 0.045 if k == 2 else -0.085]), 0, most, "name"))
        out = (a + b) / 2 - c
        for share in (0.25, 0.5, 0.75):
            lines.append(np.array([b + share * (a - b), c + share * (a - c)]))
            text = value_text(cut, feature, float(f"{share * pot:.12g}"))
            text = tr("plane-share", name=clipped(name, 4.5), share=text) if share == 0.5 else text
            marks.append((lines[-1][0] + out * 0.038, (0, 60, -60)[k], text, "tick"))
    return marks, lines


def slice_chart(look: Look) -> Chart:
    """Return the slice with the values of its first two features as axes."""
    cut = look.cut

    def values(spots: Floats) -> Floats:
        found = cut.lifted(spots)[:, list(cut.axes[:2])]
        return found if len(cut.axes) > 1 else np.column_stack([found, spots[:, 1]])

    shapes = [
        ("plane-legend-all", cut.outline, GREY, 0.0),
        ("polytope-legend-consent", look.consent, CONSENT, 0.3),
        ("plane-legend-better", look.preferred, BLOCKED, 0.1),
    ]
    areas = [
        area(tr(key), list(map(values, _rings(shape))), colour, opacity)
        for key, shape, colour, opacity in shapes
        if shape
    ]
    (x, y), names = values(cut.here[None])[0].tolist(), list(map(cut.scene.feature_name, cut.axes))
    upright = Axis(clipped(names[1], 30)) if names[1:] else Axis("", labels={})
    plot = Plot(Axis(clipped(names[0], 30)), upright, areas, [Marker(x, y, GREY, "x", "c", "c")])
    return Chart(sentences(look.caption), plot, voter_table(look.verdict))


_FEW = 8
"""Up to this many voters, they are named on the screen, and the slice is computed in the server's process."""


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
    return fill(
        "slice.html",
        look=look,
        told=point_reason(verdict, notation),
        sign=sign(verdict),
        question=in_our_language(scene.wording.question),
        claim=None if verdict.by_numbers or verdict.contest else claim_of(verdict, verdict.group),
        notation=notation,
        drawing=slice_drawing(look),
        terms=Terms(scene.n, scene.n),
        unit=unit_for(scene.n, 30),
        named=range(len(scene.voters)) if len(scene.voters) <= _FEW else (),
        sliders=[slider(cut, j) for j in cut.sliders],
        rule_dial=dial,
        entry=refused or (typed(cut.point), ""),
        notes=notes,
    )
