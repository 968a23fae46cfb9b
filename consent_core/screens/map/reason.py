"""The reason for the verdict on a point, in a polygon or a polytope.

A group may veto a share of the space, as it holds a number of vetoes on a list. It blocks a point
if that share covers the point and everything that any member likes even less.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import Any

from consent_core import locales
from consent_core.engine.geometry.contests import Contest
from consent_core.engine.geometry.point import PointVerdict
from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.geometry.polytope.volumes import CONFIDENCE
from consent_core.engine.geometry.strength import PointGroup
from consent_core.engine.model.exact import local_text
from consent_core.engine.model.message import (
    Argument,
    Message,
    Percent,
    Text,
    listed,
    msg,
    percents,
    sentences,
)
from consent_core.engine.model.scene import Exact, Polytope, Scene, exact, point_text
from consent_core.explanation.terms import Terms, labelled

Verdict = PointVerdict[Scene | Polytope]
_MOST_SPELT = 5
"""A split of more shares than this is not spelt out in a headline on the screen."""
_SPOKEN = {Fraction(each) for each in ("1/2", "1/3", "2/3", "1/4", "3/4", "1/5", "1/10")}
"""The shares that are told in words, such as "a quarter"."""


@dataclass(frozen=True)
class PointReason:
    """Why a point has consent, is blocked, or is too close to call. ``str()`` gives the paragraph."""

    headline: Message
    sentences: tuple[Message, ...]
    notes: tuple[Message, ...] = ()

    def __str__(self) -> str:
        return sentences([self.headline, *self.sentences, *self.notes])


def in_our_language(text: str) -> Text:
    """Translate a question or a point's name that comes from a preset. Leave any other as it is."""
    keys = locales.arguments_in("preset")
    found = (msg(key) for key in keys if locales.translate(locales.ENGLISH, key, {}) == text)
    return next(found, text)


def _share_names(scene: Scene | Polytope) -> list[str]:
    """Return the names of the budget's shares, or nothing if the scene is not a budget."""
    if isinstance(scene, Scene):
        return list(scene.shares)
    is_split = scene.features and body_of(scene).total is not None
    return [scene.feature_name(j) for j in range(scene.size)] if is_split else []


def _space(scene: Scene | Polytope) -> str:
    return "splits" if _share_names(scene) else "map" if isinstance(scene, Scene) else "options"


def place_text(scene: Scene | Polytope, point: Sequence[Any]) -> str:
    """Write a point by its coordinates, or as a budget's shares in whole percents that add up."""
    if not (names := _share_names(scene)):
        return point_text(point)
    parts = scene.split(tuple(point)) if isinstance(scene, Scene) else point
    ends = [0, *(round(100 * total / sum(parts)) for total in accumulate(parts))]
    shares = (
        msg("plane-share", name=name, share=Percent(Fraction(end - start, 100)))
        for name, (start, end) in zip(names, pairwise(ends), strict=True)
    )
    return str(listed(shares, len(names)))


def point_name(verdict: Verdict, is_shown: bool = True) -> Text:
    """Name the point. Where no picture shows it, the name holds its coordinates."""
    scene, place = verdict.scene, place_text(verdict.scene, verdict.point)
    if name := in_our_language(scene.wording.point_name):
        return name if is_shown else msg("point-name-at", name=name, place=place)
    if is_shown and not 0 < len(_share_names(scene)) <= _MOST_SPELT:
        return msg("point-this", space=_space(scene))
    return msg("point-name", split=bool(_share_names(scene)), place=place)


@dataclass(frozen=True)
class Claim:
    """The share of the space that a group may veto, beside the share that blocking the point takes."""

    group: PointGroup
    may_veto: Fraction
    must_go: Fraction

    @property
    def bar(self) -> list[Percent]:
        """The share that the group all prefer (μ(B_S(c))), and what it must exceed for the group to block."""
        return percents(1 - self.must_go, 1 - self.may_veto)


def _must_go(group: PointGroup) -> Fraction:
    """Return the share that a group must veto (μ(L_S)), with noise rounded off. It is 0 or 1 only if exactly so."""
    least, share, most = group.must_go
    if group.agrees is False or not most:
        return Fraction(share)
    step = Fraction(1, 1000 if group.samples else 10**4 if least < most else 10**11)
    return min(max(round(Fraction(share) / step) * step, step), 1 - step)


