"""Where is consent when the options form a plane?"""

from functools import partial

import streamlit as st

from consent_core.model.wording import counted
from consent_core.render import plane
from consent_core.rules import RULES
from consent_core.spaces.files import presets
from consent_core.spaces.point import PLANE_RULES, PointVerdict, group_at, judge_point
from consent_core.views.groups import member_word
from consent_core.views.plane import (
    budget_sentence,
    group_sentences,
    method_note,
    point_reason,
    story_for,
)
from pages.parts import draw, pickers, widgets
from pages.parts.map import canvas, forms
from pages.parts.map.map_state import map_state
from pages.parts.state import bound, session

VIEWS = {"consent": "Consent", "strength": "Veto strength", "budget": "Budget", "two": "Two rules"}

state, here = session(), map_state()
scene, preset = here.scene, here.preset
title = scene.title or "Your scene"
if not preset and any(each.scene.title == title for each in presets().values()):
    title += ", edited"
here.publish()
rule = state.rule if not state.rule.needs_list else RULES["dvc"]
draw.alert(state.trouble, kind="error")
draw.small(f"{title} · {counted(scene.n, 'voter')} · {rule.title}")
pickers.rule_picker(PLANE_RULES)
if rule is not state.rule:
    draw.alert(f"{state.rule.title} needs a list of options, so this shows the {rule.title}.")

verdict = judge_point(scene, here.point, rule)
place = state.place("map")
view = place["show"] if place.get("show") in VIEWS else "consent"
may_tick = view == "consent" and rule.price is not None
ticked = [i for i in here.ticked if may_tick and i in verdict.eligible]
group = group_at(scene, here.point, ticked) if ticked else verdict.group
judged = [verdict]


def consent(of: PointVerdict, filled: bool = True) -> plane.Layer:
    return plane.consent_layer(scene, canvas.field(of.rule.everyone), of.rule, filled)


def tell(of: PointVerdict, level: int) -> None:
    told = point_reason(of, state.notation)
    draw.heading(told.headline, " ".join(told.sentences), level=level, small=" ".join(told.notes))


def try_a_group() -> None:
    assert verdict.price is not None
    # Numbered, and keyed on the names, because the browser sends back the captions.
    names = {i: f"{i + 1}. {scene.voter_name(i)}" for i in verdict.eligible}
    st.multiselect(
        f"Try any group of {member_word(rule)}s",
        names,
        format_func=names.__getitem__,
        placeholder="Tick voters",
        **bound(
            f"ticked-{hash(repr(names))}", ticked, lambda members: setattr(here, "ticked", members)
        ),
    )
    if ticked:
        draw.alert(*group_sentences(scene, group, verdict.price))


left, right = st.columns(2, gap="medium")
with left:
    if view == "two":
        draw.heading(rule.title, level=3)
    if view == "strength":
        layers = [*plane.heat_layers(scene, canvas.field(False)), consent(verdict, filled=False)]
        canvas.show("map", verdict, group, layers, False)
    elif view == "budget":
        canvas.show("map", verdict, group, plane.budget_layers(verdict), True)
    else:
        canvas.show(
            "map",
            verdict,
            group,
            [consent(verdict)],
            may_tick,
        )
    draw.small("Drag the point or a voter. " + method_note(verdict))
    progress = st.container()
with right:
    if view == "two":
        others = {
            each.id: state.setting(each.id).title for each in PLANE_RULES if each.id != rule.id
        }
        other = RULES[
            next(key for key in (place.get("beside", ""), "dvc", "awvc") if key in others)
        ]
        second_map = st.container()
        widgets.select(
            "Beside it", others, other.id, partial(place.__setitem__, "beside"), "beside"
        )
        other = state.setting(other.id)
        judged.append(judge_point(scene, here.point, other))
        with second_map:
            draw.heading(other.title, level=3)
            canvas.show("beside", judged[1], judged[1].group, [consent(judged[1])], False)
        tell(judged[1], 3)
        with left:
            tell(verdict, 3)
    else:
        tell(verdict, 1)
        draw.pictures("areas", plane.area_bars(group, verdict.price))
    st.segmented_control(
        "Show",
        VIEWS,
        format_func=VIEWS.__getitem__,
        required=True,
        label_visibility="collapsed",
        **bound("map-view", view, partial(place.__setitem__, "show")),
    )
    if view == "budget":
        draw.say(budget_sentence(verdict))
    elif view == "strength":
        draw.say(
            "Darker points survive a stronger adjustable veto. The outline is where the rule in use consents."
        )
    elif may_tick and verdict.eligible:
        try_a_group()
    with st.container(horizontal=True, vertical_alignment="bottom", key="backstage-scene"):
        titles = {key: each.scene.title for key, each in presets().items()}
        widgets.select(
            "Scene", titles, preset, here.load_preset, "preset", placeholder="Your own", width=300
        )
        widgets.undo_redo(here, "scene")
    if preset:
        draw.small(story_for(presets()[preset], rule))
    if not here.typed:
        draw.alert(here.mistake, kind="error")

draw.sections(
    "map-section",
    {
        "In words": lambda: draw.table(plane.voter_table(verdict), "voters", 12),
        "Edit the voters": forms.voters,
        "Outline": forms.outline,
        "Pin sites": forms.sites,
        "Save and load": forms.files,
        "Export": lambda: draw.chart(plane.plane_chart(verdict, consent(verdict)), "plane"),
    },
)
if here.typed:
    draw.alert(here.mistake, kind="error")
with progress:
    for each in judged:
        canvas.refine(each.rule.everyone)
    if view == "strength":
        canvas.refine(False)
