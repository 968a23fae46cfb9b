"""Reasons that rest on a veto.

Objectors may rule out a smaller share of the list than their share of the voters. The number that
it takes is exact and decides. Shares illustrate.
"""

from fractions import Fraction
from functools import partial

import numpy as np

from consent_core.model.exact import ratio_text, rough_text
from consent_core.model.message import Message, Percent, listed, msg, percents
from consent_core.model.profile import Profile, merge_rows
from consent_core.rules import Decision, Rule, Verdict
from consent_core.rules.cores import Veto
from consent_core.solve.coalition import Coalition, coalition_of, lower_sets, objectors
from consent_core.solve.frontier import frontier
from consent_core.views.people import labels_of
from consent_core.views.pictures import FrontierStep, Staircase, headcount, reach_picture
from consent_core.views.reasons import (
    Group,
    Reason,
    are_short,
    labelled,
    labels_fit,
    line_of,
    options_or_count,
    reason_of,
)
from consent_core.views.terms import heads

_FEW_BALLOTS = 12


@reason_of.register
def veto_reason(veto: Veto, decision: Decision, verdict: Verdict) -> Reason:
    """By numbers alone if they decide; else by the strongest group, or by the frontier."""
    kind = _special_kind(decision.profile, veto)
    if kind == "numbers":
        return _by_numbers(decision, verdict, veto)
    if kind == "frontier":
        return _by_frontier(decision, verdict, veto)
    return group_reason(decision, verdict, veto)


def _special_kind(profile: Profile, veto: Veto) -> str:
    if veto.objectors > veto.price:
        return "numbers"
    if not veto.consent or not veto.coalition.size or veto.takes(1) is None:
        return ""
    rows = objectors(profile, veto.coalition.option, veto.everyone)
    prefers = ~lower_sets(profile, veto.coalition.option, rows)
    many = (
        len(rows) > _FEW_BALLOTS
        and len(merge_rows(prefers, profile.counts[rows])[0]) > _FEW_BALLOTS
    )
    return "frontier" if many and not _is_level(veto) else ""


def _is_level(veto: Veto) -> bool:
    return veto.coalition.strength == veto.price


def _group(profile: Profile, veto: Veto, coalition: Coalition) -> Group:
    takes = veto.takes(len(coalition.lower))
    assert takes is not None
    return Group(coalition.size, tuple(profile.options[d] for d in coalition.lower), takes)


def _whole_rows(profile: Profile, option: int, rows: np.ndarray) -> Coalition:
    return coalition_of(
        profile, option, dict(zip(rows.tolist(), profile.counts[rows].tolist(), strict=True))
    )


def group_reason(decision: Decision, verdict: Verdict, veto: Veto) -> Reason:
    """What the strongest group must rule out, how far it reaches, and how many it takes."""
    profile, coalition = decision.profile, veto.coalition
    if not coalition.size or veto.takes(1) is None:
        kind = "no-veto" if coalition.size else "unopposed"
        count = partial(headcount, decision, verdict.column)
        return Reason(kind, (msg(f"reason-{kind}"),), _support(verdict), count)
    group, kind = _group(profile, veto, coalition), _shape(profile, coalition)
    needed = Fraction(len(coalition.lower), len(profile.options))
    reach, listed_share = percents(veto.reach, needed)
    others = options_or_count([name for name in group.must_go if name != verdict.name])
    stance = msg(
        f"reason-{kind}",
        who=_who(profile, veto),
        count=heads(profile, coalition),
        others=others,
        share=listed_share,
    )
    level, plain = _is_level(veto), veto.price == verdict.turnout
    sentences = [stance, _weight(decision, verdict, veto, reach)]
    if not veto.consent and plain:
        sentences.insert(0, msg("reason-principle", everyone=veto.everyone))
    elif veto.consent and not level:
        sentences.insert(0, msg("reason-no-group"))
    elif level:
        sentences.append(msg("reason-level"))
    sentences.append(_takes(verdict, veto, group))
    outcome = "level" if level else "short" if veto.consent else "past"
    caption = msg("reason-reach-caption", outcome=outcome, reach=reach, share=listed_share)
    picture = partial(reach_picture, decision, veto)
    working = [msg("reason-from-the-bottom", others=others)] if len(group.must_go) > 1 else []
    working += [*_why_so_many(decision, verdict, veto, group), *_mostly(profile, coalition)]
    kind = "level" if level else kind
    return Reason(kind, tuple(sentences), caption, picture, group, tuple(working))