def area_share(group: PointGroup) -> Percent:
    """Return the share of the space that a group all prefer."""
    return percents(1 - _must_go(group))[0]


def claim_of(verdict: Verdict, group: PointGroup) -> Claim | None:
    """Return a group's claim, or None if the group is empty or the price is not positive and finite."""
    if verdict.price is None or not group.size or not 0 < verdict.price < math.inf:
        return None
    return Claim(group, min(group.size / Fraction(verdict.price), Fraction(1)), _must_go(group))


def part_words(shown: Percent, article: str = "a") -> Message:
    """Word a share as "a quarter" or "the quarter" where it is one exactly, and else as a percentage."""
    spoken = "{}-{}".format(*shown.share.as_integer_ratio()) if shown.share in _SPOKEN else ""
    return msg(f"point-part-{article}", part=f"p{spoken}", share=shown)


def group_sentences(verdict: Verdict, group: PointGroup) -> list[Message]:
    """Say how much of the space a group may veto, and whether that covers the point."""
    scene, claim, price = verdict.scene, claim_of(verdict, group), verdict.price
    if claim is None or price is None:
        return [msg("reason-no-veto" if price == math.inf else "point-free")]
    noun = "voters" if verdict.rule.everyone else "objectors"
    names = [scene.voters[i].name for i in group.members]
    who = labelled(msg("reason-people", count=group.size, noun=noun), names)
    space, blocks, count = _space(scene), group.blocks(price), group.size
    if group.size >= price and (agree := group.agrees) is not None:
        return [msg("point-large-group", who=who, count=count, agree=agree, blocks=bool(blocks))]
    may_veto, must_go = percents(claim.may_veto, claim.must_go)
    one_ranking = len(scene.by_ranking(group.members)) == 1
    key, article = ("point-worst-part", "the") if one_ranking else ("point-any-part", "a")
    veto = msg(key, part=part_words(may_veto, article), space=space)
    part = part_words(may_veto if price == scene.n else percents(Fraction(count, scene.n))[0])
    basis: dict[str, Argument] = {"weighing": verdict.weighing, "supporters": verdict.approvals}
    entitled = msg("point-entitled", who=who, count=count, part=part, veto=veto, **basis)
    if blocks and one_ranking:
        return [entitled, msg("point-included", space=space)]
    case = "whole" if group.agrees is False else "one" if one_ranking else "mixed"
    share = msg("point-about", share=must_go) if group.samples else must_go
    takes = msg("point-takes", case=case, share=share, space=space)
    return [entitled, takes, msg("point-enough", blocks="open" if blocks is None else blocks)]


def _veto_sentences(verdict: Verdict) -> list[Message]:
    """Return the simplest reason that is true of the veto."""
    scene, group, objectors = verdict.scene, verdict.group, verdict.scene.n - verdict.approvals
    if not group.size:
        return [msg("reason-unopposed")]
    if verdict.by_numbers:
        limit = math.floor(scene.n * (1 - verdict.rule.guaranteed_support)) + 1
        counts = {"object": objectors, "accept": verdict.approvals, "limit": limit}
        outnumbered = msg("point-outnumbered", weighing=verdict.weighing, **counts)
        return [outnumbered, msg("reason-then-blocks")]
    if verdict.contest and verdict.vetoed is False:
        return [msg("point-no-veto-holds")]
    told = group_sentences(verdict, group)
    if verdict.vetoed is None and group.blocks(verdict.price or 0) is False:
        return [*told, msg("point-others-might")]
    if verdict.vetoed is False and verdict.price != math.inf and group.members != verdict.eligible:
        return [msg("point-not-even-the-strongest"), *told]
    return told


def _contest_sentence(scene: Scene | Polytope, contest: Contest) -> Message:
    if contest.unanimous is not None:
        example = _short_example(scene, contest.unanimous)
        return msg("point-loses-to", point=example) if example else msg("point-loses")
    if contest.wins is None:
        return msg("point-unanimity-open")
    if contest.rivals is None:
        return msg("point-wins")
    return msg("point-sampled-contests", wins=contest.wins)


