"""The Map page: where is consent when the options form a plane, or a space of more dimensions?"""

from collections.abc import Callable

import streamlit as st

from consent_core.engine.model.message import tr
from consent_core.screens.map.export import voter_table
from consent_core.screens.map.slice import Slicing, look_from_server, slice_chart
from consent_core.screens.map.state import MapState
from pages.parts import acting, draw, pickers, widgets
from pages.parts import map_forms as forms
from pages.parts.adapter import Callback, listening, session
from pages.parts.map_forms import map_state

SCRIPTS = ("dom", "patch", "plane", "map-labels", "map-picture", "map-glide", "map-drafts")

state, here = session(), map_state()
visit = MapState(here, state)
here.write_link(visit.place)


def sharpen() -> None:
    # Writing to the page is what lets a newer edit interrupt the work.
    slot = st.empty()

    def tick() -> None:
        slot.empty()

    if visit.sharpen(tick):
        st.rerun()


def polygon() -> dict[str, Callable[[], None]]:
    with st.container(key="cc-map-page"):
        sent = draw.component("map", *SCRIPTS)(
            data=visit.data(), on_held_change=Callback(), **listening("map", "edit", here.dragged)
        )
        with st.container(key="cc-map-panel"):
            acting.show(visit.panel(), "map-panel", **visit.actions)
            history()
    pickers.formula(visit.rule)
    if not sent.get("held"):
        state.afterwards.append(sharpen)
    sections = {
        "in-words": lambda: draw.table(voter_table(visit.verdict), "voters", 12),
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
    history()
    pickers.formula(visit.rule)
    look = look_from_server(slicing.cut, visit.rule)
    return {
        "in-words": lambda: draw.table(voter_table(look.verdict), "voters", 12),
        "save-and-load": lambda: forms.files(visit),
        "export": lambda: draw.chart(slice_chart(look), "plane"),
    }


def history() -> None:
    with st.container(horizontal=True, key="backstage-scene"):
        widgets.undo_redo(here, "scene")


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
