"""Ballots as rows to edit: scores as scores, places as places, and one cell at a time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal

from consent_core.engine.edits import Ballot, Entry, Value, at_threshold, ballot_at, with_ballots
from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.exact import read_number, simplest
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile

Row = Mapping[str, Any]
Approvals = Literal["line", "threshold", "ticks"]
"""How a row says what it accepts: by its last accepted place, its threshold, or a tick an option."""


def approvals_of(profile: Profile, ballots: Sequence[Ballot]) -> Approvals:
    """Choose the most compact way to show approvals that is exact for all of some ballots."""
    if not profile.is_scored:
        return "ticks" if any(ballot.line is None for ballot in ballots) else "line"
    exact = all(b.threshold is not None and at_threshold(profile, b) == b for b in ballots)
    return "threshold" if exact else "ticks"


def value_kind(profile: Profile) -> str:
    """Return what a ballot's numbers are: ``points``, ``resistance`` or ``places``."""
    return profile.score_kind if profile.is_scored else "places"


def cell(value: Value) -> float | None:
    """Return a value as a table shows it."""
    return None if value is None else float(max(-(10**300), min(value, 10**300)))


def value_in(profile: Profile, typed: Any, old: Value, place: Text) -> Value:
    """Return the exact value in a cell. One that still shows the old value is the old value."""
    if typed == cell(old):
        return old
    if typed is None:
        return None
    return simplest(read_number(typed, place)) if profile.is_scored else _whole(typed, place, 1)


def amount_of(profile: Profile, ballot: Ballot) -> Fraction | int:
    """Return a ballot's voters, or its shares if the ballots are weighted."""
    return simplest(ballot.count * (profile.source.weight_unit or 1))


def count_for(profile: Profile, typed: Any) -> Fraction | int:
    """Convert a number of voters or shares to a ballot's count."""
    if (unit := profile.source.weight_unit) is None:
        return _whole(typed, msg("editor-the-count"), 1)
    text = str("" if typed is None else typed).replace(",", ".")
    if (shares := read_number(text, msg("editor-the-shares"))) <= 0:
        raise ConsentError(msg("editor-no-shares"))
    return simplest(shares / unit)


def _cell_of(option: str) -> Message:
    return msg("editor-the-cell", option=quoted(option))


def _whole(typed: Any, place: Text, least: int) -> int:
    if not isinstance(typed, int | float) or typed % 1 or not least <= typed <= limits.MAX_VOTERS:
        key = "editor-whole-missing" if typed is None else "editor-not-whole"
        raise ConsentError(msg(key, place=place, typed=quoted(typed), least=least))
    return int(typed)


