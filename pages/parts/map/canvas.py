"""The map itself: a rough picture at once, and the fine one when it is ready."""

from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from consent_core.model.scene import Scene
from consent_core.render.plane import Layer
from consent_core.render.style import BLOCKED, GREY, option_colour
from consent_core.spaces.edits import with_outline
from consent_core.spaces.field import Field
from consent_core.spaces.files import read_point, scene_data, scene_from
from consent_core.spaces.point import Group, PointVerdict
from consent_core.spaces.survey import fine_field, rough_field
from consent_core.views.groups import member_word
from pages.parts import draw
from pages.parts.map.map_state import map_state
from pages.parts.state import session

_SCRIPTS = ("components/dom.js", "components/plane.js", "components/map-picture.js")
_KEPT_FIELDS = 6


def _subject(everyone: bool) -> tuple[Scene, bool]:
    scene = (
        map_state().scene
    )  # Making a scene checks it anew, so one without sites is taken as it is.
    return replace(scene, sites=()) if scene.sites else scene, everyone


def field(everyone: bool) -> Field:
    """The best field that is ready."""
    subject = _subject(everyone)
    return map_state().fine.get(subject) or rough_field(*subject)


def refine(everyone: bool) -> None:
    """Work out the fine field with progress shown, and draw the page again. Call this last."""
    subject, ready = _subject(everyone), map_state().fine
    if subject not in ready:
        bar = st.empty()
        ready[subject] = fine_field(*subject, lambda done: bar.progress(done, "Refining the map…"))
        if len(ready) > _KEPT_FIELDS:
            del ready[next(iter(ready))]
        st.rerun()


def _edited(key: str) -> None:
    state, edit = map_state(), st.session_state[key].get("edit")
    if not edit:
        return
    state.serials[key] = edit["serial"]
    state.clear_mistake()

    def dragged() -> Scene:
        bare = scene_from(edit["scene"] | {"sites": []})
        return with_outline(replace(state.scene, voters=bare.voters), bare.polygon, bare.shares)

    if edit["scene"]:
        state.change(dragged)
        state.typed = False
    state.point = state.scene.nearest(read_point("{},{}".format(*edit["point"]), "The point"))


def show(
    key: str, verdict: PointVerdict, group: Group, layers: Sequence[Layer], discs: bool
) -> None:
    """Draw the map. With ``discs``, also what each objector prefers."""
    state, drawn = map_state(), [layer.data() for layer in layers]
    legend = [{name: layer[name] for name in ("words", "swatch", "stroke")} for layer in drawn]
    if verdict.price is not None:
        words = "what the group all prefer" + " (B_S(c))" * session().notation
        hatch = f"repeating-linear-gradient(135deg, {BLOCKED} 0 1px, transparent 1px 4px)"
        legend.append({"words": words, "swatch": hatch, "stroke": BLOCKED})
    if discs:
        words = f"what one {member_word(verdict.rule)} prefers"
        legend.append({"words": words, "swatch": "none", "stroke": GREY})
    legend.append(
        {"words": "what a voter accepts", "swatch": "none", "stroke": GREY, "dashed": True}
    )
    data = {
        "scene": scene_data(state.scene),
        "point": state.point,
        "serial": state.serials.get(key, 0),
        "layers": drawn,
        "legend": legend,
        "groups": verdict.price is not None,
        "discs": discs,
        "members": group.members,
        "ticked": group is not verdict.group,
        "everyone": verdict.rule.everyone,
        "sign": "?" if verdict.undecided else "✓" if verdict.consent else "✕",
        "colours": [option_colour(i) for i in range(10)],
    }
    draw.component("map", *_SCRIPTS)(data=data, key=key, on_edit_change=lambda: _edited(key))