def _why_so_many(decision: Decision, verdict: Verdict, veto: Veto, group: Group) -> list[Message]:
    n, m, k = verdict.turnout, len(decision.verdicts), len(group.must_go)
    worth = Fraction(veto.price) * k / m
    whom = "voters" if veto.price == n else decision.spec.weighing
    among = verdict.approvals if whom == "support" else n
    if worth <= 0:
        return []
    return [
        msg(
            "reason-why-so-many",
            whom=whom,
            must_go=k,
            options=m,
            share=ratio_text(worth / among),
            all=worth == among,
            among=among,
            takes=group.takes,
            worth=rough_text(worth * (decision.profile.source.weight_unit or 1)),
        )
    ]


def _mostly(profile: Profile, coalition: Coalition) -> list[Message]:
    """A group's commonest labels, if the reason has no room for them."""
    counted = labels_of(profile, coalition.rows)
    labels = [pair for pair in counted if pair[0]]
    is_named = labels_fit([label for label, _ in counted])
    if not labels or is_named or (len(labels) > 3 and labels[0][1] == 1):
        return []
    most = (msg("group-counted", label=label, count=count) for label, count in labels[:3])
    return [msg("reason-mostly", labels=listed(most))]


def _shape(profile: Profile, coalition: Coalition) -> str:
    if len(profile.options) == 1:
        return "only-option"
    if len(coalition.lower) == 1:
        return "last"
    if not coalition.better:
        return "whole-list"
    ranks = profile.ranks[np.ix_(coalition.rows, np.array(coalition.lower))]
    own = profile.ranks[coalition.rows, coalition.option, None]
    if (ranks == own).all():
        return "tied"
    return "worst" if (ranks >= own).all() else "mixed"


def _labelled(who: Message, profile: Profile, coalition: Coalition) -> Message:
    return labelled(who, [label for label, _ in labels_of(profile, coalition.rows)])


def _who(profile: Profile, veto: Veto) -> Message:
    coalition = veto.coalition
    which = "all" if coalition.size == veto.objectors else "strongest" if veto.consent else "some"
    key = "reason-who-voters" if veto.everyone else "reason-who-objectors"
    who = msg(key, which=which, count=heads(profile, coalition))
    return _labelled(who, profile, coalition)


def _weight(decision: Decision, verdict: Verdict, veto: Veto, reach: Percent) -> Message:
    """How the group's size becomes a share of the list."""
    n, size = verdict.turnout, veto.coalition.size
    if veto.price == n:
        short = veto.consent and not _is_level(veto)
        members = heads(decision.profile, veto.coalition)
        return msg("reason-share-short" if short else "reason-share", share=reach, members=members)
    return msg(
        f"reason-weighing-{decision.spec.weighing}",
        strength=strength_word(decision.spec),
        share=percents(Fraction(size, n))[0],
        supporters=verdict.approvals,
        reach=reach,
    )


def strength_word(rule: Rule) -> str:
    """The selector for how much vetoes count."""
    named = {Fraction(2): "double", Fraction(3): "triple", Fraction(1, 2): "half"}
    return named.get(rule.value, "more" if rule.value > 1 else "less")


def _takes(verdict: Verdict, veto: Veto, group: Group) -> Message:
    if group.takes > verdict.turnout:
        return msg("reason-takes-too-many")
    bar = _bar(verdict, veto, len(group.must_go))
    return msg("reason-takes", takes=group.takes, count=group.voters, bar=bar)


def _bar(verdict: Verdict, veto: Veto, must_go: int) -> Percent:
    """The share of the voters that a group must exceed to rule out so many options."""
    worth = max(Fraction(veto.price), Fraction(0)) * must_go / veto.coalition.purse
    return Percent(worth / verdict.turnout)


def _support(verdict: Verdict) -> Message:
    return msg(
        "reason-support-caption",
        accept=verdict.approvals,
        object=verdict.turnout - verdict.approvals,
    )


