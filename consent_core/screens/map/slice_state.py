"""Where a visitor is in a polytope: the point, and the features that are drawn."""

from collections.abc import Callable, Mapping
from contextlib import suppress

from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.geometry.polytope.slices import Slice, axes_for
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import read_number
from consent_core.engine.model.message import Text, msg
from consent_core.engine.model.polytope import Polytope
from consent_core.engine.model.spatial import Exact, typed
from consent_core.formats.scenes import polytope_presets, read_place, read_point


class Slicing:
    """The point and the axes in a polytope.

    Each action names where it leads, so repeating one does no harm.
    """

    def __init__(self, scene: Polytope, point: Exact | None = None) -> None:
        body = body_of(scene)
        if not scene.voters:
            raise ConsentError(msg("scene-no-voters"))
        self.scene, self.axes = scene, axes_for(body)
        self.point = point or body.rounded(body.lifted(body.centre))
        self.refused: tuple[str, Text] | None = None
        """A point that was typed, and what is wrong with it."""
        self._slid: dict[tuple[str, Slice], Slice] = {}
        """From the slider that moved last, and where it led, to where its moves began."""

    @property
    def cut(self) -> Slice:
        """What is drawn."""
        return Slice(self.scene, self.point, self.axes)

    @property
    def preset(self) -> str:
        """The id of the preset that the scene is, or ""."""
        return next(
            (key for key, each in polytope_presets().items() if each.scene == self.scene), ""
        )

    @property
    def actions(self) -> Mapping[str, Callable[[str], object]]:
        """What the controls' verbs do."""
        return {
            "at": self._point_at,
            "set": self._set,
            "axis": self._draw,
            "typed": self.type_point,
        }

    def type_point(self, text: str) -> None:
        """Move to typed coordinates, or keep them with their mistake."""
        try:
            self.point, self.refused = read_place(text, self.scene, msg("scene-point")), None
        except ConsentError as error:
            self.refused = text, error.message

    def _point_at(self, spot: str) -> None:
        with suppress(ConsentError):
            self.point, self.refused = self.cut.pointed_at(read_point(spot, "")), None

    def _set(self, setting: str) -> None:
        """Move a slider.

        All its moves start from one point, since at 100% the other shares lose their proportions.
        """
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
