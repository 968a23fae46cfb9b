"""From values on a grid to regions with smooth edges."""

import math
from dataclasses import dataclass, replace

import numpy as np

from consent_core.model.profile import Bools
from consent_core.model.scene import Floats, Scene, Voter
from consent_core.rules import Rule
from consent_core.rules.contests import smith_set
from consent_core.spaces.contests import contests_on_grid, holds_contests, unanimity_decides
from consent_core.spaces.field import Field, Grid
from consent_core.spaces.unanimity import unanimous_point


@dataclass(frozen=True)
class Region:
    """Part of the polygon. Outer rings run anticlockwise, and holes clockwise."""

    rings: list[Floats]
    share: float
    unanimous: bool = False
    """Whether it is the set that everyone accepts, drawn from its borders and not from a grid."""


def consent_region(scene: Scene, field: Field, rule: Rule) -> Region:
    """Where a rule consents."""
    if unanimity_decides(scene, rule):
        return unanimous_region(scene)
    return region(scene, field.grid, consent_mask(scene, field, rule))


def unanimous_region(scene: Scene) -> Region:
    """The points that everyone accepts. If they are too few to see, the ring goes around them."""
    import shapely

    inside = unanimous_point(scene)
    if inside is None:
        return Region([], 0.0)
    shape = shapely.Polygon(scene.corners)
    for voter in {replace(each, count=1, name="") for each in scene.voters}:
        if not all(voter.accepts(corner) for corner, _ in scene.edges):
            shape = shape.intersection(shapely.Polygon(_accepted_ring(scene, voter)))
    shape = shapely.GeometryCollection([shape, shapely.Point(np.array(inside, float))]).convex_hull
    share, visible = shape.area / scene.area, scene.width / 250
    if shape.area < (2 * visible) ** 2:
        shape = shape.buffer(visible)
    outline = shapely.orient_polygons(shape.simplify(scene.width / 20_000)).exterior
    return Region([shapely.get_coordinates(outline)], share, unanimous=True)


def _accepted_ring(scene: Scene, voter: Voter) -> Floats:
    """A voter's disc, or enough of their half-plane, a hair wider so that a segment survives."""
    vector, hair = np.array(voter.vector), scene.width * 1e-9
    if not voter.linear:
        angles = np.linspace(0, 2 * np.pi, 2048, endpoint=False)
        return np.asarray(
            vector + (voter.limit + hair) * np.stack([np.cos(angles), np.sin(angles)], axis=1)
        )
    length, corner = np.hypot(*vector), scene.corners[0]
    way = vector / length
    foot = corner + way * (voter.limit / length - corner @ way - hair)
    ahead, side = 4 * scene.width * way, 4 * scene.width * np.array([-way[1], way[0]])
    return np.array([foot - side, foot + side, foot + side + ahead, foot - side + ahead])


def consent_mask(scene: Scene, field: Field, rule: Rule) -> Bools:
    """The grid points with consent. A new rule or ω costs only this comparison."""
    if rule.id == "threshold":
        return field.approvals >= math.ceil(rule.value * scene.n)
    if unanimity_decides(scene, rule):
        return np.asarray(field.approvals == scene.n)
    kept = np.ones(len(field.strength), bool)
    if rule.price:
        supports, which = np.unique(field.approvals, return_inverse=True)
        prices = np.array([float(rule.price(scene.n, a)) for a in supports.tolist()])
        kept = field.strength <= prices[which]
    if holds_contests(rule):
        from scipy.spatial import KDTree

        points, counts = contests_on_grid(scene, rule.price is not None)
        if len(points):
            kept[kept] = smith_set(counts)[KDTree(points).query(field.grid.points[kept])[1]]
    return kept


def region(scene: Scene, grid: Grid, kept: Bools) -> Region:
    """The region that some grid points stand for."""
    import shapely
    from scipy.ndimage import binary_dilation, gaussian_filter1d

    mask = np.zeros(grid.inside.shape, bool)
    mask[grid.inside] = kept
    # Reach past the border, so that cutting back to the polygon leaves its edge straight.
    margin = 5
    mask, outside = np.pad(mask, margin), np.pad(~grid.inside, margin, constant_values=True)
    refused = ~mask & ~outside
    for _ in range(margin - 1):
        mask, refused = (
            binary_dilation(a) & (a | (outside & ~b)) for a, b in ((mask, refused), (refused, mask))
        )
    rows, edges = np.nonzero(np.diff(mask, axis=1, prepend=False, append=False))
    blocks = shapely.union_all(shapely.box(edges[::2], rows[::2], edges[1::2], rows[::2] + 1))

    def smooth(ring: shapely.LinearRing) -> Floats:
        steps = shapely.get_coordinates(shapely.segmentize(ring, 1))[:-1]
        rounded = gaussian_filter1d(steps, min(2.5, len(steps) / 16), axis=0, mode="wrap")
        return np.asarray((rounded - margin - 0.5) * grid.step + (grid.x[0], grid.y[0]))

    shapes = [
        shapely.Polygon(smooth(part.exterior), [smooth(hole) for hole in part.interiors]).buffer(0)
        for part in shapely.get_parts(blocks)
    ]
    whole = shapely.intersection(shapely.union_all(shapes), shapely.Polygon(scene.corners))
    parts = shapely.get_parts(shapely.orient_polygons(whole.simplify(scene.width / 4000)))
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(parts)]
    return Region(rings, float(kept.mean()) if len(kept) else 0.0)
