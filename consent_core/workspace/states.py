"""What a workspace holds at one step of its history."""

from dataclasses import dataclass, field, replace

import numpy as np

from consent_core.edits.ballots import given_ranks
from consent_core.edits.minds import Minds
from consent_core.formats.settle import conflicts
from consent_core.model.labels import edited_title, relabelled
from consent_core.model.message import msg
from consent_core.model.profile import Profile
from consent_core.rules import Rule


@dataclass(frozen=True, eq=False)
class Held:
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
        """As for :class:`Held`."""
        return self


@dataclass(frozen=True, eq=False)
class State:
    """The real ballots, and what lies over and under them."""

    real: Held | RoomRound
    tried: Profile | None = None
    """A hypothetical, which is shown in their place."""
    shelved: Held | RoomRound | None = None
    """The user's own ballots, while others are in use."""
    minds: Minds | None = None
    """Who has changed their mind. It holds only while its profile is the one that is tried."""
    switch: tuple[Rule, Rule] | None = None
    """From which rule to which the step that led here went, if it chose one."""


def as_edited(before: Profile, after: Profile) -> Profile:
    """An edit's result, with a source that is still true of it."""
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
