"""Changes to a scene's outline, and its voters as the rows of a table."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from consent_core.space.files import presets, read_point, scene_data, scene_from
from consent_core.space.scene import Point, Scene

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
