"""Ballots as a reader finds them in a file, before they become a profile."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

from numpy.typing import NDArray

from consent_core.engine.model.message import Text
from consent_core.engine.model.profile import (
    Bools,
    Fit,
    Ints,
    ScoreKind,
    Scores,
    Statement,
    Thresholds,
)


class Origin(NamedTuple):
    """Where each ballot begins in its table, from 1."""

    numbers: Ints
    across: bool = False
    """Whether those count columns, and not rows."""
    voter: int | None = None
    """If a ballot takes several rows: the place of the column that tells the voters apart."""


@dataclass(frozen=True)
class RawBallots:
    """Ballots as a file gives them, before the line is drawn and conflicts are settled.

    The tables have a row for each ballot and a column for each option. ``counts`` holds the number
    of voters who cast each ballot.
    """

    options: tuple[str, ...]
    places: NDArray[Any]
    """From 0 for the best place or category. What stands under a blank does not matter."""
    blanks: Bools
    counts: Ints
    accepts: Bools | None = None
    """None if the file has no line."""
    approvals_apart: bool = False
    categories: tuple[str, ...] = ()
    """The places' names, if they have any."""
    scores: Scores | None = None
    """Higher is better."""
    score_scale: int = 1
    score_kind: ScoreKind = "points"
    thresholds: Thresholds | None = None
    labels: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    grouped_by: str = ""
    title: Text = ""
    notes: tuple[Text, ...] = ()
    hypothetical: tuple[Text, ...] = ()
    accept_from: str | None = None
    """Where the file's shape has the line, if no flag says otherwise."""
    abstain: bool = False
    """Whether the file says that its blanks abstain."""
    abstentions: Bools | None = None
    """The blanks that voters wrote out, as "Abstain" or "No opinion"."""
    unanswered: Bools | None = None
    """If accepting was asked on its own and could be left open: where it was."""
    blanks_tie: bool = False
    """Whether a blank stands level with a no, and not under it."""
    weight_unit: Fraction | None = None
    """If the counts are weights: the weight that a count of 1 stands for."""
    statements: tuple[Statement, ...] = ()
    origin: Origin | None = None
    row_labels: Sequence[Hashable] = ()
    fits: tuple[Fit, ...] = ()

    @property
    def negated(self) -> bool:
        """Whether the file's numbers were the other way round."""
        return self.score_kind == "resistance"

    def with_columns(self, staying: list[int]) -> "RawBallots":
        """Return the ballots restricted to some options."""
        tables = ("places", "blanks", "accepts", "scores", "unanswered", "abstentions")
        kept = {key: t[:, staying] for key in tables if (t := getattr(self, key)) is not None}
        return replace(self, options=tuple(self.options[d] for d in staying), **kept)
