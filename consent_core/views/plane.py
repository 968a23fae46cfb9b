"""What to say about a point of a scene."""

import math
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, pairwise

from consent_core.model.exact import Extended
from consent_core.model.message import Message, Percent, Text, listed, msg, percents, sentences
from consent_core.model.scene import Point, Scene, exact, point_text
from consent_core.rules import RULES, Rule
from consent_core.spaces.files import Preset
from consent_core.spaces.point import Group, PointVerdict
from consent_core.spaces.unanimity import unanimous_point
from consent_core.views.option import verdict_headline


@dataclass(frozen=True)
class PointReason:
    """Why a point has consent, is blocked, or is on the edge. ``str()`` gives the paragraph."""

    headline: Message
    sentences: tuple[Message, ...]
    notes: tuple[Message, ...]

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


def area_words(group: Group, price: Extended) -> tuple[Message, Message]:
    """The share of the map that a group all prefer, and the share that a block takes."""
    areas = (group.area, max(0, group.needs(price)))
    has, needs = percents(*(Fraction(f"{area:.11f}") for area in areas))

    def shown(key: str, area: Percent) -> Message:
        return msg(key, share=area, exact=area.rounded == area.share * 10 ** (area.places + 2))

    return shown("plane-area", has), shown("plane-bar", needs)


def group_sentences(scene: Scene, group: Group, price: Extended) -> list[Message]:
    """What some voters all prefer, against what they need."""
    if price == math.inf:
        return [msg("plane-switched-off")]
    if price <= 0:
        return [msg("plane-free")]
    names = listed([scene.voter_name(i) for i in group.members])
    who = msg("plane-who", names=names, size=group.size, voters=scene.n)
    if not group.agrees:
        budget = "more" if group.size > price else "level" if group.size == price else "short"
        return [msg("plane-share-nothing", who=who), msg(f"plane-whole-{budget}")]
    has, needs = area_words(group, price)
    prefer = msg("plane-prefer", who=who, count=len(group.members), area=has)
    if group.size >= price:
        return [prefer, msg("plane-afford-all")]
    return [prefer, msg("plane-takes", area=needs, blocks=_answer(group.blocks(price)))]


def _answer(blocks: bool | None) -> bool | str:
    return "open" if blocks is None else blocks


def _veto_sentences(verdict: PointVerdict, price: Extended) -> list[Message]:
    if not verdict.group.size:
        return [msg("plane-nobody-objects")]
    case = group_sentences(verdict.scene, verdict.group, price)
    if verdict.vetoed is not False or price == math.inf:
        return case
    return [msg("plane-spared-by-veto" if verdict.wins is False else "plane-closest"), *case]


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
    told = [] if verdict.price is None else _veto_sentences(verdict, verdict.price)
    notes = [msg("plane-on-grid")] if verdict.on_grid else []
    if verdict.needed is not None:
        told.append(msg("plane-needs", count=verdict.needed))
    if verdict.wins is not None:
        told.insert(len(told) if verdict.wins else 0, _contest_sentence(verdict))
    low, high = verdict.endowments
    if low != high:
        notes.append(msg("plane-range", low=f"{low:.4g}", high=f"{high:.4g}"))
    elif notation and group.size:
        told.append(
            msg(
                "plane-notation",
                size=group.size,
                area=f"{group.area:.6f}",
                everyone=verdict.rule.everyone,
                omega="∞" if high == math.inf else f"{high:.6g}",
            )
        )
    name = msg("plane-name", split=bool(scene.shares), place=place_text(scene, verdict.point))
    headline = verdict_headline(name, verdict.consent, verdict.approvals, scene.n)
    if verdict.undecided:
        headline = msg("plane-on-edge", name=name)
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


def story_for(preset: Preset, rule: Rule) -> Text:
    """A preset's story, which is true of the rule that it comes with."""
    if rule.id == preset.rule:
        return preset.story
    return msg("plane-other-story", rule=RULES[preset.rule].caption, story=preset.story)
