"""Areas in closed form, seen from the point c that is being judged.

What a voter prefers to c is a disc or a half-plane with c on its edge. So along any ray from c
the preferred parts are nested, and in a sector in which no two edges cross, the area that a group
prefers is simply the least of its members' areas.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.profile import Bools, Ints, merge_rows
from consent_core.engine.model.scene import Exact, Floats, Point, Scene, cross, dot, exact, minus


class View:
    """Some voters' preferences, in coordinates centred on the judged point c. Areas are shares of the polygon."""

    def __init__(self, scene: Scene, point: Point, members: Sequence[int]) -> None:
        at = exact(point)
        self.scene = scene
        self.gradients = np.array([scene.voters[i].gradient(at) for i in members], float).reshape(
            -1, 2
        )
        self.linear = np.array([scene.voters[i].linear for i in members], bool)
        self.corners = np.array([minus(a, at) for a, _ in scene.edges], float)
        sides = [(minus(b, a), minus(at, a)) for a, b in scene.edges]
        heights = [float(cross(side, to)) / float(dot(side, side)) ** 0.5 for side, to in sides]
        self.heights = np.array(heights)

    def _cuts(self) -> Floats:
        """Return every direction in which two edges may cross."""
        discs = self.gradients[~self.linear]
        i, j = np.triu_indices(len(discs), 1)
        square = np.concatenate([self.gradients, discs[i] - discs[j]])
        bearings = np.arctan2(square[:, 1], square[:, 0])
        normals = self.scene.normals
        along = normals[:, ::-1] * (-1, 1)
        middle = discs @ along.T
        reach = middle**2 + 2 * self.heights * (discs @ normals.T) - self.heights**2
        disc, edge = np.nonzero(reach > 0)
        meets = [
            normals[edge] * self.heights[edge, None]
            + along[edge] * (middle[disc, edge] + sign * np.sqrt(reach[disc, edge]))[:, None]
            for sign in (-1, 1)
        ]
        x, y = np.concatenate(meets).T
        return np.concatenate([bearings - np.pi / 2, bearings + np.pi / 2, np.arctan2(y, x)])

    def sectors(self, cuts: Floats) -> tuple[Floats, Floats, Floats]:
        """Cut the polygon at these angles and its corners. Return each sector's middle, width and area."""
        corners = np.arctan2(self.corners[:, 1], self.corners[:, 0])
        start = np.unique(np.concatenate([cuts, corners]) % (2 * np.pi))
        width = np.diff(start, append=start[0] + 2 * np.pi)
        middle = start + width / 2
        edge = self._exits(middle)[0]
        facing = middle - np.arctan2(self.scene.normals[edge, 1], self.scene.normals[edge, 0])
        ends = np.cos(facing - width / 2) * np.cos(facing + width / 2)
        area = self.heights[edge] ** 2 / 2 * np.sin(width) / np.maximum(ends, 1e-300)
        return middle, width, np.clip(area / self.scene.area, 0, 1)

    def _exits(self, angles: Floats) -> tuple[Ints, Floats]:
        """Return the edge by which each ray leaves the polygon, and after what distance."""
        towards = _units(angles) @ self.scene.normals.T
        distance = np.where(towards > 0, self.heights / np.maximum(towards, 1e-200), np.inf)
        return distance.argmin(axis=1), distance.min(axis=1)

    def _preferred(self) -> tuple[Floats, Floats]:
        """Return the area of each sector, and how much of it each voter prefers."""
        middle, width, whole = self.sectors(self._cuts())
        gradients = self.gradients
        ahead, square = gradients @ _units(middle).T, (gradients**2).sum(axis=1, keepdims=True)
        disc = (square * (width - np.sin(width)) + 2 * ahead**2 * np.sin(width)) / self.scene.area
        return whole, np.minimum(np.where(self.linear[:, None], 1, disc), whole) * (ahead > 0)

    def cells(self) -> tuple[Bools, Floats]:
        """Cut the polygon along all edges. Return who likes each piece no more than c, and its area."""
        k = len(self.gradients)
        whole, preferred = self._preferred()
        order = np.argsort(preferred.T, axis=1)
        levels = np.take_along_axis(preferred.T, order, axis=1)
        pieces = np.diff(levels, axis=1, append=whole[:, None])
        words, voters = np.zeros((k, -(-k // 64)), np.uint64), np.arange(k)
        words[voters, voters // 64] = np.uint64(1) << (voters % 64).astype(np.uint64)
        # Past a voter's level, the rest of the sector is no better than c for that voter.
        against = np.cumsum(words[order], axis=1)
        runs = (against != np.roll(against, 1, axis=0)).any(axis=2).T
        runs[:, 0] = True
        starts = np.flatnonzero(runs)
        areas = np.add.reduceat(pieces.T.ravel(), starts)
        sets = against.transpose(1, 0, 2).reshape(-1, words.shape[1])[starts]
        first, kind, _ = merge_rows(sets, np.zeros(len(sets), np.int64))
        bits = np.unpackbits(sets[first].astype("<u8").view(np.uint8), axis=1, bitorder="little")
        return bits[:, :k].T.astype(bool), np.bincount(kind, areas).astype(float)

    def sure_cells(self, sectors: int = 180, rings: int = 24) -> tuple[Bools, Floats]:
        """Like :meth:`cells`, but coarser. A cell counts for a voter only if all of it is no better than c.

        Every group's lower set L_S then comes out too small, so the resulting strength is an upper bound.
        """
        middle, width, whole = self.sectors(np.linspace(0, 2 * np.pi, sectors, endpoint=False))
        angles = np.arctan2(self.gradients[:, 1:], self.gradients[:, :1])
        off = np.abs((angles - middle + np.pi) % (2 * np.pi) - np.pi)
        facing = np.maximum(np.cos(np.maximum(off - width / 2, 0)), 0)
        most = (
            2 * (self.gradients**2).sum(axis=1, keepdims=True) * facing**2 * width / self.scene.area
        )
        most = np.where(self.linear[:, None], facing > 0, most)
        lower = most[:, :, None] <= whole[:, None] * np.arange(rings) / rings
        lower = lower.reshape(len(most), -1).T
        first, kind, _ = merge_rows(lower, np.zeros(len(lower), np.int64))
        return lower[first].T, np.bincount(kind, np.repeat(whole / rings, rings)).astype(float)

    def outline(self) -> Floats:
        """Return the outline of the region that all the voters prefer to c (B_S(c)), relative to c, for drawing."""
        across = self.gradients[:, ::-1] * (-1, 1)
        x, y = np.concatenate([self.corners, across, -across]).T
        cuts, even = np.arctan2(y, x), np.linspace(0, 2 * np.pi, 360)
        angles = np.sort(np.concatenate([even, cuts - 1e-6, cuts + 1e-6]) % (2 * np.pi))
        ahead, to_border = self.gradients @ _units(angles).T, self._exits(angles)[1]
        reach = np.where(self.linear[:, None] & (ahead > 0), np.inf, np.maximum(2 * ahead, 0))
        return np.asarray(_units(angles) * np.minimum(reach.min(axis=0), to_border)[:, None])


def _units(angles: Floats) -> Floats:
    return np.stack([np.cos(angles), np.sin(angles)], axis=-1)


def better_areas(scene: Scene, members: Sequence[int], points: Floats) -> Floats:
    """For each of many points c, return the share of the polygon that all members prefer to c: μ(B_S(c)).

    Seen from c, the region's edge consists of arcs, and of pieces of the polygon's sides, each of which spans a
    triangle. If p is the vector from c to a disc's centre, its arc has the directions p + t·p⊥, and every other
    disc, half-plane or side confines t to an interval or excludes one.
    """
    import shapely

    voters = [scene.voters[i] for i in members]
    ideals = shapely.MultiPoint([voter.vector for voter in voters if not voter.linear])
    discs = shapely.get_coordinates(shapely.extract_unique_points(ideals.convex_hull))
    arrows = np.unique([voter.vector for voter in voters if voter.linear], axis=0).reshape(-1, 2)
    # Complex numbers make a scalar product and a cross product one multiplication.
    here, normals = _complex(points)[:, None], _complex(scene.normals)
    gradients, ways = _complex(discs) - here, _complex(arrows)
    heights = np.maximum(scene.clearances(points), scene.width * 1e-12)
    with np.errstate(over="ignore"):
        low = ((_complex(scene.corners) - here) / normals).imag
        high = ((np.roll(_complex(scene.corners), -1) - here) / normals).imag
        for gradient in gradients.T:
            seen = gradient[:, None] / normals
            half = np.sqrt(np.maximum(seen.imag**2 + 2 * heights * seen.real - heights**2, 0))
            low, high = np.maximum(low, seen.imag - half), np.minimum(high, seen.imag + half)
        for way in ways:
            low, high = _confined(low, high, heights * (way / normals).real, (way / normals).imag)
        area = (heights * np.maximum(high - low, 0)).sum(axis=1) / 2
        for k, gradient in enumerate(gradients.T):
            low, high = np.full(len(gradient), -np.inf), np.full(len(gradient), np.inf)
            for other in (*np.delete(gradients - gradient[:, None], k, axis=1).T, *ways):
                seen = other * gradient.conj()
                low, high = _confined(low, high, seen.real, seen.imag)
            outside = _beyond_sides(normals * gradient.conj()[:, None], heights)
            start, end = _swept(low)[:, None], np.maximum(_swept(high), _swept(low))[:, None]
            returns = np.hstack([start, outside.imag.clip(start, end)])
            reached = np.maximum.accumulate(returns, axis=1)
            gaps = np.hstack([outside.real.clip(start, end), end]) - reached
            area += np.abs(gradient) ** 2 * np.maximum(gaps, 0).sum(axis=1)
    return np.asarray(np.clip(area / scene.area, 0, 1))


def _beyond_sides(normals: NDArray[np.complex128], heights: Floats) -> NDArray[np.complex128]:
    """Return where an arc leaves and re-enters each side, as the real and imaginary parts of a sorted array.

    The slopes are the roots of a quadratic, in the form that stays exact for a point on the border.
    """
    square = normals.imag**2 + 2 * heights * normals.real - heights**2
    far = normals.imag + np.copysign(np.sqrt(np.abs(square)), normals.imag)
    roots = _swept(far / heights), _swept((heights - 2 * normals.real) / np.where(far, far, 1))
    return np.sort((np.minimum(*roots) + 1j * np.maximum(*roots)) * (square > 0))


def _complex(vectors: Floats) -> NDArray[np.complex128]:
    return np.asarray(vectors[:, 0] + 1j * vectors[:, 1])


def _confined(low: Floats, high: Floats, constant: Floats, slope: Floats) -> tuple[Floats, Floats]:
    """Narrow intervals to the t at which constant + slope·t is positive."""
    root = -constant / np.where(slope == 0, 1e-300, slope)
    low = np.where(slope >= 0, np.maximum(low, root), low)
    return low, np.where(slope < 0, np.minimum(high, root), high)


def _swept(slope: Floats) -> Floats:
    """Return the area that a ray sweeps in a unit disc, from its edge, as it turns to this slope."""
    angle = np.arctan(slope)
    return np.asarray(angle + np.sin(2 * angle) / 2)


def can_agree(scene: Scene, point: Point, members: Sequence[int]) -> bool:
    """Say exactly whether the members all prefer some point of the polygon to this one (B_S(c) is not empty)."""
    at = exact(point)
    touched = [(a, b) for a, b in scene.edges if not cross(minus(b, a), minus(at, a))]
    inwards = [(a[1] - b[1], b[0] - a[0]) for a, b in touched]
    return share_a_direction([*(scene.voters[i].gradient(at) for i in members), *inwards])


def share_a_direction(vectors: Sequence[Exact]) -> bool:
    """Say whether some direction has a positive scalar product with each of the vectors."""
    right = left = vectors[0]
    for vector in vectors:
        if _within_half_turn(right, vector):
            left = vector if cross(left, vector) > 0 else left
        elif _within_half_turn(vector, left):
            right = vector
        else:
            return False
    return True


def _within_half_turn(start: Exact, end: Exact) -> bool:
    turn = cross(start, end)
    return turn > 0 or (turn == 0 and dot(start, end) > 0)
