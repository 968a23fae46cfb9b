"""A sequence whose items are worked out when they are first asked for."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

T = TypeVar("T")


class OnDemand(Sequence[T]):
    """``make(k)`` for each k below ``size``."""

    def __init__(self, size: int, make: Callable[[int], T]) -> None:
        self._places, self._make, self._made = range(size), make, dict[int, T]()

    def __len__(self) -> int:
        return len(self._places)

    def __getitem__(self, index: Any) -> Any:
        place = self._places[index]
        if isinstance(place, range):
            return [self[each] for each in place]
        if place not in self._made:
            self._made[place] = self._make(place)
        return self._made[place]
