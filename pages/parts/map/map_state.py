"""One visitor's scene and point, and what the page keeps beside them."""

from collections.abc import Callable

from consent_core.formats.link import pack, unpack
from consent_core.model.errors import ConsentError
from consent_core.model.scene import Point, Scene
from consent_core.spaces.field import Field
from consent_core.spaces.files import find_preset, presets, read_point, read_scene, write_scene
from consent_core.workspace.scenes import SceneHistory
from pages.parts.state import per_visit, session


class MapState(SceneHistory):
    """A sound scene. An edit that would spoil it leaves a message instead."""

    def __init__(self, scene: Scene, point: Point, mistake: str = "") -> None:
        super().__init__(scene, point)
        self.mistake = mistake
        self.typed = False
        """Whether the latest edit came from the forms below the map, where its message belongs."""
        self.refused: dict[str, str] = {}
        """What was typed in the box that the message is about, by the box's key."""
        self.serials: dict[str, int] = {}
        """The latest edit that each drawn map has sent."""
        self.fine: dict[tuple[Scene, bool], Field] = {}

    @property
    def preset(self) -> str:
        """The id of the preset that the scene is, or ""."""
        return next((key for key, each in presets().items() if each.scene == self.scene), "")

    def attempt(self, action: Callable[[], object], **typed: str) -> None:
        """Do something, or say what is wrong with it and keep what was ``typed`` for it."""
        self.clear_mistake()
        try:
            action()
        except ConsentError as error:
            self.mistake = f"{error} The scene is kept as it was."
            self.typed, self.refused = True, typed

    def change(self, edit: Callable[[], Scene], **typed: str) -> None:
        """Attempt an edit of the scene."""
        self.attempt(lambda: self.edit(edit()), **typed)

    def clear_mistake(self) -> None:
        """Forget an edit that was refused."""
        self.mistake, self.refused = "", {}

    def undo(self) -> None:
        self.clear_mistake()
        super().undo()

    def redo(self) -> None:
        self.clear_mistake()
        super().redo()

    def load_preset(self, key: str) -> None:
        """Put a preset in use, with the point and the rule of its story."""
        preset = find_preset(key)
        self.attempt(lambda: self.load(preset.scene, preset.point))
        session().use_rule(session().setting(preset.rule))

    def publish(self) -> None:
        """Put the scene and the point in the page's link."""
        place, key = session().place("map"), self.preset
        place.pop("scene" if key else "preset", None)
        place |= {"preset": key} if key else {"scene": pack(write_scene(self.scene)) or "large"}
        place["at"] = "{},{}".format(*self.point)


def _from_link() -> MapState:
    place, first = session().place("map"), next(iter(presets().values()))
    scene, point = first.scene, first.point
    try:
        if place.get("scene") == "large":
            raise ConsentError("The scene was too large for a link. Load its file below.")
        if "scene" in place:
            scene = read_scene(unpack(place["scene"]))
        elif "preset" in place:
            preset = find_preset(place["preset"])
            scene, point = preset.scene, preset.point
        if "at" in place:
            point = read_point(place["at"], "The link's point")
    except ConsentError as error:
        return MapState(scene, point, str(error))
    return MapState(scene, point)


def map_state() -> MapState:
    """This visitor's map."""
    return per_visit("map_state", _from_link)
