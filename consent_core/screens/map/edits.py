"""Changes to a scene's outline, and its voters as the rows of a table."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.scene import Point, Scene
from consent_core.formats import scenes
from consent_core.formats.scenes import presets, read_point, scene_data, scene_from

NEAR, TOWARDS = "near", "towards"
SHAPES = {"square": "two-camps", "triangle": "budget", "hexagon": "hexagon"}
"""The ready-made outlines, each with the id of the preset that has it."""


def blank_scene() -> Scene:
    """Return a square without voters."""
    return Scene(presets()[SHAPES["square"]].scene.polygon, ())


def with_outline(scene: Scene, polygon: Iterable[Point], shares: tuple[str, ...]) -> Scene:
    """Return the scene with another polygon. Sites that it leaves out move to its border."""
    polygon = tuple(polygon)
    bare = replace(scene, polygon=polygon, shares=shares if len(polygon) == 3 else (), sites=())
    return replace(bare, sites=tuple((name, bare.nearest(at)) for name, at in scene.sites))


def with_shape(scene: Scene, shape: str) -> Scene:
    """Return the scene with one of ``SHAPES`` as its polygon."""
    model = presets()[SHAPES[shape]].scene
    return with_outline(scene, model.polygon, model.shares)


def with_typed_outline(scene: Scene, text: str) -> Scene:
    """Return the scene with a polygon whose corners were typed, one on each line."""
    lines = ((k, line) for k, line in enumerate(text.splitlines(), 1) if line.strip())
    corners = [read_point(line, msg("scene-line", number=number)) for number, line in lines]
    return with_outline(scene, corners, scene.shares)


def with_shares(scene: Scene, text: str) -> Scene:
    """Return a triangle with the names of its budget shares, typed with commas between them."""
    return with_field(scene, "shares", [part for part in text.split(",") if part.strip()])


def with_field(scene: Scene, key: str, value: object) -> Scene:
    """Return the scene with one field of its file changed, and checked as a file's would be."""
    return scene_from(scene_data(scene) | {key: value})


def next_site_name(scene: Scene) -> str:
    """Return what a new site is called unless it is given a name."""
    return scenes.site_names([*(name for name, _ in scene.sites), ""])[-1]


def with_site(scene: Scene, name: str, point: Point) -> Scene:
    """Return the scene with a point pinned under a name."""
    site = {"name": name, "at": list(map(float, point))}
    return with_field(scene, "sites", [*scene_data(scene)["sites"], site])


def without_site(scene: Scene, name: str) -> Scene:
    """Return the scene without one site."""
    return replace(scene, sites=tuple(site for site in scene.sites if site[0] != name))


def as_dragged(scene: Scene, data: dict[str, Any]) -> Scene:
    """Return the scene with the voters and the outline that the map has sent."""
    bare = scene_from(data | {"sites": []})
    return with_outline(replace(scene, voters=bare.voters), bare.polygon, bare.shares)


def edit_words(before: Scene, after: Scene) -> Message:
    """Describe an edit for Undo and Redo, such as "move Harbour"."""
    if before.voters != after.voters:
        return _voter_words(before, after)
    if (before.title, before.wording) != (after.title, after.wording):
        return msg("scene-step-title")
    if before.polygon != after.polygon:
        return msg("scene-step-outline")
    if pinned := [site for site in after.sites if site not in before.sites]:
        return msg("scene-step-pin", name=pinned[0][0])
    if unpinned := [site for site in before.sites if site not in after.sites]:
        return msg("scene-step-unpin", name=unpinned[0][0])
    return msg("scene-step-shares" if before.shares != after.shares else "scene-step-edit")


def _voter_words(before: Scene, after: Scene) -> Message:
    if len(before.voters) != len(after.voters):
        fewer, more = sorted((before, after), key=lambda scene: len(scene.voters))
        voter = next(iter(Counter(more.voters) - Counter(fewer.voters)))
        key = "scene-step-add" if more is after else "scene-step-remove"
        count = len(more.voters) - len(fewer.voters)
        return msg(key, count=count, name=more.voter_name(more.voters.index(voter)))
    changed = [i for i, voter in enumerate(before.voters) if voter != after.voters[i]]
    if len(changed) > 1:
        return msg("scene-step-voters", count=len(changed))
    (i,) = changed
    old, new, name = before.voters[i], after.voters[i], before.voter_name(i)
    if old.linear != new.linear:
        return msg("scene-step-likes", name=name)
    if old.vector != new.vector:
        return msg("scene-step-turn" if new.linear else "scene-step-move", name=name)
    if old.limit != new.limit:
        return msg("scene-step-line", name=name)
    if old.count != new.count:
        return msg("scene-step-count", name=name)
    return msg("scene-step-rename", name=name, new=after.voter_name(i))


_COLUMNS = ("name", "count", "likes", "x", "y", "limit")


def voter_rows(scene: Scene) -> list[dict[str, Any]]:
    """Return a row of the editor's table for each voter."""
    rows = (
        (v.name, v.count, TOWARDS if v.linear else NEAR, *map(float, (*v.vector, v.limit)))
        for v in scene.voters
    )
    return [dict(zip(_COLUMNS, row, strict=True)) for row in rows]


def with_rows(scene: Scene, rows: Iterable[Mapping[str, Any]]) -> Scene:
    """Return the scene with the voters of a table. Empty cells get defaults that put the voter on the map."""
    middle, voters = scene.corners.mean(axis=0).round(3).tolist(), []
    blank = dict(zip(_COLUMNS, ("", 1, NEAR, *middle, round(scene.width * 0.3, 3)), strict=True))
    for given in rows:
        row = blank | {key: value for key, value in given.items() if value is not None}
        vector, limit = scenes.vector_keys(row["likes"] == TOWARDS)
        taste = {vector: [row["x"], row["y"]], limit: row["limit"]}
        voters.append({"name": row["name"], "count": row["count"], **taste})
    return with_field(scene, "voters", voters)
