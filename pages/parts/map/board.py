"""One visitor's scene and point."""

from collections.abc import Callable
from dataclasses import dataclass, field

from consent_core.errors import ConsentError
from consent_core.formats.link import pack, unpack
from consent_core.rules import RULES
from consent_core.space.field import Field
from consent_core.space.files import find_preset, presets, read_point, read_scene, write_scene
from consent_core.space.scene import Point, Scene
from pages.parts.state import desk, kept

_UNDO = 50


@dataclass
class Board:
    """A sound scene. An edit that would spoil it leaves a message instead."""

    scene: Scene
    point: Point
    earlier: list[Scene] = field(default_factory=list)
    ticked: list[int] = field(default_factory=list)
    mistake: str = ""
    typed: bool = False
    """Whether the latest edit came from the forms below the map, where its message then belongs."""
    serials: dict[str, int] = field(default_factory=dict)
    """The latest edit that each drawn map has sent."""
    fine: dict[tuple[Scene, bool], Field] = field(default_factory=dict)

    @property
    def preset(self) -> str:
        """The id of the preset that the scene is, or ""."""
        return next((key for key, each in presets().items() if each.scene == self.scene), "")

    def change(self, edit: Callable[[], Scene]) -> None:
        """Apply an edit, or say what is wrong with it."""
        self.mistake, self.typed = "", True
        try:
            scene = edit()
        except ConsentError as error:
            self.mistake = f"{error} The scene is kept as it was."
            return
        if scene != self.scene:
            self.earlier = [*self.earlier[-_UNDO:], self.scene]
            self._show(scene)

    def undo(self) -> None:
        """Go back one edit."""
        if self.earlier:
            self._show(self.earlier.pop())

    def load_preset(self, key: str) -> None:
        """Put a preset in use, with the point and the rule of its story."""
        preset = find_preset(key)
        self.change(lambda: preset.scene)
        self.point, desk().rule = preset.point, RULES[preset.rule]

    def _show(self, scene: Scene) -> None:
        if len(scene.voters) != len(self.scene.voters):
            self.ticked = []
        self.scene, self.point = scene, scene.nearest(self.point)

    def publish(self) -> None:
        """Put the scene and the point in the page's link."""
        key = self.preset
        place = {"preset": key} if key else {"scene": pack(write_scene(self.scene)) or "large"}
        desk().places["map"] = place | {"at": "{},{}".format(*self.point)}


def _from_link() -> Board:
    place, first = desk().places.get("map", {}), next(iter(presets().values()))
    made = Board(first.scene, first.point)
    try:
        if place.get("scene") == "large":
            raise ConsentError("The scene was too large for a link. Load its file below.")
        if "scene" in place:
            made.scene = read_scene(unpack(place["scene"]))
        elif "preset" in place:
            preset = find_preset(place["preset"])
            made.scene, made.point = preset.scene, preset.point
        if "at" in place:
            made.point = read_point(place["at"], "The link's point")
    except ConsentError as error:
        made.mistake = str(error)
    made.point = made.scene.nearest(made.point)
    return made


def board() -> Board:
    """This visitor's board."""
    return kept("board", _from_link)
