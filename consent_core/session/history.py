"""A visitor's history of immutable states, with undo and redo."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

import numpy as np

from consent_core.engine.edits import given_ranks
from consent_core.engine.hypothetical import VoteChanges
from consent_core.engine.model.labels import edited_title, relabelled
from consent_core.engine.model.message import Text, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Rule
from consent_core.formats.build_profile import conflicts

T = TypeVar("T")

MOST_STEPS = 100


@dataclass(frozen=True)
class _Step(Generic[T]):
    state: T
    words: Text


class History(Generic[T]):
    """A sequence of states with a current position, for undo and redo.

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
        """The description of the latest step, if one can be undone."""
        return self._steps[self._at].words if self._at else None

    @property
    def to_redo(self) -> Text | None:
        """The description of the step that was undone last, if one can be redone."""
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


@dataclass(frozen=True, eq=False)
class LoadedProfile:
    """Ballots that the workspace holds itself."""

    profile: Profile
    example: str = ""
    """The id of the example that they are."""
    own: bool = False
    """Whether the user brought or edited them."""
    origin: object = field(default_factory=object)
    """The same for all edited versions of one set of ballots."""


@dataclass(frozen=True)
class RoomRound:
    """A room's revealed round, by reference: its ballots are looked up whenever they are shown."""

    code: str
    ticket: str
    number: int
    example = ""
    own = True

    @property
    def origin(self) -> object:
        """Identifies these ballots across edits, as :attr:`LoadedProfile.origin` does."""
        return self


@dataclass(frozen=True, eq=False)
class State:
    """One step of the history: the real ballots, any hypothetical change to them, and the ballots
    loaded before.
    """

    real: LoadedProfile | RoomRound
    tried: Profile | None = None
    """A hypothetical, which is shown in their place."""
    shelved: LoadedProfile | RoomRound | None = None
    """The user's own ballots, while others are in use."""
    minds: VoteChanges | None = None
    """Who has changed their mind. It holds only while its profile is the one that is tried."""
    switch: tuple[Rule, Rule] | None = None
    """From which rule to which the step that led here went, if it chose one."""


def as_edited(before: Profile, after: Profile) -> Profile:
    """Return the result of an edit, with a source that still describes it truly."""
    source = replace(after.source, title=edited_title(after.source.title))
    arrays = ("ranks", "accepts", "counts", "scores", "thresholds")
    if not all(np.array_equal(getattr(before, key), getattr(after, key)) for key in arrays):
        inverted, tied = conflicts(given_ranks(after), after.accepts)
        as_given = source.settings.get("conflicts") == "keep"
        notes = source.notes
        if notes and not source.edited:
            notes = (msg("note-edited"), *notes)
        source = replace(
            source,
            settings={"conflicts": "keep"} if as_given else {},
            inverted=int(after.counts[inverted].sum()),
            tied=int(after.counts[tied].sum()),
            notes=notes,
            edited=True,
        )
    if not any(before.names) and any(after.names):
        source = replace(source, public_names=True)
    return relabelled(after, source=source)
