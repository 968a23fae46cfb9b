"""What to say about a point of a scene."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, pairwise

from consent_core.model.exact import Extended
from consent_core.model.message import Message, Percent, Text, listed, msg, percents, sentences
from consent_core.model.scene import MAX_SITES, Point, Scene, exact, point_text
from consent_core.rules import RULES, Rule
from consent_core.spaces.files import Preset
from consent_core.spaces.outline import Outline
from consent_core.spaces.point import Group, PointVerdict
from consent_core.spaces.polytope.files import PolytopePreset
from consent_core.spaces.unanimity import unanimous_point
from consent_core.views.option import verdict_headline
from consent_core.views.reasons import labelled
from consent_core.views.veto_reason import strength_word


@dataclass(frozen=True)
class PointReason:
    """Why a point has consent, is blocked, or is on the edge. ``str()`` gives the paragraph."""

    headline: Message
    sentences: tuple[Message, ...]
    notes: tuple[Message, ...]
    by_group: bool = False
    """Whether it weighs the strongest group's area against its share."""

    def __str__(self) -> str:
        return sentences([self.headline, *self.sentences, *self.notes])


def place_text(scene: Scene, point: Point) -> Text:
    """A point by its coordinates, or by the budget shares that it stands for."""
    if not scene.shares:
        return point_text(point)
    ends = [0, *(round(100 * total) for total in accumulate(scene.split(point)))]
    first, second, third = (
        msg("plane-share", name=name, share=Percent(Fraction(end - start, 100)))
        for name, (start, end) in zip(scene.shares, pairwise(ends), strict=True)
    )
    return msg("plane-split", first=first, second=second, third=third)


@dataclass(frozen=True)
class Claim:
    """What a group must rule out to block a point, against what it can."""

    group: Group
    must_go: Fraction
    """μ(L_S): the share of the map that some member likes no more than the point."""
    reach: Fraction
    """The group can rule out any smaller share."""
    takes: int
    one_ranking: bool


def _area(group: Group) -> Fraction:
    """Free of the noise in its last digits, and 0 or 1 only if it is so exactly."""
    if not group.agrees or group.area == 1:
        return Fraction(group.area)
    least = Fraction(1, 10**11)
    return min(max(Fraction(f"{group.area:.11f}"), least), 1 - least)


def area_share(group: Group) -> Percent:
    """The share of the map that a group all prefer."""
    return percents(_area(group))[0]


def claim_of(verdict: PointVerdict, group: Group) -> Claim | None:
    """None if there is no group, or no price that its size could decide."""
    if verdict.price is None or not group.size or not 0 < verdict.price < math.inf:
        return None
    price, must_go = Fraction(verdict.price), 1 - _area(group)
    voters = [verdict.scene.voters[i] for i in group.members]
    one_ranking = len({(voter.vector, voter.linear) for voter in voters}) == 1
    reach = min(group.size / price, Fraction(1))
    return Claim(group, must_go, reach, math.floor(price * must_go) + 1, one_ranking)


def _who(verdict: PointVerdict, group: Group, chosen: bool) -> Message:
    scene = verdict.scene
    which = "strongest" if verdict.vetoed is False else "some"
    if group.members == verdict.eligible:
        which = "all"
    key = "reason-who-voters" if verdict.rule.everyone else "reason-who-objectors"
    who = msg("plane-who", count=group.size) if chosen else msg(key, which=which, count=group.size)
    return labelled(who, [scene.voters[i].name for i in group.members])


def _weight(verdict: PointVerdict, claim: Claim, reach: Percent) -> Message:
    """How the group's size becomes a share of the map."""
    n = verdict.scene.n
    if verdict.price == n:
        short = claim.reach < claim.must_go
        return msg("reason-share-short" if short else "reason-share", share=reach)
    return msg(
        f"plane-weighing-{verdict.rule.weighing}",
        strength=strength_word(verdict.rule),
        share=percents(Fraction(claim.group.size, n))[0],
        supporters=verdict.approvals,
        reach=reach,
    )


def group_sentences(verdict: PointVerdict, group: Group, chosen: bool = False) -> list[Message]:
    """What a group must rule out, how far it reaches, and how many it takes."""
    claim, price = claim_of(verdict, group), verdict.price
    if claim is None or price is None:
        return [msg("reason-no-veto" if price == math.inf else "plane-free")]
    reach, must_go = percents(claim.reach, claim.must_go)
    kind = "whole" if not group.agrees else "worst" if claim.one_ranking else "mixed"
    if not claim.must_go:
        kind = "last"
    who = _who(verdict, group, chosen)
    told = [msg(f"plane-stance-{kind}", who=who, count=group.size, share=must_go)]
    told.append(_weight(verdict, claim, reach))
    if group.blocks(price) is None:
        return [*told, msg("plane-too-close")]
    if not group.agrees and group.size == price:
        told.append(msg("reason-level"))
    if claim.takes > verdict.scene.n:
        return [*told, msg("reason-takes-too-many")]
    return [*told, msg("reason-takes", takes=claim.takes, count=group.size)]


def _answer(blocks: bool | None) -> bool | str:
    return "open" if blocks is None else blocks


def _by_numbers(verdict: PointVerdict) -> list[Message]:
    n, rule = verdict.scene.n, verdict.rule
    bar, objectors = rule.guaranteed_support, n - verdict.approvals
    share, needed = percents(Fraction(verdict.approvals, n), bar)
    told = msg(
        "plane-numbers-scaled" if rule.weighing == "scaled" else f"reason-numbers-{rule.weighing}",
        accept=verdict.approvals,
        object=objectors,
        strength=strength_word(rule),
        limit=percents(1 - bar, Fraction(objectors, n))[0],
        needed=needed,
        share=share,
    )
    return [told, msg("reason-fewer-too")]


