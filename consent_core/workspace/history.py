"""Named steps between immutable states, with undo and redo."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from consent_core.model.message import Text

T = TypeVar("T")

MOST_STEPS = 100


@dataclass(frozen=True)
class _Step(Generic[T]):
    state: T
    words: Text


class History(Generic[T]):
    """A line of states, and a place on it.

    >>> history = History("empty")
    >>> history.do("full", "fill it")
    >>> history.undo()
    >>> history.now, history.to_redo
    ('empty', 'fill it')
    """

    def __init__(self, state: T) -> None:
        self._steps, self._at = [_Step(state, "")], 0

    @property
    def now(self) -> T:
        """The present state."""
        return self._steps[self._at].state

    @property
    def to_undo(self) -> Text | None:
        """What the latest step was, if one can be undone."""
        return self._steps[self._at].words if self._at else None

    @property
    def to_redo(self) -> Text | None:
        """What the step that was undone last was, if one can be redone."""
        return self._steps[self._at + 1].words if self._at + 1 < len(self._steps) else None

    def do(self, state: T, words: Text, most: int = MOST_STEPS) -> None:
        """Take a step. Only the latest ``most`` can be undone."""
        self._steps = [*self._steps[: self._at + 1][-most:], _Step(state, words)]
        self._at = len(self._steps) - 1

    def undo(self) -> None:
        """Go back one step, if there is one."""
        self._at = max(0, self._at - 1)

    def redo(self) -> None:
        """Go forward one step, if there is one."""
        self._at = min(len(self._steps) - 1, self._at + 1)

    def rewrite(self, change: Callable[[T], T | None], fallback: T) -> None:
        """Change every state, and erase those that become None. ``fallback`` is for none left."""
        changed = [(change(step.state), step.words) for step in self._steps]
        self._at = max(0, sum(state is not None for state, _ in changed[: self._at + 1]) - 1)
        self._steps = [_Step(state, words) for state, words in changed if state is not None]
        self._steps = self._steps or [_Step(fallback, "")]
