"""Where is consent when the options form a plane, or a space of more dimensions?"""

from collections.abc import Callable

import streamlit as st

from consent_core.model.message import tr
from consent_core.render.slices import slice_chart, taste_table
from consent_core.workspace.exploring import Exploring
from consent_core.workspace.slicing import Slicing
from pages.parts import acting, draw, pickers, widgets
from pages.parts.map import forms
from pages.parts.map.map_state import map_state
from pages.parts.state import session

SCRIPTS = ("dom", "patch", "plane", "map-labels", "map-picture", "map-glide", "map-drafts")

state, here = session(), map_state()
visit = Exploring(here, state)
here.write_link(visit.place)


def edited() -> None:
    if sent := st.session_state["map"].get("edit"):
        here.dragged(sent)


def sharpen() -> None:
    # Writing to the page is what lets a newer edit interrupt the work.
    slot = st.empty()
    if visit.sharpen(lambda _: slot.empty()):
        st.rerun()


def polygon() -> dict[str, Callable[[], None]]:
    with st.container(key="cc-map-page"):
        sent = draw.component("map", *SCRIPTS)(
            data=visit.data(), key="map", on_edit_change=edited, on_held_change=lambda: None
        )
        with st.container(key="cc-map-panel"):
            acting.show(visit.panel(), "map-panel", **visit.actions)
            history_and_formula()
    if not sent.get("held"):
        state.afterwards.append(sharpen)
    sections = {
        "in-words": lambda: draw.table(visit.table(), "voters", 12),
        "edit-the-voters": forms.voters,
        "outline": forms.outline,
        "pin-sites": forms.sites,
        "save-and-load": lambda: forms.files(visit),
        "export": lambda: draw.chart(visit.chart(), "plane"),
    }
    if not here.scene.voters:
        for slug in ("in-words", "edit-the-voters", "export"):
            sections[slug] = lambda: draw.say(tr("map-blank-next"))
    return sections


def polytope(slicing: Slicing) -> dict[str, Callable[[], None]]:
    acting.show(visit.slice(slicing), "slice", **slicing.actions)
    history_and_formula()
    return {
        "in-words": lambda: draw.table(taste_table(visit.look(slicing).verdict), "voters", 12),
        "save-and-load": lambda: forms.files(visit),
        "export": lambda: draw.chart(slice_chart(visit.look(slicing)), "plane"),
    }


def history_and_formula() -> None:
    with st.container(horizontal=True, key="backstage-scene"):
        widgets.undo_redo(here, "scene")
    pickers.formula(visit.rule)


draw.alert(state.trouble, kind="error")
voters = (here.slicing or here).scene.n
draw.small(tr("map-in-use", title=here.title, voters=voters, rule=visit.rule.title))
acting.show(visit.bar(), "map-bar", **visit.actions)
with st.container():
    views = polytope(here.slicing) if here.slicing else polygon()
with st.container(key="cc-map-sections"):
    draw.sections("map-section", views, ids="map-tab", closed=True)
    if here.typed:
        draw.alert(here.mistake, kind="error")
