"""Sentences about a point of a scene."""

import math
from fractions import Fraction
from itertools import accumulate, pairwise

from consent_core.model.exact import Extended, rounded_pair
from consent_core.model.scene import Point, Scene, exact, point_text
from consent_core.model.wording import agree, counted, listed
from consent_core.rules import RULES, Rule
from consent_core.spaces.contests import unanimity_decides
from consent_core.spaces.files import Preset
from consent_core.spaces.point import Group, PointVerdict
from consent_core.spaces.unanimity import unanimous_point
from consent_core.views.explanation import Explanation
from consent_core.views.groups import member_word
from consent_core.views.option import verdict_headline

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


def _veto_sentences(verdict: PointVerdict) -> list[str]:
    scene, group, price = verdict.scene, verdict.group, verdict.price
    if price is None:
        return []
    if not group.size:
        return ["Nobody objects, so there is no group that could block it."]
    case = group_sentences(scene, group, price)
    if verdict.vetoed is not False or isinstance(price, float):
        return case
    if verdict.wins is False:
        return ["The veto alone would spare it. This group comes closest to a veto.", *case]
    return ["No group can block it. This one comes closest.", *case]


def _contest_sentence(verdict: PointVerdict) -> str:
    if verdict.on_grid:
        if verdict.wins:
            return "No point of the grid beats it decisively head to head."
        return "Other points beat it decisively head to head."
    if verdict.wins:
        return "No point beats it head to head, because everyone accepts it."
    example = _unanimous_example(verdict.scene)
    return f"Everyone accepts some other point{example}, which beats it head to head."


def _unanimous_example(scene: Scene) -> str:
    """``, such as (0.56, 0.555)``, if a point that is short to write will do."""
    inside = unanimous_point(scene)
    if inside is None or scene.shares:  # Whole percents would name another split.
        return ""
    for digits in range(7):
        point = float(round(inside[0], digits)), float(round(inside[1], digits))
        written = exact([float(f"{each:.10g}") for each in point])
        if scene.holds(point) and all(voter.accepts(written) for voter in scene.voters):
            return f", such as {point_text(point)}"
    return ""


def point_reason(verdict: PointVerdict, notation: bool = False) -> Explanation:
    """Why a point has consent, is blocked, or is on the edge."""
    scene, group = verdict.scene, verdict.group
    sentences = _veto_sentences(verdict)
    notes = [_ON_GRID] if verdict.on_grid else []
    if verdict.rule.id == "threshold":
        needed = math.ceil(verdict.rule.value * scene.n)
        sentences = [f"It needs {counted(needed, 'voter')} to accept it."]
    if verdict.wins is not None:
        # What settles the verdict comes first.
        sentences.insert(len(sentences) if verdict.wins else 0, _contest_sentence(verdict))
    low, high = verdict.endowments
    if low != high:
        notes.append(
            f"There are too many objectors for closed forms: ω* lies between {low:.4g} and {high:.4g}."
        )
    elif notation and group.size:
        omega = "∞" if high == math.inf else f"{high:.6g}"
        joint = "; among objectors alone," if verdict.rule.everyone else ","
        sentences.append(
            f"|S| = {group.size:,}, μ(B_S(c)) = {group.area:.6f}{joint} ω*(c) = {omega}."
        )
    name = (
        f"The split {place_text(scene, verdict.point)}"
        if scene.shares
        else f"The point {point_text(verdict.point)}"
    )
    title = str(verdict_headline(name, verdict.consent, verdict.approvals, scene.n))
    if verdict.undecided:
        title = f"{name} is on the edge: too close to call."
    return Explanation(title, tuple(sentences), " ".join(sentences), tuple(notes))


def budget_sentence(verdict: PointVerdict) -> str:
    """Whether the budgets of those who may veto cover the point."""
    if verdict.price is None:
        return "This rule uses no budgets."
    if not verdict.eligible:
        return "Nobody objects, so nobody buys."
    if isinstance(verdict.price, float):
        return "At a veto strength of 0, budgets buy nothing."
    if verdict.price <= 0:
        return "With so little support the whole map is free, so any one objector can buy it."
    covered = {
        True: "Some of them can cover the point and all that they like less, with budget to spare.",
        False: "No group has more than it takes to cover the point and all that it likes less.",
        None: "Their budgets reach just about to the point.",
    }[verdict.vetoed]
    sentences = [
        f"Each {member_word(verdict.rule)} buys away as much of the map as their budget allows, "
        "starting with what they like least.",
        covered,
    ]
    if verdict.wins is False:
        sentences.append("It is blocked all the same, in the contests that follow the veto.")
    return " ".join(sentences)


def method_note(verdict: PointVerdict) -> str:
    """What on the map is measured on a grid."""
    if verdict.on_grid:
        return "Regions and contests are measured on a grid."
    if unanimity_decides(verdict.scene, verdict.rule):
        return (
            "The point and what everyone accepts need no grid; other regions are measured on one."
        )
    return "Regions are measured on a grid; the point itself is not."


def story_for(preset: Preset, rule: Rule) -> str:
    """A preset's story, which is true of the rule that it comes with."""
    if rule.id == preset.rule:
        return preset.story
    return f"This scene's story is about another rule, the {RULES[preset.rule].caption}: {preset.story}"