def _short_example(scene: Scene | Polytope, unanimous: Exact) -> str:
    """Write a point that everyone accepts, or "" if it is long or is a budget split that rounding would alter."""
    space = scene if isinstance(scene, Scene) else body_of(scene)
    for digits in range(0 if isinstance(scene, Scene) and scene.shares else 6):
        point: Any = tuple(float(round(each, digits)) for each in unanimous)
        if space.holds(point) and all(voter.accepts(exact(point)) for voter in scene.voters):
            return point_text(point) if len(point_text(point)) < 40 else ""
    return ""


def _rounded(value: float, way: Any = round) -> str:
    """Write a number with three significant digits. ``way`` lets a bound be rounded outwards, so that it holds."""
    if value in (0, math.inf):
        return "∞" if value else "0"
    places = min(5, max(0, 2 - math.floor(math.log10(value))))
    return local_text(Fraction(way(Fraction(f"{value:.12g}") * 10**places), 10**places), places)


def _notes(verdict: Verdict, notation: bool) -> list[Message]:
    """Say what was sampled, and give the paper's numbers if they are asked for."""
    (low, omega, high), group, notes = verdict.endowments, verdict.group, []
    confidence = Percent(Fraction(str(CONFIDENCE)))
    ends = {"low": _rounded(low, math.floor), "high": _rounded(high, math.ceil)}
    if samples := verdict.objection.samples:
        notes.append(msg("point-range-sampled", points=samples, confidence=confidence, **ends))
    elif high > low * 1.001:
        notes.append(msg("point-range", **ends))
    if verdict.rule.everyone and group.samples:
        notes.append(msg("point-everyone-sampled", confidence=confidence))
    if notation and group.size:
        values = {"area": _rounded(group.area), "omega": _rounded(omega)}
        everyone = verdict.rule.everyone
        notes.append(msg("point-notation", size=group.size, everyone=everyone, **values))
    if verdict.contest and verdict.contest.rivals is not None:
        notes.append(msg("point-contests-note", count=verdict.contest.rivals))
    return notes


def point_reason(verdict: Verdict, notation: bool = False, is_shown: bool = True) -> PointReason:
    """Return the reason for a point's verdict."""
    told = [] if verdict.price is None else _veto_sentences(verdict)
    if verdict.needed is not None:
        told.append(msg("point-needs", count=verdict.needed))
    if verdict.contest:
        told.append(_contest_sentence(verdict.scene, verdict.contest))
    terms, name = Terms(verdict.scene.n, verdict.scene.n), point_name(verdict, is_shown)
    headline = terms.headline(name, verdict.consent, verdict.approvals)
    if verdict.undecided:
        headline = msg("point-open", name=name, support=terms.support(verdict.approvals))
    return PointReason(headline, tuple(told), tuple(_notes(verdict, notation)))


def rules_reason(verdicts: Sequence[Verdict]) -> PointReason:
    """Sum up the verdicts of several rules on one point."""
    first, blocking = verdicts[0], [each.rule.name for each in verdicts if not each.consent]
    extent = "none" if not blocking else "all" if len(blocking) == len(verdicts) else "some"
    counts = {"count": len(blocking), "rules": len(verdicts)}
    headline = msg("point-rules", name=point_name(first), extent=extent, **counts)
    told = [msg("point-support", accept=first.approvals, voters=first.scene.n)]
    if extent == "some":
        told.append(msg("point-rules-blocking", rules=listed(blocking, len(blocking))))
    rivals = (each.contest.rivals for each in verdicts if each.contest)
    notes = [msg("point-contests-note", count=count) for count in rivals if count is not None]
    return PointReason(headline, tuple(told), tuple(notes[:1]))


def budget_sentences(verdict: Verdict) -> list[Message]:
    """Say whether the budgets of those who may veto cover the point."""
    if verdict.price is None:
        return [msg("plane-budget-none")]
    if not verdict.eligible:
        return [msg("plane-budget-nobody")]
    if verdict.price == math.inf:
        return [msg("plane-budget-switched-off")]
    if verdict.price <= 0:
        return [msg("plane-budget-free")]
    told = [
        msg("plane-budget-buys", everyone=verdict.rule.everyone),
        msg("plane-budget-covers", blocks="open" if verdict.vetoed is None else verdict.vetoed),
    ]
    return [*told, msg("plane-budget-loses")] if verdict.wins is False else told


def sign(verdict: Verdict) -> str:
    """Return the sign that the point shows for its verdict."""
    return "open" if verdict.undecided else "yes" if verdict.consent else "no"
