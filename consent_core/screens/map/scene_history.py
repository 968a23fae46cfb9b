"""A visitor's scene with its history, the point that is judged, and the voters they have ticked."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any, Self

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Text, msg
from consent_core.engine.model.scene import Point, Polytope, Scene
from consent_core.engine.progress import offload
from consent_core.formats import scenes
from consent_core.formats.geojson import Outline, is_geojson, read_outline
from consent_core.formats.link import pack, unpack
from consent_core.formats.scenes import Preset, polytope_presets, presets, read_point
from consent_core.formats.schema import read_json
from consent_core.formats.text import decode
from consent_core.screens.map import edits
from consent_core.screens.map.slice import Slicing
from consent_core.session.link import TOO_LARGE
from consent_core.session.workspace import History


def all_presets() -> dict[str, Preset[Any]]:
    """Return the ready-made polygons and polytopes by their ids."""
    return {**presets(), **polytope_presets()}


def _read_scene(data: dict[str, Any]) -> Scene | Polytope:
    """Read a scene. A polytope's hull can take a second, so that is done in a job."""
    return offload(math.inf if "vertices" in data else 0, partial(scenes.any_scene_from, data))


@dataclass(eq=False)
class _Origin:
    """What all edits of one loaded scene share."""

    point: Point
    slicing: Slicing | None = None
    """The state of a polytope, if one is loaded. It is then shown in place of the polygon."""


class SceneWorkspace:
    """A scene with undo and redo, which stays valid: an edit that would spoil it is refused.

    Moving the point or ticking a voter is not an undo step. Ticks are indices into the list of voters, so they are
    cleared when another scene is loaded or the number of voters changes.
    """

    def __init__(self, scene: Scene, point: Point, slicing: Slicing | None = None) -> None:
        self._history = History((scene, _Origin(scene.nearest(point), slicing)))
        self.ticked: list[int] = []
        self.mistake: Text = ""
        self.typed = False
        """Whether the mistake was made in a form, and not on the map."""
        self.refused: dict[str, str] = {}
        """What was typed in the box that the mistake is about, by the box's name."""
        self.serial = 0
        """The serial number of the latest edit that the map in the browser has sent."""
        self.outline: Outline | None = None
        """What the last action read from a GeoJSON file."""
        self.is_arriving = False
        """Whether a room has just been revealed, so that its people are yet to appear."""
        self.failures: dict[object, Text] = {}
        """The error message for the scene and rules whose final regions could not be computed."""

    @property
    def scene(self) -> Scene:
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
        return self._history.to_undo

    @property
    def to_redo(self) -> Text | None:
        return self._history.to_redo

    @property
    def preset(self) -> str:
        """The id of the preset that the scene is, or ""."""
        scene = (self.slicing or self).scene
        return next((key for key, each in all_presets().items() if each.scene == scene), "")

    @property
    def title(self) -> Text:
        """The scene's title, which says if it is a preset that has been changed."""
        title = (self.slicing or self).scene.title
        if not self.preset and any(each.scene.title == title for each in all_presets().values()):
            return msg("scene-edited", title=title)
        return title or msg("scene-untitled")

    def file_text(self) -> str:
        """Return the scene in use, as a file."""
        return scenes.write_scene((self.slicing or self).scene)

    @contextmanager
    def _attempt(self, **typed: str) -> Iterator[None]:
        """Run an action. If it raises a ``ConsentError``, keep the message and what was ``typed``."""
        (scene, origin), self.outline = self._history.now, None
        self.mistake, self.refused = "", {}
        try:
            yield
        except ConsentError as error:
            self.mistake = msg("scene-kept", mistake=error.message)
            self.typed, self.refused = True, typed
        if origin is not self._history.now[1] or len(scene.voters) != len(self.scene.voters):
            self.ticked = []

    def undo(self) -> None:
        with self._attempt():
            self._history.undo()

    def redo(self) -> None:
        with self._attempt():
            self._history.redo()

    def change(self, edit: Callable[..., Scene], *arguments: object, **typed: str) -> None:
        """Attempt ``edit(scene, *arguments)``."""
        with self._attempt(**typed):
            if (scene := edit(self.scene, *arguments)) != self.scene:
                self._history.do((scene, self._history.now[1]), edits.edit_words(self.scene, scene))

    def load(self, scene: Scene | Polytope, point: Any = None) -> None:
        """Put another scene in use, with its point in the middle unless one is given."""
        words = msg("scene-step-load", titled=bool(scene.title), title=scene.title)
        is_new = scene != (self.slicing or self).scene
        with self._attempt():
            if isinstance(scene, Polytope):
                step = self.scene, _Origin(self.point, Slicing(scene, point))
            else:
                step = scene, _Origin(point or scene.middle)
            if is_new:
                self._history.do(step, words)
            else:
                vars(self._history.now[1]).update(vars(step[1]))
            self.ticked = []

    def load_file(self, data: bytes) -> None:
        """Load a scene from a file. For a non-convex GeoJSON outline, first offer its convex hull to the user."""
        with self._attempt():
            if not is_geojson(found := read_json(decode(data))):
                self.load(_read_scene(found))
                return
            if (outline := read_outline(found)).is_convex:
                self.load(outline.scene)
            self.outline = outline

    @property
    def is_hull_offered(self) -> bool:
        """Whether the user has yet to accept or decline the convex hull of a non-convex outline."""
        return self.outline is not None and self.outline.scene != self.scene

    def answer_hull(self, accepted: bool) -> None:
        """Load the convex hull that is on offer, or discard it."""
        if (outline := self.outline) and accepted:
            self.load(outline.scene)
        self.outline = outline if accepted else None

    def move_point(self, text: str) -> None:
        """Move the point to typed coordinates."""
        with self._attempt(at=text):
            self.point = self.scene.inside(read_point(text, msg("scene-point")))

    def pin(self, name: str) -> None:
        """Make the point a site."""
        if "at" not in self.refused:  # Or the point before the mistake would be pinned.
            self.change(edits.with_site, name, self.point)

    def dragged(self, sent: Mapping[str, Any]) -> None:
        """Take what the drawn map has sent: a serial number, the point, and perhaps the scene."""
        self.change(lambda now: edits.as_dragged(now, sent["scene"]) if sent["scene"] else now)
        point = read_point("{},{}".format(*sent["point"]), msg("scene-point"))
        self.point, self.serial, self.typed = self.scene.nearest(point), sent["serial"], False

    def go_to(self, point: Point | None) -> None:
        """Move to a point with consent, or say that none was found."""
        with self._attempt():
            self.point, self.typed = point or self.point, False
            self.mistake = "" if point else msg("map-no-consent-found")

    def rename(self, key: str, text: str) -> None:
        """Set one of the scene's texts from its box beside the map."""
        self.change(edits.with_field, key, text)
        self.typed = False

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
        opened = cls(first.scene, first.point)
        try:
            if query.get("scene") == TOO_LARGE:
                raise ConsentError(msg("scene-large-link"))
            if "scene" in query:
                scene, point = _read_scene(read_json(unpack(query["scene"]))), None
            else:
                key = query.get("preset", opened.preset)
                preset = all_presets().get(key) or scenes.find_preset(key)
                scene, point = preset.scene, preset.point
            if isinstance(scene, Polytope):
                (slicing := Slicing(scene, point)).read_link(query)
                return cls(first.scene, first.point, slicing)
            opened = cls(scene, point or scene.middle)
            if "at" in query:
                opened.point = scene.nearest(read_point(query["at"], msg("scene-link-point")))
        except ConsentError as error:
            opened.mistake = error.message
        return opened
