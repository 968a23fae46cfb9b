"""Scene edits as named steps."""

from dataclasses import replace

import pytest

from consent_core.formats.scenes import presets
from consent_core.screens.map.edits import with_shape
from consent_core.screens.map.scene_history import SceneWorkspace

SCENE, OTHER = (presets()[key].scene for key in ("far-minority", "two-camps"))


def with_harbour(**change):
    first, harbour, *rest = SCENE.voters
    return replace(SCENE, voters=(first, replace(harbour, **change), *rest))


@pytest.mark.parametrize(
    ("edited", "words"),
    [
        (with_harbour(vector=(0.5, 0.5)), "move Harbour"),
        (with_harbour(limit=0.2), "move the line of Harbour"),
        (with_harbour(count=9), "change the count of Harbour"),
        (with_harbour(name="Port"), "rename Harbour to Port"),
        (with_harbour(linear=True), "change what Harbour likes"),
        (replace(SCENE, voters=SCENE.voters[1:]), "remove Old town"),
        (replace(SCENE, voters=SCENE.voters[2:]), "remove 2 voters"),
        (replace(SCENE, voters=(*SCENE.voters, OTHER.voters[0])), "add West bank"),
        (replace(SCENE, sites=(("A", (0.5, 0.5)),)), "pin A"),
        (with_shape(SCENE, "hexagon"), "change the outline"),
    ],
)
def test_an_edit_says_what_it_was_and_comes_back(edited, words):
    steps = SceneWorkspace(SCENE, (0.02, 0.02))
    steps.change(lambda _: edited)
    assert (str(steps.to_undo), steps.to_redo, edited.holds(steps.point)) == (words, None, True)
    steps.undo()
    assert (steps.scene, steps.point, steps.to_undo, str(steps.to_redo)) == (
        SCENE,
        (0.02, 0.02),
        None,
        words,
    )
    steps.redo()
    assert steps.scene == edited


def test_ticks_stay_with_their_voters():
    steps = SceneWorkspace(SCENE, (0.1, 0.1))
    steps.ticked = [3]
    steps.change(lambda _: with_harbour(vector=(0.5, 0.5)))
    assert steps.ticked == [3]
    assert len(OTHER.voters) == len(SCENE.voters)
    steps.load(OTHER, (0.7, 0.7))
    assert (steps.ticked, str(steps.to_undo)) == ([], "load Two camps")
    steps.ticked = [1]
    steps.undo()
    assert (steps.ticked, steps.point) == ([], (0.1, 0.1))
    steps.ticked = [1]
    steps.change(lambda _: replace(SCENE, voters=SCENE.voters[1:]))
    assert steps.ticked == []