def _veto_sentences(verdict: PointVerdict, price: Extended) -> tuple[list[Message], bool]:
    """The simplest reason that is true, and whether it is about the strongest group."""
    group, n = verdict.group, verdict.scene.n
    if not group.size:
        return [msg("reason-unopposed")], False
    if n - verdict.approvals > price:
        return _by_numbers(verdict), False
    if verdict.wins is not None and not verdict.on_edge:
        return [msg("reason-no-group" if verdict.wins else "plane-spared-by-veto")], False
    told = group_sentences(verdict, group)
    if verdict.vetoed and price == n:
        told.insert(0, msg("plane-principle", everyone=verdict.rule.everyone))
    elif verdict.vetoed is False and price < math.inf and msg("reason-level") not in told:
        told.insert(0, msg("reason-no-group"))
    elif verdict.on_edge and group.blocks(price) is False:
        told[-1] = msg("plane-too-close")
    return told, True


def _contest_sentence(verdict: PointVerdict) -> Message:
    if verdict.on_grid:
        return msg("plane-wins-on-grid" if verdict.wins else "plane-loses-on-grid")
    if verdict.wins:
        return msg("plane-wins")
    example = _unanimous_example(verdict.scene)
    return msg("plane-loses-to", point=point_text(example)) if example else msg("plane-loses")


def _unanimous_example(scene: Scene) -> Point | None:
    """A point that everyone accepts, if one is short to write."""
    inside = unanimous_point(scene)
    if inside is None or scene.shares:  # Whole percents would name another split.
        return None
    for digits in range(7):
        point = float(round(inside[0], digits)), float(round(inside[1], digits))
        written = exact([float(f"{each:.10g}") for each in point])
        if scene.holds(point) and all(voter.accepts(written) for voter in scene.voters):
            return point
    return None


def point_reason(verdict: PointVerdict, notation: bool = False) -> PointReason:
    """The reason for a point's verdict. What settles it comes first."""
    scene, group = verdict.scene, verdict.group
    told, by_group = (
        ([], False) if verdict.price is None else _veto_sentences(verdict, verdict.price)
    )
    notes = [msg("plane-on-grid")] if verdict.on_grid else []
    if verdict.needed is not None:
        told.append(msg("plane-needs", count=verdict.needed))
    if verdict.wins is not None:
        told.insert(len(told) if verdict.wins else 0, _contest_sentence(verdict))
    low, high = verdict.endowments
    if low != high:
        notes.append(msg("plane-range", low=f"{low:.4g}", high=f"{high:.4g}"))
    elif notation and group.size:
        notes.append(
            msg(
                "plane-notation",
                size=group.size,
                area=f"{group.area:.6f}",
                everyone=verdict.rule.everyone,
                omega="∞" if high == math.inf else f"{high:.6g}",
            )
        )
    name = _name(verdict)
    headline = verdict_headline(name, verdict.consent, verdict.approvals, scene.n)
    if verdict.undecided:
        headline = msg("plane-on-edge", name=name)
    return PointReason(headline, tuple(told), tuple(notes), by_group)


def _name(verdict: PointVerdict) -> Message:
    scene = verdict.scene
    return msg("plane-name", split=bool(scene.shares), place=place_text(scene, verdict.point))


def rules_reason(verdicts: Sequence[PointVerdict]) -> PointReason:
    """One point under several rules."""
    blocking = [each.rule.name for each in verdicts if not each.consent]
    extent = "none" if not blocking else "all" if len(blocking) == len(verdicts) else "some"
    first = verdicts[0]
    headline = msg(
        "plane-rules", name=_name(first), extent=extent, count=len(blocking), rules=len(verdicts)
    )
    told = [
        msg(
            "reason-support-caption", accept=first.approvals, object=first.scene.n - first.approvals
        )
    ]
    if extent == "some":
        told.append(msg("plane-rules-blocking", rules=listed(blocking, len(blocking))))
    notes = [msg("plane-on-grid")] if any(each.on_grid for each in verdicts) else []
    return PointReason(headline, tuple(told), tuple(notes))


def budget_sentences(verdict: PointVerdict) -> list[Message]:
    """Whether the budgets of those who may veto cover the point."""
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
        msg("plane-budget-covers", blocks=_answer(verdict.vetoed)),
    ]
    return [*told, msg("plane-budget-loses")] if verdict.wins is False else told


def method_note(verdict: PointVerdict) -> Message:
    """What on the map is measured on a grid."""
    if verdict.on_grid:
        return msg("plane-method-grid")
    return msg("plane-method-unanimous" if verdict.unanimity_decides else "plane-method-regions")


def story_for(preset: Preset | PolytopePreset, rule: Rule) -> Text:
    """A preset's story, which is true of the rule that it comes with."""
    if rule.id == preset.rule:
        return preset.story
    return msg("plane-other-story", rule=RULES[preset.rule].caption, story=preset.story)


def outline_notes(outline: Outline, offered: bool) -> list[Message]:
    """What was read from a GeoJSON file, and what its hull adds."""
    added, (longitude, latitude) = percents(Fraction(outline.added))[0], outline.centre
    if offered:
        return [msg("map-not-convex", share=added)]
    area = outline.scene.area
    notes = [
        msg(
            "map-outline-read",
            area=round(area) if area >= 100 else f"{area:.3g}",
            longitude=f"{longitude:.4f}",
            latitude=f"{latitude:.4f}",
        )
    ]
    if not outline.is_convex:
        notes.append(msg("map-hull-in-use", share=added))
    if outline.left_out:
        notes.append(msg("map-points-left-out", count=outline.left_out, most=MAX_SITES))
    return notes
