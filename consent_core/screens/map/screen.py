"""The map's screen, in two parts that are computed separately: the point's verdict, and the regions."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from markupsafe import Markup

from consent_core import locales
from consent_core.engine.geometry.core import Core
from consent_core.engine.geometry.places import clearest_pair
from consent_core.engine.geometry.point import PointVerdict, judge_point
from consent_core.engine.geometry.strength import PointGroup, group_at
from consent_core.engine.model.message import Message, msg, percents, sentences, templates, tr
from consent_core.engine.model.scene import MAX_SITES, Point, Scene
from consent_core.engine.rules import DEFAULT_RULE, Rule
from consent_core.explanation.pictures import unit_for
from consent_core.formats.geojson import Outline
from consent_core.formats.scenes import scene_data
from consent_core.screens.map import layers, reason
from consent_core.screens.map.core_cache import is_sharp
from consent_core.screens.map.layers import BAND_RULES, Layer
from consent_core.screens.map.reason import Claim, PointReason, area_share, claim_of, point_reason
from consent_core.ui.style import svg_path
from consent_core.ui.templates import fill

_FEW, _FIGURES, _FIGURES_IN_A_CROWD = 24, 12, 3


def is_crowded(scene: Scene) -> bool:
    """Say whether the voters are too many for labels."""
    return len(scene.voters) > _FEW


def figure_unit(scene: Scene) -> int:
    """Return the round number of voters that one person icon stands for."""
    largest = max((voter.count for voter in scene.voters), default=1)
    return unit_for(largest, _FIGURES_IN_A_CROWD if is_crowded(scene) else _FIGURES)


def group_data(scene: Scene, group: PointGroup, kind: str) -> dict[str, Any]:
    """Describe a group whose preferred region the script draws. Until this arrives, the script measures it."""
    named = len(group.members) == 1
    name = scene.voter_name(group.members[0]) if named else ""
    who = tr("map-preferred-by", named=named, name=name)
    return {"kind": kind, "members": group.members, "share": str(area_share(group)), "who": who}


def script_words(notation: bool) -> dict[str, str]:
    """Return the script's messages. It fills in what stands in braces."""
    return templates("canvas", notation="yes" if notation else "no") | {
        "voter": tr("scene-voter", number="{number}"),
        "corner": tr("scene-corner", number="{number}"),
        "share": tr("plane-all-to", name="{name}"),
    }


def outline_html(outline: Outline, offered: bool) -> Markup:
    """Draw what was read from a GeoJSON file. If its hull is only ``offered``, both are shown."""
    corners, added = outline.scene.corners, percents(Fraction(outline.added))[0]
    top_left, scale = (corners[:, 0].min(), corners[:, 1].max()), 100 / outline.scene.width
    hull, *rings = ((ring - top_left) * (scale, -scale) for ring in (corners, *outline.rings))
    shapes = {"hull": svg_path([hull]), "path": svg_path(rings), "height": hull[:, 1].max()}
    values = {"outline": outline, "offered": offered, "added": added, "most": MAX_SITES}
    return fill("outline.html", **values, **shapes)


SHOWS = ("consent", "strength", "budget", "four", "build")
"""What the map can show, as links name it."""
STEPS = 4
"""The number of steps in which the region that a group prefers (B_S(c)) is built up."""
NO_MARKS = {"sign": "none", "groups": [], "layers": [], "everyone": False}
Cores = Callable[[Scene, Rule], Core]
"""A function that supplies a scene's core under a rule, either rough or final."""


