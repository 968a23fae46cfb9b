"""The map with a point that moves among places which were judged beforehand."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from math import floor, log10
from typing import Any

from markupsafe import Markup

from consent_core import locales
from consent_core.answers.plane import MapQuestion, judged, surveyed
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg, tr
from consent_core.model.scene import Point, Scene
from consent_core.render import canvas
from consent_core.render.templates import fill
from consent_core.rules import Rule
from consent_core.spaces.field import Field, field_over, grid_over
from consent_core.spaces.files import scene_data

_NO_MARKS = {"sign": "none", "groups": [], "layers": [], "everyone": False}
_WORK_FOR_REGIONS = 50_000
_FEW_VOTERS, _LEAST_CELLS = 8, 5


def on_a_map(scene: Scene) -> Scene:
    """The scene, if a map can show it."""
    if not scene.voters:
        raise ConsentError(msg("publish-no-voters"))
    return scene


def unnamed(scene: Scene) -> Scene:
    """Without the name of any voter who is one person. Groups keep theirs."""
    voters = (each if each.count > 1 else replace(each, name="") for each in scene.voters)
    return replace(scene, voters=tuple(voters))


def _digits(scene: Scene) -> int:
    """The decimals that place a point to a thousandth of the map."""
    return 3 - floor(log10(scene.width))


def places_over(scene: Scene, first: Point, cells: int) -> list[Point]:
    """A point, the scene's sites, and a grid of about cells × cells, or less among many voters."""
    cells = round(cells * min(1, (_FEW_VOTERS / max(len(scene.voters), 1)) ** 0.3))
    grid = grid_over(scene, max(cells, _LEAST_CELLS)).points.round(_digits(scene) - 1).tolist()
    inside = [(x, y) for x, y in grid if scene.holds((x, y))]
    return list(dict.fromkeys([first, *(at for _, at in scene.sites), *inside]))


def middle_of(scene: Scene) -> Point:
    """Where the point starts if nothing else is said: at the first site, or in the middle."""
    x, y = scene.corners.mean(axis=0).round(_digits(scene)).tolist()
    return scene.sites[0][1] if scene.sites else scene.nearest((x, y))


@lru_cache(maxsize=8)
def _field(scene: Scene, everyone: bool) -> Field:
    cells = round((_WORK_FOR_REGIONS / len(scene.voters)) ** 0.5)
    return field_over(scene, max(32, min(80, cells)), everyone)


@dataclass(frozen=True)
class StillMap:
    """A scene under a rule. Moving the point to the k-th place names the action ``verb:k``."""

    scene: Scene
    rule: Rule
    places: Sequence[Point]
    verb: str
    notation: bool = False

    def _asked(self, point: Point) -> MapQuestion:
        return MapQuestion(self.scene, point, (self.rule,), notation=self.notation)

    def _rounded(self, layers: list[dict[str, Any]]) -> list[dict[str, Any]]:
        """Without the digits that no screen shows."""
        digits = _digits(self.scene)

        def ring(points: list[Point]) -> list[Point]:
            return [(round(x, digits), round(y, digits)) for x, y in points]

        return [layer | {"rings": list(map(ring, layer["rings"]))} for layer in layers]

    @cached_property
    def _fixed(self) -> dict[str, Any]:
        return {
            "scene": scene_data(self.scene),
            "titles": [""],
            "lines": [],
            "crowded": canvas.is_crowded(self.scene),
            "unit": canvas.figure_unit(self.scene),
            "words": canvas.script_words(self.notation),
            "asked": {"show": "consent", "language": locales.language.get()},
        }

    @cached_property
    def _regions(self) -> dict[str, Any]:
        found = surveyed(self._asked(self.places[0]), lambda whom: _field(self.scene, whom), True)
        return {"regions": self._rounded(found["maps"][0]["layers"]), "caption": found["caption"]}

    def html(self, point: Point) -> Markup:
        """The verdict at one of the places, beside the map."""
        told = judged(self._asked(point))
        return self._filled(point, told["maps"][0], told=told, places=self.places, **self._regions)

    def untold(self, point: Point) -> Markup:
        """The voters and the point, with no verdict and no region."""
        caption = tr("plane-untold")
        return self._filled(point, _NO_MARKS, told=None, places=[], regions=[], caption=caption)

    def _filled(self, point: Point, marks: dict[str, Any], **values: Any) -> Markup:
        return fill(
            "parts/still-map.html",
            verb=self.verb,
            fixed=self._fixed,
            point=point,
            layers=self._rounded(marks["layers"]),
            marks=marks | {"layers": []},
            **values,
        )