@dataclass(frozen=True)
class BallotTable:
    """One row per ballot. An option's value stands under its column's number, and its tick under that
    with a ``+``. People's names are there only with ``names``.
    """

    profile: Profile
    names: bool = False

    @cached_property
    def ballots(self) -> list[Ballot]:
        """Each row's ballot."""
        return [ballot_at(self.profile, row) for row in range(len(self.profile.counts))]

    @cached_property
    def approvals(self) -> Approvals:
        """How the rows say what they accept."""
        return approvals_of(self.profile, self.ballots)

    @property
    def hint(self) -> Message:
        """A hint on what the numbers mean, and on when a new row counts."""
        numbers = msg("editor-numbers-are", kind=value_kind(self.profile))
        return msg(f"editor-by-{self.approvals}", numbers=numbers)

    def rows(self) -> list[dict[str, Any]]:
        """Return the rows that fill the table."""
        return list(map(self._row, self.ballots))

    def _row(self, ballot: Ballot) -> dict[str, Any]:
        row: dict[str, Any] = {"name": ballot.name} if self.names else {}
        row |= {"group": ballot.group, "count": cell(amount_of(self.profile, ballot))}
        if self.approvals == "line":
            row["line"] = ballot.line
        if self.profile.thresholds is not None:
            row["threshold"] = cell(ballot.threshold)
        row |= {str(d): cell(value) for d, value in enumerate(ballot.values)}
        if self.approvals == "ticks":
            row |= {f"{d}+": accepted for d, accepted in enumerate(ballot.accepts)}
        return row

    def edited(self, rows: Sequence[Row]) -> Profile:
        """Return the ballots of the edited table. ``"_was"`` holds a row's old place, if it had one."""
        entries: list[Entry] = []
        for number, row in enumerate(rows, 1):
            try:
                if self._is_ballot(row):
                    entries.append((row.get("_was"), self._ballot(row)))
            except ConsentError as error:
                raise ConsentError(
                    msg("editor-at-row", number=str(number), fault=error.message)
                ) from None
        return with_ballots(self.profile, entries)

    def _is_ballot(self, row: Row) -> bool:
        """Tell whether a row is a ballot. A new row that is still being filled in is not."""
        started = any(row.get(str(d)) is not None for d in range(len(self.profile.options)))
        has_line = self.approvals == "ticks" or row.get(self.approvals) is not None
        return "_was" in row or (started and has_line)

    def _ballot(self, row: Row) -> Ballot:
        profile = self.profile
        old = Ballot((None,) * len(profile.options), ())
        old = self.ballots[row["_was"]] if "_was" in row else old
        values = (
            value_in(profile, row.get(str(d)), old.values[d], _cell_of(name))
            for d, name in enumerate(profile.options)
        )
        keeps_count = "_was" in row and row.get("count") == cell(amount_of(profile, old))
        ballot = Ballot(
            tuple(values),
            tuple(bool(row.get(f"{d}+")) for d in range(len(profile.options))),
            value_in(profile, row.get("threshold"), old.threshold, msg("editor-the-threshold")),
            old.count if keeps_count else count_for(profile, row.get("count", 1)),
            row.get("group") or "",
            row.get("name") or "" if self.names else old.name,
        )
        if self.approvals == "line":
            return ballot.cut_at(_whole(row.get("line"), msg("editor-the-line"), 0))
        if self.approvals == "threshold" and ballot.threshold is None:
            raise ConsentError(msg("editor-threshold-empty"))
        if self.approvals == "threshold":
            return at_threshold(profile, ballot)
        return reconciled(profile, old, ballot)


def option_rows(profile: Profile, ballot: Ballot) -> list[dict[str, Any]]:
    """Return one ballot as a table with a row per option."""
    entries = zip(profile.options, ballot.values, ballot.accepts, strict=True)
    return [{"option": name, "value": cell(value), "accepted": yes} for name, value, yes in entries]


def with_option_rows(profile: Profile, ballot: Ballot, rows: Sequence[Row]) -> Ballot:
    """Apply the edited rows of :func:`option_rows` to the ballot."""
    values = (
        value_in(profile, row["value"], old, _cell_of(row["option"]))
        for row, old in zip(rows, ballot.values, strict=True)
    )
    accepts = tuple(bool(row["accepted"]) for row in rows)
    return reconciled(profile, ballot, replace(ballot, values=tuple(values), accepts=accepts))


def with_threshold(profile: Profile, ballot: Ballot, text: str) -> Ballot:
    """Return the ballot with a typed threshold, or without one."""
    if not text.strip():
        return replace(ballot, threshold=None)
    threshold = simplest(read_number(text.replace(",", "."), msg("editor-the-threshold")))
    return at_threshold(profile, replace(ballot, threshold=threshold))


def reconciled(profile: Profile, old: Ballot, new: Ballot) -> Ballot:
    """Adjust an edited ballot so that its threshold and its approvals agree.

    Approvals follow the scores and the threshold. If the approvals themselves were edited, the
    threshold moves to the worst accepted score, or goes if no threshold gives them.
    """
    if new.threshold is None or new.vote == old.vote:
        return new
    if new.accepts == old.accepts or not old.accepts:
        return at_threshold(profile, new)
    for threshold in (new.threshold, *new.values):
        moved = replace(new, threshold=threshold)
        if threshold is not None and at_threshold(profile, moved) == moved:
            return moved
    return replace(new, threshold=None)
