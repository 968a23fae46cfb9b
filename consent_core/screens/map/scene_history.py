"""A visitor's scene with its history, the point that is judged, and the voters they have ticked."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, Self

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Text, msg
from consent_core.engine.model.scene import Point, Polytope, Scene
from consent_core.engine.progress import offload
from consent_core.formats.geojson import Outline, is_geojson, read_outline
from consent_core.formats.link import pack, unpack
from consent_core.formats.scenes import (
    Preset,
    any_scene_from,
    find_preset,
    polytope_presets,
    presets,
    read_point,
    write_scene,
)
from consent_core.formats.schema import read_json
from consent_core.formats.text import decode
from consent_core.screens.map import edits
from consent_core.screens.map.slice import Slicing
from consent_core.session.link import TOO_LARGE
from consent_core.session.workspace import History


def preset_titles() -> dict[str, str]:
    """Return the titles of all presets, by id."""
    flat = {key: each.scene.title for key, each in presets().items()}
    return flat | {key: each.scene.title for key, each in polytope_presets().items()}


def _scene_apart(data: dict[str, Any]) -> Scene | Polytope:
    """Read a scene. A polytope's hull can take a second, so that is done in a job."""
    return offload(math.inf if "vertices" in data else 0, partial(any_scene_from, data))


@dataclass(eq=False)
class _Origin:
    """What all edits of one loaded scene share."""

    point: Point
    slicing: Slicing | None = None
    """A polytope, which then stands in place of the polygon."""


class SceneHistory:
    """A scene with undo and redo. Moving the point or ticking a voter is not a step.

    Ticks are places in the list of voters, so they last only while those mean the same voters.
    """

    def __init__(self, scene: Scene, point: Point, slicing: Slicing | None = None) -> None:
        self._history = History((scene, _Origin(scene.nearest(point), slicing)))
        self.ticked: list[int] = []

    @property
    def scene(self) -> Scene:
        """The present scene."""
        return self._history.now[0]

    @property
    def point(self) -> Point:
        """The point, kept inside the polygon. Each loaded scene has its own."""
        return self.scene.nearest(self._history.now[1].point)

    @point.setter
    def point(self, point: Point) -> None:
        self._history.now[1].point = point

    @property
    def slicing(self) -> Slicing | None:
        """The polytope in use, if there is one."""
        return self._history.now[1].slicing

    @property
    def to_undo(self) -> Text | None:
        """What the latest step was, if one can be undone."""
        return self._history.to_undo

    @property
    def to_redo(self) -> Text | None:
        """What the step that was undone last was, if one can be redone."""
        return self._history.to_redo

    def edit(self, scene: Scene) -> None:
        """Put an edited version of the scene in use."""
        before = self._history.now
        if scene != self.scene:
            self._history.do((scene, before[1]), edits.edit_words(self.scene, scene))
            self._arrived_from(*before)

    def load(self, scene: Scene, point: Point | None = None) -> None:
        """Put another scene in use, with its point in the middle unless one is given."""
        point = point or scene.middle
        if scene != self.scene or self.slicing:
            self._history.do(
                (scene, _Origin(point)),
                msg("scene-step-load", titled=bool(scene.title), title=scene.title),
            )
        self.point, self.ticked = point, []

    def load_polytope(self, slicing: Slicing) -> None:
        """Put a polytope in use."""
        if self.slicing and self.slicing.scene == slicing.scene:
            self._history.now[1].slicing = slicing
        else:
            title = slicing.scene.title
            words = msg("scene-step-load", titled=bool(title), title=title)
            self._history.do((self.scene, _Origin(self.point, slicing)), words)

    def undo(self) -> None:
        """Go back one step."""
        before = self._history.now
        self._history.undo()
        self._arrived_from(*before)

    def redo(self) -> None:
        """Go forward one step."""
        before = self._history.now
        self._history.redo()
        self._arrived_from(*before)

    def _arrived_from(self, scene: Scene, origin: _Origin) -> None:
        if origin is not self._history.now[1] or len(scene.voters) != len(self.scene.voters):
            self.ticked = []


