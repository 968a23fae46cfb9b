"""Editing a scene by typing: voters, the outline, sites and files."""

from functools import partial
from typing import Any

import streamlit as st

from consent_core.model.message import tr
from consent_core.spaces import edits
from consent_core.spaces.sites import site_ballots
from consent_core.workspace.exploring import Exploring
from pages.parts import acting, draw, navigation
from pages.parts.grid import editable_rows
from pages.parts.map.map_state import map_state
from pages.parts.state import bound, session


def voters() -> None:
    """The voters as a table."""
    here, column = map_state(), st.column_config
    likes: dict[str, Any] = {
        "options": (edits.NEAR, edits.TOWARDS),
        "format_func": lambda k: tr(f"map-likes-{k}"),
    }
    columns = {
        "name": column.TextColumn(tr("map-name")),
        "count": column.NumberColumn(tr("map-count"), min_value=1, step=1),
        "likes": column.SelectboxColumn(tr("map-likes"), **likes),
        "limit": column.NumberColumn(tr("map-limit")),
    }
    editable_rows("voters", lambda: here.scene, edits.voter_rows, columns, here.set_voters)
    draw.small(tr("map-voters-help"))


def outline() -> None:
    """Pick a shape, or type corners."""
    here, shapes = map_state(), st.container(horizontal=True)
    for shape in edits.SHAPES:
        pick = partial(here.change, edits.with_shape, shape)
        shapes.button(tr(f"map-shape-{shape}"), key=f"shape-{shape}", on_click=pick)
    corners = "\n".join(map(edits.typed_point, here.scene.polygon))
    key = f"corners-{hash(corners)}"
    st.text_area(tr("map-corners"), corners, key=key, height=150)
    st.button(
        tr("map-use-corners"),
        on_click=lambda: here.change(edits.with_typed_outline, st.session_state[key]),
    )
    if len(here.scene.polygon) == 3:
        names = here.refused.get("shares", ", ".join(here.scene.shares))
        st.text_input(tr("map-shares"), **bound("shares", names, here.name_shares))


def sites() -> None:
    """Pin the point under a name, and send the pinned sites to Results."""
    here, scene = map_state(), map_state().scene
    with st.container(horizontal=True, vertical_alignment="bottom"):
        at = here.refused.get("at", edits.typed_point(here.point))
        st.text_input(tr("scene-point"), width=160, **bound("at", at, here.move_point))
        st.text_input(
            tr("map-site"), key="site", placeholder=edits.next_site_name(scene), width=220
        )
        st.button(tr("map-pin"), on_click=lambda: here.pin(st.session_state["site"]))
        if st.button(
            tr("map-send-sites"), type="primary", disabled=not (scene.sites and scene.voters)
        ):
            session().load(site_ballots(scene))
            navigation.go("results")
    pinned = st.container(horizontal=True)
    for name, _ in scene.sites:
        unpin = partial(here.change, edits.without_site, name)
        pinned.button(draw.label(tr("map-unpin", name=name)), key=f"unpin-{name}", on_click=unpin)
    draw.small(tr("scene-sites-note"))


def files(visit: Exploring) -> None:
    """Save the scene, or load a scene or an outline."""

    def received() -> None:
        if file := st.session_state["scene-file"]:
            map_state().load_file(file.getvalue())

    draw.save(tr("map-save"), map_state().file_text, "scene.json", key="scene")
    st.file_uploader(tr("map-load"), key="scene-file", on_change=received)
    if outline := visit.outline():
        acting.show(outline, "map-outline", **visit.actions)