@dataclass(frozen=True)
class MapQuestion:
    """All that the map's words and regions depend on."""

    scene: Scene
    point: Point
    rules: tuple[Rule, ...]
    """A rule for each of the maps that stand side by side."""
    show: str = "consent"
    step: int = 1
    ticked: tuple[int, ...] = ()
    notation: bool = False
    shades: bool = False
    """Whether the region that the group prefers to the point (B_S(c)) is shaded."""

    @property
    def rule(self) -> Rule:
        """The rule of the first map. The build-up needs a rule with vetoes."""
        return DEFAULT_RULE if self.show == "build" and not self.rules[0].price else self.rules[0]

    @property
    def eligible(self) -> list[int]:
        """The voters who may join a group."""
        return self.scene.objectors_at(self.point, self.rule.everyone)

    @property
    def group(self) -> list[int]:
        """The ticked voters who may join a group."""
        eligible = self.eligible if self.ticked and self.rule.price else []
        return [i for i in self.ticked if i in eligible]

    @property
    def cores(self) -> list[Rule]:
        """The rules whose cores are drawn."""
        if self.show == "build" or not self.scene.voters:
            return []
        return [*self.rules, *(BAND_RULES if self.show == "strength" else ())]


def judged(asked: MapQuestion) -> dict[str, Any]:
    """Return what is said and drawn about the point."""
    if not asked.scene.voters:
        blank = PointReason(msg("map-blank"), (msg("map-blank-next"),))
        return _told(asked, blank, [NO_MARKS] * len(asked.rules))
    if asked.show == "four":
        verdicts = [judge_point(asked.scene, asked.point, rule) for rule in asked.rules]
        maps = [_marks(verdict, [(verdict.group, "strongest")]) for verdict in verdicts]
        return _told(asked, reason.rules_reason(verdicts), maps)
    verdict = judge_point(asked.scene, asked.point, asked.rule)
    return _built_up(asked, verdict) if asked.show == "build" else _alone(asked, verdict)


def _told(
    asked: MapQuestion,
    told: PointReason,
    maps: list[dict[str, Any]],
    tone: str = "",
    tried: Sequence[Message] = (),
    claim: Claim | None = None,
) -> dict[str, Any]:
    """Return the words over the map and under it, with each map's marks."""
    question = reason.in_our_language(asked.scene.wording.question)
    html = fill("point.html", question=question, told=told, tone=tone)
    more = fill("point-more.html", told=told, tried=tried, claim=claim, notation=asked.notation)
    return {"html": html, "more": more, "maps": maps}


def _marks(
    verdict: PointVerdict[Scene],
    groups: Iterable[tuple[PointGroup, str]],
    drawn: Sequence[Layer] = (),
) -> dict[str, Any]:
    """Return what one map draws about the point: its sign, some groups with their kinds, and layers."""
    return {
        "sign": reason.sign(verdict),
        "groups": [group_data(verdict.scene, group, kind) for group, kind in groups if group.size],
        "layers": [layer.data(verdict.scene) for layer in drawn],
        "everyone": verdict.rule.everyone,
    }


def _alone(asked: MapQuestion, verdict: PointVerdict[Scene]) -> dict[str, Any]:
    scene, told, ticked = asked.scene, point_reason(verdict, asked.notation), asked.group
    by_numbers, group, drawn = verdict.by_numbers and not ticked, verdict.group, []
    if ticked or by_numbers:
        group = group_at(scene, asked.point, ticked or verdict.objectors)
    is_tinted = asked.show == "consent" and not asked.shades and asked.rule.price and group.size
    if asked.show == "budget":
        drawn = layers.budget_layers(verdict)
        told = replace(told, notes=(*told.notes, *reason.budget_sentences(verdict)))
    elif is_tinted and is_sharp(scene, asked.rule):  # A rough map must not wait for a territory.
        drawn = [layers.territory_layer(verdict, () if by_numbers else group.members)]
    marks = _marks(verdict, [(group, "ticked" if ticked else "strongest")], drawn)
    tried = reason.group_sentences(verdict, group) if ticked else ()
    claim = claim_of(verdict, group) if asked.shades and not by_numbers else None
    return _told(asked, told, [marks], reason.sign(verdict), tried, claim)