class SceneWorkspace(SceneHistory):
    """A scene that stays valid. An edit that would spoil it is refused with a message."""

    def __init__(
        self, scene: Scene, point: Point, mistake: Text = "", slicing: Slicing | None = None
    ) -> None:
        super().__init__(scene, point, slicing)
        self.mistake = mistake
        self.typed = False
        """Whether the mistake was made in a form, and not on the map."""
        self.refused: dict[str, str] = {}
        """What was typed in the box that the mistake is about, by the box's name."""
        self.serial = 0
        """The latest edit that the drawn map has sent."""
        self.outline: Outline | None = None
        """What the last action read from a GeoJSON file."""
        self.is_arriving = False
        """Whether a room has just been revealed, so that its people are yet to appear."""
        self.failures: dict[object, Text] = {}
        """The scene and rules whose map could not be sharpened, with the reason."""

    @property
    def preset(self) -> str:
        """The id of the preset that the scene is, or ""."""
        if self.slicing:
            return self.slicing.preset
        return next((key for key, each in presets().items() if each.scene == self.scene), "")

    @property
    def title(self) -> Text:
        """The scene's title, which says if it is a preset that has been changed."""
        title = (self.slicing or self).scene.title
        if not self.preset and title in preset_titles().values():
            return msg("scene-edited", title=title)
        return title or msg("scene-untitled")

    def file_text(self) -> str:
        """Return the scene in use, as a file."""
        return write_scene((self.slicing or self).scene)

    def _attempt(self, action: Callable[[], object], **typed: str) -> None:
        self._clear_mistake()
        try:
            action()
        except ConsentError as error:
            self.mistake = msg("scene-kept", mistake=error.message)
            self.typed, self.refused = True, typed

    def _clear_mistake(self) -> None:
        self.mistake, self.refused, self.outline = "", {}, None

    def change(self, edit: Callable[..., Scene], *arguments: object) -> None:
        """Attempt ``edit(scene, *arguments)``."""
        self._attempt(lambda: self.edit(edit(self.scene, *arguments)))

    def set_voters(self, base: Scene, rows: Iterable[Mapping[str, Any]]) -> None:
        """Take the rows of a table that was filled from ``base``."""
        self._attempt(lambda: self.edit(edits.with_rows(base, rows)))

    def name_shares(self, text: str) -> None:
        """Name a triangle's corners."""
        self._attempt(lambda: self.edit(edits.with_shares(self.scene, text)), shares=text)

    def move_point(self, text: str) -> None:
        """Move the point to typed coordinates."""

        def move() -> None:
            self.point = self.scene.inside(read_point(text, msg("scene-point")))

        self._attempt(move, at=text)

    def pin(self, name: str) -> None:
        """Make the point a site."""
        if "at" not in self.refused:  # Or the point before the mistake would be pinned.
            self.change(edits.with_site, name, self.point)

    def dragged(self, sent: Mapping[str, Any]) -> None:
        """Take what the drawn map has sent: a serial number, the point, and perhaps the scene."""
        self.serial = sent["serial"]
        self._clear_mistake()
        if sent["scene"]:
            self.change(edits.as_dragged, sent["scene"])
            self.typed = False
        point = read_point("{},{}".format(*sent["point"]), msg("scene-point"))
        self.point = self.scene.nearest(point)

    def go_to(self, point: Point | None) -> None:
        """Move to a point with consent, or say that none was found."""
        self._clear_mistake()
        self.point = point or self.point
        if point is None:
            self.mistake, self.typed = msg("map-no-consent-found"), False

    def rename(self, key: str, text: str) -> None:
        """Set one of the scene's texts from its box beside the map."""
        self.change(edits.with_text, key, text)
        self.typed = False

    def start_blank(self) -> None:
        """Put a scene without voters in use."""
        self._clear_mistake()
        self.load(edits.blank_scene())

    def load_file(self, data: bytes) -> None:
        """Put the scene of a file in use. An outline that is not convex waits for an answer."""

        def read() -> None:
            found = read_json(decode(data))
            if is_geojson(found):
                self.outline = read_outline(found)
                if self.outline.is_convex:
                    self.load(self.outline.scene)
            elif isinstance(scene := _scene_apart(found), Polytope):
                self.load_polytope(Slicing(scene))
            else:
                self.load(scene)

        self._attempt(read)

    @property
    def is_hull_offered(self) -> bool:
        """Whether an outline that is not convex waits for an answer."""
        return self.outline is not None and self.outline.scene != self.scene

    def answer_hull(self, accepted: bool) -> None:
        """Put the hull that is offered in use, or drop it."""
        if self.outline and accepted:
            self.load(self.outline.scene)
        else:
            self.outline = None

    def load_preset(self, preset: Preset[Scene]) -> None:
        """Put a preset in use, with the point of its story."""
        self._clear_mistake()
        self.load(preset.scene, preset.point)

    def load_polytope(self, slicing: Slicing) -> None:
        self._clear_mistake()
        super().load_polytope(slicing)

    def undo(self) -> None:
        self._clear_mistake()
        super().undo()

    def redo(self) -> None:
        self._clear_mistake()
        super().redo()

    def write_link(self, query: dict[str, str]) -> None:
        """Put the scene and the point among a link's parameters."""
        query.pop("scene" if self.preset else "preset", None)
        if self.preset:
            query["preset"] = self.preset
        else:
            query["scene"] = pack(self.file_text()) or TOO_LARGE
        query.pop("axes", None)
        query["at"] = "{},{}".format(*self.point)
        if self.slicing:
            self.slicing.write_link(query)

    @classmethod
    def from_link(cls, query: Mapping[str, str]) -> Self:
        """Restore the scene and the point from a link. What cannot be opened leaves a message."""
        first = next(iter(presets().values()))
        scene, point = first.scene, first.point
        if query.get("scene") == TOO_LARGE:
            return cls(scene, point, msg("scene-large-link"))
        try:
            slicing = None
            if "scene" in query:
                if isinstance(found := _scene_apart(read_json(unpack(query["scene"]))), Polytope):
                    slicing = Slicing(found)
                else:
                    scene, point = found, found.middle
            elif solid := polytope_presets().get(query.get("preset", "")):
                slicing = Slicing(solid.scene, solid.point)
            elif "preset" in query:
                preset = find_preset(query["preset"])
                scene, point = preset.scene, preset.point
            if slicing:
                slicing.read_link(query)
                return cls(scene, point, slicing=slicing)
            if "at" in query:
                point = read_point(query["at"], msg("scene-link-point"))
        except ConsentError as error:
            return cls(scene, point, error.message)
        return cls(scene, point)
