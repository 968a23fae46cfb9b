"""“Could someone have forced this?”: what other ballots than the true ones could have done."""

from itertools import groupby

import numpy as np

from consent_core.engine.model.message import Message, listed, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Decision, judge
from consent_core.engine.search import tactics
from consent_core.engine.search.tactics import LieSearch, Members, Ranking
from consent_core.engine.solve.frontier import MAX_EXACT
from consent_core.explanation.option import OptionView
from consent_core.explanation.terms import ballot_kinds, in_quotes, kind_name
from consent_core.ui.table import Table

_MOST_KINDS_OFFERED = 100


def forcing(decision: Decision, option: int) -> list[Message]:
    """Say how many voters could have reversed an option's verdict by lying, and at what cost. Nobody is named."""
    view = OptionView(decision, option)
    buriers = tactics.burial(decision, option)
    if view.verdict.consent and buriers:
        gained = tactics.cost_of_burial(decision, option, buriers)
        count, options = sum(buriers.values()), listed(map(in_quotes, gained), 3)
        fewest = decision.spec.by_coins and len(decision) <= MAX_EXACT
        return [
            view.terms.about("tactics-bury", count, fewest=fewest),
            msg("tactics-cost", options=options) if gained else msg("tactics-no-cost"),
        ]
    if view.verdict.consent and decision.spec.price and not decision.spec.everyone:
        return [msg("tactics-safe", staged=decision.spec.is_staged)]
    if view.veto_case is None or decision.spec.everyone:
        return [msg("tactics-no-veto")]
    told = [msg("tactics-supporters")]
    tried = tactics.swaps(decision, option, view.veto_case.group.members)
    if instead := next((name for name, is_swap in tried.items() if is_swap), None):
        told.append(msg("tactics-gave-up", other=instead, name=view.verdict.name))
    elif len(tried) == len(decision.consented) > 0:
        told.append(msg("tactics-gave-up-nothing"))
    return told


def kinds_offered(profile: Profile) -> dict[int, str]:
    """Name the commonest kinds of ballot, by their numbers."""
    kinds = ballot_kinds(profile)
    commonest = np.argsort(-kinds.voters, kind="stable")[:_MOST_KINDS_OFFERED].tolist()
    return {kind: kind_name(profile, kinds, kind) for kind in commonest}


def liars_of(profile: Profile, kind: int, together: bool) -> Members:
    """Return one voter with a kind of ballot, or all of them."""
    rows = np.flatnonzero(ballot_kinds(profile).of_row == kind).tolist()
    if not together:
        return tactics.one_voter(profile, rows[0])
    return {row: int(profile.counts[row]) for row in rows}


def lie_finding(found: LieSearch) -> Message:
    """Say whether a better ballot exists, or else how far the search went."""
    if found.lie:
        return msg("tactics-found")
    return msg("tactics-none") if found.proved else msg("tactics-none-tried", count=found.tried)


def lie_table(decision: Decision, liars: Members, lie: Ranking) -> Table:
    """Put the true and the tactical ballot side by side, each over the shortlist that it gives."""
    profile, row = decision.profile, next(iter(liars))
    names, ranks = profile.options, profile.ranks[row].tolist()
    true_order = sorted(range(len(names)), key=ranks.__getitem__)

    def truly(side: np.ndarray) -> str:
        tiers = groupby((d for d in true_order if side[row, d]), ranks.__getitem__)
        return " > ".join(" = ".join(names[d] for d in tier) for _, tier in tiers) or "–"

    def tactically(part: slice) -> str:
        return " > ".join(names[d] for d in lie.order[part]) or "–"

    after = judge(tactics.with_lie(profile, liars, lie), decision.spec)
    shortlists = [[d for d in true_order if each.verdicts[d].consent] for each in (decision, after)]
    rows = [
        (tr("tactics-accepts"), truly(profile.accepts), tactically(slice(lie.accepted))),
        (tr("tactics-rejects"), truly(profile.objects), tactically(slice(lie.accepted, None))),
        (tr("tactics-shortlist"), *(", ".join(names[d] for d in each) for each in shortlists)),
        (tr("tactics-worst"), *(names[each[-1]] for each in shortlists)),
    ]
    head = [tr("tactics-ballot"), tr("tactics-true"), tr("tactics-tactical")]
    return Table(tr("tactics-one-ballot"), head, rows)
