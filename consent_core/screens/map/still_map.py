"""A map of a fixed scene. Only the point moves, usually among positions that were judged in advance."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import floor, log10
from typing import Any

from markupsafe import Markup

from consent_core.engine.geometry.field import grid_over
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.engine.model.scene import Point, Scene
from consent_core.engine.rules import Rule
from consent_core.screens.map.core_cache import sharp_core
from consent_core.screens.map.screen import NO_MARKS, MapQuestion, judged, picture_data, surveyed
from consent_core.ui.templates import fill

_FEW_VOTERS, _LEAST_CELLS = 8, 5


def on_a_map(scene: Scene) -> Scene:
    """Return the scene, or raise a ``ConsentError`` if it has no voters to draw."""
    if not scene.voters:
        raise ConsentError(msg("publish-no-voters"))
    return scene


def unnamed(scene: Scene) -> Scene:
    """Return the scene without the name of any voter who is one person. Groups keep theirs."""
    voters = (each if each.count > 1 else replace(each, name="") for each in scene.voters)
    return replace(scene, voters=tuple(voters))


def places_over(scene: Scene, first: Point, cells: int) -> list[Point]:
    """Return a point, the scene's sites, and a grid of about cells × cells, or less among many voters."""
    cells = round(cells * min(1, (_FEW_VOTERS / max(len(scene.voters), 1)) ** 0.3))
    grid = grid_over(scene, max(cells, _LEAST_CELLS)).points.round(2 - floor(log10(scene.width)))
    inside = [(x, y) for x, y in grid.tolist() if scene.holds((x, y))]
    return list(dict.fromkeys([first, *(at for _, at in scene.sites), *inside]))


def middle_of(scene: Scene) -> Point:
    """Return where the point starts if nothing else is said: at the first site, or in the middle."""
    return scene.sites[0][1] if scene.sites else scene.middle


@dataclass(frozen=True)
class StillMap:
    """A scene under a rule. Moving the point to the k-th place names the action ``verb:k``."""

    scene: Scene
    rule: Rule
    places: Sequence[Point] | None
    """The positions that the point can take. With None it goes anywhere, and its action is ``verb:x,y``."""
    verb: str
    notation: bool = False

    def _asked(self, point: Point) -> MapQuestion:
        exact = self.notation
        return MapQuestion(self.scene, point, (self.rule,), notation=exact, shades=exact)

    @cached_property
    def _regions(self) -> dict[str, Any]:
        found = surveyed(self._asked(self.scene.middle), sharp_core)
        return {"regions": found["maps"][0], "caption": found["caption"]}

    def html(self, point: Point) -> Markup:
        """Return the verdict at one of the places, beside the map."""
        regions, told = self._regions, judged(self._asked(point))
        return self._filled(point, told["maps"][0], told=told, places=self.places, **regions)

    def untold(self, point: Point) -> Markup:
        """Return the voters and the point, with no verdict and no region."""
        regions, caption = {"layers": (), "territories": ()}, tr("plane-untold")
        return self._filled(point, NO_MARKS, told=None, places=[], regions=regions, caption=caption)

    def _filled(self, point: Point, marks: dict[str, Any], **values: Any) -> Markup:
        values |= {"verb": self.verb, "fixed": picture_data(self._asked(point)), "point": point}
        values |= {"layers": marks["layers"], "marks": marks | {"layers": []}}
        return fill("still-map.html", **values)
