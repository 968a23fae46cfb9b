"""Fields for the map: a rough one at once, and a fine one from the process pool."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from consent_core import workers
from consent_core.model.scene import Scene
from consent_core.spaces.field import ROUGH, Field, field_over, grid_over, measure

_PARTS, _KEPT = 8, 6


def _cells(scene: Scene, budget: int, most: int) -> int:
    return min(most, round((budget / max(len(scene.voters), len(scene.edges))) ** 0.5))


@lru_cache(maxsize=16)
def rough_field(scene: Scene, everyone: bool) -> Field:
    """A first picture, quick enough to follow a drag."""
    return field_over(scene, _cells(scene, 40_000, 44), everyone, ROUGH)


def fine_field(scene: Scene, everyone: bool, progress: Callable[[float], object]) -> Field:
    """The finished picture. If ``progress`` raises, the work ends."""
    grid = grid_over(scene, _cells(scene, 1_000_000, 120))
    futures = []
    progress(0)
    try:
        for points in np.array_split(grid.points, _PARTS):
            futures.append(workers.submit(measure, scene, points, everyone))
        for done, future in enumerate(futures):
            with workers.watched(partial(_tell, progress, done / _PARTS)):
                future.result()
    finally:
        for future in futures:
            future.cancel()
    strengths, approvals = zip(*(future.result() for future in futures), strict=True)
    return Field(grid, np.concatenate(strengths), np.concatenate(approvals), scene.n)


def _tell(progress: Callable[[float], object], part: float, _: object) -> None:
    progress(part)


class Fields:
    """The fine fields of one visitor's latest scenes. Names and sites make no difference to a field."""

    def __init__(self) -> None:
        self._fine: dict[tuple[Scene, bool], Field] = {}

    def best(self, scene: Scene, everyone: bool) -> Field:
        """The fine field if it is ready, and else a rough one."""
        key = _bare(scene), everyone
        return self._fine.get(key) or rough_field(*key)

    def is_fine(self, scene: Scene, everyone: bool) -> bool:
        """Whether the fine field is ready."""
        return (_bare(scene), everyone) in self._fine

    def refine(self, scene: Scene, everyone: bool, progress: Callable[[float], object]) -> bool:
        """Work out the fine field. Says whether there was anything to do."""
        key = _bare(scene), everyone
        if key in self._fine:
            return False
        self._fine[key] = fine_field(*key, progress)
        if len(self._fine) > _KEPT:
            del self._fine[next(iter(self._fine))]
        return True


@lru_cache(maxsize=16)
def _bare(scene: Scene) -> Scene:
    return Scene(scene.polygon, tuple(replace(voter, name="") for voter in scene.voters))
