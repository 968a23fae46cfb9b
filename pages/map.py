"""Where is consent when the options form a plane?"""

from functools import partial

import streamlit as st

from consent_core.model.message import sentences, tr
from consent_core.render import plane
from consent_core.render.canvas import VIEWS, canvas_data
from consent_core.rules import DEFAULT_RULE
from consent_core.spaces.field import Field
from consent_core.spaces.files import presets
from consent_core.spaces.point import PLANE_RULES, Group, PointVerdict, group_at, judge_point
from consent_core.views.plane import group_sentences, method_note, point_reason, story_for
from pages.parts import draw, pickers, widgets
from pages.parts.map import forms
from pages.parts.map.map_state import load_preset, map_state
from pages.parts.state import bound, session

SCRIPTS = ("dom", "plane", "map-picture")

state, here, place = session(), map_state(), session().place("map")
scene, rule = here.scene, DEFAULT_RULE if state.rule.needs_list else state.rule
here.write_link(place)
draw.alert(state.trouble, kind="error")
draw.small(tr("map-in-use", title=here.title, voters=scene.n, rule=rule.title))
pickers.rule_picker(PLANE_RULES)
if rule != state.rule:
    draw.alert(tr("map-needs-list", chosen=state.rule.title, shown=rule.title))

view = place["show"] if place.get("show") in VIEWS else "consent"
verdict = judge_point(scene, here.point, rule)
eligible = verdict.eligible if view == "consent" and rule.price else ()
ticked = [i for i in here.ticked if i in eligible]
group = group_at(scene, here.point, ticked) if ticked else None
drawn: list[bool] = []


def field(everyone: bool) -> Field:
    drawn.append(everyone)
    return here.fields.best(scene, everyone)


def canvas(key: str, judged: PointVerdict, marked: Group | None = None) -> None:
    def edited() -> None:
        if sent := st.session_state[key].get("edit"):
            here.dragged(key, sent)

    if view == "two":
        draw.heading(judged.rule.title, level=3)
    data = canvas_data(view, judged, field, marked, state.notation)
    data["serial"] = here.serials.get(key, 0)
    draw.component("map", *SCRIPTS)(data=data, key=key, on_edit_change=edited)


def tell(judged: PointVerdict, level: int) -> None:
    told = point_reason(judged, state.notation)
    draw.heading(told.headline, sentences(told.sentences), level=level, small=sentences(told.notes))


def second_rule() -> None:
    others = {each.id: state.setting(each.id).title for each in PLANE_RULES if each.id != rule.id}
    key = next(key for key in (place.get("beside", ""), "dvc", "awvc") if key in others)
    judged = judge_point(scene, here.point, state.setting(key))
    canvas("beside", judged)
    widgets.select(tr("map-beside"), others, key, partial(place.__setitem__, "beside"), "beside")
    tell(judged, 3)


def try_a_group() -> None:
    # Numbered, and keyed on the names, because the browser sends back the captions.
    names = {i: f"{i + 1}. {scene.voter_name(i)}" for i in eligible}
    box = bound(f"ticked-{hash(repr(names))}", ticked, partial(setattr, here, "ticked"))
    label = tr("map-try-a-group", everyone=rule.everyone)
    st.multiselect(label, names, format_func=names.__getitem__, placeholder=tr("map-tick"), **box)
    if group and verdict.price is not None:
        draw.alert(*group_sentences(scene, group, verdict.price))


def export() -> None:
    layer = plane.consent_layer(scene, field(rule.everyone), rule)
    draw.chart(plane.plane_chart(verdict, layer), "plane")


with st.container(key="cc-beside"):
    if view != "two":
        with st.container(key="cc-beside-words"):
            tell(verdict, 1)
    left, right = st.container(key="cc-beside-picture"), st.container()
with left:
    canvas("map", verdict, group)
    draw.small(tr("map-drag", method=method_note(verdict)))
    bar = st.empty()
    if view == "two":
        tell(verdict, 3)
with right:
    if view == "two":
        second_rule()
    else:
        draw.pictures("areas", plane.area_bars(group or verdict.group, verdict.price))
    views = {each: tr(f"map-view-{each}") for each in VIEWS}
    widgets.segments(
        tr("map-show"), views, **bound("map-view", view, partial(place.__setitem__, "show"))
    )
    if eligible:
        try_a_group()
    with st.container(horizontal=True, vertical_alignment="bottom", key="backstage-scene"):
        titles = {key: each.scene.title for key, each in presets().items()}
        look = {"placeholder": tr("map-own-scene"), "width": 300}
        widgets.select(tr("map-scene"), titles, here.preset, load_preset, "preset", **look)
        widgets.undo_redo(here, "scene")
    if here.preset:
        draw.small(story_for(presets()[here.preset], rule))
    if not here.typed:
        draw.alert(here.mistake, kind="error")

sections = {
    "in-words": lambda: draw.table(plane.voter_table(verdict), "voters", 12),
    "edit-the-voters": forms.voters,
    "outline": forms.outline,
    "pin-sites": forms.sites,
    "save-and-load": forms.files,
    "export": export,
}
draw.sections("map-section", sections, ids="map-tab")
if here.typed:
    draw.alert(here.mistake, kind="error")
# Last, so that the page stands with rough fields while the fine ones are worked out.
for everyone in drawn:
    if here.fields.refine(scene, everyone, lambda done: bar.progress(done, tr("map-refining"))):
        st.rerun()
