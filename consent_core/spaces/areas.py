"""Areas in closed form, seen from the point c that is being judged.

What a voter prefers to c is a disc or a half-plane with c on its edge. So along any ray from c
the preferred parts are nested, and in a sector in which no two edges cross, the area that a group
prefers is simply the least of its members' areas.
"""

from collections.abc import Sequence

import numpy as np

from consent_core.model.profile import Bools, Ints, merge_rows
from consent_core.model.scene import Exact, Floats, Point, Scene, cross, dot, exact, minus


class View:
    """Some voters of a scene, seen from a point. Areas are shares of the polygon."""

    def __init__(self, scene: Scene, point: Point, members: Sequence[int]) -> None:
        at = exact(point)
        self.scene = scene
        self.pulls = np.array([scene.voters[i].pull(at) for i in members], float).reshape(-1, 2)
        self.linear = np.array([scene.voters[i].linear for i in members], bool)
        self.corners = np.array([minus(a, at) for a, _ in scene.edges], float)
        sides = [(minus(b, a), minus(at, a)) for a, b in scene.edges]
        self.heights = np.array(
            [float(cross(side, to)) / float(dot(side, side)) ** 0.5 for side, to in sides]
        )

    def _cuts(self, rows: Bools) -> Floats:
        """Every direction in which two edges may cross."""
        discs = self.pulls[rows & ~self.linear]
        i, j = np.triu_indices(len(discs), 1)
        square = np.concatenate([self.pulls[rows], discs[i] - discs[j]])
        turns = np.arctan2(square[:, 1], square[:, 0])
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
        return np.concatenate([turns - np.pi / 2, turns + np.pi / 2, np.arctan2(y, x)])

    def sectors(self, cuts: Floats) -> tuple[Floats, Floats, Floats]:
        """Cut the polygon there and at its corners: each sector's middle, width and area."""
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
        """The edge by which each ray leaves the polygon, and after what distance."""
        towards = _units(angles) @ self.scene.normals.T
        distance = np.where(towards > 0, self.heights / np.maximum(towards, 1e-200), np.inf)
        return distance.argmin(axis=1), distance.min(axis=1)

    def _preferred(self, rows: Bools) -> tuple[Floats, Floats]:
        """The area of each sector, and how much of it each voter prefers."""
        middle, width, whole = self.sectors(self._cuts(rows))
        pulls = self.pulls[rows]
        ahead, square = pulls @ _units(middle).T, (pulls**2).sum(axis=1, keepdims=True)
        disc = (square * (width - np.sin(width)) + 2 * ahead**2 * np.sin(width)) / self.scene.area
        return whole, np.minimum(np.where(self.linear[rows, None], 1, disc), whole) * (ahead > 0)

    def better_area(self) -> float:
        """μ(B_S(c)) for all the voters together."""
        rows = np.ones(len(self.pulls), bool)
        discs = np.flatnonzero(~self.linear)
        if len(discs) > 20:  # Only the hull of the ideal points matters.
            from shapely import MultiPoint, get_coordinates

            hull = set(
                map(tuple, get_coordinates(MultiPoint(self.pulls[discs]).convex_hull).tolist())
            )
            rows[discs] = [tuple(pull) in hull for pull in self.pulls[discs].tolist()]
        return min(1.0, float(self._preferred(rows)[1].min(axis=0).sum()))

    def cells(self) -> tuple[Bools, Floats]:
        """The pieces into which all edges cut the polygon: who likes each no more than c, and its area."""
        k = len(self.pulls)
        whole, preferred = self._preferred(np.ones(k, bool))
        order = np.argsort(preferred.T, axis=1)
        levels = np.take_along_axis(preferred.T, order, axis=1)
        pieces = np.diff(levels, axis=1, append=whole[:, None])
        words = np.zeros((k, -(-k // 64)), np.uint64)
        words[np.arange(k), np.arange(k) // 64] = np.uint64(1) << (np.arange(k) % 64).astype(
            np.uint64
        )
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
        """Fewer pieces, each counted for a voter only if all of it is no better than c.

        Every L_S then comes out too small, so the strength that follows is an upper bound.
        """
        middle, width, whole = self.sectors(np.linspace(0, 2 * np.pi, sectors, endpoint=False))
        off = np.abs(
            (np.arctan2(self.pulls[:, 1:], self.pulls[:, :1]) - middle + np.pi) % (2 * np.pi)
            - np.pi
        )
        facing = np.maximum(np.cos(np.maximum(off - width / 2, 0)), 0)
        most = 2 * (self.pulls**2).sum(axis=1, keepdims=True) * facing**2 * width / self.scene.area
        most = np.where(self.linear[:, None], facing > 0, most)
        lower = most[:, :, None] <= whole[:, None] * np.arange(rings) / rings
        lower = lower.reshape(len(most), -1).T
        first, kind, _ = merge_rows(lower, np.zeros(len(lower), np.int64))
        return lower[first].T, np.bincount(kind, np.repeat(whole / rings, rings)).astype(float)

    def outline(self) -> Floats:
        """Points along the edge of B_S(c), relative to c, for drawing."""
        cuts = np.arctan2(
            *np.concatenate(
                [self.corners, self.pulls[:, ::-1] * (-1, 1), self.pulls[:, ::-1] * (1, -1)]
            ).T[::-1]
        )
        angles = np.sort(
            np.concatenate([np.linspace(0, 2 * np.pi, 360), cuts - 1e-6, cuts + 1e-6]) % (2 * np.pi)
        )
        ahead = self.pulls @ _units(angles).T
        reach = np.where(self.linear[:, None] & (ahead > 0), np.inf, np.maximum(2 * ahead, 0))
        return np.asarray(
            _units(angles) * np.minimum(reach.min(axis=0), self._exits(angles)[1])[:, None]
        )


def _units(angles: Floats) -> Floats:
    return np.stack([np.cos(angles), np.sin(angles)], axis=-1)


def can_agree(scene: Scene, point: Point, members: Sequence[int]) -> bool:
    """Exactly whether B_S(c) holds any point: some step inside the polygon must please them all."""
    at = exact(point)
    vectors = [scene.voters[i].pull(at) for i in members]
    vectors += [
        (a[1] - b[1], b[0] - a[0]) for a, b in scene.edges if not cross(minus(b, a), minus(at, a))
    ]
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
