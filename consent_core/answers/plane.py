"""The map's screen, in two parts that are worked out apart: the point's verdict, and the regions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from consent_core import locales
from consent_core.model.message import Message, msg, sentences, tr
from consent_core.model.scene import Point, Scene
from consent_core.render import canvas, plane
from consent_core.render.templates import fill
from consent_core.rules import DEFAULT_RULE, Rule
from consent_core.spaces.field import Field
from consent_core.spaces.files import scene_data
from consent_core.spaces.places import clearest_pair
from consent_core.spaces.point import PointVerdict, group_at, judge_point, objectors_at
from consent_core.views import plane as words
from consent_core.views.overlap import STEPS, overlap_step

SHOWS = ("consent", "strength", "budget", "four", "build")
"""What the map can show, as links name it."""
LINES = ("accepts", "prefers")
"""The lines that can be drawn around each voter, as links name them."""
Fields = Callable[[bool], Field]
"""A field of the scene: of the objectors, or of everyone."""


@dataclass(frozen=True)
class MapQuestion:
    """All that the map's words and regions depend on."""

    scene: Scene
    point: Point
    rules: tuple[Rule, ...]
    """One for each map."""
    show: str = "consent"
    step: int = 1
    ticked: tuple[int, ...] = ()
    notation: bool = False

    @property
    def rule(self) -> Rule:
        """The first map's. The build-up needs one with vetoes."""
        return DEFAULT_RULE if self.show == "build" and not self.rules[0].price else self.rules[0]

    @property
    def eligible(self) -> list[int]:
        """The voters who may join a group."""
        return objectors_at(self.scene, self.point, self.rule.everyone)

    @property
    def group(self) -> list[int]:
        """Those of them who are ticked."""
        eligible = self.eligible if self.ticked and self.rule.price else []
        return [i for i in self.ticked if i in eligible]

    @property
    def fields(self) -> set[bool]:
        """The fields that its regions need."""
        if self.show == "build" or not self.scene.voters:
            return set()
        needed = {rule.everyone for rule in self.rules}
        return needed | {False} if self.show == "strength" else needed


def judged(asked: MapQuestion) -> dict[str, Any]:
    """What is said and drawn about the point."""
    if not asked.scene.voters:
        return _told(msg("map-blank"), [msg("map-blank-next")], [_marks("none")] * len(asked.rules))
    if asked.show == "four":
        return _side_by_side(asked)
    verdict = judge_point(asked.scene, asked.point, asked.rule)
    return _built_up(asked, verdict) if asked.show == "build" else _alone(asked, verdict)


def _told(
    headline: Message,
    reason: Sequence[Message],
    maps: list[dict[str, Any]],
    tone: str = "",
    notes: Sequence[Message] = (),
    tried: Sequence[Message] = (),
    bar: words.Claim | None = None,
) -> dict[str, Any]:
    return {
        "html": fill("parts/point.html", headline=headline, reason=reason, tone=tone),
        "more": fill("parts/point-more.html", notes=notes, tried=tried, claim=bar),
        "maps": maps,
    }


def _marks(
    sign: str,
    groups: Sequence[dict[str, Any]] = (),
    layers: Sequence[plane.Layer] = (),
    rule: Rule = DEFAULT_RULE,
) -> dict[str, Any]:
    return {
        "sign": sign,
        "groups": groups,
        "layers": canvas.layers_data(layers),
        "everyone": rule.everyone,
    }


def _alone(asked: MapQuestion, verdict: PointVerdict) -> dict[str, Any]:
    scene, told, ticked = asked.scene, words.point_reason(verdict, asked.notation), asked.group
    group = group_at(scene, asked.point, ticked) if ticked else verdict.group
    claim = words.claim_of(verdict, group) if ticked or told.by_group else None
    layers, notes = [], list(told.notes)
    if asked.show == "budget":
        layers = plane.budget_layers(verdict)
        notes += words.budget_sentences(verdict)
    elif claim and claim.one_ranking and asked.show == "consent":
        layers = [plane.reach_layer(verdict, claim)]
    groups = (
        [canvas.group_data(scene, group, "ticked" if ticked else "strongest")] if group.size else []
    )
    return _told(
        told.headline,
        told.sentences,
        [_marks(canvas.sign(verdict), groups, layers, verdict.rule)],
        canvas.sign(verdict),
        notes,
        words.group_sentences(verdict, group, True) if ticked else (),
        None if layers else claim,
    )


