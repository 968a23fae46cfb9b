"""Changes to a scene's outline, and its voters as the rows of a table."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from consent_core.model.scene import Point, Scene
from consent_core.model.wording import counted
from consent_core.spaces.files import presets, read_point, scene_data, scene_from

NEAR, TOWARDS = "near a point", "in a direction"
_SHAPES = {"Square": "two-camps", "Triangle of budget shares": "budget", "Hexagon": "hexagon"}
SHAPES = tuple(_SHAPES)


def with_outline(scene: Scene, polygon: Iterable[Point], shares: tuple[str, ...]) -> Scene:
    """The same voters over another polygon. Sites that it leaves out move to its border."""
    polygon = tuple(polygon)
    bare = replace(scene, polygon=polygon, shares=shares * (len(polygon) == 3), sites=())
    return replace(bare, sites=tuple((name, bare.nearest(at)) for name, at in scene.sites))


def with_shape(scene: Scene, shape: str) -> Scene:
    """The same voters over one of ``SHAPES``."""
    model = presets()[_SHAPES[shape]].scene
    return with_outline(scene, model.polygon, model.shares)


def with_typed_outline(scene: Scene, text: str) -> Scene:
    """The same voters over corners typed one a line."""
    lines = enumerate(text.splitlines(), 1)
    corners = [read_point(line, f"Line {number}") for number, line in lines if line.strip()]
    return with_outline(scene, corners, scene.shares)


def edit_words(before: Scene, after: Scene) -> str:
    """What an edit was, for Undo and Redo: ``move Harbour``."""
    if before.voters != after.voters:
        return _voter_words(before, after)
    if before.polygon != after.polygon:
        return "change the outline"
    if pinned := [site for site in after.sites if site not in before.sites]:
        return f"pin {pinned[0][0]}"
    if unpinned := [site for site in before.sites if site not in after.sites]:
        return f"unpin {unpinned[0][0]}"
    return "name the budget shares" if before.shares != after.shares else "edit the scene"


def _voter_words(before: Scene, after: Scene) -> str:
    if len(before.voters) != len(after.voters):
        fewer, more = sorted((before, after), key=lambda scene: len(scene.voters))
        verb, extra = "add" if more is after else "remove", len(more.voters) - len(fewer.voters)
        if extra > 1:
            return f"{verb} {counted(extra, 'voter')}"
        voter = next(iter(Counter(more.voters) - Counter(fewer.voters)))
        return f"{verb} {more.voter_name(more.voters.index(voter))}"
    changed = [i for i, voter in enumerate(before.voters) if voter != after.voters[i]]
    if len(changed) > 1:
        return f"edit {counted(len(changed), 'voter')}"
    (i,) = changed
    old, new, name = before.voters[i], after.voters[i], before.voter_name(i)
    if old.linear != new.linear:
        return f"change what {name} likes"
    if old.vector != new.vector:
        return f"{'turn' if new.linear else 'move'} {name}"
    if old.limit != new.limit:
        return f"move the line of {name}"
    if old.count != new.count:
        return f"change the count of {name}"
    return f"rename {name} to {after.voter_name(i)}"


def voter_rows(scene: Scene) -> list[dict[str, Any]]:
    """A row a voter."""
    return [
        {
            "name": v.name,
            "count": v.count,
            "likes": TOWARDS if v.linear else NEAR,
            "x": float(v.vector[0]),
            "y": float(v.vector[1]),
            "limit": float(v.limit),
        }
        for v in scene.voters
    ]


def with_rows(scene: Scene, rows: Iterable[Mapping[str, Any]]) -> Scene:
    """The scene with the voters of a table. Cells left empty get a value that can be seen."""
    x, y = scene.corners.mean(axis=0).round(3).tolist()
    blank = {
        "name": "",
        "count": 1,
        "likes": NEAR,
        "x": x,
        "y": y,
        "limit": round(scene.width * 0.3, 3),
    }
    voters = []
    for given in rows:
        row = blank | {key: value for key, value in given.items() if value is not None}
        vector, limit = (
            ("direction", "threshold") if row["likes"] == TOWARDS else ("ideal", "radius")
        )
        voters.append(
            {
                "name": row["name"],
                "count": row["count"],
                vector: [row["x"], row["y"]],
                limit: row["limit"],
            }
        )
    return scene_from(scene_data(scene) | {"voters": voters})