def _by_numbers(decision: Decision, verdict: Verdict, veto: Veto) -> Reason:
    profile, rule = decision.profile, decision.spec
    bar = rule.guaranteed_support
    share, needed = percents(Fraction(verdict.approvals, verdict.turnout), bar)
    sentences = [
        msg(
            f"reason-numbers-{rule.weighing}",
            accept=verdict.approvals,
            object=veto.objectors,
            strength=strength_word(decision.spec),
            limit=percents(1 - bar, Fraction(veto.objectors, verdict.turnout))[0],
            needed=needed,
            share=share,
        )
    ]
    if len(profile.options) > 1:
        sentences.append(msg("reason-fewer-too"))
    everyone = _whole_rows(profile, verdict.column, objectors(profile, verdict.column))
    caption = msg("reason-bar-caption", reached=False, share=share, needed=needed)
    picture = partial(headcount, decision, verdict.column, bar)
    return Reason("numbers", tuple(sentences), caption, picture, _group(profile, veto, everyone))


def frontier_steps(profile: Profile, veto: Veto) -> tuple[FrontierStep, ...]:
    """For each k below m, the largest group beside the size that it would take."""
    found, m = frontier(profile, veto.coalition, veto.everyone), len(profile.options)
    return tuple(FrontierStep(k, size, veto.takes(m - k)) for k, size in enumerate(found.voters))


def _by_frontier(decision: Decision, verdict: Verdict, veto: Veto) -> Reason:
    """Among many ballots the strongest group is mostly everyone against the whole list, which says
    nothing. So speak of the closest group that has something better in common."""
    profile, c, m = decision.profile, verdict.column, len(decision.verdicts)
    found = frontier(profile, veto.coalition, veto.everyone)
    rows = objectors(profile, c, veto.everyone)
    rows = rows[~lower_sets(profile, c, rows)[:, found.better].any(axis=1)]
    coalition = _whole_rows(profile, c, rows)
    group, k = _group(profile, veto, coalition), len(coalition.better)
    needed = Fraction(m - k, m)
    plain = veto.price == verdict.turnout
    better = [profile.options[d] for d in coalition.better]
    sentences = (
        msg("reason-disagree", everyone=veto.everyone),
        msg(
            "reason-frontier",
            count=group.voters,
            members=heads(profile, coalition),
            better=listed(better) if are_short(better) else msg("reason-same-options", count=k),
            share=percents(needed)[0],
        ),
        msg(
            f"reason-frontier-{'share' if plain else decision.spec.weighing}",
            takes=group.takes,
            bar=_bar(verdict, veto, m - k),
            strength=strength_word(decision.spec),
            supporters=verdict.approvals,
            share=percents(needed)[0],
        ),
    )
    steps = frontier_steps(profile, veto)
    caption, picture = msg("reason-frontier-caption"), partial(Staircase, steps, k, found.exact)
    others = options_or_count([name for name in group.must_go if name != verdict.name])
    working = (
        msg("reason-in-common", options=listed(better, 4)),
        *([msg("reason-from-the-bottom", others=others)] if len(group.must_go) > 1 else []),
        *_why_so_many(decision, verdict, veto, group),
    )
    return Reason("frontier", sentences, caption, picture, group, working)


@line_of.register
def veto_line(veto: Veto, decision: Decision, verdict: Verdict) -> Message:
    """The strongest group against what it takes."""
    profile, coalition = decision.profile, veto.coalition
    takes = veto.takes(len(coalition.lower))
    if not coalition.size or takes is None:
        return msg("reason-no-veto" if coalition.size else "reason-unopposed")
    if veto.objectors > veto.price:
        return msg(f"reason-line-numbers-{decision.spec.weighing}", object=veto.objectors)
    if not coalition.better and len(profile.options) > 1:
        return msg(
            "reason-line-whole-list", count=heads(profile, coalition), everyone=veto.everyone
        )
    who = msg("reason-line-who", count=heads(profile, coalition), everyone=veto.everyone)
    who = _labelled(who, profile, coalition)
    return msg(
        "reason-line-last" if len(coalition.lower) == 1 else "reason-line-group",
        who=who,
        count=heads(profile, coalition),
        must_go=len(coalition.lower),
        takes=msg(
            "reason-line-takes",
            consent=veto.consent,
            takes=takes,
            held=coalition.size,
            bar=_bar(verdict, veto, len(coalition.lower)),
        ),
    )