def _side_by_side(asked: MapQuestion) -> dict[str, Any]:
    verdicts = [judge_point(asked.scene, asked.point, rule) for rule in asked.rules]
    told, maps = words.rules_reason(verdicts), []
    for verdict in verdicts:
        group = verdict.group
        groups = [canvas.group_data(asked.scene, group, "strongest")] if group.size else []
        maps.append(_marks(canvas.sign(verdict), groups, rule=verdict.rule))
    return _told(told.headline, told.sentences, maps, notes=told.notes)


def _built_up(asked: MapQuestion, verdict: PointVerdict) -> dict[str, Any]:
    scene, pair = asked.scene, asked.group
    if len(pair) != 2:
        pair = clearest_pair(scene, asked.point, verdict.eligible)[0]
    step = overlap_step(verdict, pair, asked.step)
    groups = [canvas.group_data(scene, group, "alone") for group in step.alone]
    sign, claim, notes = "none", None, []
    if step.together:
        groups.append(canvas.group_data(scene, step.together, "together"))
    if step.together and asked.step == STEPS:
        sign, claim = canvas.sign(verdict), words.claim_of(verdict, step.together)
        headline = words.point_reason(verdict).headline
        notes = [msg("map-build-every-group", rule=verdict.rule.title), headline]
    maps = [_marks(sign, groups, rule=verdict.rule)]
    told = _told(step.heading, step.sentences, maps, notes=notes, bar=claim)
    return told | {"caption": tr(f"map-build-caption-{asked.step if pair else 0}")}


def surveyed(asked: MapQuestion, field: Fields, sharp: bool) -> dict[str, Any]:
    """The regions, and the finding about them."""
    scene, caption = asked.scene, [msg("map-blank-caption")]
    maps: list[dict[str, Any]] = [{"layers": [], "cover": ""} for _ in asked.rules]
    if asked.fields:
        found = [plane.consent_layer(scene, field(rule.everyone), rule) for rule in asked.rules]
        bands = plane.heat_layers(scene, field(False)) if asked.show == "strength" else []
        covers = [plane.share_text(layer.region) for layer in found]
        maps = [
            {"layers": canvas.layers_data([*bands, layer]), "cover": str(cover)}
            for layer, cover in zip(found, covers, strict=True)
        ]
        caption = [msg("plane-caption", share=covers[0])]
        if len(found) > 1:
            widest = max(range(len(found)), key=lambda k: found[k].region.share)
            name, cover = asked.rules[widest].plain_name, covers[widest]
            caption = [msg("plane-caption-widest", rule=name, share=cover)]
        if bands:
            caption.append(msg("plane-caption-strength"))
    if (unit := canvas.figure_unit(scene)) > 1:
        caption.append(msg("reason-unit", count=unit))
    return {"maps": maps, "caption": sentences(caption), "sharp": sharp}


def map_data(
    asked: MapQuestion, field: Fields, sharp: bool, place: Mapping[str, str]
) -> dict[str, Any]:
    """All that the map's script is sent. It returns ``asked`` with each request for a draft."""
    return {
        **judged(asked),
        "regions": surveyed(asked, field, sharp),
        "scene": scene_data(asked.scene),
        "point": asked.point,
        "titles": [str(rule.title) for rule in asked.rules],
        "lines": [each for each in LINES if place.get(each)],
        "crowded": canvas.is_crowded(asked.scene),
        "unit": canvas.figure_unit(asked.scene),
        "words": canvas.script_words(asked.notation),
        "asked": {
            "rules": [rule.text for rule in asked.rules],
            "show": asked.show,
            "step": asked.step,
            "ticked": asked.ticked,
            "notation": asked.notation,
            "language": locales.language.get(),
        },
    }
