"""What no front end may leave out."""

from fractions import Fraction

import numpy as np

from consent_core.model.measures import cached
from consent_core.model.message import Message, Text, msg
from consent_core.model.profile import Profile
from consent_core.rules import Decision, rule_from_text
from consent_core.rules.choice import choosing_from_text
from consent_core.rules.cores import Veto
from consent_core.solve.coalition import lower_sets, objectors
from consent_core.solve.strength import strongest_among


def ballot_warnings(decision: Decision) -> tuple[Text, ...]:
    """That the ballots are hypothetical or estimated, and all :func:`standing_warnings`."""
    marks = hypothetical(decision.profile), estimated(decision.profile)
    return tuple(filter(None, [*marks, *standing_warnings(decision)]))


def estimated(profile: Profile) -> Message | None:
    """That nobody gave these rankings. The note on it is saved and linked with the ballots."""
    fitted = any(getattr(note, "id", "") == "pairs-estimated" for note in profile.source.notes)
    return msg("pairs-warning") if fitted else None


def standing_warnings(decision: Decision) -> list[Text]:
    """That this is not the group's decision: it lacks a quorum, or the group had agreed otherwise."""
    agreed = other_rule(decision) or _other_choosing(decision)
    return [*decision.profile.source.warnings, *([agreed] if agreed else [])]


def _other_choosing(decision: Decision) -> Message | None:
    agreed = choosing_from_text(decision.profile.source.choosing)
    if agreed is None or decision.choosing in (None, agreed):
        return None
    return msg("choice-other-way", way=agreed.title, seed=str(agreed.seed))


def hypothetical(profile: Profile) -> Message | None:
    """The changes that were tried."""
    changes = profile.source.hypothetical
    if not changes:
        return None
    return msg("common-hypothetical", changes="; ".join(map(str, changes)))


def other_rule(decision: Decision) -> Message | None:
    """A warning, if the group agreed on another rule before it voted."""
    agreed = rule_from_text(decision.profile.source.agreed)
    if agreed is None or agreed == decision.spec:
        return None
    return msg("reason-other-rule", rule=agreed.title)


def rests_on_blanks(profile: Profile, veto: Veto) -> Message | None:
    """A warning, if no group blocks without those who left the option blank."""
    group, apart = veto.coalition, profile.source.approvals_apart
    if veto.consent or (apart and veto.objectors > veto.price):
        return None
    silent = profile.blanks[group.rows, group.option]
    key = ("blocks-without-blanks", group.option, veto.price, veto.everyone)
    if not silent.any() or cached(profile, key, lambda: _blocks_without_blanks(profile, veto)):
        return None
    if veto.objectors > veto.price:  # The reason speaks of all objectors then.
        rows = objectors(profile, group.option)
        blank = int(profile.counts[rows] @ profile.blanks[rows, group.option])
        return msg("reason-blanks", silent=blank, count=veto.objectors, apart=apart)
    return msg(
        "reason-blanks", silent=int(group.counts[silent].sum()), count=group.size, apart=apart
    )


def _blocks_without_blanks(profile: Profile, veto: Veto) -> bool:
    """Whether some group blocks in which everyone has ranked the option."""
    option, m = veto.coalition.option, len(profile.options)
    rows = objectors(profile, option, veto.everyone)
    rows = rows[~profile.blanks[rows, option]]
    counts = profile.counts[rows]
    if not len(rows) or int(counts.sum()) > veto.price:
        return bool(len(rows))
    # A group that buys k options holds only voters with k or fewer: that mostly saves the flow.
    sizes = np.count_nonzero(lower_sets(profile, option, rows), axis=1)
    order = np.argsort(sizes)
    most = dict(zip(sizes[order].tolist(), counts[order].cumsum().tolist(), strict=True))
    price, unit = Fraction(veto.price).as_integer_ratio()
    if not any(m * voters * unit > price * k for k, voters in most.items()):
        return False
    return strongest_among(profile, {option: rows})[0].blocks(veto.price)
