"""Turn functions and grids over a polygon into shapely shapes, and shapes into rings for drawing."""

from collections.abc import Callable, Sequence
from typing import Any

import contourpy
import numpy as np
import shapely

from consent_core.engine.geometry.field import PointGrid
from consent_core.engine.model.profile import Bools
from consent_core.engine.model.scene import Floats, Scene, Voter

Shape = Any
NOTHING = shapely.Polygon()
PRECISION = 2e-5
"""How far a drawn circle may be from the true one, as a share of the map's width."""


def rings_of(scene: Scene, shape: Shape) -> list[Floats]:
    """Return a shape's rings, with fewer points. Outer rings run anticlockwise, and holes clockwise."""
    parts = shapely.get_parts(shapely.orient_polygons(shape.simplify(scene.width / 8000)))
    return [shapely.get_coordinates(ring) for ring in shapely.get_rings(parts)]


def solid(shape: Shape) -> Shape:
    """Return a shape without the loose lines and points that intersections leave behind."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.MultiPolygon([part for part in parts if part.area])


def accepted_by(scene: Scene, voter: Voter) -> Shape:
    """Return a voter's disc, or enough of their half-plane to cover the map."""
    vector = np.array(voter.vector)
    if not voter.linear:
        steps = np.pi / 4 * np.sqrt(voter.limit / (2 * PRECISION * scene.width))
        return shapely.Point(vector).buffer(voter.limit, quad_segs=int(np.clip(steps, 8, 2000)))
    length, corner = np.hypot(*vector), scene.corners[0]
    way = vector / length
    foot = corner + way * np.clip(
        voter.limit / length - corner @ way, -2 * scene.width, 2 * scene.width
    )
    ahead, side = 4 * scene.width * way, 4 * scene.width * np.array([-way[1], way[0]])
    return shapely.Polygon([foot - side, foot + side, foot + side + ahead, foot - side + ahead])


def above(
    area: Shape,
    function: Callable[[Floats], Any],
    levels: Sequence[float],
    cells: int,
    halvings: int,
) -> list[Shape]:
    """Return where a function exceeds each of some levels, within a convex ``area``.

    The function is computed on a mesh whose rows span the area exactly. The cells are then halved
    again and again, and it is computed only at those new nodes that lie near a level.
    """
    corners = shapely.get_coordinates(area.convex_hull)
    low, high = corners[:, 1].min(), corners[:, 1].max()
    y = np.unique(np.r_[np.linspace(low, high, cells + 1)[1:-1], corners[:, 1]])
    left, right = shapely.bounds(_rows(corners, y) & area.convex_hull)[:, ::2].T
    nodes = np.stack(
        np.broadcast_arrays(np.linspace(left, right, cells + 1).T, y[:, None]), axis=-1
    )
    values = np.asarray(function(nodes.reshape(-1, 2)), float).reshape(nodes.shape[:2])
    known = np.ones(values.shape, bool)
    for _ in range(halvings):
        nodes, values = _halved(nodes), _halved(values)
        known = np.kron(known, [[True, False], [False, False]])[:-1, :-1]
        # A new value may show that the level line runs elsewhere, so this follows it to its end.
        while (wanted := _near_a_change(np.searchsorted(np.sort(levels), values)) & ~known).any():
            values[wanted], known[wanted] = function(nodes[wanted]), True
    tracer = contourpy.contour_generator(
        nodes[..., 0], nodes[..., 1], values, fill_type="OuterOffset"
    )
    return [_polygons(*tracer.filled(level, np.inf)) for level in levels]


def _rows(corners: Floats, y: Floats) -> Shape:
    ends = np.broadcast_arrays(np.array([corners[:, 0].min(), corners[:, 0].max()]), y[:, None])
    return shapely.linestrings(np.stack(ends, axis=-1))


def _near_a_change(band: Any) -> Bools:
    """Mark the corners of the cells through which a level line runs."""
    corner = band[:-1, :-1]
    crossed = np.pad(
        (corner != band[1:, :-1]) | (corner != band[:-1, 1:]) | (corner != band[1:, 1:]), 1
    )
    return np.asarray(crossed[:-1, :-1] | crossed[1:, :-1] | crossed[:-1, 1:] | crossed[1:, 1:])


def _halved(values: Floats) -> Floats:
    """Put a row between each two rows, and a column between each two columns, by interpolation."""
    for _ in range(2):
        doubled = np.repeat(values, 2, axis=0)
        values = ((doubled[:-1] + doubled[1:]) / 2).swapaxes(0, 1)
    return values


def _polygons(points: Any, offsets: Any) -> Shape:
    rings = (np.split(each, ends[1:-1]) for each, ends in zip(points, offsets, strict=True))
    parts = [
        shapely.Polygon(each[0], [hole for hole in each[1:] if len(hole) > 3])
        for each in rings
        if len(each[0]) > 3
    ]
    return (
        shapely.union_all(shapely.make_valid(parts, method="structure", keep_collapsed=False))
        or NOTHING
    )


def smoothed(scene: Scene, grid: PointGrid, kept: Bools) -> Shape:
    """Return the region that some points of a grid stand for, with rounded edges."""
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

    blur = float(np.clip(len(kept) ** 0.5 / 20, 1.5, 2.5))

    def smooth(ring: shapely.LinearRing) -> Floats:
        steps = shapely.get_coordinates(shapely.segmentize(ring, 1))[:-1]
        rounded = gaussian_filter1d(steps, min(blur, len(steps) / 16), axis=0, mode="wrap")
        return np.asarray((rounded - margin - 0.5) * grid.step + (grid.x[0], grid.y[0]))

    shapes = [
        shapely.Polygon(smooth(part.exterior), [smooth(hole) for hole in part.interiors]).buffer(0)
        for part in shapely.get_parts(blocks)
    ]
    return solid(shapely.union_all(shapes) & shapely.Polygon(scene.corners))
