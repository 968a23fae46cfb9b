"""A visit to the map: what its link and its controls ask for, and the screens that answer."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from consent_core.answers.plane import LINES, SHOWS, MapQuestion, map_data
from consent_core.answers.screen import Screen, stops
from consent_core.answers.slices import look_from_server, slice_html
from consent_core.model.message import Message, Text, msg
from consent_core.render import plane
from consent_core.render.canvas import outline_html
from consent_core.render.chart import Chart
from consent_core.render.controls import Dial, bar, rule_dial
from consent_core.render.slices import Look
from consent_core.render.table import Table
from consent_core.render.templates import fill
from consent_core.rules import DEFAULT_RULE, Rule
from consent_core.spaces.files import presets
from consent_core.spaces.places import nearby_consent, place_for_a_pair
from consent_core.spaces.point import PLANE_RULES, PointVerdict, judge_point
from consent_core.spaces.polytope.files import polytope_presets
from consent_core.views.overlap import STEPS
from consent_core.views.plane import method_note, story_for
from consent_core.workspace.scenes import SceneWorkspace, preset_titles
from consent_core.workspace.session import Session
from consent_core.workspace.slicing import Slicing

_MAIN_RULES = [rule.id for rule in PLANE_RULES[:4]]


class Exploring:
    """The scene under the visitor's rule, as the page's link asks to see it."""

    def __init__(self, scenes: SceneWorkspace, state: Session) -> None:
        self.scenes, self.state, self.place = scenes, state, state.place("map")

    @property
    def rule(self) -> Rule:
        """The visitor's, unless that needs a list."""
        return DEFAULT_RULE if self.state.rule.needs_list else self.state.rule

    @property
    def asked(self) -> MapQuestion:
        """What is to be shown now."""
        here, show, rules = self.scenes, self.place.get("show", ""), [self.rule]
        show = {"two": "four"}.get(show, show)
        if show not in SHOWS or not here.scene.voters:
            show = "consent"
        if show == "four":
            wanted = (*_MAIN_RULES, self.rule.id, self.place.get("beside"))
            rules = [self.state.setting(rule.id) for rule in PLANE_RULES if rule.id in wanted]
        step = next((k for k in range(1, STEPS + 1) if str(k) == self.place.get("step")), 1)
        ticked = tuple(here.ticked)
        return MapQuestion(
            here.scene, here.point, tuple(rules), show, step, ticked, self.state.notation
        )

    @property
    def verdict(self) -> PointVerdict:
        """The point's, under the rule in use."""
        return judge_point(self.scenes.scene, self.scenes.point, self.rule)

    def data(self) -> dict[str, Any]:
        """What the map's script is sent."""
        here, asked = self.scenes, self.asked
        sharp = all(here.fields.is_fine(here.scene, whom) for whom in asked.fields)
        field = partial(here.fields.best, here.scene)
        mistake = "" if here.typed else str(here.mistake)
        return map_data(asked, field, sharp, self.place) | {
            "serial": here.serial,
            "mistake": mistake,
        }

    def sharpen(self, progress: Callable[[float], object]) -> bool:
        """Work out the fine fields. Says whether there was anything to do."""
        here = self.scenes
        return sum(here.fields.refine(here.scene, whom, progress) for whom in self.asked.fields) > 0

    def bar(self) -> Screen:
        """The scenes and the rules: one row."""
        rules = bar(self.rule if self.rule == self.state.rule else None, PLANE_RULES)
        here = self.scenes
        return Screen(fill("parts/map-bar.html", here=here, presets=preset_titles(), rules=rules))

    def panel(self) -> Screen:
        """The controls beside the map."""
        here, asked, rule = self.scenes, self.asked, self.rule
        verdict = self.verdict if here.scene.voters else None
        notes: list[Text] = [story_for(presets()[here.preset], rule)] if here.preset else []
        html = fill(
            "parts/map-panel.html",
            here=here,
            asked=asked,
            verdict=verdict,
            steps=STEPS,
            lines={each: bool(self.place.get(each)) for each in LINES},
            dial=self._dial(),
            needs_list=self._needs_list(),
            notes=[*notes, method_note(verdict)] if verdict else notes,
        )
        return Screen(html)

    def _dial(self) -> Dial | None:
        rule = self.rule
        if rule.parameter is None:
            return None
        return rule_dial(rule, stops(rule), "use").refusing(self.state.mistake())

    def _needs_list(self) -> Message | None:
        chosen, shown = self.state.rule, self.rule
        if chosen == shown:
            return None
        return msg("map-needs-list", chosen=chosen.title, shown=shown.title)

    def look(self, slicing: Slicing) -> Look:
        """A polytope's verdict and slice, under the rule in use."""
        return look_from_server(slicing.cut, self.rule)

    def slice(self, slicing: Slicing) -> Screen:
        """A polytope's whole screen."""
        preset = polytope_presets().get(slicing.preset)
        story = story_for(preset, self.rule) if preset else None
        notes = [note for note in (self._needs_list(), story) if note]
        look, notation = self.look(slicing), self.state.notation
        return Screen(slice_html(look, self._dial(), notes, notation, slicing.refused))

    def outline(self) -> Screen | None:
        """What has just been read from a GeoJSON file."""
        found = self.scenes.outline
        return Screen(outline_html(found, self.scenes.is_hull_offered)) if found else None

    def table(self) -> Table:
        """The map in words."""
        return plane.voter_table(self.verdict)

    def chart(self) -> Chart:
        """The map with axes."""
        scene = self.scenes.scene
        field = self.scenes.fields.best(scene, self.rule.everyone)
        return plane.plane_chart(self.verdict, plane.consent_layer(scene, field, self.rule))

    @property
    def actions(self) -> Mapping[str, Callable[[str], object]]:
        """What the controls' verbs do."""
        return {
            "scene": self._load,
            "name": self.scenes.rename,
            "hull": lambda answer: self.scenes.answer_hull(answer == "yes"),
            "tick": self._tick,
            "line": self._line,
            "layer": self._show,
            "nearby": self._go_to_consent,
        }

    def _load(self, key: str) -> None:
        if key in presets():
            self.scenes.load_preset(presets()[key])
            self.state.use_rule(self.state.setting(presets()[key].rule))
        elif preset := polytope_presets().get(key):
            self.scenes.load_polytope(Slicing(preset.scene, preset.point))
            self.state.use_rule(self.state.setting(preset.rule))
        elif key == "blank":
            self.scenes.start_blank()
            self._show("consent")

    def _tick(self, setting: str) -> None:
        index, _, on = setting.partition(":")
        others = [i for i in self.scenes.ticked if str(i) != index]
        self.scenes.ticked = sorted([*others, int(index)]) if on and index.isdecimal() else others

    def _line(self, setting: str) -> None:
        line, _, on = setting.partition(":")
        if line in LINES and on:
            self.place[line] = "1"
        elif line in LINES:
            self.place.pop(line, None)

    def _show(self, show: str) -> None:
        here = self.scenes
        if self.place.pop("show", "") == "build":
            here.ticked = []
        for key in ("step", "beside"):
            self.place.pop(key, None)
        if show in SHOWS[1:]:
            self.place["show"] = show
        if show == "build":
            here.point, here.ticked = place_for_a_pair(here.scene, here.point, self.rule.everyone)

    def _go_to_consent(self, _: str) -> None:
        here = self.scenes
        if here.scene.voters:
            field = here.fields.best(here.scene, self.rule.everyone)
            here.go_to(nearby_consent(here.scene, here.point, self.rule, field))
