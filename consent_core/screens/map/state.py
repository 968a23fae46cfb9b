"""The Map page's state and actions, and the screens that are drawn from them."""

import json
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from markupsafe import Markup

from consent_core.engine.geometry.places import nearby_consent, place_for_a_pair
from consent_core.engine.geometry.point import PLANE_RULES, PointVerdict, judge_point
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.scene import Scene
from consent_core.engine.rules import DEFAULT_RULE, MAIN_RULES, RULES, Rule
from consent_core.formats.geojson import region_in_degrees
from consent_core.screens.map import export, screen
from consent_core.screens.map.core_cache import best_core, sharp_core
from consent_core.screens.map.edits import blank_scene
from consent_core.screens.map.scene_history import SceneWorkspace, all_presets
from consent_core.screens.map.screen import SHOWS, STEPS, MapQuestion
from consent_core.screens.map.slice import Slicing, look_from_server, slice_html
from consent_core.session.session import Session
from consent_core.ui.chart import Chart
from consent_core.ui.controls import Dial, bar, rule_dial
from consent_core.ui.templates import fill


def show_revealed(scenes: SceneWorkspace, state: Session, scene: Scene, rule: Rule) -> None:
    """Put a room's scene on the Map page. Up to a hundred voters, its core is ready on arrival."""
    if scene.kinds <= 100:
        sharp_core(scene, rule)
    scenes.load(scene)
    scenes.is_arriving = True
    state.place("map").clear()
    state.use_rule(rule)