def _built_up(asked: MapQuestion, verdict: PointVerdict[Scene]) -> dict[str, Any]:
    """Show one step towards B_S(c): one objector, a second, their overlap, or the rest against their veto share."""
    scene, step, pair = asked.scene, asked.step, asked.group
    if len(pair) != 2:
        pair = clearest_pair(scene, asked.point, verdict.eligible)[0]
    alone = [(group_at(scene, asked.point, [i]), "alone") for i in pair]
    both, claim = group_at(scene, asked.point, pair), None
    heading = msg(f"map-build-heading-{step}", everyone=verdict.rule.everyone)
    if not pair:
        told, groups = PointReason(msg("map-build-no-pair"), (msg("map-build-find-a-pair"),)), []
    elif step <= 2:
        name, linear = scene.voter_name(pair[step - 1]), scene.voters[pair[step - 1]].linear
        own = msg("map-build-alone", name=name, linear=linear, share=area_share(alone[step - 1][0]))
        told, groups = PointReason(heading, (own,)), alone[:step]
    elif step == 3:
        shared = msg("map-build-overlap", share=area_share(both), agrees=bool(both.agrees))
        told = PointReason(heading, (shared, msg("map-build-name")))
        groups = [*alone, (both, "together")]
    else:
        every_group = msg("map-build-every-group", rule=verdict.rule.title)
        notes = every_group, point_reason(verdict).headline
        told = PointReason(heading, tuple(reason.group_sentences(verdict, both)), notes)
        groups, claim = [(both, "together")], claim_of(verdict, both)
    marks = _marks(verdict, groups) | ({} if pair and step == STEPS else {"sign": "none"})
    caption = tr(f"map-build-caption-{step if pair else 0}")
    return _told(asked, told, [marks], claim=claim) | {"caption": caption}


def surveyed(asked: MapQuestion, core_of: Cores) -> dict[str, Any]:
    """Return each map's regions, their caption, and whether they are final."""
    scene, caption = asked.scene, [msg("map-blank-caption")]
    maps: list[dict[str, Any]] = [{"layers": [], "territories": [], "cover": ""}] * len(asked.rules)
    if cores := {rule: core_of(scene, rule) for rule in asked.cores}:
        shown, maps = [cores[rule] for rule in asked.rules], []
        bands = layers.band_layers(cores.__getitem__) if asked.show == "strength" else []
        for core in shown:
            drawn = [each.data(scene) for each in (*bands, *layers.consent_layers(core))]
            owned, cover = layers.territories_data(scene, core), layers.cover_text(scene, core)
            maps.append({"layers": drawn, "territories": owned, "cover": str(cover)})
        widest = max(range(len(shown)), key=lambda k: shown[k].shape.area)
        key = "plane-caption-widest" if shown[1:] else "plane-caption"
        caption = [msg(key, rule=asked.rules[widest].plain_name, share=maps[widest]["cover"])]
        if bands:
            caption.append(msg("plane-caption-strength"))
        elif shown[0].method in ("refined", "contests") and not shown[1:]:
            caption.append(msg(f"plane-method-{shown[0].method}"))
    if (unit := figure_unit(scene)) > 1:
        caption.append(msg("plane-unit", count=unit))
    sharp = all(core.method != "rough" for core in cores.values())
    return {"maps": maps, "caption": sentences(caption), "sharp": sharp}


def picture_data(asked: MapQuestion, lines: Sequence[str] = ()) -> dict[str, Any]:
    """Return the data that every drawing of the map needs. The script sends ``asked`` back for a drag preview."""
    scene, rules = asked.scene, [rule.text for rule in asked.rules]
    settings = {key: value for key, value in vars(asked).items() if key not in ("scene", "point")}
    return {
        "scene": scene_data(scene),
        "label": str(reason.in_our_language(scene.wording.point_name)),
        "titles": [str(rule.title) for rule in asked.rules],
        "lines": lines,
        "crowded": is_crowded(scene),
        "unit": figure_unit(scene),
        "words": script_words(asked.notation),
        "asked": settings | {"rules": rules, "language": locales.language.get()},
    }
