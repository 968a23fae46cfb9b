"""The parts of the Room page that differ when the question is asked on a map."""

from functools import partial

import streamlit as st

from consent_core.engine.geometry.point import PLANE_RULES
from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import DEFAULT_RULE, RULES
from consent_core.rooms.model import MAX_BALLOTS_ON_A_MAP, Room
from consent_core.rooms.on_map import outline_of, triangle_for
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.storage.store import store
from consent_core.screens.map.edits import blank_scene
from consent_core.screens.map.state import show_revealed
from pages.parts import draw, navigation, widgets
from pages.parts.adapter import session
from pages.parts.map.map_state import map_state
from pages.parts.room.shared import access, button, draft, notice

_KINDS = ("list", "place", "split")


def kind_of_answer() -> str:
    """Ask what the voters choose: one of a ``list``, a ``place`` or a ``split``."""
    kind = kind if (kind := access().typed("room-kind")) in _KINDS else "list"
    captions = {each: tr("maproom-kind", kind=each) for each in _KINDS}
    change = partial(access().type_in, "room-kind")
    widgets.radio(tr("maproom-kinds"), captions, kind, change, "room-kind", horizontal=True)
    return kind


def set_up(kind: str, address: str, zone: str) -> None:
    """Ask for the map and the rule, and open the room."""
    here, scenes = access(), map_state()
    scene = blank_scene() if scenes.slicing or scenes.scene.shares else scenes.scene
    if kind == "split":
        st.text_area(tr("maproom-shares"), height=110, **draft("room-shares"))
    else:
        draw.say(tr("maproom-outline", corners=len(scene.polygon), sites=len(scene.sites)))
        navigation.link("map", tr("maproom-edit-outline"))
    rules = {rule.id: rule.caption for rule in PLANE_RULES[:4]}
    chosen = chosen if (chosen := here.typed("room-map-rule")) in rules else DEFAULT_RULE.id
    widgets.select(
        tr("maproom-rule"), rules, chosen, partial(here.type_in, "room-map-rule"), "room-map-rule"
    )
    draw.small(tr("maproom-about", most=MAX_BALLOTS_ON_A_MAP))

    def open_room() -> None:
        names = here.typed("room-shares").splitlines()
        here.open_room(
            RULES[chosen],
            address,
            zone,
            triangle_for(names) if kind == "split" else outline_of(scene),
        )

    button("host-open", "opening", open_room, type="primary")
    notice("opening")


def show_result(room: Room, number: int, about: str, has_watched: bool) -> None:
    """Lead to the Map page: at once for whoever has watched the vote, and else by a button."""
    scene = store().scene(room, number)
    draw.heading(scene.title, msg("maproom-revealed", count=scene.n), small=about)
    if st.button(tr("maproom-show"), type="primary") or has_watched:
        show_revealed(map_state(), session(), scene, room.rule)
        navigation.go("map")


def next_round(actions: HostActions) -> None:
    """Ask again on the same map."""
    st.text_input(tr("host-question"), **draft(actions.name("question"), actions.room.question))
    button("host-ask-again", actions.name("next"), actions.ask_again, type="primary")
    notice(actions.name("next"))
