"""Sentences about a point of a scene."""

import math
from fractions import Fraction
from itertools import accumulate, pairwise

from consent_core.exact import Extended, rounded_pair
from consent_core.reasons.explanation import Explanation
from consent_core.reasons.groups import headline
from consent_core.space.point import Group, PointVerdict
from consent_core.space.scene import Point, Scene, point_text
from consent_core.wording import agree, counted, listed

_ON_GRID = "The contests are held among the points of a grid, so this part is approximate."


def place_text(scene: Scene, point: Point) -> str:
    """A point by its coordinates, or by the budget shares that it stands for."""
    if not scene.shares:
        return point_text(point)
    ends = [0, *(round(100 * total) for total in accumulate(scene.split(point)))]
    return ", ".join(
        f"{name} {b - a}%" for name, (a, b) in zip(scene.shares, pairwise(ends), strict=True)
    )


def area_words(group: Group, price: Extended) -> tuple[str, str]:
    """The share of the map that a group all prefer, and the share that a block takes."""
    has, needs = (Fraction(f"{100 * a:.9f}") for a in (group.area, max(0, group.needs(price))))
    first, second = rounded_pair(has, needs, places=0)
    return f"{first}%", f"{second}%".replace("about ", "≈")


def group_sentences(scene: Scene, group: Group, price: Extended) -> list[str]:
    """What some voters all prefer, against what they need."""
    if isinstance(price, float):
        return ["At a veto strength of 0 no group can block anything."]
    if price <= 0:
        return ["With so little support, any one objector can block it."]
    names = listed([scene.voter_name(i) for i in group.members])
    who = f"{names} ({group.size:,} of {counted(scene.n, 'voter')})"
    has, needs = area_words(group, price)
    if not group.agrees:
        enough = (
            "more than" if group.size > price else "exactly" if group.size == price else "short of"
        )
        end = {
            "more than": "Their number alone settles it.",
            "exactly": "Exactly enough does not block.",
        }
        return [
            f"{who} share no point that they prefer to this one, so they would have to buy the whole map.",
            f"Their budget is {enough} what that costs. {end.get(enough, '')}".strip(),
        ]
    would = agree(len(group.members), "would", "would all")
    prefer = f"{who} {would} rather have any point in {has} of the map."
    if group.size >= price:
        return [prefer, "They can afford the whole map, so any such area is enough."]
    ends = {True: "which they have", False: "so they fall short", None: "too close to call"}
    return [
        prefer,
        f"For a group of this size a block takes more than {needs}, {ends[group.blocks(price)]}.",
    ]


def point_reason(verdict: PointVerdict, notation: bool = False) -> Explanation:
    """Why a point has consent, is blocked, or is on the edge."""
    scene, group, price = verdict.scene, verdict.group, verdict.price
    sentences, notes = [], []
    if verdict.rule.id == "threshold":
        sentences = [
            f"It needs {counted(math.ceil(verdict.value * scene.n), 'voter')} to accept it."
        ]
    elif price is not None and not group.size:
        sentences = ["Nobody objects, so there is no group that could block it."]
    elif price is not None:
        sentences = ["No group can block it. This one comes closest."] * (verdict.vetoed is False)
        sentences += group_sentences(scene, group, price)
    if verdict.wins is not None:
        sentences.append(
            "No point beats it decisively head to head."
            if verdict.wins
            else "Other points beat it decisively head to head."
        )
        notes.append(_ON_GRID)
    low, high = verdict.endowments
    if low != high:
        notes.append(
            f"There are too many objectors for closed forms: ω* lies between {low:.4g} and {high:.4g}."
        )
    elif notation and group.size:
        sentences.append(f"|S| = {group.size:,}, μ(B_S(c)) = {group.area:.6f}, ω*(c) = {high:.6g}.")
    name = (
        f"The split {place_text(scene, verdict.point)}"
        if scene.shares
        else f"The point {point_text(verdict.point)}"
    )
    title = headline(name, verdict.consent, verdict.approvals, scene.n)
    if verdict.on_edge and verdict.consent:
        title = f"{name} is on the edge: too close to call."
    return Explanation(title, tuple(sentences), " ".join(sentences), tuple(notes))


def budget_sentence(verdict: PointVerdict) -> str:
    """Whether the objectors' budgets cover the point."""
    if verdict.price is None:
        return "This rule uses no budgets."
    covered = {
        True: "They can cover the point and all that they like less, with budget to spare.",
        False: "Their budgets run out before they cover the point and all that they like less.",
        None: "Their budgets reach just about to the point.",
    }
    how = "Each objector buys away their share of the map, starting with what they like least."
    return (
        f"{how} {covered[verdict.vetoed]}"
        if verdict.objectors
        else "Nobody objects, so nobody buys."
    )