class MapState:
    """The scene under the visitor's rule, as the page's link asks to see it."""

    def __init__(self, scenes: SceneWorkspace, state: Session) -> None:
        self.scenes, self.state, self.place = scenes, state, state.place("map")
        self._is_sharp = False
        """Whether the map was final when it was last drawn."""

    @property
    def rule(self) -> Rule:
        """The visitor's rule, or the default one if theirs needs a list."""
        return DEFAULT_RULE if self.state.rule.needs_list else self.state.rule

    @property
    def asked(self) -> MapQuestion:
        """What is to be shown now."""
        here, show, rules = self.scenes, self.place.get("show", ""), [self.rule]
        show = {"two": "four"}.get(show, show)
        if show not in SHOWS or not here.scene.voters:
            show = "consent"
        if show == "four":
            wanted = (*MAIN_RULES, self.rule.id, self.place.get("beside"))
            rules = [self.state.setting(rule.id) for rule in PLANE_RULES if rule.id in wanted]
        step = next((k for k in range(1, STEPS + 1) if str(k) == self.place.get("step")), 1)
        notation = self.state.notation
        shades = bool(notation or self.place.get("prefers") or show == "build")
        scene, ticked = here.scene, tuple(here.ticked)
        return MapQuestion(scene, here.point, tuple(rules), show, step, ticked, notation, shades)

    @property
    def verdict(self) -> PointVerdict[Scene]:
        """The verdict on the point, under the rule in use."""
        return judge_point(self.scenes.scene, self.scenes.point, self.rule)

    def data(self) -> dict[str, Any]:
        """Return all that the map's script is sent."""
        here, asked = self.scenes, self.asked
        regions = screen.surveyed(asked, best_core)
        self._is_sharp, arriving, here.is_arriving = regions["sharp"], here.is_arriving, False
        return {
            **screen.picture_data(asked, ["accepts"] if self.place.get("accepts") else []),
            **screen.judged(asked),
            "regions": regions | {"failed": bool(self.failure)},
            "point": asked.point,
            "serial": here.serial,
            "arriving": arriving,
            "mistake": "" if here.typed else str(here.mistake),
        }

    @property
    def failure(self) -> Text:
        """The error message if the current map's final regions could not be computed, or else ""."""
        asked = self.asked
        return self.scenes.failures.get((asked.scene, *asked.cores), "")

    def sharpen(self, tick: Callable[[], None]) -> bool:
        """Work out the final cores, or note why that fails. Say whether the page must be redrawn."""
        asked = self.asked
        if self.failure or self._is_sharp:
            return False
        try:
            for rule in asked.cores:
                sharp_core(asked.scene, rule, tick)
        except ConsentError as error:
            self.scenes.failures = {(asked.scene, *asked.cores): error.message}
        return True

    def bar(self) -> Markup:
        """Draw the row that picks a scene and a rule."""
        rules = bar(self.rule if self.rule == self.state.rule else None, PLANE_RULES)
        return fill("map-bar.html", here=self.scenes, presets=all_presets(), rules=rules)

    def panel(self) -> Markup:
        """Draw the controls beside the map."""
        verdict = self.verdict if self.scenes.scene.voters else None
        return fill("map-panel.html", page=self, asked=self.asked, verdict=verdict, steps=STEPS)

    @property
    def dial(self) -> Dial | None:
        """The dial for the rule's parameter, if it has one."""
        return rule_dial(self.rule, self.state.mistake) if self.rule.parameter else None

    @property
    def needs_list(self) -> Message | None:
        """A note if the visitor's rule cannot be used here."""
        chosen, shown = self.state.rule.title, self.rule.title
        return None if chosen == shown else msg("map-needs-list", chosen=chosen, shown=shown)

    @property
    def story(self) -> Text:
        """The preset's story. Under another rule than the preset's own, it says which rule it is about."""
        preset = all_presets().get(self.scenes.preset)
        if preset is None or self.rule.id == preset.rule:
            return preset.story if preset else ""
        return msg("plane-other-story", rule=RULES[preset.rule].caption, story=preset.story)

    def slice(self, slicing: Slicing) -> Markup:
        """Draw a polytope's whole screen."""
        look, notes = look_from_server(slicing.cut, self.rule), [self.needs_list, self.story]
        notation = self.state.notation
        return slice_html(look, self.dial, list(filter(None, notes)), notation, slicing.refused)

    def chart(self) -> Chart:
        """Return the map with axes."""
        return export.plane_chart(self.verdict, sharp_core(self.scenes.scene, self.rule))

    def region_file(self) -> str:
        """Return the region with consent as GeoJSON, in longitude and latitude."""
        scene = self.scenes.scene
        geometry = region_in_degrees(scene, sharp_core(scene, self.rule).shape)
        properties = {"name": scene.title, "rule": self.rule.text}
        return json.dumps({"type": "Feature", "properties": properties, "geometry": geometry})

    @property
    def actions(self) -> Mapping[str, Callable[[str], object]]:
        """The actions that the page's controls name, by their verbs."""
        texts = ("title", "question", "point_name")
        return {key: partial(self.scenes.rename, key) for key in texts} | {
            "scene": self._load,
            "hull": lambda answer: self.scenes.answer_hull(answer == "yes"),
            "tick": self._tick,
            "line": self._line,
            "layer": self._show,
            "nearby": self._go_to_consent,
            "sharpen": lambda _: self.scenes.failures.clear(),
        }

    def _load(self, key: str) -> None:
        if preset := all_presets().get(key):
            self.scenes.load(preset.scene, preset.point)
            self.state.use_rule(self.state.setting(preset.rule))
        elif key == "blank":
            self.scenes.load(blank_scene())
            self._show("consent")

    def _tick(self, setting: str) -> None:
        index, _, on = setting.partition(":")
        others = [i for i in self.scenes.ticked if str(i) != index]
        self.scenes.ticked = sorted([*others, int(index)]) if on and index.isdecimal() else others

    def _line(self, setting: str) -> None:
        line, _, on = setting.partition(":")
        if line in ("accepts", "prefers"):
            self.place.pop(line, None)
            self.place.update({line: "1"} if on else {})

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
            core = sharp_core(here.scene, self.rule)
            here.go_to(nearby_consent(here.scene, here.point, self.rule, core))
