"""Each axiom as a search for a breach that starts from some ballots."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import permutations

import numpy as np

from consent_core.edits import editor
from consent_core.edits.editor import Ballot
from consent_core.model.profile import Profile
from consent_core.rules import Decision, judge


@dataclass(frozen=True)
class Breach:
    """An axiom fails for an option: on some ballots, or between them and others."""

    before: Decision
    option: int
    words: str
    after: Decision | None = None


Check = Callable[[Decision], Iterator[Breach | None]]
"""Yields once for each thing that it tries, so that whoever runs it can stop in time."""


def _again(decision: Decision, profile: Profile) -> Decision:
    return judge(profile, decision.spec)


def _turns(decision: Decision, c: int, after: Decision, change: str) -> Breach | None:
    verdict = decision.verdicts[c]
    if after.verdicts[c].consent == verdict.consent:
        return None
    return Breach(
        decision,
        c,
        f"{change}, and {verdict.name} {'loses' if verdict.consent else 'gains'} consent.",
        after,
    )


def _one_voter(profile: Profile, row: int, places: tuple[int | None, ...], line: int) -> Profile:
    """One voter of a ballot votes otherwise."""
    changed = Ballot(places, line, 1, profile.labels[row])
    rest = editor.one_fewer(profile, row)
    return _on_scale(
        editor.spliced(profile, row, [*rest, (row, changed)]), row + len(rest), profile
    )


def _on_scale(profile: Profile, row: int, real: Profile) -> Profile:
    """Give a made-up ballot scores on the real ones' scale, and nobody else's threshold."""
    if real.scores is None or profile.scores is None or not real.is_scored:
        return profile
    low, high, ranks = int(real.scores.min()), int(real.scores.max()), profile.ranks[row].tolist()
    step = max(1, (high - low) // max(1, *ranks))
    scores = profile.scores.copy()
    scores[row] = [high - rank * step for rank in ranks]
    thresholds = profile.thresholds
    if thresholds is not None:
        thresholds = thresholds.copy()
        thresholds[row] = None
        if all(each is None for each in thresholds):
            thresholds = None
    return replace(profile, scores=scores, thresholds=thresholds)


def _orders(m: int, c: int) -> list[tuple[int, ...]]:
    """Every strict order of a short list; of a long one, a few with c first and last."""
    if m <= 4:
        return list(permutations(range(1, m + 1)))
    turned = [
        [(d * way + shift) % m + 2 for d in range(m)] for shift in range(m)[:12] for way in (1, -1)
    ]
    return [(*order[:c], place, *order[c + 1 :]) for order in turned for place in (1, m + 2)]


def _anonymity(decision: Decision) -> Iterator[Breach | None]:
    rows = list(range(len(decision.profile.counts)))
    for order in (rows[::-1], rows[1:] + rows[:1]):
        shuffled = _again(
            decision, editor.with_ballots(decision.profile, [(row, None) for row in order])
        )
        for c in range(len(decision.verdicts)):
            yield _turns(decision, c, shuffled, "The voters swap ballots")


def _equality(decision: Decision) -> Iterator[Breach | None]:
    for c, verdict in enumerate(decision.verdicts):
        twin = next(
            name for k in range(2, 2000) if (name := f"Twin {k}") not in decision.profile.options
        )
        after = _again(decision, editor.with_option(decision.profile, twin, c))
        unequal = after.verdicts[c].consent != after.verdicts[-1].consent
        yield (
            Breach(after, c, f"{verdict.name} and its twin get different verdicts.")
            if unequal
            else None
        )


def _independence(decision: Decision) -> Iterator[Breach | None]:
    profile, m = decision.profile, len(decision.verdicts)
    for row, c in np.ndindex(profile.ranks.shape):
        accepts = bool(profile.accepts[row, c])
        for order in _orders(m, c):
            for line in {order[c], m + 2} if accepts else {0, order[c] - 1}:
                change = (
                    f"A voter of ballot {row + 1} votes otherwise, but not on whether to accept it"
                )
                yield _turns(
                    decision, c, _again(decision, _one_voter(profile, row, order, line)), change
                )


def _approval_monotonicity(decision: Decision) -> Iterator[Breach | None]:
    profile = decision.profile
    for c in (verdict.column for verdict in decision.verdicts if verdict.consent):
        for row in np.flatnonzero(~profile.accepts[:, c]).tolist():
            lowered = _again(decision, editor.with_lower_line(profile, row, c))
            yield _turns(
                decision, c, lowered, f"A voter of ballot {row + 1} lowers their line to accept it"
            )


def _support_monotonicity(decision: Decision) -> Iterator[Breach | None]:
    profile = decision.profile
    old: list[tuple[int | None, Ballot | None]] = [
        (row, None) for row in range(len(profile.counts))
    ]
    for c in (verdict.column for verdict in decision.verdicts if not verdict.consent):
        for order in _orders(len(profile.options), c):
            for line in {0, 1, order[c] - 1} - {order[c]}:
                joined = editor.with_ballots(
                    profile, [*old, (None, Ballot(order, line, 1, "Newcomer"))]
                )
                joined = _on_scale(joined, len(old), profile)
                yield _turns(
                    decision, c, _again(decision, joined), "A new voter joins who objects to it"
                )


def _exclusive_unanimity(decision: Decision) -> Iterator[Breach | None]:
    n = decision.profile.voters
    for best in [verdict for verdict in decision.verdicts if verdict.approvals == n][:1]:
        for v in decision.verdicts:
            words = f"Everyone accepts {best.name}, yet {v.name} has consent, and not everyone accepts that."
            yield Breach(decision, v.column, words) if v.consent and v.approvals < n else None


def _unanimous_consistency(decision: Decision) -> Iterator[Breach | None]:
    for v in decision.verdicts:
        lost = v.approvals == decision.profile.voters and not v.consent
        yield (
            Breach(decision, v.column, f"Everyone accepts {v.name}, yet it is blocked.")
            if lost
            else None
        )
    yield from _exclusive_unanimity(decision)


def _majority(decision: Decision) -> Iterator[Breach | None]:
    for v in decision.verdicts:
        words = f"{v.name} has consent, although it is accepted by {v.approvals:,} of {decision.profile.voters:,}."
        yield Breach(decision, v.column, words) if v.consent and v.below_majority else None


def _minority_veto(decision: Decision) -> Iterator[Breach | None]:
    profile, n = decision.profile, decision.profile.voters
    worst = profile.ranks == profile.ranks.max(axis=1, keepdims=True)
    sizes = profile.counts @ (worst & (worst.sum(axis=1, keepdims=True) == 1) & ~profile.accepts)
    for v, size in zip(decision.verdicts, sizes.tolist(), strict=True):
        ignored = v.consent and Fraction(1, len(sizes)) < Fraction(size, n) < Fraction(1, 2)
        words = f"{v.name} has consent, although {size:,} of {n:,} reject it and rank it alone in last place."
        yield Breach(decision, v.column, words) if ignored else None


def _never_empty(decision: Decision) -> Iterator[Breach | None]:
    yield None if decision.consented else Breach(decision, 0, "No option has consent.")


CHECKS: dict[str, Check] = {
    "majority-threshold": _majority,
    "minority-veto": _minority_veto,
    "exclusive-unanimity": _exclusive_unanimity,
    "unanimous-approval-consistency": _unanimous_consistency,
    "anonymity": _anonymity,
    "equality": _equality,
    "independence": _independence,
    "approval-monotonicity": _approval_monotonicity,
    "support-monotonicity": _support_monotonicity,
    "never-empty": _never_empty,
}
