"""A visitor's scene with its history, the point that is judged, and the voters they have ticked."""

from dataclasses import dataclass

from consent_core.model.message import Text, msg
from consent_core.model.scene import Point, Scene
from consent_core.spaces.edits import edit_words
from consent_core.workspace.history import History


@dataclass(eq=False)
class _Origin:
    """What all edits of one loaded scene share."""

    point: Point


class SceneHistory:
    """Every change of the scene is a step. Moving the point or ticking a voter is none.

    Ticks are places in the list of voters, so they last only while those mean the same voters.
    """

    def __init__(self, scene: Scene, point: Point) -> None:
        self._history = History((scene, _Origin(scene.nearest(point))))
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
            self._history.do((scene, before[1]), edit_words(self.scene, scene))
            self._arrived_from(*before)

    def load(self, scene: Scene, point: Point | None = None) -> None:
        """Put another scene in use."""
        point = point or self.point
        if scene != self.scene:
            self._history.do((scene, _Origin(point)), msg("scene-step-load", titled=bool(scene.title), title=scene.title))
        self.point, self.ticked = point, []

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
